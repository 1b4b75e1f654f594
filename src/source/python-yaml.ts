// Accepts the one liberty that Python's YAML parser takes and LinkML's files rely on.
import { parseEvents, YAMLException } from 'js-yaml';
import { LIMITS } from './limits.ts';

/** Each repair parses the text again, so the work is bounded. */
const CHARACTERS_PARSED_AT_MOST = 200_000_000;

const isUnderIndented = (error: unknown): error is YAMLException =>
  error instanceof YAMLException && error.reason === 'deficient indentation';

/**
 * Indents the lines that go on with a quoted text or a bracketed list too far left. Their leading
 * spaces mean nothing, so no value changes. Nothing if that is not what is wrong with the text.
 */
export function reindented(text: string, firstError: unknown): string | undefined {
  let repaired = text;
  let error = firstError;

  for (
    let parsed = 0;
    isUnderIndented(error) && parsed < CHARACTERS_PARSED_AT_MOST;
    parsed += repaired.length + 10_000
  ) {
    const start = repaired.lastIndexOf('\n', (error.mark?.position ?? 0) - 1) + 1;
    const previous =
      repaired
        .slice(Math.max(0, start - 2000), start)
        .trimEnd()
        .split('\n')
        .at(-1) ?? '';
    const depth = (/^[ -]*/.exec(previous)?.[0].length ?? 0) + 1;
    repaired = repaired.slice(0, start) + ' '.repeat(depth) + repaired.slice(start);

    try {
      parseEvents(repaired, { maxDepth: LIMITS.nesting });
      return repaired;
    } catch (next) {
      error = next;
    }
  }

  return undefined;
}
