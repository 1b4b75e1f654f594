import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { workbookOf } from '../../support/data.ts';
import { imported, newProject } from '../../support/importing.ts';
import { read } from '../../support/projects.ts';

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
