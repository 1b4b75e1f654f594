import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { validate } from '../../../support/data.ts';
import { model, payment, person, recordsOf } from '../../../support/tables.ts';

describe('what is ambiguous or unreadable is refused', () => {
  it.each([
    ['date_of_birth\n01/02/1990', person, /01\/02\/1990 in row 2/, /--date-order dmy/],
    ['date_of_birth\n13/02/1990\n02/13/1990', person, /row 2.*but.*row 3/, /--date-order/],
    ['payment_amount\n1.234', payment, /1\.234 in row 2/, /--decimal-mark point/],
    ['given_name,givenName\na,b', person, /A and B both hold given_name/, /keep one/],
    ['given_name\n"open\nnext\n', person, /row 2 has a quotation mark/, /quotes/],
    ['name\na', {}, /which concept/, /--concept \w+/],
    [Buffer.from('given_name\n\xb4\xa2\xba\xd6\n', 'latin1'), person, /not UTF-8/, /--encoding/],
    [
      `date_of_birth\n${'1990-01-02\n'.repeat(50_000)}01/02/1990`,
      person,
      /row 50002/,
      /--date-order/,
    ],
    [
      `payment_amount\n"25,00"\n${'"1,500"\n'.repeat(20)}`,
      payment,
      /25,00 in row 2.*too few/,
      /--decimal-mark point/,
    ],
    [
      `date_of_birth\n${'03/04/1990\n'.repeat(10_000)}01/13/1999\n01/14/1999`,
      person,
      /too few/,
      /--date-order dmy/,
    ],
    [Buffer.from('given_name\n\x93\x63\x92\x86\n', 'latin1'), person, /not UTF-8/, /--encoding/],
    [Buffer.from('given_name\n\x97\xd1\n', 'latin1'), person, /Shift-JIS has 林/, /--encoding/],
    ['givn_name\na', person, /no heading/, /given_name/],
    [Buffer.from('given_name\n\xc8\xe2\xe0\xed\n', 'latin1'), person, /not UTF-8/, /--encoding/],
    [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), person, /not a workbook/, /save it as \.xlsx/],
    [
      zipSync(
        { mimetype: Buffer.from('application/vnd.oasis.opendocument.spreadsheet') },
        { level: 0 },
      ),
      person,
      /damaged/,
      /save it again/,
    ],
  ])('%#', async (content, options, message, hint) => {
    await expect(validate(model, 'data.csv', content, options)).rejects.toMatchObject({
      name: 'Refusal',
      message: expect.stringMatching(message),
      hint: expect.stringMatching(hint),
    });
  });

  it('until a flag settles it', async () => {
    expect(await recordsOf('date_of_birth\n01/02/1990', { ...person, dateOrder: 'mdy' })).toEqual([
      { date_of_birth: '1990-01-02' },
    ]);
    expect(await recordsOf('payment_amount\n1.234', { ...payment, decimalMark: 'comma' })).toEqual([
      { payment_amount: 1234 },
    ]);
    expect(
      await recordsOf(Buffer.from('given_name\n\xc8\xe2\xe0\xed\n', 'latin1'), {
        ...person,
        encoding: 'windows-1251',
      }),
    ).toEqual([{ given_name: 'Иван' }]);
    expect(
      await recordsOf('created_at\n2025-01-05 09:30', {
        concept: 'ConsentRecord',
        utcOffset: '+01:00',
      }),
    ).toEqual([{ created_at: '2025-01-05T09:30:00+01:00' }]);
    expect(
      await recordsOf('given_name,Notes\na,b', { ...person, ignoreColumns: ['notes'] }),
    ).toEqual([{ given_name: 'a' }]);
  });
});
