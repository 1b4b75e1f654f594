// Something that was found in one record, before it has a place in a file or a language.
import { SEVERITIES, type DiagnosticCode, type Severity } from '../messages/codes.ts';
import type { Step } from '../messages/diagnostic.ts';
import { hintFor, message, type Wording } from '../messages/message.ts';
import type { Translator } from '../messages/translator.ts';
import { isObject, type Json } from '../source/json.ts';

/** A record that was read before. It has a `line`, or else its number in the file as `record`. */
export interface EarlierPlace {
  file: string;
  sheet?: string;
  line?: number;
  record?: number;
}

/** `Words` is `string` once it has been put into a language. */
export interface Problem<Words = Wording> {
  code: DiagnosticCode;
  /** Where it is within the record. */
  path: Step[];
  message: Words;
  /** By default, the catalogue's hint for the message. */
  hint?: Words;
  value?: Json;
  expected?: Words;
  /** The table column that it is in, from 0, where the path cannot say. */
  column?: number;
  /** Set where it is not the code's usual one. */
  severity?: Severity;
  /** The id of the rule that is broken. */
  rule?: string;
  /** The other values that are at fault with it. */
  related?: Step[][];
  /** The record that has the same id or key. */
  first?: EarlierPlace;
}

/**
 * Something that was found in one record, in words.
 *
 * @example
 * const problems = recordValidator(model, 'Visit')({ outcome: 'cured' });
 * problems.map(({ code, path }) => `${code} at ${path.join('.')}`);
 */
export type WordedProblem = Problem<string>;

export function worded<Found extends Problem>(
  problem: Found,
  { say }: Translator,
): Found & WordedProblem {
  const { expected, hint = hintFor(problem.message) } = problem;
  return {
    ...problem,
    message: say(problem.message),
    ...(expected && { expected: say(expected) }),
    ...(hint && { hint: say(hint) }),
  };
}

export function severityOf(
  { code, severity }: Pick<Problem, 'code' | 'severity'>,
  strict = false,
): Severity {
  return strict && code === 'extension' ? 'error' : (severity ?? SEVERITIES[code]);
}

export const isError = (problem: Pick<Problem, 'code' | 'severity'>, strict = false): boolean =>
  severityOf(problem, strict) === 'error';

const LONGEST_QUOTE = 80;

/** A user's value as a message shows it. */
export function quotedValue(value: Json | undefined): Wording {
  if (Array.isArray(value)) {
    return message('expected.list');
  }
  if (isObject(value)) {
    return message('expected.object');
  }

  const text = String(JSON.stringify(value));
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
}
