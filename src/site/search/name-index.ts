// The index of names, which search asks before the full text.
import type { Code } from '../../model/model.ts';
import { textIn } from '../../model/text.ts';
import { codeAnchor } from '../../model/urls.ts';
import { getOrCreate } from '../../source/collections.ts';
import { namesFile, searchName } from '../scripts/search-keys.ts';
import type { NamedCode, NameIndex } from '../scripts/search-names.ts';
import type { View } from '../view.ts';
import { SHORT_LIST, wordedNames, type Described } from './describe.ts';

const distinctNames = (names: string[]): string[] =>
  [...new Set(names.map(searchName))].filter(Boolean);

/** They are the same in the index of every language. */
const namesOfCodes = new WeakMap<Code, string[]>();

const namesOf = (code: Code): string[] =>
  getOrCreate(namesOfCodes, code, () =>
    distinctNames([code.code, ...wordedNames(code), ...(code.source.other_standard_codes ?? [])]),
  );

/** `pages` are those of the view's language. Gives each file's text by its name. */
export function nameIndexFiles(pages: Described[], { t, language }: View): [string, string][] {
  const namedCode = (code: Code): NamedCode => [
    codeAnchor(code),
    textIn(code.label, language),
    code.code,
    ...namesOf(code),
  ];

  function file(part: 'names' | 'long-lists', listed: Described[]): [string, string] {
    const index: NameIndex = {
      codeKind: t('code.code'),
      pages: listed.map(({ url, meta, names, codes, isConcept }) => ({
        url,
        meta,
        isConcept,
        names: distinctNames(names),
        codes:
          part === 'long-lists' || codes.length <= SHORT_LIST ? codes.map(namedCode) : undefined,
      })),
    };
    return [namesFile(language, part), JSON.stringify(index)];
  }

  const sorted = pages.toSorted((a, b) => b.prominence - a.prominence);
  return [
    file('names', sorted),
    file(
      'long-lists',
      sorted.filter(({ codes }) => codes.length > SHORT_LIST),
    ),
  ];
}
