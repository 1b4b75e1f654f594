import fc from 'fast-check';

export const SEED = 20261220;

const CODES = [
  'a',
  'id',
  'type',
  'name',
  '01',
  'NO',
  '1.10',
  'N/A',
  'a b',
  'é',
  'p0',
  'p1',
  'A',
  'x:y',
  '10:30',
  '%',
  '#1',
  '..',
  'xsd',
  '=1',
  'a;b',
  'n/a b',
];
const POINT = { type: 'Point', coordinates: [1.5, 2] };

/** Values of each type: some valid under any constraint below, some under a few. */
const VALUES = {
  string: ['ab', 'a', 'abcd', 'Z9', ''],
  date: ['2024-02-29', '1899-12-31'],
  datetime: ['2025-01-31T09:30:00Z', '2025-01-31T09:30:00.5+05:30'],
  integer: [3, 0, -4, 1000],
  decimal: [2.5, 3, -1.25, 1.234, 1000.5],
  boolean: [true, false],
  uri: ['https://example.org/a?b#c', 'did:web:x'],
  geojson_geometry: [
    POINT,
    { type: 'GeometryCollection', geometries: [POINT] },
    {
      type: 'LineString',
      coordinates: [
        [0, 0],
        [1, 1],
      ],
      bbox: [0, 0, 1, 1],
    },
  ],
};
const WRONG = [
  12,
  2.5,
  true,
  'no such',
  '2023-02-29',
  '2025-13-01',
  '2025-01-31T09:30:00',
  'true',
  { type: 'Point', coordinates: [1] },
  { type: 'Blob' },
];
const CONSTRAINTS = {
  string: [{}, { pattern: '^[a-z]+$' }, { min_length: 2 }, { max_length: 2 }],
  integer: [{}, { minimum: 0 }, { maximum: 3 }],
  decimal: [{}, { minimum: 1.5 }, { maximum: 3 }],
};

const CONCEPTS = ['A', 'B', 'C', 'D'];
const PROPERTIES = ['p0', 'p1', 'p2', 'p3', 'p4', 'p5'];

export const propertyArbitrary = fc
  .tuple(
    fc.constantFrom(
      ...Object.keys(VALUES),
      'code',
      'code',
      ...CONCEPTS.map((id) => `concept:${id}`),
    ),
    fc.nat(3),
    fc.constantFrom(
      {},
      {},
      { cardinality: 'multiple' },
      { cardinality: 'multiple', min_items: 2, max_items: 2 },
    ),
    fc.boolean(),
  )
  .map(([type, pick, list, hasAlias]) => ({
    ...(type === 'code' ? { vocabulary: 'v' } : { type, ...CONSTRAINTS[type]?.[pick] }),
    ...list,
    hasAlias,
  }));

export const conceptArbitrary = (index) =>
  fc
    .record({
      supertypes: fc.subarray(CONCEPTS.slice(0, index)),
      properties: fc.subarray(PROPERTIES),
      requires: fc.constantFrom(0, 0, 1),
    })
    .map(({ requires, ...concept }) => ({
      ...concept,
      required: concept.properties.slice(0, requires),
    }));

export const codesArbitrary = fc.subarray(CODES, { minLength: 1, maxLength: 6 });

export const partsArbitrary = fc.record({
  concepts: fc.tuple(...CONCEPTS.map((_, index) => conceptArbitrary(index))),
  properties: fc.tuple(...PROPERTIES.map(() => propertyArbitrary)),
  codes: codesArbitrary,
});

export const describeParts = ({ concepts, properties, codes }) => ({
  concepts: Object.fromEntries(concepts.map((concept, index) => [CONCEPTS[index], concept])),
  properties: Object.fromEntries(
    properties.map(({ hasAlias, ...property }, index) => [
      PROPERTIES[index],
      { ...property, schema_org_equivalent: hasAlias ? `schema:q${index}` : undefined },
    ]),
  ),
  vocabularies: { v: codes },
});

/**
 * Records of a concept, most of them valid. With `faults`, some are broken in ways that RDF can
 * see: they keep clear of the differences that docs/artifacts.md lists.
 */
export function recordArbitrary(
  concept,
  { faults = false, aliases = true, text = undefined } = {},
  depth = 0,
) {
  const options = { faults, aliases, text };

  function item({ vocabulary, range, datatype }) {
    const embedded = () =>
      fc
        .constantFrom(...range.family)
        .chain((member) =>
          fc
            .tuple(recordArbitrary(member, options, depth + 1), fc.boolean())
            .map(([record, typed]) => (typed ? { type: member.name, ...record } : record)),
        );

    function rightValues() {
      if (vocabulary) {
        return fc.constantFrom(...vocabulary.codes.keys());
      }
      if (range) {
        return fc.oneof(fc.constantFrom('HH-1', 'did:web:x:1'), ...(depth < 2 ? [embedded()] : []));
      }

      return datatype === 'string' && text ? text : fc.constantFrom(...VALUES[datatype]);
    }

    const right = rightValues();
    const wrong =
      { concept: [12, true, 'no such', { type: 'Unrelated' }], uri: [12, 'no such', {}] }[
        datatype
      ] ?? WRONG;
    return faults
      ? fc.oneof(
          { weight: 12, arbitrary: right },
          { weight: 1, arbitrary: fc.constantFrom(...wrong) },
        )
      : right;
  }

  const entries = concept.fields.map(({ property, required }) => {
    const items = (minLength) =>
      fc.uniqueArray(item(property), {
        minLength,
        maxLength: 3,
        selector: (value) => JSON.stringify(value),
        size: 'small',
      });
    const value = property.multiple
      ? fc
          .tuple(item(property), items(0))
          .map(([first, rest]) => [
            ...new Map([first, ...rest].map((one) => [JSON.stringify(one), one])).values(),
          ])
      : item(property);
    const key = fc.constantFrom(
      property.name,
      ...(aliases && property.alias ? [property.alias] : []),
    );
    return required && !faults
      ? fc.tuple(key, value)
      : fc.option(fc.tuple(key, value), { freq: required ? 8 : 2 });
  });
  return fc.tuple(...entries).map((pairs) => Object.fromEntries(pairs.filter(Boolean)));
}
