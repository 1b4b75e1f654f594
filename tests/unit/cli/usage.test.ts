import { describe, expect, it } from 'vitest';
import { sources, tempFolder, termpress } from '../../support/projects.ts';

const SOUND = {
  concepts: { A: { properties: ['size'] } },
  properties: { size: { type: 'integer' } },
};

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
