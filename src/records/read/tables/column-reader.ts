// Turns the cells of one column into values.
import { unguardFormula } from '../../../emit/csv-text.ts';
import type { Column } from '../../../emit/workbook/columns.ts';
import { message, type Message } from '../../../messages/message.ts';
import { DATATYPES } from '../../../model/datatypes.ts';
import type { FieldDefinition } from '../../../model/field-types.ts';
import { vocabularyIn } from '../../../model/fields.ts';
import { itemsOf, type Json } from '../../../source/json.ts';
import { LIMITS } from '../../../source/limits.ts';
import type { CodeReader } from '../../check/codes.ts';
import type { ReadOptions } from '../entries.ts';
import { nestsTooDeep } from '../json/parse-json.ts';
import { cellReaderFor, readUnion } from './cell-readers.ts';
import {
  cellText,
  JSON_CELL,
  LIST_SEPARATOR,
  readText,
  type Cell,
  type Convention,
  type ParsedCell,
} from './cells.ts';
import { trimmed, type RawCell } from './grid.ts';

const KNOWN_AT_MOST = 10_000;

export class UnreadableCell extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(reason.id);
    this.reason = reason;
  }
}

function jsonIn(cell: string): Json {
  let value: Json;
  try {
    value = JSON.parse(cell.slice(JSON_CELL.length)) as Json;
  } catch {
    throw new UnreadableCell(message('cell.notJson', { marker: JSON_CELL }));
  }

  if (nestsTooDeep(value)) {
    throw new UnreadableCell(message('cell.tooDeep', { limit: LIMITS.nesting }));
  }

  return value;
}

export class ColumnReader {
  readonly column: Column;
  /** The order of day and month, or the decimal mark. */
  convention: Convention | undefined;
  /** Whether the column can have a convention, and no option has settled it. */
  readonly needsSurvey: boolean;
  readonly #field: FieldDefinition | undefined;
  readonly #codes: CodeReader | undefined;
  readonly #utcOffset: string | undefined;
  readonly #known = new Map<RawCell, string>();
  readonly #isText: boolean;
  readonly #options: ReadOptions;

  /** Without `codes`, the column holds another system's codes, which stay as they are. */
  constructor(column: Column, options: ReadOptions, codes: CodeReader | undefined) {
    const field = typeof column.leaf === 'string' ? undefined : column.leaf;
    this.column = column;
    this.#field = field;
    this.#codes = codes;
    this.#options = options;
    this.#isText = field?.datatype === 'string' && !field.vocabulary && !field.multiple;

    const kind = field && codes ? DATATYPES[field.datatype].cell : 'text';
    if (kind === 'number') {
      this.convention = options.decimalMark;
    }

    const isDate = kind === 'date' || kind === 'partialDate';
    if (isDate) {
      this.convention = options.dateOrder;
    }

    this.needsSurvey = (kind === 'number' || isDate) && !this.convention;
    this.#utcOffset = kind === 'datetime' ? options.utcOffset : undefined;
  }

  #parse(cell: Cell): ParsedCell {
    const field = this.#field;
    if (!field || !this.#codes) {
      return readText(cell);
    }

    if (field.datatype === 'union') {
      return readUnion(cell, field, this.#options, this.#codes);
    }
    if (field.vocabulary && typeof cell !== 'object') {
      const [meant, other] = this.#codes.meanings(field.vocabulary, String(cell));
      return { value: meant && !other ? meant.code : String(cell) };
    }

    const readCell = cellReaderFor(field.datatype);
    const parsed = readCell(cell);
    if (!('problem' in parsed) || !this.#utcOffset) {
      return parsed;
    }

    const localTime = typeof cell === 'object' ? cell.iso : cellText(cell);
    return readCell(localTime + this.#utcOffset);
  }

  #items(cell: Cell): Cell[] {
    if (
      typeof cell !== 'string' ||
      !this.#field?.multiple ||
      DATATYPES[this.#field.datatype].cell === 'json'
    ) {
      return [cell];
    }

    const vocabulary = vocabularyIn(this.#field);
    return vocabulary && this.#codes?.meanings(vocabulary, cell).length === 1
      ? [cell]
      : cell.split(LIST_SEPARATOR).map(trimmed).filter(Boolean);
  }

  #contentOf(raw: RawCell): Cell {
    if (typeof raw === 'string') {
      return unguardFormula(trimmed(raw));
    }
    if (typeof raw !== 'object' || 'iso' in raw) {
      return raw;
    }
    if ('problem' in raw) {
      throw new UnreadableCell(raw.problem);
    }

    return this.#field?.datatype === 'uri' && !URL.canParse(raw.text)
      ? raw.link
      : trimmed(raw.text);
  }

  /** The conventions that fit each of a cell's values that depends on one. */
  conventionsFitting(raw: RawCell | undefined): Convention[][] {
    if (typeof raw !== 'string') {
      return [];
    }

    return this.#items(this.#contentOf(raw)).flatMap((cell) => {
      const reading = this.#parse(cell);
      return 'readings' in reading && Object.keys(reading.readings).length > 0
        ? [Object.keys(reading.readings) as Convention[]]
        : [];
    });
  }

  #value(cell: Cell): Json {
    const reading = this.#parse(cell);
    if ('value' in reading) {
      return reading.value;
    }
    if ('problem' in reading) {
      throw new UnreadableCell(reading.problem);
    }

    const value = this.convention && reading.readings[this.convention];
    if (value !== undefined) {
      return value;
    }
    if (!this.convention || Object.keys(reading.readings).length === 0) {
      return cellText(cell);
    }

    throw new UnreadableCell(
      message('cell.otherConvention', { convention: message(`convention.${this.convention}`) }),
    );
  }

  #readUncached(raw: RawCell): Json | undefined {
    const cell = this.#contentOf(raw);
    if (cell === '') {
      return undefined;
    }
    if (typeof cell === 'string' && cell.startsWith(JSON_CELL)) {
      return jsonIn(cell) ?? undefined;
    }
    if (this.#isText && typeof cell === 'string') {
      return cell;
    }

    return this.#field?.multiple
      ? this.#items(cell).flatMap((item) => itemsOf(this.#value(item)))
      : this.#value(cell);
  }

  /** Nothing for an empty cell. */
  read(raw: RawCell): Json | undefined {
    if (!this.#field?.vocabulary) {
      return this.#readUncached(raw);
    }

    // Codes repeat, and finding one by its label is the costly part of a row.
    const known = this.#known.get(raw);
    if (known !== undefined) {
      return known;
    }

    const value = this.#readUncached(raw);
    // Copies, since a piece of a string keeps the whole chunk of the file that it was cut from.
    if (typeof value === 'string' && this.#known.size < KNOWN_AT_MOST) {
      this.#known.set(structuredClone(raw), structuredClone(value));
    }

    return value;
  }
}
