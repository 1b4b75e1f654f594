import { expect, it } from 'vitest';
import { downloaded, open, serve } from '../support/browser.ts';
import { releasedAs } from '../support/changed-project.ts';
import { openWorkbook } from '../support/data.ts';
import { built, filesOf, modelOf, readJson } from '../support/projects.ts';

const first = {
  concepts: { Client: { label: 'Client', properties: ['surname'] } },
  properties: { surname: { label: 'Surname' } },
};
const second = {
  concepts: { Person: { label: 'Client', properties: ['family_name'] } },
  properties: { family_name: { label: 'Surname' } },
};

it('the checker offers to carry the records of an older template forward', async () => {
  const site = await serve(await built(await releasedAs({ '0.1.0': first, '0.2.0': second })));
  const workbook = await openWorkbook(await filesOf(modelOf(first)).text('Client-template.xlsx'));
  const [sheet] = workbook.worksheets;
  sheet.getRow(3).getCell(sheet.getRow(2).values.indexOf('surname')).value = 'Ba';
  const buffer = Buffer.from(await workbook.xlsx.writeBuffer());

  const page = await open(`${site}check/`);
  await page.setInputFiles('#file', { name: 'old.xlsx', mimeType: 'application/zip', buffer });
  await page.getByRole('button', { name: 'Carry its records forward' }).click();
  await page.getByText('Records: 1. Invalid: 0.').waitFor();

  const path = await downloaded(
    page,
    page.getByRole('button', { name: 'Download the valid records (JSON)' }),
  );

  expect(readJson(path)).toMatchObject([{ family_name: 'Ba' }]);
});
