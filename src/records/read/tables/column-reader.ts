// Turns the cells of one column into values.
import { unguardFormula } from '../../../emit/csv-text.ts';
import type { Column } from '../../../emit/workbook/columns.ts';
import { message, type Message } from '../../../messages/message.ts';
import { DATATYPES, type CellKind } from '../../../model/datatypes.ts';
import type { FieldDefinition, ValueType } from '../../../model/field-types.ts';
import { valuesOf, vocabularyIn } from '../../../model/fields.ts';
import { defaultText } from '../../../model/text.ts';
import { itemsOf, type Json } from '../../../source/json.ts';
import { LIMITS } from '../../../source/limits.ts';
import type { CodeReader } from '../../check/codes.ts';
import type { ReadOptions } from '../entries.ts';
import { nestsTooDeep } from '../json/parse-json.ts';
import { isInENotation, isSpreadsheetError, looksMissing, withAsciiDigits } from './cell-marks.ts';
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
import { formGeometry } from './form-exports.ts';
import { rawText, trimmed, type RawCell, type ShownNumber } from './grid.ts';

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

/** A column that holds part of a value has a yes or no for its code, or a number for its axis. */
function fieldInCells({ leaf, part }: Column): FieldDefinition | undefined {
  if (typeof leaf === 'string' || !part) {
    return typeof leaf === 'string' ? undefined : leaf;
  }

  const types: ValueType[] = [
    { datatype: 'code' in part ? 'boolean' : 'decimal', constraints: [] },
  ];
  return { ...leaf, ...valuesOf({ types, multiple: false, listConstraints: [] }) };
}

export class ColumnReader {
  readonly column: Column;
  /** The order of day and month, or the decimal mark. */
  convention: Convention | undefined;
  /** Whether the column can have a convention, and no option has settled it. */
  readonly needsSurvey: boolean;
  /** Why the value that was last read may not be what was meant. */
  doubt: Message | undefined;
  /** Set once a cell has been read in the way that forms write it. */
  formReading: Message | undefined;
  readonly #kind: CellKind;
  readonly #missing: ReadonlySet<string> | undefined;
  readonly #field: FieldDefinition | undefined;
  readonly #codes: CodeReader | undefined;
  readonly #utcOffset: string | undefined;
  readonly #known = new Map<RawCell, string>();
  readonly #isText: boolean;
  readonly #options: ReadOptions;

  /** Without `codes`, the column holds another system's codes, which stay as they are. */
  constructor(column: Column, options: ReadOptions, codes: CodeReader | undefined) {
    const field = fieldInCells(column);
    this.column = column;
    this.#field = field;
    this.#codes = codes;
    this.#options = options;
    this.#isText = field?.datatype === 'string' && !field.vocabulary && !field.multiple;

    const kind = field && codes ? DATATYPES[field.datatype].cell : 'text';
    this.#kind = kind;
    this.#missing = options.missing?.length ? new Set(options.missing.map(trimmed)) : undefined;
    if (kind === 'number') {
      this.convention = options.decimalMark ?? (column.part && 'point');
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

    const geometry =
      field.datatype === 'geojson_geometry' && typeof cell === 'string'
        ? formGeometry(cell)
        : undefined;
    if (geometry) {
      this.formReading = message('cell.formGeometry');
      return { value: geometry };
    }

    const readCell = cellReaderFor(field.datatype);
    const hasDigits = typeof cell === 'string' && this.#kind !== 'text' && this.#kind !== 'json';
    const parsed = readCell(hasDigits ? withAsciiDigits(cell) : cell);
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
    const isCode = (text: string): boolean =>
      !!vocabulary && this.#codes?.meanings(vocabulary, text).length === 1;
    if (isCode(cell)) {
      return [cell];
    }

    const words = cell.split(' ');
    if (words.length > 1 && words.every(isCode)) {
      this.formReading = message('cell.formCodes');
      return words;
    }

    return cell.split(LIST_SEPARATOR).map(trimmed).filter(Boolean);
  }

  #contentOf(raw: RawCell): Cell {
    if (typeof raw === 'string') {
      const text = unguardFormula(trimmed(raw));
      return this.#missing?.has(text) ? '' : text;
    }
    if (
      this.#missing?.has(rawText(raw)) ||
      (typeof raw === 'object' && 'serial' in raw && this.#missing?.has(String(raw.serial)))
    ) {
      return '';
    }
    if (typeof raw !== 'object' || 'iso' in raw) {
      return raw;
    }
    if ('problem' in raw) {
      throw new UnreadableCell(raw.problem);
    }
    if ('number' in raw) {
      return this.#numberOrShown(raw);
    }

    return this.#field?.datatype === 'uri' && !URL.canParse(raw.text)
      ? raw.link
      : trimmed(raw.text);
  }

  /**
   * Text gets a number as it is shown. Where a number will do as well, only a leading 0 or + makes
   * it text.
   */
  #numberOrShown({ number, shown }: ShownNumber): Cell {
    if (this.#kind !== 'text' || Math.abs(number) >= 1e15) {
      return number;
    }

    const text = trimmed(shown());
    const takesNumbers = this.#field?.datatype === 'union' || this.#field?.vocabulary !== undefined;
    return text === '' || (takesNumbers && !/^(0\d|\+)/.test(text)) ? number : text;
  }

  /** A cell as text that reads to the same value. */
  textOf(raw: RawCell | undefined): string {
    return typeof raw === 'object' && 'number' in raw
      ? cellText(this.#numberOrShown(raw))
      : rawText(raw);
  }

  /** A mark that is a code may well mean "missing" itself, as N/A does. */
  #doubtMark(text: string): void {
    const field = this.#field;
    const vocabulary = field && vocabularyIn(field);
    const [code] = (vocabulary && this.#codes?.meanings(vocabulary, text)) ?? [];
    const label = code && defaultText(code.label);
    const doubt = message('cell.looksMissing', { mark: JSON.stringify(text) });

    if (
      this.#kind !== 'text' ||
      (field?.vocabulary && !field.vocabulary.open && this.#codes && !code)
    ) {
      throw new UnreadableCell(doubt);
    }
    if (label === undefined) {
      this.doubt = doubt;
    } else if (!looksMissing(label) && !/^(not?|none|un|sans|sin)\b|unknown/i.test(label)) {
      this.doubt = message('cell.markIsCode', { mark: JSON.stringify(text), label });
    }
  }

  #checkText(text: string): void {
    if (isSpreadsheetError(text)) {
      throw new UnreadableCell(message('cell.error', { error: text }));
    }
    if (this.#kind === 'text' && this.#field?.datatype !== 'union' && isInENotation(text)) {
      throw new UnreadableCell(message('cell.eNotation'));
    }
    if (looksMissing(text) && this.#kind !== 'json') {
      this.#doubtMark(text);
    }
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
      this.doubt ??= reading.doubt;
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
      const value = jsonIn(cell);
      // Where null is no value, it only keeps the row of an empty record from being blank.
      return value === null && !this.#field?.nullable ? undefined : value;
    }
    if (typeof cell === 'string') {
      this.#checkText(cell);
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
    this.doubt = undefined;
    if (!this.#field?.vocabulary || typeof raw === 'object') {
      return this.#readUncached(raw);
    }

    // Codes repeat, and finding one by its label is the costly part of a row.
    const known = this.#known.get(raw);
    if (known !== undefined) {
      return known;
    }

    const value = this.#readUncached(raw);
    // Copies, since a piece of a string keeps the whole chunk of the file that it was cut from.
    if (typeof value === 'string' && !this.doubt && this.#known.size < KNOWN_AT_MOST) {
      this.#known.set(structuredClone(raw), structuredClone(value));
    }

    return value;
  }
}
