import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadModel, recordValidator } from '../../../../src/index.ts';
import {
  describeParts,
  partsArbitrary,
  recordArbitrary,
  SEED,
} from '../../../support/arbitraries.ts';
import { convert, jsonLines } from '../../../support/data.ts';
import { modelOf, ROOT } from '../../../support/projects.ts';

const model = loadModel(ROOT);

describe('round trips lose nothing', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 5 }),
    fc.string({ maxLength: 5 }),
    fc.constantFrom(
      '00123',
      '=1+1',
      '+221771234567',
      "'=x",
      "'s",
      ' a ',
      'a;b',
      'a\nb',
      'a\r\nb',
      '"',
      'json:1',
      'Total',
      '_x000D_',
      '_x0041_',
      '1-2',
      'TRUE',
      'e\u0301',
      '\ufeffa',
    ),
  );

  it.each(['csv', 'xlsx'])('records → %s → records', async (to) => {
    let count = 0;
    await fc.assert(
      fc.asyncProperty(partsArbitrary, fc.nat(), async (parts, seed) => {
        const random = modelOf(describeParts(parts));
        const problems = recordValidator(random, 'D');
        const records = fc
          .sample(recordArbitrary(random.concepts.get('D'), { aliases: false, text }), {
            seed,
            numRuns: 15,
          })
          .filter((record) => problems(record).length === 0);

        fc.pre(records.length > 0);
        count += records.length;
        const table = await convert(random, 'a.jsonl', jsonLines(records), { concept: 'D', to });
        expect(
          (await convert(random, `a.${to}`, table.bytes, to === 'csv' ? { concept: 'D' } : {}))
            .output,
        ).toEqual(records);
      }),
      { seed: SEED, numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true },
    );
    expect(count).toBeGreaterThan(200);
  });

  it.each(['csv', 'xlsx'])(
    '%s keeps mixed concepts, extensions, empty lists and awkward numbers',
    async (to) => {
      const records = [
        { type: 'Person', '@context': { x: 'urn:x' }, x: { deep: [1] }, identifiers: [] },
        { type: 'Location', longitude: -1.234 },
        ...[1.234, 0.1 + 0.2, 1e21, 1e-7, 123456789012345680].map((payment_amount) => ({
          type: 'PaymentEvent',
          payment_amount,
        })),
      ];

      expect(
        (
          await convert(
            model,
            `a.${to}`,
            (await convert(model, 'a.jsonl', jsonLines(records), { to })).bytes,
          )
        ).output,
      ).toEqual(records);
    },
  );
});

it.each(['csv', 'xlsx'])('tells null from no value in %s, where null is a value', async (to) => {
  const nullable = modelOf({ 'concepts/a.yaml': 'id: A\nproperties: [{id: a, nullable: true}]' });
  const text = jsonLines([{ a: null }, {}, { a: 'x' }]);
  const table = await convert(nullable, 'a.jsonl', text, { to, concept: 'A' });
  const back = await convert(nullable, `a.${to}`, table.bytes, { to: 'jsonl', concept: 'A' });
  expect(back.output).toEqual([{ a: null }, {}, { a: 'x' }]);
});
