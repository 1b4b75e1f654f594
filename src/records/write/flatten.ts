// Turns a record into the cells of one row, so that reading them gives the same record.
import { columnId, type Column, type Embedding } from '../../emit/workbook/columns.ts';
import type { Concept, FieldDefinition } from '../../model/model.ts';
import { isObject, itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import { LIMITS } from '../../source/limits.ts';
import type { FieldIndex } from '../check/field-index.ts';
import { JSON_CELL, LIST_SEPARATOR } from '../read/tables/cells.ts';
import { FOOTER_START, trimmed } from '../read/tables/grid.ts';

export interface FlatCell {
  column: Column;
  text: string;
  /** The value itself, where a workbook can hold it as a number or a date. */
  native?: number | Date;
}

// What a cell loses or a reader undoes: control characters, a workbook's _x0041_ escapes, a
// guarding apostrophe.
const FRAGILE = /[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]|_x[0-9A-Fa-f]{4}_|^'+[=+\-@]/u;

export function jsonCell(value: Json): string {
  const escape = (text: string): string => `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON_CELL + JSON.stringify(value).replace(/[^ -~]|_(?=x[0-9A-Fa-f]{4}_)/g, escape);
}

function numberText(value: number): string | undefined {
  if (Math.abs(value) >= 1e15) {
    return undefined;
  }

  // 1.234 could also be 1234, but 1.2340 could not.
  return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
}

const readsBack = (text: string): boolean =>
  text !== '' &&
  text === trimmed(text) &&
  !text.startsWith(JSON_CELL) &&
  !FRAGILE.test(text) &&
  !FOOTER_START.test(text);

/** A value as the text that reads back to it, if there is any. */
function plainText(value: Json, field: FieldDefinition | undefined): string | undefined {
  if (typeof value === 'boolean') {
    return String(value);
  }
  if (typeof value === 'number') {
    return numberText(value);
  }
  if (typeof value === 'string') {
    return readsBack(value) ? value : undefined;
  }

  return field?.datatype === 'geojson_geometry' && !field.multiple
    ? JSON.stringify(value)
    : undefined;
}

function cellOf(column: Column, value: Json): FlatCell {
  const field = typeof column.leaf === 'string' ? undefined : column.leaf;
  if (Array.isArray(value)) {
    const items = value.map((item) => plainText(item, field));
    const text = items.join(`${LIST_SEPARATOR} `);
    const isPlain =
      field &&
      items.length > 0 &&
      items.every((item) => item !== undefined && !item.includes(LIST_SEPARATOR));
    return { column, text: isPlain ? text : jsonCell(value) };
  }

  const text = plainText(value, field);
  // Spreadsheets disagree about dates before March 1900, and keep 15 digits.
  if (field?.datatype === 'date' && text && text >= '1900-03-01') {
    return { column, text, native: new Date(`${text}T00:00:00Z`) };
  }

  const native =
    typeof value === 'number' && text && Number(value.toPrecision(15)) === value
      ? value
      : undefined;
  return { column, text: text ?? jsonCell(value), native };
}

const isSharedKey = (key: string): key is 'id' | 'type' | '@context' =>
  key === 'id' || key === 'type' || key === '@context';

/** Whether an embedded record can be spread over columns: it has keys, and each has a column. */
function canSpread(item: Json, range: Concept, index: FieldIndex): item is JsonObject {
  const keys = isObject(item) ? Object.keys(item) : [];
  const hasColumn = (key: string): boolean =>
    isSharedKey(key) ||
    range.family.some((member) => index.fieldsByKey(member).get(key)?.name === key);
  return keys.length > 0 && keys.every(hasColumn);
}

export interface FlatRecord {
  /** By column id. */
  cells: Map<string, FlatCell>;
  /** The keys that have no field. */
  others: JsonObject;
}

export function flatten(
  record: JsonObject,
  concept: Concept | undefined,
  index: FieldIndex,
): FlatRecord {
  const cells = new Map<string, FlatCell>();
  const others: [string, Json][] = [];

  function addValue(column: Column, value: Json): void {
    const { leaf, through } = column;
    const range = typeof leaf === 'object' ? leaf.range : undefined;
    const items = itemsOf(value);
    const hasRoom = items.length > 0 && items.length <= LIMITS.listColumns;

    if (
      typeof leaf === 'object' &&
      range &&
      hasRoom &&
      items.every((item) => canSpread(item, range, index))
    ) {
      items.forEach((item, position) =>
        addRecord(item, index.embeddedConcept(item, range), [
          ...through,
          { field: leaf, index: position },
        ]),
      );
    } else {
      cells.set(columnId(column), cellOf(column, value));
    }
  }

  function addRecord(object: JsonObject, owner: Concept | undefined, through: Embedding[]): void {
    for (const [key, value] of Object.entries(object)) {
      if (value === undefined) {
        continue;
      }

      const leaf = isSharedKey(key) ? key : index.find(owner, key);
      if (leaf) {
        addValue({ through, leaf }, value);
      } else {
        others.push([key, value]);
      }
    }
  }

  addRecord(record, concept, []);
  return { cells, others: Object.fromEntries(others) };
}
