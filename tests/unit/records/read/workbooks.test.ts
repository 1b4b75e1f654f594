import { describe, expect, it } from 'vitest';
import { convert, openWorkbook, validate, workbookOf } from '../../../support/data.ts';
import { filesOf } from '../../../support/projects.ts';
import { model, payment, person, recordsOf } from '../../../support/tables.ts';

describe('workbooks', () => {
  it('a filled template says what it holds', async () => {
    const workbook = await openWorkbook(await filesOf(model).text('fr/Identifier-template.xlsx'));
    workbook.worksheets[0].getRow(3).values = ['00123'];
    expect(await convert(model, 'filled.xlsx', await workbook.xlsx.writeBuffer())).toMatchObject({
      output: [{ identifier_value: '00123' }],
      diagnostics: [],
    });
  });

  it.each([false, true])(
    'formula, rich-text, link and date cells (1904 system: %s)',
    async (date1904) => {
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
    },
  );

  it('a formula that gives 0, FALSE or nothing', async () => {
    const bytes = await workbookOf([
      ['payment_amount', 'is_reconciled', 'failure_reason'],
      [
        { formula: '1-1', result: 0 },
        { formula: '1=2', result: false },
        { formula: '""', result: '' },
      ],
    ]);

    expect(await recordsOf(bytes, payment, 'data.xlsx')).toEqual([
      { payment_amount: 0, is_reconciled: false },
    ]);
  });

  it('values that a spreadsheet has spoilt are errors, and other sheets are named', async () => {
    const bytes = await workbookOf(
      [
        ['phone_number'],
        [new Date('2025-01-02')],
        [1234567890123456],
        [{ error: '#N/A' }],
        [{ formula: 'A1' }],
      ],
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
