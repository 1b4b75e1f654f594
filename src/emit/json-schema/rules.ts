// JSON Schema for rules, and the words for those that it cannot state.
import {
  combined,
  keepingConstraints,
  statedPart,
  type Restate,
  type Test,
} from '../../model/conditions.ts';
import type { Condition, Field, Rule } from '../../model/field-types.ts';
import { keysOf } from '../../model/fields.ts';
import type { JsonObject } from '../../source/json.ts';
import {
  anyOf,
  constrained,
  hasSchemaForm,
  having,
  NOT_NULL,
  orNull,
  plainSchema,
} from './values.ts';

export interface RuleOptions {
  allowNull: boolean;
  /**
   * Set for a credential: whether a field is sure to be shown. Any other may be there without being
   * seen.
   */
  isShown?: (field: Field) => boolean;
}

/** What a list must be to count as given. */
export function filledSchema(
  { dictionary, allowEmpty, nullable }: Field,
  allowNull = false,
): JsonObject {
  const least = allowEmpty ? 0 : 1;
  const filled = dictionary
    ? { type: 'object', minProperties: least }
    : { type: 'array', minItems: least };
  return nullable && !allowNull ? orNull(filled) : filled;
}

export function presenceSchema(field: Field, allowNull: boolean): JsonObject {
  const single = allowNull ? NOT_NULL : true;
  return anyOf(
    keysOf(field).map((key) =>
      having(key, field.multiple ? filledSchema(field, allowNull) : single),
    ),
  );
}

function constraintsSchema(
  { field, types, listConstraints }: Extract<Test, { op: 'meets' }>,
  allowNull: boolean,
): JsonObject {
  const item = types.length > 0 ? anyOf(types.map(plainSchema)) : undefined;
  // An empty list is a missing one.
  const onList = constrained({}, listConstraints, 'json');
  const whole =
    listConstraints.length > 0 &&
    (field.allowEmpty ? onList : { if: { minItems: 1 }, then: onList });
  const value = field.multiple ? { type: 'array', items: item, ...whole } : (item ?? {});
  return {
    properties: Object.fromEntries(
      keysOf(field).map((key) => [key, allowNull ? orNull(value) : value]),
    ),
  };
}

const KEYWORDS = { all: 'allOf', any: 'anyOf', one: 'oneOf' };

function conditionSchema(condition: Condition, allowNull: boolean): JsonObject {
  switch (condition.op) {
    case 'present':
      return presenceSchema(condition.field, allowNull);
    case 'meets':
      return constraintsSchema(condition, allowNull);
    case 'not':
      return { not: conditionSchema(condition.part, allowNull) };
    case 'compare':
      throw new TypeError('JSON Schema compares no two keys');
    default:
      return {
        [KEYWORDS[condition.op]]: condition.parts.map((part) => conditionSchema(part, allowNull)),
      };
  }
}

function restating({ isShown }: RuleOptions): Restate {
  return (test, mayAllowMore) => {
    if (test.op === 'compare' || (test.op === 'meets' && test.field.dictionary)) {
      return undefined;
    }

    const stated =
      test.op === 'meets' ? keepingConstraints(test, mayAllowMore, hasSchemaForm) : test;
    if (!isShown || !stated) {
      return stated;
    }
    // A list may hold digests in place of its items.
    if (test.field.multiple) {
      return undefined;
    }
    if (isShown(test.field)) {
      return stated;
    }

    // A key that is seen is there, and a value that is seen is the value. Of an unseen key nothing
    // is known.
    if (test.op === 'present') {
      return mayAllowMore ? undefined : { ...test };
    }

    return mayAllowMore
      ? { ...stated }
      : combined('all', [{ op: 'present', field: test.field }, stated]);
  };
}

export interface RuleSchemas {
  schemas: JsonObject[];
  /** The rules that they leave out, in whole or in part. */
  unstated: Rule[];
}

/** A schema has no warnings, so it states only the rules that make a record invalid. */
export function ruleSchemas(rules: Rule[], options: RuleOptions): RuleSchemas {
  const result: RuleSchemas = { schemas: [], unstated: [] };

  for (const rule of rules) {
    const { applies, demands, isWhole } = statedPart(rule, restating(options));
    if (!isWhole || rule.severity === 'warning') {
      result.unstated.push(rule);
    }
    if (demands === true || rule.severity === 'warning') {
      continue;
    }

    const then = conditionSchema(demands, options.allowNull);
    result.schemas.push({
      title: rule.id,
      ...(applies ? { if: conditionSchema(applies, options.allowNull), then } : then),
    });
  }

  return result;
}
