import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { loadModel, recordValidator } from '../../src/index.ts';
import { describeParts, partsArbitrary, recordArbitrary, SEED } from '../support/arbitraries.ts';
import { convert, jsonLines, openWorkbook, validate } from '../support/data.ts';
import { graphOf, nquads, objectsOf, offline } from '../support/judges.ts';
import { filesOf, modelOf, ROOT } from '../support/projects.ts';

const model = loadModel(ROOT);
const BASE = model.settings.baseUri;

describe('JSON', () => {
  it('names the path and the line, in a list, a graph and lines', async () => {
    const records = [{ type: 'Person' }, { type: 'Person', identifiers: [{ identifier_valeu: 'x' }] }];
    const places = async (name, text) =>
      (await validate(model, name, text)).diagnostics.map(({ line, path, hint }) => [line, path, hint]);
    const hint = 'did you mean identifier_value?';
    expect(await places('a.json', JSON.stringify(records, null, 1))).toEqual([
      [9, '/1/identifiers/0/identifier_valeu', hint],
    ]);
    expect(await places('a.jsonld', JSON.stringify({ '@context': 'x', '@graph': records }))).toEqual([
      [1, '/@graph/1/identifiers/0/identifier_valeu', hint],
    ]);
    expect(await places('a.jsonl', `\n${jsonLines(records)}`)).toEqual([[3, '/identifiers/0/identifier_valeu', hint]]);
  });

  it('counts a broken line and goes on, but refuses a broken document', async () => {
    expect(await validate(model, 'a.jsonl', '{"type":"Person"}\n{oops\n7\n{}\n{"type":"Person"}')).toMatchObject({
      records: 5,
      invalid: 3,
    });
    await expect(validate(model, 'a.json', '{\n "a": 1,\n}')).rejects.toThrow(/a\.json:3:1/);
  });

  it.each(['__proto__', 'constructor', 'toString'])('takes %s for an unknown key', async (key) => {
    expect(await validate(model, 'a.json', `{"type":"Person","${key}":{"a":1}}`)).toMatchObject({
      invalid: 1,
      diagnostics: [{ code: 'unknown-property' }],
    });
  });

  it.each(['a.json', 'a.jsonl'])('warns of what parsing %s loses, and of nothing else', async (name) => {
    const text =
      '{"type":"PaymentEvent","failure_reason":"a","failure_reason":"b\\": 1","payment_amount":12345678901234567891}';
    expect(await validate(model, name, text)).toMatchObject({
      invalid: 0,
      diagnostics: [
        { code: 'skipped-content', path: '/failure_reason' },
        { code: 'lossy-value', path: '/payment_amount' },
      ],
    });
    expect(
      (await validate(model, name, '{"type":"PaymentEvent","failure_reason":"\\":","payment_amount":1000000000000000}'))
        .diagnostics,
    ).toEqual([]);
  });

  it('is not thrown by a type that is an object', async () => {
    expect(await validate(model, 'a.json', '{"type":{"toString":1}}')).toMatchObject({
      invalid: 1,
      diagnostics: [{ code: 'wrong-type' }],
    });
  });

  it('reports extensions, as errors only when strict', async () => {
    const text = JSON.stringify({
      '@context': [{ my: 'urn:my:', score: 'my:score' }],
      type: 'Person',
      score: 1,
      gender: 'my:x',
    });
    const outcome = async (strict) =>
      (await validate(model, 'a.json', text, { strict })).diagnostics.map(
        ({ code, severity }) => `${code} ${severity}`,
      );
    expect([await outcome(false), await outcome(true)]).toEqual([
      Array(2).fill('extension warning'),
      Array(2).fill('extension error'),
    ]);
  });

  it('warns of deprecated terms and codes', async () => {
    const old = modelOf({
      concepts: { A: { properties: ['p'] } },
      properties: { p: { vocabulary: 'v', deprecated: true } },
      vocabularies: { v: ['new', { code: 'old', replaced_by: 'new' }] },
    });
    expect(await validate(old, 'a.json', '{"type":"A","p":"old"}')).toMatchObject({
      invalid: 0,
      diagnostics: [{ code: 'deprecated-term' }, { hint: 'use new' }],
    });
  });
});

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
          .sample(recordArbitrary(random.concepts.get('D'), { aliases: false, text }), { seed, numRuns: 15 })
          .filter((record) => problems(record).length === 0);
        fc.pre(records.length > 0);
        count += records.length;
        const table = await convert(random, 'a.jsonl', jsonLines(records), { concept: 'D', to });
        expect((await convert(random, `a.${to}`, table.bytes, to === 'csv' ? { concept: 'D' } : {})).output).toEqual(
          records,
        );
      }),
      { seed: SEED, numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true },
    );
    expect(count).toBeGreaterThan(200);
  });

  it.each(['csv', 'xlsx'])('%s keeps mixed concepts, extensions, empty lists and awkward numbers', async (to) => {
    const records = [
      { type: 'Person', '@context': { x: 'urn:x' }, x: { deep: [1] }, identifiers: [] },
      ...[1.234, -1.234, 0.1 + 0.2, 1e21, 1e-7, 123456789012345680].map((payment_amount) => ({
        type: 'PaymentEvent',
        payment_amount,
      })),
    ];
    expect(
      (await convert(model, `a.${to}`, (await convert(model, 'a.jsonl', jsonLines(records), { to })).bytes)).output,
    ).toEqual(records);
  });
});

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
    const { bytes } = await convert(model, 'a.json', '{"given_name":"Awa"}', { concept: 'Person', to: 'xlsx' });
    const row = (await openWorkbook(bytes)).worksheets[0].getRow(3);
    expect([row.actualCellCount, row.model.cells.length]).toEqual([1, 1]);
  });

  it('saves rejects that can be corrected and sent again', async () => {
    const first = await convert(model, 'a.csv', 'phone_number,gender\n+1,male\n+2,mael', { concept: 'Person' });
    expect(first).toMatchObject({
      records: 2,
      written: 1,
      invalid: 1,
      rejects: expect.stringContaining('row 3: gender'),
    });
    expect(
      (await convert(model, 'a.csv', first.rejects.replace(/mael\r/, 'male\r'), { concept: 'Person' })).output,
    ).toEqual([{ phone_number: '+2', gender: 'male' }]);
  });

  it('writes the same triples as Turtle and as JSON-LD, and never drops a local reference', async () => {
    const text = jsonLines([
      { recipient: 'HH-1', payment_amount: 23.7 },
      { recipient: { type: 'Person', gender: 'male' } },
    ]);
    expect(await convert(model, 'a.jsonl', text, { concept: 'PaymentEvent', to: 'ttl' })).toMatchObject({
      written: 1,
      invalid: 1,
      diagnostics: [{ hint: expect.stringContaining('--base') }],
    });
    const as = async (to) =>
      (
        await convert(model, 'a.jsonl', text, { concept: 'PaymentEvent', to, base: 'https://data.example.org/' })
      ).bytes.toString();
    const context = offline({ [`${BASE}ctx/draft.jsonld`]: filesOf(model).json('ctx/draft.jsonld') });
    for (const graph of [graphOf(await as('ttl')), graphOf(await nquads(JSON.parse(await as('jsonld')), context))]) {
      expect(graph.size).toBe(7);
      expect(objectsOf(graph, null, `${BASE}recipient`)).toContain('https://data.example.org/HH-1');
      expect(objectsOf(graph, null, `${BASE}payment_amount`).map(Number)).toEqual([23.7]);
    }
  });

  it('keeps a very small number in Turtle', async () => {
    const { bytes } = await convert(model, 'a.json', '{"type":"PaymentEvent","payment_amount":1e-7}', { to: 'ttl' });
    expect(objectsOf(graphOf(bytes.toString()), null, `${BASE}payment_amount`).map(Number)).toEqual([1e-7]);
  });
});

describe('between systems', () => {
  const gender = (code) => ({ coding: [{ system: 'urn:iso:std:iso:5218', code }] });
  const individual = {
    resourceType: 'Individual',
    identifier: [{ system: 'urn:x:id', value: '007' }],
    name: { given: 'Awa', family: 'Ndour' },
    birthDate: '1990-07-02',
    gender: gender('2'),
    telecom: [
      { system: 'phone', value: '+221' },
      { system: 'email', value: 'a@example.org' },
    ],
    address: [{ city: 'Thiès', country: 'SN' }],
    groupMembership: [{ group: { reference: 'Group/urn:x|H1' }, period: { start: '2024-01-01' } }],
  };
  const fromOpenSpp = (records, options) =>
    convert(model, 'a.jsonl', jsonLines(records), { fromSystem: 'openspp', ...options });

  it('an OpenSPP Individual becomes a valid Person, then a DataCollect record, or itself again', async () => {
    const {
      output: [person],
      diagnostics,
    } = await fromOpenSpp([{ ...individual, meta: { versionId: '3', source: 'x' } }]);
    expect(person).toMatchObject({
      type: 'Person',
      gender: 'female',
      email_address: 'a@example.org',
      domicile: { country: 'sn' },
    });
    expect(recordValidator(model)(person)).toEqual([]);
    expect(diagnostics).toMatchObject([{ code: 'unmapped-field', path: '/meta' }]);
    const to = async (toSystem) => (await convert(model, 'a.json', JSON.stringify(person), { toSystem })).output[0];
    expect(await to('datacollect')).toEqual({
      type: 'individual',
      data: {
        given_name: 'Awa',
        family_name: 'Ndour',
        date_of_birth: '1990-07-02',
        gender: 'female',
        identifiers: [{ identifier_scheme_id: 'urn:x:id', identifier_value: '007' }],
      },
    });
    expect(await to('openspp')).toEqual(individual);
  });

  it("a table can have the system's field names", async () => {
    const { bytes } = await fromOpenSpp([individual], { toSystem: 'openspp', to: 'csv' });
    expect(bytes.toString()).toContain('identifier[0].value');
    expect((await convert(model, 'a.csv', bytes, { fromSystem: 'openspp', concept: 'Person' })).output).toMatchObject([
      { given_name: 'Awa', gender: 'female', identifiers: [{ identifier_value: '007' }] },
    ]);
  });

  it('recognises a household and a membership', async () => {
    const { output } = await fromOpenSpp([
      { resourceType: 'Group', type: 'household', quantity: 4 },
      {
        resourceType: 'ProgramMembership',
        program: { reference: 'Program/urn:x:p|4Ps' },
        status: 'exited',
        exitDate: null,
      },
    ]);
    expect(output).toEqual([
      { type: 'Household', group_type: 'household', member_count: 4 },
      { type: 'Enrollment', program_ref: 'urn:x:p%7C4Ps', enrollment_status: 'closed' },
    ]);
  });

  it('counts unmapped, lossy and one-to-many values, and picks none', async () => {
    const outcome = ({ written, diagnostics }) => [
      written,
      ...diagnostics.map(({ code, count }) => `${code} ${count}`),
    ];
    expect(
      outcome(await fromOpenSpp([9, 9, 1].map((code) => ({ resourceType: 'Individual', gender: gender(code) })))),
    ).toEqual([1, 'unmapped-value 2']);
    expect(
      outcome(await fromOpenSpp([{ ...individual, telecom: [individual.telecom[0], individual.telecom[0]] }])),
    ).toEqual([0, 'one-to-many 1']);
    const roles = (text, options) =>
      convert(model, 'a.csv', `role\n${text}`, { concept: 'GroupMembership', ...options });
    expect(outcome(await roles('SON\nSON\nHEAD', { fromSystem: 'openimis' }))).toEqual([3, 'lossy-value 2']);
    expect(outcome(await roles('child\nowner\nhead', { toSystem: 'openimis' }))).toEqual([
      1,
      'one-to-many 1',
      'unmapped-value 1',
    ]);
  });
});

describe('local codes', () => {
  const local = modelOf({
    concepts: { A: { properties: ['p'] } },
    properties: { p: { vocabulary: 'hazard' } },
    vocabularies: {
      hazard: {
        namespace: 'urn:x:hazard',
        values: [{ code: 'storm' }, { code: 'flood', matches: [{ uri: 'urn:y#F' }] }],
      },
      ours: [
        ['bagyo', 'equivalent'],
        ['gust', 'wider'],
        ['weather', 'narrower'],
      ].map(([code, equivalence]) => ({ code, matches: [{ vocabulary: 'hazard', code: 'storm', equivalence }] })),
    },
  });

  it.each([
    ['bagyo', 'storm', 'translated-code'],
    ['gust', 'storm', 'lossy-value'],
    ['weather', undefined, 'unmapped-value'],
    ['urn:y#F', 'flood', 'translated-code'],
    ['urn:x:hazard#flood', 'flood', 'translated-code'],
  ])('convert follows %s', async (given, code, finding) => {
    const { output, diagnostics } = await convert(local, 'a.json', JSON.stringify({ type: 'A', p: given }));
    expect([output[0]?.p, ...diagnostics.map((item) => item.code)]).toEqual([code, finding]);
  });
});
