import { describe, expect, it } from 'vitest';
import { convert } from '../../../support/data.ts';
import { packageOf, rowXml, styled } from '../../../support/sheet-xml.ts';
import { model, payment, person } from '../../../support/tables.ts';

const read = (sheets, options = person, more) =>
  convert(model, 'a.xlsx', packageOf(sheets, more), options);
const placesOf = ({ diagnostics }) =>
  diagnostics.map(({ code, sheet, cell, line }) => `${code} ${sheet}!${cell ?? line}`);

async function columnOf(heading, cells, options, formats) {
  const result = await read({ Data: [[heading], ...cells.map((cell) => [cell])] }, options, {
    formats,
  });
  return [result.output.map((record) => record[heading]), placesOf(result)];
}

describe('a cell', () => {
  it('has its text, however that is stored', async () => {
    const cells = [
      '<c t="inlineStr"><is><t>花子</t><rPh sb="0" eb="2"><t>ハナコ</t></rPh></is></c>',
      '<c t="inlineStr"><is><t><![CDATA[Toure & Sy]]></t></is></c>',
      '<c t="inlineStr"><v>Awa</v><is><r><t>A</t></r><r><rPr><b/></rPr><t>wa</t></r></is></c>',
      '<c t="str"><f>A1</f><v>a_x000D_b _x005F_x0041_ &#x1F600;&amp;</v></c>',
    ];

    expect(await columnOf('given_name', cells)).toEqual([
      ['花子', 'Toure & Sy', 'Awa', 'a\nb _x0041_ 😀&'],
      [],
    ]);
  });

  it('is false if it says so', async () =>
    expect(
      await columnOf(
        'is_reconciled',
        ['<c t="b"><v>false</v></c>', '<c t="b"><v>1</v></c>'],
        payment,
      ),
    ).toEqual([[false, true], []]));

  it('is empty or text if its formula gives that, also in a date format', async () => {
    const formula = (result) => `<c s="1" t="str"><f>B1</f><v>${result}</v></c>`;
    const rows = [
      ['given_name', 'date_of_death'],
      ['Awa', formula('')],
      ['Omar', formula('1990-07-23')],
    ];

    expect((await read({ rows }, person, { formats: [14] })).output).toEqual([
      { given_name: 'Awa' },
      { given_name: 'Omar', date_of_death: '1990-07-23' },
    ]);
  });

  it.each([
    [
      'payment_amount',
      1500,
      ['\\K\\s\\h\\ #,##0', '#,##0\\ "Ksh"', '#,##0.00\\ [$MAD]', '0.0\\ \\h\\a'],
      1500,
      payment,
    ],
    [
      'date_of_birth',
      33_077,
      [14, 31, 57, 71, 'DD/MM/YYYY', '[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy'],
      '1990-07-23',
      person,
    ],
  ])('of %s is %d in any format', async (heading, number, formats, value, options) =>
    expect(
      await columnOf(
        heading,
        formats.map((_, index) => styled(index, number)),
        options,
        formats,
      ),
    ).toEqual([formats.map(() => value), []]),
  );

  it('is text as it is shown', async () => {
    const formats = ['0#" "##" "##" "##" "##', '0000\\-000\\-000', '\\+0', '"0"0', 11];
    expect(
      await columnOf(
        'phone_number',
        formats.map((_, index) => styled(index, 612_345_678)),
        person,
        formats,
      ),
    ).toEqual([['06 12 34 56 78', '0612-345-678', '+612345678', '0612345678', '612345678'], []]);
  });

  it('is doubted as a date if it holds a year or an age, and refused if it holds 0', async () =>
    expect(
      await columnOf(
        'date_of_birth',
        [styled(0, 1985), styled(0, 34), styled(0, 0), '1905-06-07'],
        person,
        [14],
      ),
    ).toEqual([
      ['1905-06-07', '1900-02-03', '1905-06-07'],
      ['doubtful-value Data!A2', 'doubtful-value Data!A3', 'invalid-value Data!A4'],
    ]));

  it('that is merged over several rows is reported in each that it is filled into', async () => {
    const rows = [['recipient', 'payment_amount'], ['P-1', 900], ['P-2'], ['P-3']];
    const result = await read(
      { Data: { rows, after: '<mergeCells><mergeCell ref="B2:B5"/></mergeCells>' } },
      payment,
    );

    expect([
      result.output.map((record) => record.payment_amount),
      result.diagnostics,
    ]).toMatchObject([[900, 900, 900], [{ code: 'merged-cell', cell: 'B3', count: 2 }]]);
  });
});

describe('sheets', () => {
  it('that fit are all read, and findings name them', async () => {
    const result = await read({
      North: [
        ['id', 'given_name', 'sex'],
        ['P-1', 'Awa', 'female'],
      ],
      Prices: [
        ['name', 'price', 'unit'],
        ['Rice', 2, 'kg'],
      ],
      South: [
        ['sex', 'id', 'given_name'],
        ['bad', 'P-2', 'Omar'],
        ['male', 'P-1', 'Li'],
      ],
    });

    expect(result.output.map((record) => record.given_name)).toEqual(['Awa', 'Li']);
    expect(placesOf(result)).toEqual([
      'invalid-code South!A2',
      'duplicate-id South!B3',
      'skipped-content Prices!1',
    ]);
    expect(result.diagnostics[1].first).toMatchObject({ sheet: 'North', line: 2 });
    expect(
      result.rejects
        .trim()
        .split('\r\n')
        .map((line) => line.split(',').slice(-3).join()),
    ).toEqual(['id,given_name,sex', 'P-2,Omar,bad']);
  });

  it('that are hidden are read only by name, and a hidden row is reported', async () => {
    const sheets = {
      Old: {
        state: 'hidden',
        rows: [
          ['given_name', 'sex'],
          ['Stale', 'male'],
        ],
      },
      Final: [['given_name'], rowXml(['Awa'], 'hidden="1"')],
    };
    const result = await read(sheets);
    expect([result.output, placesOf(result)]).toEqual([
      [{ given_name: 'Awa' }],
      ['hidden-row Final!2', 'skipped-content Old!1'],
    ]);
    expect((await read(sheets, { ...person, sheet: 'Old' })).output).toMatchObject([
      { given_name: 'Stale' },
    ]);
  });

  it('of members join their households', async () => {
    const result = await read(
      {
        households: [
          ['name', '_index'],
          ['Toure', 1],
          ['Sy', 2],
        ],
        members: [
          ['given_name', 'sex', '_index', '_parent_index'],
          ['Awa', 'female', 1, 1],
          ['Li', 'bad', 2, 2],
          ['Omar', 'male', 3, 1],
          ['Mo', 'male', 4, 9],
        ],
      },
      { concept: 'Household' },
    );

    expect(result.output).toEqual([
      {
        name: 'Toure',
        memberships: [
          { person: { given_name: 'Awa', sex: 'female' } },
          { person: { given_name: 'Omar', sex: 'male' } },
        ],
      },
    ]);
    expect(placesOf(result)).toEqual([
      'invalid-code members!B3',
      'dangling-reference members!D5',
      'joined-sheet members!1',
    ]);
  });

  it.each([
    ['is not there', (parts) => ({ ...parts, 'data/1.xml': '' }), /the sheet South is listed/],
    [
      'is cut short',
      (parts) => ({ ...parts, 'data/1.xml': parts['data/1.xml'].replace(/<\/sheetData>.*/, '') }),
      /damaged/,
    ],
    [
      'refers to a text that is lost',
      (parts) => ({
        ...parts,
        'data/1.xml': parts['data/1.xml'].replace('</row>', '<c t="s"><v>7</v></c></row>'),
      }),
      /South.*missing/,
    ],
  ])('refuse the file if one %s', (_name, edit, reason) =>
    expect(
      read({ North: [['given_name'], ['Awa']], South: [['given_name'], ['Li']] }, person, { edit }),
    ).rejects.toThrow(reason),
  );
});

it('records that need more columns than a workbook has are refused', () => {
  const identifiers = Array.from({ length: 70 }, () => ({ identifier_value: '1' }));
  const record = { identity_documents: Array.from({ length: 250 }, () => ({ identifiers })) };
  return expect(
    convert(model, 'a.json', JSON.stringify(record), { ...person, to: 'xlsx' }),
  ).rejects.toThrow(/columns, and a workbook has 16,384/);
});
