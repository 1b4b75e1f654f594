// Random JSON Schemas, and values that are near to what they take.
import fc from 'fast-check';

const KEYS = ['a', 'b', 'type', 'id'];
const TEXTS = ['', 'x', 'xy', 'y1', '2020-01-31', 'ex:z'];
const NUMBERS = [-1, 0, 1, 1.5, 2, 10];

const key = fc.constantFrom(...KEYS);
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const scalar = fc.constantFrom(...TEXTS, ...NUMBERS, true, false, null);
const small = fc.integer({ min: 0, max: 2 });
const some = (keywords, requiredKeys = []) =>
  fc.record(keywords, { requiredKeys, noNullPrototype: true });
const typed = (type) => fc.constantFrom(type, type, [type, 'null']);
const dictionary = (value, maxKeys) =>
  fc.dictionary(key, value, { maxKeys, noNullPrototype: true });

const scalarSchema = fc.oneof(
  some(
    {
      type: typed('string'),
      minLength: small,
      maxLength: fc.constant(2),
      pattern: fc.constantFrom('^x', '[0-9]'),
    },
    ['type'],
  ),
  some({ type: typed('string'), format: fc.constantFrom('date', 'uri') }, ['type']),
  some(
    {
      type: fc.constantFrom('integer', 'number', ['number', 'string']),
      minimum: small,
      exclusiveMaximum: fc.constant(10),
      multipleOf: fc.constant(2),
    },
    ['type'],
  ),
  some({ type: typed('boolean') }, ['type']),
  some({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }, ['enum']),
  some({ const: scalar }, ['const']),
);

const test = fc.oneof(
  some({ required: keys }, ['required']),
  some({ properties: dictionary(scalarSchema, 2), required: keys }, ['properties']),
);

const { record } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    { arbitrary: scalarSchema, weight: 4 },
    some(
      { type: typed('array'), items: tie('value'), minItems: small, uniqueItems: fc.boolean() },
      ['type'],
    ),
    fc
      .tuple(fc.constantFrom('anyOf', 'oneOf', 'allOf'), tie('value'), tie('value'))
      .map(([keyword, ...branches]) => ({ [keyword]: branches })),
    tie('record'),
  ),
  record: fc
    .tuple(
      some(
        {
          type: fc.constant('object'),
          properties: dictionary(tie('value'), 3),
          required: keys,
          additionalProperties: fc.boolean(),
        },
        ['type', 'properties'],
      ),
      fc.oneof(
        { arbitrary: fc.constant({}), weight: 3 },
        some({ if: test, then: test, else: test }, ['if', 'then']),
        fc
          .tuple(fc.constantFrom('anyOf', 'oneOf', 'allOf'), test, test)
          .map(([keyword, ...branches]) => ({ [keyword]: branches })),
        some({ not: test }, ['not']),
        some({ dependentRequired: dictionary(keys, 1), dependentSchemas: dictionary(test, 1) }),
      ),
    )
    .map(([own, choice]) => ({ ...own, ...choice })),
}));

export const recordSchemas = record;

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: scalar, weight: 6 },
    fc.array(tie('value'), { maxLength: 2 }),
    dictionary(tie('value'), 2),
  ),
}));

export const nearRecords = dictionary(value, 3);
