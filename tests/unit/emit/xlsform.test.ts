import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { loadModel } from '../../../src/model/project.ts';
import { convertData } from '../../../src/records/convert-in-node.ts';
import { fileOf } from '../../support/data.ts';
import { exportOf, faultsIn, koboWorkbook, sheetsOf } from '../../support/forms.ts';
import { library } from '../../support/library-standard.ts';
import { filesOf, modelOf, ROOT } from '../../support/projects.ts';

const bundled = loadModel(ROOT);
const formOf = async (model, path) => sheetsOf(await filesOf(model).text(`${path}-form.xlsx`));
const leavesOf = (value) =>
  typeof value === 'object' && !value.coordinates && typeof value[0] !== 'string'
    ? Object.values(value).flatMap(leavesOf)
    : [value];

it.each([...bundled.concepts.values()].map((concept) => [concept.key, concept]))(
  'the form of %s is well made, and what it collects comes back',
  async (_key, concept) => {
    const form = await formOf(bundled, concept.location);
    expect(faultsIn(form)).toEqual([]);

    const odk = exportOf(form, '-').map(([name, rows]) =>
      fileOf(name === 'form' ? 'a.csv' : `a-${name}.csv`, Papa.unparse(rows)),
    );
    const kobo = fileOf('a.xlsx', await koboWorkbook(exportOf(form, '/')));
    const answers = exportOf(form, '/').flatMap(([, [names, values]]) =>
      values.filter((value, index) => value && !names[index].startsWith('_')),
    );

    for (const files of [odk, kobo]) {
      let text = '';
      const { diagnostics } = await convertData(files, bundled, {
        to: 'jsonl',
        write: (chunk) => void (text += chunk),
      });

      expect(
        diagnostics.filter(
          ({ severity, code }) => severity === 'error' || code === 'skipped-content',
        ),
      ).toEqual([]);
      expect(leavesOf(JSON.parse(text))).toHaveLength(answers.length);
    }
  },
);

it('has every language, and constraints and rules with their messages', async () => {
  const model = modelOf(library());
  const question = async (concept, name) =>
    (await formOf(model, concept)).survey.find((row) => row.name === name);

  expect(await question('Adult', 'age')).toMatchObject({
    type: 'integer',
    required: 'yes',
    constraint: expect.stringContaining('. >= 18'),
    'label::French (fr)': 'Âge',
  });
  expect(await question('Loan', 'out')).toMatchObject({
    constraint: expect.stringContaining('${out} <= ${back}'),
    'constraint_message::French (fr)': expect.stringContaining('Rendu le'),
  });

  const { survey, choices } = await formOf(model, 'Adult');
  expect(survey.filter(({ type }) => type === 'note')).toMatchObject([
    { required: 'yes', relevant: expect.stringContaining('${phone}') },
    { 'label::English (en)': 'Say why it was closed.' },
  ]);
  expect(choices.filter(({ list_name }) => list_name === 'status').map(({ name }) => name)).toEqual(
    ['active', 'closed'],
  );
});

it("a profile has its own form, and an author's text stays text", async () => {
  const model = modelOf({
    concepts: {
      A: {
        properties: [
          { id: 'p', label: 'Costs ${p} *now*', pattern: "^it's\\${0,1}$" },
          { id: 'q' },
        ],
      },
    },
    'vocab/profiles/x.yaml': { id: 'x', concepts: { A: { properties: ['p'] } } },
  });
  const form = await formOf(model, 'profiles/x/A');
  expect([faultsIn(form), form.survey.map(({ name }) => name)]).toEqual([[], ['type', 'p']]);
  expect(JSON.stringify(form.survey)).not.toContain('${');
});

it('gives each form its own choices, though forms share the rows of long lists', async () => {
  const codes = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`);
  const vocabularies = { long: codes('a', 300), middle: codes('b', 150), short: codes('c', 2) };
  const lists = { A: ['short', 'middle', 'long'], B: ['middle', 'short'], C: ['long'] };
  const files = filesOf(
    modelOf({
      vocabularies,
      properties: Object.fromEntries(
        Object.keys(vocabularies).map((id) => [id, { vocabulary: id }]),
      ),
      concepts: Object.fromEntries(
        Object.entries(lists).map(([id, properties]) => [id, { properties }]),
      ),
    }),
  );

  for (const [concept, names] of Object.entries(lists)) {
    const form = await sheetsOf(await files.text(`${concept}-form.xlsx`));
    expect(faultsIn(form)).toEqual([]);
    expect(form.choices.map(({ name }) => name).sort()).toEqual(
      names.flatMap((name) => vocabularies[name]).sort(),
    );
  }
});
