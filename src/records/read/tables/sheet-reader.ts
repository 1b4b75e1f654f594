// Reads the rows of one table as entries.
import { columnId } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import { shortList } from '../../../messages/wording.ts';
import { difference } from '../../../source/collections.ts';
import type { Place } from '../../check/findings.ts';
import type { Problem } from '../../problem.ts';
import type { Entry } from '../entries.ts';
import { ignoring, type TableContext } from './column-readers.ts';
import { needsConventions, settleConventions } from './conventions.ts';
import { FORM_LINKS, isFormMetadata } from './form-exports.ts';
import { rawText, trimmed, type Row } from './grid.ts';
import type { Headings } from './headings.ts';
import { RowReader } from './row-reader.ts';
import { noteAt, placeIn, type Table, type TableFile } from './table.ts';

/** As happens where two exports were pasted together. */
const repeatsHeadings = ({ cells }: Row, { headings }: Table): boolean =>
  cells[0] === headings[0] &&
  cells.length > 1 &&
  cells.every((cell, index) => trimmed(rawText(cell)) === headings[index]);

export class SheetReader {
  readonly table: Table;
  readonly #file: TableFile;
  readonly #rows: RowReader;

  constructor(file: TableFile, table: Table, headings: Headings, context: TableContext) {
    this.table = table;
    this.#file = file;
    const metadata = context.isFormExport
      ? table.headings.filter((heading) => isFormMetadata(heading) && !headings.isExact(heading))
      : [];

    this.#rows = new RowReader(file.name, table, headings, ignoring(metadata, context));

    const unmentioned = difference(
      metadata,
      new Set([
        ...FORM_LINKS.flatMap(({ parent, child }) => [parent, child]),
        '_parent_table_name',
        ...(context.options.ignoreColumns ?? []),
      ]),
    );
    if (unmentioned.length > 0 && !file.notes.some(({ code }) => code === 'form-metadata')) {
      const place = placeIn(table, table.headingRow, undefined);
      file.notes.push({
        code: 'form-metadata',
        path: [],
        place,
        message: message('table.formMetadata', { columns: shortList(unmentioned, 20) }),
      });
    }
  }

  /** The id of the column at an index, or else its heading. */
  keyAt(index: number): string {
    const column = this.#rows.readers.versions[index]?.[0]?.column;
    return column ? columnId(column) : (this.table.headings[index] ?? '');
  }

  async *batches(): AsyncIterable<Entry[]> {
    const { table } = this;
    const { name, notes } = this.#file;
    const { readers } = this.#rows;
    let isSettled = false;

    for await (const rows of table.rows()) {
      if (!isSettled && needsConventions(rows, readers)) {
        notes.push(...(await settleConventions(name, table, readers)));
        isSettled = true;
      }

      const entries: Entry[] = [];
      for (const row of rows) {
        if (repeatsHeadings(row, table)) {
          notes.push(noteAt(table.sheet, row.number, message('table.headingsAgain')));
        } else {
          entries.push(this.#rows.read(row));
        }
      }

      yield entries;
    }

    notes.push(...readers.notes, ...this.#rows.columnNotes());
  }

  place(entry: Entry, { column, path }: Pick<Problem, 'path' | 'column'>): Place {
    return placeIn(this.table, entry.position, column ?? this.#rows.columnOf(entry, path));
  }
}
