import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { highlightedHtml } from '../../../src/site/highlight.ts';

const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('');
const colouredIn = (html) =>
  parseFragment(html)
    .childNodes.filter((node) => node.nodeName !== '#text')
    .map((node) => [node.attrs[0].value, textOf(node)]);

test('tells the keys of JSON from its values', () => {
  const code = '{ "name": "a: \\"b\\"", "age": 7, "alive": true }';

  expect(colouredIn(highlightedHtml({ code, lang: 'json' }))).toEqual([
    ['code-property', '"name"'],
    ['code-string', '"a: \\"b\\""'],
    ['code-property', '"age"'],
    ['code-number', '7'],
    ['code-property', '"alive"'],
    ['code-boolean', 'true'],
  ]);
});

test('takes no # in an IRI or a text of Turtle for a comment', () => {
  const code = '<https://a.example/#it> a :Visit;\n    :note "room #4".';

  expect(colouredIn(highlightedHtml({ code, lang: 'turtle' }))).toEqual([
    ['code-url', '<https://a.example/#it>'],
    ['code-keyword', 'a'],
    ['code-string', '"room #4"'],
  ]);
});

test.each(['json', 'turtle'])('a browser reads the very text of any %s', (lang) => {
  const pieces = ['"', '\\', ':', '#', '<b>', '&amp;', '\u00a0', '\n', '//', '7', 'a', ' ', '😀'];
  const codes = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 });

  fc.assert(
    fc.property(codes, (code) => textOf(parseFragment(highlightedHtml({ code, lang }))) === code),
    { seed: 1, numRuns: 500 },
  );
});
