// Checks one value, from the rows of the datatype and constraint tables that its JSON Schema is
// made from.
import { message, type Wording } from '../../messages/message.ts';
import { joined } from '../../messages/wording.ts';
import { boundsFirst, type Constraint } from '../../model/constraints.ts';
import { DATATYPES, GEOMETRIES } from '../../model/datatypes.ts';
import type { FieldDefinition, ValueType } from '../../model/model.ts';
import { isObject, type Json } from '../../source/json.ts';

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
};

/** Gives what was expected, or nothing if the value is fine. */
export type ValueCheck = (value: Json) => Wording | undefined;

export interface FieldChecks {
  value: ValueCheck;
  /** Of a list as a whole, not of its items. */
  list: ValueCheck;
}

function constraintsCheck(constraints: Constraint[]): ValueCheck {
  const checks = constraints
    .toSorted((a, b) => boundsFirst(a.kind, b.kind))
    .map(({ kind, limit }) => ({ holds: kind.check(limit), expected: kind.wording(limit) }));
  return (value) => checks.find(({ holds }) => !holds(value))?.expected;
}

function expectedOf({ datatype, range }: ValueType): Wording {
  const plain = message(`expected.${datatype}`);
  return range
    ? joined([plain, message('expected.record', { concept: range.name })], 'list.or')
    : plain;
}

/** The check of a value that is neither a code nor an embedded record. */
export function valueCheck(type: ValueType): ValueCheck {
  const { schema } = DATATYPES[type.datatype];
  const isOfType = IS_OF_TYPE[schema.type];
  const form = schema.pattern ? new RegExp(schema.pattern, 'u') : undefined;
  const expected = expectedOf(type);
  const checkConstraints = constraintsCheck(type.constraints);

  return (value) => {
    const hasForm = isOfType(value) && (!form || form.test(value as string));
    return hasForm ? checkConstraints(value) : expected;
  };
}

export function fieldChecks(field: FieldDefinition): FieldChecks {
  const checkList = constraintsCheck(field.listConstraints);
  return {
    value: valueCheck(field),
    list: (value) => (Array.isArray(value) ? checkList(value) : message('expected.list')),
  };
}
