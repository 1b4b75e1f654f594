// The fixture is what users stored with format 1. It must keep opening, so it is never regenerated.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importData, loadModel } from '../../src/index.ts';
import { convert, fileOf } from '../support/data.ts';
import { built, ROOT, snapshot } from '../support/projects.ts';

const project = join(ROOT, 'tests/fixtures/format-1');

it('sources and a release build, with the frozen bytes unchanged', async () => {
  expect(snapshot(join(await built(project, '--no-site'), 'v/0.1.0'))).toEqual(
    snapshot(join(project, 'releases/0.1.0/files')),
  );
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
