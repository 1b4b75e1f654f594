// Copies a record with its plain values replaced.
import type { Step } from '../../messages/diagnostic.ts';
import { membersOf } from '../../model/dictionaries.ts';
import type { FieldDefinition } from '../../model/field-types.ts';
import type { Concept } from '../../model/model.ts';
import { isObject, type Json, type JsonObject } from '../../source/json.ts';
import { isPlainObject } from '../check/check-value.ts';
import type { FieldIndex } from '../check/field-index.ts';

export type Rewrite = (value: Json, field: FieldDefinition, path: Step[]) => Json;

export interface RewriteOptions {
  index: FieldIndex;
  /** By default, values stay as they are. */
  rewrite?: Rewrite;
  /** Puts each alias's value under its field's own name. */
  dropAliases?: boolean;
  /** Changes each embedded record, after its values. */
  finishEmbedded?: (record: JsonObject, concept: Concept) => JsonObject;
}

function rewriteItem(
  item: Json,
  field: FieldDefinition,
  path: Step[],
  options: RewriteOptions,
): Json {
  const { index, rewrite, finishEmbedded } = options;
  const concept =
    isObject(item) && !isPlainObject(item, field) ? index.embeddedConcept(item, field) : undefined;
  if (!concept || !isObject(item)) {
    return rewrite ? rewrite(item, field, path) : item;
  }

  const record = rewriteValues(item, concept, options, path);
  return finishEmbedded ? finishEmbedded(record, concept) : record;
}

/** The records of a dictionary come out whole, each with its key. */
function rewriteField(
  value: Json,
  field: FieldDefinition,
  path: Step[],
  options: RewriteOptions,
): Json {
  const isDictionary = field.dictionary !== undefined && isObject(value);
  if (!isDictionary && !(field.multiple && Array.isArray(value))) {
    return rewriteItem(value, field, path, options);
  }

  const entries = membersOf(value, field).map(
    ([step, item]) => [step, rewriteItem(item, field, [...path, step], options)] as const,
  );
  return isDictionary ? Object.fromEntries(entries) : entries.map(([, item]) => item);
}

export function rewriteValues(
  record: JsonObject,
  concept: Concept | undefined,
  options: RewriteOptions,
  path: Step[] = [],
): JsonObject {
  // With `allow_null`, a key whose value is null is left out.
  const given = Object.entries(record).filter(
    ([key]) => key === '@context' || options.index.valueAt(record, key) !== undefined,
  );
  const entries = given.map(([key, value]): [string, Json | undefined] => {
    const field = options.index.find(concept, key);
    if (!field || value === undefined || (value === null && field.nullable)) {
      return [key, value];
    }

    const rewritten = rewriteField(value, field, [...path, key], options);
    return [options.dropAliases ? field.name : key, rewritten];
  });
  return Object.fromEntries(entries);
}
