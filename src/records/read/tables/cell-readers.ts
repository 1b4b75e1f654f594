// The reader for each kind of cell that the datatype table names.
import { message } from '../../../messages/message.ts';
import { joined } from '../../../messages/wording.ts';
import { DATATYPES, type CellKind, type DatatypeName } from '../../../model/datatypes.ts';
import type { FieldDefinition, ValueType } from '../../../model/field-types.ts';
import { getOrCreate } from '../../../source/collections.ts';
import type { Json } from '../../../source/json.ts';
import { valueCheck, type ValueCheck } from '../../check/check-value.ts';
import type { CodeReader } from '../../check/codes.ts';
import type { ReadOptions } from '../entries.ts';
import { readDate, readDateTime, readPartialDate, readTime } from './cell-dates.ts';
import {
  cellText,
  readBoolean,
  readJson,
  readNumber,
  readText,
  type Cell,
  type CellReader,
  type Convention,
  type ParsedCell,
} from './cells.ts';

const READERS: Record<CellKind, CellReader> = {
  text: readText,
  date: readDate,
  partialDate: readPartialDate,
  time: readTime,
  datetime: readDateTime,
  number: readNumber,
  boolean: readBoolean,
  json: readJson,
};

export const cellReaderFor = (datatype: DatatypeName): CellReader =>
  READERS[DATATYPES[datatype].cell];

/**
 * The value that a convention picks among a cell's readings. Without one, there must be only one
 * reading.
 */
export function settled(
  parsed: ParsedCell,
  { dateOrder, decimalMark }: ReadOptions,
): ParsedCell | undefined {
  if (!('readings' in parsed)) {
    return parsed;
  }

  const conventions = Object.keys(parsed.readings) as Convention[];
  const given = conventions.some((convention) => convention === 'dmy' || convention === 'mdy')
    ? dateOrder
    : decimalMark;
  const [chosen, other] = given
    ? conventions.filter((convention) => convention === given)
    : conventions;
  if (!other) {
    return chosen && { value: parsed.readings[chosen] ?? null };
  }

  const names = conventions.map((convention) => message(`convention.${convention}`));
  return { problem: message('cell.eitherWay', { conventions: joined(names, 'list.or') }) };
}

const typeChecks = new WeakMap<ValueType, ValueCheck>();

/**
 * Reads a cell as the first type of a union that it fits. Where it also fits as the text that was
 * typed, no reading may change it: 007 stays text.
 */
export function readUnion(
  cell: Cell,
  { types }: FieldDefinition,
  options: ReadOptions,
  codes?: CodeReader,
): ParsedCell {
  const typed = cellText(cell);
  const readings = types.map((type) => {
    const [code, other] = type.vocabulary && codes ? codes.meanings(type.vocabulary, typed) : [];
    const parsed =
      code && !other ? { value: code.code } : settled(cellReaderFor(type.datatype)(cell), options);
    const check = getOrCreate(typeChecks, type, () => valueCheck([type]));
    return parsed && 'value' in parsed && check(parsed.value) ? undefined : parsed;
  });

  const values = readings.flatMap((parsed) => (parsed && 'value' in parsed ? [parsed.value] : []));
  const keepsText = (value: Json): boolean =>
    typeof value === 'object' ? typeof cell === 'string' : String(value) === typed;
  // A workbook's number is a number, whichever type comes first.
  const value =
    values.find((one) => one === cell && typeof one !== 'string') ??
    (values.includes(typed) ? values.find(keepsText) : values[0]);
  return value === undefined
    ? (readings.find((parsed) => parsed && 'problem' in parsed) ?? { value: typed })
    : { value };
}
