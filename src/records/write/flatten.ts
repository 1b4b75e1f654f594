import { columnId, type Column, type Embedding } from '../../emit/workbook/columns.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import type { Property } from '../../model/model.ts';
import { LIMITS } from '../../source/limits.ts';
import { isObject, type Json, type JsonObject } from '../../source/schema-builder.ts';
import { JSON_CELL, LIST_SEPARATOR } from '../read/tables/cells.ts';
import { FOOTER_START, trimmed } from '../read/tables/grid.ts';

export interface FlatCell {
  column: Column;
  text: string;
  /** The value itself, where a workbook can hold it as a number or a date. */
  native?: number | Date;
}

// What a cell loses or a reader undoes: control characters, a workbook's _x0041_ escapes, a guarding apostrophe.
const FRAGILE = /[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]|_x[0-9A-Fa-f]{4}_|^'+[=+\-@]/u;

export function jsonCell(value: Json): string {
  const escape = (text: string): string => `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON_CELL + JSON.stringify(value).replace(/[^ -~]|_(?=x[0-9A-Fa-f]{4}_)/g, escape);
}

/** A value as the text that reads back to it, if there is any. */
function plainText(value: Json, property: Property | undefined): string | undefined {
  if (typeof value === 'boolean') return String(value);
  // 1.234 could also be 1234, but 1.2340 could not.
  if (typeof value === 'number')
    return Math.abs(value) >= 1e15
      ? undefined
      : 'readings' in DATATYPES.decimal.readCell(String(value))
        ? String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0')
        : String(value);
  if (typeof value !== 'string')
    return property?.datatype === 'geojson_geometry' && !property.multiple ? JSON.stringify(value) : undefined;
  return value === '' ||
    value !== trimmed(value) ||
    value.startsWith(JSON_CELL) ||
    FRAGILE.test(value) ||
    FOOTER_START.test(value)
    ? undefined
    : value;
}

function cellOf(column: Column, value: Json): FlatCell {
  const property = typeof column.leaf === 'string' ? undefined : column.leaf;
  if (Array.isArray(value)) {
    const items = value.map((item) => plainText(item, property));
    const text = items.join(`${LIST_SEPARATOR} `);
    const isPlain =
      property && items.length > 0 && items.every((item) => item !== undefined && !item.includes(LIST_SEPARATOR));
    return { column, text: isPlain ? text : jsonCell(value) };
  }
  const text = plainText(value, property);
  // Spreadsheets disagree about dates before March 1900, and keep 15 digits.
  if (property?.datatype === 'date' && text && text >= '1900-03-01')
    return { column, text, native: new Date(`${text}T00:00:00Z`) };
  const native = typeof value === 'number' && text && Number(value.toPrecision(15)) === value ? value : undefined;
  return { column, text: text ?? jsonCell(value), native };
}

/** A record as cells by column id, so that reading them gives the same record. `others` are keys without a property. */
export function flatten(
  record: JsonObject,
  properties: ReadonlyMap<string, Property>,
): { cells: Map<string, FlatCell>; others: JsonObject } {
  const cells = new Map<string, FlatCell>();
  const others: [string, Json][] = [];
  const leafOf = (key: string): Column['leaf'] | undefined =>
    key === 'id' || key === 'type' || key === '@context' ? key : properties.get(key);
  const spreads = (item: Json, { range }: Property): item is JsonObject =>
    isObject(item) &&
    Object.keys(item).length > 0 &&
    Object.keys(item).every(
      (key) =>
        typeof leafOf(key) === 'string' ||
        range?.family.some(({ fields }) => fields.some(({ property }) => property.name === key)),
    );

  function add(object: JsonObject, through: Embedding[]): void {
    for (const [key, value] of Object.entries(object)) {
      const leaf = leafOf(key);
      if (value === undefined) continue;
      const items = [value].flat();
      if (!leaf) others.push([key, value]);
      else if (
        typeof leaf === 'object' &&
        leaf.range &&
        items.length > 0 &&
        items.length <= LIMITS.listColumns &&
        items.every((item) => spreads(item, leaf))
      )
        items.forEach((item, index) => add(item, [...through, { property: leaf, index }]));
      else cells.set(columnId({ through, leaf }), cellOf({ through, leaf }, value));
    }
  }
  add(record, []);
  return { cells, others: Object.fromEntries(others) };
}
