import { describe, expect, it } from 'vitest';
import { recordValidator } from '../../../../src/index.ts';
import { isError } from '../../../../src/records/problem.ts';
import { schemaJudge } from '../../../support/judges.ts';
import { linkmlModel, ZOO } from '../../../support/linkml.ts';
import { filesOf } from '../../../support/projects.ts';

/** `validate` and the JSON Schema must both accept the first records and reject the others. */
function expectVerdicts(parts, concept, valid, invalid) {
  const model = linkmlModel(parts);
  const fitsSchema = schemaJudge(filesOf(model).json(`schemas/${concept}.schema.json`));
  const problemsOf = recordValidator(model, concept);
  const verdictsOn = (record) => [
    record,
    !problemsOf(record).some((problem) => isError(problem)),
    fitsSchema(record),
  ];

  expect([...valid, ...invalid].map(verdictsOn)).toEqual([
    ...valid.map((record) => [record, true, true]),
    ...invalid.map((record) => [record, false, false]),
  ]);
}

const enums = {
  Colour: { permissible_values: { red: null, green: null } },
  Missing: { permissible_values: ['not known'] },
  Paint: {
    inherits: ['Colour'],
    permissible_values: { gold: 'A metal.' },
    minus: [{ permissible_values: { green: null } }],
  },
};

describe('a slot', () => {
  it.each([
    [{}, ['a', null], [1, ['a']]],
    [{ required: true }, [''], [null, undefined]],
    [{ range: 'double', minimum_value: 0, maximum_value: 1 }, [0, 0.5], [2, '0.5']],
    [{ range: 'integer', pattern: 'x', equals_number: 1 }, [1], [2]],
    [{ range: 'date_or_datetime' }, ['2025-01-31', '2025-01-31T09:30:00Z'], ['soon']],
    [{ range: 'ncname' }, ['a.b'], ['1a']],
    [{ range: 'Percent' }, [100], [101, -1, 0.5]],
    [{ range: 'Any' }, [1, 'a', { a: [1] }], []],
    [{ range: 'Colour' }, ['red'], ['blue', 'other:blue']],
    [{ range: 'Colour', pattern: '^r' }, ['red'], ['green']],
    [{ range: 'Paint' }, ['red', 'gold'], ['green']],
    [{ equals_string_in: ['a', 'b'] }, ['b'], ['c']],
    [
      {
        multivalued: true,
        minimum_cardinality: 2,
        maximum_cardinality: 3,
        list_elements_unique: true,
      },
      [['a', 'b']],
      [['a'], ['a', 'a'], 'a'],
    ],
    [{ multivalued: true, range: 'integer', all_members: { minimum_value: 1 } }, [[1]], [[1, 0]]],
    [{ pattern: '^(?P<a>[\\w-.\\#]+)\\-\\d{,2}\\Z' }, ['a.#-12'], ['a-123']],
    [{ pattern: '(?i)^[a-c]x{y}$' }, ['BX{Y}'], ['dx{y}']],
    [
      { structured_pattern: { syntax: '^{word} {word}{2}$', interpolated: true } },
      ['a bc'],
      ['a 1'],
    ],
    [
      { any_of: [{ range: 'integer', minimum_value: 1 }, { range: 'Missing' }] },
      [1, 'not known'],
      [0, 'red'],
    ],
    [
      { range: 'Any', any_of: [{ range: 'Colour' }, { range: 'Missing' }] },
      ['red', 'not known'],
      ['blue', 1],
    ],
    [{ any_of: [{ range: 'date' }, { range: 'Missing' }] }, ['2025-01-31', 'not known'], ['soon']],
    [{ any_of: [{ range: 'string' }, { range: 'Missing' }] }, ['anything', 'not known'], [1]],
    [{ any_of: [{ pattern: '^a' }, { range: 'Missing' }] }, ['ab', 'not known'], ['b']],
    [
      { range: 'integer', any_of: [{ maximum_value: 1 }, { minimum_value: 9 }] },
      [1, 9, undefined],
      [5],
    ],
    [{ exactly_one_of: [{ pattern: 'a' }, { pattern: 'b' }] }, ['a', 'b'], ['ab', 'c']],
    [
      { none_of: [{ equals_string: 'x' }], all_of: [{ pattern: '^.$' }] },
      ['y', undefined],
      ['x', 'yy'],
    ],
    [{ value_presence: 'ABSENT' }, [undefined], ['a']],
  ])('%j', (slot, valid, invalid) => {
    const parts = {
      enums,
      settings: { word: '[a-z]' },
      types: {
        Count: { typeof: 'integer', minimum_value: 0 },
        Percent: { typeof: 'Count', maximum_value: 100 },
      },
      classes: { A: { attributes: { a: slot } }, Any: { class_uri: 'linkml:Any' } },
    };
    const recordOf = (a) => (a === undefined ? {} : { a });
    expectVerdicts(parts, 'A', valid.map(recordOf), invalid.map(recordOf));
  });

  it('has the key that its name or alias gives, and no record has an id or a type without one', () =>
    expectVerdicts(
      {
        default_range: 'integer',
        slots: {
          'first-name x': null,
          long: { alias: 'n' },
          'pH (soil)': null,
          ph: null,
          PH: null,
        },
        classes: { A: { slots: ['first-name x', 'long', 'pH (soil)', 'ph', 'PH'] } },
      },
      'A',
      [{ first_name_x: 1, n: 1, 'pH_(soil)': 1, ph: 1, PH: 1 }],
      [{ long: 1 }, { n: 'a' }, { id: 'a' }, { type: 'A' }],
    ));
});

describe('inheritance', () => {
  const parts = {
    enums,
    slots: {
      many: { abstract: true, multivalued: true },
      counted: { mixin: true, range: 'integer' },
      sizes: { is_a: 'many', mixins: ['counted'] },
      code: { range: 'Colour', required: true },
      age: { range: 'integer', minimum_value: 0 },
    },
    classes: {
      Base: {
        slots: ['sizes', 'code', 'age'],
        attributes: { note: {} },
        slot_usage: { age: { minimum_value: 18 } },
      },
      Old: {
        mixin: true,
        slots: ['age'],
        attributes: { note: { range: 'integer' } },
        slot_usage: { age: { minimum_value: 65 } },
      },
      Both: { is_a: 'Base', mixins: ['Old'] },
      Loose: {
        is_a: 'Base',
        slot_usage: { code: { required: false, range: 'string' }, age: { minimum_value: 1 } },
      },
    },
  };

  it('gives a slot what its is_a and mixins say', () =>
    expectVerdicts(
      parts,
      'Base',
      [{ code: 'red', sizes: [1], note: 'a' }],
      [{ code: 'red', sizes: 1 }, { code: 'red', age: 17 }, {}],
    ));

  it('lets a mixin decide before is_a, and the tightest bound hold', () =>
    expectVerdicts(
      parts,
      'Both',
      [{ code: 'red', age: 65, note: 1 }],
      [
        { code: 'red', age: 64 },
        { code: 'red', note: 'a' },
      ],
    ));

  it('lets slot_usage loosen, but for bounds', () =>
    expectVerdicts(parts, 'Loose', [{}, { code: 'blue' }], [{ age: 17 }]));
});

describe('rules', () => {
  const withRule = (rule, more) => ({
    classes: {
      A: { attributes: { a: {}, b: {}, n: { range: 'integer' } }, rules: rule && [rule], ...more },
      B: { is_a: 'A' },
    },
  });
  const on = (slot_conditions) => ({ slot_conditions });
  const ifX = {
    preconditions: on({ a: { equals_string: 'x' } }),
    postconditions: on({ n: { minimum_value: 1 } }),
  };

  it.each([
    [ifX, [{}, { a: 'y', n: 0 }, { a: 'x', n: 1 }], [{ a: 'x' }, { a: 'x', n: 0 }]],
    [{ ...ifX, open_world: true }, [{ a: 'x' }], [{ a: 'x', n: 0 }]],
    [{ ...ifX, deactivated: true }, [{ a: 'x', n: 0 }], []],
    [{ ...ifX, bidirectional: true }, [{ n: 0 }], [{ n: 1 }]],
    [
      { ...ifX, elseconditions: on({ b: { value_presence: 'ABSENT' } }) },
      [{ a: 'x', n: 1, b: '' }, {}],
      [{ b: '' }],
    ],
    [
      {
        preconditions: { none_of: [on({ a: {} }), on({ b: {} })] },
        postconditions: on({ n: { required: true } }),
      },
      [{ a: '' }, { n: 1 }],
      [{}],
    ],
    [
      {
        preconditions: on({ a: { any_of: [{ equals_string: 'x' }, { pattern: '^y' }] } }),
        postconditions: on({ b: {} }),
      },
      [{ a: 'z' }],
      [{ a: 'x' }, { a: 'yy' }],
    ],
  ])('hold in a subclass too: %j', (rule, valid, invalid) =>
    expectVerdicts(withRule(rule), 'B', valid, invalid),
  );

  it('may be conditions of the class itself', () =>
    expectVerdicts(
      withRule(undefined, {
        exactly_one_of: [on({ a: { required: true } }), on({ b: { required: true } })],
      }),
      'A',
      [{ a: '' }],
      [{}, { a: '', b: '' }],
    ));
});

describe('a class as a range', () => {
  const cat = { id: 'ex:cat1', kind: 'ex:BigCat' };
  const inList = (animal) => ({ animals: [animal] });

  it('is named by its designator, in the one spelling that LinkML takes', () =>
    expectVerdicts(
      ZOO,
      'Zoo',
      [cat, { id: 'ex:b', kind: 'ex:Bird', span: 1 }].map(inList),
      [
        { ...cat, span: 1 },
        { ...cat, kind: 'BigCat' },
        { ...cat, kind: 'ex:Animal' },
        { ...cat, id: 'ex:dog' },
        { kind: 'ex:Bird' },
        'ex:cat1',
      ].map(inList),
    ));

  it('is a reference unless it is inlined, with the type of its identifier', () =>
    expectVerdicts(
      ZOO,
      'BigCat',
      [{ ...cat, keeper: 'ex:k1', pen: 7 }],
      [
        { ...cat, keeper: { badge: 'ex:k1' } },
        { ...cat, keeper: 'ex:z' },
        { ...cat, pen: '7' },
      ],
    ));

  it('is a dictionary, whose records may leave out their key or be one value', () =>
    expectVerdicts(
      ZOO,
      'Zoo',
      [
        { keepers: { 'ex:k1': { phone: '1' }, 'ex:k2': null, 'ex:k3': { badge: 'ex:k3' } } },
        { pens: { 7: 2.5, 8: { area: 1 } } },
      ],
      [
        { keepers: [{ badge: 'ex:k1' }] },
        { keepers: { 'ex:k1': { shift: 'a' } } },
        { keepers: { 'ex:k1': 'a' } },
        { pens: { 7: null } },
        { pens: { 7: 'big' } },
      ],
    ));
});

it('holds a datetime to its bounds, which no JSON Schema can', () => {
  const seen = { range: 'datetime', minimum_value: '2020-01-01T00:00:00+01:00' };
  const problemsOf = recordValidator(
    linkmlModel({ classes: { A: { attributes: { seen } } } }),
    'A',
  );
  const counts = ['2019-12-31T22:59:59Z', '2019-12-31T23:00:00Z'].map(
    (moment) => problemsOf({ seen: moment }).length,
  );

  expect(counts).toEqual([1, 0]);
});
