import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { ownOrigin } from '../../../src/pipeline/own-origin.ts';
import { commitAll, git, read, ROOT, tempFolder } from '../../support/projects.ts';

it.each([
  ['git+https://me:token@git.example.org/t.git#abc', 'git+https://git.example.org/t.git#abc'],
  ['file:vendor/t.tgz', 'file:../vendor/t.tgz'],
  [undefined, undefined],
])('an installed copy came from %s', (resolved, origin) => {
  const folder = tempFolder({
    'node_modules/.package-lock.json': JSON.stringify({
      packages: { 'node_modules/termpress': { resolved } },
    }),
  });

  expect(ownOrigin(join(folder, 'node_modules/termpress'), join(folder, 'x'))).toBe(origin);
});

it.each([
  ['https://token@git.example.org/t.git', 'git+https://git.example.org/t.git'],
  ['git@git.example.org:us/t.git', 'git+ssh://git@git.example.org/us/t.git'],
  ['/a/folder', undefined],
])('a clone of %s', (remote, url) => {
  const folder = tempFolder({ 'a.txt': 'a' });
  commitAll(folder);
  git(folder, 'remote', 'add', 'origin', remote);

  expect(ownOrigin(folder, 'x')).toBe(url && `${url}#${git(folder, 'rev-parse', 'HEAD').trim()}`);
});

it.each(['review', 'pages'])(
  'the %s workflow stops before it would install Termpress by name',
  (name) => {
    const [{ steps }] = Object.values(
      parse(read(ROOT, `starter/_github/workflows/${name}.yml`)).jobs,
    );
    const { run } = steps.find((step) => step.run);
    const inFolder = (cwd) => spawnSync('bash', ['-e', '-c', run], { cwd, encoding: 'utf8' });
    const needing = (termpress) =>
      inFolder(
        tempFolder({
          'package.json': JSON.stringify({
            scripts: { termpress: 'termpress' },
            devDependencies: { termpress },
          }),
        }),
      );

    expect(
      [undefined, '^0.1.0', 'git+https://git.example.org/t.git', 'file:t.tgz'].map(
        (from) => needing(from).status,
      ),
    ).toEqual([1, 1, 0, 0]);
    expect(needing(undefined).stdout).toContain('npm install --save-dev');
    expect(inFolder(ROOT).status).toBe(0);
  },
);
