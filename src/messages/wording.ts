import { distance } from 'fastest-levenshtein';

/** Text without case, accents, spacing or punctuation, for comparing what people typed. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');

export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.slice(0, 200).toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const found = distance(wanted, candidate.toLowerCase());
    if (found < bestDistance && found < Math.max(wanted.length, candidate.length))
      [best, bestDistance] = [candidate, found];
  }
  return best;
}

/** `typed` is whatever a user's file had there. */
export function didYouMean(typed: unknown, candidates: Iterable<string>): string | undefined {
  const found = typeof typed === 'string' ? nearest(typed, candidates) : undefined;
  return found === undefined ? undefined : `did you mean ${found}?`;
}

export function listed(items: readonly string[], most = 8): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;

/** An order that does not depend on the machine's locale. */
export const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
