// Reads a cell of a table as a value of some type.
import { message, type Message } from '../../../messages/message.ts';
import { folded } from '../../../source/folding.ts';
import type { Json } from '../../../source/json.ts';
import { losesDigits } from '../digits.ts';

/** A date that a workbook holds as a date. It has no time zone. */
export interface SheetDate {
  iso: string;
  /** The count of days that the cell holds. */
  serial?: number;
}

export type Cell = string | number | boolean | SheetDate;

export type Convention = 'dmy' | 'mdy' | 'point' | 'comma';

/**
 * What a cell says. Text that no reading fits comes back as it is, for validation to refuse.
 * `readings` holds its value under each convention that fits; the column decides between them.
 */
export type ParsedCell =
  | { value: Json; doubt?: Message }
  | { readings: Partial<Record<Convention, Json>> }
  | { problem: Message };

export type CellReader = (cell: Cell) => ParsedCell;

export const cellText = (cell: Cell): string =>
  typeof cell === 'object' ? cell.iso.replace(/T00:00:00$/, '') : String(cell);

export const readText: CellReader = (cell) => {
  if (typeof cell === 'object') {
    return {
      problem: message('cell.dateForText'),
    };
  }
  if (typeof cell === 'number' && Math.abs(cell) >= 1e15) {
    return { problem: message('cell.lostDigits') };
  }

  return { value: String(typeof cell === 'number' ? Number(cell.toPrecision(15)) : cell) };
};

const YES = new Set(['true', 'yes', 'y', '1', 'oui', 'vrai', 'si', 'verdadero']);
const NO = new Set(['false', 'no', 'n', '0', 'non', 'faux', 'falso']);

export const readBoolean: CellReader = (cell) => {
  const text = cellText(cell);
  const word = /^(\p{L}+|\d)$/u.test(text) ? folded(text) : '';
  const isKnown = YES.has(word) || NO.has(word);
  return { value: isKnown ? YES.has(word) : text };
};

export const readJson: CellReader = (cell) => {
  try {
    return { value: JSON.parse(cellText(cell)) as Json };
  } catch {
    return { value: cellText(cell) };
  }
};

const numberPattern = (mark: string, group: string): RegExp =>
  new RegExp(
    `^[-+]?(\\d*|[1-9]\\d{0,2}(${group})(\\d{3}\\2)*\\d{3}|[1-9]\\d?(,\\d\\d)+,\\d{3})(${mark}\\d+)?([eE][-+]?\\d+)?$`,
  );
const WITH_POINT = numberPattern('\\.', "[, ']");
const WITH_COMMA = numberPattern(',', "[. ']");

/** Six groups of digits or more are a whole number, whichever mark stands between them. */
const LONG_GROUPED_NUMBER = /^[-+]?\d{1,3}([,. '])\d{3}(\1\d{3}){4,}$/;

export const readNumber: CellReader = (cell) => {
  if (typeof cell !== 'string') {
    return { value: typeof cell === 'number' ? cell : cellText(cell) };
  }
  if (/^-?\d{1,15}$/.test(cell)) {
    return { value: Number(cell) };
  }

  const text = cell
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
    .replaceAll('\u2019', "'")
    .replace('\u2212', '-');
  if (losesDigits(LONG_GROUPED_NUMBER.test(text) ? text.replace(/[,. ']/g, '') : text)) {
    return { problem: message('cell.tooManyDigits') };
  }

  const point = WITH_POINT.test(text) ? Number(text.replace(/[, ']/g, '')) : NaN;
  const comma = WITH_COMMA.test(text) ? Number(text.replace(/[. ']/g, '').replace(',', '.')) : NaN;
  if (/^\d[.,]\d{5}E\+\d\d$/.test(text)) {
    return { value: Number(text.replace(',', '.')), doubt: message('cell.eNotation') };
  }
  if (point === comma) {
    return { value: point };
  }
  if (!Number.isFinite(point) && !Number.isFinite(comma)) {
    return { value: cell };
  }

  return {
    readings: {
      ...(Number.isFinite(point) && { point }),
      ...(Number.isFinite(comma) && { comma }),
    },
  };
};

/** Starts a cell that holds JSON: the way to write whatever the plain conventions cannot. */
export const JSON_CELL = 'json:';
export const LIST_SEPARATOR = ';';
