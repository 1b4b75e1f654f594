// Moves values between a record's keys and another system's fields.
import type { Column, Embedding } from '../../emit/workbook/columns.ts';
import type { Step } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import type { Field } from '../../model/field-types.ts';
import type { Concept } from '../../model/model.ts';
import type { FieldMap, MappedField, System } from '../../model/system-types.ts';
import { isObject, itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import type { Problem } from '../problem.ts';
import { readPath, unreadFields, writePath, type Consumed } from './paths.ts';

/** The system's field map for a concept, or for the nearest supertype that has one. */
export function fieldMapFor({ fieldMaps }: System, concept: Concept): FieldMap | undefined {
  return [concept, ...concept.ancestors].flatMap((candidate) =>
    fieldMaps.filter((map) => map.concept === candidate),
  )[0];
}

/** The field map whose constants the record has; of several, the one with the most. */
export function recogniseRecord({ fieldMaps }: System, record: JsonObject): FieldMap | undefined {
  const fitting = fieldMaps.filter(
    ({ constants }) =>
      constants.length > 0 &&
      constants.every(({ steps, value }) => readPath(record, steps, new Map())[0] === value),
  );
  return fitting.sort((a, b) => b.constants.length - a.constants.length)[0];
}

const LIST_ITEMS_NAMED = 10;

interface SystemColumn {
  heading: string;
  column: Column;
}

function columnsOf(
  { field, path, fields }: MappedField,
  through: Embedding[],
  start: string,
): SystemColumn[] {
  if (fields.length === 0) {
    return [{ heading: start + path, column: { through, leaf: field } }];
  }

  const itemPaths = field.multiple
    ? Array.from(
        { length: LIST_ITEMS_NAMED },
        (_, index) => `${path.replace(/\[\]$/, '')}[${index}]`,
      )
    : [path];
  return itemPaths.flatMap((itemPath, index) =>
    fields.flatMap((inner) =>
      columnsOf(inner, [...through, { field, index }], `${start}${itemPath}.`),
    ),
  );
}

/** The headings that a system's fields have in a table. */
export function systemColumns(system: System, concept: Concept): SystemColumn[] {
  return fieldMapFor(system, concept)?.fields.flatMap((mapped) => columnsOf(mapped, [], '')) ?? [];
}

// A system's references may hold what an IRI may not, such as the | in Group/urn:x|1.
const isLink = ({ datatype }: Field): boolean => datatype === 'concept' || datatype === 'uri';
const UNSAFE_IN_IRI = /[ <>"{}|\\^`]/g;
const ESCAPED = /%(20|3C|3E|22|7B|7D|7C|5C|5E|60)/g;

function readValue(value: Json, { field, prefix }: MappedField): Json {
  if (typeof value !== 'string') {
    return value;
  }

  const text = value.startsWith(prefix) ? value.slice(prefix.length) : value;
  return isLink(field) ? text.replace(UNSAFE_IN_IRI, encodeURIComponent) : text;
}

function readFields(
  object: JsonObject,
  fields: MappedField[],
  parent: Step[],
  consumed: Consumed,
  problems: Problem[],
): JsonObject {
  const record: JsonObject = {};

  for (const mapped of fields) {
    const { name, multiple } = mapped.field;
    const path = [...parent, name];
    const isEmbedded = mapped.fields.length > 0;
    const values = readPath(object, mapped.steps, consumed, !isEmbedded).map((value) =>
      isEmbedded && isObject(value)
        ? readFields(value, mapped.fields, path, consumed, problems)
        : readValue(value, mapped),
    );

    if (values.length > 1 && !multiple) {
      problems.push({
        code: 'one-to-many',
        path,
        message: message('map.severalValues', { path: mapped.path, key: name }),
      });
    } else if (values.length > 0) {
      record[name] = multiple ? values : values[0];
    }
  }

  return record;
}

export function fromSystemFields(
  record: JsonObject,
  map: FieldMap,
  system: System,
  problems: Problem[],
): JsonObject {
  const consumed: Consumed = new Map();

  for (const { steps, value } of map.constants) {
    const [found = value] = readPath(record, steps, consumed);
    if (found === value) {
      continue;
    }

    const wording = message('map.otherEntity', { system: system.name, entity: value });
    problems.push({
      code: 'wrong-type',
      path: steps.map(({ key }) => key),
      value: found,
      expected: value,
      message: wording,
    });
  }

  const result = readFields(record, map.fields, [], consumed, problems);
  for (const name of unreadFields(record, consumed)) {
    problems.push({
      code: 'unmapped-field',
      path: name.split('.'),
      message: message('map.noProperty', { system: system.name, name }),
    });
  }

  return result;
}

function writtenValue(value: Json, { field, prefix }: MappedField): Json {
  if (typeof value !== 'string') {
    return value;
  }

  return prefix + (isLink(field) ? value.replace(ESCAPED, decodeURIComponent) : value);
}

export function toSystemFields(
  record: JsonObject,
  map: FieldMap,
  system: System,
  problems: Problem[],
): JsonObject {
  function write(
    object: JsonObject,
    fields: MappedField[],
    parent: Step[],
    result: JsonObject,
    concept?: Concept,
  ): JsonObject {
    for (const [key, value] of Object.entries(object)) {
      if (value === undefined || key === (concept?.typeKey ?? 'type') || key === '@context') {
        continue;
      }

      const path = [...parent, key];
      const mapped = fields.find(({ field }) => field.name === key);
      if (!mapped) {
        problems.push({
          code: 'unmapped-field',
          path,
          message: message('map.noField', { system: system.name, key }),
        });
        continue;
      }

      const { multiple } = mapped.field;
      const values = (multiple ? itemsOf(value) : [value]).map((item) =>
        isObject(item) && mapped.fields.length > 0
          ? write(item, mapped.fields, path, {}, mapped.field.range)
          : writtenValue(item, mapped),
      );

      writePath(result, mapped.steps, values, multiple);
    }

    return result;
  }

  const constants: JsonObject = {};
  for (const { steps, value } of map.constants) {
    writePath(constants, steps, [value], false);
  }

  return write(record, map.fields, [], constants, map.concept);
}
