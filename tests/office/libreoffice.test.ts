import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { loadModel } from '../../src/index.ts';
import { convert, openWorkbook, workbookOf } from '../support/data.ts';
import { filesOf, modelOf, ROOT, tempFolder } from '../support/projects.ts';

const model = loadModel(ROOT);
const files = filesOf(model);
const profile = `-env:UserInstallation=${pathToFileURL(tempFolder())}`;

/** Has LibreOffice open a workbook, type into its first sheet as a person would, and save it. */
function throughLibreOffice(bytes, { as = 'saved.xlsx', typed = {}, date1904 = false } = {}) {
  const cwd = tempFolder({ 'given.xlsx': bytes });
  const { status, stderr } = spawnSync(
    '/usr/bin/python3',
    [join(ROOT, 'tests/office/type_and_save.py'), profile, 'given.xlsx', as],
    { cwd, input: JSON.stringify({ typed, date1904 }), encoding: 'utf8', timeout: 120_000 },
  );

  expect(status, stderr).toBe(0);
  return readFileSync(join(cwd, as));
}

it('a template keeps its dropdowns, comments, formats and frozen rows', async () => {
  const workbook = await openWorkbook(throughLibreOffice(await files.text('Person-template.xlsx')));
  const [sheet] = workbook.worksheets;
  const column = (id) => sheet.getRow(2).values.indexOf(id);
  for (const [id, vocabulary] of [
    ['gender', 'gender-type'],
    ['preferred_language', 'language'],
  ]) {
    // LibreOffice saves a validation for 1,000 rows past the last that is filled.
    const { type, formulae } = sheet.getCell(1002, column(id)).dataValidation;
    const [, name, last] = /^\$?'?(.*?)'?!\$A\$2:\$A\$(\d+)$/.exec(formulae[0]);
    expect([
      type,
      workbook
        .getWorksheet(name)
        .getColumn(1)
        .values.slice(2, Number(last) + 1),
    ]).toEqual(['list', [...model.vocabularies.get(vocabulary).codes.keys()]]);
  }

  expect([
    sheet.views[0].ySplit,
    sheet.getColumn(column('phone_number')).numFmt,
    sheet.getCell(3, column('date_of_birth')).dataValidation.type,
  ]).toEqual([2, '@', 'custom']);
  expect(JSON.stringify(sheet.getCell(1, column('gender')).note)).toContain(
    'The gender that the person declares',
  );
});

it('a definition workbook keeps every sheet and value', async () => {
  const given = await files.text('Person-definition.xlsx');
  const [before, after] = await Promise.all(
    [given, throughLibreOffice(given)].map(async (bytes) =>
      (await openWorkbook(bytes)).worksheets.map((sheet) => [sheet.name, sheet.getSheetValues()]),
    ),
  );

  expect(after).toEqual(before);
});

it.each([
  ['saved.xlsx', false],
  ['saved.xlsx', true],
  ['saved.xls', false],
  ['saved.xls', true],
  ['saved.ods', false],
  ['saved.ods', true],
  ['saved.csv', false],
])(
  'a filled template, as %s (1904 dates: %s), converts to the records typed',
  async (as, date1904) => {
    const typed = {
      given_name: ['Aïcha', 'José'],
      date_of_birth: ['1990-07-02', '1987-11-23'],
      gender: ['female', 'Homme'],
      phone_number: ['+221770000142', '1-2'],
      'identifiers.identifier_value': ['00123', '12345678901234567890'],
      'group_memberships.is_active': ['oui', ''],
    };
    const saved = throughLibreOffice(await files.text('fr/Person-template.xlsx'), {
      as,
      typed,
      date1904,
    });

    expect(
      await convert(model, as, saved, as.endsWith('csv') ? { concept: 'Person' } : {}),
    ).toMatchObject({
      diagnostics: [],
      output: [
        {
          given_name: 'Aïcha',
          date_of_birth: '1990-07-02',
          gender: 'female',
          phone_number: '+221770000142',
          identifiers: [{ identifier_value: '00123' }],
          group_memberships: [{ is_active: true }],
        },
        {
          given_name: 'José',
          date_of_birth: '1987-11-23',
          gender: 'male',
          phone_number: '1-2',
          identifiers: [{ identifier_value: '12345678901234567890' }],
        },
      ],
    });
  },
);

it('formulas that LibreOffice calculated are read by their results', async () => {
  const saved = throughLibreOffice(await files.text('PaymentEvent-template.xlsx'), {
    typed: {
      payment_amount: ['=23+0.7', '=IF(1=1;"";5)'],
      payment_date: ['=DATE(2025;3;1)', '2025-03-02'],
    },
  });

  expect((await convert(model, 'a.xlsx', saved)).output).toEqual([
    { payment_amount: 23.7, payment_date: '2025-03-01' },
    { payment_date: '2025-03-02' },
  ]);
});

it.each(['saved.xls', 'saved.ods'])('%s keeps what is hidden, merged and formatted', async (as) => {
  const given = await workbookOf(
    [
      ['given_name', 'phone_number', 'date_of_birth'],
      ['Awa', 612_345_678, new Date('1990-07-23')],
      ['Omar', 612_345_678],
      ['Li', { error: '#N/A' }],
    ],
    (sheet, workbook) => {
      sheet.getCell('B2').numFmt = '0000000000';
      sheet.getRow(3).hidden = true;
      sheet.mergeCells('C2:C3');
      workbook.addWorksheet('Old', { state: 'hidden' }).addRows([['given_name'], ['Stale']]);
    },
  );

  const [before, after] = await Promise.all(
    [given, throughLibreOffice(given, { as })].map(async (bytes) => {
      const { output, diagnostics } = await convert(model, as, bytes, { concept: 'Person' });
      return [output, diagnostics.map(({ code, sheet, line }) => `${code} ${sheet} ${line}`)];
    }),
  );

  expect(after).toEqual(before);
  expect(before[1]).toEqual([
    'hidden-row Data 3',
    'merged-cell Data 3',
    'invalid-value Data 4',
    'skipped-content Old 1',
  ]);
});

it("the template's formula for a date refuses a year and an age, and lets 1905 be entered", async () => {
  const [sheet] = (await openWorkbook(await files.text('Person-template.xlsx'))).worksheets;
  const cell = sheet.getCell(3, sheet.getRow(2).values.indexOf('date_of_birth'));
  const typed = [
    [1985, false],
    [34, false],
    [0, false],
    ['soon', false],
    [new Date('2999-01-01'), false],
    [new Date('1990-07-23'), true],
    [new Date('1905-01-15'), true],
    ['1905-06-07', true],
  ];

  const rows = typed.map(([value], index) => [
    value,
    { formula: cell.dataValidation.formulae[0].replaceAll(cell.address, `A${index + 1}`) },
  ]);
  const [calculated] = (await openWorkbook(throughLibreOffice(await workbookOf(rows)))).worksheets;
  expect(typed.map((_, index) => Boolean(calculated.getCell(index + 1, 2).result))).toEqual(
    typed.map(([, isAllowed]) => isAllowed),
  );
});

it('LibreOffice shows the values of a written workbook', async () => {
  const record = { given_name: 'Awa', date_of_birth: '1990-07-02', phone_number: '007' };
  const { bytes } = await convert(model, 'a.json', JSON.stringify(record), {
    concept: 'Person',
    to: 'xlsx',
  });

  expect(
    throughLibreOffice(bytes, { as: 'saved.csv' })
      .toString()
      .split('\n')[2]
      .split(';')
      .filter(Boolean),
  ).toEqual(
    ['"Awa"', '1990-07-02', '"007"'].map((text) =>
      expect.stringMatching(text.replaceAll('"', '"?')),
    ),
  );
});

it('LibreOffice shows text that looks like an escape of the file format as it is', async () => {
  const odd = modelOf({ concepts: { A: { properties: [{ id: 'a', label: 'b_x0041_c' }] } } });
  const saved = throughLibreOffice(await filesOf(odd).text('A-template.xlsx'), { as: 'saved.csv' });
  expect(saved.toString()).toMatch(/^"?b_x0041_c"?\n/);
});
