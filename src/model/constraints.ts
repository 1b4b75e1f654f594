// The constraint table: all that Termpress knows about a constraint is in its row.
import { message, type Message, type Wording } from '../messages/message.ts';
import { messageOf } from '../messages/refusal.ts';
import { itemsOf, type Json, type JsonObject } from '../source/json.ts';
import type { Accepted } from '../source/schema-builder.ts';
import type { CONSTRAINT_KEYS } from '../source/schemas.ts';
import type { DatatypeName } from './datatypes.ts';

export type ConstraintKey = keyof typeof CONSTRAINT_KEYS;
export type LimitOf<Key extends ConstraintKey> = Accepted<(typeof CONSTRAINT_KEYS)[Key]>;
export type Limit = LimitOf<ConstraintKey>;

/** Says whether a value keeps to a limit. The value has a type that the constraint suits. */
export type LimitCheck = (value: Json) => boolean;

export interface ConstraintRow<RowLimit = Limit> {
  /** The types that it can limit, or `lists` if it limits a list as a whole. */
  suits: readonly DatatypeName[] | 'lists';
  /** Set if it is one end of a range. */
  bound?: { side: 'lower' | 'upper'; of: 'value' | 'length' | 'items' };
  /** The limit that means the same as having none. */
  noLimit?: RowLimit;
  /** What is wrong with a limit, if the source format cannot tell. */
  faultIn?(limit: RowLimit): [reason: Wording, hint?: Wording] | undefined;

  jsonSchema(limit: RowLimit): JsonObject;
  shacl: `sh:${string}`;
  /** The end of a template's validation range that it sets. */
  excel?: 'from' | 'to';
  check(limit: RowLimit): LimitCheck;
  /** What is expected, to follow "expected" in a finding. */
  wording(limit: RowLimit): Message;

  /** Whether going from one limit to another can make a valid value invalid. */
  isTighter(next: RowLimit, previous: RowLimit): boolean;
  /**
   * Values that just fail a limit, for `diff` to show. A list of nulls stands for a list of that
   * length.
   */
  justPast?(limit: RowLimit): Json[];
  /** Values that keep to a limit, for made-up records. */
  justWithin?(limit: RowLimit): Json[];
}

const NUMBERS = ['integer', 'decimal'] as const;
const TEXTS = ['string', 'uri'] as const;
const LONGEST_EXAMPLE = 1000;

const isHigher = (next: number, previous: number): boolean => next > previous;
const isLower = (next: number, previous: number): boolean => next < previous;
const lengthOf = (value: Json): number =>
  (typeof value === 'string' ? [...value] : itemsOf(value)).length;

const numbersNear = (past: number, limit: number): Json[] => [
  past,
  Math.round(past),
  (past + limit) / 2,
];
const textsOfLength = (length: number): Json[] =>
  length > LONGEST_EXAMPLE ? [] : ['a'.repeat(length), '1'.repeat(length)];
const listsOfLength = (length: number): Json[] =>
  length > LONGEST_EXAMPLE ? [] : [Array.from({ length }, () => null)];

function faultInPattern(pattern: string): [reason: Wording, hint?: Wording] | undefined {
  try {
    new RegExp(pattern, 'u');
  } catch (error) {
    return [messageOf(error), message('constraint.patternSyntaxHint')];
  }

  const isJavaScriptOnly = /\\[pPu]\{|\(\?<[A-Za-z]/.test(pattern.replaceAll('\\\\', ''));
  return isJavaScriptOnly ? [message('constraint.patternNotPortable')] : undefined;
}

const TABLE: { [Key in ConstraintKey]: ConstraintRow<LimitOf<Key>> } = {
  pattern: {
    suits: [...TEXTS, 'date', 'datetime'],
    faultIn: faultInPattern,
    jsonSchema: (pattern) => ({ pattern }),
    shacl: 'sh:pattern',
    check(pattern) {
      const expression = new RegExp(pattern, 'u');
      return (value) => expression.test(value as string);
    },
    wording: (pattern) => message('limit.pattern', { pattern }),
    // Whether one pattern allows all that another does is not worked out.
    isTighter: () => true,
  },
  minimum: {
    suits: NUMBERS,
    bound: { side: 'lower', of: 'value' },
    jsonSchema: (minimum) => ({ minimum }),
    shacl: 'sh:minInclusive',
    excel: 'from',
    check: (limit) => (value) => (value as number) >= limit,
    wording: (limit) => message('limit.minimum', { limit: String(limit) }),
    isTighter: isHigher,
    justPast: (limit) => numbersNear(limit - 1, limit),
    justWithin: (limit) => [limit],
  },
  maximum: {
    suits: NUMBERS,
    bound: { side: 'upper', of: 'value' },
    jsonSchema: (maximum) => ({ maximum }),
    shacl: 'sh:maxInclusive',
    excel: 'to',
    check: (limit) => (value) => (value as number) <= limit,
    wording: (limit) => message('limit.maximum', { limit: String(limit) }),
    isTighter: isLower,
    justPast: (limit) => numbersNear(limit + 1, limit),
    justWithin: (limit) => [limit],
  },
  min_length: {
    suits: TEXTS,
    bound: { side: 'lower', of: 'length' },
    noLimit: 0,
    jsonSchema: (minLength) => ({ minLength }),
    shacl: 'sh:minLength',
    check: (limit) => (value) => lengthOf(value) >= limit,
    wording: (limit) => message('limit.minLength', { count: limit, limit: String(limit) }),
    isTighter: isHigher,
    justPast: (limit) => textsOfLength(limit - 1),
    justWithin: (limit) => ['a'.repeat(limit)],
  },
  max_length: {
    suits: TEXTS,
    bound: { side: 'upper', of: 'length' },
    jsonSchema: (maxLength) => ({ maxLength }),
    shacl: 'sh:maxLength',
    check: (limit) => (value) => lengthOf(value) <= limit,
    wording: (limit) => message('limit.maxLength', { count: limit, limit: String(limit) }),
    isTighter: isLower,
    justPast: (limit) => textsOfLength(limit + 1),
    justWithin: (limit) => ['a'.repeat(Math.min(limit, 3))],
  },
  min_items: {
    suits: 'lists',
    bound: { side: 'lower', of: 'items' },
    noLimit: 0,
    jsonSchema: (minItems) => ({ minItems }),
    shacl: 'sh:minCount',
    check: (limit) => (list) => lengthOf(list) >= limit,
    wording: (limit) => message('limit.minItems', { count: limit, limit: String(limit) }),
    isTighter: isHigher,
    justPast: (limit) => listsOfLength(limit - 1),
  },
  max_items: {
    suits: 'lists',
    bound: { side: 'upper', of: 'items' },
    faultIn: (limit) => (limit === 0 ? [message('constraint.noItems')] : undefined),
    jsonSchema: (maxItems) => ({ maxItems }),
    shacl: 'sh:maxCount',
    check: (limit) => (list) => lengthOf(list) <= limit,
    wording: (limit) => message('limit.maxItems', { count: limit, limit: String(limit) }),
    isTighter: isLower,
    justPast: (limit) => listsOfLength(limit + 1),
  },
};

/** A row with its source key. */
export type ConstraintKind = ConstraintRow & { key: ConstraintKey };

export const CONSTRAINT_KINDS: readonly ConstraintKind[] = Object.entries(TABLE).map(
  ([key, row]) => ({
    ...row,
    key: key as ConstraintKey,
  }),
);

/** A constraint as one field has it: `minimum: 18`. */
export interface Constraint {
  kind: ConstraintKind;
  limit: Limit;
}

export type ConstraintSource = { [Key in ConstraintKey]?: LimitOf<Key> };

/** The constraints that a source gives, in the order of the table. */
export function constraintsIn(source: ConstraintSource): Constraint[] {
  return CONSTRAINT_KINDS.flatMap((kind) => {
    const limit = source[kind.key];
    return limit === undefined ? [] : { kind, limit };
  });
}

export function limitOf<Key extends ConstraintKey>(
  constraints: readonly Constraint[],
  key: Key,
): LimitOf<Key> | undefined {
  return constraints.find(({ kind }) => kind.key === key)?.limit as LimitOf<Key> | undefined;
}

export const suitsType = ({ suits }: ConstraintKind, datatype: DatatypeName): boolean =>
  suits !== 'lists' && suits.includes(datatype);

const BOUND_ORDER = ['lower', 'upper', undefined];

/** Orders lower bounds first, then upper bounds, then the rest, which cost more to check. */
export const boundsFirst = (a: ConstraintKind, b: ConstraintKind): number =>
  BOUND_ORDER.indexOf(a.bound?.side) - BOUND_ORDER.indexOf(b.bound?.side);
