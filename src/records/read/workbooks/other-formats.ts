// Opens .xls and .ods workbooks, through SheetJS.
import { read, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { getOrCreate } from '../../../source/collections.ts';
import { LIMITS } from '../../../source/limits.ts';
import { HEAD_ROWS, type RawCell, type Row } from '../tables/grid.ts';
import { builtInFormat, errorCell, numberReader, type NumberReader } from './number-formats.ts';
import type { OdsOutline } from './ods-outline.ts';
import type { Sheet } from './sheet.ts';

set_cptable(codePages);

const BATCH_ROWS = 2000;

type ReaderFor = (format: string | undefined) => NumberReader;

function cellOf(
  { t: type, v: value, w: shown, z: format, f: formula, l: link }: CellObject,
  readerFor: ReaderFor,
): RawCell | undefined {
  if (type === 'e') {
    return errorCell(shown ?? '#VALUE!');
  }
  if (typeof value === 'number') {
    return readerFor(typeof format === 'number' ? builtInFormat(format) : format)(value);
  }
  if (typeof value === 'string') {
    const text = value.replace(/\r\n?/g, '\n');
    return link?.Target ? { text, link: link.Target } : text;
  }
  if (value === undefined && formula && type !== 's') {
    return { problem: message('cell.notCalculated'), text: `=${formula}` };
  }

  return typeof value === 'boolean' ? value : undefined;
}

function* rowsOf(
  sheet: WorkSheet,
  readerFor: ReaderFor,
  hiddenRows: (number: number) => boolean,
): Iterable<Row[]> {
  const data = (sheet['!data'] ?? []) as (CellObject[] | undefined)[];
  for (let start = 0; start < data.length; start += BATCH_ROWS) {
    yield data.slice(start, start + BATCH_ROWS).flatMap((cells = [], index) => ({
      number: start + index + 1,
      isHidden: sheet['!rows']?.[start + index]?.hidden ?? hiddenRows(start + index + 1),
      cells: Array.from(cells, (cell?: CellObject) => cell && cellOf(cell, readerFor)),
    }));
  }
}

/**
 * SheetJS complains on the console of formats that LibreOffice puts in every file, and has no
 * option against it.
 */
function readQuietly(bytes: Uint8Array, sheetRows: number): WorkBook {
  const { error } = console;
  console.error = () => undefined;
  try {
    return read(bytes, { dense: true, cellNF: true, cellStyles: true, cellHTML: false, sheetRows });
  } finally {
    console.error = error;
  }
}

/** `hidden` is for an .ods workbook, of which SheetJS does not say it. */
export function otherSheets(file: string, bytes: Uint8Array, hidden?: OdsOutline): Sheet[] {
  const sheetRows = LIMITS.workbookRows + HEAD_ROWS + 1;
  const workbook = readQuietly(bytes, sheetRows);
  const isFrom1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  const readers = new Map<string | undefined, NumberReader>();
  const readerFor: ReaderFor = (format) =>
    getOrCreate(readers, format, () => numberReader(format, isFrom1904));

  return workbook.SheetNames.map((name, index) => {
    const sheet = workbook.Sheets[name];
    if (!sheet) {
      throw new RangeError(`the sheet ${name} is listed, but is not there`);
    }
    if ((sheet['!data'] as unknown[] | undefined)?.[sheetRows - 1]) {
      throw new Refusal(message('workbook.tooManyRows', { file, limit: LIMITS.workbookRows }));
    }

    const rowRanges = hidden?.rows.get(name) ?? [];
    return {
      name,
      isHidden: hidden?.sheets.has(name) ?? Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
      rows: () =>
        rowsOf(sheet, readerFor, (number) =>
          rowRanges.some(([first, last]) => number >= first && number <= last),
        ),
      merged: (sheet['!merges'] ?? []).map(({ s, e }) => ({
        firstRow: s.r + 1,
        lastRow: e.r + 1,
        firstColumn: s.c,
        lastColumn: e.c,
      })),
      links: [],
    };
  });
}
