// Writes the XML of a sheet that holds only text, which is much faster than building it cell by
// cell.
import { LIMITS } from '../../source/limits.ts';
import type { TextRows } from '../csv-text.ts';
import { columnLetters } from './columns.ts';

export interface SpecialCell {
  isNumber?: boolean;
  mark?: 'error' | 'warning';
  note?: string;
}

/** A sheet of text alone: a heading row and rows under it. */
export interface TextSheet {
  name: string;
  rows: TextRows;
  widths: number[];
  /** The row to show as the heading, from 0. */
  heading?: number;
  wrap?: boolean;
  hidden?: boolean;
  hidesLastColumn?: boolean;
  /** For a sheet of users' data: its cells keep their text as it is typed, but for these. */
  special?: Map<string, SpecialCell>;
}

/** Text that a cell can hold: XML has no control characters. */
export const cellSafe = (text: string): string =>
  text
    .slice(0, LIMITS.cellLength)
    .toWellFormed()
    .replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, ' ');

const ROW_POINTS = 16;

const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** The numbers of our styles in the workbook's list of styles. */
export type SheetStyles = Record<'heading' | 'wrapped' | 'text' | 'error' | 'warning', number>;

const TALLEST_ROW_POINTS = 409;

export function cellXml(address: string, text: string, style: number | undefined): string {
  const styled = style === undefined ? '' : ` s="${style}"`;
  const space = /^\s|\s$/.test(text) ? ' xml:space="preserve"' : '';
  const escaped = cellSafe(text).replace(/[&<>]/g, (mark) => XML_ESCAPES[mark] ?? '');
  return `<c r="${address}" t="inlineStr"${styled}><is><t${space}>${escaped}</t></is></c>`;
}

/**
 * LibreOffice does not fit a row to its wrapped text when it opens a file, so the height is
 * estimated.
 */
function heightAttributes(cells: string[], widths: number[]): string {
  const lines = Math.max(
    ...cells.map((text, column) => Math.ceil((text.length * 1.1) / (widths[column] ?? 1))),
  );
  return lines > 1
    ? ` ht="${Math.min(lines * ROW_POINTS, TALLEST_ROW_POINTS)}" customHeight="1"`
    : '';
}

function rowXml(
  cells: string[],
  row: number,
  { widths, wrap, heading = 0, special }: TextSheet,
  styles: SheetStyles,
): string {
  const isWrapped = wrap && row > heading;
  const bodyStyle = isWrapped ? styles.wrapped : undefined;
  const style = row === heading ? styles.heading : bodyStyle;

  const xml = cells.map((text, column) => {
    const address = `${columnLetters(column)}${row + 1}`;
    const { isNumber, mark } = special?.get(address) ?? {};
    const own = mark ? styles[mark] : (style ?? (special && styles.text));
    if (isNumber) {
      return `<c r="${address}"${mark ? ` s="${own}"` : ''}><v>${Number(text)}</v></c>`;
    }

    return text ? cellXml(address, text, own) : mark && `<c r="${address}" s="${own}"/>`;
  });
  return `<row r="${row + 1}"${isWrapped ? heightAttributes(cells, widths) : ''}>${xml.join('')}</row>`;
}

/** `drawing` is the element that links the sheet's notes. */
export function sheetXml(sheet: TextSheet, styles: SheetStyles, drawing = ''): string {
  const { rows, widths, heading = 0 } = sheet;
  const frozen =
    heading === 0
      ? '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
      : '';
  const columns = widths.map(
    (width, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"${sheet.special ? ` style="${styles.text}"` : ''}${sheet.hidesLastColumn && index === widths.length - 1 ? ' hidden="1"' : ''}/>`,
  );

  return [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n',
    '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"',
    drawing
      ? ' xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">'
      : '>',
    `<sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews>`,
    `<sheetFormatPr defaultRowHeight="${ROW_POINTS}"/>`,
    `<cols>${columns.join('')}</cols>`,
    `<sheetData>${rows.map((cells, row) => rowXml(cells, row, sheet, styles)).join('')}</sheetData>`,
    drawing,
    '</worksheet>',
  ].join('');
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
    for (let count = 2; taken.has(name.toLowerCase()); count++) {
      name = `${stem.slice(0, 27).toWellFormed()} ${count}`;
    }

    taken.add(name.toLowerCase());
    return name;
  };
}
