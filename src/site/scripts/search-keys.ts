// The forms in which names are indexed and looked up.
import { unaccented } from '../../source/folding.ts';

/** The words of a label or an id: `birthDate` and `birth_date` have the same. */
export const searchWords = (text: string): string[] =>
  unaccented(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

export const searchName = (text: string): string => searchWords(text).join(' ');

/**
 * The file with a language's names. The codes of long lists have their own, which is seldom needed.
 */
export const namesFile = (language: string, part: 'names' | 'long-lists'): string =>
  `${part}.${language}.json`;
