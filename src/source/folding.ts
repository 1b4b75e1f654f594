// Evens out text so that it can be compared. Every page loads this, so it imports nothing.

export const unaccented = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');

/** The words of a label or an id: `birthDate` and `birth_date` have the same. */
export const wordsIn = (text: string): string[] =>
  unaccented(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Text without case, accents, spacing or punctuation, for comparing what people typed. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');
