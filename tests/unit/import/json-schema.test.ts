import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { recordValidator } from '../../../src/records/validate.ts';
import {
  codesOf,
  imported,
  importedFrom,
  newProject,
  verdictsOf,
} from '../../support/importing.ts';
import { schemaJudge } from '../../support/judges.ts';
import { filesOf, write } from '../../support/projects.ts';

it('JSON Schema keeps its verdicts, and lists the keywords that it cannot carry', async () => {
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'Patient',
    allOf: [{ $ref: '#/$defs/Named' }],
    required: ['name', 'age'],
    properties: {
      age: { type: 'integer', minimum: 0, multipleOf: 1 },
      blood: { $ref: '#/$defs/Blood' },
      parent: { $ref: '#' },
      far: { $ref: 'https://else.example/x.json' },
      tags: { type: 'array', maxItems: 1, items: { type: 'string', pattern: '^a' } },
      home: { type: 'object', properties: { age: { type: 'string', format: 'date' } } },
    },
    $defs: {
      Named: { type: 'object', properties: { name: { type: 'string', minLength: 2 } } },
      Blood: { enum: ['A', 'O'] },
    },
  };
  const { model, said } = await imported('p.schema.json', schema);
  const validate = schemaJudge(filesOf(model).json('schemas/Patient.schema.json'));
  const sound = { name: 'Al', age: 3 };
  expect(
    validate({
      ...sound,
      blood: 'O',
      tags: ['ab'],
      parent: sound,
      home: { age: '2020-01-01' },
    }),
  ).toBe(true);
  for (const fault of [
    { age: -1 },
    { name: 'A' },
    { blood: 'X' },
    { tags: ['b'] },
    { tags: ['a', 'a'] },
    { parent: { age: 1 } },
  ]) {
    expect(validate({ ...sound, ...fault })).toBe(false);
  }

  expect(said).toContain('else.example');
});

const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

function projectWith(files) {
  const project = newProject();
  write(
    project,
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [
        path,
        typeof content === 'string' ? content : JSON.stringify(content),
      ]),
    ),
  );
  return project;
}

it('a reference leads to a file alongside, by its path or by its $id', async () => {
  const project = projectWith({
    'in/a.json': {
      $id: 'https://s.example/a',
      title: 'A',
      ...object({ b: { $ref: 'parts/b.yaml#/$defs/B' }, c: { $ref: 'urn:x:c' } }),
    },
    'in/parts/b.yaml':
      '$defs:\n  B: {type: object, required: [n], properties: {n: {type: integer}}}',
    'in/other.json': { $id: 'urn:x:c', type: 'string', minLength: 2 },
  });
  const { model, diagnostics } = await importedFrom(project, 'in/a.json');
  expect(diagnostics).toEqual([]);
  expect(await verdictsOf(model, [{ b: { n: 1 }, c: 'ab' }, { b: {} }, { c: 'a' }])).toEqual([
    true,
    false,
    false,
  ]);
});

it('a list at the top stands for its items', async () => {
  const { model } = await imported('visit.json', {
    type: 'array',
    items: object({ n: { type: 'integer' } }),
  });

  expect(await verdictsOf(model, [{ n: 1 }, { n: 'x' }])).toEqual([true, false]);
});

it('draft 4 and OpenAPI 3.0 mean what they meant then', async () => {
  const n = { type: 'number', minimum: 0, exclusiveMinimum: true, nullable: true };
  const { model } = await imported('api.json', {
    openapi: '3.0.3',
    components: { schemas: { A: object({ n }) } },
  });

  expect(await verdictsOf(model, [{ n: 0.1 }, { n: null }, { n: 0 }], 'A')).toEqual([
    true,
    true,
    false,
  ]);
});

it('a code list that the schema names gives the labels, and stays open without an enum', async () => {
  const project = projectWith({
    's.json': {
      title: 'A',
      ...object({
        shut: { enum: ['a'], codelist: 'one.csv' },
        free: { type: 'string', codelist: 'two.csv' },
      }),
    },
    'codelists/one.csv': 'Code,Title\na,Ay',
    'codelists/two.csv': 'Code,Title\nb,Bee',
  });
  const { model } = await importedFrom(project, 's.json');
  expect([codesOf(model, 'one').a.label.en, codesOf(model, 'two').b.label.en]).toEqual([
    'Ay',
    'Bee',
  ]);
  expect(await verdictsOf(model, [{ free: 'other' }, { shut: 'other' }])).toEqual([true, false]);
});

it('a choice between shapes becomes subtypes, which a record need not name', async () => {
  const branch = (kind, key) =>
    object({ kind: { const: kind }, [key]: { type: 'integer' } }, { required: ['kind', key] });
  const { model } = await imported('s.json', {
    title: 'Pet',
    type: 'object',
    oneOf: [branch('cat', 'lives'), branch('dog', 'tricks')],
  });
  const records = [
    { kind: 'cat', lives: 9 },
    { kind: 'dog', tricks: 1 },
    { kind: 'dog', lives: 9 },
  ];
  const judge = schemaJudge(filesOf(model).json('schemas/Pet.schema.json'));
  expect([...model.concepts.keys()]).toEqual(['Pet', 'PetCat', 'PetDog']);
  expect([await verdictsOf(model, records), records.map((record) => judge(record))]).toEqual([
    [true, true, false],
    [true, true, false],
  ]);
});

it.each([
  [{ minProperties: 1 }, 'minProperties'],
  [{ required: true }, 'required'],
  [{ minLength: '2' }, 'minLength'],
  [{ propertyNames: { maxLength: 3 } }, 'propertyNames'],
  [
    { unevaluatedProperties: false, anyOf: [object({ b: {} }), object({ c: {} })] },
    'unevaluatedProperties',
  ],
])('%j is reported at its line', async (keywords, keyword) => {
  const text = stringify({ title: 'A', ...object({ a: { type: 'string' } }), ...keywords });
  const { diagnostics } = await imported('s.yaml', text);
  const line = text.split('\n').findIndex((one) => one.startsWith(keyword)) + 1;
  expect(diagnostics).toMatchObject([
    { file: 's.yaml', line, message: expect.stringContaining(keyword) },
  ]);
});

it('a pattern that text must not match is kept', async () => {
  const schema = {
    title: 'Note',
    type: 'object',
    properties: { text: { type: 'string', not: { type: 'string', pattern: 'x' } } },
  };
  const { model, diagnostics } = await imported('note.json', JSON.stringify(schema));
  const problemsOf = recordValidator(model, 'Note');
  expect([problemsOf({ text: 'a' }).length, problemsOf({ text: 'ax' }).length]).toEqual([0, 1]);
  expect(diagnostics.filter(({ code }) => code === 'not-imported')).toEqual([]);
});
