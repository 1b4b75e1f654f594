import { describe, expect, it } from 'vitest';
import { diff } from '../../../src/changes/diff.ts';
import { CREDENTIAL, diffAfter, kindsOf } from '../../support/changed-project.ts';
import { sources, tempFolder } from '../../support/projects.ts';

const SYSTEM = 'vocab/systems/s.yaml';
const PROFILE = 'vocab/profiles/p.yaml';

const mapped = () => ({
  concepts: {
    Person: { properties: ['sex', 'note', 'home', 'town'] },
    Address: { properties: [{ id: 'title' }] },
    AddressBook: {},
  },
  properties: {
    sex: { vocabulary: 'sexes', label: 'Sex at birth' },
    note: { label: 'Remark' },
    town: {},
    home: { type: 'concept:Address' },
  },
  vocabularies: {
    sexes: {
      namespace: 'urn:iso:std:iso:5218',
      values: [
        { code: 'f', label: 'Female', standard_code: '2' },
        { code: 'm', label: 'Male' },
      ],
      system_mappings: {
        s: {
          values: [
            { code: 'W', maps_to: 'f' },
            { code: 'M', maps_to: 'm' },
          ],
        },
      },
    },
  },
  settings: { prefixes: { ex: 'https://ex.example.org/' } },
  [SYSTEM]: { concepts: { Person: { fields: { note: 'remarks', town: 'city' } } } },
  [PROFILE]: {
    id: 'p',
    concepts: { Person: {} },
    vocabularies: {
      sexes: {
        local: [{ code: 'w', label: 'Woman', matches: [{ code: 'f', equivalence: 'equivalent' }] }],
      },
    },
  },
});

it.each([
  [['context-term-removed'], (next) => delete next.settings.prefixes],
  [['context-term-changed'], (next) => (next.settings.prefixes.ex += 'other/')],
  // The key then needs a scope, and means nothing outside one.
  [
    ['context-term-removed'],
    (next) => (next.concepts.Book = { properties: [{ id: 'title', type: 'date' }] }),
  ],
  [['typescript-name-changed'], (next) => (next.concepts.SexesCode = {})],
  [['files-moved'], (next) => (next.concepts.Note = {})],
  [['spelling-lost'], (next) => (next.vocabularies.sexes.namespace = 'urn:other')],
  [
    ['spelling-lost'],
    (next) => next.vocabularies.sexes.values.push({ code: 'x', label: 'Female' }),
  ],
  [
    ['spelling-changed'],
    (next) => next.vocabularies.sexes.values.push({ code: '2', standard_code: '9' }),
  ],
  [
    ['spelling-changed'],
    (next) => (next[PROFILE].vocabularies.sexes.local[0].matches[0].code = 'm'),
  ],
  [['spelling-lost'], (next) => (next[PROFILE].vocabularies.sexes.local[0].label = 'Lady')],
  [['heading-lost'], (next) => (next.properties.note.label = 'Comment')],
  [
    ['heading-changed'],
    (next) => ([next.properties.note.label, next.properties.town.label] = ['Comment', 'Remark']),
  ],
  [['cell-changed'], (next) => (next.properties.note.type = ['integer', 'string'])],
  [['mapping-changed'], (next) => (next.vocabularies.sexes.system_mappings.s.values[0].code = 'F')],
  [
    ['field-map-changed'],
    (next) => (next[SYSTEM].concepts.Person.fields = { note: 'city', town: 'remarks' }),
  ],
  [['extensions-barred'], (next) => (next.vocabularies.sexes.allow_extensions = false)],
  [['format-omitted'], (next) => (next.settings.omit = ['fhir'])],
  [['iri-changed'], (next) => (next.settings.base_uri = 'https://u.example.org/')],
  [
    ['iri-changed', 'context-term-removed'],
    (next) => (next.settings = { base_uri: 'https://u.example.org/' }),
  ],
  [[], (next) => Object.assign(next.properties.note, { label: 'Comment', synonyms: ['Remark'] })],
  [
    [],
    (next) =>
      Object.assign(next.vocabularies.sexes.values[0], { label: 'Feminine', synonyms: ['Female'] }),
  ],
])('the breaks are %j (%#)', (kinds, edit) =>
  expect(kindsOf(diffAfter(edit, mapped))).toEqual(kinds),
);

it.each([
  ['the order of fields', (next) => next.concepts.Person.properties.reverse()],
  ['the order of codes', (next) => next.vocabularies.sexes.values.reverse()],
  ["a vocabulary's sync", (next) => (next.vocabularies.sexes.sync = { source_url: 'x' })],
  ['the repository', (next) => (next.settings.repository = 'https://git.example.org/t')],
  ['the version', (next) => (next.settings.version = '0.2.0')],
  ['interface text', (next) => (next['content/en/interface.yaml'] = { 'route.check': 'Check' })],
  [
    "a profile's order of fields",
    (next) => (next[PROFILE].concepts.Person.properties = ['town', 'home', 'note', 'sex']),
  ],
])('an edit to %s is editorial, and not "No changes"', (_name, edit) =>
  expect(diffAfter(edit, mapped).bump).toBe('patch'),
);

it("a plugin's files and names are compared with no code for its format", () => {
  const sql = {
    id: 'sql',
    label: { en: 'SQL' },
    files: (model) =>
      [...model.concepts.values()]
        .filter(({ source }) => !source.abstract)
        .map((term) => ({
          path: `${term.location}.sql`,
          term,
          render: () => '',
          names: () => [{ sort: 'SQL table', name: term.label.en }],
        })),
  };
  const [old, next] = [
    { A: {}, B: {} },
    { A: { abstract: true }, B: { label: 'Bee' } },
  ].map((concepts) => tempFolder(sources({ concepts })));

  expect(diff(old, next).bump).toBe('patch');
  expect(
    diff(old, next, { plugins: [sql] })
      .changes.slice(0, 3)
      .map(({ id }) => id),
  ).toEqual(['file-removed:A:A.sql', 'sql-table-removed:A:A', 'sql-table-removed:B:B']);
});

describe('a break in a draft blocks if it reaches', () => {
  const drafts = () => ({
    concepts: {
      Party: {},
      Person: { supertypes: ['Party'], properties: ['home', 'name'] },
      Address: {},
      Flat: {
        supertypes: ['Address'],
        properties: [{ id: 'floor' }],
        refine: { floor: { vocabulary: 'floors' } },
      },
      Visit: { properties: [{ id: 'who', type: 'concept:Person', link: 'reference' }] },
    },
    properties: { home: { type: 'concept:Address' }, name: {} },
    vocabularies: { floors: ['ground', 'top'] },
    [CREDENTIAL]: { id: 'Card', subject_concept: 'Visit', included_concepts: ['Person'] },
    [PROFILE]: { id: 'p', concepts: { Person: {} } },
  });
  const stable = { maturity: 'candidate' };

  it.each([
    [
      'a concept that embeds a supertype of its holder',
      'concept Person',
      (all) => Object.assign(all.concepts.Person, stable),
    ],
    [
      'a concept whose subtype embeds it',
      'concept Party',
      (all) => Object.assign(all.concepts.Party, stable),
    ],
    ['a credential', 'credential Card', (all) => Object.assign(all[CREDENTIAL], stable)],
    ['a profile', 'profile p', (all) => Object.assign(all[PROFILE], stable)],
    [
      'but not a concept that only refers to it',
      undefined,
      (all) => Object.assign(all.concepts.Visit, stable),
    ],
    [
      'but not a profile that leaves it out',
      undefined,
      (all) =>
        Object.assign(all[PROFILE], stable, { concepts: { Person: { properties: ['name'] } } }),
    ],
  ])('%s', (_name, stableTerm, promote) => {
    const before = () => {
      const all = drafts();
      promote(all);
      return all;
    };
    const [change] = diffAfter((next) => next.vocabularies.floors.pop(), before).changes;
    expect([change.kind, change.stableTerm, change.blocking]).toEqual([
      'code-removed',
      stableTerm,
      Boolean(stableTerm),
    ]);
  });
});
