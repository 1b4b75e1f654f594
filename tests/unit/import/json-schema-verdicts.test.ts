import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { imported, verdictsOf } from '../../support/importing.ts';
import { nearRecords, recordSchemas } from '../../support/json-schemas.ts';
import { errorsOf } from '../../support/projects.ts';

it('a random schema keeps Ajv’s verdicts, unless the import says what it left out', async () => {
  const records = fc.sample(nearRecords, { seed: 1, numRuns: 300 });
  const counts = { exact: 0, valid: 0 };

  for (const schema of fc.sample(recordSchemas, { seed: 16, numRuns: 150 })) {
    const { model, diagnostics, said } = await imported('r.json', { title: 'R', ...schema }).catch(
      (error) => ({ said: error.message }),
    );
    const judge = addFormats(new Ajv2020({ strict: false })).compile(schema);
    const expected = records.map((record) => judge(record));
    if (!model) {
      expect(expected, `${JSON.stringify(schema)} ${said}`).not.toContain(true);
      continue;
    }

    // A field that no list suits is refused with its cause.
    const errors = errorsOf({ diagnostics }).filter(
      ({ message }) => !message.includes('no list is valid'),
    );

    expect.soft(errors, `${JSON.stringify(schema)} ${said}`).toEqual([]);
    if (!model.concepts.has('R')) {
      continue;
    }

    const found = await verdictsOf(model, records, 'R');
    const isExact = !/no place|valid|not checked|cannot be null/.test(said);
    const mayRefuseMore = /only the kind|cannot be null/.test(said);
    const wrong = records.filter(
      (_record, index) =>
        found[index] !== expected[index] && (isExact || (expected[index] && !mayRefuseMore)),
    );

    expect
      .soft(
        wrong.slice(0, 1),
        `${JSON.stringify(schema)} ${said} ${JSON.stringify(wrong[0])} is ${judge(wrong[0])}`,
      )
      .toEqual([]);
    counts.exact += Number(isExact);
    counts.valid += expected.filter(Boolean).length;
  }

  expect(counts.exact).toBeGreaterThan(60);
  expect(counts.valid).toBeGreaterThan(4000);
});
