// Keeps, of all that the bases have, what the project's own terms, profiles and systems reach.
import { isBorrowed } from '../../source/bases/borrowed.ts';
import type { ProjectSource } from '../../source/schemas.ts';
import type { Demands, FieldValues, Refinement } from '../field-types.ts';
import { termsNamed } from '../lookup.ts';
import { termsOf, type Code, type Model, type Term } from '../model.ts';

const termsIn = ({ types }: FieldValues): Term[] =>
  types.flatMap(({ vocabulary, target, range, link }) =>
    [vocabulary, target, ...(link === 'reference' ? [range] : (range?.family ?? []))].flatMap(
      (term) => term ?? [],
    ),
  );

/** A refinement that a later one overrides must still resolve. */
function termsNamedBy({ source }: Refinement, model: Model): Term[] {
  const concepts = [source.type ?? [], source.references ?? []].flat();
  return [
    ...concepts.flatMap((name) => termsNamed(model.concepts, name.replace(/^concept:\s*/, ''))),
    ...termsNamed(model.vocabularies, source.vocabulary ?? ''),
  ];
}

function termsInFields(demands: Demands, model: Model): Term[] {
  return demands.fields.flatMap((field) => [
    field.property,
    ...termsIn(field),
    ...field.refinements.flatMap((refinement) => termsNamedBy(refinement, model)),
  ]);
}

const matchedIn = (codes: Iterable<Code>): Term[] =>
  [...codes].flatMap(({ matches }) => matches.flatMap(({ code }) => code?.vocabulary ?? []));

function neededBy(term: Term, model: Model): Term[] {
  switch (term.kind) {
    case 'concept':
      return [...term.supertypes, ...termsInFields(term, model)];
    case 'property':
      return [...termsIn(term), ...(term.owner ? [term.owner] : [])];
    case 'vocabulary':
      return [
        ...term.seeAlso.map(({ vocabulary }) => vocabulary),
        ...matchedIn(term.codes.values()),
      ];
    case 'credential':
      return [term.subject ?? [], term.included.map(({ concept }) => concept)].flat();
  }
}

function startingTerms(model: Model): Term[] {
  const picked = [...model.profiles.values()].flatMap(({ concepts, vocabularies }) => [
    ...[...concepts].flatMap(([concept, demands]) => [concept, ...termsInFields(demands, model)]),
    ...[...vocabularies].flatMap(([vocabulary, codes]) => [vocabulary, ...matchedIn(codes)]),
  ]);
  const mapped = [...model.systems.values()].flatMap(({ mappings, fieldMaps }) => [
    ...mappings.map(({ term }) => term),
    ...fieldMaps.map(({ concept }) => concept),
  ]);
  return [
    ...termsOf(model).filter(({ borrowedFrom }) => !borrowedFrom),
    ...picked,
    ...mapped,
    ...model.references.flatMap(({ informs }) => informs),
    ...(model.defaultConcept ? [model.defaultConcept] : []),
  ];
}

export function reachedSources(model: Model): ProjectSource {
  const reached = new Set(startingTerms(model));
  const categories = new Set<string | undefined>();
  for (const term of reached) {
    for (const needed of [
      ...neededBy(term, model),
      ...(term.replacedBy ? [term.replacedBy] : []),
    ]) {
      reached.add(needed);
    }

    if (term.kind === 'property') {
      categories.add(term.category?.id);
    } else if (term.kind === 'concept') {
      term.source.property_groups?.forEach(({ category }) => categories.add(category));
    }
  }

  const files = new Set([...reached].map(({ origin }) => origin.file));
  const isKept = (source: { file: string }): boolean =>
    !isBorrowed(source) || files.has(source.file);
  const { source } = model;
  return {
    ...source,
    concept: source.concept.filter(isKept),
    property: source.property.filter(isKept),
    vocabulary: source.vocabulary.filter(isKept),
    categories: source.categories.filter(
      (file) => isKept(file) || Object.keys(file.data).some((id) => categories.has(id)),
    ),
  };
}
