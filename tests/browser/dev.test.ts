import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write as writeBook } from '@e965/xlsx';
import { afterAll, expect, it, vi } from 'vitest';
import { init } from '../../src/index.ts';
import { open } from '../support/browser.ts';
import { SQL_PLUGIN } from '../support/plugins.ts';
import { replaceIn, startTermpress, tempFolder, write } from '../support/projects.ts';

const project = tempFolder();
init(project);
replaceIn(project, 'termpress.yaml', 'example.org/', 'example.org/base/');
const before = readdirSync(project);
const { child, output, ended } = startTermpress([
  'dev',
  project,
  '--port',
  '0',
  '--plugin',
  join(tempFolder({ 'sql.ts': SQL_PLUGIN }), 'sql.ts'),
]);
const site = await vi.waitFor(() => /http:\S+/.exec(output.stdout)[0], { timeout: 120_000 });
afterAll(async () => {
  child.kill();
  await ended;
});

it('shows a saved source, then a mistake, then the repair, without a reload by hand', async () => {
  const page = await open(`${site}Visit/`);
  replaceIn(project, 'concepts/visit.yaml', 'One attendance', 'A single attendance');
  await page.getByText('A single attendance').waitFor();
  replaceIn(project, 'concepts/visit.yaml', '[visit_date', '[visit_dat');
  await page.getByText('did you mean visit_date?').waitFor();
  expect(output.stderr).toContain('visit.yaml:4:14');
  replaceIn(project, 'concepts/visit.yaml', '[visit_dat', '[visit_date');
  await page.getByText('A single attendance').waitFor();
});

it('shows new terms and edited and new guides', async () => {
  const page = await open(`${site}guides/getting-started/`);
  replaceIn(project, 'content/en/getting-started.mdx', 'Record a visit', 'Note a visit');
  await page.getByRole('heading', { name: 'Note a visit' }).waitFor();
  write(project, {
    'concepts/new/ward.yaml': 'id: Ward',
    'content/en/wards.mdx': '# Wards\n\nAll about a <Term id="Ward" />.',
  });
  await expect
    .poll(async () => (await fetch(`${site}guides/wards/`)).text(), { timeout: 30_000 })
    .toContain('href="/base/Ward/"');
});

it('serves artifacts, search and the checker, and writes nothing into the project', async () => {
  expect(await (await fetch(`${site}schemas/Visit.schema.json`)).json()).toMatchObject({
    title: 'Visit',
  });
  expect((await fetch(`${site}nothing/`)).status).toBe(404);
  expect(
    await (
      await open(`${site}search/?q=outcome`)
    )
      .locator('.results a')
      .first()
      .getAttribute('href'),
  ).toBe('/base/outcome/');
  const page = await open(`${site}check/`);
  await page.locator('#pasted').fill('{"type": "Visit"}');
  await page.getByRole('button', { name: 'Check' }).click();
  await page.getByText('Invalid: 1.').waitFor();
  expect(readdirSync(project)).toEqual(before);
});

it.each(['xlsx', 'ods'])('checks an .%s workbook without reloading the page', async (bookType) => {
  const book = utils.book_new(
    utils.aoa_to_sheet([
      ['type', 'outcome'],
      ['Visit', 'lost'],
    ]),
  );
  const page = await open(`${site}check/`);
  await page.locator('#file').setInputFiles({
    name: `a.${bookType}`,
    mimeType: 'application/octet-stream',
    buffer: writeBook(book, { bookType, type: 'buffer' }),
  });

  await expect.poll(() => page.locator('#verdict').innerText()).toBe('Records: 1. Invalid: 1.');
});

it('searches what was saved after the last search', async () => {
  write(project, { 'concepts/bed.yaml': 'id: Bed' });
  await expect.poll(async () => (await fetch(`${site}Bed/`)).status, { timeout: 30_000 }).toBe(200);
  expect(
    await (await open(`${site}search/?q=Bed`)).locator('.results a').first().getAttribute('href'),
  ).toBe('/base/Bed/');
});

it("serves a plugin's files, and links them from the term's page", async () => {
  const page = await open(`${site}Visit/`);
  await page.getByText('More formats').click();
  const link = await page.getByRole('link', { name: 'SQL table' }).getAttribute('href');
  const response = await fetch(new URL(link, site));
  expect(response.headers.get('content-type')).toBe('application/sql');
  expect(await response.text()).toBe('create table Visit ();\n');

  const { artifacts } = await (await fetch(`${site}manifest.json`)).json();
  expect(artifacts.map(({ path }) => path)).toContain('Visit.sql');
});

it('serves each public file as what it is', async () => {
  const types = {
    'favicon.ico': 'image/vnd.microsoft.icon',
    'form.xls': 'application/vnd.ms-excel',
    'demo/index.html': 'text/html; charset=utf-8',
  };

  for (const [path, type] of Object.entries(types)) {
    write(project, { [`public/${path}`]: 'x' });
    expect((await fetch(site + path.replace('index.html', ''))).headers.get('content-type')).toBe(
      type,
    );
  }
});
