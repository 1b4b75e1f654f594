// The forms in which names are indexed and looked up.
import { unaccented } from '../../source/folding.ts';

/** The words of a label or an id: `birthDate` and `birth_date` have the same. */
export const searchWords = (text: string): string[] =>
  unaccented(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

export const searchKey = (text: string): string => searchWords(text).join('');
