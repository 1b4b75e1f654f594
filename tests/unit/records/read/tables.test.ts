import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { payment, recordsOf } from '../../../support/tables.ts';

describe('a table as people save it gives the same records as a clean one', () => {
  const CLEAN =
    'given_name,date_of_birth,gender,nationality\nAïcha,1990-07-23,female,sn\nJosé,1987-11-02,male,na\n';
  const EXPECTED = [
    { given_name: 'Aïcha', date_of_birth: '1990-07-23', gender: 'female', nationality: 'sn' },
    { given_name: 'José', date_of_birth: '1987-11-02', gender: 'male', nationality: 'na' },
  ];
  const headed = (headings) => CLEAN.replace(/.*/, headings);
  const dated = (first, second) => CLEAN.replace('1990-07-23', first).replace('1987-11-02', second);
  it.each([
    ['clean', CLEAN],
    ['a BOM', `\ufeff${CLEAN}`],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line end', CLEAN.trim()],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['decomposed accents', CLEAN.normalize('NFD')],
    ['a Markdown fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['a sep= line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['padding', CLEAN.replaceAll(',', ' ,\u00a0')],
    ['a title', `Name\nRegister, March\n\n${CLEAN}`],
    ['empty rows and columns', CLEAN.replace(/^.+$/gm, ',$&,,\n,,,\n')],
    ['aliases', headed('givenName,birthDate,gender,nationality')],
    ['labels', headed('Prénom,FECHA DE NACIMIENTO,genre, Nationalite ')],
    ['spaced ids', headed('Given Name,DATE-OF-BIRTH,Gender,Nationality')],
    ['two heading rows', `Prénom,Date de naissance,Genre,Nationalité\n${CLEAN}`],
    ['headings repeated', CLEAN.replace('José', `${CLEAN.split('\n')[0]}\nJosé`)],
    [
      'codes as labels',
      CLEAN.replace('female,sn', 'Femme,SENEGAL').replace('male,na', 'HOMBRE,Namibie'),
    ],
    [
      'standard codes and IRIs',
      CLEAN.replace('female,sn', 'https://terms.example.org/vocab/gender-type/female,SN').replace(
        'male,na',
        'Male,NA',
      ),
    ],
    ['day first', dated('23/07/1990', '02/11/1987')],
    ['month first', dated('7/23/1990', '11/2/1987')],
    ['dots', dated('23.07.1990', '2.11.1987')],
    ['month names', dated('23 juillet 1990', '"Nov 2nd, 1987"')],
    ['more dates', dated('23 de julio de 1990', '1987/11/02 00:00:00')],
  ])('%s', async (_name, content) => expect(await recordsOf(content)).toEqual(EXPECTED));

  it.each([
    [
      ['1.234,5', '1.234'],
      [1234.5, 1234],
    ],
    [
      ['1,234.5', '1,234'],
      [1234.5, 1234],
    ],
    [
      ['1,234', '0,5'],
      [1.234, 0.5],
    ],
    [
      ['1 234,50', '2\u202f000'],
      [1234.5, 2000],
    ],
    [
      ["1'234.5", '1,23,456'],
      [1234.5, 123456],
    ],
    [
      ['1e3', '7'],
      [1000, 7],
    ],
  ])('numbers %j', async (cells, numbers) =>
    expect(
      (await recordsOf(`payment_amount;is_reconciled\n${cells.join(';\n')}`, payment)).map(
        (record) => record.payment_amount,
      ),
    ).toEqual(numbers),
  );

  it('yes and no', async () => {
    expect(
      (await recordsOf('is_reconciled\nyes\nOUI\nSí\nVRAI\n1\nno\nNon\nFALSE\n0', payment)).map(
        (record) => record.is_reconciled,
      ),
    ).toEqual([true, true, true, true, true, false, false, false, false]);
  });

  it('lists, embedded records and a type for each row', async () => {
    expect(
      await recordsOf(
        'type,identifiers.2.identifier_value,identifiers.identifier_value,livestock_type,address,address.city\nFarm,02,01,Goats; pigs,,\nHousehold,,,,A-1,Thiès',
        {},
      ),
    ).toEqual([
      {
        type: 'Farm',
        identifiers: [{ identifier_value: '01' }, { identifier_value: '02' }],
        livestock_type: ['goats', 'pigs'],
      },
      { type: 'Household', address: { id: 'A-1', city: 'Thiès' } },
    ]);
  });

  it('rows that span the chunks of a large file', async () => {
    const rows = Array.from({ length: 30_000 }, (_, index) => [`é "${index}"\r\nline`]);
    expect(await recordsOf(Papa.unparse([['given_name'], ...rows]))).toEqual(
      rows.map(([name]) => ({ given_name: name.replace('\r', '') })),
    );
  });
});

it('a minus sign is read', async () =>
  expect(await recordsOf('longitude,location_name\n-7,x', { concept: 'Location' })).toMatchObject([
    { longitude: -7 },
  ]));
