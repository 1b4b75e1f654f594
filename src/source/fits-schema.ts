// Finds where a value first breaks one of the source schemas. It cannot say why, as Ajv can, but
// it has nothing to compile, which takes time and which a page's security policy may forbid.
import type { Step } from '../messages/diagnostic.ts';
import { getOrCreate } from './collections.ts';
import { jsonTypeOf, type Json, type JsonObject } from './json.ts';
import { dereferenced, type Schema } from './schema-builder.ts';

type Definitions = Schema['definitions'];

const expressions = new Map<string, RegExp>();

const matches = (text: string, pattern: string): boolean =>
  getOrCreate(expressions, pattern, () => new RegExp(pattern, 'u')).test(text);

function hasType(value: Json, types: string[]): boolean {
  return (
    types.includes(jsonTypeOf(value)) || (types.includes('integer') && Number.isInteger(value))
  );
}

/** Whether the value itself fits, whatever is inside it. */
function fitsOutwardly(value: Json, schema: Schema): boolean {
  const { type, enum: allowed, pattern, minLength, minimum, minItems, minProperties } = schema;
  if ((type && !hasType(value, type)) || (allowed && !allowed.some((one) => one === value))) {
    return false;
  }
  if (typeof value === 'string') {
    return value.length >= (minLength ?? 0) && (!pattern || matches(value, pattern));
  }
  if (typeof value === 'number') {
    return value >= (minimum ?? -Infinity);
  }
  if (Array.isArray(value)) {
    return value.length >= (minItems ?? 0);
  }
  if (value === null || typeof value === 'boolean') {
    return true;
  }

  const hasRequired = schema.required?.every((key) => Object.hasOwn(value, key)) ?? true;
  return hasRequired && (!minProperties || Object.keys(value).length >= minProperties);
}

function misfitInList(list: Json[], items: Schema, definitions: Definitions): Step[] | undefined {
  for (const [index, item] of list.entries()) {
    const misfit = firstMisfit(item, items, definitions);
    if (misfit) {
      return [index, ...misfit];
    }
  }

  return undefined;
}

function misfitInMapping(
  mapping: JsonObject,
  { properties, additionalProperties: others = {}, propertyNames }: Schema,
  definitions: Definitions,
): Step[] | undefined {
  for (const key of Object.keys(mapping)) {
    const inner = properties && Object.hasOwn(properties, key) ? properties[key] : others;
    if (!inner || (propertyNames && !fitsOutwardly(key, propertyNames))) {
      return [key];
    }

    const misfit = firstMisfit(mapping[key], inner, definitions);
    if (misfit) {
      return [key, ...misfit];
    }
  }

  return undefined;
}

/** The path to the first fault, or nothing if the value fits. */
export function firstMisfit(
  value: Json | undefined,
  given: Schema,
  definitions: Definitions = given.definitions,
): Step[] | undefined {
  const schema = dereferenced(given, definitions);
  if (value === undefined || !fitsOutwardly(value, schema)) {
    return [];
  }
  if (Array.isArray(value)) {
    return schema.items && misfitInList(value, schema.items, definitions);
  }

  return typeof value === 'object' && value
    ? misfitInMapping(value, schema, definitions)
    : undefined;
}
