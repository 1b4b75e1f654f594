import { describe, expect, it } from 'vitest';
import { convert, jsonLines } from '../../../support/data.ts';
import { model, payment, person } from '../../../support/tables.ts';

async function read(content, options = person) {
  const { output, diagnostics } = await convert(model, 'a.csv', content, options);
  return [
    output,
    diagnostics.map(({ severity, code, cell, line }) => `${severity} ${code} ${cell ?? line}`),
  ];
}

describe('no guess is silent', () => {
  it.each([
    [
      'payment_amount\n"1,500"\n"2,000"\n"25,00"',
      payment,
      [1.5, 2, 25],
      ['warning assumed-convention A4'],
    ],
    [
      'date_of_birth\n03/04/1990\n23/07/1990',
      person,
      ['1990-04-03', '1990-07-23'],
      ['note assumed-convention A3'],
    ],
    ['date_of_birth\n23/07/1990', person, ['1990-07-23'], []],
    ['Date of birth\n1990-07-23', person, ['1990-07-23'], ['note assumed-heading A1']],
    [
      Buffer.from('given_name\nAwa\nJos\xe9\n', 'latin1'),
      person,
      ['Awa', 'José'],
      ['note assumed-encoding 3'],
    ],
    ['date_of_birth\n٢٣/٠٧/١٩٩٠\n१९९०-०७-२३', person, ['1990-07-23', '1990-07-23'], []],
    ['payment_amount\n١٬٥٠٠٫٥\n５', payment, [1500.5, 5], []],
    [
      'phone_number\n2.21771E+11\n#REF!\n0700',
      person,
      ['0700'],
      ['error invalid-value A2', 'error invalid-value A3'],
    ],
    ['payment_amount\n2.21771E+11', payment, [221_771_000_000], ['warning doubtful-value A2']],
    ['phone_number\n#contact+phone\n0700', person, ['0700'], ['note skipped-title 2']],
  ])('%j', async (content, options, values, findings) => {
    const [output, found] = await read(content, options);
    expect([output.flatMap(Object.values), found]).toEqual([values, findings]);
  });
});

it.each([
  ['Nom,Prénom\nToure,Awa', { family_name: 'Toure', given_name: 'Awa' }],
  ['Nombre,Apellidos\nAna,Diaz', { given_name: 'Ana', family_name: 'Diaz' }],
  ['Nom,Sexe\nAwa Toure,female', { name: 'Awa Toure', sex: 'female' }],
])(
  'a heading that could mean two fields goes by its neighbours, with a warning: %j',
  async (content, record) =>
    expect(await read(content)).toEqual([
      [record],
      ['warning assumed-heading A1', 'note assumed-heading B1'],
    ]),
);

it('marks for a missing value are findings, until --missing names them', async () => {
  const content =
    'given_name,nationality,phone_number,date_of_birth,email_address\nAwa,NA,-,N/A,#N/A';

  expect((await read(content))[1]).toEqual([
    'warning doubtful-value B2',
    'warning doubtful-value C2',
    'error invalid-value D2',
    'error invalid-value E2',
  ]);
  expect(await read(content, { ...person, missing: ['NA', '-', 'N/A', '#N/A'] })).toEqual([
    [{ given_name: 'Awa' }],
    [],
  ]);
});

it('text that only looks spoilt passes through a table', async () => {
  const records = ['#tag', '#REF!', '2.21771E+11'].map((given_name) => ({ given_name }));
  const { bytes } = await convert(model, 'a.jsonl', jsonLines(records), { ...person, to: 'csv' });
  expect(await read(bytes)).toEqual([records, []]);
});

it('--ignore-column takes an exact heading alone', async () =>
  expect(
    await read('id,given_name,_id\nP-1,Awa,9001', { ...person, ignoreColumns: ['_id'] }),
  ).toEqual([[{ id: 'P-1', given_name: 'Awa' }], []]));

it('rows that stray quotes have swallowed are a warning, and an address of several lines is none', async () => {
  expect((await read('id,name\n1,"wide\n2,valve\n3,hose 12"\n4,cap'))[1]).toEqual([
    'warning doubtful-value B2',
  ]);
  expect((await read('id,name\n1,"Flat 2, Block A\n1 High Street, Dakar"'))[1]).toEqual([]);
});

it.each([
  ['nationality\nSEG', /the codes/],
  ['nationality\nSenagal', /did you mean sn/],
  ['gender\nfemael', /did you mean female/],
  ['given_name,Sxe\nAwa,x', /--ignore-column/],
  ['given_name,famliy_name\nAwa,x', /did you mean family_name/],
])('a hint is given only where it is likely right: %j', async (content, hint) =>
  expect((await convert(model, 'a.csv', content, person)).diagnostics[0].hint).toMatch(hint),
);

it('a country may be given by its three letters', async () =>
  expect(await read('nationality\nSEN')).toEqual([[{ nationality: 'sn' }], []]));
