import { describe, expect, it } from 'vitest';
import { recordValidator } from '../../../src/index.ts';
import { check } from '../../../src/pipeline/check.ts';
import { validate } from '../../support/data.ts';
import { modelOf, read, sources, tempFolder, termpress } from '../../support/projects.ts';

const PROJECT = {
  concepts: { Visit: { properties: ['day', 'outcome'], required: ['day'] } },
  properties: { day: { type: 'date' }, outcome: { vocabulary: 'outcome' } },
  vocabularies: { outcome: [{ code: 'ok', label: { en: 'Treated', fr: 'Soigné' } }] },
  'content/pt/interface.yaml': { 'record.required': '{key} é obrigatório' },
};
const model = modelOf(PROJECT);
const TABLE = 'day,outcome\n,soigne!\n';

it.each([
  ['en', 'day is required', 'did you mean ok (Treated)?'],
  ['fr', 'day est obligatoire', 'vouliez-vous dire ok (Soigné) ?'],
  ['es', 'day es obligatorio', '¿quiso decir ok (Treated)?'],
  ['pt-BR', 'day é obrigatório', 'did you mean ok (Treated)?'],
])('findings in %s', async (language, required, hint) => {
  const { diagnostics } = await validate(model, 'a.csv', TABLE, { concept: 'Visit', language });
  expect(diagnostics).toMatchObject([
    { code: 'invalid-code', hint },
    { code: 'missing-property', message: required },
  ]);
  expect(recordValidator(model, 'Visit', { language })({})).toMatchObject([{ message: required }]);
});

it('a refusal is translated too, and names no flag in a browser', async () => {
  const unknown = 'outcome,a,b\nok,1,2';
  await expect(validate(model, 'a.csv', unknown, { language: 'fr' })).rejects.toMatchObject({
    name: 'Refusal',
    message: 'a.csv ne dit pas quel concept il contient',
    hint: expect.stringContaining('--concept Visit'),
  });
  await expect(
    validate(model, 'a.csv', unknown, { language: 'fr', inBrowser: true }),
  ).rejects.toMatchObject({
    hint: expect.stringMatching(/^choisissez le concept[^-]*ci-dessus \(Visit/),
  });
});

it('onFaulty is given words', async () => {
  const seen = [];
  await validate(model, 'a.json', '{}', {
    concept: 'Visit',
    onFaulty: ({ problems }) => seen.push(...problems),
  });
  expect(seen).toMatchObject([{ message: 'day is required', expected: 'a value' }]);
});

describe('on the command line', () => {
  const cwd = tempFolder({ ...sources(PROJECT), 'a.csv': TABLE });
  const run = (...args) => termpress([...args, '--concept', 'Visit'], { cwd });

  it('everything around the findings is translated', () => {
    const { stdout } = run('validate', 'a.csv', '--language', 'fr');
    expect(stdout).toContain(
      'a.csv:A2 (ligne 2, day): erreur day est obligatoire [missing-property]',
    );
    expect(stdout).toMatch(/\n1 enregistrement, 1 non valide\n$/);
    expect(run('validate', 'b.csv', '--language', 'es').stderr).toBe(
      'termpress: no existe el archivo b.csv\n',
    );
  });

  it('so are the reasons of rejected rows', () => {
    run('convert', 'a.csv', '--to', 'json', '--rejects', 'r.csv', '--language', 'es');
    expect(read(cwd, 'r.csv')).toMatch(/fila 2: .*day es obligatorio/);
  });

  it('a language without messages is refused', () => {
    expect(run('validate', 'a.csv', '--language', 'de')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the languages are en, fr, es, pt'),
    });
  });
});

it('check reports an unknown key and an unknown value in a translation', async () => {
  const text = {
    'record.requierd': 'x',
    'record.required': '{chave} falta',
    'report.records.few': '{count} r',
  };
  const { diagnostics } = await check(
    tempFolder(sources({ ...PROJECT, 'content/pt/interface.yaml': text })),
  );

  expect(diagnostics).toMatchObject([
    { code: 'bad-translation', line: 2, hint: 'its values are: {key}' },
    { code: 'unknown-key', line: 1, hint: 'did you mean record.required?' },
  ]);
});
