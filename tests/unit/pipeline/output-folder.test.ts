import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { build } from '../../../src/index.ts';
import {
  built,
  bundledCopy,
  ROOT,
  snapshot,
  sources,
  startTermpress,
  tempFolder,
  termpress,
  write,
} from '../../support/projects.ts';

const small = (id = 'A') =>
  tempFolder(
    sources({ concepts: { [id]: { properties: ['day'] } }, properties: { day: { type: 'date' } } }),
  );
const into = (project, out) => build(project, { out, site: false });
const whenWorking = (folder) =>
  vi.waitFor(() => expect(readdirSync(folder).join()).toContain('.termpress-'), {
    timeout: 120_000,
    interval: 2,
  });

it('stale files go, and nothing is left beside the output or in the project', async () => {
  const [project, parent] = [small('B'), tempFolder()];
  const [out, before] = [join(parent, 'out'), snapshot(project)];
  await into(small(), out);
  write(out, { '.git/HEAD': 'kept' });
  await into(project, out);
  expect(['A.ttl', 'B.ttl', '.git/HEAD'].map((path) => existsSync(join(out, path)))).toEqual([
    false,
    true,
    true,
  ]);
  expect([readdirSync(parent), snapshot(project)]).toEqual([['out'], before]);
});

it("someone else's folder, and the project's own, are refused", async () => {
  const [project, theirs] = [small(), tempFolder({ 'thesis.txt': 'years of work' })];
  await expect(into(project, theirs)).rejects.toThrow(/Termpress did not write it/);
  expect(readdirSync(theirs)).toEqual(['thesis.txt']);
  for (const out of [
    project,
    join(project, '..'),
    join(project, 'concepts/out'),
    join(project, 'termpress.yaml'),
  ]) {
    await expect(into(project, out)).rejects.toMatchObject({ name: 'Refusal' });
  }
});

it('the output may be behind a link, or the current folder', async () => {
  const [target, parent] = [tempFolder(), tempFolder()];
  symlinkSync(target, join(parent, 'link'));
  await into(small(), join(parent, 'link'));
  expect(termpress(['build', small('B'), '--no-site', '--out', '.'], { cwd: target }).status).toBe(
    0,
  );
  expect(['A.ttl', 'B.ttl'].map((path) => existsSync(join(parent, 'link', path)))).toEqual([
    false,
    true,
  ]);
});

it.runIf(existsSync('/dev/shm'))(
  'a whole site may go to another device, with its public files',
  () => {
    const [project, out] = [small(), join(tempFolder({}, '/dev/shm'), 'out')];
    write(project, { 'public/.well-known/a.txt': 'a' });
    expect(termpress(['build', project, '--out', out]).status).toBe(0);
    expect(Object.keys(snapshot(out))).toEqual(
      expect.arrayContaining(['A/index.html', 'pagefind/pagefind.js', '.well-known/a.txt']),
    );
  },
);

it('the same sources give the same bytes in any folder, zone and locale', async () => {
  const out = tempFolder();
  expect(
    termpress(['build', bundledCopy(), '--no-site', '--out', out], {
      env: { ...process.env, TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
    }).status,
  ).toBe(0);
  expect(snapshot(out)).toEqual(snapshot(await built(ROOT, '--no-site')));
});

describe('the earlier output stays whole', () => {
  async function earlier() {
    const parent = tempFolder();
    const out = join(parent, 'out');
    await into(small(), out);
    return { parent, out, before: snapshot(out) };
  }

  it.each([
    ['a source is faulty', { 'concepts/b.yaml': '[' }, /concepts\/b\.yaml:1/],
    [
      'a guide does not compile',
      { 'content/en/a.mdx': '# A\n\nText\n\n<b>open {\n' },
      /content\/en\/a\.mdx:\d+/,
    ],
    ['a public file clashes', { 'public/a.TTL': '' }, /a\.TTL and A\.ttl/],
  ])('when %s', async (_name, files, message) => {
    const { out, before } = await earlier();
    const project = small();
    write(project, files);
    expect(termpress(['build', project, '--out', out])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(snapshot(out)).toEqual(before);
  });

  it.each(['SIGKILL', 'SIGINT'])('after %s, and the next build clears up', async (signal) => {
    const { parent, out, before } = await earlier();
    const { child, ended } = startTermpress(['build', ROOT, '--no-site', '--out', out]);
    await vi.waitFor(
      () => expect(existsSync(join(parent, `.out.termpress-${child.pid}/new/ctx`))).toBe(true),
      {
        timeout: 120_000,
        interval: 2,
      },
    );
    child.kill(signal);
    expect((await ended).status).not.toBe(0);
    expect(snapshot(out)).toEqual(before);
    await into(small(), out);
    expect(readdirSync(parent)).toEqual(['out']);
  });

  it('after a kill between the two renames', async () => {
    const { parent, out, before } = await earlier();
    const work = join(parent, `.out.termpress-${termpress(['--version']).pid}`);
    mkdirSync(work);
    renameSync(out, join(work, 'old'));
    await expect(
      build(small('B'), { out, site: false, signal: AbortSignal.abort() }),
    ).rejects.toThrow();
    expect(snapshot(out)).toEqual(before);
  });

  it('when two builds run at once: the second is refused', async () => {
    const { parent, out, before } = await earlier();
    const first = startTermpress(['build', ROOT, '--no-site', '--out', out]);
    await whenWorking(parent);
    first.child.kill('SIGSTOP');
    const [second, meanwhile] = [
      termpress(['build', small('B'), '--no-site', '--out', out]),
      snapshot(out),
    ];

    first.child.kill('SIGCONT');
    expect([second.status, second.stderr, meanwhile]).toEqual([
      2,
      expect.stringContaining('another build'),
      before,
    ]);
    expect([(await first.ended).status, existsSync(join(out, 'Person.ttl'))]).toEqual([0, true]);
  });

  it('when the folder is not writable', async () => {
    const { parent, out, before } = await earlier();
    const project = small();
    for (const folder of [parent, project]) {
      chmodSync(folder, 0o755);
    }

    chmodSync(out, 0o555);
    // Root may write anywhere, so it becomes an ordinary user once the code is loaded.
    const script = `const { build } = await import('./src/pipeline/build.ts');
      if (process.getuid() === 0) process.setuid(65534);
      await build(process.argv[1], { out: process.argv[2], site: false }).catch((error) => console.log(error.message));`;
    const { stdout } = spawnSync(
      process.execPath,
      ['--input-type=module', '-e', script, project, out],
      {
        cwd: ROOT,
        encoding: 'utf8',
      },
    );

    chmodSync(out, 0o755);
    expect(stdout).toContain('is not writable');
    expect(snapshot(out)).toEqual(before);
  });
});
