// Finds what `JSON.parse` loses without a word.
import { visit } from 'jsonc-parser';
import { message } from '../../../messages/message.ts';
import type { Json } from '../../../source/json.ts';
import { quotedValue, type Problem } from '../../problem.ts';
import { losesDigits } from '../digits.ts';

function countKeys(value: Json | undefined): number {
  if (typeof value !== 'object' || !value) {
    return 0;
  }

  const members = Object.values(value);
  return members.reduce<number>(
    (sum, member) => sum + countKeys(member),
    Array.isArray(value) ? 0 : members.length,
  );
}

/**
 * What parsing `text` into `parsed` lost without a word: the first of two equal keys, and digits
 * past a number's precision.
 */
export function lossesIn(
  text: string,
  parsed: Json,
): (Problem & { line: number; character: number })[] {
  // Scanning is slow, and these two tests rule out nearly every record.
  const keysWritten = text.match(/"\s*:/g)?.length ?? 0;
  const hasLongNumber = /[:,[]\s*-?\d{16}/.test(text);
  if (keysWritten === countKeys(parsed) && !hasLongNumber) {
    return [];
  }

  const losses: ReturnType<typeof lossesIn> = [];
  const open: Set<string>[] = [];
  visit(text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, line, character, path) {
      if (open.at(-1)?.has(key)) {
        losses.push({
          code: 'skipped-content',
          path: [...path(), key],
          line,
          character,
          message: message('json.keyTwice', { key: quotedValue(key) }),
        });
      }

      open.at(-1)?.add(key);
    },
    onLiteralValue(value: unknown, offset, length, line, character, path) {
      const typed = text.slice(offset, offset + length);
      if (losesDigits(typed)) {
        losses.push({
          code: 'lossy-value',
          path: path(),
          line,
          character,
          message: message('json.lostDigits', { typed, kept: String(value) }),
        });
      }
    },
  });
  return losses;
}
