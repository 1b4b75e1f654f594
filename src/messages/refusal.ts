// The error that ends a command with exit code 2.
import { hintFor, inEnglish, type Wording } from './message.ts';
import type { Translator } from './translator.ts';

/**
 * Wrong usage or unreadable input: the command cannot go on.
 *
 * @example
 * try {
 *   loadModel('my-terms');
 * } catch (error) {
 *   if (error instanceof Refusal) console.error(error.message, error.hint);
 * }
 */
export class Refusal extends Error {
  readonly hint: string | undefined;
  readonly #reason: Wording;
  readonly #advice: Wording | undefined;

  constructor(reason: Wording, hint: Wording | undefined = hintFor(reason)) {
    super(inEnglish(reason));
    this.name = 'Refusal';
    this.hint = hint && inEnglish(hint);
    this.#reason = reason;
    this.#advice = hint;
  }

  /** What it says, before that is put in a language. */
  get wording(): Wording {
    return this.#reason;
  }

  /** The same refusal with another way out. */
  withHint(hint: Wording): Refusal {
    return new Refusal(this.#reason, hint);
  }

  /** The same refusal in the translator's language. */
  translated({ say }: Translator): Refusal {
    return new Refusal(say(this.#reason), this.#advice && say(this.#advice));
  }
}

/** Runs some work, and words a refusal from it in the translator's language. */
export async function translatingRefusals<Result>(
  t: Translator,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refusal ? error.translated(t) : error;
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
