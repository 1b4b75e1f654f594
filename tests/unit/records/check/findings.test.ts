import { describe, expect, it } from 'vitest';
import { convert, validate } from '../../../support/data.ts';
import { model, payment, person } from '../../../support/tables.ts';

describe('findings', () => {
  it('name the cell, the value and the nearest code, and group repeats', async () => {
    const result = await validate(
      model,
      'data.csv',
      'given_name,gender,identifiers.2.identifier_type\n\na,femal,\nb,femal,\nc,male,nope\nd,male,',
      person,
    );

    expect(result).toMatchObject({ records: 4, invalid: 3 });
    expect(result.diagnostics).toMatchObject([
      {
        code: 'invalid-code',
        line: 3,
        column: 2,
        cell: 'B3',
        value: 'femal',
        expected: 'a code of gender-type',
        hint: 'did you mean female?',
        count: 2,
        also: [{ cell: 'B4' }],
      },
      { cell: 'C5', path: 'identifiers.2.identifier_type' },
    ]);
  });

  it.each([
    ['given_name,__proto__\na,b', 'unknown-column', 'B2'],
    ['given_name,,gender\na,b,male', 'unknown-column', 'B2'],
    ['given_name,gender\na,male,extra', 'unknown-column', 'C2'],
    ['date_of_birth\n31/02/1990', 'invalid-value', 'A2'],
    ['date_of_birth\n23/07/90', 'invalid-value', 'A2'],
    ['given_name\njson:{', 'invalid-value', 'A2'],
  ])('drop nothing silently: %j', async (content, code, cell) =>
    expect(await validate(model, 'data.csv', content, person)).toMatchObject({
      invalid: 1,
      diagnostics: [{ code, cell }],
    }),
  );

  it('say so when a row of totals is passed over', async () => {
    expect(
      await convert(
        model,
        'data.csv',
        'failure_reason,payment_amount\na,1.5\nb,2\nTOTAL,3.5',
        payment,
      ),
    ).toMatchObject({ written: 2, diagnostics: [{ code: 'skipped-content', line: 4, count: 1 }] });
  });

  it('stay few, and still count every row, when each has a fault of its own', async () => {
    const { diagnostics, invalid } = await validate(
      model,
      'data.csv',
      `gender\n${Array.from({ length: 5000 }, (_, index) => `x${index}`).join('\n')}`,
      person,
    );

    expect([
      invalid,
      diagnostics.reduce((sum, { count }) => sum + count, 0),
      diagnostics.length,
    ]).toEqual([5000, 5000, 51]);
  });
});
