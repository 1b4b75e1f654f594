// Turns offsets in a text into lines and columns.

export type LineFinder = (offset: number) => { line: number; column: number };

/** Finds lines by offset, without counting from the top each time. */
export function lineFinder(text: string): LineFinder {
  const starts = [0];
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) {
    starts.push(end + 1);
  }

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
