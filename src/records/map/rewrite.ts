// Copies a record with its plain values replaced.
import type { Step } from '../../messages/diagnostic.ts';
import type { Concept, FieldDefinition } from '../../model/model.ts';
import { isObject, type Json, type JsonObject } from '../../source/json.ts';
import type { FieldIndex } from '../check/field-index.ts';

export type Rewrite = (value: Json, field: FieldDefinition, path: Step[]) => Json;

export interface RewriteOptions {
  index: FieldIndex;
  /** By default, values stay as they are. */
  rewrite?: Rewrite;
  /** Puts each alias's value under its field's own name. */
  dropAliases?: boolean;
}

function rewriteItem(
  item: Json,
  field: FieldDefinition,
  path: Step[],
  options: RewriteOptions,
): Json {
  if (field.range && isObject(item)) {
    return rewriteValues(item, options.index.embeddedConcept(item, field.range), options, path);
  }

  return options.rewrite ? options.rewrite(item, field, path) : item;
}

export function rewriteValues(
  record: JsonObject,
  concept: Concept | undefined,
  options: RewriteOptions,
  path: Step[] = [],
): JsonObject {
  const entries = Object.entries(record).map(([key, value]): [string, Json | undefined] => {
    const field = options.index.find(concept, key);
    if (!field || value === undefined) {
      return [key, value];
    }

    const rewritten =
      field.multiple && Array.isArray(value)
        ? value.map((item, position) => rewriteItem(item, field, [...path, key, position], options))
        : rewriteItem(value, field, [...path, key], options);
    return [options.dropAliases ? field.name : key, rewritten];
  });
  return Object.fromEntries(entries);
}
