import { join } from 'node:path';
import { createConfig, lintFromString } from '@redocly/openapi-core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { compile as typesFromSchema } from 'json-schema-to-typescript';
import openapiTS, { astToString } from 'openapi-typescript';
import { InputData, JSONSchemaInput, quicktype } from 'quicktype-core';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { loadModel } from '../../../src/model/project.ts';
import { build } from '../../../src/pipeline/build.ts';
import { schemaJudge } from '../../support/judges.ts';
import { library } from '../../support/library-standard.ts';
import { filesOf, modelOf, readJson, ROOT, sources, tempFolder } from '../../support/projects.ts';
const model = modelOf({
  concepts: {
    Visit: { properties: ['host', 'place', 'guests'], required: ['host'] },
    Party: { properties: ['name', 'knows'], required: ['name'] },
    Person: { supertypes: ['Party'], properties: ['age', 'sex'] },
    Place: { properties: [{ id: 'town', nullable: true }] },
    'crvs/Place': {},
    户: {},
  },
  properties: {
    host: { type: 'concept:Party' },
    place: { type: 'concept:Place' },
    guests: { type: 'concept:Person', cardinality: 'multiple' },
    knows: { type: 'concept:Party' },
    name: {},
    age: { type: 'integer' },
    sex: { vocabulary: 'sexes' },
  },
  vocabularies: { sexes: ['f', 'm'] },
});
const files = filesOf(model);

const VALID = [
  { host: 'P-1', place: 'L-1' },
  {
    host: { type: 'Person', name: 'Awa', age: 3, knows: { name: 'Co-op' } },
    place: { town: null },
    guests: ['P-2', { name: 'Ba', sex: 'm' }],
  },
];
const INVALID = [
  { host: 5 },
  { host: { name: 5 } },
  { host: { age: 3 } },
  { host: { name: 'Awa', knows: { name: 'Ba', sex: 'x' } } },
  { host: 'P-1', place: { town: 5 } },
  { host: 'P-1', guests: [true] },
];

/** Whether each record compiles as the type. */
function compiles(types, name) {
  const start = types.split('\n').length;
  const records = [...VALID, ...INVALID].map(
    (record, index) => `export const record${index}: ${name} = ${JSON.stringify(record)};`,
  );
  const file = join(tempFolder({ 'types.ts': [types, ...records].join('\n') }), 'types.ts');
  const program = ts.createProgram([file], {
    strict: true,
    noEmit: true,
    types: [],
    lib: ['lib.es5.d.ts'],
  });
  const lines = ts
    .getPreEmitDiagnostics(program)
    .map((error) => error.file.getLineAndCharacterOfPosition(error.start).line - start);

  expect(lines.filter((line) => line < 0)).toEqual([]);
  return records.map((_, index) => !lines.includes(index));
}

async function byQuicktype(path) {
  const input = new JSONSchemaInput(undefined);
  await input.addSource({ name: 'Visit', schema: files.text(path) });
  const inputData = new InputData();
  inputData.addInput(input);
  return (
    await quicktype({
      inputData,
      lang: 'typescript',
      rendererOptions: { 'just-types': true, 'prefer-unions': true },
    })
  ).lines.join('\n');
}

it.each([
  ['quicktype', 'Visit', () => byQuicktype('schemas/Visit.schema.json')],
  [
    'json-schema-to-typescript',
    'Visit',
    () => typesFromSchema(files.json('schemas/Visit.schema.json'), 'Visit'),
  ],
  [
    'json-schema-to-typescript, from the whole model,',
    'Visit',
    () => typesFromSchema(files.json('v/draft/t.schema.json'), 'T'),
  ],
  [
    'openapi-typescript',
    'components["schemas"]["Visit"]',
    async () => astToString(await openapiTS(files.text('v/draft/t.openapi.json'))),
  ],
])('the types of %s take the valid records and no other', async (_tool, name, generate) =>
  expect(compiles(await generate(), name)).toEqual([
    ...VALID.map(() => true),
    ...INVALID.map(() => false),
  ]),
);

it.each([
  ['a small model', () => model],
  ['a model with rules and unions', () => modelOf(library())],
  ['the bundled vocabulary', () => loadModel(ROOT)],
])("Redocly's linter finds no error in the OpenAPI document of %s", async (_name, load) => {
  const linted = load();
  const source = filesOf(linted).text(`v/draft/${linted.settings.id}.openapi.json`);
  const problems = await lintFromString({
    source,
    config: await createConfig({ extends: ['recommended'] }),
  });

  expect(
    problems
      .filter(({ severity }) => severity === 'error')
      .map(({ message, location }) => `${message} ${location[0].pointer}`),
  ).toEqual([]);
});

it('a record is looked at once, however deep it is nested', () => {
  const isValid = schemaJudge(files.json('schemas/Visit.schema.json'));

  function readsAt(depth, type) {
    let reads = 0;
    let host = Object.defineProperty({}, 'name', { enumerable: true, get: () => ++reads });
    for (let level = 0; level < depth; level++) {
      host = { ...type, name: 'Awa', knows: host };
    }

    expect(isValid({ host })).toBe(false);
    return reads;
  }

  expect([readsAt(12, {}), readsAt(12, { type: 'Person' })]).toEqual([
    readsAt(1, {}),
    readsAt(1, {}),
  ]);
});

it('past the budget, schemas refer to the whole model, and 600 linked concepts stay small', async () => {
  // A tree that links both ways. Ajv could not compile one chain of that length.
  const link = (id, to) => (to >= 0 && to < 600 ? [{ id, type: `concept:C${to}` }] : []);
  const linked = (n) => [
    `C${n}`,
    {
      properties: [
        { id: `size${n}`, type: 'integer' },
        ...link(`up${n}`, (n - 1) >> 1),
        ...link(`left${n}`, 2 * n + 1),
        ...link(`right${n}`, 2 * n + 2),
      ],
    },
  ];
  const project = tempFolder(
    sources({
      concepts: Object.fromEntries(Array.from({ length: 600 }, (_, index) => linked(index))),
    }),
  );
  const out = join(project, 'out');
  const { diagnostics } = await build(project, { out, site: false });

  expect(diagnostics).toMatchObject([{ code: 'large-model' }]);
  expect(
    readJson(out, 'manifest.json').artifacts.reduce((sum, { bytes }) => sum + bytes, 0),
  ).toBeLessThan(36e6);
  const ajv = new Ajv2020({ schemas: [readJson(out, 'v/draft/t.schema.json')], inlineRefs: false });
  const isValid = ajv.compile(readJson(out, 'schemas/C0.schema.json'));
  expect([1, 'one'].map((size3) => isValid({ left0: { left1: { size3 } } }))).toEqual([
    true,
    false,
  ]);
});
