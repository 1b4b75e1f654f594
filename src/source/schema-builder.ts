// Small builders for the JSON Schemas of the source format, which also give the sources their
// types.
import type { Json } from './json.ts';

/** A JSON Schema that also carries, for the compiler alone, the type of what it accepts. */
export interface Schema<T = unknown> {
  /** The first type is the one that a scalar is read as. */
  type?: string[];
  description?: string;
  enum?: (string | null)[];
  pattern?: string;
  minLength?: number;
  minimum?: number;
  minItems?: number;
  minProperties?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  propertyNames?: Schema;
  required?: string[];
  /** Here null means something, so it is kept. Elsewhere it is the same as leaving the key out. */
  default?: null;
  $ref?: string;
  definitions?: Record<string, Schema>;
  readonly accepts?: T;
}

export type Accepted<S> = S extends Schema<infer T> ? T : never;
type Shape = Record<string, Schema>;

/** The schema that a `$ref` names, or else the schema itself. */
export function dereferenced(schema: Schema, definitions: Schema['definitions']): Schema {
  const name = schema.$ref?.slice('#/definitions/'.length);
  return (name === undefined ? undefined : definitions?.[name]) ?? schema;
}

export const string = (description?: string): Schema<string> => ({
  type: ['string'],
  minLength: 1,
  description,
});

/** Text that is kept as typed, even where an editor sees a number, a boolean or null. */
export const literal = (description?: string): Schema<string> => ({
  ...string(description),
  type: ['string', 'number', 'boolean', 'null'],
});

export const boolean = (description?: string): Schema<boolean> => ({
  type: ['boolean'],
  description,
});

export const number = (description?: string): Schema<number> => ({ type: ['number'], description });

export const count = (description?: string): Schema<number> => ({
  type: ['integer'],
  minimum: 0,
  description,
});

export const anything = (description?: string): Schema<Json> => ({ description });

export const oneOf = <const T extends string>(
  values: readonly T[],
  description?: string,
): Schema<T> => ({
  type: ['string'],
  enum: [...values],
  description,
});

export const listOf = <T>(items: Schema<T>, description?: string): Schema<T[]> => ({
  type: ['array'],
  items,
  description,
});

export const mapOf = <T>(values: Schema<T>, description?: string): Schema<Record<string, T>> => ({
  type: ['object'],
  additionalProperties: values,
  description,
});

function orNull<T>(schema: Schema<T>): Schema<T> {
  if (!schema.type || schema.type.includes('null')) {
    return schema;
  }

  return {
    ...schema,
    type: [...schema.type, 'null'],
    ...(schema.enum && { enum: [...schema.enum, null] }),
  };
}

export const nullable = <T>(schema: Schema<T>): Schema<T | null> => ({
  ...orNull(schema),
  default: null,
});

export function object<R extends Shape, O extends Shape>(
  required: R,
  optional: O,
  description?: string,
): Schema<{ [K in keyof R]: Accepted<R[K]> } & { [K in keyof O]?: Accepted<O[K]> }> {
  const others = Object.entries(optional).map(([key, schema]): [string, Schema] => [
    key,
    orNull(schema),
  ]);
  const properties = { ...required, ...Object.fromEntries(others) };
  return {
    type: ['object'],
    description,
    properties,
    required: Object.keys(required),
    additionalProperties: false,
  };
}

/** Also accepts keys that Termpress does not read. */
export const lenient = <T>(schema: Schema<T>): Schema<T> => ({
  ...schema,
  additionalProperties: {},
});

/** Also accepts a list, which `list` describes. */
export const orList = <T, Item>(schema: Schema<T>, list: Schema<Item[]>): Schema<T | Item[]> => ({
  ...schema,
  type: [...(schema.type ?? []), 'array'],
  items: list.items,
  minItems: list.minItems,
});

/** Also accepts keys with values, which `mapping` describes. */
export const orMapping = <T, Mapping>(
  schema: Schema<T>,
  mapping: Schema<Mapping>,
): Schema<T | Mapping> => ({
  ...mapping,
  ...schema,
  type: [...(schema.type ?? []), 'object'],
});

/** The same schema for another key. */
export const described = <T>(schema: Schema<T>, description: string): Schema<T> => ({
  ...schema,
  description,
});

export const notEmpty = <T>(list: Schema<T[]>): Schema<T[]> => ({ ...list, minItems: 1 });
