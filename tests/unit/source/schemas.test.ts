import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { firstMisfit } from '../../../src/source/fits-schema.ts';
import { editorSchema, SOURCE_SCHEMAS } from '../../../src/source/schemas.ts';
import { SEED } from '../../support/arbitraries.ts';
import { read, ROOT } from '../../support/projects.ts';

const SAMPLES = [
  ['vocabulary', 'vocab/sex.yaml'],
  ['concept', 'concepts/person.yaml'],
  ['system', 'vocab/systems/datacollect.yaml'],
  ['settings', 'termpress.yaml'],
];

/** Every mapping and list within a value. */
const containersIn = (value) =>
  typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(containersIn)] : [];

it('gives editors schemas that accept real sources and refuse a misspelt key', () => {
  for (const [kind, path] of SAMPLES) {
    const validate = new Ajv({ strictTypes: false }).compile(
      JSON.parse(JSON.stringify(editorSchema(kind))),
    );
    const source = parse(read(ROOT, path));
    expect([validate(source), validate({ ...source, lable: 'x' })]).toEqual([true, false]);
  }
});

it.each(SAMPLES)('the quick check of a %s gives the verdict of Ajv', (kind, path) => {
  const schema = SOURCE_SCHEMAS[kind];
  const isValid = new Ajv({ strictTypes: false }).compile(JSON.parse(JSON.stringify(schema)));
  const source = parse(read(ROOT, path));
  const values = fc.constantFrom(undefined, null, '', 'a b', 'fr', -1, 1.5, 2, true, [], ['a'], {});
  const otherKeys = fc.constantFrom(undefined, undefined, 'label', 'not', 'no such', 'toString');
  const verdicts = { true: 0, false: 0 };

  fc.assert(
    fc.property(fc.nat(), fc.nat(), otherKeys, values, (where, which, otherKey, value) => {
      const edited = structuredClone(source);
      const containers = containersIn(edited);
      const container = containers[where % containers.length];
      const keys = Object.keys(container);
      container[otherKey ?? keys[which % keys.length]] = value;

      const plain = JSON.parse(JSON.stringify(edited));
      verdicts[isValid(plain)]++;
      expect(firstMisfit(plain, schema) === undefined).toBe(isValid(plain));
    }),
    { seed: SEED, numRuns: Number(process.env.RUNS ?? 500) },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(50);
});
