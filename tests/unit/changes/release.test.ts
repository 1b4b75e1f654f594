import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { check, release } from '../../../src/index.ts';
import { schemaJudge } from '../../support/judges.ts';
import {
  allFiles,
  built,
  bundledCopy,
  commitAll,
  errorsOf,
  git,
  read,
  readJson,
  replaceIn,
  snapshot,
  sources,
  startTermpress,
  tempFolder,
  termpress,
  write,
} from '../../support/projects.ts';

it('init, commit, release, edit, diff, release, build', async () => {
  const repository = tempFolder();
  const cwd = join(repository, 'my terms');
  const run = (...args) => termpress(args, { cwd });
  termpress(['init', cwd]);
  replaceIn(cwd, 'concepts/visit.yaml', 'label:', 'maturity: candidate\nlabel:');
  commitAll(repository);
  expect(run('release', '0.1.0').status).toBe(0);
  commitAll(repository);
  const first = snapshot(join(cwd, 'releases/0.1.0/files'));

  write(cwd, { 'concepts/properties/fee.yaml': 'id: fee\ntype: decimal\n' });
  replaceIn(cwd, 'concepts/visit.yaml', '[visit_date,', '[fee, visit_date,');
  replaceIn(cwd, 'concepts/properties/visit_date.yaml', 'type:', 'deprecated: true\ntype:');
  expect(JSON.parse(run('diff', 'main', '--format', 'json').stdout).bump).toBe('minor');
  expect(run('release', '0.1.0')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already exists'),
  });
  expect(run('release', '0.1.1').status).toBe(0);
  expect(read(cwd, 'termpress.yaml')).toMatch(/# Every IRI[^]*version: 0.1.1/);
  commitAll(repository);

  rmSync(join(cwd, 'concepts/properties/fee.yaml'));
  replaceIn(cwd, 'concepts/visit.yaml', 'fee, ', '');
  const status = git(repository, 'status', '--porcelain');
  expect(run('diff', 'HEAD', '--format', 'markdown')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('- change: "removed:fee"'),
  });
  expect(
    termpress(['diff', 'HEAD', '--project', 'my terms', '--format', 'github'], { cwd: repository })
      .stdout,
  ).toMatch(/^::error file=my terms\/concepts\/properties\/fee.yaml,line=1/);
  expect([run('diff', 'HEAD~1', 'HEAD').status, git(repository, 'status', '--porcelain')]).toEqual([
    0,
    status,
  ]);
  write(cwd, {
    'breaking-changes.yaml': '- change: "removed:fee"\n  reason: Nobody charges one.\n',
  });
  expect(run('diff', 'HEAD').status).toBe(0);
  expect(run('release', '0.1.2')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('release 0.2.0 or higher'),
  });
  expect(run('release', '0.2.0').status).toBe(0);

  const out = await built(cwd);
  expect(snapshot(join(out, 'v/0.1.0'))).toEqual(first);
  for (const path of Object.keys(first)) {
    expect(read(out, 'v/0.1.0', path), path).not.toMatch(/example\.org\/(ctx|schemas|v\/draft)\//);
  }

  expect(
    schemaJudge(readJson(out, 'v/0.1.1/schemas/Visit.schema.json'))({ outcome: 'treated', fee: 1 }),
  ).toBe(true);
  const series = readJson(out, 'ctx/v0.1.jsonld')['@context'];
  expect(series).toMatchObject({
    ...readJson(out, 'v/0.1.0/context.jsonld')['@context'],
    fee: 'https://terms.example.org/fee',
  });
  expect([
    readJson(out, 'ctx/v0.1')['@context'],
    readJson(out, 'ctx/v0.2.jsonld')['@context'].fee,
  ]).toEqual([series, undefined]);
  expect(read(out, 'fee/index.html')).toContain('The last release that has it is 0.1.1');
  expect(read(out, 'visit_date/index.html')).toMatch(/Since 0\.1\.0[^]*Deprecated in 0\.1\.1/);
  for (const { path, sha256 } of readJson(out, 'manifest.json').artifacts.filter((entry) =>
    /^(v\/\d|ctx\/v)/.test(entry.path),
  )) {
    for (const text of [`href="/${path}"`, sha256]) {
      expect(read(out, 'versions/index.html')).toContain(text);
    }
  }
});

async function released(version = '1.0.0') {
  const project = tempFolder(
    sources({
      concepts: { A: {} },
      vocabularies: { v: [{ code: 'a', definition: 'Two\nlines' }] },
    }),
  );

  await release(version, { project });
  return project;
}

it('from 1.0, an addition needs a minor step and a break a major one', async () => {
  const project = await released();
  write(project, { 'concepts/b.yaml': 'id: B' });
  expect((await release('1.0.1', { project })).outcome).toMatchObject({
    hint: 'release 1.1.0 or higher',
  });
  rmSync(join(project, 'concepts/A.yaml'));
  for (const version of ['1.1.0', '0.9.0']) {
    expect((await release(version, { project })).outcome).toMatchObject({
      hint: 'release 2.0.0 or higher',
    });
  }
});

it.each([
  ['an edited file', (folder) => replaceIn(folder, 'files/context.jsonld', '1.1', '1.0')],
  ['a missing file', (folder) => rmSync(join(folder, 'files/t.ttl'))],
  ['an edited model', (folder) => replaceIn(folder, 'model.json', '"A"', '"B"')],
  ['a damaged record', (folder) => write(folder, { 'release.json': '{' })],
  ['a later format', (folder) => replaceIn(folder, 'release.json', '"format": 1', '"format": 2')],
  [
    'a path out of the release',
    (folder) => replaceIn(folder, 'release.json', 'v/1.0.0/', 'v/1.0.0/../'),
  ],
])('%s fails the build', async (_name, alter) => {
  const project = await released();
  alter(join(project, 'releases/1.0.0'));
  expect(errorsOf(await check(project))).toMatchObject([{ code: 'altered-release' }]);
});

it('converted line ends alter nothing', async () => {
  const project = await released();
  const before = snapshot(join(project, 'releases/1.0.0/files'));
  commitAll(project);
  const clone = tempFolder();
  git(clone, 'clone', '-q', '-c', 'core.autocrlf=true', project, '.');
  expect([
    read(clone, 'termpress.yaml').includes('\r\n'),
    snapshot(join(clone, 'releases/1.0.0/files')),
  ]).toEqual([true, before]);
  const folder = join(project, 'releases/1.0.0');
  for (const path of allFiles(folder)) {
    write(folder, {
      [path]: Buffer.from(
        readFileSync(join(folder, path), 'latin1').replace(/\r?\n/g, '\r\n'),
        'latin1',
      ),
    });
  }

  expect(snapshot(join(await built(project, '--no-site'), 'v/1.0.0'))).toEqual(before);
});

it('a release that is killed leaves none, and can be made again', async () => {
  const project = bundledCopy();
  const { child, ended } = startTermpress(['release', '0.1.0', '--project', project]);
  await vi.waitFor(
    () =>
      expect(existsSync(join(project, `releases/.0.1.0.termpress-${child.pid}/files`))).toBe(true),
    {
      timeout: 120_000,
      interval: 2,
    },
  );
  child.kill('SIGKILL');
  await ended;
  expect(existsSync(join(project, 'releases/0.1.0'))).toBe(false);
  await release('0.1.0', { project });
  expect(readdirSync(join(project, 'releases'))).toEqual(['0.1.0']);
});
