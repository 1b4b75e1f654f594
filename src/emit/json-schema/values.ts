// JSON Schema for plain values and their constraints.
import type { Constraint } from '../../model/constraints.ts';
import { DATATYPES, type DatatypeName } from '../../model/datatypes.ts';
import type { ValueType } from '../../model/field-types.ts';
import { itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import { barsLineEnds, LINE_END } from '../patterns.ts';

export const NOT_NULL = { not: { type: 'null' } };

/**
 * A schema with the keywords of some constraints. A keyword that it has already goes under `allOf`.
 */
export function constrained(
  schema: JsonObject,
  constraints: Constraint[],
  datatype: DatatypeName,
): JsonObject {
  const result = { ...schema };
  for (const { kind, limit } of constraints) {
    const keywords = { ...kind.jsonSchema(limit, datatype) };
    if (kind.key === 'pattern' && !('not' in result) && barsLineEnds(String(limit))) {
      keywords.not = { type: 'string', pattern: LINE_END };
    }
    if (Object.keys(keywords).some((keyword) => keyword in result)) {
      result.allOf = [...itemsOf(result.allOf), keywords];
    } else {
      Object.assign(result, keywords);
    }
  }

  return result;
}

export function plainSchema({ datatype, constraints }: ValueType): JsonObject {
  return datatype === 'json'
    ? constrained(NOT_NULL, constraints, datatype)
    : constrained(DATATYPES[datatype].schema, constraints, datatype);
}

export const anyOf = (options: JsonObject[]): JsonObject =>
  options.length === 1 && options[0] ? options[0] : { anyOf: options };

/** Code generators read `anyOf`, and pass over `if`. */
export const orNull = (schema: JsonObject): JsonObject => ({
  anyOf: [
    ...(Object.keys(schema).length === 1 && schema.anyOf ? itemsOf(schema.anyOf) : [schema]),
    { type: 'null' },
  ],
});

export const hasSchemaForm = ({ kind, limit }: Constraint, datatype: DatatypeName): boolean =>
  kind.jsonSchema(limit, datatype) !== undefined;

export const allowing = (keys: string[]): JsonObject =>
  Object.fromEntries(keys.map((key) => [key, true]));

/** Ajv's strict mode wants each required key among `properties` too. */
export const having = (key: string, schema: Json = true): JsonObject => ({
  properties: { [key]: schema },
  required: [key],
});
