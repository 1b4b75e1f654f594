// The fixture is what users stored with format 1. It must keep opening, so it is never regenerated.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importData, loadModel } from '../../src/index.ts';
import { convert, fileOf } from '../support/data.ts';
import { codesOf, imported } from '../support/importing.ts';
import {
  built,
  filesOf,
  modelOf,
  readJson,
  ROOT,
  snapshot,
  tempFolder,
} from '../support/projects.ts';

const project = join(ROOT, 'tests/fixtures/format-1');

it('sources and a release build, with the frozen bytes unchanged', async () => {
  expect(snapshot(join(await built(project, '--no-site'), 'v/0.1.0'))).toEqual(
    snapshot(join(project, 'releases/0.1.0/files')),
  );
});

it('vocabulary.json still gives each term the keys that it had in that release', () => {
  const released = readJson(project, 'releases/0.1.0/files/vocabulary.json');
  const today = filesOf(loadModel(project)).json('vocabulary.json');
  for (const kind of ['concepts', 'properties', 'vocabularies']) {
    const [[key, term]] = Object.entries(released[kind]);
    expect(Object.keys(today[kind][key])).toEqual(expect.arrayContaining(Object.keys(term)));
  }

  const bare = filesOf(modelOf({ concepts: { Note: {} } })).json('vocabulary.json').concepts.Note;
  expect(bare).toMatchObject({ required: null, examples: null });
});

it('a filled template converts', async () => {
  const { output } = await convert(
    loadModel(project),
    'filled.xlsx',
    readFileSync(join(project, 'filled.xlsx')),
  );

  expect(output).toEqual([{ outcome: 'treated', visit_date: '2025-03-14' }]);
});

it('the record of an import is still the base of the next', async () => {
  const result = await importData(fileOf('illness.csv', 'code,label\nflu,Influenza'), {
    project,
    dryRun: true,
  });

  expect(result).toMatchObject({ files: [{ action: 'update' }], diagnostics: [] });
});

it.each(['format-1', 'import-record-2'])(
  'an import into %s merges with the record, and leaves it in format 2',
  async (fixture) => {
    const copy = tempFolder();
    cpSync(join(ROOT, 'tests/fixtures', fixture), copy, { recursive: true });
    const other = await imported('other.csv', 'code,label\nflu,Chimney', copy);
    expect(codesOf(other.model, 'illness').flu.label).toEqual({ en: 'Flu' });

    const { model, diagnostics } = await imported('illness.csv', 'code,label\nflu,Influenza', copy);
    expect([diagnostics, codesOf(model, 'illness').flu.label]).toEqual([[], { en: 'Influenza' }]);
    expect(readJson(copy, 'termpress-imports.json')).toMatchObject({
      format: 2,
      sources: [{ files: ['illness.csv'] }, { files: ['other.csv'] }],
    });
  },
);
