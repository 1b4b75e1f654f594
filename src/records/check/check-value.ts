// Checks one value, from the rows of the datatype and constraint tables that its JSON Schema is
// made from.
import { message, type Wording } from '../../messages/message.ts';
import { joined } from '../../messages/wording.ts';
import { boundsFirst, limitOf, type Constraint } from '../../model/constraints.ts';
import { DATATYPES, GEOMETRIES, type DatatypeName } from '../../model/datatypes.ts';
import { expectedOf } from '../../model/describe.ts';
import type { FieldDefinition, ValueType } from '../../model/field-types.ts';
import { embeddableIn, vocabularyIn } from '../../model/fields.ts';
import type { Vocabulary } from '../../model/model.ts';
import { isObject, type Json, type JsonObject } from '../../source/json.ts';

function hasLevels(value: Json | undefined, levels: number[], depth = 0): boolean {
  const least = levels[depth];
  if (least === undefined) {
    return typeof value === 'number';
  }

  return (
    Array.isArray(value) &&
    value.length >= least &&
    value.every((item) => hasLevels(item, levels, depth + 1))
  );
}

function isGeometry(value: Json | undefined, mayCollect = true): boolean {
  if (!isObject(value) || typeof value.type !== 'string') {
    return false;
  }

  const { type, bbox, coordinates, geometries } = value;
  if (
    Object.keys(value).length !== (bbox === undefined ? 2 : 3) ||
    (bbox !== undefined && !hasLevels(bbox, [4]))
  ) {
    return false;
  }
  if (type === 'GeometryCollection') {
    return (
      mayCollect &&
      Array.isArray(geometries) &&
      geometries.every((member) => isGeometry(member, false))
    );
  }

  return Object.hasOwn(GEOMETRIES, type) && hasLevels(coordinates, GEOMETRIES[type] ?? []);
}

const IS_OF_TYPE = {
  string: (value: Json) => typeof value === 'string',
  integer: (value: Json) => Number.isInteger(value),
  number: (value: Json) => Number.isFinite(value),
  boolean: (value: Json) => typeof value === 'boolean',
  object: (value: Json) => isGeometry(value),
  any: (value: Json) => value !== null,
};

/** Gives what was expected, or nothing if the value is fine. */
export type ValueCheck = (value: Json) => Wording | undefined;

export interface FieldChecks {
  value: ValueCheck;
  /** Of a list as a whole, not of its items. */
  list: ValueCheck;
  vocabulary?: Vocabulary;
  embeds: boolean;
}

export function constraintsCheck(constraints: Constraint[], datatype: DatatypeName): ValueCheck {
  if (constraints.length === 0) {
    return () => undefined;
  }

  const checks = constraints
    .toSorted((a, b) => boundsFirst(a.kind, b.kind))
    .map(({ kind, limit }) => ({
      holds: kind.check(limit, datatype),
      expected: kind.wording(limit, datatype),
    }));
  return (value) => checks.find(({ holds }) => !holds(value))?.expected;
}

/**
 * Whether a value is of a type, whatever its constraints say. An embedded record is not looked at
 * here.
 */
function typeCheck({ datatype, vocabulary, link }: ValueType): (value: Json) => boolean {
  const { type = 'any', pattern, not } = DATATYPES[datatype].schema;
  if (link === 'embedded') {
    return () => false;
  }
  if (vocabulary && !vocabulary.open) {
    return (value) => vocabulary.codes.has(value as string);
  }

  const isOfType = IS_OF_TYPE[type];
  const form = pattern ? new RegExp(pattern, 'u') : undefined;
  const barred = not && new RegExp(not.pattern, 'u');
  return form
    ? (value) => isOfType(value) && form.test(value as string) && !barred?.test(value as string)
    : isOfType;
}

/** The check of a value that must have one of some types. */
export function valueCheck(types: ValueType[]): ValueCheck {
  const options = types.map((type) => ({
    isOfType: typeCheck(type),
    checkConstraints: constraintsCheck(type.constraints, type.datatype),
  }));
  const anyType = joined(types.map(expectedOf), 'list.or');

  return (value) => {
    let nearest: Wording | undefined;
    for (const { isOfType, checkConstraints } of options) {
      if (!isOfType(value)) {
        continue;
      }

      const expected = checkConstraints(value);
      if (!expected) {
        return undefined;
      }

      nearest ??= expected;
    }

    return nearest ?? anyType;
  };
}

export function fieldChecks(field: FieldDefinition): FieldChecks {
  const checkList = constraintsCheck(field.listConstraints, 'json');
  return {
    value: valueCheck(field.types),
    vocabulary: vocabularyIn(field),
    embeds: embeddableIn(field).length > 0,
    list: (value) => (Array.isArray(value) ? checkList(value) : message('expected.list')),
  };
}

/** Whether an object is a value of a union's `json` or geometry type, and so no embedded record. */
export function isPlainObject(value: JsonObject, { types }: FieldDefinition): boolean {
  return types.some(({ datatype, constraints }) =>
    datatype === 'json'
      ? (limitOf(constraints, 'json_types')?.includes('object') ?? true)
      : datatype === 'geojson_geometry' && isGeometry(value),
  );
}
