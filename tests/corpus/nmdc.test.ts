import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { check, dataFromPath, loadModel, validateData } from '../../src/index.ts';
import { yamlRecords } from '../../src/records/read/yaml-records.ts';
import { getOrCreate } from '../../src/source/collections.ts';
import { crawl } from '../support/crawl.ts';
import { schemaJudge } from '../support/judges.ts';
import { built, filesOf, SHARED } from '../support/projects.ts';

const NMDC = join(SHARED, 'corpora/nmdc');
const SCHEMA = join(NMDC, 'schema/nmdc.yaml');
const model = loadModel(SCHEMA);

/** A file's class is its name up to the first hyphen. */
function filesIn(label) {
  return readdirSync(join(NMDC, label))
    .map((name) => ({ name, path: join(NMDC, label, name), concept: name.replace(/[-.].*/, '') }))
    .filter(({ concept }) => model.concepts.has(concept));
}

const isValid = async ({ path, concept }) =>
  (await validateData(await dataFromPath(path), model, { concept })).invalid === 0;

async function namesWhere(files, holds) {
  const verdicts = await Promise.all(files.map(holds));
  return files.filter((_file, index) => verdicts[index]).map(({ name }) => name);
}

it('check finds no error, and nothing that it cannot check', async () => {
  const { diagnostics } = await check(SCHEMA);
  expect(
    diagnostics.filter(({ severity, code }) => severity === 'error' || code === 'not-supported'),
  ).toEqual([]);
});

describe("the maintainers' files", () => {
  const [valid, invalid] = [filesIn('valid'), filesIn('invalid')];

  it('are all there', () => expect([valid.length, invalid.length]).toEqual([162, 155]));

  it('are accepted where they are valid', async () =>
    expect(await namesWhere(valid, async (file) => !(await isValid(file)))).toEqual([]));

  // These two have a timestamp without quotes where text is wanted. In JSON that is text too.
  it('are rejected where they are invalid, but for two', async () =>
    expect(await namesWhere(invalid, isValid)).toEqual([
      'Database-plannedprocess-non-string-end_datet.yaml',
      'NomAnalysis-non-string-ended_at_time.yaml',
    ]));

  it('get the same verdicts from the JSON Schemas', async () => {
    const files = filesOf(model);
    const judges = new Map();
    const fitsSchema = async ({ path, concept }) => {
      const judge = getOrCreate(judges, concept, () =>
        schemaJudge(files.json(`schemas/${concept}.schema.json`)),
      );
      const [entries] = (await yamlRecords(await dataFromPath(path), model)).batches;
      return entries.every(({ record }) => judge(record));
    };

    expect(
      await namesWhere(
        [...valid, ...invalid],
        async (file) => (await fitsSchema(file)) !== (await isValid(file)),
      ),
    ).toEqual([]);
  });
});

it('builds with its site, in which no link is dead', async () => {
  const { dead, reached } = crawl(await built(SCHEMA), 'https://w3id.org/nmdc/');
  expect([dead, reached.has('Biosample/index.html')]).toEqual([[], true]);
});
