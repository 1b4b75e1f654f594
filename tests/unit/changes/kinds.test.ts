// The kinds of change that the other suites do not show, and a guard that none is left without a
// test.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SEVERITIES } from '../../../src/messages/codes.ts';
import { CREDENTIAL, diffAfter, diffProjects, start } from '../../support/changed-project.ts';
import { allFiles, compile, read, ROOT } from '../../support/projects.ts';

const PROFILE = 'vocab/profiles/p.yaml';

const base = () => ({
  ...start(),
  settings: { languages: ['en', 'fr'], omit: ['fhir'], allow_null: true },
  concepts: {
    ...start().concepts,
    Other: {
      deprecated: true,
      open: true,
      required: ['code'],
      recommended: ['size'],
      unique: [['code']],
      rules: [{ id: 'r', then: { size: { present: true } } }],
      properties: [
        { id: 'code' },
        { id: 'size', type: 'integer', unit: 'cm' },
        { id: 'owner', type: 'concept:Party' },
        { id: 'people', type: 'concept:Person', cardinality: 'multiple', link: 'embedded' },
      ],
    },
  },
  [CREDENTIAL]: { id: 'C', subject_concept: 'Person', included_concepts: ['Other'] },
  [PROFILE]: { id: 'p', concepts: { Other: {} } },
});

it.each([
  ['restored', ({ concepts }) => delete concepts.Other.deprecated],
  ['now-optional', ({ concepts }) => delete concepts.Other.required],
  ['now-recommended', ({ concepts }) => concepts.Other.recommended.push('owner')],
  ['not-recommended', ({ concepts }) => delete concepts.Other.recommended],
  ['key-taken', ({ concepts }) => concepts.Other.properties.push('age')],
  ['closed', ({ concepts }) => delete concepts.Other.open],
  ['opened', ({ vocabularies }) => (vocabularies.v.open = true)],
  ['unit-changed', ({ concepts }) => (concepts.Other.properties[1].unit = 'mm')],
  ['type-added', ({ concepts }) => (concepts.Other.properties[1].type = ['integer', 'boolean'])],
  ['dictionary-changed', ({ concepts }) => (concepts.Other.properties[3].keyed_by = 'name')],
  ['naming-changed', ({ concepts }) => (concepts.Other.type_value = 'other')],
  ['name-changed', ({ concepts }) => (concepts['sp/Thing'] = {}), { 'crvs/Thing': {} }],
  ['rule-changed', ({ concepts }) => (concepts.Other.rules[0].then = { owner: { present: true } })],
  ['rule-renamed', ({ concepts }) => (concepts.Other.rules[0].id = 's')],
  ['rule-removed', ({ concepts }) => delete concepts.Other.rules],
  ['unique-added', ({ concepts }) => concepts.Other.unique.push(['size'])],
  ['unique-removed', ({ concepts }) => delete concepts.Other.unique],
  ['codes-retyped', ({ vocabularies }) => vocabularies.v.values.push({ code: '@c' })],
  ['subject-changed', (next) => (next[CREDENTIAL].subject_concept = 'Party')],
  ['concept-excluded', (next) => delete next[CREDENTIAL].included_concepts],
  ['concept-included', (next) => next[CREDENTIAL].included_concepts.push('Party')],
  ['family-narrowed', (next) => (next[PROFILE].concepts.Person = {})],
  ['language-removed', ({ settings }) => settings.languages.pop()],
  ['language-added', ({ settings }) => settings.languages.push('es')],
  ['format-added', ({ settings }) => delete settings.omit],
  ['null-barred', ({ settings }) => delete settings.allow_null],
  ['default-concept', ({ settings }) => (settings.default_concept = 'Person')],
])('%s', (kind, edit, more = {}) => {
  const before = () => ({ ...base(), concepts: { ...base().concepts, ...more } });
  expect(diffAfter(edit, before).changes.map((change) => change.kind)).toContain(kind);
});

it.each([
  ['null-allowed', {}, { allow_null: true }],
  ['extensions-allowed', { allow_extensions: false }, {}],
])('%s', (kind, before, after) =>
  expect(
    diffProjects(compile({ settings: before }), compile({ settings: after })).changes,
  ).toMatchObject([{ kind, impact: 'additive' }]),
);

it('every kind of change that the code names appears in a test', () => {
  const textOf = (folder) =>
    allFiles(join(ROOT, folder))
      .map((path) => read(ROOT, folder, path))
      .join('\n');
  const named = [...textOf('src/changes').matchAll(/'([a-z]+(?:-[a-z]+)+)'/g)].map(
    ([, kind]) => kind,
  );
  const kinds = new Set(
    named.filter(
      (name) =>
        !(name in SEVERITIES) && !['rev-parse', 'cat-file', 'ls-tree', 'my-terms'].includes(name),
    ),
  );
  const tests = textOf('tests/unit/changes');

  expect(kinds.size).toBeGreaterThan(50);
  expect([...kinds].filter((kind) => !tests.includes(`'${kind}`))).toEqual([]);
});
