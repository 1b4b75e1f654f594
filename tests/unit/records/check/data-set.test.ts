import { describe, expect, it } from 'vitest';
import { loadModel, validateData } from '../../../../src/index.ts';
import { convert, fileOf, jsonLines } from '../../../support/data.ts';
import { library } from '../../../support/library-standard.ts';
import { modelOf, ROOT, tempFolder, termpress } from '../../../support/projects.ts';

const model = modelOf(library());
const bundled = loadModel(ROOT);
const book = (id, isbn) => ({ '@type': 'Book', id, title: 'T', isbn });

async function codesIn(records, options, inModel = model) {
  const { diagnostics } = await validateData(
    fileOf('a.jsonl', jsonLines(records)),
    inModel,
    options,
  );
  return diagnostics
    .filter(({ code }) => code !== 'missing-recommended')
    .map(({ code, rule, line }) => `${line} ${rule ?? code}`);
}

it('each fault of a register gets its finding', async () => {
  const identifiers = [{ identifier_type: 'national_id_number', identifier_value: '1' }];
  const records = [
    {
      type: 'Person',
      id: 'P-1',
      date_of_birth: '2990-07-02',
      date_of_death: '1980-01-01',
      identifiers,
    },
    { type: 'Person', id: 'P-1', date_of_birth: '0190-01-01', identifiers },
    {
      type: 'GroupMembership',
      person: 'P-404',
      group: 'P-1',
      start_date: '2025-01-01',
      end_date: '2020-01-01',
    },
  ];

  expect(await codesIn(records, { complete: true }, bundled)).toEqual([
    '1 invalid-value',
    '1 born-before-death',
    '2 plausible-birth-year',
    '2 duplicate-id',
    '2 not-unique',
    '3 starts-before-end',
    '3 dangling-reference',
    '3 dangling-reference',
  ]);
});

describe('a unique key', () => {
  it('holds across files of any format, and names both places', async () => {
    const files = [
      fileOf('a.jsonl', jsonLines([book('B-1', '1'), book('B-2', '2')])),
      fileOf('b.csv', 'title,isbn\nT,3\nT,2\n'),
    ];

    expect(await validateData(files, model, { concept: 'Book' })).toMatchObject({
      records: 4,
      invalid: 1,
      diagnostics: [
        {
          code: 'not-unique',
          file: 'b.csv',
          cell: 'B3',
          first: { file: 'a.jsonl', line: 2 },
          message: expect.stringContaining('a.jsonl, line 2'),
        },
      ],
    });
  });

  it('compares all its parts, and no record that lacks one', async () => {
    const loans = [
      ['B-1', '2025-01-01'],
      ['B-1', '2025-01-02'],
      ['B-1'],
      ['B-1'],
      [{ id: 'B-1', title: 'T' }, '2025-01-02'],
    ];

    expect(await codesIn(loans.map(([lent, out]) => ({ type: 'Loan', book: lent, out })))).toEqual([
      '5 not-unique',
    ]);
  });

  it('holds within a scheme, and not for copies of one embedded record', async () => {
    const person = (id, identifier_type) => ({
      type: 'Person',
      id,
      identifiers: [{ identifier_type, identifier_value: '1' }],
    });
    const payment = (recipient) => ({ type: 'PaymentEvent', recipient });
    const [first, otherScheme, sameScheme] = [
      person('P-1', 'national_id_number'),
      person('P-2', 'passport_number'),
      person('P-3', 'national_id_number'),
    ];

    expect(
      await codesIn([first, otherScheme, payment(first), payment(first)], {}, bundled),
    ).toEqual([]);
    expect(await codesIn([first, payment(sameScheme)], {}, bundled)).toEqual(['2 not-unique']);
  });

  it('tells a hundred thousand values apart, and finds the one repeat', async () => {
    const rows = Array.from({ length: 100_000 }, (_, index) => `T,é${index}\n`).join('');
    const { diagnostics } = await validateData(
      fileOf('a.csv', `title,isbn\n${rows}T,é77\n`),
      model,
      { concept: 'Book' },
    );

    expect(diagnostics).toMatchObject([{ count: 1, line: 100_002, first: { line: 79 } }]);
  });

  it('sends the later record to the rejects', async () =>
    expect(
      await convert(model, 'a.jsonl', jsonLines([book('B-1', '1'), book('B-2', '1')])),
    ).toMatchObject({
      output: [{ id: 'B-1' }],
      rejects: expect.stringContaining('B-2'),
    }));
});

describe('a complete data set', () => {
  const loan = (lent) => ({ type: 'Loan', book: lent });

  it('makes a repeated id an error, which is otherwise a warning', async () => {
    const file = fileOf('a.jsonl', jsonLines([book('B-1'), book('B-1')]));
    expect(await validateData(file, model)).toMatchObject({
      invalid: 0,
      diagnostics: [{ code: 'duplicate-id', severity: 'warning', first: { line: 1 } }],
    });
    expect(await validateData(file, model, { complete: true })).toMatchObject({ invalid: 1 });
  });

  it('lets a reference point forwards, or at an embedded record', async () =>
    expect(
      await codesIn([loan('B-1'), loan('B-2'), book('B-1'), loan(book('B-2'))], { complete: true }),
    ).toEqual([]));

  it('refuses a reference to nothing, or to a record of another concept', async () => {
    const records = [loan('B-404'), loan('L-1'), { type: 'Loan', id: 'L-1' }];
    expect(await codesIn(records, { complete: true })).toEqual([
      '1 dangling-reference',
      '2 dangling-reference',
    ]);
    expect(await codesIn(records)).toEqual([]);
  });

  it('may be several files on the command line, standard input among them', () => {
    const input = jsonLines([{ type: 'GroupMembership', person: 'P-1', group: 'H-404' }]);
    const cwd = tempFolder({ 'b.csv': 'type,id\nPerson,P-1\n' });
    const { status, stdout } = termpress(
      ['validate', '-', 'b.csv', '--project', ROOT, '--complete', '--format', 'json'],
      { cwd, input },
    );
    const errors = JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === 'error');
    expect([status, errors]).toMatchObject([1, [{ code: 'dangling-reference', value: 'H-404' }]]);
  });
});
