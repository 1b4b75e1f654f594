// Reads and writes values at the paths that a system's field map names.
import type { Step } from '../../messages/diagnostic.ts';
import type { PathStep } from '../../model/field-path.ts';
import { getOrCreate } from '../../source/collections.ts';
import { childOf, isObject, type Json, type JsonObject } from '../../source/json.ts';

/** Which keys of which objects a field map has read. */
export type Consumed = Map<JsonObject, Set<string>>;

export const isSamePath = (one: PathStep[], other: PathStep[]): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

function consume(consumed: Consumed, object: JsonObject, key: string): void {
  getOrCreate(consumed, object, () => new Set()).add(key);
}

/** Systems write an empty or blank text where they have no value. */
const isNothing = (value: Json | undefined): boolean =>
  value === null || value === undefined || (typeof value === 'string' && value.trim() === '');

const isSelected = (
  item: Json,
  { key, value }: { key: string; value: string },
): item is JsonObject => isObject(item) && item[key] === value;

function pickItems(items: Json[], select: PathStep['select'], consumed: Consumed): Json[] {
  if (typeof select === 'number') {
    return items.slice(select, select + 1);
  }
  if (typeof select !== 'object') {
    return items;
  }

  const picked = items.filter((item) => isSelected(item, select));
  for (const item of picked) {
    consume(consumed, item, select.key);
  }

  return picked;
}

/** Every value at a path. With `whole`, they count as read; else only the way to them does. */
export function readPath(
  record: Json,
  steps: PathStep[],
  consumed: Consumed,
  whole = true,
): Json[] {
  let values: Json[] = [record];
  for (const [depth, { key, select }] of steps.entries()) {
    values = values.flatMap((object) => {
      if (!isObject(object) || !Object.hasOwn(object, key)) {
        return [];
      }

      const items = [object[key] ?? []].flat().filter((item) => !isNothing(item));
      const picked = pickItems(items, select, consumed);
      const isHolder = picked.some(isObject) && !whole;
      if (!isHolder && depth === steps.length - 1 && picked.length === items.length) {
        consume(consumed, object, key);
      }

      return picked;
    });
  }

  return values;
}

/** The dotted names of the values that nothing has read. */
export function unreadFields(value: Json | undefined, consumed: Consumed, name = ''): string[] {
  if (Array.isArray(value)) {
    return [...new Set(value.flatMap((item) => unreadFields(item, consumed, name)))];
  }
  if (!isObject(value)) {
    return isNothing(value) ? [] : [name];
  }

  const names = Object.entries(value).flatMap(([key, item]) =>
    consumed.get(value)?.has(key)
      ? []
      : unreadFields(item, consumed, name ? `${name}.${key}` : key),
  );

  // An object of which nothing was read is named once, not field by field.
  const members = Object.values(value).flat();
  const isUntouched =
    !consumed.has(value) && !members.some((item) => isObject(item) && consumed.has(item));
  return name && isUntouched && names.length > 1 ? [name] : names;
}

/** Where in a list a step writes: at the item that it selects, or else at the end. */
function indexToWrite(list: Json[], select: PathStep['select'], position: number): number {
  let wanted = position;
  if (typeof select === 'number') {
    wanted = select;
  }
  if (typeof select === 'object') {
    wanted = list.findIndex((item) => isSelected(item, select));
  }

  return wanted < 0 || wanted > list.length ? list.length : wanted;
}

/** Writes one value. `position` is its place in the list of the first `[]` step. */
function writeValue(object: JsonObject, steps: PathStep[], value: Json, position: number): void {
  const [step, ...rest] = steps;
  if (!step) {
    return;
  }

  const { key, select } = step;
  const isLast = rest.length === 0;
  if (!Object.hasOwn(object, key)) {
    object[key] = select === undefined ? {} : [];
  }

  const held = object[key];
  if (!Array.isArray(held)) {
    if (isLast) {
      object[key] = value;
    } else {
      writeValue(isObject(held) ? held : object, rest, value, position);
    }

    return;
  }

  const spreadsHere = select === 'all';
  const index = indexToWrite(held, select, spreadsHere ? position : 0);
  const selector: JsonObject = typeof select === 'object' ? { [select.key]: select.value } : {};
  if (isLast) {
    held[index] = isObject(value) ? { ...selector, ...value } : value;
    return;
  }

  const item = held[index] ?? selector;
  held[index] = item;
  writeValue(isObject(item) ? item : object, rest, value, spreadsHere ? 0 : position);
}

/**
 * Writes values at a path. They spread over its `[]` step; without one, a list is written as a
 * list.
 */
export function writePath(
  record: JsonObject,
  steps: PathStep[],
  values: Json[],
  isList: boolean,
): void {
  if (steps.some(({ select }) => select === 'all')) {
    values.forEach((value, position) => writeValue(record, steps, value, position));
  } else {
    writeValue(record, steps, isList ? values : (values[0] ?? null), 0);
  }
}

/** Each value at a path, with the way to it. Nothing if the path is not there at all. */
export function valuesAt(
  value: Json | undefined,
  [step, ...rest]: PathStep[],
  path: Step[] = [],
): { value: Json; path: Step[] }[] | undefined {
  if (!step || value === undefined) {
    return value === undefined ? undefined : [{ value, path }];
  }

  const held = isObject(value) ? childOf(value, step.key) : undefined;
  if (!Array.isArray(held)) {
    return held === null ? undefined : valuesAt(held, rest, [...path, step.key]);
  }

  const picked = new Set(pickItems(held, step.select, new Map()));
  const found = held.map((item, index) =>
    picked.has(item) ? valuesAt(item, rest, [...path, step.key, index]) : undefined,
  );
  return held.length > 0 && found.every((values) => !values)
    ? undefined
    : found.flatMap((values) => values ?? []);
}
