import { Refusal } from '../../../messages/diagnostic.ts';
import { didYouMean, listed } from '../../../messages/wording.ts';
import { formatOf, openText, type DataFile } from '../data-file.ts';
import type { ReadOptions, RecordSource } from '../entries.ts';
import { openWorkbook, type OpenWorkbook } from '../workbooks/workbook.ts';
import { delimitedGrids } from './delimited.ts';
import { isBlank, isFooter, rawText, trimmed, type Grid, type Row } from './grid.ts';

/** A table file, opened but not yet understood. */
export interface TableFile extends OpenWorkbook {
  name: string;
  notes: RecordSource['notes'];
}

export async function openTableFile(file: DataFile, { encoding, sheet }: ReadOptions): Promise<TableFile> {
  const { name } = file;
  if ((await formatOf(file)) !== 'workbook') {
    const text = await openText(file, encoding);
    return { name, grids: await delimitedGrids(name, text), metadata: new Map(), notes: [...text.notes] };
  }
  const workbook = await openWorkbook(file);
  if (sheet === undefined) return { ...workbook, name, notes: [] };
  const names = workbook.grids.map((grid) => grid.sheet ?? '');
  if (!names.includes(sheet))
    throw new Refusal(
      `${name} has no sheet ${sheet} with data`,
      didYouMean(sheet, names) ?? `its sheets are ${listed(names)}`,
    );
  return { ...workbook, name, notes: [], grids: workbook.grids.filter((grid) => grid.sheet === sheet) };
}

export interface Table {
  sheet?: string;
  headings: string[];
  headingRow: number;
  /** The rows under the headings that are not empty. */
  rows: () => AsyncIterable<Row[]>;
}

/** What a heading means to the caller: the same value for two headings of one column, nothing for an unknown one. */
export type Recognise = (heading: string) => string | undefined;

const textsOf = (row: Row | undefined): string[] => row?.cells.map((cell) => trimmed(rawText(cell))) ?? [];

/** Whether a row gives again, by their ids, the columns that the row above names by label. */
function repeatsAsIds(above: string[], below: string[], recognise: Recognise, isTemplate: boolean): boolean {
  const ids = below.filter(
    (text, index) => text && recognise(text) === text && [text, undefined].includes(recognise(above[index] ?? '')),
  );
  // A lone cell that repeats its heading is more likely a value.
  return (
    ids.length * 2 > below.filter(Boolean).length && (isTemplate || ids.length > 1 || !above.includes(ids[0] ?? ''))
  );
}

/** Finds the sheet or delimiter, and the row, at which most headings are recognised. */
export function findTable({ name, grids, notes, metadata }: TableFile, recognise: Recognise): Table | undefined {
  let best: { grid: Grid; index: number; score: number } | undefined;
  for (const grid of grids) {
    for (const [index, row] of grid.head.entries()) {
      const score = new Set(textsOf(row).flatMap((text) => (text && recognise(text)) || [])).size;
      if (score > (best?.score ?? 0)) best = { grid, index, score };
    }
  }
  if (!best) return undefined;
  const { grid } = best;
  const { head, sheet } = grid;
  const repeats = (index: number): boolean =>
    index >= 0 &&
    head[index + 1]?.number === (head[index]?.number ?? 0) + 1 &&
    repeatsAsIds(textsOf(head[index]), textsOf(head[index + 1]), recognise, metadata.size > 0);
  const index = best.index + Number(repeats(best.index));
  const headingRow = head[index]?.number ?? 1;
  const labels = repeats(index - 1) ? textsOf(head[index - 1]) : [];
  const ids = textsOf(head[index]);
  const headings = Array.from(
    { length: Math.max(ids.length, labels.length) },
    (_, column) => ids[column] || labels[column] || '',
  );

  for (const row of head.slice(0, labels.length > 0 ? index - 1 : index)) {
    const texts = [...new Set(textsOf(row).filter(Boolean))];
    const message = `this row is above the headings, so it is not a record: ${texts.join(', ').slice(0, 80)}`;
    notes.push({
      code: texts.length > 2 ? 'skipped-content' : 'skipped-title',
      path: [],
      message,
      place: { sheet, line: row.number, column: 1 },
    });
  }
  for (const other of grids) {
    if (other.sheet !== sheet)
      notes.push({
        code: 'skipped-content',
        path: [],
        message: `the sheet ${other.sheet} of ${name} is not read`,
        hint: 'read it with --sheet',
        place: { sheet: other.sheet, line: 1, column: 1 },
      });
  }
  const footers = new Set<number>();
  function isRecord(row: Row): boolean {
    if (row.number <= headingRow || isBlank(row)) return false;
    if (!isFooter(row)) return true;
    const message = 'this row looks like a total or a closing line, so it is not a record';
    const place = { sheet, line: row.number, column: 1 };
    // The rows may be read twice.
    if (!footers.has(row.number))
      notes.push({
        code: 'skipped-content',
        path: [],
        message,
        hint: 'if it is one, write its first cell as json:"Total"',
        place,
      });
    footers.add(row.number);
    return false;
  }
  async function* rows(): AsyncIterable<Row[]> {
    for await (const batch of grid.rows()) yield batch.filter(isRecord);
  }
  return { sheet, headings, headingRow, rows };
}
