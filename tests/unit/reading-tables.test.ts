import { zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { loadModel } from '../../src/index.ts';
import { convert, openWorkbook, validate, workbookOf } from '../support/data.ts';
import { filesOf, ROOT } from '../support/projects.ts';

const model = loadModel(ROOT);
const person = { concept: 'Person' };
const payment = { concept: 'PaymentEvent' };
const recordsOf = async (content, options = person, name = 'data.csv') => {
  const { output, diagnostics } = await convert(model, name, content, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return output;
};

describe('a table as people save it gives the same records as a clean one', () => {
  const CLEAN = 'given_name,date_of_birth,gender,nationality\nAïcha,1990-07-23,female,sn\nJosé,1987-11-02,male,na\n';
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
    ['codes as labels', CLEAN.replace('female,sn', 'Femme,SENEGAL').replace('male,na', 'HOMBRE,Namibie')],
    [
      'standard codes and IRIs',
      CLEAN.replace('female,sn', 'https://terms.example.org/vocab/gender-type/female,SN').replace('male,na', 'Male,NA'),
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
      ['1e3', '-7'],
      [1000, -7],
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

describe('what is ambiguous or unreadable is refused', () => {
  it.each([
    ['date_of_birth\n01/02/1990', person, /01\/02\/1990 in row 2/, /--date-order dmy/],
    ['date_of_birth\n13/02/1990\n02/13/1990', person, /row 2.*but.*row 3/, /--date-order/],
    ['payment_amount\n1.234', payment, /1\.234 in row 2/, /--decimal-mark point/],
    ['given_name,givenName\na,b', person, /A and B both hold given_name/, /keep one/],
    ['given_name\n"open\nnext\n', person, /row 2 has a quotation mark/, /quotes/],
    ['given_name,gender\na,male', {}, /which concept/, /--concept Person/],
    [Buffer.from('given_name\n\xb4\xa2\xba\xd6\n', 'latin1'), person, /not UTF-8/, /--encoding/],
    [`date_of_birth\n${'1990-01-02\n'.repeat(50_000)}01/02/1990`, person, /row 50002/, /--date-order/],
    ['givn_name\na', person, /no heading/, /given_name/],
    [Buffer.from('given_name\n\xc8\xe2\xe0\xed\n', 'latin1'), person, /not UTF-8/, /--encoding/],
    [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), person, /\.xls/, /save it as \.xlsx/],
    [
      zipSync({ mimetype: Buffer.from('application/vnd.oasis.opendocument.spreadsheet') }, { level: 0 }),
      person,
      /format/,
      /save it as \.xlsx/,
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
      await recordsOf(Buffer.from('given_name\n\xc8\xe2\xe0\xed\n', 'latin1'), { ...person, encoding: 'windows-1251' }),
    ).toEqual([{ given_name: 'Иван' }]);
    expect(await recordsOf('created_at\n2025-01-05 09:30', { concept: 'ConsentRecord', utcOffset: '+01:00' })).toEqual([
      { created_at: '2025-01-05T09:30:00+01:00' },
    ]);
    expect(await recordsOf('given_name,Notes\na,b', { ...person, ignoreColumns: ['notes'] })).toEqual([
      { given_name: 'a' },
    ]);
  });
});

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
      await convert(model, 'data.csv', 'failure_reason,payment_amount\na,1.5\nb,2\nTOTAL,3.5', payment),
    ).toMatchObject({ written: 2, diagnostics: [{ code: 'skipped-content', line: 4, count: 1 }] });
  });

  it('stay few, and still count every row, when each has a fault of its own', async () => {
    const { diagnostics, invalid } = await validate(
      model,
      'data.csv',
      `gender\n${Array.from({ length: 5000 }, (_, index) => `x${index}`).join('\n')}`,
      person,
    );
    expect([invalid, diagnostics.reduce((sum, { count }) => sum + count, 0), diagnostics.length]).toEqual([
      5000, 5000, 51,
    ]);
  });
});

describe('workbooks', () => {
  it('a filled template says what it holds', async () => {
    const workbook = await openWorkbook(await filesOf(model).text('fr/Identifier-template.xlsx'));
    workbook.worksheets[0].getRow(3).values = ['00123'];
    expect(await convert(model, 'filled.xlsx', await workbook.xlsx.writeBuffer())).toMatchObject({
      output: [{ identifier_value: '00123' }],
      diagnostics: [],
    });
  });

  it.each([false, true])('formula, rich-text, link and date cells (1904 system: %s)', async (date1904) => {
    const bytes = await workbookOf(
      [
        ['given_name', 'family_name', 'email_address', 'date_of_birth', 'phone_number'],
        [
          { formula: '"A"&"wa"', result: 'Awa' },
          { richText: [{ text: 'Nd' }, { text: 'our', font: { bold: true } }] },
          { text: 'a@example.org', hyperlink: 'mailto:a@example.org' },
          new Date('1990-07-02'),
          123,
        ],
      ],
      (sheet, workbook) => {
        workbook.properties.date1904 = date1904;
        sheet.getCell('E2').numFmt = '00000';
      },
    );
    expect(await recordsOf(bytes, person, 'data.xlsx')).toEqual([
      {
        given_name: 'Awa',
        family_name: 'Ndour',
        email_address: 'a@example.org',
        date_of_birth: '1990-07-02',
        phone_number: '00123',
      },
    ]);
  });

  it('a formula that gives 0, FALSE or nothing', async () => {
    const bytes = await workbookOf([
      ['payment_amount', 'is_reconciled', 'failure_reason'],
      [
        { formula: '1-1', result: 0 },
        { formula: '1=2', result: false },
        { formula: '""', result: '' },
      ],
    ]);
    expect(await recordsOf(bytes, payment, 'data.xlsx')).toEqual([{ payment_amount: 0, is_reconciled: false }]);
  });

  it('values that a spreadsheet has spoilt are errors, and other sheets are named', async () => {
    const bytes = await workbookOf(
      [['phone_number'], [new Date('2025-01-02')], [1234567890123456], [{ error: '#N/A' }], [{ formula: 'A1' }]],
      (_sheet, workbook) => workbook.addWorksheet('More').addRow(['x']),
    );
    const { invalid, diagnostics } = await validate(model, 'data.xlsx', bytes, person);
    expect(invalid).toBe(4);
    expect(diagnostics.map(({ sheet, cell, code }) => `${sheet} ${cell ?? code}`)).toEqual([
      'Data A2',
      'Data A3',
      'Data A4',
      'Data A5',
      'More skipped-content',
    ]);
  });
});
