import { describe, expect, it } from 'vitest';
import { files } from '../../support/awkward-names.ts';
import { openWorkbook } from '../../support/data.ts';

const rowsOf = (sheet) =>
  sheet
    .getSheetValues()
    .filter(Boolean)
    .map((row) => row.slice(1));

describe('a template', async () => {
  const workbook = await openWorkbook(await files.text('fr/History-template.xlsx'));
  const [sheet, instructions] = workbook.worksheets;
  const listAt = (cell) => {
    const [, name, last] = /^'(.*)'!\$A\$2:\$A\$(\d+)$/.exec(
      sheet.getCell(cell).dataValidation.formulae[0],
    );
    return workbook
      .getWorksheet(name)
      .getColumn(1)
      .values.slice(2, Number(last) + 1);
  };

  it('has labels and ids in two frozen rows, and definitions as comments', () => {
    expect(
      rowsOf(sheet)
        .slice(0, 2)
        .map((row) => row.join()),
    ).toEqual([
      'Code postal,day,size,ok,one,two,ids,ids › Code postal',
      'zip,day,size,ok,one,two,ids,ids.zip',
    ]);
    expect(sheet.views).toMatchObject([{ state: 'frozen', ySplit: 2 }]);
    expect(sheet.getCell('A1').note).toContain('<post> goes.');
  });

  it('formats and validates 5,000 rows', () => {
    expect(['A', 'B', 'E'].map((column) => sheet.getColumn(column).numFmt)).toEqual([
      '@',
      'yyyy-mm-dd',
      '@',
    ]);
    expect(['B5002', 'C5002'].map((cell) => sheet.getCell(cell).dataValidation)).toMatchObject([
      { type: 'custom' },
      { type: 'whole', formulae: [0, expect.any(Number)] },
    ]);
  });

  it('has dropdowns of any size, without deprecated codes', () => {
    expect([listAt('D3'), listAt('E5002'), listAt('F3').length]).toEqual([
      ['true', 'false'],
      ['01'],
      3000,
    ]);
  });

  it("gives each code's label, and records what it is for", () => {
    expect(rowsOf(instructions)).toContainEqual(['one', 'one', expect.any(String), '01', 'Un']);
    expect(rowsOf(workbook.getWorksheet('termpress'))).toEqual(
      expect.arrayContaining([
        ['concept', 'History'],
        ['version', '0.1.0'],
      ]),
    );
  });
});

it.each(['History-template.xlsx', 'fr/History-template.xlsx', 'History-definition.xlsx'])(
  '%s has legal sheet names and no formula',
  async (path) => {
    const { worksheets } = await openWorkbook(await files.text(path));
    expect(new Set(worksheets.map(({ name }) => name.toLowerCase())).size).toBe(worksheets.length);
    for (const sheet of worksheets) {
      expect(sheet.name).toMatch(/^(?!history$)[^\\/?*[\]:]{1,31}$/i);
      expect(
        rowsOf(sheet)
          .flat()
          .filter((value) => typeof value !== 'string'),
      ).toEqual([]);
    }
  },
);

it('a definition workbook has every language of the properties and of each vocabulary', async () => {
  const [, properties, codes] = (await openWorkbook(await files.text('History-definition.xlsx')))
    .worksheets;

  expect(rowsOf(properties)[1]).toEqual(expect.arrayContaining(['zip', '=1+1', 'Code postal']));
  expect(rowsOf(codes)[1].slice(0, 3)).toEqual(['01', '@one', 'Un']);
});
