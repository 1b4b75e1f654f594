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

export const ABSOLUTE_URI = '^[A-Za-z][A-Za-z0-9+.-]*:\\S';

export const uri = (description?: string): Schema<string> => ({
  ...string(description),
  pattern: ABSOLUTE_URI,
});

/** Describes a key of PublicSchema's sources that Termpress has no use for itself. */
export const onlyPassedOn = (meaning: string): string =>
  `${meaning}. It is only passed on, in vocabulary.json`;

export const WORDING_KEYS = {
  label: text('A short name for people to read'),
  definition: text('What it means'),
};

export const synonyms = orMapping(
  names(
    'Other names for it, as a list or a list for each language. Search finds them, and a table may use them',
  ),
  {
    ...mapOf(names()),
    propertyNames: LANGUAGE_TAG,
  },
);

const bound = (meaning: string): Schema<number | string> => ({
  type: ['number', 'string'],
  pattern: '^[0-9]{4}(-[0-9]{2}(-[0-9]{2}(T.+)?)?)?$',
  description: `${meaning}: a number, or a date such as 2025-01-31`,
});

/** How each constraint is written. What it means is its row in model/constraints.ts. */
export const CONSTRAINT_KEYS = {
  pattern: string('A regular expression that text must match. Anchor it with `^` and `$`'),
  minimum: bound('The lowest value that is allowed'),
  maximum: bound('The highest value that is allowed'),
  min_length: count('The fewest characters that text may have'),
  max_length: count('The most characters that text may have'),
  min_items: count('The fewest values that a list may have'),
  max_items: count('The most values that a list may have'),
  exclusive_minimum: bound('What every value must be above'),
  exclusive_maximum: bound('What every value must be below'),
  not_future: boolean('A date may be today at the latest'),
  unique_items: boolean('A list may not hold a value twice'),
  codes: notEmpty(names('The only codes or texts that are allowed')),
  equals: literal('The only value that is allowed'),
  numbers: notEmpty(listOf(number(), 'The only numbers that are allowed')),
  multiple_of: number('The step of a number, such as 0.01'),
  json_types: notEmpty(listOf(oneOf(JSON_TYPES), 'The only kinds of JSON value that are allowed')),
};

export const VALUE_KEYS = {
  type: orList(
    string(
      '`string` (the default), `integer`, `decimal`, `boolean`, `date`, `partial_date`, `datetime`, `time`, `duration`, `email`, `uri`, `json`, `geojson_geometry` or `concept:Name`. A list of these allows any one of them',
    ),
    notEmpty(listOf(string())),
  ),
  cardinality: oneOf(['single', 'multiple'], 'Whether it takes one value (the default) or a list'),
  vocabulary: string('The vocabulary whose codes it takes'),
  references: string('The concept that a value points at'),
  ...CONSTRAINT_KEYS,
  link: oneOf(
    ['reference', 'embedded', 'either'],
    'Whether a record of another concept is named by its identifier or written in place. By default it may be either',
  ),
  keyed_by: string('Makes a list of records a dictionary, by this key of theirs'),
  value_key: string('In a dictionary, the key that a plain value stands for'),
  nullable: boolean('Makes `null` a value, which also meets `required`'),
  allow_empty: boolean('Makes an empty list a value, which also meets `required`'),
  unit: string('What a number counts, such as kg'),
  sensitivity: string(
    'Tells readers to protect the value, with a word such as `sensitive` or `restricted`',
  ),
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

export const test = object(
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

const condition = (description?: string): Schema<ConditionSource> => ({
  $ref: '#/definitions/condition',
  description,
});

const conditions = (description: string): Schema<ConditionSource[]> =>
  notEmpty(listOf(condition(), description));

/** The schemas that refer to themselves. A file's schema carries them if it has rules. */
export const RULE_DEFINITIONS: Record<'condition', Schema> = {
  condition: {
    ...object(
      {},
      {
        all_of: conditions('All of these must hold'),
        any_of: conditions('At least one of these must hold'),
        one_of: conditions('Exactly one of these must hold'),
        not: condition('This must not hold'),
      },
    ),
    additionalProperties: {
      ...test,
      minProperties: 1,
      description: 'A test, such as present: true',
    },
    minProperties: 1,
    description: 'Keys with their tests, such as status: { equals: closed }',
  },
};

const severity = oneOf(
  ['error', 'warning'],
  'Whether a record that breaks it is invalid (the default) or only gets a warning',
);

export const rule = object(
  { id: literal('Names the rule in findings'), then: condition('What must hold') },
  {
    when: condition('The records that the rule is about; all by default'),
    severity,
    message: text('What to tell whoever breaks it. By default a sentence is made from the rule'),
  },
);

const uniqueKeys = notEmpty(names('Keys whose values no two records may share'));

const uniqueKey = orMapping(
  uniqueKeys,
  object(
    { keys: uniqueKeys },
    { within: names('Keys that divide the records into groups, each compared apart'), severity },
  ),
);

/** What a concept, or a profile for a concept, demands of its records. */
export const DEMAND_KEYS = {
  required: names('The keys that every record must have. All others are optional'),
  recommended: names('A record that lacks one of these keys gets a warning'),
  refine: mapOf(refinement, 'What some keys mean or take here, in place of what they inherit'),
  unique: listOf(uniqueKey, 'Sets of keys whose values no two records of a data set may share'),
  rules: listOf(rule, 'What must hold between the values of one record'),
};

/** A file's schema needs these if it has rules. */
export const withRules = <T>(schema: Schema<T>): Schema<T> => ({
  ...schema,
  definitions: RULE_DEFINITIONS,
});

export type RuleSource = Accepted<typeof rule>;

export type DemandSource = {
  [K in keyof typeof DEMAND_KEYS]?: Accepted<(typeof DEMAND_KEYS)[K]>;
};
