import { beforeAll, expect, it } from 'vitest';
import { migrationFrom } from '../../../src/changes/migration/stored-migration.ts';
import { loadModel } from '../../../src/model/project.ts';
import { releasedAs } from '../../support/changed-project.ts';
import { convert, jsonLines, openWorkbook, validate } from '../../support/data.ts';
import { schemaJudge } from '../../support/judges.ts';
import { BASE, filesOf, modelOf, readJson, termpress } from '../../support/projects.ts';

const first = () => ({
  concepts: {
    Client: {
      definition: 'Who is served.',
      properties: ['surname', 'phone', 'sex', 'home', 'fax', 'height'],
    },
    Place: { properties: ['town'] },
  },
  properties: {
    surname: {},
    phone: {},
    fax: {},
    height: { type: 'integer', unit: 'cm' },
    town: { definition: 'Where it is.' },
    sex: { vocabulary: 'sexes' },
    home: { type: 'concept:Place' },
  },
  vocabularies: { sexes: [{ code: 'f', label: 'Woman' }, { code: 'm', label: 'Male' }, 'x'] },
});

function second() {
  const { concepts, properties } = first();
  concepts.Client.properties.push('last_name');
  return {
    concepts,
    properties: {
      ...properties,
      surname: { replaced_by: 'last_name' },
      last_name: {},
      phone: { cardinality: 'multiple' },
    },
    vocabularies: {
      sexes: [{ code: 'f', replaced_by: 'female' }, 'female', { code: 'm', label: 'Male' }],
    },
  };
}

const third = () => ({
  concepts: {
    Person: {
      definition: 'Who is served.',
      properties: ['last_name', 'family_name', 'phone', 'sex', 'home', 'height'],
    },
    Place: { properties: ['city'] },
  },
  properties: {
    last_name: { replaced_by: 'family_name' },
    family_name: { max_length: 6 },
    phone: { cardinality: 'multiple', min_length: 3 },
    height: { type: 'integer', unit: 'mm' },
    city: { definition: 'Where it is.' },
    sex: { vocabulary: 'sexes' },
    home: { type: 'concept:Place' },
  },
  vocabularies: { sexes: ['female', { code: 'male', label: 'Male' }] },
});

let project;
let model;
let migration;

beforeAll(async () => {
  project = await releasedAs({ '0.1.0': first(), '0.2.0': second(), '0.3.0': third() });
  model = loadModel(project);
  migration = migrationFrom('0.1.0', model, { project });
});

const carried = (...records) =>
  convert(model, 'a.jsonl', jsonLines(records), { migration, concept: 'Client' });

it('a record of 0.1.0, converted across two later releases, is valid in the last', () => {
  const record = {
    '@context': `${BASE}ctx/v0.1`,
    type: 'Client',
    id: 'c1',
    surname: 'Diop',
    phone: '771',
    sex: 'f',
    home: { town: 'Thiès' },
  };
  const judge = (version, name) =>
    schemaJudge(readJson(project, `releases/${version}/files/schemas/${name}.schema.json`));
  const { status, stdout, stderr } = termpress(
    ['convert', '-', '--from-version', '0.1.0', '--to', 'jsonl'],
    { cwd: project, input: JSON.stringify(record) },
  );

  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    '@context': `${BASE}ctx/draft.jsonld`,
    type: 'Person',
    id: 'c1',
    family_name: 'Diop',
    phone: ['771'],
    sex: 'female',
    home: { city: 'Thiès' },
  });
  expect([
    judge('0.1.0', 'Client')(record),
    judge('0.3.0', 'Person')(record),
    judge('0.3.0', 'Person')(JSON.parse(stdout)),
  ]).toEqual([true, false, true]);
});

it('a rename that nobody declared is a warning, and a replacement a note', async () => {
  const { diagnostics } = await carried({ sex: 'm', surname: 'Sy' });
  expect(diagnostics.map(({ code, path }) => [code, path])).toEqual([
    ['assumed-rename', ''],
    ['assumed-rename', '/sex'],
    ['migrated-value', '/surname'],
    ['migrated-value', '/surname'],
  ]);
});

it('a value that only the deprecated property takes stays with it', async () =>
  expect((await carried({ surname: 'Rakotoarisoa' })).output).toEqual([
    { last_name: 'Rakotoarisoa' },
  ]));

it.each([
  [{ fax: '1' }, '/fax', 'in release 0.3.0, the property fax is removed'],
  [{ sex: 'x' }, '/sex', 'in release 0.2.0, the code x is removed from sexes'],
  [{ height: 170 }, '/height', 'in release 0.3.0, its unit changes from cm to mm'],
  [{ phone: '7' }, '/phone', 'in release 0.3.0, the min_length of phone changes from 0 to 3'],
])('%j is rejected with the change that caused it', async (record, path, cause) => {
  const { diagnostics, written, rejects } = await carried(record);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { path, message: expect.stringContaining(cause) },
  ]);
  expect([written, rejects]).toEqual([0, expect.stringContaining(cause)]);
});

it('two keys that become one must agree', async () => {
  const options = { migration: migrationFrom('0.2.0', model, { project }), concept: 'Person' };
  const { output, invalid } = await convert(
    model,
    'a.jsonl',
    jsonLines([
      { surname: 'A', last_name: 'B' },
      { surname: 'A', last_name: 'A' },
    ]),
    options,
  );

  expect([output, invalid]).toEqual([[{ family_name: 'A' }], 1]);
});

it('a version that is no release is refused', () =>
  expect(() => migrationFrom('0.1.1', model, { project })).toThrow(
    'the releases are: 0.1.0, 0.2.0, 0.3.0',
  ));

it('a template of an older release is recognised, and read with its own labels', async () => {
  const workbook = await openWorkbook(await filesOf(modelOf(first())).text('Client-template.xlsx'));
  workbook.worksheets[0].getRow(3).values = workbook.worksheets[0]
    .getRow(2)
    .values.map((id) => ({ surname: 'Ba', sex: 'Woman' })[id]);
  const bytes = await workbook.xlsx.writeBuffer();

  await expect(convert(model, 'a.xlsx', bytes)).rejects.toMatchObject({
    hint: expect.stringContaining('--from-version 0.1.0'),
  });
  expect(
    (await validate(modelOf({ ...second(), settings: { version: '0.2.0' } }), 'a.xlsx', bytes))
      .diagnostics,
  ).toContainEqual(
    expect.objectContaining({
      code: 'other-version',
      hint: expect.stringContaining('--from-version 0.1.0'),
    }),
  );
  expect((await convert(model, 'a.xlsx', bytes, { migration })).output).toMatchObject([
    { family_name: 'Ba', sex: 'female' },
  ]);
  expect(
    (await convert(model, 'a.xlsx', bytes, { migration, to: 'csv' })).bytes.toString(),
  ).toMatch(/family_name,sex\r\n.*Ba,female/);
});
