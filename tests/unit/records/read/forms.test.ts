import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { convert } from '../../../support/data.ts';
import { koboWorkbook } from '../../../support/forms.ts';
import { bundledWithoutWarnings, ROOT, tempFolder, termpress } from '../../../support/projects.ts';

const model = bundledWithoutWarnings();
const FAULTS = join(ROOT, 'tests/fixtures/faults/data/kobo-odk');
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const fault = (name, concept) =>
  convert(model, name, readFileSync(join(FAULTS, name)), { concept });
const csv = (text, concept) => convert(model, 'a.csv', text, { concept });

it.each([
  [
    'kobo.csv',
    'Person',
    { given_name: 'Awa', family_name: 'Toure', sex: 'female', date_of_birth: '1990-07-02' },
  ],
  ['odk.csv', 'Person', { given_name: 'Awa', sex: 'female', domicile: { city: 'Thies' } }],
  [
    'merged.xlsx',
    'Person',
    { given_name: 'Awa', family_name: 'Toure', domicile: { city: 'Thies', country: 'sn' } },
  ],
  ['multi.csv', 'Farm', { name: 'Farm A', livestock_type: ['cattle', 'goats'] }],
  ['multi01.csv', 'Farm', { name: 'Farm A', livestock_type: ['cattle'] }],
  [
    'geopoint.csv',
    'Location',
    { location_name: 'Well', geometry: { type: 'Point', coordinates: [-17.44, 14.69, 12] } },
  ],
])('%s is read as it is, and its concept can be guessed', async (name, concept, record) => {
  expect((await fault(name, concept)).output).toEqual([record]);
  const guessed = await fault(name);
  expect([guessed.output, codesOf(guessed)]).toEqual([
    [record],
    expect.arrayContaining(['assumed-concept']),
  ]);
});

it('the metadata is set aside with one note', async () =>
  expect(codesOf(await fault('kobo.csv', 'Person'))).toEqual(['form-metadata', 'assumed-heading']));

it('outside an export, a hyphen is no group, and a slash is a warning', async () => {
  expect((await csv('sex,mother-name\nfemale,Awa', 'Person')).invalid).toBe(1);
  expect((await csv('sex,mother/name\nfemale,Awa', 'Person')).diagnostics).toMatchObject([
    { code: 'assumed-heading', severity: 'warning' },
  ]);
});

it('headings that fit several concepts are refused', () =>
  expect(csv('name\nAwa')).rejects.toThrow('does not say which concept'));

it('a list and its columns of 0 and 1 must agree', async () => {
  const { output, diagnostics } = await csv(
    'livestock_type,livestock_type/cattle,livestock_type/goats\ncattle,1,0\ncattle,1,1',
    'Farm',
  );

  expect([output, diagnostics]).toMatchObject([
    [{ livestock_type: ['cattle'] }],
    [{ code: 'invalid-value', cell: 'C3' }],
  ]);
});

it("ODK's split point and a form's shape become GeoJSON", async () => {
  const split = await csv(
    'KEY,SubmissionDate,geometry-Latitude,geometry-Longitude,geometry-Altitude,geometry-Accuracy\nu,,14.5,-17.25,0,4',
    'Location',
  );
  const shape = await csv('geometry\n"0 0 0 0;0 1 0 0;1 1 0 0;0 0 0 0"\n"95 0 0 0"', 'Location');
  expect(split.output).toEqual([{ geometry: { type: 'Point', coordinates: [-17.25, 14.5] } }]);
  expect([shape.output[0].geometry.type, shape.invalid]).toEqual(['Polygon', 1]);
});

const inSheets = async (sheets, concept) =>
  convert(model, 'a.xlsx', await koboWorkbook(Object.entries(sheets)), { concept });

it('a repeat within a repeat joins its own parent', async () => {
  const { output } = await inSheets(
    {
      survey: [
        ['name', '_index'],
        ['Sy', 1],
        ['Ba', 2],
      ],
      members: [
        ['given_name', 'role', '_index', '_parent_table_name', '_parent_index'],
        ['Awa', 'head', 1, 'survey', 2],
      ],
      identifiers: [
        ['identifier_value', '_index', '_parent_table_name', '_parent_index'],
        ['N1', 1, 'members', 1],
      ],
    },
    'Household',
  );

  expect(output).toEqual([
    { name: 'Sy' },
    {
      name: 'Ba',
      memberships: [
        { role: 'head', person: { given_name: 'Awa', identifiers: [{ identifier_value: 'N1' }] } },
      ],
    },
  ]);
});

it("a fault in a repeat's file is placed there", () => {
  const cwd = tempFolder({
    'a.csv': 'name,KEY,SubmissionDate\nSy,u1,',
    'a-members.csv':
      'given_name,sex,PARENT_KEY,KEY\nAwa,x,u1,u1/members[1]\nBa,male,u2,u2/members[1]',
  });
  const { stdout } = termpress(
    [
      'validate',
      'a-members.csv',
      'a.csv',
      '--concept',
      'Household',
      '--project',
      ROOT,
      '--format',
      'json',
    ],
    { cwd },
  );

  expect(
    JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === 'error'),
  ).toMatchObject([
    { code: 'invalid-code', file: 'a-members.csv', cell: 'B2' },
    { code: 'dangling-reference', file: 'a-members.csv', cell: 'C3' },
  ]);
});

describe('households on one sheet and members on another', () => {
  const households = [
    ['id', 'name', 'address.city'],
    ['H1', 'Sy', 'Thiès'],
  ];

  it.each(['Household', undefined])(
    'are joined by a column that names the household (%s)',
    async (concept) =>
      expect(
        (
          await inSheets(
            {
              Households: households,
              Members: [
                ['Household ID', 'id', 'given_name', 'role'],
                ['H1', 'P1', 'Awa', 'head'],
              ],
            },
            concept,
          )
        ).output,
      ).toEqual([
        {
          id: 'H1',
          name: 'Sy',
          address: { city: 'Thiès' },
          memberships: [{ role: 'head', person: { id: 'P1', given_name: 'Awa' } }],
        },
      ]),
  );

  it('or else are the records of one data set', async () => {
    const bytes = await koboWorkbook([
      ['Households', households],
      [
        'People',
        [
          ['given_name', 'group_memberships.group'],
          ['Awa', 'H1'],
          ['Ba', 'H2'],
        ],
      ],
    ]);
    const { output, diagnostics } = await convert(model, 'a.xlsx', bytes, { complete: true });
    expect(output.map(({ type }) => type)).toEqual(['Household', 'Person']);
    expect(diagnostics.find(({ severity }) => severity === 'error')).toMatchObject({
      code: 'dangling-reference',
      sheet: 'People',
      cell: 'B3',
    });
  });
});
