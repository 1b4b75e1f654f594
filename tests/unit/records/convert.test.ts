import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { convert, jsonLines, openWorkbook } from '../../support/data.ts';
import { graphOf, nquads, objectsOf, offline } from '../../support/judges.ts';
import { bundledWithoutWarnings, filesOf } from '../../support/projects.ts';

const model = bundledWithoutWarnings();
const BASE = model.settings.baseUri;

describe('convert', () => {
  it('writes aliases as their properties, and no CSV cell that a spreadsheet would run', async () => {
    const { bytes } = await convert(model, 'a.json', '{"givenName":"=A1","phone_number":"+221"}', {
      concept: 'Person',
      to: 'csv',
    });

    expect(Papa.parse(bytes.toString(), { skipEmptyLines: true }).data).toEqual([
      ['given_name', 'phone_number'],
      ["'=A1", "'+221"],
    ]);
  });

  it('writes no cell for a value that a record lacks', async () => {
    const { bytes } = await convert(model, 'a.json', '{"given_name":"Awa"}', {
      concept: 'Person',
      to: 'xlsx',
    });
    const row = (await openWorkbook(bytes)).worksheets[0].getRow(3);
    expect([row.actualCellCount, row.model.cells.length]).toEqual([1, 1]);
  });

  it('saves rejects that can be corrected and sent again', async () => {
    const first = await convert(model, 'a.csv', 'phone_number,gender\n+1,male\n+2,mael', {
      concept: 'Person',
    });

    expect(first).toMatchObject({
      records: 2,
      written: 1,
      invalid: 1,
      rejects: expect.stringContaining('row 3: gender'),
    });
    expect(
      (
        await convert(model, 'a.csv', first.rejects.replace(/mael\r/, 'male\r'), {
          concept: 'Person',
        })
      ).output,
    ).toEqual([{ phone_number: '+2', gender: 'male' }]);
  });

  it('writes the same triples as Turtle and as JSON-LD, and never drops a local reference', async () => {
    const text = jsonLines([
      { recipient: 'HH-1', payment_amount: 23.7 },
      { recipient: { type: 'Person', gender: 'male' } },
    ]);

    expect(
      await convert(model, 'a.jsonl', text, { concept: 'PaymentEvent', to: 'ttl' }),
    ).toMatchObject({
      written: 1,
      invalid: 1,
      diagnostics: [{ hint: expect.stringContaining('--base') }],
    });
    const as = async (to) =>
      (
        await convert(model, 'a.jsonl', text, {
          concept: 'PaymentEvent',
          to,
          base: 'https://data.example.org/',
        })
      ).bytes.toString();
    const context = offline({
      [`${BASE}ctx/draft.jsonld`]: filesOf(model).json('ctx/draft.jsonld'),
    });

    for (const graph of [
      graphOf(await as('ttl')),
      graphOf(await nquads(JSON.parse(await as('jsonld')), context)),
    ]) {
      expect(graph.size).toBe(7);
      expect(objectsOf(graph, null, `${BASE}recipient`)).toContain('https://data.example.org/HH-1');
      expect(objectsOf(graph, null, `${BASE}payment_amount`).map(Number)).toEqual([23.7]);
    }
  });

  it('keeps a very small number in Turtle', async () => {
    const { bytes } = await convert(
      model,
      'a.json',
      '{"type":"PaymentEvent","payment_amount":1e-7}',
      { to: 'ttl' },
    );

    expect(objectsOf(graphOf(bytes.toString()), null, `${BASE}payment_amount`).map(Number)).toEqual(
      [1e-7],
    );
  });
});
