import { folded } from '../../../messages/wording.ts';
import type { Json } from '../../../source/schema-builder.ts';

/** A date that a workbook holds as a date. It has no time zone. */
export interface SheetDate {
  iso: string;
}

export type Cell = string | number | boolean | SheetDate;

export type Convention = 'dmy' | 'mdy' | 'point' | 'comma';

/**
 * What a cell says. Text that no reading fits comes back as it is, for validation to refuse.
 * `readings` holds its value under each convention that fits; the column decides between them.
 */
export type Reading = { value: Json } | { readings: Partial<Record<Convention, Json>> } | { problem: string };
export type CellReader = (cell: Cell) => Reading;

export const cellText = (cell: Cell): string =>
  typeof cell === 'object' ? cell.iso.replace(/T00:00:00$/, '') : String(cell);

export const readText: CellReader = (cell) => {
  if (typeof cell === 'object')
    return {
      problem: 'the spreadsheet holds a date here, where text belongs; format the column as Text and type it again',
    };
  if (typeof cell === 'number' && Math.abs(cell) >= 1e15)
    return { problem: 'a spreadsheet keeps only 15 digits of a number; format the column as Text and type it again' };
  return { value: String(cell) };
};

const YES = new Set(['true', 'yes', 'y', '1', 'oui', 'vrai', 'si', 'verdadero']);
const NO = new Set(['false', 'no', 'n', '0', 'non', 'faux', 'falso']);

export const readBoolean: CellReader = (cell) => {
  const text = cellText(cell);
  const word = /^(\p{L}+|\d)$/u.test(text) ? folded(text) : '';
  return { value: YES.has(word) ? true : NO.has(word) ? false : text };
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

export const readNumber: CellReader = (cell) => {
  if (typeof cell !== 'string') return { value: typeof cell === 'number' ? cell : cellText(cell) };
  if (/^-?\d{1,15}$/.test(cell)) return { value: Number(cell) };
  const text = cell
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
    .replaceAll('\u2019', "'")
    .replace('\u2212', '-');
  if (
    /^[-+]?\d+$/.test(text) &&
    String(Number(text)) !== text.replace(/^\+?0*/, '') &&
    !Number.isSafeInteger(Number(text))
  )
    return { problem: 'this number has more digits than JSON numbers keep' };
  const point = WITH_POINT.test(text) ? Number(text.replace(/[, ']/g, '')) : NaN;
  const comma = WITH_COMMA.test(text) ? Number(text.replace(/[. ']/g, '').replace(',', '.')) : NaN;
  if (point === comma) return { value: point };
  if (!Number.isFinite(point) && !Number.isFinite(comma)) return { value: cell };
  return { readings: { ...(Number.isFinite(point) && { point }), ...(Number.isFinite(comma) && { comma }) } };
};

const MONTHS = [
  'january janvier enero',
  'february fevrier febrero',
  'march mars marzo',
  'april avril abril',
  'may mai mayo',
  'june juin junio',
  'july juillet julio',
  'august aout agosto',
  'september septembre septiembre setiembre',
  'october octobre octubre',
  'november novembre noviembre',
  'december decembre diciembre',
].map((names) => names.split(' '));

function monthNamed(word: string): number | undefined {
  const start = folded(word);
  const found = MONTHS.flatMap((names, index) => (names.some((name) => name.startsWith(start)) ? [index + 1] : []));
  return found.length === 1 ? found[0] : undefined;
}

function isoDate(
  year: string | undefined,
  month: string | number | undefined,
  day: string | undefined,
): string | undefined {
  const iso = `${year}-${String(month).padStart(2, '0')}-${day?.padStart(2, '0')}`;
  const date = new Date(`${iso}T00:00:00Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(iso) ? iso : undefined;
}

export const readDate: CellReader = (cell) => {
  const typed = cellText(cell);
  if (/^\d{4}-\d\d-\d\d$/.test(typed)) return { value: typed };
  if (/^\d{5}$/.test(typed))
    return { problem: 'this is how a spreadsheet stores a date; format the column as dates and save it again' };
  const text = typed.replace(/[T ](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/, '');
  const yearFirst = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return { value: isoDate(yearFirst[1], yearFirst[3], yearFirst[4]) ?? typed };
  const yearLast = /^(\d\d?)([-/.] ?| )(\d\d?)\2(\d{4})$/.exec(text);
  if (yearLast) {
    const [dmy, mdy] = [isoDate(yearLast[4], yearLast[3], yearLast[1]), isoDate(yearLast[4], yearLast[1], yearLast[3])];
    return dmy === mdy ? { value: dmy ?? typed } : { readings: { ...(dmy && { dmy }), ...(mdy && { mdy }) } };
  }
  const words = text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|del|of)\b/gi, ' ').split(/[-\s,./]+/);
  const month = words.find((word) => /^\p{L}{3,}$/u.test(word));
  const [day, year] = [/^\d\d?$/, /^\d{4}$/].map((shape) => words.find((word) => shape.test(word)));
  if (words.length === 3 && month && day && year) return { value: isoDate(year, monthNamed(month), day) ?? typed };
  if (/^\d\d?[-/. ](\d\d?|\p{L}{3,})[-/. ]\d\d$/u.test(text))
    return { problem: 'a year of two digits leaves the century open; write all four' };
  return { value: typed };
};

export const readDateTime: CellReader = (cell) => {
  const text = typeof cell === 'object' ? cell.iso : String(cell);
  const parts = /^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(?:([Zz]|UTC)|([-+]\d\d):?(\d\d))?$/.exec(text);
  if (!parts) return { value: text };
  const [, day, minutes, seconds = ':00', utc, zoneHours, zoneMinutes] = parts;
  if (!utc && !zoneHours)
    return { problem: 'this time has no zone; add Z or an offset such as +01:00, or pass --utc-offset' };
  return { value: `${day}T${minutes}${seconds}${utc ? 'Z' : `${zoneHours}:${zoneMinutes}`}` };
};

/** Starts a cell that holds JSON: the way to write whatever the plain conventions cannot. */
export const JSON_CELL = 'json:';
export const LIST_SEPARATOR = ';';

// A spreadsheet would run these as a formula. An apostrophe before them, however many, is doubled likewise.
const FORMULA_START = /^'*[=+\-@\t\r]/;

export const guardFormula = (text: string): string => (FORMULA_START.test(text) ? `'${text}` : text);
export const unguardFormula = (text: string): string =>
  text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
