// What a GeoJSON geometry is, for JSON Schema.
import { GEOMETRIES } from '../../model/datatypes.ts';
import type { JsonObject } from '../../source/json.ts';

const numbers = ([minItems, ...inner]: number[]): JsonObject =>
  minItems === undefined
    ? { type: 'number' }
    : { type: 'array', ...(minItems > 0 && { minItems }), items: numbers(inner) };

const whenType = (type: JsonObject): JsonObject => ({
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
