import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { dataFromPath, importData, loadModel } from '../../src/index.ts';
import { newProject, verdictsOf } from '../support/importing.ts';
import { read, SHARED } from '../support/projects.ts';

const SCHEMA = join(SHARED, 'corpora/ocds/schema/release-schema.json');
const releases = read(SHARED, 'corpora/ocds/releases.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

// Python's jsonschema checks these two formats only with libraries that Debian keeps apart.
const JUDGE = `
import datetime, json, re, sys, jsonschema
formats = jsonschema.FormatChecker([])
@formats.checks('date-time', ValueError)
def is_moment(text):
    return not isinstance(text, str) or ('T' in text and datetime.datetime.fromisoformat(text).tzinfo is not None)
@formats.checks('uri')
def is_uri(text):
    return not isinstance(text, str) or re.fullmatch(r"[A-Za-z][A-Za-z0-9+.-]*:[!#-;=?-Z_a-z~]+", text)
validator = jsonschema.Draft4Validator(json.load(open(sys.argv[1])), format_checker=formats)
print(json.dumps([[list(map(str, error.absolute_schema_path)) for error in validator.iter_errors(record)] for record in json.load(sys.stdin)]))
`;

/** For each record, the paths in the schema of the keywords that it breaks. */
function faultsByPython(records) {
  const { stdout, stderr } = spawnSync('/usr/bin/python3', ['-c', JUDGE, SCHEMA], {
    input: JSON.stringify(records),
    encoding: 'utf8',
  });

  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const placesIn = (holder) =>
  Object.entries(holder).flatMap(([key, value]) => [
    [holder, key],
    ...(value && typeof value === 'object' ? placesIn(value) : []),
  ]);

const VALUES = [
  null,
  '',
  'text',
  'USD',
  'active',
  '2020-01-31',
  '2020-01-31T09:00:00Z',
  'https://a.example/',
  0,
  -1,
  1.5,
  true,
  [],
  ['tender'],
  [null],
  {},
  [{}],
  { id: 1 },
];
const EDITS = [
  ...VALUES.map((value) => (holder, key) => (holder[key] = structuredClone(value))),
  (holder, key) => (Array.isArray(holder) ? holder.splice(key, 1) : delete holder[key]),
  (holder, key) => (Array.isArray(holder) ? holder.push(holder[key]) : (holder.other = 1)),
  (holder, key) => (holder[key] = [holder[key]]),
];

let model, said;
beforeAll(async () => {
  const project = newProject();
  const { diagnostics } = await importData(await dataFromPath(SCHEMA), { project });
  model = loadModel(project);
  said = diagnostics.map(({ message }) => message);
});

it('each of the 56 releases gets the original schema’s verdict', async () => {
  const expected = faultsByPython(releases).map((faults) => faults.length === 0);
  expect([releases.length, new Set(expected).size]).toEqual([56, 2]);
  expect(await verdictsOf(model, releases)).toEqual(expected);
});

it('so do a thousand mutations, but for the one keyword that was reported', async () => {
  const picks = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...EDITS))), {
    seed: 16,
    numRuns: 1000,
  });
  const records = picks.map(([release, place, edit]) => {
    const record = structuredClone(releases[release % releases.length]);
    const places = placesIn(record);
    edit(...places[place % places.length]);
    return record;
  });
  const unchecked = new Set(
    said.flatMap((text) => /^(\w+) has no place in the source format, so/.exec(text)?.[1] ?? []),
  );
  const expected = faultsByPython(records).map((faults) =>
    faults.every((path) => path.some((keyword) => unchecked.has(keyword))),
  );

  expect([...unchecked]).toEqual(['patternProperties']);
  expect(
    Math.min(expected.filter(Boolean).length, expected.filter((isValid) => !isValid).length),
  ).toBeGreaterThan(200);
  expect(await verdictsOf(model, records)).toEqual(expected);
});
