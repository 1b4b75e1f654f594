// What a number in a sheet is, by its format: a date, or a number that is shown in some way.
import { format as formatted, getFormatFromId, isDateFormat, isValidFormat } from 'numfmt';
import { message } from '../../../messages/message.ts';
import { getOrCreate } from '../../../source/collections.ts';
import type { RawCell } from '../tables/grid.ts';

const DAY_SECONDS = 86_400;
const LAST_SERIAL = 2_958_465;

const DAYS_KEPT = 50_000;

/** The formats from 71 to 81 are Thai dates and times. */
export const builtInFormat = (id: number): string =>
  id >= 71 && id <= 81 ? 'yyyy-mm-dd' : getFormatFromId(id);

function dateCell(serial: number, isFrom1904: boolean): RawCell {
  // Excel counts a 29 February 1900, so the days before it are one off.
  const isBeforeLeapDay = !isFrom1904 && serial >= 1 && serial < 60;
  const dayZero = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, isBeforeLeapDay ? 31 : 30);
  const moment = new Date(dayZero + Math.round(serial * DAY_SECONDS) * 1000);
  const year = moment.getUTCFullYear();
  const isInRange = serial < LAST_SERIAL + 1 && year > 0 && year < 10_000;
  const isFalseLeapDay = !isFrom1904 && Math.floor(serial) === 60;
  if (!isInRange || isFalseLeapDay) {
    return { problem: message('cell.invalidDate'), text: String(serial) };
  }

  return { iso: moment.toISOString().slice(0, 19), serial };
}

export type NumberReader = (value: number) => RawCell;

/** Dates repeat, and spelling one out is slow. Moments do not, so they are not kept. */
function dateReader(isFrom1904: boolean): NumberReader {
  const days = new Map<number, RawCell>();
  return (serial) =>
    Number.isInteger(serial) && days.size < DAYS_KEPT
      ? getOrCreate(days, serial, () => dateCell(serial, isFrom1904))
      : dateCell(serial, isFrom1904);
}

export function numberReader(format: string | undefined, isFrom1904: boolean): NumberReader {
  if (!format || /^(General|@)$/i.test(format) || !isValidFormat(format)) {
    return (value) => value;
  }
  if (isDateFormat(format)) {
    return dateReader(isFrom1904);
  }

  // What is shown in E notation is still all there.
  const isScientific = /[0#]E[-+]/i.test(format);
  return (number) =>
    isScientific
      ? number
      : { number, shown: () => formatted(format, number, { throws: false, nbsp: false }) };
}

export const errorCell = (error: string): RawCell => ({
  problem: message('cell.error', { error }),
  text: error,
});
