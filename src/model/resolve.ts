// Turns a project's sources into its model, one kind of term after another.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { didYouMean } from '../messages/wording.ts';
import { byCodeUnit } from '../source/collections.ts';
import type { ProjectSource } from '../source/schemas.ts';
import { checkContextTerms } from './context-terms.ts';
import { Lookup } from './lookup.ts';
import {
  termsOf,
  type Concept,
  type Credential,
  type Model,
  type Profile,
  type Property,
  type Reference,
  type System,
  type Term,
  type Vocabulary,
} from './model.ts';
import { createConcept, linkConcepts } from './resolve-concepts.ts';
import { createCredential, linkCredential } from './resolve-credentials.ts';
import { narrowToProfile, resolveProfile } from './resolve-profiles.ts';
import { createProperty, linkProperty } from './resolve-properties.ts';
import { resolveSettings } from './resolve-settings.ts';
import { resolveSystems } from './resolve-systems.ts';
import { createTerms, linkSuccessors } from './resolve-terms.ts';
import { createVocabulary, linkVocabularies } from './resolve-vocabularies.ts';
import { resolveText } from './text.ts';
import { placeTerms } from './urls.ts';

function resolveReferences(model: Model, lookup: Lookup): Reference[] {
  const references = new Map<string, Reference>();
  for (const { file, data } of model.source.reference) {
    const origin: Origin = { file, path: [] };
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

function checkIris(model: Model, report: Report): void {
  const owners = new Map<string, Origin>();

  function claim(iri: string, origin: Origin, key: string): void {
    const earlier = owners.get(iri);
    if (earlier) {
      report(
        'duplicate-iri',
        at(origin, key),
        message('name.iriTwice', { iri, file: earlier.file }),
      );
    }

    owners.set(iri, origin);
  }

  for (const { iri, origin } of termsOf(model)) {
    claim(iri, origin, 'id');
  }

  for (const { codes } of model.vocabularies.values()) {
    for (const { iri, origin } of codes.values()) {
      claim(iri, origin, 'code');
    }
  }
}

/** Resolves every reference in the sources. What cannot be resolved is reported and left out. */
export function resolveModel(source: ProjectSource, report: Report = () => undefined): Model {
  const settings = resolveSettings(source, report);
  const lookup = new Lookup(report, source.unreadableIds);
  const categories = source.categories.flatMap(({ data }) => Object.entries(data));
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
    categories: new Map(
      categories.map(([id, { label }]) => [
        id,
        { id, label: resolveText(label ?? id, settings.languages) },
      ]),
    ),
    references: [] as Reference[],
    systems: new Map<string, System>(),
    profiles: new Map<string, Profile>(),
  };

  placeTerms([...model.concepts.values(), ...model.properties.values()], settings);
  for (const terms of [model.concepts, model.properties, model.vocabularies, model.credentials]) {
    linkSuccessors<Term>(terms, lookup);
  }

  linkVocabularies(model, lookup);
  for (const property of model.properties.values()) {
    linkProperty(property, model, lookup);
  }

  linkConcepts(model, lookup);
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
export function profileModel({ source }: Model, id: string): Model {
  const model = resolveModel(source);
  const profile = model.profiles.get(id);
  if (!profile) {
    const known = [...model.profiles.keys()].join(', ') || message('list.none');
    throw new Refusal(
      message('project.noProfile', { name: id, known }),
      didYouMean(id, model.profiles.keys()),
    );
  }

  return narrowToProfile(model, profile);
}

/** The sources with some settings replaced. */
export function withSettings(
  source: ProjectSource,
  changes: { base_uri?: string; version?: string },
): ProjectSource {
  return {
    ...source,
    settings: source.settings.map(({ file, data }) => ({ file, data: { ...data, ...changes } })),
  };
}
