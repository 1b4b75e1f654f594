// The types of JSON values, and the ways to look into one.
import type { Step } from '../messages/diagnostic.ts';
import { byCodeUnit } from './collections.ts';

/**
 * Any JSON value.
 *
 * @example
 * const value: Json = ['a', 1, { b: null }];
 */
export type Json = string | number | boolean | null | Json[] | JsonObject;

/**
 * A JSON object, such as a record.
 *
 * @example
 * const record: JsonObject = { type: 'Visit', outcome: 'treated' };
 */
export interface JsonObject {
  [key: string]: Json | undefined;
}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The kinds of JSON value but null, as JSON Schema names them. */
export const JSON_TYPES = ['object', 'array', 'string', 'number', 'boolean'] as const;

export function jsonTypeOf(value: Json): (typeof JSON_TYPES)[number] | 'null' {
  if (value === null) {
    return 'null';
  }

  return Array.isArray(value) ? 'array' : (typeof value as (typeof JSON_TYPES)[number]);
}

/** A list's items, a single value as a list of one, or nothing. */
export function itemsOf(value: Json | undefined): Json[] {
  if (value === undefined) {
    return [];
  }

  return Array.isArray(value) ? value : [value];
}

/** The item of a list or the member of an object, by one step of a path. */
export function childOf(value: Json | undefined, step: Step): Json | undefined {
  if (Array.isArray(value)) {
    return value[Number(step)];
  }

  return isObject(value) && Object.hasOwn(value, step) ? value[step] : undefined;
}

/** Assigning to `__proto__` would change what the object is, and add no key. */
export function setMember(object: JsonObject, key: string, value: Json | undefined): void {
  if (key === '__proto__') {
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  } else {
    object[key] = value;
  }
}

/** A copy without the keys whose value is undefined. Its text is shared, and not copied. */
export function plainJson<Value extends Json>(value: Value): Value {
  if (typeof value !== 'object' || value === null) {
    return value;
  }
  if (Array.isArray(value)) {
    return [...value].map((item: Json | undefined) => plainJson(item ?? null)) as Value;
  }

  const copy: JsonObject = {};
  for (const key of Object.keys(value)) {
    const member = value[key];
    if (member !== undefined) {
      setMember(copy, key, plainJson(member));
    }
  }

  return copy as Value;
}

/** The steps of a JSON Pointer such as `/a/0/b`. */
export function pointerSteps(pointer: string): string[] {
  const steps = pointer.split('/').slice(1);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export const pointerTo = (path: Step[]): string =>
  path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

/** For `JSON.stringify`. */
export function withSortedKeys(_key: string, value: Json): Json {
  return isObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => byCodeUnit(a, b)))
    : value;
}

/** The same text for equal values, whatever the order of their keys. */
export const canonicalJson = (value: Json): string =>
  JSON.stringify(value, typeof value === 'object' ? withSortedKeys : undefined);

/** Text as it is, and any other value as JSON writes it. */
export const scalarText = (value: Json): string =>
  typeof value === 'string' ? value : JSON.stringify(value);
