import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  check,
  dataFromPath,
  diff,
  importData,
  init,
  loadModel,
  release,
} from '../../../../src/index.ts';
import { convert, validate } from '../../../support/data.ts';
import { graphOf, objectsOf, rdfJudge } from '../../../support/judges.ts';
import { EX, linkmlModel, schemaFile, schemaWith, ZOO } from '../../../support/linkml.ts';
import {
  allFiles,
  commitAll,
  errorsOf,
  filesOf,
  SETTINGS,
  tempFolder,
  termpress,
  write,
} from '../../../support/projects.ts';

const model = linkmlModel(ZOO);
const zoo = {
  animals: [
    { id: 'ex:cat1', kind: 'ex:BigCat', full_name: 'Leo', diet: 'meat', keeper: 'ex:k1', pen: 7 },
  ],
  keepers: { 'ex:k1': { badge: 'ex:k1', phone: '007' } },
  pens: { 7: { number: 7, area: 2.5 } },
};
const tightened = () =>
  structuredClone({
    ...ZOO,
    slots: { ...ZOO.slots, 'full name': { ...ZOO.slots['full name'], required: true } },
  });

describe('records', () => {
  it('are of the tree root unless they say otherwise, and become linked data', async () => {
    const given = { ...zoo, keepers: { 'ex:k1': { phone: '007' } }, pens: { 7: 2.5 } };
    const graph = graphOf(
      (await convert(model, 'a.json', JSON.stringify(given), { to: 'ttl' })).bytes.toString(),
    );

    expect(
      [
        [`${EX}cat1`, `${EX}diet`],
        [`${EX}cat1`, `${EX}keeper`],
        [`${EX}k1`, `${EX}phone`],
        [null, `${EX}number`],
      ].map((pattern) => objectsOf(graph, ...pattern)),
    ).toEqual([[`${EX}Meat`], [`${EX}k1`], ['007'], ['7']]);
    expect(
      objectsOf(graph, `${EX}cat1`, 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'),
    ).toEqual([`${EX}BigCat`]);
  });

  it('keep to the shapes', async () => {
    const files = filesOf(model);
    const judge = rdfJudge(files.json('ctx/draft.jsonld'), files.text('v/draft/zoo.shacl.ttl'));
    const results = await Promise.all(
      [zoo, { pens: { 7: { area: 'big' } } }].map((record) => judge(record, 'Zoo', '@type')),
    );

    expect(results.map(({ length }) => length > 0)).toEqual([false, true]);
  });

  it('may refer to a record in a dictionary, and must agree with its key', async () => {
    const codesFor = async (record) =>
      (await validate(model, 'a.json', JSON.stringify(record), { complete: true })).diagnostics.map(
        ({ code, path }) => `${code} ${path}`,
      );

    expect(await codesFor(zoo)).toEqual([]);
    expect(await codesFor({ ...zoo, pens: { 8: 1 } })).toEqual([
      'dangling-reference /animals/0/pen',
    ]);
    expect(await codesFor({ pens: { 8: { number: 7, area: 1 } } })).toEqual([
      'invalid-value /pens/8/number',
    ]);
  });

  it.each(['csv', 'xlsx'])('pass through %s', async (to) => {
    const table = await convert(model, 'a.json', JSON.stringify(zoo), { to });
    expect((await convert(model, `a.${to}`, table.bytes, { concept: 'Zoo' })).output).toMatchObject(
      [zoo],
    );
  });

  it('are named by a column for the designator, and fill a dictionary from columns', async () => {
    expect((await convert(model, 'a.csv', 'id,kind,span\nex:b,ex:Bird,2\n')).output).toEqual([
      { id: 'ex:b', kind: 'ex:Bird', span: 2 },
    ]);
    expect(
      (await convert(model, 'a.csv', 'pens.number,pens.area\n7,2.5\n', { concept: 'Zoo' })).output,
    ).toEqual([{ pens: zoo.pens }]);
  });
});

it('check prints a path that leads to the line', () => {
  const file = schemaFile({ classes: { A: { is_a: 'B' } } });
  const { status, stdout } = termpress(['check', 'zoo.yaml'], { cwd: dirname(file) });
  expect([status, stdout.split(' ')[0]]).toEqual([1, 'zoo.yaml:11:11:']);
});

it('diff compares two files, and a file with its imports at a commit', () => {
  const file = schemaFile(
    { imports: ['parts/all'] },
    { 'parts/all.yaml': { ...schemaWith(ZOO), id: `${EX}all` } },
  );

  commitAll(dirname(file));
  write(dirname(file), { 'parts/all.yaml': { ...schemaWith(tightened()), id: `${EX}all` } });

  const change = { id: 'now-required:Animal:full_name', file: 'parts/all.yaml' };
  expect(diff('HEAD', undefined, { project: file }).changes).toMatchObject([change]);
  expect(diff('HEAD', undefined, { project: dirname(file) }).changes).toMatchObject([change]);
  expect(diff(schemaFile(ZOO), schemaFile(tightened())).bump).toBe('major');
});

it('init beside a schema adds only settings and workflows, after which it can be released', async () => {
  const folder = tempFolder({ 'src/zoo/schema/zoo.yaml': schemaWith(ZOO) });
  await expect(release('1.0.0', { project: folder })).rejects.toThrow(/needs a project/);

  expect(init(folder).written.sort()).toEqual([
    '.github/pull_request_template.md',
    '.github/workflows/pages.yml',
    '.github/workflows/review.yml',
    '.gitignore',
    'package.json',
    'termpress.yaml',
  ]);
  expect((await release('1.0.0', { project: folder })).outcome.artifacts).toBeGreaterThan(10);
  write(folder, { 'src/zoo/schema/zoo.yaml': schemaWith(tightened()) });
  expect((await release('1.1.0', { project: folder })).outcome).toHaveProperty('refused');
});

it('a folder with several schemas is refused, and names them', () =>
  expect(() =>
    loadModel(tempFolder({ 'a.yaml': schemaWith(ZOO), 'b.yaml': schemaWith(ZOO) })),
  ).toThrow(/a\.yaml, b\.yaml/));

it('import writes native YAML that means the same, and changes nothing the second time', async () => {
  const file = schemaFile(ZOO);
  const project = tempFolder({
    'termpress.yaml': {
      ...SETTINGS,
      id: 'zoo',
      name: 'zoo',
      base_uri: EX,
      license: undefined,
      version: undefined,
    },
  });
  const run = async () => importData(await dataFromPath(file), { project });

  expect((await run()).format).toBe('LinkML');
  expect([errorsOf(await check(project)), diff(file, project).changes]).toEqual([[], []]);
  expect(allFiles(join(project, 'concepts'))).toContain('BigCat.yaml');
  expect(new Set((await run()).files.map(({ action }) => action))).toEqual(new Set(['keep']));
});
