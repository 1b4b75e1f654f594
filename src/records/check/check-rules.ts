// Checks a record against one rule, and finds the values that break it.
import type { Step } from '../../messages/diagnostic.ts';
import type { Wording } from '../../messages/message.ts';
import type { Test } from '../../model/conditions.ts';
import type { DatatypeName } from '../../model/datatypes.ts';
import { describeRule } from '../../model/describe.ts';
import type { Condition, Field, Rule } from '../../model/field-types.ts';
import { fieldsIn, fieldsOfRule } from '../../model/fields.ts';
import { earliest, latest } from '../../model/order.ts';
import { byCodeUnit, unlessEmpty } from '../../source/collections.ts';
import { itemsOf, type JsonObject } from '../../source/json.ts';
import type { Problem } from '../problem.ts';
import { constraintsCheck, valueCheck } from './check-value.ts';
import type { FieldIndex } from './field-index.ts';

type Holds = (record: JsonObject) => boolean;

function constraintsTest(
  { field, types, listConstraints }: Extract<Test, { op: 'meets' }>,
  index: FieldIndex,
): Holds {
  const checkItem = types.length > 0 ? valueCheck(types) : () => undefined;
  const checkList = constraintsCheck(listConstraints, 'json');

  return (record) => {
    const value = index.valueOf(record, field);
    if (value === undefined) {
      return true;
    }

    return field.multiple
      ? value !== null && !checkList(value) && itemsOf(value).every((item) => !checkItem(item))
      : !checkItem(value);
  };
}

/** The one type by which a field's values can all be put in order. */
function orderedAs({ types }: Field): DatatypeName {
  return (
    types.find(({ datatype }) => datatype === 'partial_date')?.datatype ??
    types[0]?.datatype ??
    'decimal'
  );
}

/** A partial date fails a comparison only if all of its days do. */
function comparisonTest(
  { field, other, mayEqual }: Extract<Test, { op: 'compare' }>,
  index: FieldIndex,
): Holds {
  const lowerType = orderedAs(field);
  const upperType = orderedAs(other);
  // Whole dates sort as their text does, which saves parsing them.
  const areDates = lowerType === 'date' && upperType === 'date';

  return (record) => {
    const lower = index.valueOf(record, field);
    const upper = index.valueOf(record, other);
    if (lower === undefined || upper === undefined || lower === null || upper === null) {
      return true;
    }

    const gap = areDates
      ? byCodeUnit(upper as string, lower as string)
      : latest(upper, upperType) - earliest(lower, lowerType);
    return mayEqual ? gap >= 0 : gap > 0;
  };
}

function compile(condition: Condition, index: FieldIndex): Holds {
  if (condition.op === 'present') {
    return (record) => index.valueOf(record, condition.field) !== undefined;
  }
  if (condition.op === 'meets') {
    return constraintsTest(condition, index);
  }
  if (condition.op === 'compare') {
    return comparisonTest(condition, index);
  }
  if (condition.op === 'not') {
    const holds = compile(condition.part, index);
    return (record) => !holds(record);
  }

  const parts = condition.parts.map((part) => compile(part, index));
  if (condition.op === 'all') {
    return (record) => parts.every((holds) => holds(record));
  }
  if (condition.op === 'any') {
    return (record) => parts.some((holds) => holds(record));
  }

  return (record) => parts.filter((holds) => holds(record)).length === 1;
}

const conjuncts = (condition: Condition): Condition[] =>
  condition.op === 'all' ? condition.parts.flatMap(conjuncts) : [condition];

export class RuleCheck {
  readonly fields: Field[];
  readonly #rule: Rule;
  readonly #index: FieldIndex;
  readonly #wording: Wording;
  readonly #applies: Holds | undefined;
  readonly #demands: { holds: Holds; fields: Field[] }[];

  constructor(rule: Rule, index: FieldIndex, language: string) {
    this.fields = fieldsOfRule(rule);
    this.#rule = rule;
    this.#index = index;
    this.#wording = describeRule(rule, language);
    this.#applies = rule.applies && compile(rule.applies, index);
    this.#demands = conjuncts(rule.demands).map((part) => ({
      holds: compile(part, index),
      fields: fieldsIn(part),
    }));
  }

  /** The record's values in the rule's fields must be valid in themselves. */
  problemIn(record: JsonObject, parent: Step[]): Problem | undefined {
    if (this.#applies?.(record) === false || this.#demands.every(({ holds }) => holds(record))) {
      return undefined;
    }

    const faulty = [
      ...new Set(this.#demands.flatMap(({ holds, fields }) => (holds(record) ? [] : fields))),
    ];
    const [path = parent, ...related] = faulty.map((field) => [
      ...parent,
      this.#index.keyOf(record, field),
    ]);
    return {
      code: 'broken-rule',
      severity: this.#rule.severity,
      rule: this.#rule.id,
      path,
      related: unlessEmpty(related),
      value: faulty[0] && this.#index.valueOf(record, faulty[0]),
      message: this.#wording,
    };
  }
}
