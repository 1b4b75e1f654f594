// Puts numbers, dates and times on one line each, so that they can be compared.
import type { Json } from '../source/json.ts';
import { DATATYPES, type DatatypeName } from './datatypes.ts';

export const DAY_MS = 86_400_000;
const FURTHEST_ZONE_MS = 14 * 3_600_000;

/** The lowest number that a value can stand for. 1990 starts on the first of January. */
export function earliest(value: Json, datatype: DatatypeName): number {
  if (typeof value !== 'string') {
    return Number(value);
  }
  if (datatype !== 'time') {
    return Date.parse(value);
  }

  const hasZone = /[Z+-]/.test(value);
  return Date.parse(`1970-01-01T${value}${hasZone ? '' : 'Z'}`);
}

/** The highest number that a value can stand for. 1990 ends on the last of December. */
export function latest(value: Json, datatype: DatatypeName): number {
  const start = earliest(value, datatype);
  if (datatype !== 'partial_date' || typeof value !== 'string' || value.length > 7) {
    return start;
  }

  const next = new Date(start);
  next.setUTCMonth(next.getUTCMonth() + (value.length === 4 ? 12 : 1));
  return next.getTime() - DAY_MS;
}

/** The last value that is not in the future. A day has begun once it has begun anywhere. */
export const now = (datatype: DatatypeName): number =>
  Date.now() + (datatype === 'datetime' ? 0 : FURTHEST_ZONE_MS);

/** The gap between two neighbouring values of a type, or 0 if there is always one in between. */
export function stepOf(datatype: DatatypeName): number {
  if (DATATYPES[datatype].scale === 'day') {
    return DAY_MS;
  }

  return datatype === 'integer' ? 1 : 0;
}

const FIRST_DAY = Date.parse('0000-01-01');
const LAST_DAY = Date.parse('9999-12-31');

/** The value of a type at a point of its line. */
export function valueAt(point: number, datatype: DatatypeName): string | number {
  if (DATATYPES[datatype].scale === 'number') {
    return point;
  }

  const moment = new Date(Math.min(Math.max(point, FIRST_DAY), LAST_DAY)).toISOString();
  return datatype === 'datetime' ? moment.replace('.000', '') : moment.slice(0, 10);
}

/**
 * A regular expression for the dates, whole or partial, that can be on a day or on one side of it.
 */
export function daysPattern(day: string, side: 'lower' | 'upper'): string {
  const beyond = [...day].flatMap((character, index) => {
    const digit = Number(character);
    const from = side === 'lower' ? digit + 1 : 0;
    const to = side === 'lower' ? 9 : digit - 1;
    return character !== '-' && from <= to ? `${day.slice(0, index)}[${from}-${to}]` : [];
  });

  const [year, month, date] = day.split('-');
  return `^(${[...beyond, `${year}(-${month}(-${date})?)?$`].join('|')})`;
}
