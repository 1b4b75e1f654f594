// Copies a table to a sheet with its faulty cells marked. Every cell stays at its address, so the
// corrected sheet reads as the table did.
import type { TextRows } from '../../emit/csv-text.ts';
import { columnLetters, MISTAKEN_FOR_DATES } from '../../emit/workbook/columns.ts';
import type { Note } from '../../emit/workbook/notes.ts';
import type { SpecialCell, TextSheet } from '../../emit/workbook/text-sheet.ts';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { LIMITS } from '../../source/limits.ts';
import { REASONS_HEADING } from '../read/tables/column-readers.ts';
import { rawText, type RawCell, type Row } from '../read/tables/grid.ts';
import type { Table } from '../read/tables/table.ts';

/** More would make a spreadsheet slow. The column of reasons explains every cell. */
const NOTES_AT_MOST = 2000;

export interface Remark {
  /** From 0, if it is about one cell. */
  column?: number;
  isError: boolean;
  text: string;
}

/** By row. */
export type Remarks = Map<number, Remark[]>;

/** A year in a date cell must not come back as a well-formed date of 1905. */
function numberIn(cell: RawCell | undefined, isFaulty: boolean): number | undefined {
  if (typeof cell !== 'object') {
    return typeof cell === 'number' ? cell : undefined;
  }
  if ('number' in cell) {
    return /^(0\d|\+)/.test(cell.shown()) ? undefined : cell.number;
  }

  const serial = 'serial' in cell && isFaulty ? (cell.serial ?? NaN) : NaN;
  return MISTAKEN_FOR_DATES.some(([from, to]) => serial >= from && serial <= to)
    ? serial
    : undefined;
}

function shownText(cell: RawCell | undefined): string {
  return typeof cell === 'object' && 'number' in cell ? cell.shown() : rawText(cell);
}

function markOf(remarks: Remark[]): SpecialCell['mark'] {
  if (remarks.length === 0) {
    return undefined;
  }

  return remarks.some(({ isError }) => isError) ? 'error' : 'warning';
}

class SheetAnnotator {
  readonly #rows: TextRows = [];
  readonly #special = new Map<string, SpecialCell>();
  readonly #table: Table;
  readonly #reasonsColumn: number;
  readonly #notes: Note[] = [];

  constructor(table: Table, width: number) {
    const earlier = table.headings.indexOf(REASONS_HEADING);
    this.#table = table;
    this.#reasonsColumn = earlier < 0 ? width : earlier;
  }

  add({ number, cells }: Row, remarks: Remark[]): void {
    const { headings, headingRow } = this.#table;
    const texts = Array.from(
      { length: Math.max(cells.length, remarks.length > 0 ? this.#reasonsColumn : 0) },
      (_, column) => {
        const own = remarks.filter((remark) => remark.column === column);
        const value = numberIn(cells[column], own.length > 0);
        if (own.length > 0 && this.#notes.length < NOTES_AT_MOST) {
          const text = [...new Set(own.map((remark) => remark.text))].join('\n');
          this.#notes.push({ row: number - 1, column, text });
        }
        if (own.length > 0 || value !== undefined) {
          this.#special.set(columnLetters(column) + number, {
            isNumber: value !== undefined,
            mark: markOf(own),
          });
        }

        return value === undefined ? shownText(cells[column]) : String(value);
      },
    );

    const reasons = [...new Set(remarks.map(({ text }) => text))].join('; ');
    if (
      number === headingRow ||
      reasons ||
      (number > headingRow && headings.includes(REASONS_HEADING))
    ) {
      texts[this.#reasonsColumn] = number === headingRow ? REASONS_HEADING : reasons;
      this.#special.set(columnLetters(this.#reasonsColumn) + number, { mark: markOf(remarks) });
    }

    this.#rows[number - 1] = Array.from(texts, (text = '') => text);
  }

  sheet(name: string): TextSheet {
    const widths = Array.from(
      { length: Math.max(this.#table.headings.length, this.#reasonsColumn + 1) },
      (_, column) => (column === this.#reasonsColumn ? 90 : 20),
    );
    return {
      name,
      widths,
      rows: Array.from(this.#rows, (row = []) => row),
      heading: this.#table.headingRow - 1,
      special: this.#special,
      notes: this.#notes,
    };
  }
}

export async function annotatedSheet(
  table: Table,
  name: string,
  remarks: Remarks,
): Promise<TextSheet> {
  let width = table.headings.length;
  let values = 0;
  for await (const rows of table.grid.rows()) {
    for (const { cells, number } of rows) {
      width = Math.max(width, cells.length);
      values += cells.filter(Boolean).length;
      if (
        number > LIMITS.workbookRows ||
        values > LIMITS.workbookValues ||
        cells.some((cell) => rawText(cell).length > LIMITS.cellLength)
      ) {
        throw new Refusal(
          message('annotate.tooLarge', {
            rows: LIMITS.workbookRows,
            values: LIMITS.workbookValues,
            length: LIMITS.cellLength,
          }),
        );
      }
    }
  }

  const annotator = new SheetAnnotator(table, width);
  for await (const rows of table.grid.rows()) {
    rows.forEach((row) => annotator.add(row, remarks.get(row.number) ?? []));
  }

  return annotator.sheet(name);
}
