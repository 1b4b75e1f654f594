import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  codesArbitrary,
  conceptArbitrary,
  describeParts,
  partsArbitrary,
  propertyArbitrary,
  recordArbitrary,
  SEED,
} from '../../support/arbitraries.ts';
import { diffProjects } from '../../support/changed-project.ts';
import { canonical, schemaJudge } from '../../support/judges.ts';
import { compile, errorsOf, filesOf } from '../../support/projects.ts';

it('where diff finds nothing breaking, old records stay valid and give the same RDF', async () => {
  const edit = fc.oneof(
    fc.tuple(fc.nat(5), propertyArbitrary).map(
      ([index, property]) =>
        (parts) =>
          (parts.properties[index] = property),
    ),
    fc
      .tuple(
        fc.nat(5),
        fc.constantFrom(
          { minimum: -9 },
          { maximum: 2 },
          { min_length: 1 },
          { max_items: 9 },
          { pattern: undefined },
          { hasAlias: true },
        ),
      )
      .map(
        ([index, change]) =>
          (parts) =>
            Object.assign(parts.properties[index], change),
      ),
    fc.nat(3).chain((index) =>
      fc
        .tuple(conceptArbitrary(index), fc.constantFrom('supertypes', 'properties', 'required'))
        .map(
          ([other, key]) =>
            (parts) =>
              (parts.concepts[index][key] = other[key]),
        ),
    ),
    fc.tuple(fc.nat(3), fc.nat(5)).map(
      ([index, number]) =>
        (parts) =>
          parts.concepts[index].properties.push(`p${number}`),
    ),
    codesArbitrary.map(
      (codes) => (parts) => (parts.codes = [...new Set([...parts.codes, ...codes])]),
    ),
  );
  const seen = { harmless: 0, records: 0 };
  await fc.assert(
    fc.asyncProperty(
      partsArbitrary,
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      fc.constantFrom('A', 'C', 'D'),
      fc.nat(),
      async (parts, edits, key, seed) => {
        const edited = structuredClone(parts);
        for (const apply of edits) {
          apply(edited);
        }

        const projects = [parts, edited].map((side) => compile(describeParts(side)));
        fc.pre(errorsOf(projects[1]).length === 0);
        const { bump } = diffProjects(...projects);
        if (bump === 'major') {
          return;
        }

        seen.harmless += Number(bump !== 'none');
        const files = projects.map(({ model }) => filesOf(model));
        const [wasValid, isValid] = files.map((side) =>
          schemaJudge(side.json(`schemas/${key}.schema.json`)),
        );

        for (const record of fc
          .sample(recordArbitrary(projects[0].model.concepts.get(key)), { seed, numRuns: 8 })
          .filter((candidate) => wasValid(candidate))) {
          seen.records++;
          expect(isValid(record), JSON.stringify(record)).toBe(true);
          const [before, after] = await Promise.all(
            files.map((side) =>
              canonical(
                { ...side.json('ctx/draft.jsonld'), type: key, ...record },
                { base: 'https://data.example.org/', canonizeOptions: { maxWorkFactor: 5 } },
              ),
            ),
          );

          expect(after).toBe(before);
        }
      },
    ),
    { seed: SEED, numRuns: Number(process.env.RUNS ?? 100), endOnFailure: true },
  );
  expect(seen.harmless).toBeGreaterThan(15);
  expect(seen.records).toBeGreaterThan(100);
});
