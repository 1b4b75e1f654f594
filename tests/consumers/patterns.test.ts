import { RE2JS } from 're2js';
import { expect, it } from 'vitest';
import { PREFIXED_CODE } from '../../src/model/datatypes.ts';
import { canonicalJson } from '../../src/source/json.ts';
import { VALUES } from '../support/arbitraries.ts';
import { graphOf, nquads, objectsOf, schemaJudge } from '../support/judges.ts';
import { faultyInJena, python } from '../support/other-engines.ts';
import { filesOf, modelOf } from '../support/projects.ts';
const ring = (count) => Array.from({ length: count }, (_, index) => [index / 7, -index]);
const polygon = (count) => ({ type: 'Polygon', coordinates: [ring(count)] });
const points = (count) => ring(count).map((coordinates) => ({ type: 'Point', coordinates }));
const TYPES = [
  'uri',
  'email',
  'date',
  'datetime',
  'time',
  'duration',
  'partial_date',
  'geojson_geometry',
];

const files = filesOf(
  modelOf({
    concepts: {
      A: {
        properties: [
          ...TYPES.map((type) => ({ id: type, type })),
          { id: 'places', type: 'geojson_geometry', cardinality: 'multiple' },
          { id: 'code', pattern: '^[0-9]{3}$' },
          { id: 'other', type: ['concept:A', 'date'], link: 'reference' },
        ],
      },
    },
  }),
);

const VALID = [
  { uri: `https://example.org/${'a%20'.repeat(5000)}` },
  { email: `${'a.'.repeat(5000)}b@${'c-d.'.repeat(5000)}org` },
  { geojson_geometry: polygon(20_000) },
  { geojson_geometry: { type: 'GeometryCollection', geometries: points(5000) } },
  { geojson_geometry: { type: 'GeometryCollection', geometries: points(150) } },
  {
    geojson_geometry: {
      type: 'MultiPolygon',
      coordinates: [[], [ring(4), ring(5)], [], [ring(4)]],
    },
  },
  { places: points(5000) },
  { code: '123' },
  { other: 'é/1' },
  ...TYPES.flatMap((type) => VALUES[type].map((value) => ({ [type]: value }))),
];
const INVALID = [
  ...TYPES.slice(1, -1).flatMap((type) => [
    { [type]: `${VALUES[type][0]}\n` },
    { [type]: VALUES[type][0].replace(/[0-9a]/, '٣') },
  ]),
  { uri: 'https://example.org/%2' },
  { email: 'a..b@example.org' },
  { email: 'a@example-.org' },
  { code: '123\n' },
  { other: 'a\u00a0b' },
  { other: 'a\n' },
  { geojson_geometry: polygon(3) },
  { geojson_geometry: { type: 'Polygon', coordinates: [[...ring(2000), [1]]] } },
  { geojson_geometry: { type: 'Polygon', coordinates: [ring(4), [1, 2]] } },
  { geojson_geometry: { type: 'MultiLineString', coordinates: [ring(2), []] } },
  { places: [...points(3), { type: 'Blob' }] },
];
const RECORDS = [...VALID, ...INVALID];
const EXPECTED = RECORDS.map((record) => VALID.includes(record));
const schema = files.json('schemas/A.schema.json');

it("Ajv and Python's jsonschema give the same verdicts, without checking formats", () => {
  expect(RECORDS.map((record) => schemaJudge(schema, false)(record))).toEqual(EXPECTED);
  expect(python('verdicts.py', { schema, records: [...RECORDS, { uri: 'a:b\n' }] })).toEqual([
    ...EXPECTED,
    false,
  ]);
});

it('so does Jena, on long values too', async () => {
  const idOf = (index) => `https://data.example.org/${index}`;
  const graph = RECORDS.map((record, index) => ({ id: idOf(index), type: 'A', ...record }));
  const faulty = faultyInJena(
    files.text('v/draft/t.shacl.ttl'),
    await nquads({ ...files.json('ctx/draft.jsonld'), '@graph': graph }),
  );

  expect(RECORDS.map((_, index) => !faulty.has(idOf(index)))).toEqual(EXPECTED);
});

it('RE2 takes every pattern, and matches as JavaScript does', () => {
  const patterns = objectsOf(
    graphOf(files.text('v/draft/t.shacl.ttl')),
    null,
    'http://www.w3.org/ns/shacl#pattern',
  );
  const texts = RECORDS.flatMap(Object.values)
    .map((value) => (typeof value === 'string' ? value : canonicalJson(value)))
    .filter(({ length }) => length < 30_000);

  expect(patterns.length).toBeGreaterThan(15);
  for (const pattern of new Set([...patterns, PREFIXED_CODE])) {
    const expression = RE2JS.compile(pattern);
    expect(
      texts.map((text) => expression.matcher(text).find()),
      pattern,
    ).toEqual(texts.map((text) => new RegExp(pattern, 'u').test(text)));
  }
});
