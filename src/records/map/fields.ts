import type { Column, Embedding } from '../../emit/workbook/columns.ts';
import type { Step } from '../../messages/diagnostic.ts';
import type { Concept, FieldMap, MappedField, System } from '../../model/model.ts';
import { isObject, type Json, type JsonObject } from '../../source/schema-builder.ts';
import type { Problem } from '../check/findings.ts';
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
      constants.length > 0 && constants.every(({ steps, value }) => readPath(record, steps, new Map())[0] === value),
  );
  return fitting.sort((a, b) => b.constants.length - a.constants.length)[0];
}

const LIST_ITEMS_NAMED = 10;

/** The headings that a system's fields have in a table. */
export function systemColumns(system: System, concept: Concept): { heading: string; column: Column }[] {
  const columns = (fields: MappedField[], through: Embedding[], start: string): { heading: string; column: Column }[] =>
    fields.flatMap(({ property, path, fields: inner }) => {
      if (inner.length === 0) return { heading: start + path, column: { through, leaf: property } };
      return Array.from({ length: property.multiple ? LIST_ITEMS_NAMED : 1 }, (_, index) =>
        columns(
          inner,
          [...through, { property, index }],
          `${start}${property.multiple ? `${path.replace(/\[\]$/, '')}[${index}]` : path}.`,
        ),
      ).flat();
    });
  return columns(fieldMapFor(system, concept)?.fields ?? [], [], '');
}

// A system's references may hold what an IRI may not, such as the | in Group/urn:x|1.
const isLink = ({ property }: MappedField): boolean => property.datatype === 'concept' || property.datatype === 'uri';
const UNSAFE_IN_IRI = /[ <>"{}|\\^`]/g;
const ESCAPED = /%(20|3C|3E|22|7B|7D|7C|5C|5E|60)/g;

export function fromSystemFields(record: JsonObject, map: FieldMap, system: System, problems: Problem[]): JsonObject {
  const consumed: Consumed = new Map();
  function read(object: JsonObject, fields: MappedField[], path: Step[]): JsonObject {
    const result: JsonObject = {};
    for (const field of fields) {
      const { property, steps, prefix } = field;
      const values = readPath(object, steps, consumed, field.fields.length === 0).map((value) => {
        if (isObject(value) && field.fields.length > 0) return read(value, field.fields, [...path, property.name]);
        const text = typeof value === 'string' && value.startsWith(prefix) ? value.slice(prefix.length) : value;
        return typeof text === 'string' && isLink(field) ? text.replace(UNSAFE_IN_IRI, encodeURIComponent) : text;
      });
      if (values.length > 1 && !property.multiple)
        problems.push({
          code: 'one-to-many',
          path: [...path, property.name],
          message: `${field.path} has several values, but ${property.name} takes one`,
          hint: 'pick one in the field map, as in [0]',
        });
      else if (values.length > 0) result[property.name] = property.multiple ? values : values[0];
    }
    return result;
  }
  for (const { steps, value } of map.constants) {
    const [found = value] = readPath(record, steps, consumed);
    if (found !== value)
      problems.push({
        code: 'wrong-type',
        path: steps.map(({ key }) => key),
        value: found,
        expected: value,
        message: `this is not a ${system.name} ${value} record`,
      });
  }
  const result = read(record, map.fields, []);
  for (const name of unreadFields(record, consumed))
    problems.push({
      code: 'unmapped-field',
      path: name.split('.'),
      message: `the ${system.name} field ${name} has no property, so it is left out`,
    });
  return result;
}

export function toSystemFields(record: JsonObject, map: FieldMap, system: System, problems: Problem[]): JsonObject {
  function write(object: JsonObject, fields: MappedField[], path: Step[], result: JsonObject): JsonObject {
    for (const [key, value] of Object.entries(object)) {
      const field = fields.find(({ property }) => property.name === key);
      if (value === undefined || key === 'type' || key === '@context') continue;
      if (!field) {
        problems.push({
          code: 'unmapped-field',
          path: [...path, key],
          message: `${system.name} has no field for ${key}, so it is left out`,
        });
        continue;
      }
      const values = (field.property.multiple ? [value].flat() : [value]).map((item): Json => {
        if (isObject(item) && field.fields.length > 0) return write(item, field.fields, [...path, key], {});
        return typeof item === 'string'
          ? field.prefix + (isLink(field) ? item.replace(ESCAPED, decodeURIComponent) : item)
          : item;
      });
      writePath(result, field.steps, values, field.property.multiple);
    }
    return result;
  }
  const result: JsonObject = {};
  for (const { steps, value } of map.constants) writePath(result, steps, [value], false);
  return write(record, map.fields, [], result);
}
