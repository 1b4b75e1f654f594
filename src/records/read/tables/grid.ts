// Rows of cells, whichever kind of file they came from.
import type { Message } from '../../../messages/message.ts';
import { cellText, type Cell } from './cells.ts';

/** A number that a sheet shows in a format of its own, such as 06 12 34 56 78. */
export interface ShownNumber {
  number: number;
  shown: () => string;
}

/** A cell as a file has it: a workbook's may be a link, or hold no usable value. */
export type RawCell =
  Cell | ShownNumber | { text: string; link: string } | { problem: Message; text: string };

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: (RawCell | undefined)[];
  isHidden?: boolean;
  /** The columns whose values come from a cell that is merged with the row above. */
  filledDown?: number[];
}

/** One way to see a file as rows: a sheet of a workbook, or text split at one delimiter. */
export interface Grid {
  /** Set for the file of a form's repeat. Its name is then its `sheet` too. */
  isFile?: boolean;
  sheet?: string;
  isHidden?: boolean;
  delimiter?: string;
  /** The first rows that are not empty. */
  head: Row[];
  rows: () => AsyncIterable<Row[]> | Iterable<Row[]>;
}

export const HEAD_ROWS = 30;

export function rawText(cell: RawCell | undefined): string {
  if (cell === undefined) {
    return '';
  }

  if (typeof cell === 'object' && 'number' in cell) {
    return String(cell.number);
  }

  return typeof cell === 'object' && 'text' in cell ? cell.text : cellText(cell);
}

export const isBlank = ({ cells }: Row): boolean =>
  cells.every((cell) => cell === undefined || (typeof cell === 'string' && cell.trim() === ''));

/** Without the spaces, also invisible ones, that stray around typed text. */
export function trimmed(text: string): string {
  return /[^ -~]/.test(text)
    ? text
        .replace(/^[\s\u200b\u200e\u200f]+/, '')
        .replace(/(?<![\s\u200b\u200e\u200f])[\s\u200b\u200e\u200f]+$/, '')
        .normalize('NFC')
    : text.trim();
}

/**
 * The first cell of a row that sums up the others, or the fence of a table pasted from Markdown.
 */
export const FOOTER_START =
  /^\s*((grand |sub-?|sous-)?total(s|es)?|totaux|total général|```)\s*:?\s*$/i;

export function isFooter({ cells }: Row): boolean {
  const first = cells.findIndex((cell) => cell !== undefined && cell !== '');
  const text = cells[first];
  if (typeof text !== 'string' || !FOOTER_START.test(text)) {
    return false;
  }

  const others = cells
    .slice(first + 1)
    .map(rawText)
    .filter(Boolean);
  return (
    text.includes('`') || (others.length > 0 && others.every((cell) => /^[-+\d\s.,']+$/.test(cell)))
  );
}

export const textsOf = (row: Row | undefined): string[] =>
  Array.from(row?.cells ?? [], (cell) => trimmed(rawText(cell)));
