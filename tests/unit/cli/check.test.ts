import { describe, expect, it } from 'vitest';
import { sources, tempFolder, termpress } from '../../support/projects.ts';

const SOUND = {
  concepts: { A: { properties: ['size'] } },
  properties: { size: { type: 'integer' } },
};

describe('check', () => {
  const cwd = tempFolder(
    sources({ ...SOUND, 'concepts/b, c.yaml': 'id: B\nproperties: [sise]\n' }),
  );

  it('prints the place, the source line and a hint, in each format', () => {
    expect(termpress(['check'], { cwd })).toMatchObject({
      status: 1,
      stderr: '',
      stdout:
        'concepts/b, c.yaml:2:14: error there is no property sise [dangling-reference]\n  2 | properties: [sise]\n    |              ^\n  hint: did you mean size?\n1 error, 0 warnings\n',
    });
    expect(
      JSON.parse(termpress(['check', cwd, '--format', 'json']).stdout).diagnostics,
    ).toMatchObject([{ severity: 'error', file: 'concepts/b, c.yaml', line: 2, column: 14 }]);
    expect(termpress(['check', '--format', 'github'], { cwd }).stdout).toBe(
      '::error file=concepts/b%2C c.yaml,line=2,col=14,title=dangling-reference::there is no property sise%0Adid you mean size?\n',
    );
  });

  it('fails on a warning only when strict', () => {
    const project = tempFolder(sources({ properties: { unused: {} } }));
    expect([
      termpress(['check', project]).status,
      termpress(['check', project, '--strict']).status,
    ]).toEqual([0, 1]);
  });

  it('finds a guide that names a term which does not exist, but not in its code samples', () => {
    const project = tempFolder(
      sources({
        ...SOUND,
        'content/en/a.mdx': '# Title\n\n`<Term id="Sample" />`\n\nSee <Term id="sise" />.\n',
      }),
    );

    expect(
      JSON.parse(termpress(['check', project, '--format', 'json']).stdout).diagnostics,
    ).toMatchObject([{ file: 'content/en/a.mdx', line: 5, column: 5, hint: 'did you mean size?' }]);
  });
});

it.each([
  'init',
  'check',
  'build',
  'dev',
  'preview',
  'validate',
  'convert',
  'diff',
  'release',
  'import',
])('%s --help has an example', (command) => {
  expect(termpress([command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Example:\n  termpress ${command} `),
  });
});
