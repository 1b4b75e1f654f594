import type { Column } from '../../../emit/workbook/columns.ts';
import { DATATYPES } from '../../../model/datatypes.ts';
import type { Property } from '../../../model/model.ts';
import { LIMITS } from '../../../source/limits.ts';
import { itemsOf, type Json } from '../../../source/schema-builder.ts';
import type { CodeReader } from '../../check/codes.ts';
import type { ReadOptions } from '../entries.ts';
import { nestsTooDeep } from '../json/json-records.ts';
import { cellText, JSON_CELL, LIST_SEPARATOR, unguardFormula, type Cell, type Convention, type Reading } from './cells.ts';
import { trimmed, type RawCell } from './grid.ts';

export const CONVENTION_NAMES: Record<Convention, string> = {
  dmy: 'the day first',
  mdy: 'the month first',
  point: 'a decimal point',
  comma: 'a decimal comma',
};

const KNOWN_AT_MOST = 10_000;

export class UnreadableCell extends Error {}

function jsonIn(cell: string): Json {
  let value: Json;
  try {
    value = JSON.parse(cell.slice(JSON_CELL.length)) as Json;
  } catch {
    throw new UnreadableCell(`what follows ${JSON_CELL} is not JSON`);
  }
  if (nestsTooDeep(value)) throw new UnreadableCell(`it nests deeper than the limit of ${LIMITS.nesting} levels`);
  return value;
}

/** Turns the cells of one column into values. */
export class ColumnReader {
  readonly column: Column;
  /** The order of day and month, or the decimal mark. */
  convention: Convention | undefined;
  /** Whether the column can have a convention, and no option has settled it. */
  readonly needsSurvey: boolean;
  readonly #property: Property | undefined;
  readonly #codes: CodeReader | undefined;
  readonly #utcOffset: string | undefined;
  readonly #known = new Map<RawCell, string>();
  readonly #isText: boolean;

  /** Without `codes`, the column holds another system's codes, which stay as they are. */
  constructor(column: Column, options: ReadOptions, codes: CodeReader | undefined) {
    this.column = column;
    this.#property = typeof column.leaf === 'string' ? undefined : column.leaf;
    this.#codes = codes;
    this.#isText = this.#property?.datatype === 'string' && !this.#property.vocabulary && !this.#property.multiple;
    const datatype = codes && this.#property?.datatype;
    const isNumber = datatype === 'integer' || datatype === 'decimal';
    this.convention = isNumber ? options.decimalMark : datatype === 'date' ? options.dateOrder : undefined;
    this.needsSurvey = (isNumber || datatype === 'date') && !this.convention;
    this.#utcOffset = datatype === 'datetime' ? options.utcOffset : undefined;
  }

  #reading(cell: Cell): Reading {
    const property = this.#property;
    if (!property || !this.#codes) return DATATYPES.string.readCell(cell);
    if (property.vocabulary && typeof cell !== 'object') {
      const meant = this.#codes.meanings(property.vocabulary, String(cell));
      return { value: meant.length === 1 && meant[0] ? meant[0].code : String(cell) };
    }
    const { readCell } = DATATYPES[property.datatype];
    const reading = readCell(cell);
    return 'problem' in reading && this.#utcOffset
      ? readCell((typeof cell === 'object' ? cell.iso : cellText(cell)) + this.#utcOffset)
      : reading;
  }

  #items(cell: Cell): Cell[] {
    if (typeof cell !== 'string' || !this.#property?.multiple || this.#property.datatype === 'geojson_geometry')
      return [cell];
    const { vocabulary } = this.#property;
    return vocabulary && this.#codes?.meanings(vocabulary, cell).length === 1
      ? [cell]
      : cell.split(LIST_SEPARATOR).map(trimmed).filter(Boolean);
  }

  #plain(raw: RawCell): Cell {
    if (typeof raw === 'string') return unguardFormula(trimmed(raw));
    if (typeof raw !== 'object' || 'iso' in raw) return raw;
    if ('problem' in raw) throw new UnreadableCell(raw.problem);
    return this.#property?.datatype === 'uri' && !URL.canParse(raw.text) ? raw.link : trimmed(raw.text);
  }

  /** The conventions that fit each of a cell's values that depends on one. */
  fitting(raw: RawCell | undefined): Convention[][] {
    if (typeof raw !== 'string') return [];
    return this.#items(this.#plain(raw)).flatMap((cell) => {
      const reading = this.#reading(cell);
      return 'readings' in reading && Object.keys(reading.readings).length > 0
        ? [Object.keys(reading.readings) as Convention[]]
        : [];
    });
  }

  #value(cell: Cell): Json {
    const reading = this.#reading(cell);
    if ('value' in reading) return reading.value;
    if ('problem' in reading) throw new UnreadableCell(reading.problem);
    const value = this.convention && reading.readings[this.convention];
    if (value !== undefined) return value;
    if (!this.convention || Object.keys(reading.readings).length === 0) return cellText(cell);
    throw new UnreadableCell(
      `this column is read with ${CONVENTION_NAMES[this.convention]}, which this value does not have`,
    );
  }

  #readAnew(raw: RawCell): Json | undefined {
    const cell = this.#plain(raw);
    if (cell === '') return undefined;
    if (typeof cell === 'string' && cell.startsWith(JSON_CELL)) return jsonIn(cell) ?? undefined;
    if (this.#isText && typeof cell === 'string') return cell;
    return this.#property?.multiple
      ? this.#items(cell).flatMap((item) => itemsOf(this.#value(item)))
      : this.#value(cell);
  }

  /** Nothing for an empty cell. */
  read(raw: RawCell): Json | undefined {
    if (!this.#property?.vocabulary) return this.#readAnew(raw);
    // Codes repeat, and finding one by its label is the costly part of a row.
    const known = this.#known.get(raw);
    if (known !== undefined) return known;
    const value = this.#readAnew(raw);
    // Copies, since a piece of a string keeps the whole chunk of the file that it was cut from.
    if (typeof value === 'string' && this.#known.size < KNOWN_AT_MOST)
      this.#known.set(structuredClone(raw), structuredClone(value));
    return value;
  }
}
