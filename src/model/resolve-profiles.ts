// Resolves profiles, and narrows a model to one of them.
import { at, atKey, type Origin } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { joined } from '../messages/wording.ts';
import type { SourceFile, SourceOf } from '../source/schemas.ts';
import type { Demands } from './field-types.ts';
import { allFieldsOf, fieldsOfRule, isRecordKey, requiredOf } from './fields.ts';
import type { Lookup } from './lookup.ts';
import type { Code, Concept, Model, Profile, Vocabulary } from './model.ts';
import { loosenedKeys } from './narrowing.ts';
import { DemandBuilder, refinementsIn } from './resolve-demands.ts';
import { checkName } from './resolve-terms.ts';
import { createCodes, linkMatches } from './resolve-vocabularies.ts';
import { resolveText } from './text.ts';
import { profileLocation } from './urls.ts';

type ProfileSource = SourceOf<'profile'>;
type ConceptChoice = ProfileSource['concepts'][string];
type CodeChoice = NonNullable<ProfileSource['vocabularies']>[string];

function demandsOf(
  concept: Concept,
  choice: ConceptChoice,
  place: Origin,
  profile: Profile,
  model: Model,
  lookup: Lookup,
): Demands {
  const source = choice ?? {};
  const builder = new DemandBuilder(concept, allFieldsOf(concept), model, lookup);
  builder.refine(refinementsIn(source, place), profile, (after, before, { origin }) => {
    const keys = loosenedKeys(after, before);
    const loosened = message('profile.loosened', {
      keys: joined(keys, 'list.and'),
      name: after.name,
      concept: concept.key,
    });
    // bases/conformance.ts reports a base's concept, and names its place too.
    if (keys[0] && !concept.borrowedFrom) {
      lookup.report('loosened-by-profile', at(origin, keys[0]), loosened);
    }
  });
  const asked = builder.require(source, place);
  builder.inherit([concept]);
  builder.addRules(source, place, profile);

  const { demands } = builder;
  if (!source.properties) {
    return demands;
  }

  // A record that fits the profile must fit the standard too, so what that requires always stays.
  const listed = builder.fieldsNamed(source.properties, at(place, 'properties'));
  const named = [
    ...demands.fields.filter(({ refinements }) => refinements.at(-1)?.by === profile),
    ...demands.rules.filter(({ declaredBy }) => declaredBy === profile).flatMap(fieldsOfRule),
    ...demands.unique
      .filter(({ declaredBy }) => declaredBy === profile)
      .flatMap(({ fields, within }) => [...fields, ...within]),
  ];
  const kept = new Set([...listed, ...asked, ...requiredOf(demands), ...named]);
  return { ...demands, fields: [...kept].filter((field) => !isRecordKey(field)) };
}

function linkLocalCode(code: Code, model: Model, lookup: Lookup): void {
  const { source, vocabulary, origin } = code;
  linkMatches(code, model, lookup);
  if (source.parent) {
    code.parent = lookup.code(vocabulary, source.parent, at(origin, 'parent'));
  }
  if (/[/:]|^@/.test(code.code)) {
    lookup.report(
      'unsafe-id',
      at(origin, 'code'),
      message('profile.unsafeCode', { code: code.code }),
    );
  }
}

function chosenCodes(
  vocabulary: Vocabulary,
  { active, local = [] }: CodeChoice,
  place: Origin,
  profile: Profile,
  model: Model,
  lookup: Lookup,
): Code[] {
  const standard = active
    ? lookup.each(active, at(place, 'active'), (code, where) =>
        lookup.code(vocabulary, code, where),
      )
    : vocabulary.codes.values();

  const namespace = `${model.settings.baseUri}${profileLocation(profile.id)}/${vocabulary.path}/`;
  const added = [
    ...createCodes(vocabulary, local, at(place, 'local'), model, lookup, namespace).values(),
  ];

  for (const code of added) {
    linkLocalCode(code, model, lookup);
  }

  return [...standard, ...added];
}

export function resolveProfile(
  { file, data }: SourceFile<'profile'>,
  model: Model,
  lookup: Lookup,
): Profile {
  const origin: Origin = { file, path: [] };
  const { languages } = model.settings;
  checkName(data.id, at(origin, 'id'), lookup.report);

  const profile: Profile = {
    kind: 'profile',
    id: data.id,
    origin,
    maturity: data.maturity ?? 'draft',
    concepts: new Map(),
    vocabularies: new Map(),
    label: resolveText(data.label ?? data.id, languages),
    definition: resolveText(data.definition, languages),
  };

  for (const [name, choice] of Object.entries(data.concepts)) {
    const place = at(origin, 'concepts', name);
    const concept = lookup.term(model.concepts, 'concept', name, atKey(place));
    if (concept) {
      profile.concepts.set(concept, demandsOf(concept, choice, place, profile, model, lookup));
    }
  }

  for (const [name, choice] of Object.entries(data.vocabularies ?? {})) {
    const place = at(origin, 'vocabularies', name);
    const vocabulary = lookup.term(model.vocabularies, 'vocabulary', name, atKey(place));
    if (vocabulary) {
      profile.vocabularies.set(
        vocabulary,
        chosenCodes(vocabulary, choice, place, profile, model, lookup),
      );
    }
  }

  return profile;
}

/** Narrows a model, fresh from `resolveModel`, to one of its profiles. */
export function narrowToProfile(model: Model, profile: Profile): Model {
  for (const [concept, demands] of profile.concepts) {
    // The keys that a profile leaves out must not come back in as other keys.
    const open = concept.open && demands.fields.length === concept.fields.length;
    Object.assign(concept, demands, { open, groups: [{ fields: demands.fields }] });
  }

  for (const concept of model.concepts.values()) {
    const picked = concept.family.filter((member) => profile.concepts.has(member));
    if (picked.length > 0) {
      concept.family = picked;
    }

    concept.examples = [];
  }

  for (const [vocabulary, codes] of profile.vocabularies) {
    const active = new Set(codes);
    vocabulary.open &&= [...vocabulary.codes.values()].every((code) => active.has(code));
    vocabulary.codes = new Map(codes.map((code) => [code.code, code]));
    for (const code of codes) {
      code.children = [];
    }

    for (const code of codes) {
      while (code.parent && !active.has(code.parent)) {
        code.parent = code.parent.parent;
      }

      code.parent?.children.push(code);
    }

    for (const group of vocabulary.groups) {
      group.codes = group.codes.filter((code) => active.has(code));
    }
  }

  return { ...model, edition: { kind: 'profile', profile } };
}
