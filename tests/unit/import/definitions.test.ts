import { describe, expect, it } from 'vitest';
import { importData, loadModel } from '../../../src/index.ts';
import { fileOf } from '../../support/data.ts';
import { changedLines, definitionOf, textsOf } from '../../support/definitions.ts';
import { codesOf, fieldOf, imported, newProject, verdictsOf } from '../../support/importing.ts';
import { bundledCopy, replaceIn, snapshot } from '../../support/projects.ts';

const clinic = () =>
  newProject({
    concepts: {
      Person: { label: 'Person', properties: ['age', 'sex'], required: ['age'] },
      Adult: {
        supertypes: ['Person'],
        properties: [{ id: 'title', definition: 'Mr or Ms.' }],
        refine: { age: { minimum: 18, definition: 'At enrolment.' } },
      },
    },
    properties: {
      age: { type: 'integer', label: 'Age', definition: 'In years.' },
      sex: { vocabulary: 'sex' },
    },
    vocabularies: { sex: [{ code: 'f', label: 'Female' }, 'm'] },
  });

async function linesAfter(project, bytes) {
  const before = textsOf(project);
  const result = await imported('d.xlsx', bytes, project);
  return { ...result, lines: changedLines(before, textsOf(project)) };
}

describe('the bundled workbooks', () => {
  it('change nothing', async () => {
    const project = bundledCopy();
    const model = loadModel(project);
    const before = snapshot(project);
    const files = await Promise.all(
      [...model.concepts.keys()].map(async (key) =>
        fileOf(`${key}.xlsx`, await definitionOf(model, key)),
      ),
    );

    expect(files.length).toBeGreaterThan(10);
    expect(await importData(files, { project })).toEqual({
      format: 'definition workbook',
      files: [],
      diagnostics: [],
    });
    expect(snapshot(project)).toEqual(before);
  });

  it.each([
    ['Concept', 'definition_es', 'value'],
    ['Properties', 'given_name', 'label_fr'],
    ['sex', 'female', 'label_es'],
  ])('change one line for a cell of %s', async (...cell) => {
    const project = bundledCopy();
    const { lines, diagnostics } = await linesAfter(
      project,
      await definitionOf(loadModel(project), 'Person', (set) => set(...cell, 'Edited')),
    );

    expect([lines, diagnostics]).toEqual([
      [expect.stringMatching(/^-/), expect.stringMatching(/^\+.*Edited/)],
      [],
    ]);
  });
});

it.each([
  [
    ['Properties', 'age', 'label_en', 'Years'],
    ['-label: Age', '+label: Years'],
  ],
  [
    ['Properties', 'age', 'definition_en', 'Then.'],
    ['-definition: At enrolment.', '+definition: Then.'],
  ],
  [
    ['Properties', 'title', 'definition_en', 'Dr.'],
    ['-definition: Mr or Ms.', '+definition: Dr.'],
  ],
  [
    ['Properties', 'age', 'constraints', 'minimum: 21'],
    ['-minimum: 18', '+minimum: 21'],
  ],
  [
    ['Properties', 'age', 'type', 'Number'],
    ['-type: integer', '+type: decimal'],
  ],
  [
    ['Properties', 'title', 'required', true],
    ['+required:', '+- title'],
  ],
  [
    ['Properties', 'age', 'required', false],
    ['+optional:', '+- age'],
  ],
  [
    ['sex', 'f', 'label_fr', 'Femme'],
    ['-label: Female', '+label: {en: Female, fr: Femme}'],
  ],
  [
    ['sex', 'f', 'label_sw', 'Kike'],
    ['-label: Female', '+label: {en: Female, sw: Kike}'],
  ],
  [['sex', 'm', 'deprecated', 'yes'], ['+deprecated: true']],
  [
    ['sex', 'x', 'label_en', 'Other'],
    ['+- code: x', '+label: Other'],
  ],
  [['Concept', 'maturity', 'value', 'candidate'], ['+maturity: candidate']],
])('the edit %j goes where the value comes from', async (cell, expected) => {
  const project = clinic();
  const { lines, diagnostics } = await linesAfter(
    project,
    await definitionOf(loadModel(project), 'Adult', (set) => set(...cell)),
  );

  expect([lines, diagnostics]).toEqual([expected, []]);
});

it('a new row is a new field, and a deleted row is only reported', async () => {
  const project = clinic();
  const bytes = await definitionOf(loadModel(project), 'Person', (set, workbook) => {
    set('Properties', 'born', 'type', 'date');
    workbook.getWorksheet('sex').spliceRows(2, 1);
  });
  const { model, said } = await imported('d.xlsx', bytes, project);
  expect(fieldOf(model, 'Person', 'born').datatype).toBe('date');
  expect([Object.keys(codesOf(model, 'sex')), said]).toEqual([
    ['f', 'm'],
    expect.stringContaining('sex: f'),
  ]);
});

it('an old workbook undoes nothing, and an edit to a cell that has changed since is a conflict', async () => {
  const project = clinic();
  const model = loadModel(project);
  replaceIn(project, 'concepts/properties/age.yaml', 'label: Age', 'label: Ours');
  expect(await linesAfter(project, await definitionOf(model, 'Person'))).toMatchObject({
    lines: [],
    diagnostics: [],
  });
  expect(
    await linesAfter(
      project,
      await definitionOf(model, 'Person', (set) => set('Properties', 'age', 'label_en', 'Theirs')),
    ),
  ).toMatchObject({
    lines: [],
    diagnostics: [
      { code: 'import-conflict', line: 2, message: expect.stringMatching(/Ours.*Theirs/) },
    ],
  });
});

it('the workbooks of one project give the same records in another', async () => {
  const model = loadModel(clinic());
  const project = newProject({
    settings: { name: 'Other', base_uri: 'https://other.example.org/' },
  });

  await importData(
    await Promise.all(
      ['Adult', 'Person'].map(async (key) => fileOf(`${key}.xlsx`, await definitionOf(model, key))),
    ),
    { project },
  );
  const records = [
    { type: 'Adult', age: 18, sex: 'f', title: 'Ms' },
    { type: 'Adult', age: 3 },
    { type: 'Person', age: 3 },
    { type: 'Person' },
    { type: 'Person', age: 3, sex: 'x' },
  ];

  expect(await verdictsOf(loadModel(project), records)).toEqual([true, false, true, false, false]);
});
