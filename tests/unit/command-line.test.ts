import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { init } from '../../src/index.ts';
import { allFiles, BIN, read, ROOT, snapshot, sources, tempFolder, termpress } from '../support/projects.ts';

const SOUND = { concepts: { A: { properties: ['size'] } }, properties: { size: { type: 'integer' } } };

describe('check', () => {
  const cwd = tempFolder(sources({ ...SOUND, 'concepts/b, c.yaml': 'id: B\nproperties: [sise]\n' }));

  it('prints the place, the source line and a hint, in each format', () => {
    expect(termpress(['check'], { cwd })).toMatchObject({
      status: 1,
      stderr: '',
      stdout:
        'concepts/b, c.yaml:2:14: error there is no property sise [dangling-reference]\n  2 | properties: [sise]\n    |              ^\n  hint: did you mean size?\n1 error, 0 warnings\n',
    });
    expect(JSON.parse(termpress(['check', cwd, '--format', 'json']).stdout).diagnostics).toMatchObject([
      { severity: 'error', file: 'concepts/b, c.yaml', line: 2, column: 14 },
    ]);
    expect(termpress(['check', '--format', 'github'], { cwd }).stdout).toBe(
      '::error file=concepts/b%2C c.yaml,line=2,col=14,title=dangling-reference::there is no property sise%0Adid you mean size?\n',
    );
  });

  it('fails on a warning only when strict', () => {
    const project = tempFolder(sources({ properties: { unused: {} } }));
    expect([termpress(['check', project]).status, termpress(['check', project, '--strict']).status]).toEqual([0, 1]);
  });

  it('finds a guide that names a term which does not exist, but not in its code samples', () => {
    const project = tempFolder(
      sources({ ...SOUND, 'content/en/a.mdx': '# Title\n\n`<Term id="Sample" />`\n\nSee <Term id="sise" />.\n' }),
    );
    expect(JSON.parse(termpress(['check', project, '--format', 'json']).stdout).diagnostics).toMatchObject([
      { file: 'content/en/a.mdx', line: 5, column: 5, hint: 'did you mean size?' },
    ]);
  });
});

describe('wrong usage and unreadable input exit with 2, and no stack trace', () => {
  const cwd = tempFolder(sources({ ...SOUND, 'a.json': '{}' }));
  it.each([
    [['nope']],
    [['check', '--format', 'xml']],
    [['check', 'missing']],
    [['check', 'concepts']],
    [['validate', 'missing.csv']],
    [['validate', 'a.json', '--concept', 'Z']],
    [['convert', 'a.json']],
    [['convert', 'a.json', '--to', 'json', '--out', 'a.json']],
    [['diff', 'nope']],
    [['release', 'one']],
    [['preview']],
    [['build', '--no-site', '--base-uri', 'x']],
  ])('%j', (args) => {
    const { status, stderr } = termpress(args, { cwd });
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/\w/) });
    expect(stderr).not.toMatch(/\n\s+at |fault in Termpress/);
  });
});

it.each(['init', 'check', 'build', 'dev', 'preview', 'validate', 'convert', 'diff', 'release', 'import'])(
  '%s --help has an example',
  (command) => {
    expect(termpress([command, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Example:\n  termpress ${command} `),
    });
  },
);

describe('validate and convert', () => {
  it('keep results and messages apart, and replace a file only with a complete one', () => {
    const cwd = tempFolder(
      sources({
        ...SOUND,
        'a.csv': 'size\n1\nx\n',
        'late.csv': `size\n${'1\n'.repeat(99_999)}"open\n`,
        'out.jsonl': 'earlier',
      }),
    );
    const convert = (...args) => termpress(['convert', ...args, '--concept', 'A', '--to', 'jsonl'], { cwd });
    expect(convert('a.csv')).toMatchObject({
      status: 1,
      stdout: '{"size":1}\n',
      stderr: expect.stringContaining('2 records read, 1 written, 1 rejected'),
    });
    const before = snapshot(cwd);
    expect(convert('late.csv', '--out', 'out.jsonl').status).toBe(2);
    expect(snapshot(cwd)).toEqual(before);
    convert('a.csv', '--out', 'out.jsonl', '--rejects', 'rejects.csv');
    expect([read(cwd, 'out.jsonl'), read(cwd, 'rejects.csv')]).toEqual([
      '{"size":1}\n',
      expect.stringContaining('row 3'),
    ]);
  });

  it('read standard input, and keep escape codes in data off the terminal', () => {
    const { status, stdout } = termpress(['validate', '-', '--concept', 'A'], {
      cwd: tempFolder(sources(SOUND)),
      input: 'size,\u001b[2J\n1,x\n',
    });
    expect([status, stdout.includes('\u001b'), stdout.endsWith('1 record, 1 invalid\n')]).toEqual([1, false, true]);
  });

  it('survive a closed pipe', () => {
    const cwd = tempFolder(sources({ ...SOUND, 'a.csv': `size\n${'1\n'.repeat(100_000)}` }));
    const script = 'set -o pipefail; "$0" "$1" convert a.csv --concept A --to jsonl | head -1';
    const { status, stdout, stderr } = spawnSync('bash', ['-c', script, process.execPath, BIN], {
      cwd,
      encoding: 'utf8',
    });
    expect([status, stdout, /EPIPE|Error/.test(stderr)]).toEqual([0, '{"size":1}\n', false]);
  });
});

describe('init', () => {
  it('writes a project that is strictly clean, and overwrites nothing', () => {
    const folder = tempFolder({ '.gitignore': 'mine' });
    expect(init(folder).kept).toEqual(['.gitignore']);
    expect(termpress(['check', folder, '--strict']).status).toBe(0);
    const before = snapshot(folder);
    expect(termpress(['init', folder]).status).toBe(2);
    expect([snapshot(folder), read(folder, '.gitignore')]).toEqual([before, 'mine']);
  });

  it('writes the editor files that this repository has too; `npm test -- -u` renews them', async () => {
    const folder = tempFolder();
    const paths = init(folder).written.filter((path) => /^\.(termpress|vscode)\//.test(path));
    expect(paths).toContain('.termpress/concept.schema.json');
    for (const path of paths) await expect(read(folder, path)).toMatchFileSnapshot(join(ROOT, path));
  });

  it("gives it this repository's workflows, which a fork cannot turn against it", () => {
    for (const path of allFiles(join(ROOT, 'starter/_github')))
      expect(read(ROOT, '.github', path)).toBe(read(ROOT, 'starter/_github', path));
    const { on, permissions, jobs } = parse(read(ROOT, '.github/workflows/review.yml'));
    expect({ on, permissions }).toEqual({ on: 'pull_request', permissions: { contents: 'read' } });
    expect(jobs.review.steps.filter(({ run }) => run?.includes('${{'))).toEqual([]);
  });
});
