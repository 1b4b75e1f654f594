// Applies refinements to fields, and joins the versions of a field that several supertypes have.
import { at, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { joined } from '../messages/wording.ts';
import { difference } from '../source/collections.ts';
import type { RefinementSource } from '../source/field-schemas.ts';
import { canonicalJson, type Json } from '../source/json.ts';
import type { Field, Refinement } from './field-types.ts';
import { allFieldsOf, createField, isA, isRecordKey } from './fields.ts';
import type { Lookup } from './lookup.ts';
import type { Concept, Model } from './model.ts';
import { loosenedKeys } from './narrowing.ts';
import { resolveValues } from './resolve-values.ts';
import { checkSatisfiable } from './satisfiable.ts';
import { resolveSynonyms, resolveText } from './text.ts';

const WORDING_KEYS: readonly string[] = ['label', 'definition', 'synonyms'];

/** A record's `id` stays an identifier, so there `type: string` changes nothing. */
function sourceFor(field: Field, source: RefinementSource): RefinementSource {
  return isRecordKey(field) && source.type !== 'uri' ? { ...source, type: undefined } : source;
}

/** Whether a base of the concept's standard has a say in what a field takes. */
function isFromBase({ property, refinements }: Field, { borrowedFrom }: Concept): boolean {
  return [property, ...refinements.map(({ by }) => by)].some(
    (term) => term.kind !== 'profile' && term.borrowedFrom && term.borrowedFrom !== borrowedFrom,
  );
}

export function refined(field: Field, refinement: Refinement, model: Model, lookup: Lookup): Field {
  const { by, source, origin } = refinement;
  const { languages } = model.settings;
  const scope = {
    origin,
    model,
    lookup,
    domain: by.kind === 'concept' ? by.domain : undefined,
    keepsPatterns: by.kind === 'profile' || isFromBase(field, by),
  };
  const values = resolveValues(field, sourceFor(field, source), scope);
  checkSatisfiable(values, source, origin, lookup.report);

  const isWordingOnly = Object.keys(source).every((key) => WORDING_KEYS.includes(key));
  return {
    ...field,
    ...(!isWordingOnly && values),
    label: source.label === undefined ? field.label : resolveText(source.label, languages),
    definition:
      source.definition === undefined
        ? field.definition
        : resolveText(source.definition, languages),
    synonyms: source.synonyms ? resolveSynonyms(source.synonyms, languages) : field.synonyms,
    refinements: [...field.refinements, refinement],
  };
}

/** The refinement that decides a key: the last to give it. */
const deciderOf = ({ refinements }: Field, key: string): Refinement | undefined =>
  refinements.findLast(({ source }) => key in source);

function overrides({ by }: Refinement, other: Refinement): boolean {
  return by.kind === 'concept' && other.by.kind === 'concept' && isA(by, other.by);
}

function reportDisagreements(first: Field, second: Field, concept: Concept, report: Report): void {
  const settled =
    concept.source.refine?.[first.name] ?? concept.source.refine?.[first.property.id] ?? {};
  const keys = first.refinements.flatMap(({ source }) => Object.keys(source));

  for (const key of difference(
    new Set(keys),
    new Set([...WORDING_KEYS, 'without', ...Object.keys(settled), ...(settled.without ?? [])]),
  )) {
    const one = deciderOf(first, key);
    const other = deciderOf(second, key);
    if (!one || !other || overrides(one, other) || overrides(other, one)) {
      continue;
    }
    if (
      canonicalJson(Reflect.get(one.source, key) as Json) ===
      canonicalJson(Reflect.get(other.source, key) as Json)
    ) {
      continue;
    }

    const names = {
      first: one.by.id,
      second: other.by.id,
      concept: concept.key,
      key,
      name: first.name,
    };

    report(
      'supertypes-disagree',
      at(concept.origin, 'supertypes'),
      message('field.disagree', names),
    );
  }
}

const depthOf = ({ by }: Refinement): number =>
  by.kind === 'concept' ? by.ancestors.length : Infinity;

/** The field that a concept gets from two supertypes: it keeps to the refinements of both. */
export function joinedField(
  first: Field,
  second: Field,
  concept: Concept,
  model: Model,
  lookup: Lookup,
): Field {
  const { declaredBy } = first;
  const demanded = {
    declaredBy,
    required: first.required || second.required,
    recommended: first.recommended || second.recommended,
  };
  const refinements = [...new Set([...first.refinements, ...second.refinements])];
  const covering = [first, second].find((field) => field.refinements.length === refinements.length);
  if (covering) {
    return { ...covering, ...demanded };
  }

  reportDisagreements(first, second, concept, lookup.report);
  const joint = refinements
    .sort((a, b) => depthOf(a) - depthOf(b))
    .reduce(
      (field, refinement) => refined(field, refinement, model, lookup.quiet),
      createField(first.property, declaredBy),
    );

  // A concept that refines the field itself may yet make it satisfiable.
  if (!concept.source.refine?.[first.name]) {
    checkSatisfiable(joint, undefined, at(concept.origin, 'supertypes'), lookup.report);
  }

  return { ...joint, ...demanded };
}

/** Warns where a concept's own refinement allows what one of its supertypes does not. */
export function checkLoosening(
  field: Field,
  concept: Concept,
  { origin, source }: Refinement,
  report: Report,
): void {
  // Against a base it is an error, which bases/conformance.ts reports.
  const ownSupertypes = concept.supertypes.filter(({ borrowedFrom }) => !borrowedFrom);

  for (const supertype of ownSupertypes) {
    const inherited = allFieldsOf(supertype).find(
      ({ property }) => property.key === field.property.key,
    );
    // Whether one pattern is within another cannot be told, so a replaced one is not reported.
    const keys = inherited
      ? loosenedKeys(field, inherited).filter(
          (key) => key !== 'pattern' || source.pattern === undefined,
        )
      : [];
    if (keys[0]) {
      const names = {
        concept: concept.key,
        keys: joined(keys, 'list.and'),
        name: field.name,
        supertype: supertype.key,
      };

      report('loosened-by-subtype', at(origin, keys[0]), message('field.loosened', names));
      return;
    }
  }
}
