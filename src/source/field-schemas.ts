// The keys that say what a field takes, and those of rules. Properties, concepts and profiles share
// them.
import { JSON_TYPES } from './json.ts';
import {
  boolean,
  count,
  listOf,
  literal,
  mapOf,
  notEmpty,
  number,
  object,
  oneOf,
  orList,
  orMapping,
  string,
  type Accepted,
  type Schema,
} from './schema-builder.ts';
import type { TextSource } from './schemas.ts';

export const LANGUAGE_TAG = {
  ...string('A BCP 47 language tag, such as en or pt-BR'),
  pattern: '^[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,8})*$',
};

export const names = (description?: string): Schema<string[]> => listOf(literal(), description);

export const text = (description?: string): Schema<TextSource> =>
  orMapping(literal(description), { ...mapOf(literal()), propertyNames: LANGUAGE_TAG });

export const WORDING_KEYS = {
  label: text('A short name; a bare string is in the default language'),
  definition: text('What it means'),
};

export const synonyms = orMapping(
  names('Other names for it: a list, or a list for each language'),
  {
    ...mapOf(names()),
    propertyNames: LANGUAGE_TAG,
  },
);

const bound: Schema<number | string> = {
  type: ['number', 'string'],
  pattern: '^[0-9]{4}(-[0-9]{2}(-[0-9]{2}(T.+)?)?)?$',
  description: 'A number, or a date such as 2025-01-31',
};

/** How each constraint is written. What it means is its row in model/constraints.ts. */
export const CONSTRAINT_KEYS = {
  pattern: string('A regular expression'),
  minimum: bound,
  maximum: bound,
  min_length: count(),
  max_length: count(),
  min_items: count(),
  max_items: count(),
  exclusive_minimum: bound,
  exclusive_maximum: bound,
  not_future: boolean('Today at the latest'),
  unique_items: boolean('No value twice in the list'),
  codes: notEmpty(names('The only codes or texts that are allowed')),
  equals: literal('The only value that is allowed'),
  numbers: notEmpty(listOf(number(), 'The only numbers that are allowed')),
  multiple_of: number('The step of a number, such as 0.01'),
  json_types: notEmpty(listOf(oneOf(JSON_TYPES), 'The only kinds of JSON value that are allowed')),
};

export const VALUE_KEYS = {
  type: orList(
    string(
      'string (the default), integer, decimal, boolean, date, partial_date, datetime, time, duration, email, uri, json, geojson_geometry or concept:Name; or a list of these',
    ),
    notEmpty(listOf(string())),
  ),
  cardinality: oneOf(['single', 'multiple']),
  vocabulary: string(),
  references: string('The concept that a value points at'),
  ...CONSTRAINT_KEYS,
  link: oneOf(['reference', 'embedded', 'either'], 'How a concept is given; either by default'),
  keyed_by: string('Makes a list of records a dictionary, by this key of theirs'),
  value_key: string('In a dictionary, the key that a plain value stands for'),
  nullable: boolean('null is a value too, also where the key is required'),
  allow_empty: boolean('An empty list is a value too, also where the key is required'),
  unit: string('What a number counts, such as kg'),
  sensitivity: string('For example sensitive or restricted'),
};

const without = listOf(
  oneOf([
    ...Object.keys(CONSTRAINT_KEYS),
    'vocabulary',
    'references',
    'keyed_by',
    'value_key',
    'unit',
  ]),
  'Inherited keys that do not hold here',
);

export const refinement = object({}, { ...WORDING_KEYS, synonyms, ...VALUE_KEYS, without });

const test = object(
  {},
  {
    present: boolean('Whether the key has a value'),
    ...CONSTRAINT_KEYS,
    before: string('Another key, with a later date or time'),
    not_after: string('Another key, with the same or a later date or time'),
    less_than: string('Another key, with a greater number'),
    at_most: string('Another key, with the same or a greater number'),
  },
);

export type RefinementSource = Accepted<typeof refinement>;
export type ValueSource = Pick<RefinementSource, keyof typeof VALUE_KEYS | 'without'>;
export type TestSource = Accepted<typeof test>;

/** Tests by key, beside `all_of`, `any_of`, `one_of` and `not`. */
export interface ConditionSource {
  [key: string]: TestSource | ConditionSource | ConditionSource[];
}

const condition: Schema<ConditionSource> = { $ref: '#/definitions/condition' };
const conditions = notEmpty(listOf(condition));

/** The schemas that refer to themselves. A file's schema carries them if it has rules. */
export const RULE_DEFINITIONS: Record<string, Schema> = {
  condition: {
    ...object({}, { all_of: conditions, any_of: conditions, one_of: conditions, not: condition }),
    additionalProperties: {
      ...test,
      minProperties: 1,
      description: 'A test, such as present: true',
    },
    minProperties: 1,
    description: 'Keys with their tests, such as status: { equals: closed }',
  },
};

const severity = oneOf(['error', 'warning'], 'error by default');

const rule = object(
  { id: literal('Names the rule in findings'), then: condition },
  { when: condition, severity, message: text('What to tell whoever breaks it') },
);

const uniqueKey = orMapping(
  notEmpty(names('Keys whose values no two records may share')),
  object(
    { keys: notEmpty(names()) },
    { within: names('Keys that divide the records into groups'), severity },
  ),
);

/** What a concept, or a profile for a concept, demands of its records. */
export const DEMAND_KEYS = {
  refine: mapOf(refinement, 'What some keys mean or take here'),
  recommended: names('A record without one of these gets a warning'),
  unique: listOf(uniqueKey, 'Across a data set'),
  rules: listOf(rule),
};

export type RuleSource = Accepted<typeof rule>;

export type DemandSource = { required?: string[] } & {
  [K in keyof typeof DEMAND_KEYS]?: Accepted<(typeof DEMAND_KEYS)[K]>;
};

const ABSOLUTE_URI = '^[A-Za-z][A-Za-z0-9+.-]*:\\S';

export const uri = {
  ...string('An absolute URI, such as https://example.org/page'),
  pattern: ABSOLUTE_URI,
};
