// Reads dates and times as people type them.
import { MISTAKEN_FOR_DATES } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import { folded } from '../../../source/folding.ts';
import { cellText, type CellReader, type ParsedCell } from './cells.ts';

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
  const found = MONTHS.flatMap((names, index) =>
    names.some((name) => name.startsWith(start)) ? [index + 1] : [],
  );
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

/** 1990/07/23 or 19900723. */
function readYearFirst(text: string, typed: string): ParsedCell | undefined {
  const parts =
    /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text);
  if (!parts) {
    return undefined;
  }

  const [, year, , month, day] = parts;
  return { value: isoDate(year, month, day) ?? typed };
}

/** 23/07/1990 or 7/23/1990. */
function readYearLast(text: string, typed: string): ParsedCell | undefined {
  const parts = /^(\d\d?)([-/.] ?| )(\d\d?)\2(\d{4})$/.exec(text);
  if (!parts) {
    return undefined;
  }

  const [, first, , second, year] = parts;
  const dmy = isoDate(year, second, first);
  const mdy = isoDate(year, first, second);
  return dmy === mdy
    ? { value: dmy ?? typed }
    : { readings: { ...(dmy && { dmy }), ...(mdy && { mdy }) } };
}

/** 23 July 1990, July 23rd, 1990, or 23 de julio de 1990. */
function readMonthName(text: string, typed: string): ParsedCell | undefined {
  const words = text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|del|of)\b/gi, ' ').split(/[-\s,./]+/);
  const month = words.find((word) => /^\p{L}{3,}$/u.test(word));
  const day = words.find((word) => /^\d\d?$/.test(word));
  const year = words.find((word) => /^\d{4}$/.test(word));

  const isDate = words.length === 3 && month && day && year;
  return isDate ? { value: isoDate(year, monthNamed(month), day) ?? typed } : undefined;
}

const MIDNIGHT = /[T ](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/;

const TWO_DIGIT_YEAR = /^\d\d?[-/. ](\d\d?|\p{L}{3,})[-/. ]\d\d$/u;

/** A spreadsheet takes a number that is typed into a date cell for a count of days. */
function doubtedSerial(serial: number, date: string): ParsedCell | undefined {
  if (serial >= 0 && serial < 1) {
    return { problem: message('cell.dayZero') };
  }

  const isTyped =
    Number.isInteger(serial) &&
    MISTAKEN_FOR_DATES.some(([first, last]) => serial >= first && serial <= last);
  return isTyped
    ? { value: date, doubt: message('cell.yearAsDate', { number: String(serial), date }) }
    : undefined;
}

export const readDate: CellReader = (cell) => {
  const typed = cellText(cell);
  const doubted =
    typeof cell === 'object' && cell.serial !== undefined
      ? doubtedSerial(cell.serial, typed)
      : undefined;
  if (doubted) {
    return doubted;
  }
  if (/^\d{4}-\d\d-\d\d$/.test(typed)) {
    return { value: typed };
  }
  if (/^\d{5}$/.test(typed)) {
    return { problem: message('cell.dateSerial') };
  }

  const text = typed.replace(MIDNIGHT, '');
  const parsed =
    readYearFirst(text, typed) ?? readYearLast(text, typed) ?? readMonthName(text, typed);
  if (parsed) {
    return parsed;
  }

  return TWO_DIGIT_YEAR.test(text) ? { problem: message('cell.shortYear') } : { value: typed };
};

export const readDateTime: CellReader = (cell) => {
  const text = typeof cell === 'object' ? cell.iso : String(cell);
  const parts =
    /^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(?:([Zz]|UTC)|([-+]\d\d):?(\d\d))?$/.exec(
      text,
    );
  if (!parts) {
    return { value: text };
  }

  const [, day, minutes, seconds = ':00', utc, zoneHours, zoneMinutes] = parts;
  if (!utc && !zoneHours) {
    return { problem: message('cell.noZone') };
  }

  return { value: `${day}T${minutes}${seconds}${utc ? 'Z' : `${zoneHours}:${zoneMinutes}`}` };
};

/** 1990, 1990-07, 07/1990 or July 1990; anything else as a whole date. */
export const readPartialDate: CellReader = (cell) => {
  const typed = cellText(cell);
  const [first = '', second, third] = typed.replace(/ de /i, ' ').split(/[-/. ]+/);
  if (second === undefined || third !== undefined) {
    return /^\d{4}$/.test(typed) ? { value: typed } : readDate(cell);
  }

  const isYearFirst = /^\d{4}$/.test(first);
  const month = isYearFirst ? second : first;
  const number = /^\p{L}{3,}$/u.test(month) ? monthNamed(month) : month;
  return { value: isoDate(isYearFirst ? first : second, number, '1')?.slice(0, 7) ?? typed };
};

const CLOCK_TIME =
  /^(?<hour>\d\d?)[:h](?<minute>\d\d)(?<second>:\d\d(\.\d+)?)? ?(?<half>[ap]m)?(?<zone>Z|[-+]\d\d:\d\d)?$/i;

/** A spreadsheet holds a time of day as a moment of the day that it counts from. */
const DAY_ZERO = /^(1899-12-3[01]|1904-01-01)T/;

/** 9:30, 09:30:15, 9h30 or 9:30 PM. */
export const readTime: CellReader = (cell) => {
  const text = typeof cell === 'object' ? cell.iso.replace(DAY_ZERO, '') : String(cell);
  const { hour, minute, second = ':00', half, zone = '' } = CLOCK_TIME.exec(text)?.groups ?? {};
  if (hour === undefined || (half && (Number(hour) < 1 || Number(hour) > 12))) {
    return { value: text };
  }

  const afternoon = half?.toLowerCase() === 'pm' ? 12 : 0;
  const hours = half ? (Number(hour) % 12) + afternoon : Number(hour);
  return { value: `${String(hours).padStart(2, '0')}:${minute}${second}${zone.toUpperCase()}` };
};
