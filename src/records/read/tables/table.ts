// Finds the table in a file: its sheet or delimiter, its headings, and the rows that are records.
import { columnLetters } from '../../../emit/workbook/columns.ts';
import { message, type Message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { didYouMean, shortList } from '../../../messages/wording.ts';
import type { Place } from '../../check/findings.ts';
import type { DataFile } from '../data-file.ts';
import type { FileNote, ReadOptions } from '../entries.ts';
import { formatOf } from '../file-format.ts';
import { openText } from '../text-file.ts';
import { openWorkbook, type OpenWorkbook } from '../workbooks/workbook.ts';
import { areHxlTags } from './cell-marks.ts';
import { delimitedGrids } from './delimited.ts';
import { isBlank, isFooter, textsOf, type Grid, type Row } from './grid.ts';
import { tieredHeadings } from './tiered-headings.ts';

/** A table file, opened but not yet understood. */
export interface TableFile extends OpenWorkbook {
  name: string;
  notes: FileNote[];
}

export async function openTableFile(
  file: DataFile,
  { encoding, sheet, onSheets }: ReadOptions,
): Promise<TableFile> {
  const { name } = file;
  if ((await formatOf(file)) !== 'workbook') {
    const text = await openText(file, encoding);
    const grids = await delimitedGrids(name, text);
    const notes = [...text.notes];
    for (const repeat of file.repeats ?? []) {
      const opened = await openTableFile(repeat, { encoding });
      grids.push(...opened.grids.map((grid) => ({ ...grid, sheet: repeat.name, isFile: true })));
      notes.push(...opened.notes);
    }

    return { name, grids, metadata: new Map(), notes };
  }

  const workbook = await openWorkbook(file);
  const names = workbook.grids.map((grid) => grid.sheet ?? '');
  onSheets?.(names);
  if (sheet === undefined) {
    return { ...workbook, name, notes: [] };
  }

  if (!names.includes(sheet)) {
    throw new Refusal(
      message('workbook.noSheet', { file: name, sheet, sheets: shortList(names) }),
      didYouMean(sheet, names),
    );
  }

  return {
    ...workbook,
    name,
    notes: [],
    grids: workbook.grids
      .filter((grid) => grid.sheet === sheet)
      .map((grid) => ({ ...grid, isHidden: false })),
  };
}

export interface Table {
  grid: Grid;
  sheet?: string;
  delimiter?: string;
  headings: string[];
  headingRow: number;
  /** The rows under the headings that are not empty. */
  rows: () => AsyncIterable<Row[]>;
}

/**
 * What a heading means to the caller: the same value for two headings of one column, nothing for an
 * unknown one.
 */
export type Recognise = (heading: string) => string | undefined;

/** Whether a row gives again, by their ids, the columns that the row above names by label. */
function repeatsAsIds(
  above: string[],
  below: string[],
  recognise: Recognise,
  isTemplate: boolean,
): boolean {
  const ids = below.filter(
    (text, index) =>
      text && recognise(text) === text && [text, undefined].includes(recognise(above[index] ?? '')),
  );
  // A lone cell that repeats its heading is more likely a value.
  return (
    ids.length * 2 > below.filter(Boolean).length &&
    (isTemplate || ids.length > 1 || !above.includes(ids[0] ?? ''))
  );
}

/** The grid, and the row of its head, at which most headings are recognised. */
function likeliestHeadings(
  grids: Grid[],
  recognise: Recognise,
): { grid: Grid; index: number } | undefined {
  let best: { grid: Grid; index: number; score: number } | undefined;
  for (const grid of grids) {
    for (const [index, row] of grid.head.entries()) {
      const score = new Set(textsOf(row).filter(Boolean).map(recognise).filter(Boolean)).size;
      if (score > (best?.score ?? 0)) {
        best = { grid, index, score };
      }
    }
  }

  return best;
}

export const noteAt = (sheet: string | undefined, line: number, wording: Message): FileNote => ({
  code: 'skipped-content',
  path: [],
  message: wording,
  place: { sheet, line, column: 1 },
});

function noteRowAbove(row: Row, sheet: string | undefined): FileNote {
  const texts = [...new Set(textsOf(row).filter(Boolean))];
  const note = noteAt(
    sheet,
    row.number,
    message('table.aboveHeadings', { text: texts.join(', ').slice(0, 80) }),
  );
  return texts.length > 2 ? note : { ...note, code: 'skipped-title' };
}

/** The rows under the headings, less blank rows and totals. */
function recordRows(grid: Grid, headingRow: number, notes: FileNote[]): Table['rows'] {
  // The rows may be read twice, and a total is noted once.
  const footers = new Set<number>();

  function isRecord(row: Row): boolean {
    if (row.number <= headingRow || isBlank(row)) {
      return false;
    }
    if (!isFooter(row)) {
      return true;
    }

    if (!footers.has(row.number)) {
      notes.push(noteAt(grid.sheet, row.number, message('table.footer')));
    }

    footers.add(row.number);
    return false;
  }

  return async function* () {
    for await (const batch of grid.rows()) {
      yield batch.filter(isRecord);
    }
  };
}

/** A place in a table. Without `index`, it is a whole row. */
export function placeIn(
  { sheet, headings, grid }: Table,
  line: number,
  index: number | undefined,
): Place {
  const within = grid.isFile ? { file: sheet } : { sheet };
  return index === undefined
    ? { ...within, line, column: 1 }
    : {
        ...within,
        line,
        column: index + 1,
        cell: columnLetters(index) + line,
        path: headings[index],
      };
}

/** The likeliest table among some grids. What is passed over in it is added to `notes`. */
export function tableIn(
  grids: Grid[],
  recognise: Recognise,
  isTemplate: boolean,
  notes: FileNote[],
): Table | undefined {
  const best = likeliestHeadings(grids, recognise);
  if (!best) {
    return undefined;
  }

  const { grid } = best;
  const { head, sheet, delimiter } = grid;
  const tiered = tieredHeadings(head, best.index, recognise);

  function hasIdsBelow(index: number): boolean {
    const [above, below] = index < 0 ? [] : head.slice(index, index + 2);
    const areAdjacent = above && below?.number === above.number + 1;
    return (
      Boolean(areAdjacent) && repeatsAsIds(textsOf(above), textsOf(below), recognise, isTemplate)
    );
  }

  const index = tiered?.index ?? best.index + Number(hasIdsBelow(best.index));
  const hasLabels = tiered !== undefined || hasIdsBelow(index - 1);
  const labels = hasLabels ? textsOf(head[index - 1]) : [];
  const ids = textsOf(head[index]);
  const headings =
    tiered?.headings ??
    Array.from(
      { length: Math.max(ids.length, labels.length) },
      (_, column) => ids[column] || labels[column] || '',
    );

  notes.push(
    ...head.slice(0, hasLabels ? index - 1 : index).map((row) => noteRowAbove(row, sheet)),
  );

  const headingRow = head[index]?.number ?? 1;
  const tagRow = areHxlTags(textsOf(head[index + 1])) ? head[index + 1]?.number : undefined;
  if (tagRow) {
    notes.push({ ...noteAt(sheet, tagRow, message('table.hxlTags')), code: 'skipped-title' });
  }

  return {
    grid,
    sheet,
    delimiter,
    headings,
    headingRow,
    rows: recordRows(best.grid, tagRow ?? headingRow, notes),
  };
}

/** A note for each sheet that is none of those that are read. */
export function unreadSheets({ name, grids }: TableFile, read: Table[]): FileNote[] {
  return [...new Map(grids.map((grid) => [grid.sheet, grid])).values()]
    .filter((grid) => !read.some(({ sheet }) => sheet === grid.sheet))
    .map(({ sheet, isHidden }) =>
      noteAt(
        sheet,
        1,
        message(isHidden ? 'workbook.hiddenSheet' : 'workbook.sheetNotRead', { sheet, file: name }),
      ),
    );
}

export const visibleGrids = ({ grids }: TableFile): Grid[] =>
  grids.filter(({ isHidden }) => !isHidden);

/**
 * The one table of a file, if any heading is recognised. What is passed over is added to the file's
 * notes.
 */
export function findTable(file: TableFile, recognise: Recognise): Table | undefined {
  const table = tableIn(visibleGrids(file), recognise, file.metadata.size > 0, file.notes);
  if (table) {
    file.notes.push(...unreadSheets(file, [table]));
  }

  return table;
}
