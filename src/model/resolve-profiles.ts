import { at, atKey, type Origin } from '../messages/diagnostic.ts';
import type { SourceFile } from '../source/schemas.ts';
import type { Lookup } from './lookup.ts';
import type { Model, Profile } from './model.ts';
import { checkName } from './resolve-terms.ts';
import { createCodes, linkMatches } from './resolve-vocabularies.ts';
import { resolveText } from './text.ts';
import { profileLocation } from './urls.ts';

export function resolveProfile({ file, data }: SourceFile<'profile'>, model: Model, lookup: Lookup): Profile {
  const origin: Origin = { file, path: [] };
  const { languages, baseUri } = model.settings;
  checkName(data.id, at(origin, 'id'), lookup.report);
  const profile: Profile = {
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
    if (!concept) continue;
    const pick = (key: 'properties' | 'required'): typeof concept.fields =>
      lookup.each(choice?.[key], at(place, key), (property, where) =>
        lookup.field(concept.fields, concept.key, property, where),
      );
    const required = pick('required');
    // A record that fits the profile must fit the standard too, so what that requires always stays.
    const kept = new Set([
      ...(choice?.properties ? pick('properties') : concept.fields),
      ...required,
      ...concept.fields.filter((field) => field.required),
    ]);
    profile.concepts.set(
      concept,
      [...kept].map((field) => ({ ...field, required: field.required || required.includes(field) })),
    );
  }
  for (const [name, { active, local = [] }] of Object.entries(data.vocabularies ?? {})) {
    const place = at(origin, 'vocabularies', name);
    const vocabulary = lookup.term(model.vocabularies, 'vocabulary', name, atKey(place));
    if (!vocabulary) continue;
    const standard = active
      ? lookup.each(active, at(place, 'active'), (code, where) => lookup.code(vocabulary, code, where))
      : vocabulary.codes.values();
    const added = [
      ...createCodes(
        vocabulary,
        local,
        at(place, 'local'),
        model,
        lookup,
        `${baseUri}${profileLocation(data.id)}/${vocabulary.path}/`,
      ).values(),
    ];
    for (const code of added) {
      linkMatches(code, model, lookup);
      if (code.source.parent) code.parent = lookup.code(vocabulary, code.source.parent, at(code.origin, 'parent'));
      if (/[/:]|^@/.test(code.code))
        lookup.report(
          'unsafe-id',
          at(code.origin, 'code'),
          `JSON-LD cannot give the local code ${code.code} an IRI of its own`,
          'write it without / and :, and without @ at the start',
        );
    }
    profile.vocabularies.set(vocabulary, [...standard, ...added]);
  }
  return profile;
}

/** Narrows a model, fresh from `resolveModel`, to one of its profiles. */
export function narrowToProfile(model: Model, profile: Profile): Model {
  for (const [concept, fields] of profile.concepts) Object.assign(concept, { fields, groups: [{ fields }] });
  for (const concept of model.concepts.values()) {
    const picked = concept.family.filter((member) => profile.concepts.has(member));
    if (picked.length > 0) concept.family = picked;
    concept.examples = [];
  }
  for (const [vocabulary, codes] of profile.vocabularies) {
    const active = new Set(codes);
    vocabulary.codes = new Map(codes.map((code) => [code.code, code]));
    for (const code of codes) code.children = [];
    for (const code of codes) {
      while (code.parent && !active.has(code.parent)) code.parent = code.parent.parent;
      code.parent?.children.push(code);
    }
    for (const group of vocabulary.groups) group.codes = group.codes.filter((code) => active.has(code));
  }
  return { ...model, edition: { kind: 'profile', profile } };
}
