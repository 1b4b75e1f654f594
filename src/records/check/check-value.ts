import { DATATYPES, GEOMETRIES } from '../../model/datatypes.ts';
import type { Property } from '../../model/model.ts';
import { isObject, type Json } from '../../source/schema-builder.ts';

function hasLevels(value: Json | undefined, levels: number[], depth = 0): boolean {
  const least = levels[depth];
  if (least === undefined) return typeof value === 'number';
  return Array.isArray(value) && value.length >= least && value.every((item) => hasLevels(item, levels, depth + 1));
}

function isGeometry(value: Json | undefined, mayCollect = true): boolean {
  if (!isObject(value) || typeof value.type !== 'string') return false;
  const { type, bbox, coordinates, geometries } = value;
  if (Object.keys(value).length !== (bbox === undefined ? 2 : 3) || (bbox !== undefined && !hasLevels(bbox, [4])))
    return false;
  if (type === 'GeometryCollection')
    return mayCollect && Array.isArray(geometries) && geometries.every((member) => isGeometry(member, false));
  return Object.hasOwn(GEOMETRIES, type) && hasLevels(coordinates, GEOMETRIES[type] ?? []);
}

const IS_OF_TYPE = {
  string: (value: Json) => typeof value === 'string',
  integer: (value: Json) => Number.isInteger(value),
  number: (value: Json) => Number.isFinite(value),
  boolean: (value: Json) => typeof value === 'boolean',
  object: (value: Json) => isGeometry(value),
};

/** Gives what was expected, or nothing if the value is fine. */
export type ValueCheck = (value: Json) => string | undefined;

/** The check of one plain value, from the same row of the datatype table that the JSON Schema is made from. */
export function valueCheck({
  datatype,
  source,
}: {
  datatype: Property['datatype'];
  source: Partial<Property['source']>;
}): ValueCheck {
  const { schema, expected } = DATATYPES[datatype];
  const isOfType = IS_OF_TYPE[schema.type];
  const [shape, pattern] = [schema.pattern, source.pattern].map((text) => (text ? new RegExp(text, 'u') : undefined));
  const { minimum, maximum, min_length, max_length } = source;
  return (value) => {
    if (!isOfType(value)) return expected;
    if (typeof value === 'number') {
      if (minimum !== undefined && value < minimum) return `at least ${minimum}`;
      if (maximum !== undefined && value > maximum) return `at most ${maximum}`;
    } else if (typeof value === 'string') {
      if (shape && !shape.test(value)) return expected;
      if (min_length !== undefined && [...value].length < min_length) return `at least ${min_length} characters`;
      if (max_length !== undefined && [...value].length > max_length) return `at most ${max_length} characters`;
      if (pattern && !pattern.test(value)) return `text that matches ${source.pattern}`;
    }
    return undefined;
  };
}
