import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { workbookOf } from '../../support/data.ts';
import {
  codesOf,
  fieldOf,
  imported,
  importedFrom,
  newProject,
  verdictsOf,
} from '../../support/importing.ts';
import { read, write } from '../../support/projects.ts';

describe('tables', () => {
  it('a code table is ordered by sequence, named after its file, and lists what it leaves out', async () => {
    const rows = [
      ['Hazards'],
      ['Code', 'Display', 'fr', 'sequence', 'parent_code', 'colour'],
      ['02', 'Flash flood', 'Crue', 20, '01', 'blue'],
      ['01', 'Flood', 'Inondation', 10, '', ''],
    ];

    for (const [name, content] of [
      ['hazard types.csv', Papa.unparse(rows, { delimiter: ';' })],
      ['hazard types.xlsx', await workbookOf(rows)],
    ]) {
      const { project, said } = await imported(name, content);
      expect(parse(read(project, 'vocab/hazard-types.yaml'))).toEqual({
        id: 'hazard-types',
        values: [
          { code: '01', label: { en: 'Flood', fr: 'Inondation' } },
          { code: '02', label: { en: 'Flash flood', fr: 'Crue' }, parent: '01' },
        ],
      });
      expect(said).toContain('the column colour');
    }
  });

  it('a mapping table becomes matches on whichever side the project has', async () => {
    const project = newProject({
      vocabularies: { v: { namespace: 'urn:my', values: [{ code: 'a' }, { code: 'b' }] } },
    });
    const { model, said } = await imported(
      'm.csv',
      'source_uri,target_uri,equivalence,comment\nurn:my#a,urn:icf#1,narrower,Why\nurn:old#9,urn:my#b,wider,\nurn:no#1,urn:no#2,equivalent,',
      project,
    );

    expect(
      [...model.vocabularies.get('v').codes.values()].map(({ matches }) => matches),
    ).toMatchObject([
      [{ iri: 'urn:icf#1', equivalence: 'narrower', comment: 'Why' }],
      [{ iri: 'urn:old#9', equivalence: 'narrower' }],
    ]);
    expect(said).toContain('row 4');
  });
});

describe('headings as people write them', () => {
  it.each([
    'Code,Libellé,Title (French)',
    'value,Display name,label::Français (fr)',
    'Country code,Country name,French',
    'name,label,label_fr',
    'ID,Title,name-fr',
  ])('%s', async (headings) => {
    const { model } = await imported('v.csv', `${headings}\nsn,Senegal,Sénégal`);
    expect(codesOf(model, 'v').sn.label).toEqual({ en: 'Senegal', fr: 'Sénégal' });
  });

  it('a column that is taken for the code is reported', async () => {
    expect((await imported('v.csv', 'ID,Title\n1,One')).said).toBe(
      'the column ID is read as the code',
    );
  });

  it('a table of several lists gives a vocabulary for each', async () => {
    const { model } = await imported(
      'choices.csv',
      'list_name,name,label\nsex,f,Female\nsex,m,Male\nyn,y,Yes',
    );

    expect([...model.vocabularies.keys()]).toEqual(['sex', 'yn']);
  });
});

describe('a data dictionary', () => {
  it.each([
    ['varchar(50),yes', []],
    ['"decimal(10,2)",yes', [expect.stringContaining('the size in brackets')]],
    ['text,Conditional', [expect.stringContaining('so it is optional')]],
  ])('says what it cannot carry over of %s', async (cells, messages) => {
    const { diagnostics } = await imported('d.csv', `concept,field,type,required\nA,b,${cells}`);

    expect(diagnostics.map(({ message }) => message)).toEqual(messages);
  });
  const rows = [
    ['Concept', 'Field', 'Data type', 'Definition', 'Required', 'Code list'],
    ['Health facility', '', '', 'A place of care.'],
    ['', 'Facility name', 'varchar(5)', 'What it is called.', 'Yes'],
    ['', 'level', 'Code', '', '', 'Levels'],
    ['', 'beds', 'Whole number', '', 'No'],
    ['Visit', 'place', 'Health facility', '', 'Mandatory'],
    ['', 'outcome', 'select multiple', '', '', '1 = Treated; 2 = Referred'],
    ['', 'beds', 'Yes/No'],
  ];
  const withLevels = (_sheet, workbook) =>
    workbook.addWorksheet('Levels').addRows([
      ['Code', 'Label'],
      ['post', 'Health post'],
    ]);

  it('gives concepts, fields and vocabularies', async () => {
    const { model, format } = await imported('d.xlsx', await workbookOf(rows, withLevels));
    const place = { 'Facility name': 'Thiès', level: 'post', beds: 3 };
    const records = [
      { place, outcome: ['1'], beds: true },
      { outcome: ['1'] },
      { place, outcome: ['3'] },
      { place: { ...place, 'Facility name': 'Kaolack' } },
      { place: { ...place, level: 'x' } },
    ];

    expect(format).toBe('data dictionary');
    expect(await verdictsOf(model, records, 'Visit')).toEqual([true, false, false, false, false]);
    expect(model.concepts.get('HealthFacility')).toMatchObject({
      label: { en: 'Health facility' },
      definition: { en: 'A place of care.' },
    });
    expect(codesOf(model, 'outcome')[2].label).toEqual({ en: 'Referred' });
  });

  it('finds a code list among the files that come with it', async () => {
    const project = newProject();
    write(project, { 'd.csv': Papa.unparse(rows), 'Levels.csv': 'code\npost' });
    expect(
      fieldOf(
        (await importedFrom(project, ['d.csv', 'Levels.csv'])).model,
        'HealthFacility',
        'level',
      ).vocabulary.id,
    ).toBe('Levels');
  });

  it.each([
    ['A,a,colour,,', /row 2: colour is neither a type nor a concept/],
    ['A,a,text,perhaps,', /row 2: required must be yes or no/],
    ['A,a,text,,Colours', /row 2: the code list Colours/],
    ['A,a,text,,\nA,a,date,,', /row 3 repeats the field a of row 2/],
  ])('refuses %j at its row', async (row, reason) => {
    await expect(
      imported('d.csv', `concept,field,type,required,code list\n${row}`),
    ).rejects.toThrow(reason);
  });
});
