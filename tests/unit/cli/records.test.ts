import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { BIN, read, snapshot, sources, tempFolder, termpress } from '../../support/projects.ts';

const SOUND = {
  concepts: { A: { properties: ['size'] } },
  properties: { size: { type: 'integer' } },
};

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
    const convert = (...args) =>
      termpress(['convert', ...args, '--concept', 'A', '--to', 'jsonl'], { cwd });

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

    expect([status, stdout.includes('\u001b'), stdout.endsWith('1 record, 1 invalid\n')]).toEqual([
      1,
      false,
      true,
    ]);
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
