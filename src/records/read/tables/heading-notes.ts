// Settles what each heading of a table means, and says where that was a guess.
import { columnId, type Column } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import { shortList } from '../../../messages/wording.ts';
import type { Field } from '../../../model/field-types.ts';
import { quotedValue } from '../../problem.ts';
import type { FileNote } from '../entries.ts';
import type { Headings } from './headings.ts';
import { placeIn, type Table } from './table.ts';

/**
 * Whether a concept lists two fields one after the other, as it does a given name and a family
 * name.
 */
export function areNeighbours(one: Column['leaf'], other: Column['leaf']): boolean {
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
  isFormExport: boolean,
): { meanings: Column[][]; notes: FileNote[] } {
  const likeliest = table.headings.map((heading) =>
    ignored.has(heading) ? [] : headings.meanings(heading),
  );
  const taken = likeliest.flatMap((columns) => columns.slice(0, 1));
  const notes: FileNote[] = [];
  const grouped: number[] = [];

  const meanings = likeliest.map((columns, index) => {
    const heading = table.headings[index] ?? '';
    const [first] = columns;
    if (!first || headings.isExact(heading)) {
      return columns;
    }

    if (headings.hasGroups(heading) && (isFormExport || first.part)) {
      grouped.push(index);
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
      severity: other || headings.hasGroups(heading) ? 'warning' : 'note',
      path: [],
      place: placeIn(table, table.headingRow, index),
      message: other ? message('table.eitherHeading', names) : message('table.looseHeading', names),
    });
    return prefersRival ? headings.meanings(columnId(rival)) : columns;
  });

  const readings = grouped.map(
    (index) => `${table.headings[index]} → ${columnId(meanings[index]?.[0] as Column)}`,
  );
  if (grouped.length > 0) {
    const place = placeIn(table, table.headingRow, grouped[0]);
    notes.push({
      code: 'assumed-heading',
      path: [],
      place,
      message: message('table.formHeadings', { columns: shortList(readings, 20) }),
    });
  }

  return { meanings, notes };
}
