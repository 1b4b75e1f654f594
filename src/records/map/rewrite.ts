import type { Step } from '../../messages/diagnostic.ts';
import type { Property } from '../../model/model.ts';
import { isObject, type Json, type JsonObject } from '../../source/schema-builder.ts';

export type Rewrite = (value: Json, property: Property, path: Step[]) => Json;

/** A copy of a record with each plain value passed through `rewrite`, and with `rename`, each alias as its property. */
export function rewriteValues(
  record: JsonObject,
  properties: ReadonlyMap<string, Property>,
  rewrite: Rewrite,
  rename = false,
  path: Step[] = [],
): JsonObject {
  const entries = Object.entries(record).map(([key, value]): [string, Json | undefined] => {
    const property = properties.get(key);
    if (!property || value === undefined) return [key, value];
    const one = (item: Json, where: Step[]): Json =>
      property.range && isObject(item)
        ? rewriteValues(item, properties, rewrite, rename, where)
        : rewrite(item, property, where);
    const rewritten =
      property.multiple && Array.isArray(value)
        ? value.map((item, index) => one(item, [...path, key, index]))
        : one(value, [...path, key]);
    return [rename ? property.name : key, rewritten];
  });
  return Object.fromEntries(entries);
}
