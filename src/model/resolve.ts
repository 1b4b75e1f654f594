// Turns a project's sources into its model, one kind of term after another.
import { at, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { didYouMean } from '../messages/wording.ts';
import { byCodeUnit, getOrCreate } from '../source/collections.ts';
import { originOf, type ProjectSource, type SourceOf } from '../source/schemas.ts';
import { translateBorrowedTerms } from './bases/translate-terms.ts';
import { checkContextTerms } from './context-terms.ts';
import { Lookup } from './lookup.ts';
import {
  termsOf,
  type Category,
  type Code,
  type Concept,
  type Credential,
  type Model,
  type Profile,
  type Property,
  type Reference,
  type Settings,
  type Term,
  type Vocabulary,
} from './model.ts';
import { withOwnProperties } from './own-properties.ts';
import { createConcept, linkConcepts } from './resolve-concepts.ts';
import { createCredential, linkCredential } from './resolve-credentials.ts';
import { linkHierarchy } from './resolve-hierarchy.ts';
import { narrowToProfile, resolveProfile } from './resolve-profiles.ts';
import { createProperty, linkProperty } from './resolve-properties.ts';
import { resolveSettings } from './resolve-settings.ts';
import { resolveSystems } from './resolve-systems.ts';
import { createTerms, linkSuccessors } from './resolve-terms.ts';
import { createVocabulary, linkVocabularies } from './resolve-vocabularies.ts';
import type { System } from './system-types.ts';
import { resolveText } from './text.ts';
import { placeTerms } from './urls.ts';

function resolveCategories(source: ProjectSource, { languages }: Settings): Map<string, Category> {
  const entries = source.categories.flatMap(({ data }) => Object.entries(data));
  return new Map(
    entries.map(([id, { label }]) => [id, { id, label: resolveText(label ?? id, languages) }]),
  );
}

function resolveReferences(model: Model, lookup: Lookup): Reference[] {
  const references = new Map<string, Reference>();
  for (const file of model.source.reference) {
    const { data } = file;
    const origin = originOf(file);
    if (references.has(data.id)) {
      lookup.report(
        'duplicate-id',
        at(origin, 'id'),
        message('name.definedTwice', { kind: 'reference', id: data.id }),
      );
    }

    const named = (key: 'concepts' | 'properties' | 'vocabularies', kind: Term['kind']): Term[] =>
      lookup.each(data.informs?.[key], at(origin, 'informs', key), (name, place) =>
        lookup.term<Term>(model[key], kind, name, place),
      );

    references.set(data.id, {
      source: data,
      informs: [
        ...named('concepts', 'concept'),
        ...named('properties', 'property'),
        ...named('vocabularies', 'vocabulary'),
      ],
    });
  }

  const sorted = [...references.values()].sort((a, b) => byCodeUnit(a.source.id, b.source.id));
  for (const reference of sorted) {
    for (const term of reference.informs) {
      term.references.push(reference);
    }
  }

  return sorted;
}

function defaultConceptOf(
  { source, settings, concepts }: Model,
  lookup: Lookup,
): Concept | undefined {
  const name = source.settings[0]?.data.default_concept;
  return name === undefined
    ? undefined
    : lookup.term(concepts, 'concept', name, at(settings.origin, 'default_concept'));
}

function resolveProfiles(model: Model, lookup: Lookup): Map<string, Profile> {
  const profiles = new Map<string, Profile>();
  for (const file of model.source.profile) {
    const profile = resolveProfile(file, model, lookup);
    const { id, origin } = profile;
    if (profiles.has(id)) {
      lookup.report(
        'duplicate-id',
        at(origin, 'id'),
        message('name.definedTwice', { kind: 'profile', id }),
      );
    }

    profiles.set(id, profile);
  }

  return profiles;
}

/**
 * Concepts may define properties with one IRI, and vocabularies may list one thing, but nothing
 * else is shared.
 */
function mayShareIri(one: Term | Code, other: Term | Code): boolean {
  if ('code' in one && 'code' in other) {
    return one.vocabulary !== other.vocabulary;
  }
  if ('code' in one || 'code' in other || one.kind !== 'property' || other.kind !== 'property') {
    return false;
  }

  const meetInAConcept = one.usedBy.some(({ family }) =>
    family.some(({ fields }) => fields.some(({ property }) => property === other)),
  );
  const isIntended =
    (one.owner ?? other.owner) !== undefined ||
    (one.source.iri !== undefined && other.source.iri !== undefined);
  return isIntended && !meetInAConcept;
}

function checkIris(model: Model, report: Report): void {
  const owners = new Map<string, (Term | Code)[]>();
  const codes = [...model.vocabularies.values()].flatMap((vocabulary) => [
    ...vocabulary.codes.values(),
  ]);

  for (const item of [...termsOf(model), ...codes]) {
    const { iri, origin, source } = item;
    const sharers = getOrCreate(owners, iri, () => []);
    const earlier = sharers.findLast((other) => !mayShareIri(item, other));
    const nameKey = 'code' in item ? 'code' : 'id';
    if (earlier) {
      report(
        'duplicate-iri',
        at(origin, source.iri ? 'iri' : nameKey),
        message('name.iriTwice', { iri, file: earlier.origin.file }),
      );
    }

    sharers.push(item);
  }
}

/** Resolves every reference in the sources. What cannot be resolved is reported and left out. */
export function resolveModel(source: ProjectSource, report: Report = () => undefined): Model {
  const settings = resolveSettings(source, report);
  const lookup = new Lookup(report, source.unreadableIds);
  const model = {
    settings,
    source,
    edition: { kind: 'draft' } as const,
    concepts: createTerms<Concept>('concept', source.concept, settings, report, createConcept),
    properties: createTerms<Property>(
      'property',
      source.property,
      settings,
      report,
      createProperty,
    ),
    vocabularies: createTerms<Vocabulary>(
      'vocabulary',
      source.vocabulary,
      settings,
      report,
      createVocabulary,
    ),
    credentials: createTerms<Credential>(
      'credential',
      source.credential,
      settings,
      report,
      createCredential,
    ),
    categories: resolveCategories(source, settings),
    references: [] as Reference[],
    systems: new Map<string, System>(),
    profiles: new Map<string, Profile>(),
    defaultConcept: undefined as Concept | undefined,
  };

  placeTerms([...model.concepts.values(), ...model.properties.values()], settings);
  linkHierarchy(model, lookup);
  model.properties = withOwnProperties(model, report);
  for (const terms of [model.concepts, model.properties, model.vocabularies, model.credentials]) {
    linkSuccessors<Term>(terms, lookup);
  }

  linkVocabularies(model, lookup);
  translateBorrowedTerms(model, lookup);
  for (const property of model.properties.values()) {
    linkProperty(property, model, lookup);
  }

  linkConcepts(model, lookup);
  model.defaultConcept = defaultConceptOf(model, lookup);
  for (const credential of model.credentials.values()) {
    linkCredential(credential, model, lookup);
  }

  model.references = resolveReferences(model, lookup);
  model.systems = new Map(resolveSystems(model, lookup).map((system) => [system.id, system]));

  model.profiles = resolveProfiles(model, lookup);

  checkIris(model, report);
  checkContextTerms(model, report);
  return model;
}

/** The model as one profile sees it. */
export function profileModel({ source, edition }: Model, id: string): Model {
  const model = resolveModel(source);
  const profile = model.profiles.get(id);
  if (!profile) {
    const known = [...model.profiles.keys()].join(', ') || message('list.none');
    throw new Refusal(
      message('project.noProfile', { name: id, known }),
      didYouMean(id, model.profiles.keys()),
    );
  }

  const narrowed = narrowToProfile(model, profile);
  return edition.kind === 'release'
    ? { ...narrowed, edition: { kind: 'profile', profile, isFrozen: true } }
    : narrowed;
}

/** The sources with some settings replaced. */
export function withSettings(
  source: ProjectSource,
  changes: Partial<SourceOf<'settings'>>,
): ProjectSource {
  return {
    ...source,
    settings: source.settings.map(({ file, data }) => ({ file, data: { ...data, ...changes } })),
  };
}
