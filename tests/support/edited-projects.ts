// Random projects with domains, a profile and a credential, and random edits of them.
import { CONCEPTS } from './arbitraries.ts';
import { compile, errorsOf } from './projects.ts';
import { chooserFor, refinedProject } from './refined-projects.ts';

const PROFILE = 'vocab/profiles/p.yaml';
const CARD = 'concepts/credentials/card.yaml';

const sound = (description) => errorsOf(compile(description)).length === 0;

/** Each may leave the project with errors. Such an edit is not kept. */
const EDITS = {
  domain(all, pick) {
    all.concepts[`${pick(['sp', 'crvs'])}/${pick(['A', 'E', 'E', 'P0', 'VCode'])}`] = {
      properties: pick([[], [{ id: 'title' }]]),
    };
  },
  concept(all, pick) {
    all.concepts[pick(['F', 'P1', 'VCode'])] = {
      supertypes: pick([[], [pick(CONCEPTS)]]),
      properties: pick([
        [],
        [{ id: pick(['title', 'p0', 'p1', 'b']), type: pick(['date', 'string', 'concept:A']) }],
      ]),
    };
  },
  property(all, pick) {
    all.properties[pick(['a', 'b', 'c', 'title', 'name'])] = {
      type: pick(['string', 'concept:B']),
    };
  },
  profile(all, pick) {
    const key = pick(CONCEPTS);
    const names = all.concepts[key]?.properties?.filter((item) => typeof item === 'string') ?? [];
    const choice = pick([
      {},
      { required: names.slice(0, 1) },
      { properties: names.slice(1) },
      { refine: { [pick(names)]: { max_items: 2 } } },
    ]);
    const codes = pick([
      undefined,
      { v: { active: all.vocabularies.v.slice(0, 1) } },
      { v: { local: [{ code: 'local' }] } },
    ]);

    all[PROFILE] = {
      id: 'p',
      concepts: { ...all[PROFILE]?.concepts, [key]: choice },
      vocabularies: codes,
    };
  },
  credential(all, pick) {
    all[CARD] = {
      id: 'Card',
      subject_concept: all[CARD]?.subject_concept ?? pick(CONCEPTS),
      included_concepts: pick([[], ['B'], ['B', 'C']]),
    };
  },
  field(all, pick) {
    all.concepts[pick(CONCEPTS)].properties.push(
      pick([...Object.keys(all.properties), { id: 'title', type: 'integer' }]),
    );
  },
  supertype(all, pick) {
    all.concepts[pick(CONCEPTS)].supertypes.push(pick(Object.keys(all.concepts)));
  },
  conceptKey(all, pick) {
    Object.assign(
      all.concepts[pick(CONCEPTS)],
      pick([
        { open: true },
        { abstract: true },
        { deprecated: true },
        { infer_subtype: true },
        { instantiable: false },
        { label: 'New' },
        { id_key: 'key' },
      ]),
    );
  },
  propertyKey(all, pick) {
    const property = pick(Object.values(all.properties));
    Object.assign(
      property,
      pick([
        { type: [property.type ?? 'string', pick(['boolean', 'string', 'concept:D'])].flat() },
        { references: 'A' },
        { nullable: true },
        { schema_org_equivalent: 'schema:title' },
        { domain: 'sp' },
        { max_items: 9 },
      ]),
    );
  },
  code: (all, pick) => all.vocabularies.v.push(pick(['new', 'title', 'A', 'sp:x', '@x'])),
  settings(all, pick) {
    all.settings = {
      ...all.settings,
      ...pick([
        { prefixes: { ex: 'https://ex.example.org/' } },
        { allow_null: true },
        { languages: ['en', 'fr'] },
        { default_concept: 'A' },
      ]),
    };
  },
  /** Deletes any one key or item, at any depth. */
  deletion(all, pick) {
    const placesIn = (holder) =>
      Object.entries(holder).flatMap(([key, value]) => [
        [holder, key],
        ...(value && typeof value === 'object' ? placesIn(value) : []),
      ]);
    const [holder, key] = pick(
      placesIn(all).filter(([parent, name]) => parent !== all || name.endsWith('.yaml')),
    );
    if (Array.isArray(holder)) {
      holder.splice(Number(key), 1);
    } else {
      delete holder[key];
    }
  },
};

function edited(description, kind, pick) {
  const copy = structuredClone(description);
  EDITS[kind](copy, pick);
  return sound(copy) ? copy : description;
}

/** A random project, and the same after one edit of each kind. */
export function editedPairs(parts, generate) {
  const pick = chooserFor(generate);
  const { description } = refinedProject(parts, generate, 'D');
  const extras = [
    'domain',
    'profile',
    'profile',
    'credential',
    'concept',
    'conceptKey',
    'propertyKey',
    'settings',
  ];
  const before = extras.reduce((all, kind) => edited(all, kind, pick), description);
  return Object.keys(EDITS)
    .concat(Array(5).fill('deletion'))
    .map((kind) => ({ kind, before, after: edited(before, kind, pick) }));
}
