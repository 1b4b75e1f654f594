// Evens out text so that it can be compared. Every page loads this, so it imports nothing.

export const unaccented = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');

/** Text without case, accents, spacing or punctuation, for comparing what people typed. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');
