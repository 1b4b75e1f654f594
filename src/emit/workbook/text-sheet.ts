// A sheet that holds only text.
import { strToU8 } from 'fflate';
import { getOrCreate } from '../../source/collections.ts';
import type { TextRows } from '../csv-text.ts';
import type { Content } from '../emitter.ts';
import { pack } from '../zip.ts';
import { columnLetters } from './columns.ts';
import { NOTES_LINK, type Note } from './notes.ts';
import type { PackedSheet } from './package.ts';
import { STYLES } from './styles.ts';
import { cellSafe, cellXml, ROW_POINTS, sheetOpening } from './xml.ts';

export interface SpecialCell {
  isNumber?: boolean;
  mark?: 'error' | 'warning';
}

/** A sheet of text alone: a heading row and rows under it. */
export interface TextSheet {
  name: string;
  rows: TextRows;
  /**
   * Long runs of rows that other sheets have too. They go under the first row, and each is written
   * once for every place at which it starts.
   */
  recurring?: TextRows[];
  widths: number[];
  /** The row to show as the heading, from 0. */
  heading?: number;
  wrap?: boolean;
  hidden?: boolean;
  hidesLastColumn?: boolean;
  /** For a sheet of users' data: its cells keep their text as it is typed, but for these. */
  special?: Map<string, SpecialCell>;
  notes?: Note[];
}

const TALLEST_ROW_POINTS = 409;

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
): string {
  const isWrapped = wrap && row > heading;
  const bodyStyle = isWrapped ? STYLES.wrapped : undefined;
  const style = row === heading ? STYLES.heading : bodyStyle;

  const xml = cells.map((text, column) => {
    const address = `${columnLetters(column)}${row + 1}`;
    const { isNumber, mark } = special?.get(address) ?? {};
    const own = mark ? STYLES[mark] : (style ?? (special && STYLES.text));
    if (isNumber) {
      return `<c r="${address}"${mark ? ` s="${own}"` : ''}><v>${Number(text)}</v></c>`;
    }

    return text ? cellXml(address, text, own) : mark && `<c r="${address}" s="${own}"/>`;
  });
  return `<row r="${row + 1}"${isWrapped ? heightAttributes(cells, widths) : ''}>${xml.join('')}</row>`;
}

function openingXml({ widths, heading = 0, special, hidesLastColumn }: TextSheet): string {
  const columns = widths.map((width, index) => {
    const style = special ? ` style="${STYLES.text}"` : '';
    const hidden = hidesLastColumn && index === widths.length - 1 ? ' hidden="1"' : '';
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"${style}${hidden}/>`;
  });
  return sheetOpening(columns, { frozenRows: heading === 0 ? 1 : 0 });
}

/** By the row at which they start. */
const writtenRuns = new WeakMap<TextRows, Map<number, Uint8Array>>();

function sheetPieces(sheet: TextSheet): Content[] {
  const { rows, recurring = [], notes = [] } = sheet;
  const xmlOf = (some: TextRows, start: number): string =>
    some.map((cells, index) => rowXml(cells, start + index, sheet)).join('');

  const pieces: Content[] = [openingXml(sheet), xmlOf(rows.slice(0, 1), 0)];
  let next = 1;
  for (const run of recurring) {
    const byStart = getOrCreate(writtenRuns, run, () => new Map<number, Uint8Array>());
    pieces.push(getOrCreate(byStart, next, () => strToU8(xmlOf(run, next))));
    next += run.length;
  }

  const closing = `</sheetData>${notes.length > 0 ? NOTES_LINK : ''}</worksheet>`;
  return [...pieces, xmlOf(rows.slice(1), next), closing];
}

const packedSheets = new WeakMap<TextSheet, PackedSheet>();

/** A list of codes that recurs in many workbooks is packed once. */
export function packTextSheet(sheet: TextSheet): PackedSheet {
  const { name, hidden, notes = [] } = sheet;
  return getOrCreate(packedSheets, sheet, () => ({
    name,
    hidden,
    notes,
    content: pack(...sheetPieces(sheet)),
  }));
}

/** The sheets that several workbooks of one model have, by a key of their maker's choice. */
export type SharedSheets = Map<string, TextSheet>;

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
