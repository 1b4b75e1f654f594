// Checks a value against one of the simpler source schemas without Ajv, whose generated code a
// page's Content-Security-Policy may forbid. It tells where the first fault is, but not why.
import type { Step } from '../messages/diagnostic.ts';
import { jsonTypeOf, type Json } from './json.ts';
import type { Schema } from './schema-builder.ts';

export function firstMisfit(
  value: Json | undefined,
  schema: Schema,
  path: Step[] = [],
): Step[] | undefined {
  const {
    type,
    enum: allowed,
    pattern,
    items,
    properties = {},
    additionalProperties: others,
  } = schema;
  const fits =
    value !== undefined &&
    (type?.includes(jsonTypeOf(value)) ?? true) &&
    (allowed?.some((one) => one === value) ?? true) &&
    (pattern === undefined || typeof value !== 'string' || new RegExp(pattern).test(value));
  if (!fits || typeof value !== 'object') {
    return fits ? undefined : path;
  }

  for (const [key, inner] of Object.entries(value ?? {})) {
    const own = Object.hasOwn(properties, key) ? properties[key] : others;
    const innerSchema = Array.isArray(value) ? items : own;
    const misfit =
      typeof innerSchema === 'object'
        ? firstMisfit(inner, innerSchema, [...path, key])
        : [...path, key];
    if (misfit) {
      return misfit;
    }
  }

  return undefined;
}
