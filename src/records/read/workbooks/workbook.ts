// Reads the sheets of an .xlsx workbook as grids.
import type { CellValue, Cell as SheetCell, Worksheet } from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { METADATA_SHEET } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import { messageOf, Refusal } from '../../../messages/refusal.ts';
import { inMib, LIMITS } from '../../../source/limits.ts';
import { allBytes, refuseLarger, type DataFile } from '../data-file.ts';
import { HEAD_ROWS, isBlank, rawText, type Grid, type RawCell, type Row } from '../tables/grid.ts';

const NEEDED_PARTS =
  /^\/?(\[Content_Types\]\.xml|_rels\/\.rels|xl\/(workbook|styles|sharedStrings)\.xml|xl\/_rels\/.*|xl\/worksheets\/.*)$/;
// A validation over whole columns would hang exceljs; the rest holds no values.
const IGNORED_NODES = [
  'dataValidations',
  'conditionalFormatting',
  'drawing',
  'picture',
  'tableParts',
  'extLst',
  'cols',
];

const REPAIRS: [part: RegExp, pattern: RegExp, replacement: string][] = [
  // .NET programs give every element a prefix.
  [/^xl\//, /<(\/?)x:/g, '<$1'],
  // LibreOffice's spelling of the 1904 date system.
  [/workbook\.xml$/, /date1904="true"/, 'date1904="1"'],
  // A name for whole columns would be expanded cell by cell.
  [/workbook\.xml$/, /<definedNames>.*<\/definedNames>/s, ''],
  // Links to comments, drawings and tables, which are left out.
  [/worksheets\/_rels/, /<Relationship (?![^>]*\/hyperlink")[^>]*\/>/g, ''],
  // A formula that gives "" would look like one that was never calculated.
  [
    /worksheets\/[^/]*$/,
    /( t="str"[^>]*>(?:<f[^>]*\/>|<f[^>]*>[^<]*<\/f>))(?:<v><\/v>|<v ?\/>)/g,
    '$1<v> </v>',
  ],
  // A date stored as ISO text would be read as its year.
  [/worksheets\/[^/]*$/, /(<c [^>]*)t="d"/g, '$1t="str"'],
];

/** The parts that hold values, with what exceljs would misread or trip over put right. */
function repairedPackage(name: string, bytes: Uint8Array): Uint8Array {
  let unpacked = 0;
  // No part is inflated past the size that it declares, so the sum bounds the memory.
  const parts = unzipSync(bytes, {
    filter: (part) => {
      unpacked += part.originalSize;
      if (unpacked > LIMITS.workbookUnpackedBytes) {
        throw new Refusal(
          message('workbook.unpacksTooLarge', {
            file: name,
            limit: inMib(LIMITS.workbookUnpackedBytes),
          }),
        );
      }

      return NEEDED_PARTS.test(part.name);
    },
  });
  if (!parts['xl/workbook.xml']) {
    throw new Refusal(message('workbook.otherZip', { file: name }));
  }

  for (const [path, content] of Object.entries(parts)) {
    const xml = strFromU8(content);
    if (path === 'xl/workbook.xml' && xml.includes('purl.oclc.org/ooxml')) {
      throw new Refusal(message('workbook.strict', { file: name }));
    }

    const repaired = REPAIRS.reduce(
      (text, [part, pattern, replacement]) =>
        part.test(path) ? text.replace(pattern, replacement) : text,
      xml,
    );
    if (repaired !== xml) {
      parts[path] = strToU8(repaired);
    }
  }

  return zipSync(parts, { level: 0 });
}

function valueOf(value: CellValue, format: string | undefined): RawCell | undefined {
  if (value === null || value === undefined) {
    return undefined;
  }
  // A format of zeros is how a sheet shows 00123 for the number 123.
  if (typeof value === 'number') {
    return format && /^00+$/.test(format) && Number.isSafeInteger(value) && value >= 0
      ? String(value).padStart(format.length, '0')
      : value;
  }
  if (typeof value !== 'object') {
    return typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : value;
  }
  if (value instanceof Date) {
    return Number.isNaN(value.getTime())
      ? { problem: message('cell.invalidDate'), text: '' }
      : { iso: new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, 19) };
  }
  if ('richText' in value) {
    return value.richText.map(({ text }) => text).join('');
  }
  if ('error' in value) {
    return { problem: message('cell.error', { error: value.error }), text: value.error };
  }
  if ('hyperlink' in value) {
    return { text: rawText(valueOf(value.text, format)), link: value.hyperlink };
  }

  return undefined;
}

function cellOf(cell: SheetCell): RawCell | undefined {
  // A value merged downwards belongs to each row; one merged sideways, to its first column alone.
  if (cell.isMerged && cell.master !== cell) {
    return cell.master.col === cell.col ? cellOf(cell.master) : undefined;
  }

  const { value } = cell;
  if (!value || typeof value !== 'object' || !('formula' in value || 'sharedFormula' in value)) {
    return valueOf(value, cell.numFmt);
  }

  const result = cell.result as CellValue;
  return result === undefined
    ? { problem: message('cell.notCalculated'), text: `=${cell.formula}` }
    : valueOf(result, cell.numFmt);
}

function* rowsOf(sheet: Worksheet): Iterable<Row> {
  for (let number = 1; number <= sheet.rowCount; number++) {
    const cells: Row['cells'] = [];
    sheet.findRow(number)?.eachCell((cell, column) => {
      cells[column - 1] = cellOf(cell);
    });
    const row = { number, cells: Array.from(cells) };
    if (!isBlank(row)) {
      yield row;
    }
  }
}

function take(rows: Iterator<Row>, count: number): Row[] {
  const taken: Row[] = [];
  while (taken.length < count) {
    const next = rows.next();
    if (next.done) {
      break;
    }

    taken.push(next.value);
  }

  return taken;
}

function gridOf(sheet: Worksheet): Grid {
  function* batches(): Iterable<Row[]> {
    const rows = rowsOf(sheet)[Symbol.iterator]();
    for (let batch = take(rows, 2000); batch.length > 0; batch = take(rows, 2000)) {
      yield batch;
    }
  }

  return {
    sheet: sheet.name,
    head: take(rowsOf(sheet)[Symbol.iterator](), HEAD_ROWS),
    rows: batches,
  };
}

export interface OpenWorkbook {
  /** The sheets that may hold records. */
  grids: Grid[];
  /** What a Termpress template says about itself. */
  metadata: Map<string, string[]>;
}

export async function openWorkbook(file: DataFile): Promise<OpenWorkbook> {
  refuseLarger(file, LIMITS.workbookBytes, 'workbook.tooLarge');
  const { default: ExcelJS } = await import('exceljs');
  const workbook = new ExcelJS.Workbook();
  try {
    await workbook.xlsx.load(
      repairedPackage(file.name, await allBytes(file)) as unknown as ArrayBuffer,
      {
        ignoreNodes: IGNORED_NODES,
      },
    );
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(message('workbook.damaged', { file: file.name, reason: messageOf(error) }));
  }

  const grids = workbook.worksheets.map(gridOf);
  const recorded = grids.find(({ sheet }) => sheet === METADATA_SHEET)?.head ?? [];
  const metadata = new Map(
    recorded.map(({ cells: [key, ...values] }) => [rawText(key), values.map(rawText)]),
  );
  const ownSheets = [METADATA_SHEET, ...(metadata.get('reference_sheets') ?? [])];
  return {
    metadata,
    grids: grids.filter(({ sheet = '', head }) => head.length > 0 && !ownSheets.includes(sheet)),
  };
}
