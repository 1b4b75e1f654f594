// Reads two rows of headings, where a cell of the upper one is merged over a group of the lower.
import { textsOf, type Row } from './grid.ts';
import type { Recognise } from './table.ts';

function joined(above: Row, below: Row, recognise: Recognise): string[] | undefined {
  const upper = textsOf(above);
  const lower = textsOf(below);
  let group = '';
  let spans = false;

  const headings = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [top = '', own = ''] = [upper, lower].map((texts) => texts[column]);
    if (own === '' || own === top) {
      group = '';
      return top;
    }

    group = top || group;
    const heading = group ? `${group} › ${own}` : own;
    spans ||= group !== '' && top === '' && recognise(heading) !== undefined;
    // A group that is no field, such as "Personal details", only arranges the sheet.
    return group && !recognise(heading) && !recognise(group) && recognise(own) ? own : heading;
  });

  const countIn = (texts: string[]): number =>
    texts.filter((text) => text && recognise(text)).length;
  const gains = countIn(headings) > Math.max(countIn(upper), countIn(lower));
  return spans || (gains && upper.some((text, column) => text && !lower[column]))
    ? headings
    : undefined;
}

/** The headings, and the index of their lower row, if the row at `index` is one of two such. */
export function tieredHeadings(
  head: Row[],
  index: number,
  recognise: Recognise,
): { headings: string[]; index: number } | undefined {
  for (const lower of [index + 1, index]) {
    const above = head[lower - 1];
    const below = head[lower];
    const headings =
      above && below?.number === above.number + 1 ? joined(above, below, recognise) : undefined;
    if (headings) {
      return { headings, index: lower };
    }
  }

  return undefined;
}
