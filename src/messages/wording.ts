// The pieces that many messages share: lists, and "did you mean".
import { distance } from 'fastest-levenshtein';
import { message, type Message, type Wording } from './message.ts';

/** The candidate that is fewest edits away, if one is near enough to be a typing mistake. */
function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.slice(0, 200).toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;

  for (const candidate of candidates) {
    const edits = distance(wanted, candidate.toLowerCase());
    const sharesSomething = edits < Math.max(wanted.length, candidate.length);
    if (edits < bestDistance && sharesSomething) {
      best = candidate;
      bestDistance = edits;
    }
  }

  return best;
}

/** `typed` is whatever a user's file had there. */
export function didYouMean(typed: unknown, candidates: Iterable<string>): Message | undefined {
  const name = typeof typed === 'string' ? nearest(typed, candidates) : undefined;
  return name === undefined ? undefined : message('hint.didYouMean', { name });
}

const sortedLetters = (text: string): string => [...text].sort().join('');

/**
 * The one candidate that a slip of the hand would turn into the text. Data has many short codes
 * and headings that are near each other by chance, so this is stricter than `nearest`.
 */
export function surelyMeant(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.slice(0, 200).toLowerCase();
  const allowed = wanted.length < 4 ? 0 : Math.max(1, Math.floor(wanted.length / 5));
  const near = new Map<string, { candidate: string; edits: number }>();

  for (const candidate of candidates) {
    const text = candidate.toLowerCase();
    const edits =
      Math.abs(text.length - wanted.length) > allowed ? Infinity : distance(wanted, text);
    const slips = edits === 2 && sortedLetters(text) === sortedLetters(wanted) ? 1 : edits;
    if (
      slips <= allowed &&
      (slips === 0 || text.length >= 4) &&
      !near.has(text.replaceAll(' ', '_'))
    ) {
      near.set(text.replaceAll(' ', '_'), { candidate, edits: slips });
    }
  }

  const [best, second] = [...near.values()].sort((a, b) => a.edits - b.edits);
  return best?.edits === second?.edits ? undefined : best?.candidate;
}

/** As `didYouMean`, for what is found in data. */
export function likelyMeant(typed: unknown, candidates: Iterable<string>): Message | undefined {
  const name = typeof typed === 'string' ? surelyMeant(typed, candidates) : undefined;
  return name === undefined ? undefined : message('hint.didYouMean', { name });
}

/** `a, b and 3 more`. */
export function shortList(items: readonly string[], most = 8): Wording {
  const shown = items.slice(0, most).join(', ');
  const rest = items.length - most;
  return rest > 0 ? message('list.more', { shown, rest: String(rest) }) : shown;
}

/** `a or b or c`, with the word of the given message between the items. */
export function joined(
  items: readonly Wording[],
  word: 'list.or' | 'list.and' | 'list.but' | 'list.semicolon',
): Wording {
  const [head = '', ...others] = items;
  return others.reduce((first, second) => message(word, { first, second }), head);
}

/** Text that starts a sentence. */
export const capitalised = (text: string): string =>
  text.replace(/^\p{Ll}/u, (first) => first.toUpperCase());
