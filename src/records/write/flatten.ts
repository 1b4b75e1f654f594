// Turns a record into the cells of one row, so that reading them gives the same record.
import { columnId, type Column, type Embedding } from '../../emit/workbook/columns.ts';
import type { FieldDefinition } from '../../model/field-types.ts';
import { embeddableIn } from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import { isObject, itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import { LIMITS } from '../../source/limits.ts';
import { isPlainObject } from '../check/check-value.ts';
import type { FieldIndex } from '../check/field-index.ts';
import { areHxlTags, isInENotation, isSpreadsheetError } from '../read/tables/cell-marks.ts';
import { readUnion } from '../read/tables/cell-readers.ts';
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
  !FOOTER_START.test(text) &&
  !isSpreadsheetError(text) &&
  !isInENotation(text) &&
  !areHxlTags([text]);

/** A value as the text that reads back to it, if there is any. */
function plainText(value: Json, field: FieldDefinition | undefined): string | undefined {
  if (field?.datatype === 'json') {
    return undefined;
  }
  if (field?.datatype === 'union') {
    return unionText(value, field);
  }

  return textOfType(value, field);
}

/** In a union, the text 12 could read back as a number, or the other way round. */
function unionText(value: Json, field: FieldDefinition): string | undefined {
  const text = textOfType(value, undefined);
  const parsed = text === undefined ? undefined : readUnion(text, field, {});
  return parsed && 'value' in parsed && parsed.value === value ? text : undefined;
}

function textOfType(value: Json, field: FieldDefinition | undefined): string | undefined {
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
  if (Array.isArray(value) && field?.multiple) {
    const items = value.map((item) => plainText(item, field));
    const text = items.join(`${LIST_SEPARATOR} `);
    const isPlain =
      items.length > 0 &&
      items.every((item) => item !== undefined && !item.includes(LIST_SEPARATOR));
    return { column, text: isPlain ? text : jsonCell(value) };
  }

  const text = plainText(value, field);
  // In a sheet, an earlier date can be a year or an age that was typed. A number keeps 15 digits.
  if (field?.datatype === 'date' && text && text >= '1906-01-01') {
    return { column, text, native: new Date(`${text}T00:00:00Z`) };
  }

  const native =
    typeof value === 'number' && text && Number(value.toPrecision(15)) === value
      ? value
      : undefined;
  return { column, text: text ?? jsonCell(value), native };
}

const COMMON_KEYS = ['id', 'type', '@context', '@id', '@type'];

function commonKey(key: string, concept: Concept | undefined): string | undefined {
  return COMMON_KEYS.includes(key) || key === concept?.idKey || key === concept?.typeKey
    ? key
    : undefined;
}

/**
 * The concept of an embedded record that can be spread over columns. Each of its keys must have a
 * column, and without a type each must read alike in the whole family.
 */
function spreadableAs(item: Json, field: FieldDefinition, index: FieldIndex): Concept | undefined {
  const concept =
    isObject(item) && !isPlainObject(item, field) ? index.embeddedConcept(item, field) : undefined;
  if (!concept || !isObject(item)) {
    return undefined;
  }

  const readers = index.namedConcept(item) === concept ? [] : embeddableIn(field);

  function hasColumn(key: string): boolean {
    const own = concept && index.fieldsByKey(concept).get(key);
    if (!own) {
      return commonKey(key, concept) !== undefined;
    }

    return (
      own.name === key &&
      readers.every((member) => (index.fieldsByKey(member).get(key) ?? own).types === own.types)
    );
  }

  const keys = Object.keys(item);
  return keys.length > 0 && keys.every(hasColumn) ? concept : undefined;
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
    const items = itemsOf(value);
    const hasRoom =
      typeof leaf === 'object' &&
      items.length > 0 &&
      items.length <= LIMITS.listColumns &&
      leaf.multiple === Array.isArray(value);
    const concepts = hasRoom ? items.map((item) => spreadableAs(item, leaf, index)) : [];

    if (hasRoom && concepts.every(Boolean)) {
      items.forEach((item, position) =>
        addRecord(item as JsonObject, concepts[position], [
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

      const leaf = index.find(owner, key) ?? commonKey(key, owner);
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
