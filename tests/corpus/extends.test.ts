import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadModel } from '../../src/index.ts';
import { crawl } from '../support/crawl.ts';
import { convert, jsonLines, validate } from '../support/data.ts';
import { isViolation, rdfJudge, schemaJudge } from '../support/judges.ts';
import {
  BASE,
  built,
  CORPUS,
  filesOf,
  readJson,
  SHARED,
  sources,
  tempFolder,
} from '../support/projects.ts';

const nationalOn = (from) =>
  tempFolder(
    sources({
      settings: { languages: ['en', 'sw'], extends: [{ from }] },
      concepts: {
        Citizen: {
          label: { en: 'Citizen', sw: 'Raia' },
          supertypes: ['Person'],
          properties: [{ id: 'huduma_number', label: { en: 'Huduma number', sw: 'Huduma Namba' } }],
          rules: [
            {
              id: 'numbered',
              when: { nationality: { equals: 'ke' } },
              then: { huduma_number: { present: true } },
            },
          ],
        },
      },
      'vocab/profiles/national.yaml': {
        id: 'national',
        concepts: { Citizen: null },
        vocabularies: {
          'marital-status': {
            local: [{ code: 'customary', matches: [{ code: 'married', equivalence: 'wider' }] }],
          },
        },
      },
      'content/sw/terms.yaml': {
        concepts: { Person: 'Mtu' },
        properties: { given_name: 'Jina la kwanza' },
        vocabularies: { sex: { label: 'Jinsia', codes: { female: 'Mke' } } },
      },
    }),
  );

const project = nationalOn(CORPUS);
const model = loadModel(project);
const citizen = {
  type: 'Citizen',
  given_name: 'Amina',
  sex: 'female',
  nationality: 'ke',
  huduma_number: '1',
};

it('builds the same artifacts from both forms of the base, and a site with no dead link', async () => {
  const fromYaml = await built(project);
  const fromLinkml = await built(
    nationalOn(join(SHARED, 'corpora/publicschema-linkml/schema')),
    '--no-site',
  );
  const { dead, reached } = crawl(fromYaml, BASE);

  expect(readJson(fromLinkml, 'manifest.json')).toEqual(readJson(fromYaml, 'manifest.json'));
  expect([dead, reached.has('sw/Person/index.html')]).toEqual([[], true]);
});

it("gives records that pass PublicSchema's open schema and shapes", async () => {
  const [own, base] = [model, loadModel(CORPUS)].map(filesOf);
  const isOpenPerson = schemaJudge(base.json('schemas/Person.open.schema.json'));
  const judge = rdfJudge(
    own.json('ctx/draft.strict.jsonld'),
    base.text('v/draft/publicschema.shacl.ttl'),
  );
  const verdicts = async (record) => [
    isOpenPerson(record),
    !(await judge({ ...record, type: ['Citizen', 'Person'] })).some(isViolation),
  ];

  const local = jsonLines([{ ...citizen, marital_status: 'customary' }]);
  // Converting follows a local code's match, and so gives what may leave the country.
  const { output } = await convert(model, 'a.jsonl', local);

  expect(await validate(model, 'a.jsonl', local, { profile: 'national' })).toMatchObject({
    invalid: 0,
  });
  expect(output).toMatchObject([{ marital_status: 'married' }]);
  expect(await verdicts(citizen)).toEqual([true, true]);
  expect(await verdicts(output[0])).toEqual([true, true]);
  expect(await verdicts({ ...citizen, date_of_birth: 'soon' })).toEqual([false, false]);
});

it('checks its rule, and reads Swahili headings and labels', async () => {
  const table = 'Jina la kwanza,sex,nationality,Huduma Namba\nAmina,Mke,ke,1\nWanjiru,Mke,ke,\n';
  const { diagnostics } = await validate(model, 'a.csv', table, { concept: 'Citizen' });

  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { line: 3, rule: 'numbered' },
  ]);
});
