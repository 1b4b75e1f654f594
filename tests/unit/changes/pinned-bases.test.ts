import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { dataFromPath, diff, importData } from '../../../src/index.ts';
import { loadModel, loadProject } from '../../../src/model/project.ts';
import { build } from '../../../src/pipeline/build.ts';
import { release } from '../../../src/pipeline/release.ts';
import { core, CORE, national, projects } from '../../support/extending.ts';
import {
  commitAll,
  errorsOf,
  read,
  readJson,
  replaceIn,
  ROOT,
  snapshot,
  sources,
  termpress,
  write,
} from '../../support/projects.ts';

/**
 * A core released as 0.1.0 and, with a tighter age and a change that nobody here uses, as 1.0.0.
 */
async function pinned(extension = { version: '0.1.0' }) {
  const folders = projects({ core: core(), own: national(extension) });
  await release('0.1.0', { project: folders.core });
  const next = core();
  next.properties.age.minimum = 18;
  next.vocabularies.crop = ['rice'];
  write(folders.core, sources(next));
  const { changes } = diff('0.1.0', folders.core, { project: folders.core });
  write(folders.core, {
    'breaking-changes.yaml': changes.map(({ id }) => ({ change: id, reason: 'Adults.' })),
  });
  expect((await release('1.0.0', { project: folders.core })).outcome).toHaveProperty('folder');
  return folders;
}

const minimumAge = (folder) => loadModel(folder).properties.get('age').constraints[0].limit;
const movePin = (own) =>
  replaceIn(own, 'termpress.yaml', /(from: .*\n +version:) 0.1.0/, '$1 1.0.0');

describe('a pinned base', () => {
  it('is the release, from its folder or from its source.json, under one hash', async () => {
    const { root, own, core: base } = await pinned();
    const fromFolder = loadModel(own);
    await build(base, { out: join(root, 'site'), site: false });
    const { sha256 } = readJson(root, 'site/v/0.1.0/source.json');
    write(
      own,
      sources(national({ from: '../site/v/0.1.0/source.json', version: '0.1.0', sha256 })),
    );

    expect(minimumAge(own)).toBe(0);
    expect(fromFolder.settings.bases).toMatchObject([{ version: '0.1.0', sha256 }]);
    expect({ ...loadModel(own).source, settings: [] }).toEqual({
      ...fromFolder.source,
      settings: [],
    });

    const text = read(root, 'site/v/0.1.0/source.json');
    write(root, {
      'site/v/0.1.0/source.json': `\uFEFF${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}`,
    });
    expect(minimumAge(own)).toBe(0);

    write(root, { 'site/v/0.1.0/source.json': text.replace('Personne', 'Autre') });
    expect(errorsOf(loadProject(own))).toMatchObject([{ code: 'altered-base' }]);
  });

  it('is refused if it was altered, is not there, or has another hash', async () => {
    const { own, core: base } = await pinned();
    const errorsWith = (extension) => {
      write(own, sources(national(extension)));
      return errorsOf(loadProject(own)).map(({ code }) => code);
    };

    expect(errorsWith({ version: '0.3.0' })).toEqual(['missing-base']);
    expect(errorsWith({ version: '0.1.0', sha256: 'a'.repeat(64) })).toEqual(['altered-base']);
    replaceIn(base, 'releases/0.1.0/model.json', 'Personne', 'Autre');
    expect(errorsWith({ version: '0.1.0' })).toEqual(['altered-base']);
  });

  it('warns where there is no release to verify', () => {
    const { own } = projects({ core: core(), own: national({ version: '0.1.0' }) });

    expect(loadProject(own).diagnostics.map(({ code }) => code)).toContain('unverified-base');
  });

  it('is recorded by a release, which then compares without it', async () => {
    const { own, core: base } = await pinned();
    await release('0.1.0', { project: own });
    movePin(own);
    const { changes } = diff('0.1.0', own, { project: own });
    write(own, {
      'breaking-changes.yaml': changes.map(({ id }) => ({ change: id, reason: 'Core.' })),
    });
    await release('1.0.0', { project: own });
    rmSync(base, { recursive: true });

    expect(diff('0.1.0', '1.0.0', { project: own }).changes[0].id).toBe(
      'constraint-tightened:age:minimum=18',
    );
    expect(readJson(own, 'releases/0.1.0/model.json').bases).toMatchObject([
      { name: 'Core', version: '0.1.0', sha256: expect.any(String) },
    ]);
  });

  it.each(['root', 'own'])(
    'moves, and diff reports only what reaches this project (git in %s)',
    async (repository) => {
      const folders = await pinned();
      commitAll(folders[repository]);
      movePin(folders.own);
      const { changes, warnings = [] } = diff('HEAD', folders.own, { project: folders.own });

      expect(warnings).toEqual([]);
      expect(changes.map(({ impact, term }) => [impact, term])).toEqual([
        ['breaking', 'age'],
        ['editorial', expect.any(String)],
      ]);
    },
  );
});

it.each([
  ['root', 1, []],
  ['own', 0, ['not-compared']],
])(
  'an unpinned base is read at the ref, or diff says that it cannot be (git in %s)',
  (repository, count, codes) => {
    const folders = projects({ core: core(), own: national() });
    commitAll(folders[repository]);
    replaceIn(folders.core, 'concepts/properties/age.yaml', 'minimum: 0', 'minimum: 5');
    const { changes, warnings = [] } = diff('HEAD', folders.own, { project: folders.own });

    expect(changes).toHaveLength(count);
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  },
);

it("neither runs a base's code nor publishes its other files", async () => {
  const { root, own } = projects({
    core: { ...core(), 'content/fr/a.mdx': '{process.exit(9)}', 'public/secret.txt': 'hunter2' },
    own: national(),
  });
  const out = join(root, 'out');

  expect(errorsOf(await build(own, { out, site: false }))).toEqual([]);
  expect(
    Object.keys(snapshot(out)).filter((path) =>
      /hunter2|\.\.\/core/.test(readFileSync(join(out, path), 'latin1')),
    ),
  ).toEqual([]);

  for (const from of ['../core/public/secret.txt', '../core/public', 'https://core.example.org/']) {
    write(own, sources(national({ from })));
    const errors = errorsOf(loadProject(own));
    expect(errors).toMatchObject([{ code: 'missing-base' }]);
    expect(JSON.stringify(errors)).not.toContain('hunter2');
  }
});

it("an import leaves a base's terms alone", async () => {
  const { root, own } = projects({ core: core(), own: national() });
  write(root, { 'sex.csv': 'code,label\nother,Other\n' });
  const before = snapshot(root);
  const { diagnostics } = await importData(await dataFromPath(join(root, 'sex.csv')), {
    project: own,
    id: 'sex',
  });

  expect(diagnostics).toMatchObject([{ code: 'import-conflict', file: '../core/vocab/sex.yaml' }]);
  expect(snapshot(root)).toEqual(before);
});

it('init --extends pins the newest release, and the project checks clean', async () => {
  const { root } = await pinned();

  expect(termpress(['init', 'kenya', '--extends', 'core'], { cwd: root })).toMatchObject({
    status: 0,
  });
  expect(parse(read(root, 'kenya/termpress.yaml')).extends).toEqual([
    { from: '../core', version: '1.0.0', sha256: expect.any(String) },
  ]);
  const { diagnostics, model } = loadProject(join(root, 'kenya'));
  expect(diagnostics).toEqual([]);
  expect([...model.profiles.get('national').concepts.keys()][0].iri).toContain(CORE);

  expect(termpress(['init', 'other', '--extends', 'nowhere'], { cwd: root })).toMatchObject({
    status: 2,
  });
  expect(existsSync(join(root, 'other'))).toBe(false);
});

it.each(['format-1', 'source-1/source.json'])(
  'what was stored opens as a base, under the same hash: %s',
  (path) => {
    const sha256 = readJson(ROOT, 'tests/fixtures/source-1/source.json').sha256;
    const { own } = projects({
      own: {
        settings: {
          extends: [{ from: join(ROOT, 'tests/fixtures', path), version: '0.1.0', sha256 }],
        },
        concepts: { HomeVisit: { supertypes: ['Visit'] } },
      },
    });

    expect(
      loadModel(own)
        .concepts.get('HomeVisit')
        .fields.map(({ name }) => name),
    ).toContain('visit_date');
  },
);
