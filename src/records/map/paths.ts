import type { PathStep } from '../../model/field-path.ts';
import { isObject, type Json, type JsonObject } from '../../source/schema-builder.ts';

/** Which keys of which objects a field map has read. */
export type Consumed = Map<JsonObject, Set<string>>;

function consume(consumed: Consumed, object: JsonObject, key: string): void {
  consumed.set(object, (consumed.get(object) ?? new Set<string>()).add(key));
}

const selected = (item: Json, { key, value }: { key: string; value: string }): item is JsonObject =>
  isObject(item) && item[key] === value;

/** Every value at a path. With `whole`, they count as read; else only the way to them does. */
export function readPath(record: JsonObject, steps: PathStep[], consumed: Consumed, whole = true): Json[] {
  let values: Json[] = [record];
  for (const [depth, { key, select }] of steps.entries()) {
    values = values.flatMap((object) => {
      if (!isObject(object) || !Object.hasOwn(object, key)) return [];
      const items = [object[key] ?? []].flat().filter((item) => item !== null);
      const picked =
        typeof select === 'number'
          ? items.slice(select, select + 1)
          : typeof select === 'object'
            ? items.filter((item) => selected(item, select))
            : items;
      if (typeof select === 'object')
        for (const item of picked) if (isObject(item)) consume(consumed, item, select.key);
      if (whole && depth === steps.length - 1 && picked.length === items.length) consume(consumed, object, key);
      return picked;
    });
  }
  return values;
}

/** The dotted names of the values that nothing has read. */
export function unreadFields(value: Json | undefined, consumed: Consumed, name = ''): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => unreadFields(item, consumed, name)))];
  if (!isObject(value)) return value === null || value === undefined ? [] : [name];
  const names = Object.entries(value).flatMap(([key, item]) =>
    consumed.get(value)?.has(key) ? [] : unreadFields(item, consumed, name ? `${name}.${key}` : key),
  );
  return name &&
    !consumed.has(value) &&
    names.length > 1 &&
    !Object.values(value)
      .flat()
      .some((item) => isObject(item) && consumed.has(item))
    ? [name]
    : names;
}

/** Writes values at a path. They spread over its `[]` step; without one, a list is written as a list. */
export function writePath(record: JsonObject, steps: PathStep[], values: Json[], isList: boolean): void {
  const spreadAt = steps.findIndex(({ select }) => select === 'all');
  const parts = spreadAt >= 0 ? values : [isList ? values : (values[0] ?? null)];
  parts.forEach((value, position) => {
    let object = record;
    steps.forEach(({ key, select }, depth) => {
      const isLast = depth === steps.length - 1;
      if (!Object.hasOwn(object, key)) object[key] = select === undefined ? {} : [];
      const held = object[key];
      if (!Array.isArray(held)) {
        if (isLast) object[key] = value;
        else if (isObject(held)) object = held;
        return;
      }
      const wanted =
        typeof select === 'number'
          ? select
          : typeof select === 'object'
            ? held.findIndex((item) => selected(item, select))
            : depth === spreadAt
              ? position
              : 0;
      const index = wanted < 0 || wanted > held.length ? held.length : wanted;
      const start: JsonObject = typeof select === 'object' ? { [select.key]: select.value } : {};
      const item = isLast ? (isObject(value) ? { ...start, ...value } : value) : (held[index] ?? start);
      held[index] = item;
      if (isObject(item)) object = item;
    });
  });
}
