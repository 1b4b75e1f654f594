// The forms in which names are indexed and looked up.
import { wordsIn } from '../../source/folding.ts';

export const searchName = (text: string): string => wordsIn(text).join(' ');

/**
 * The file with a language's names. The codes of long lists have their own, which is seldom needed.
 */
export const namesFile = (language: string, part: 'names' | 'long-lists'): string =>
  `${part}.${language}.json`;
