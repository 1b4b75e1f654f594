// Turns offsets in a text into lines and columns.
import type { Place } from '../check/findings.ts';

/** Finds lines by offset, without counting from the top each time. */
export function lineFinder(text: string): (offset: number) => Place {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];

  return (offset) => {
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }

    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
