// The logic of rules: what a missing key means in them, and how much of one a format can state.
import type { Constraint } from './constraints.ts';
import type { DatatypeName } from './datatypes.ts';
import type { Condition, Field, Rule } from './field-types.ts';
import { fieldsIn } from './fields.ts';

export type Test = Extract<Condition, { field: Field }>;

export function combined(op: 'all' | 'any' | 'one', parts: Condition[]): Condition {
  const [only, other] = parts;
  return only && !other ? only : { op, parts };
}

export const not = (part: Condition): Condition =>
  part.op === 'not' ? part.part : { op: 'not', part };

/** A test that also demands its keys. */
function withItsKeys(test: Test): Condition {
  const presences = fieldsIn(test).map((field): Condition => ({ op: 'present', field }));
  return test.op === 'present' ? test : { op: 'all', parts: [...presences, test] };
}

/** In `when`, a test of a missing key fails. */
export function asWhen(condition: Condition): Condition {
  if ('field' in condition) {
    return withItsKeys(condition);
  }

  return condition.op === 'not'
    ? not(asWhen(condition.part))
    : { ...condition, parts: condition.parts.map(asWhen) };
}

function testsPresenceOnly(condition: Condition): boolean {
  if ('field' in condition) {
    return condition.op === 'present';
  }

  return condition.op === 'not'
    ? testsPresenceOnly(condition.part)
    : condition.parts.every(testsPresenceOnly);
}

/**
 * In `then`, a test of a missing key is undecided, and only a condition that surely fails breaks
 * the rule. So a missing key breaks neither `equals` nor `not: equals`.
 */
export function asThen(condition: Condition, mustBeSure = false): Condition {
  if ('field' in condition) {
    return mustBeSure ? withItsKeys(condition) : condition;
  }
  if (condition.op === 'not') {
    return not(asThen(condition.part, !mustBeSure));
  }
  if (condition.op !== 'one' || testsPresenceOnly(condition)) {
    return { ...condition, parts: condition.parts.map((part) => asThen(part, mustBeSure)) };
  }

  const sure = condition.parts.map((part) => asThen(part, true));
  const possible = condition.parts.map((part) => asThen(part, false));
  if (mustBeSure) {
    return combined('all', [combined('one', sure), combined('one', possible)]);
  }

  const atMostOneIsSure = combined('any', [combined('one', sure), not(combined('any', sure))]);
  return combined('all', [combined('any', possible), atMostOneIsSure]);
}

/**
 * A test as a format can state it, or nothing. If `mayAllowMore`, what it gives may hold for more
 * records than the test does, and otherwise for fewer.
 */
export type Restate = (test: Test, mayAllowMore: boolean) => Condition | undefined;

function simplified(op: 'all' | 'any', parts: (Condition | boolean)[]): Condition | boolean {
  const decisive = op === 'any';
  if (parts.includes(decisive)) {
    return decisive;
  }

  const open = parts.filter((part) => typeof part === 'object');
  return open.length === 0 ? !decisive : combined(op, open);
}

/** The part of a rule that a format can state. It refuses no record that the whole rule allows. */
export interface StatedRule {
  /** Without it, `demands` holds for every record. */
  applies?: Condition;
  /** True if nothing of the rule can be stated. */
  demands: Condition | true;
  isWhole: boolean;
}

export function statedPart(rule: Rule, restate: Restate): StatedRule {
  let losses = 0;

  function approximate(condition: Condition, mayAllowMore: boolean): Condition | boolean {
    if ('field' in condition) {
      const stated = restate(condition, mayAllowMore);
      if (stated !== condition) {
        losses++;
      }

      return stated ?? mayAllowMore;
    }
    if (condition.op === 'not') {
      const part = approximate(condition.part, !mayAllowMore);
      return typeof part === 'boolean' ? !part : not(part);
    }
    if (condition.op !== 'one') {
      return simplified(
        condition.op,
        condition.parts.map((part) => approximate(part, mayAllowMore)),
      );
    }

    // Each part counts both ways here, so it must be exact both ways.
    const earlierLosses = losses;
    for (const way of [true, false]) {
      approximate({ op: 'all', parts: condition.parts }, way);
    }

    return losses === earlierLosses ? condition : mayAllowMore;
  }

  const applies = rule.applies ? approximate(rule.applies, false) : true;
  const demands = approximate(rule.demands, true);
  const isWhole = losses === 0;
  if (applies === false || typeof demands === 'boolean') {
    return { demands: true, isWhole };
  }

  return { applies: applies === true ? undefined : applies, demands, isWhole };
}

/** Restates a test of constraints with those that a format has a form for. */
export function keepingConstraints(
  test: Extract<Test, { op: 'meets' }>,
  mayAllowMore: boolean,
  canState: (constraint: Constraint, datatype: DatatypeName) => boolean,
): Condition | undefined {
  const types = test.types.map((type) => ({
    ...type,
    constraints: type.constraints.filter((constraint) => canState(constraint, type.datatype)),
  }));
  const listConstraints = test.listConstraints.filter((constraint) => canState(constraint, 'json'));
  const kept = { ...test, types, listConstraints };

  const countIn = (one: typeof test): number =>
    one.types.reduce((sum, type) => sum + type.constraints.length, one.listConstraints.length);
  if (countIn(kept) === countIn(test)) {
    return test;
  }

  return mayAllowMore && countIn(kept) > 0 ? kept : undefined;
}
