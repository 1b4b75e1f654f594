import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { recordValidator } from '../../src/index.ts';
import { isError } from '../../src/records/problem.ts';
import { describeParts, partsArbitrary, recordArbitrary, SEED } from '../support/arbitraries.ts';
import { isViolation, rdfJudge, schemaJudge } from '../support/judges.ts';
import { filesOf, modelOf } from '../support/projects.ts';
import { refinedProject, withoutComparisons } from '../support/refined-projects.ts';

function judges(model, key) {
  const files = filesOf(model);
  const schema = files.json(`schemas/${key}.schema.json`);
  const [withFormats, withoutFormats, ours] = [
    schemaJudge(schema),
    schemaJudge(schema, false),
    recordValidator(model, key),
  ];
  const shacl = rdfJudge(files.json('ctx/draft.jsonld'), files.text('v/draft/t.shacl.ttl'));
  return async (record) => ({
    schema: withFormats(record),
    withoutFormats: withoutFormats(record),
    validate: !ours(record).some((problem) => isError(problem, true)),
    shacl: !(await shacl(record, key, model.concepts.get(key).typeKey)).some(isViolation),
  });
}

const unanimous = (valid) => ({
  schema: valid,
  withoutFormats: valid,
  validate: valid,
  shacl: valid,
});

it('JSON Schema, SHACL and validate agree on random records of random vocabularies', async () => {
  const seen = { true: 0, false: 0 };
  await fc.assert(
    fc.asyncProperty(
      partsArbitrary,
      fc.constantFrom('A', 'B', 'D'),
      fc.nat(),
      async (parts, key, seed) => {
        const model = modelOf(describeParts(parts));
        const judge = judges(model, key);
        for (const record of fc.sample(recordArbitrary(model.concepts.get(key), { faults: true }), {
          seed,
          numRuns: 15,
        })) {
          const verdicts = await judge(record);
          expect(verdicts, JSON.stringify(record)).toEqual(unanimous(verdicts.schema));
          seen[verdicts.schema]++;
        }
      },
    ),
    { seed: SEED, numRuns: Number(process.env.RUNS ?? 50), endOnFailure: true },
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(100);
});

it('they agree where concepts refine, define their own properties, take unions and have rules', async () => {
  const seen = {
    true: 0,
    false: 0,
    own: 0,
    refine: 0,
    rule: 0,
    comparison: 0,
    onlyByComparison: 0,
  };

  await fc.assert(
    fc.asyncProperty(
      partsArbitrary,
      fc.constantFrom('A', 'B', 'D'),
      fc.gen(),
      fc.nat(),
      async (parts, key, generate, seed) => {
        const { description, model, added } = refinedProject(parts, generate, key);
        const judge = judges(model, key);
        const problemsInSchema = recordValidator(modelOf(withoutComparisons(description)), key);
        const sample = (typed) =>
          fc.sample(recordArbitrary(model.concepts.get(key), { faults: typed, typed }), {
            seed,
            numRuns: 12,
          });
        const about = (record) =>
          `${key} ${JSON.stringify(record)} in ${JSON.stringify(description)}`;

        // JSON Schema compares no two keys, and RDF may need the type of an embedded record.
        for (const typed of [true, false]) {
          for (const record of sample(typed)) {
            const { validate, shacl, schema, withoutFormats } = await judge(record);
            const inSchema = !problemsInSchema(record).some((problem) => isError(problem, true));
            expect([schema, withoutFormats], about(record)).toEqual([inSchema, inSchema]);
            if (typed) {
              expect(shacl, about(record)).toBe(validate);
            }

            seen[validate]++;
            seen.onlyByComparison += Number(inSchema && !validate);
          }
        }

        added.forEach((kind) => seen[kind]++);
      },
    ),
    { seed: SEED, numRuns: Number(process.env.RUNS ?? 50), endOnFailure: true },
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(200);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

describe('on chosen records', () => {
  const judge = judges(
    modelOf({
      concepts: {
        A: { properties: ['text', 'day', 'moment', 'link', 'party', 'list', 'code', 'whole'] },
        Party: { abstract: true },
        Person: { supertypes: ['Party'], properties: ['text'], required: ['text'] },
        Other: {},
      },
      properties: {
        text: { schema_org_equivalent: 'schema:words' },
        day: { type: 'date' },
        moment: { type: 'datetime' },
        link: { type: 'uri' },
        party: { type: 'concept:Party' },
        list: { cardinality: 'multiple', max_items: 1 },
        code: { vocabulary: 'v' },
        whole: { type: 'integer' },
      },
      vocabularies: { v: ['a'] },
    }),
    'A',
  );

  it.each([
    [{ day: '2000-02-29' }, true],
    [{ day: '1900-02-29' }, false],
    [{ day: '2025-04-31' }, false],
    [{ day: '2025-1-1' }, false],
    [{ moment: '2025-01-01T23:59:60Z' }, false],
    [{ moment: '2025-01-01 10:00:00Z' }, false],
    [{ link: 'https://example.org/a b' }, false],
    [{ link: 'https://example.org/%zz' }, false],
    [{ party: 'HH-1' }, true],
    [{ party: { text: 'untyped' } }, true],
    [{ party: { text: 1 } }, false],
    [{ party: { type: 'Person' } }, false],
    [{ party: { type: 'Other' } }, false],
    [{ text: 'a', words: 'b' }, false],
    [{ code: 'other:x' }, false],
    [{ text: ['a', 'b'] }, false],
    [{ id: 'a b' }, false],
  ])('%j is valid: %s', async (record, valid) =>
    expect(await judge(record)).toEqual(unanimous(valid)),
  );

  it.each([
    ['an undeclared key', { txet: 'a' }],
    ['a null', { text: null }],
    ['a list of one', { text: ['a'] }],
    ['a value for a list', { list: 'a' }],
    ['a wrong type at the top', { type: 'Other' }],
    ['a repeated value', { list: ['a', 'a'] }],
    ['an alias with the same value', { text: 'a', words: 'a' }],
    ['another spelling', { code: 'https://t.example.org/vocab/v/a' }],
    ['a relative URI under a base', { link: 'relative' }],
  ])('RDF cannot see %s', async (_name, record) =>
    expect(await judge(record)).toEqual({ ...unanimous(false), shacl: true }),
  );

  it('JSON-LD writes a huge whole number as a double', async () =>
    expect(await judge({ whole: 1e21 })).toEqual({ ...unanimous(true), shacl: false }));
});
