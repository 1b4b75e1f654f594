// The constraint table: all that Termpress knows about a constraint is in its row.
import { message, type Message, type Wording } from '../messages/message.ts';
import { messageOf } from '../messages/refusal.ts';
import { joined, shortList } from '../messages/wording.ts';
import { difference } from '../source/collections.ts';
import { canonicalJson, itemsOf, jsonTypeOf, type Json } from '../source/json.ts';
import { boundRow } from './bounds.ts';
import type { ConstraintKey, ConstraintRow, Limit, LimitOf, ShaclForm } from './constraint-row.ts';
import { DATATYPES, hasForm, type DatatypeName } from './datatypes.ts';
import type { ValueType } from './field-types.ts';
import { earliest, now, valueAt } from './order.ts';

const TEXTS = ['string', 'uri', 'email', 'identifier'] as const;
const DATES = ['date', 'partial_date', 'datetime'] as const;
const FORMED_TEXTS = [...TEXTS, ...DATES, 'time', 'duration'] as const;
const LONGEST_EXAMPLE = 1000;

const isHigher = (next: number, previous: number): boolean => next > previous;
const isLower = (next: number, previous: number): boolean => next < previous;
const lengthOf = (value: Json): number =>
  (typeof value === 'string' ? [...value] : itemsOf(value)).length;
const textsOfLength = (length: number): Json[] =>
  length < 0 || length > LONGEST_EXAMPLE ? [] : ['a'.repeat(length), '1'.repeat(length)];
const listsOfLength = (length: number): Json[] =>
  length < 0 || length > LONGEST_EXAMPLE ? [] : [Array.from({ length }, () => null)];

const NUMBERS = ['integer', 'decimal'] as const;
const JSON_SAMPLES = { object: {}, array: ['a'], string: 'a', number: 1, boolean: true };
const JSON_TYPE_WORDS = {
  object: 'expected.object',
  array: 'expected.list',
  string: 'expected.string',
  number: 'expected.decimal',
  boolean: 'expected.boolean',
} as const;

const lacksSome = <Item>(next: Item[], previous: Item[]): boolean =>
  difference(previous, new Set(next)).length > 0;

const choiceWording = (choices: string[]): Message =>
  message('limit.codes', {
    codes:
      choices.length > 3
        ? message('limit.oneOf', { codes: shortList(choices, 20) })
        : joined(choices, 'list.or'),
  });

/** In binary, 0.07 / 0.01 is not quite 7, so the last digits are rounded away. */
export const isMultiple = (value: number, step: number): boolean =>
  Number.isInteger(Number((value / step).toPrecision(15)));

export function faultInPattern(pattern: string): [reason: Wording, hint?: Wording] | undefined {
  try {
    new RegExp(pattern, 'u');
  } catch (error) {
    return [messageOf(error), message('constraint.patternSyntaxHint')];
  }

  const isJavaScriptOnly = /\\[pPu]\{|\(\?<[A-Za-z]/.test(pattern.replaceAll('\\\\', ''));
  return isJavaScriptOnly ? [message('constraint.patternNotPortable')] : undefined;
}

function typedValue(
  limit: string | number | boolean,
  datatype: DatatypeName,
): string | number | boolean | undefined {
  const text = String(limit);
  if (datatype === 'boolean') {
    return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;
  }
  if (DATATYPES[datatype].scale !== 'number') {
    return hasForm(text, datatype) ? text : undefined;
  }

  const isOfType = datatype === 'integer' ? Number.isInteger : Number.isFinite;
  return isOfType(Number(text)) ? Number(text) : undefined;
}

const TABLE: { [Key in ConstraintKey]: ConstraintRow<LimitOf<Key>> } = {
  pattern: {
    suits: [...FORMED_TEXTS, 'concept'],
    faultIn: faultInPattern,
    jsonSchema: (pattern) => ({ pattern }),
    // A reference is resolved on its way into RDF, so its text is no longer there.
    shacl: (pattern, datatype) => (datatype === 'concept' ? undefined : { 'sh:pattern': pattern }),

    check(pattern) {
      const expression = new RegExp(pattern, 'u');
      return (value) => expression.test(value as string);
    },
    wording: (pattern) => message('limit.pattern', { pattern }),
    // Whether one pattern allows all that another does is not worked out.
    isTighter: (next, previous) => next !== previous,
  },
  minimum: boundRow({ side: 'lower', name: 'minimum', shacl: 'sh:minInclusive' }),
  maximum: boundRow({ side: 'upper', name: 'maximum', shacl: 'sh:maxInclusive' }),
  min_length: {
    suits: TEXTS,
    bound: { side: 'lower', of: 'length' },
    noLimit: 0,
    jsonSchema: (minLength) => ({ minLength }),
    shacl: (limit) => ({ 'sh:minLength': limit }),
    check: (limit) => (value) => lengthOf(value) >= limit,
    wording: (limit) => message('limit.minLength', { count: limit, limit: String(limit) }),
    isTighter: isHigher,
    justPast: (limit) => textsOfLength(limit - 1),
    justWithin: (limit) => textsOfLength(limit).slice(0, 1),
  },
  max_length: {
    suits: TEXTS,
    bound: { side: 'upper', of: 'length' },
    jsonSchema: (maxLength) => ({ maxLength }),
    shacl: (limit) => ({ 'sh:maxLength': limit }),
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
    shacl: (limit) => ({ 'sh:minCount': limit }),
    check: (limit) => (list) => lengthOf(list) >= limit,
    wording: (limit) => message('limit.minItems', { count: limit, limit: String(limit) }),
    isTighter: isHigher,
    justPast: (limit) => listsOfLength(limit - 1),
    justWithin: listsOfLength,
  },
  max_items: {
    suits: 'lists',
    bound: { side: 'upper', of: 'items' },
    faultIn: (limit) => (limit === 0 ? [message('constraint.noItems')] : undefined),
    jsonSchema: (maxItems) => ({ maxItems }),
    shacl: (limit) => ({ 'sh:maxCount': limit }),
    check: (limit) => (list) => lengthOf(list) <= limit,
    wording: (limit) => message('limit.maxItems', { count: limit, limit: String(limit) }),
    isTighter: isLower,
    justPast: (limit) => listsOfLength(limit + 1),
  },
  exclusive_minimum: boundRow({
    side: 'lower',
    name: 'exclusiveMinimum',
    shacl: 'sh:minExclusive',
  }),
  exclusive_maximum: boundRow({
    side: 'upper',
    name: 'exclusiveMaximum',
    shacl: 'sh:maxExclusive',
  }),
  not_future: {
    suits: DATES,
    noLimit: false,
    // No file knows what day it is.
    jsonSchema: () => undefined,
    shacl: () => undefined,
    check: (_limit, datatype) => (value) => earliest(value, datatype) <= now(datatype),
    wording: () => message('limit.notFuture'),
    isTighter: (next, previous) => next && !previous,
    justPast: (_limit, datatype) => [valueAt(Date.parse('2999-01-01'), datatype)],
  },
  unique_items: {
    suits: 'lists',
    noLimit: false,
    jsonSchema: () => ({ uniqueItems: true }),
    // A graph is a set, so a repeat leaves no trace.
    shacl: () => undefined,
    check: () => (list) => new Set(itemsOf(list).map(canonicalJson)).size === lengthOf(list),
    wording: () => message('limit.uniqueItems'),
    isTighter: (next, previous) => next && !previous,
    justPast: () => listsOfLength(2),
  },
  codes: {
    suits: ['string', 'identifier'],
    suitsCodes: true,
    jsonSchema: (codes) => ({ enum: [...new Set(codes)] }),
    shacl: (values) => ({ 'sh:in': { values } }),
    excel: 'choices',
    check(codes) {
      const allowed = new Set<Json>(codes);
      return (value) => allowed.has(value);
    },
    wording: choiceWording,
    isTighter: lacksSome,
    justWithin: (codes) => codes,
  },
  equals: {
    suits: [...FORMED_TEXTS, 'integer', 'decimal', 'boolean'],
    suitsCodes: true,
    typed: typedValue,
    jsonSchema: (value) => ({ const: value }),
    // One number has several spellings in RDF, and `sh:in` compares spellings.
    shacl: (value): ShaclForm =>
      typeof value === 'number'
        ? { 'sh:minInclusive': value, 'sh:maxInclusive': value }
        : { 'sh:in': { values: [value] } },
    excel: 'choices',
    check: (limit) => (value) => value === limit,
    wording: (value) => message('limit.codes', { codes: String(value) }),
    isTighter: (next, previous) => next !== previous,
    justWithin: (value) => [value],
  },
  numbers: {
    suits: NUMBERS,
    jsonSchema: (numbers) => ({ enum: [...new Set(numbers)] }),
    // `sh:in` compares spellings, and only a whole number has just one.
    shacl: (values, _datatype, isText) =>
      values.every(Number.isInteger) && !isText ? { 'sh:in': { values } } : undefined,
    excel: 'choices',
    check: (numbers) => (value) => numbers.includes(value as number),
    wording: (numbers) => choiceWording(numbers.map(String)),
    isTighter: lacksSome,
    justWithin: (numbers) => numbers,
  },
  multiple_of: {
    suits: NUMBERS,
    faultIn: (step) => (step > 0 ? undefined : [message('constraint.stepNotPositive')]),
    jsonSchema: (multipleOf) => ({ multipleOf }),
    shacl: () => undefined,
    check: (step) => (value) => isMultiple(value as number, step),
    wording: (step) => message('limit.multipleOf', { step: String(step) }),
    isTighter: (next, previous) => !isMultiple(previous, next),
    justPast: (step) => [step + 1, step * 1.5],
    justWithin: (step) => [step, 0],
  },
  json_types: {
    suits: ['json'],
    jsonSchema: (types) => ({ anyOf: types.map((type) => ({ type })) }),
    shacl: () => undefined,
    check: (types) => (value) => types.some((type) => type === jsonTypeOf(value)),
    wording: (types) =>
      message('limit.codes', {
        codes: joined(
          types.map((type) => message(JSON_TYPE_WORDS[type])),
          'list.or',
        ),
      }),
    isTighter: lacksSome,
    justPast: () => Object.values(JSON_SAMPLES),
    justWithin: (types) => types.map((type) => JSON_SAMPLES[type]),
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

/** A constraint as it applies to one type, or nothing if it does not. */
export function constraintFor(
  { kind, limit }: Constraint,
  { datatype, vocabulary }: ValueType,
): Constraint | undefined {
  if (vocabulary ? !kind.suitsCodes : !suitsType(kind, datatype)) {
    return undefined;
  }

  const typed = kind.typed ? kind.typed(limit, datatype) : limit;
  return typed === undefined ? undefined : { kind, limit: typed };
}

/** Whether a constraint lists the only values that are allowed, as `codes` does. */
export const listsChoices = ({ excel }: ConstraintKind): boolean => excel === 'choices';

/** The only values that some constraints allow, if they list any. */
export function choicesIn(constraints: readonly Constraint[]): Json[] | undefined {
  const lists = constraints
    .filter(({ kind }) => listsChoices(kind))
    .map(({ limit }) => itemsOf(limit));
  return lists[0]?.filter((value) => lists.every((list) => list.includes(value)));
}

/** A limit as a message shows it: `18`, or `a, b`. */
export const limitText = (limit: Limit): string =>
  Array.isArray(limit) ? limit.join(', ') : String(limit);

const BOUND_ORDER = ['lower', 'upper', undefined];

/** Orders lower bounds first, then upper bounds, then the rest, which cost more to check. */
export const boundsFirst = (a: ConstraintKind, b: ConstraintKind): number =>
  BOUND_ORDER.indexOf(a.bound?.side) - BOUND_ORDER.indexOf(b.bound?.side);
