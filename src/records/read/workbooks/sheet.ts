// A sheet of any kind of workbook, and how its merged cells and links reach its rows.
import { HEAD_ROWS, isBlank, type Grid, type RawCell, type Row } from '../tables/grid.ts';

export interface CellRange {
  firstRow: number;
  lastRow: number;
  /** From 0. */
  firstColumn: number;
  lastColumn: number;
}

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** Its rows as they are stored, in batches. */
  rows: () => Iterable<Row[]>;
  merged: CellRange[];
  links: (CellRange & { target: string })[];
}

/** The column and the row of `B7`. */
export function addressOf(reference: string): [column: number, row: number] {
  let column = 0;
  let index = 0;
  for (
    let code = reference.charCodeAt(0) & ~32;
    code >= 65;
    code = reference.charCodeAt(index) & ~32
  ) {
    column = column * 26 + code - 64;
    index++;
  }

  return [column - 1, Number(reference.slice(index))];
}

export function rangeOf(reference: string): CellRange {
  const [first = '', last = first] = reference.replaceAll('$', '').split(':');
  const [firstColumn, firstRow] = addressOf(first);
  const [lastColumn, lastRow] = addressOf(last);
  return { firstRow, lastRow, firstColumn, lastColumn };
}

/** Gives the ranges that reach a row, for rows that come in order. */
function rangeFinder<Range extends CellRange>(ranges: Range[]): (row: number) => Range[] {
  const waiting = ranges.toSorted((a, b) => b.firstRow - a.firstRow);
  let open: Range[] = [];

  return (row) => {
    while ((waiting.at(-1)?.firstRow ?? Infinity) <= row) {
      open.push(...waiting.splice(-1));
    }

    open = open.length > 0 ? open.filter(({ lastRow }) => lastRow >= row) : open;
    return open;
  };
}

/**
 * A value merged downwards belongs to each row that has another; one merged sideways, to its first
 * column alone.
 */
function* finishedRows({ rows, merged, links }: Sheet): Iterable<Row[]> {
  const mergedAt = rangeFinder(merged);
  const linksAt = rangeFinder(links);
  const values = new WeakMap<CellRange, { cell: RawCell | undefined }>();

  function finish(row: Row): void {
    const { number, cells } = row;
    for (const { firstColumn, target } of linksAt(number)) {
      const cell = cells[firstColumn];
      cells[firstColumn] = typeof cell === 'string' ? { text: cell, link: target } : cell;
    }

    const ranges = mergedAt(number);
    for (const range of ranges) {
      const { firstRow, firstColumn, lastColumn } = range;
      if (number === firstRow) {
        values.set(range, { cell: cells[firstColumn] });
      }

      cells.fill(undefined, firstColumn + Number(number === firstRow), lastColumn + 1);
    }

    if (ranges.length === 0 || isBlank(row)) {
      return;
    }

    for (const range of ranges) {
      const cell = number > range.firstRow ? values.get(range)?.cell : undefined;
      if (cell !== undefined) {
        cells[range.firstColumn] = cell;
        row.filledDown = [...(row.filledDown ?? []), range.firstColumn];
      }
    }
  }

  for (const batch of rows()) {
    batch.forEach(finish);
    yield batch.filter((row) => !isBlank(row));
  }
}

export function gridOf(sheet: Sheet): Grid {
  const head: Row[] = [];
  for (const batch of finishedRows(sheet)) {
    head.push(...batch.slice(0, HEAD_ROWS - head.length));
    if (head.length === HEAD_ROWS) {
      break;
    }
  }

  return { sheet: sheet.name, isHidden: sheet.isHidden, head, rows: () => finishedRows(sheet) };
}
