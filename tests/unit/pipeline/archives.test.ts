import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { codePages } from '../../../src/site/hosting.ts';
import { sha256 } from '../../../src/source/hash.ts';
import { releasedAs } from '../../support/changed-project.ts';
import {
  built,
  modelOf,
  read,
  readJson,
  snapshot,
  sources,
  startTermpress,
  tempFolder,
  termpress,
} from '../../support/projects.ts';

const description = {
  concepts: { A: { properties: [{ id: 'p', vocabulary: 'v' }] } },
  vocabularies: { v: ['a', 'b', 'c'], w: ['a'] },
};
const hashesIn = (...path) =>
  Object.fromEntries(
    Object.entries(unzipSync(readFileSync(join(...path)))).map(([name, bytes]) => [
      name,
      sha256(bytes),
    ]),
  );

it('the draft and each release have an archive with stable bytes, on the Downloads page', async () => {
  const project = await releasedAs({ '0.1.0': description });
  const out = await built(project);
  const listed = (test) =>
    Object.fromEntries(
      readJson(out, 'manifest.json')
        .artifacts.filter(({ path }) => test(path))
        .map((entry) => [entry.path, entry.sha256]),
    );

  expect(hashesIn(out, 'v/draft/t.zip')).toEqual(
    listed((path) => !/^v\/0|^ctx\/v|\.(xlsx|zip)$/.test(path)),
  );
  expect(hashesIn(out, 'downloads/t-0.1.0.zip')).toEqual(
    listed((path) => path.startsWith('v/0.1.0/')),
  );
  expect(read(out, 'downloads/index.html')).toMatch(
    /href="\/v\/draft\/t\.zip"[^]*href="\/downloads\/t-0\.1\.0\.zip"/,
  );

  const again = join(tempFolder(), 'out');
  termpress(['build', project, '--out', again, '--no-site'], {
    env: { ...process.env, TZ: 'Pacific/Auckland' },
  });
  expect(snapshot(again)).toMatchObject(listed((path) => path.endsWith('.zip')));
});

it('the pages of a long code list can be left out', () => {
  const pagesWith = (settings) =>
    [...codePages(modelOf({ ...description, settings }))].map(([path]) => path);

  expect([pagesWith({}).length, pagesWith({ code_pages_up_to: 2 })]).toEqual([
    4,
    ['vocab/w/a/index.html'],
  ]);
});

it("a build warns near a host's limit on files", async () => {
  const codes = Array.from({ length: 18_000 }, (_, index) => `c${index}`);
  const project = tempFolder(sources({ ...description, vocabularies: { v: codes } }));
  const { stderr } = await startTermpress(['build', project, '--out', join(project, 'out')]).ended;
  expect(stderr).toContain('[many-files]');
});
