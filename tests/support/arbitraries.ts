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
export const VALUES = {
  string: ['ab', 'a', 'abcd', 'Z9', ''],
  date: ['2024-02-29', '1899-12-31'],
  datetime: ['2025-01-31T09:30:00Z', '2025-01-31T09:30:00.5+05:30'],
  integer: [3, 0, -4, 1000],
  decimal: [2.5, 3, -1.25, 1.234, 1000.5],
  boolean: [true, false],
  time: ['09:30:00', '23:59:59.5'],
  duration: ['P1Y6M', 'PT30M'],
  partial_date: ['1990', '1990-07', '2024-02-29'],
  email: ['awa@example.org', 'a.b+c@mail.example.org'],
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

const WRONG_CONCEPTS = [12, true, 'no such', { type: 'Unrelated' }];
const WRONG_URIS = [12, 'no such', {}];

export const CONSTRAINTS = {
  string: [
    {},
    { pattern: '^[a-z]+$' },
    { min_length: 2 },
    { max_length: 2 },
    { codes: ['ab', 'Z9'] },
  ],
  integer: [{}, { minimum: 0 }, { maximum: 3 }, { exclusive_minimum: 0 }, { equals: 3 }],
  decimal: [{}, { minimum: 1.5 }, { maximum: 3 }, { exclusive_maximum: 3 }, { equals: 3 }],
  date: [{}, { minimum: '1900-01-01' }, { maximum: '2024-02-28' }, { equals: '2024-02-29' }],
  partial_date: [{}, { minimum: '1990-08' }, { maximum: '2000' }],
  boolean: [{}, {}, { equals: true }],
};

export const CONCEPTS = ['A', 'B', 'C', 'D'];
const PROPERTIES = ['p0', 'p1', 'p2', 'p3', 'p4', 'p5'];

export const propertyArbitrary = fc
  .tuple(
    fc.constantFrom(
      ...Object.keys(VALUES),
      'code',
      'code',
      ...CONCEPTS.map((id) => `concept:${id}`),
    ),
    fc.nat(4),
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

function embeddedArbitrary(range, options, depth) {
  const isTyped = options.typed ? fc.constant(true) : fc.boolean();
  return fc
    .constantFrom(...range.family)
    .chain((member) =>
      fc
        .tuple(recordArbitrary(member, options, depth + 1), isTyped)
        .map(([record, typed]) => (typed ? { [member.typeKey]: member.name, ...record } : record)),
    );
}

function rightValues({ vocabulary, range, datatype }, options, depth) {
  if (vocabulary) {
    return fc.constantFrom(...vocabulary.codes.keys());
  }
  if (range) {
    const embedded = depth < 2 ? [embeddedArbitrary(range, options, depth)] : [];
    return fc.oneof(fc.constantFrom('HH-1', 'did:web:x:1'), ...embedded);
  }

  return datatype === 'string' && options.text
    ? options.text
    : fc.constantFrom(...VALUES[datatype]);
}

function itemArbitrary({ types }, options, depth) {
  const right = fc.oneof(...types.map((type) => rightValues(type, options, depth)));
  const has = (datatype) => types.some((type) => type.datatype === datatype);
  const wrong = (has('concept') && WRONG_CONCEPTS) || (has('uri') && WRONG_URIS) || WRONG;
  return options.faults
    ? fc.oneof(
        { weight: 12, arbitrary: right },
        { weight: 1, arbitrary: fc.constantFrom(...wrong) },
      )
    : right;
}

/**
 * Records of a concept, most of them valid. With `faults`, some are broken in ways that RDF can
 * see: they keep clear of the differences that docs/artifacts.md lists. With `typed`, every
 * embedded record has its type.
 */
export function recordArbitrary(concept, options = {}, depth = 0) {
  const { faults = false, aliases = true } = options;

  const entries = concept.fields.map((field) => {
    const item = itemArbitrary(field, options, depth);
    const value = field.multiple
      ? fc.uniqueArray(item, { minLength: 1, maxLength: 3, selector: (one) => JSON.stringify(one) })
      : item;
    const key = fc.constantFrom(field.name, ...(aliases && field.alias ? [field.alias] : []));
    return field.required && !faults
      ? fc.tuple(key, value)
      : fc.option(fc.tuple(key, value), { freq: field.required ? 8 : 2 });
  });
  return fc.tuple(...entries).map((pairs) => Object.fromEntries(pairs.filter(Boolean)));
}
