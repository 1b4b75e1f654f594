import { describe, expect, it } from 'vitest';
import { compile, errorsOf } from '../../support/projects.ts';

describe('a faulty file', () => {
  it.each([
    ['a duplicate key', 'id: v\nvalues: [{code: a}]\nid: w\n', 'duplicate-key', 3, 1],
    ['a tab', 'id: v\nvalues:\n\t- code: a\n', 'syntax', 3, 1],
    ['bad indentation', 'id: v\nvalues:\n  - code: a\n   label: A\n', 'syntax', 4, 1],
    ['an empty file', '# nothing\n', 'empty-file', 1, 1],
    ['an empty vocabulary', 'id: v\nvalues: []\n', 'wrong-value', 2, 1],
    ['a second document', 'id: v\nvalues: [{code: a}]\n---\nid: w\n', 'syntax', 4, 1],
    ['an unknown key', 'id: v\nlable: V\nvalues: [{code: a}]\n', 'unknown-key', 2, 1],
    [
      'a key from the prototype',
      'id: v\n__proto__: {a: b}\nvalues: [{code: a}]\n',
      'unknown-key',
      2,
      1,
    ],
    ['a missing id', 'values: [{code: a}]\n', 'missing-key', 1, 1],
    ['a wrong choice', 'id: v\nmaturity: normativ\nvalues: [{code: a}]\n', 'wrong-value', 2, 11],
    ['a list for a file', '- a\n', 'wrong-value', 1, 1],
    ['an unknown alias', 'id: v\nlabel: *star\n', 'syntax', 2, 8],
    ['Windows-1252', Buffer.from('id: v\nlabel: Café\n', 'latin1'), 'encoding', 2, 11],
  ])('%s', (_name, text, code, line, column) => {
    expect(errorsOf(compile({ 'vocab/v.yaml': text }))).toMatchObject([
      { code, line, column, file: 'vocab/v.yaml' },
    ]);
  });

  it('has all its problems reported at once, each at its own line, and causes no others', () => {
    const errors = errorsOf(
      compile({
        properties: { given_name: { vocabulary: 'broken' } },
        'vocab/broken.yaml': 'id: broken\nvalues: [',
        'vocab/v.yaml': 'id: v\nvalues:\n  - label: No code\n  - code: a\n  - code: a\n',
        'concepts/a.yaml': 'id: A\nlable: A\nproperties:\n  - givn_name\n',
      }),
    );

    expect(errors.map(({ file, line, code }) => `${file}:${line} ${code}`).sort()).toEqual([
      'concepts/a.yaml:2 unknown-key',
      'concepts/a.yaml:4 dangling-reference',
      'vocab/broken.yaml:2 syntax',
      'vocab/v.yaml:3 missing-key',
      'vocab/v.yaml:5 duplicate-code',
    ]);
    expect(errors).toContainEqual(
      expect.objectContaining({
        column: 5,
        source: '  - givn_name',
        hint: 'did you mean given_name?',
      }),
    );
  });
});
