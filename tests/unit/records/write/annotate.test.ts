import { expect, it } from 'vitest';
import { annotateData } from '../../../../src/records/write/annotate.ts';
import { fileOf, openWorkbook, validate, workbookOf } from '../../../support/data.ts';
import {
  allFiles,
  bundledWithoutWarnings,
  ROOT,
  tempFolder,
  termpress,
} from '../../../support/projects.ts';

const model = bundledWithoutWarnings();
const errorCells = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === 'error').map(({ cell }) => cell);

it('marks and explains each faulty cell in the language, and can be checked again', async () => {
  const options = { concept: 'Person', language: 'fr' };
  const text = 'List of 2025\ngiven_name;sex;phone_number\n=1+1;femal;007\nOmar;male;+221';
  const { workbook } = await annotateData(fileOf('a.csv', text), model, options);
  const opened = await openWorkbook(workbook);
  const [sheet, summary] = opened.worksheets;

  expect(sheet.getRow(3).values.slice(1, 4)).toEqual(['=1+1', 'femal', '007']);
  expect(['A3', 'B3', 'B4'].map((address) => sheet.getCell(address).fill?.fgColor?.argb)).toEqual([
    undefined,
    'FFFFC7CE',
    undefined,
  ]);
  expect([JSON.stringify(sheet.getCell('B3').note), sheet.getCell('D3').value]).toEqual([
    expect.stringContaining('female'),
    expect.stringContaining('il faut un code'),
  ]);
  expect([summary.name, summary.getCell('C5').value]).toEqual(['Résumé', 'B3']);
  expect(errorCells(await validate(model, 'a.xlsx', workbook, options))).toEqual(['B3']);

  sheet.getCell('B3').value = 'female';
  const again = await annotateData(
    fileOf('a.xlsx', await opened.xlsx.writeBuffer()),
    model,
    options,
  );

  expect([again.invalid, again.diagnostics.map(({ code }) => code)]).toEqual([0, []]);
  expect((await openWorkbook(again.workbook)).worksheets[0].getRow(3).values.slice(1)).toEqual([
    '=1+1',
    'female',
    '007',
  ]);
});

it('keeps numbers, joined sheets, and a year in a date cell at fault', async () => {
  const bytes = await workbookOf(
    [
      ['member_count', 'formation_date', '_index'],
      [3, 1985, 1],
    ],
    (sheet, workbook) => {
      sheet.getCell('B2').numFmt = 'yyyy-mm-dd';
      workbook.addWorksheet('members').addRows([
        ['given_name', 'sex', '_parent_index'],
        ['Awa', 'x', 1],
      ]);
    },
  );

  const first = await annotateData(fileOf('a.xlsx', bytes), model, { concept: 'Household' });
  const [households, members] = (await openWorkbook(first.workbook)).worksheets;
  expect([households.getCell('A2').value, members.getCell('B2').fill.fgColor.argb]).toEqual([
    3,
    'FFFFC7CE',
  ]);
  expect(
    errorCells(await validate(model, 'a.xlsx', first.workbook, { concept: 'Household' })),
  ).toEqual(['B2', 'B2']);
});

it('the command writes it, and refuses JSON', () => {
  const cwd = tempFolder({ 'a.csv': 'type,sex\nPerson,x', 'a.json': '{}' });
  const statusFor = (file) =>
    termpress(['validate', file, '--annotate', `${file}.xlsx`, '--project', ROOT], { cwd }).status;

  expect([statusFor('a.csv'), statusFor('a.json'), allFiles(cwd)]).toEqual([
    1,
    2,
    ['a.csv', 'a.csv.xlsx', 'a.json'],
  ]);
});
