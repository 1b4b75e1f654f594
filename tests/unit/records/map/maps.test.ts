import { expect, it } from 'vitest';
import { draftMap } from '../../../../src/records/map/draft/draft-map.ts';
import { readMap } from '../../../../src/records/map/read-map.ts';
import { editable } from '../../../../src/source/yaml-edit.ts';
import { convert, fileOf } from '../../../support/data.ts';
import {
  bundledWithoutWarnings,
  read,
  ROOT,
  tempFolder,
  termpress,
} from '../../../support/projects.ts';

const model = bundledWithoutWarnings();
const OWN = read(ROOT, 'tests/fixtures/faults/data/kobo-odk/own.csv');
const mapOf = (text) => readMap('map.yaml', Buffer.from(text), model);

async function throughDraft(name, content) {
  const draft = await draftMap(fileOf(name, content), model);
  return { ...draft, ...(await convert(model, name, content, { map: mapOf(draft.text).map })) };
}

it("a district's list converts with the map that is drafted for it", async () => {
  const { concept, unplaced, output, diagnostics, text, guesses } = await throughDraft(
    'own.csv',
    OWN,
  );

  expect([concept, unplaced, diagnostics]).toEqual(['Person', ['No.'], []]);
  expect(output).toEqual([
    {
      family_name: 'Toure',
      given_name: 'Awa',
      sex: 'female',
      date_of_birth: '1990-07-23',
      phone_number: '700000000',
      domicile: { city: 'Ndiass' },
    },
    {
      family_name: 'Sy',
      given_name: 'Omar',
      sex: 'male',
      date_of_birth: '1985-01-02',
      domicile: { city: 'Ndiass' },
    },
  ]);
  expect(text.match(/# guess/g)).toHaveLength(guesses);
});

it.each([
  ['Name of family', 'Sy\nKa', 'family_name'],
  ['Number of the phone', '700\n701', 'phone_number'],
  ['Q4', '01/02/1990\n23/07/1990\n31/09/1990', 'date_of_birth'],
  ['Q4', '01/02/1990\nlast year\nin spring', null],
  ['de la', 'x\ny', null],
])('the column %s with %j is drafted as %s', async (heading, cells, field) => {
  const file = fileOf('a.csv', `given_name,${heading}\n${cells.replace(/^/gm, 'Awa,')}`);
  const { text } = await draftMap(file, model, { concept: 'Person' });
  expect(editable(text).toJS().columns[heading]).toBe(String(field));
});

it('values alone place a column, and what stays open is listed', async () => {
  const { text, unplaced } = await draftMap(
    fileOf(
      'a.csv',
      'Prénom,Nom,Q3,Q4,Situation,yes\nAwa,Sy,F,01/02/1990,x,1\nBa,Ka,M,03/04/1991,y,2',
    ),
    model,
  );

  expect(editable(text).toJS().columns).toMatchObject({
    Nom: 'family_name',
    Q3: expect.stringMatching(/^(sex|gender)$/),
    Q4: 'date_of_birth',
  });
  expect(unplaced).toEqual(['Situation', 'yes', 'date_order']);
});

it('H and M are not taken for male and female', async () =>
  expect(
    (await draftMap(fileOf('a.csv', 'given_name,sex\nAna,M\nLuis,H'), model)).text,
  ).not.toContain('M: male'));

it('records inside a JSON document are found and mapped', async () => {
  const items = [
    { surname: 'Sy', born: { dob: '23/07/1990' }, sex: 'F', seq: 1 },
    { surname: 'Ba', sex: 'male', seq: 2 },
  ];
  const { text, output, diagnostics } = await throughDraft(
    'a.json',
    JSON.stringify({ ok: true, data: { items } }),
  );

  expect(text).toContain('records: "data.items[]"');
  expect([output, diagnostics]).toEqual([
    [
      { type: 'Person', family_name: 'Sy', date_of_birth: '1990-07-23', sex: 'female' },
      { type: 'Person', family_name: 'Ba', sex: 'male' },
    ],
    [],
  ]);
  expect((await convert(model, 'a.json', '{"rows": []}', { map: mapOf(text).map })).invalid).toBe(
    1,
  );
});

it('a flag comes before the map, and what the map leaves out is read as usual', async () => {
  const { map } = mapOf(
    'concept: Person\ncolumns: {Born: date_of_birth, Gone: name}\ncodes: {sex: {1: female}}\ndate_order: dmy',
  );
  const { output, diagnostics } = await convert(model, 'a.csv', 'Born,sex\n01/02/1990,1\n,Male', {
    map,
    dateOrder: 'mdy',
  });

  expect(output).toEqual([{ date_of_birth: '1990-01-02', sex: 'female' }, { sex: 'male' }]);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('"Gone"') }]);
});

it.each([
  ['concept: Persn', 'dangling-reference', 1],
  ['columns: {A: name}', 'missing-key', 1],
  ['concept: Person\ncolums: {}', 'unknown-key', 2],
  ['concept: Person\ncolumns:\n  A: famly_name', 'dangling-reference', 3],
  ['concept: Person\ncolumns:\n  A: name\n  B: name', 'duplicate-id', 4],
  ['concept: Person\ncodes:\n  sex:\n    F: femal', 'unknown-code', 4],
  ['concept: Person\nrecords: a[', 'bad-field-path', 2],
  ['concept: Person\ndate_order: ymd', 'wrong-value', 2],
])('a wrong map gets a diagnostic at its line: %j', (text, code, line) =>
  expect(mapOf(text)).toMatchObject({ map: undefined, diagnostics: [{ code, line }] }),
);

it('the commands draft a map, keep one that exists, apply it and refuse a wrong one', () => {
  const cwd = tempFolder({ 'own.csv': OWN, 'bad.yaml': 'concept: Persn' });
  const run = (...args) => termpress([...args, '--project', ROOT], { cwd });
  expect([1, 2].map(() => run('map', 'own.csv', '--out', 'map.yaml').status)).toEqual([0, 2]);
  expect(run('validate', 'own.csv', '--map', 'map.yaml').status).toBe(0);
  expect(run('validate', 'own.csv', '--map', 'bad.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bad.yaml:1:10'),
  });
});

it('a draft with a value that it could not place is a sound map, and codes stay as typed', async () => {
  const { output, invalid } = await throughDraft('a.csv', 'given_name,sex\nAwa,female\nBo,??\n');
  const { map } = mapOf('concept: Person\ncodes: { given_name: { a: 01, b: true, c: 1.10 } }');

  expect([output.length, invalid]).toEqual([1, 1]);
  expect((await convert(model, 'a.csv', 'given_name\na\nb\nc', { map })).output).toEqual(
    ['01', 'true', '1.10'].map((given_name) => ({ given_name })),
  );
});
