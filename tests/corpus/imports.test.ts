import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { dataFromPath, importData, init, loadModel } from '../../src/index.ts';
import { convert } from '../support/data.ts';
import { fieldOf, verdictsOf } from '../support/importing.ts';
import { built, errorsOf, read, ROOT, SHARED, tempFolder } from '../support/projects.ts';

async function importAndBuild(...names) {
  const project = tempFolder();
  init(project);
  expect(
    errorsOf(
      await importData(
        await Promise.all(names.map((name) => dataFromPath(join(SHARED, 'corpora', name)))),
        { project },
      ),
    ),
  ).toEqual([]);
  return { model: loadModel(project), out: await built(project) };
}

it('a SKOS scheme keeps its 26 concepts and 7 languages', async () => {
  const codes = [
    ...(await importAndBuild('imports/hcrt.ttl')).model.vocabularies.get('hcrt').codes.values(),
  ];

  expect([codes.length, new Set(codes.flatMap(({ label }) => Object.keys(label))).size]).toEqual([
    26, 7,
  ]);
});

it('a FHIR CodeSystem keeps its 249 codes', async () => {
  const { model } = await importAndBuild('imports/fhir-codesystem-iso3166.json');
  expect([...model.vocabularies.values()].map(({ codes }) => codes.size).sort()).toEqual([2, 249]);
});

it('schema.org imports and builds whole', async () => {
  const { model, out } = await importAndBuild('imports/schemaorg-29.jsonld');
  expect(model.properties.size).toBe(1502 + 2);
  expect(model.concepts.get('Hospital').ancestors.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['Place', 'Organization', 'Thing']),
  );
  expect(model.vocabularies.get('day-of-week').codes.has('Monday')).toBe(true);
  expect(
    ['Hospital/index.html', 'schemas/Thing.schema.json', 'properties/event/index.html'].filter(
      (path) => !existsSync(join(out, path)),
    ),
  ).toEqual([]);
});

it('SEMIC’s ontology and shapes give a Person with its fields', async () => {
  const { model } = await importAndBuild(
    'semic/core-person-ap.ttl',
    'semic/core-person-ap-SHACL.ttl',
  );
  const person = {
    givenName: ['Awa'],
    domicile: [{ postName: ['Thiès'] }],
    identifier: [{ notation: ['1'] }],
  };

  expect(model.concepts.get('Person').fields).toHaveLength(20);
  expect(await verdictsOf(model, [person, { ...person, givenName: [1] }], 'Person')).toEqual([
    true,
    false,
  ]);
});

it('DCI’s OpenAPI document imports and builds', async () => {
  const { model, out } = await importAndBuild('dci/social_api_v1.0.0.yaml');
  expect(fieldOf(model, 'SearchRequest', 'transaction_id').required).toBe(true);
  expect(existsSync(join(out, 'schemas/SearchRequest.schema.json'))).toBe(true);
});

it.each([
  [
    'processflow1-1res.json',
    { type: 'Household', memberships: [{ role: 'head', person: { sex: 'female' } }] },
  ],
  [
    'processflow2res.json',
    { type: 'Person', family_name: 'Phumchai', date_of_birth: '1995-09-21' },
  ],
])("DCI's sample response %s converts", async (name, record) =>
  expect(
    await convert(loadModel(ROOT), name, read(SHARED, 'corpora/dci', name), { fromSystem: 'dci' }),
  ).toMatchObject({ invalid: 0, output: [record] }),
);
