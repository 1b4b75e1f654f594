import { crc32 } from 'node:zlib';
import type { Workbook, WorkbookModel } from 'exceljs';
import { deflateSync, strToU8, Zip, type ZipInputFile } from 'fflate';
import { remembered } from '../../source/collections.ts';
import { LIMITS } from '../../source/limits.ts';
import type { Table } from '../tables.ts';
import { columnLetters } from './columns.ts';

/** A sheet of text alone: a heading row and rows under it. */
export interface TextSheet {
  name: string;
  rows: Table;
  widths: number[];
  /** The row to show as the heading, from 0. */
  heading?: number;
  wrap?: boolean;
  hidden?: boolean;
  /** Its packed form. A list that recurs in many workbooks is packed once. */
  packed?: Packed;
}

interface Packed {
  data: Uint8Array<ArrayBuffer>;
  size: number;
  crc: number;
}

export const HEADING_STYLE = {
  font: { name: 'Calibri', size: 11, bold: true, color: { argb: 'FFFFFFFF' } },
  fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FF17525C' } },
  alignment: { vertical: 'middle', wrapText: true },
} as const;
const WRAPPED_STYLE = { alignment: { vertical: 'top', wrapText: true } };

// fflate rather than zlib, whose output differs between processors and Node versions.
function pack(xml: string): Packed {
  const bytes = strToU8(xml);
  return { data: deflateSync(bytes, { level: 1 }), size: bytes.length, crc: crc32(bytes) };
}

/** Text that a cell can hold: XML has no control characters. */
export const cellSafe = (text: string): string =>
  text
    .slice(0, LIMITS.cellLength)
    .toWellFormed()
    .replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, ' ');

const ROW_POINTS = 16;
const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function sheetXml({ rows, widths, wrap, heading = 0 }: TextSheet, headingStyle: number, wrappedStyle: number): string {
  const body = rows.map((cells, row) => {
    const style = row === heading ? ` s="${headingStyle}"` : wrap && row > heading ? ` s="${wrappedStyle}"` : '';
    const xml = cells.map(
      (text, column) =>
        text &&
        `<c r="${columnLetters(column)}${row + 1}" t="inlineStr"${style}><is><t${/^\s|\s$/.test(text) ? ' xml:space="preserve"' : ''}>${cellSafe(text).replace(/[&<>]/g, (mark) => XML_ESCAPES[mark] ?? '')}</t></is></c>`,
    );
    // LibreOffice does not fit a row to its wrapped text when it opens a file.
    const lines =
      wrap && row > heading
        ? Math.max(...cells.map((text, column) => Math.ceil((text.length * 1.1) / (widths[column] ?? 1))))
        : 1;
    const height = lines > 1 ? ` ht="${Math.min(lines * ROW_POINTS, 409)}" customHeight="1"` : '';
    return `<row r="${row + 1}"${height}>${xml.join('')}</row>`;
  });
  const frozen = heading === 0 ? '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' : '';
  const columns = widths.map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  return (
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">' +
    `<sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><sheetFormatPr defaultRowHeight="${ROW_POINTS}"/><cols>${columns.join('')}</cols><sheetData>${body.join('')}</sheetData></worksheet>`
  );
}

const PARTS = [
  'ContentTypes',
  'OfficeRels',
  'WorkbookRels',
  'Worksheets',
  'SharedStrings',
  'Themes',
  'Styles',
  'App',
  'Core',
  'Workbook',
] as const;

interface StyleRegistry {
  addStyleModel: (style: object) => number;
}

/** The steps of exceljs's own `write`, which would stamp the clock on every part. Its version is pinned for this. */
type PartWriter = { prepareModel: (model: WorkbookModel, options: object) => void } & Record<
  `add${(typeof PARTS)[number]}`,
  (zip: { append: (xml: string, entry: { name: string }) => void }, model: WorkbookModel) => Promise<void>
>;

export async function newWorkbook(title: string): Promise<Workbook> {
  const { default: ExcelJS } = await import('exceljs');
  const never = new Date(Date.UTC(2000, 0, 1));
  return Object.assign(new ExcelJS.Workbook(), {
    title: cellSafe(title),
    creator: 'Termpress',
    lastModifiedBy: 'Termpress',
    created: never,
    modified: never,
  });
}

/** Parts that are alike in most workbooks, such as the theme and the styles, by their text. */
export type PartCache = Map<string, Packed>;

/** The bytes of a workbook with `sheets` after its own: the same bytes for the same content, at any time or place. */
export async function packWorkbook(
  workbook: Workbook,
  sheets: TextSheet[],
  cache: PartCache = new Map(),
): Promise<Uint8Array> {
  const textParts = new Map(
    sheets.map((sheet) => [
      `xl/worksheets/sheet${workbook.addWorksheet(sheet.name, { state: sheet.hidden ? 'hidden' : 'visible' }).id}.xml`,
      sheet,
    ]),
  );
  const writer = workbook.xlsx as unknown as PartWriter;
  // Registered before any other style, these two have the same numbers in every workbook, so packed sheets can be reused.
  let registry: StyleRegistry | undefined;
  let styles: [heading: number, wrapped: number] = [0, 0];
  const model = Object.defineProperty(workbook.model, 'styles', {
    get: () => registry,
    set: (made: StyleRegistry) => {
      registry = made;
      styles = [made.addStyleModel(HEADING_STYLE), made.addStyleModel(WRAPPED_STYLE)];
    },
  });
  writer.prepareModel(model, {});

  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  function append(xml: string, { name }: { name: string }): void {
    const sheet = textParts.get(name);
    const { data, size, crc } = sheet
      ? (sheet.packed ??= pack(sheetXml(sheet, ...styles)))
      : xml.length < 10_000
        ? remembered(cache, xml, () => pack(xml))
        : pack(xml);
    // Zip dates are local time, so this one is the same in every zone.
    const entry: ZipInputFile = {
      filename: name.replace(/^\//, ''),
      size,
      crc,
      compression: 8,
      mtime: new Date(2000, 0, 1, 12),
    };
    zip.add(entry);
    entry.ondata?.(null, data, true);
  }
  for (const part of PARTS) await writer[`add${part}`]({ append }, model);
  zip.end();
  return Buffer.concat(chunks);
}

/** Gives each wanted name one that Excel accepts and that no other sheet has. */
export function sheetNamer(reserved: string[]): (wanted: string) => string {
  const taken = new Set(['history', ...reserved.map((name) => name.toLowerCase())]);
  return (wanted) => {
    const stem =
      cellSafe(wanted)
        .replace(/[\\/?*[\]:'\s]+/g, ' ')
        .trim() || 'Sheet';
    let name = stem.slice(0, 31).toWellFormed().trim();
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem.slice(0, 27).toWellFormed()} ${count}`;
    taken.add(name.toLowerCase());
    return name;
  };
}
