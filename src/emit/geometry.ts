// What a GeoJSON geometry is, for JSON Schema and for SHACL.
import { GEOMETRIES } from '../model/datatypes.ts';
import type { JsonObject } from '../source/json.ts';

const numbers = ([minItems, ...inner]: number[]): JsonObject =>
  minItems === undefined
    ? { type: 'number' }
    : { type: 'array', ...(minItems > 0 && { minItems }), items: numbers(inner) };

export const whenType = (type: JsonObject): JsonObject => ({
  properties: { type },
  required: ['type'],
});

const closed = (properties: JsonObject): JsonObject => ({
  type: 'object',
  properties: { ...properties, bbox: numbers([4]) },
  required: Object.keys(properties),
  additionalProperties: false,
});

export function geometrySchema(): JsonObject {
  const simple = (otherTypes: string[]): JsonObject => ({
    ...closed({
      type: { enum: [...Object.keys(GEOMETRIES), ...otherTypes] },
      coordinates: { type: 'array' },
    }),
    allOf: Object.entries(GEOMETRIES).map(([type, levels]) => ({
      if: whenType({ const: type }),
      then: { properties: { coordinates: numbers(levels) } },
    })),
  });
  return {
    title: 'GeoJSON geometry',
    type: 'object',
    if: whenType({ const: 'GeometryCollection' }),
    then: closed({ type: true, geometries: { type: 'array', items: simple([]) } }),
    else: simple(['GeometryCollection']),
  };
}

function listPattern(item: string, min: number, max?: number): string {
  const items = `${item}(,${item}){${Math.max(min - 1, 0)},${max === undefined ? '' : max - 1}}`;
  return `\\[(${items})${min === 0 ? '?' : ''}\\]`;
}

const numbersPattern = ([min, ...inner]: number[]): string =>
  min === undefined ? '[-+.e0-9]+' : listPattern(numbersPattern(inner), min);

/**
 * The same rule for SHACL, which sees a geometry (or a list of them) as one literal of canonical
 * JSON.
 */
export function geometryPattern(list?: { min: number; max?: number }): string {
  const object = (members: string): string => `\\{("bbox":${numbersPattern([4])},)?(${members})\\}`;
  const simple = object(
    Object.entries(GEOMETRIES)
      .map(([type, levels]) => `"coordinates":${numbersPattern(levels)},"type":"${type}"`)
      .join('|'),
  );
  const one = `(${simple}|${object(`"geometries":${listPattern(simple, 0)},"type":"GeometryCollection"`)})`;
  return `^${list ? listPattern(one, list.min, list.max) : one}$`;
}
