// Settles what each heading of a table means, and says where that was a guess.
import { columnId, type Column } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import type { Field } from '../../../model/field-types.ts';
import { quotedValue } from '../../problem.ts';
import type { FileNote } from '../entries.ts';
import type { Headings } from './headings.ts';
import { placeIn, type Table } from './table.ts';

/**
 * Whether a concept lists two fields one after the other, as it does a given name and a family
 * name.
 */
function areNeighbours(one: Column['leaf'], other: Column['leaf']): boolean {
  const fields =
    typeof one === 'object' && 'declaredBy' in one ? (one as Field).declaredBy.fields : [];
  const [first = -1, second = -1] = [one, other].map((leaf) =>
    fields.findIndex(({ name }) => typeof leaf === 'object' && name === leaf.name),
  );
  return first >= 0 && second >= 0 && Math.abs(first - second) === 1;
}

export function readHeadings(
  table: Table,
  headings: Headings,
  ignored: ReadonlySet<string>,
): { meanings: Column[][]; notes: FileNote[] } {
  const likeliest = table.headings.map((heading) =>
    ignored.has(heading) ? [] : headings.meanings(heading),
  );
  const taken = likeliest.flatMap((columns) => columns.slice(0, 1));
  const notes: FileNote[] = [];

  const meanings = likeliest.map((columns, index) => {
    const heading = table.headings[index] ?? '';
    const [first] = columns;
    if (!first || headings.isExact(heading)) {
      return columns;
    }

    const rival = headings
      .bySynonym(heading)
      .find((column) => !taken.some((one) => columnId(one) === columnId(column)));
    const prefersRival =
      rival && taken.some((one) => one !== first && areNeighbours(rival.leaf, one.leaf));
    const [chosen, other] = prefersRival ? [rival, first] : [first, rival];
    const names = {
      heading: quotedValue(heading),
      column: columnId(chosen),
      other: other && columnId(other),
    };

    notes.push({
      code: 'assumed-heading',
      severity: other ? 'warning' : 'note',
      path: [],
      place: placeIn(table, table.headingRow, index),
      message: other ? message('table.eitherHeading', names) : message('table.looseHeading', names),
    });
    return prefersRival ? headings.meanings(columnId(rival)) : columns;
  });
  return { meanings, notes };
}
