import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write as writeBook } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { release } from '../../src/index.ts';
import { downloaded, open, serve, violations } from '../support/browser.ts';
import { crawl } from '../support/crawl.ts';
import { openWorkbook } from '../support/data.ts';
import { built, bundledCopy, read, readJson, termpress, write } from '../support/projects.ts';

const project = bundledCopy();
write(project, { 'concepts/old.yaml': 'id: Old\ndefinition: Gone since.' });
await release('0.1.0', { project });
rmSync(join(project, 'concepts/old.yaml'));
await release('0.2.0', { project });
const out = await built(project);
const site = await serve(out);

const KINDS_OF_PAGE = [
  '',
  'fr/Person/',
  'gender/',
  'vocab/group-role/',
  'vocab/livestock-type/',
  'credentials/EnrollmentCredential/',
  'concepts/',
  'systems/',
  'systems/openspp/',
  'crosswalk/',
  'crosswalk/openimis/dci/',
  'profiles/child-grant/',
  'guides/getting-started/',
  'references/',
  'downloads/',
  'versions/',
  'check/',
  'search/?q=birth',
  'Old/',
  'nothing/',
];

describe.each([
  ['light', 1280],
  ['dark', 375],
])('in the %s theme at %i px', (colorScheme, width) => {
  it.each(KINDS_OF_PAGE)('/%s meets WCAG 2.2 AA and fits the screen', async (path) => {
    const page = await open(site + path, { colorScheme, viewport: { width, height: 900 } });
    if (path.includes('?q=')) {
      await page.locator('.results a').first().waitFor();
    }

    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await page.close();
  });
});

it('has no dead link, and links every artifact, the frozen ones too', () => {
  const { dead, reached } = crawl(out, 'https://terms.example.org/');
  expect([
    dead,
    readJson(out, 'manifest.json').artifacts.filter(({ path }) => !reached.has(path)),
  ]).toEqual([[], []]);
});

it('searches at the root of a host, guides too', async () => {
  const page = await open(`${site}es/search/?q=divulgación selectiva`);
  expect(await page.locator('.results a').first().getAttribute('href')).toBe(
    '/es/guides/selective-disclosure/',
  );
});

describe('Check my data', () => {
  it("answers in the page's language, and names no flag", async () => {
    const page = await open(`${site}fr/check/`);
    await page.locator('#pasted').fill('x,y\n1,2\n');
    await page.getByRole('button', { name: 'Vérifier', exact: true }).click();
    await page.locator('#verdict span[lang=fr]').waitFor();
    expect(await page.locator('#verdict').textContent()).not.toContain('--');

    await page.locator('#pasted').fill('given_name,gender\nAwa,femal\n');
    await page.locator('[name=concept]').selectOption('Person');
    await page.locator('#findings').getByText('il faut un code de gender-type').waitFor();
    expect(await page.locator('#findings .badge').first().textContent()).toBe('erreur');
    expect(await violations(page)).toEqual([]);
  });
  it('shows the findings of the command for a faulty workbook, and sends nothing', async () => {
    const workbook = await openWorkbook(readFileSync(join(out, 'Person-template.xlsx')));
    const [sheet] = workbook.worksheets;
    const rows = [
      { given_name: 'Awa', gender: 'female' },
      { given_name: '<b>Bo</b>', gender: 'femal' },
      { date_of_birth: '31/02/1990', nationality: 'Sénégal' },
    ];

    rows.forEach((row, index) =>
      Object.entries(row).forEach(
        ([id, value]) =>
          (sheet.getCell(index + 3, sheet.getRow(2).values.indexOf(id)).value = value),
      ),
    );
    write(project, { 'faulty.xlsx': await workbook.xlsx.writeBuffer() });
    const { diagnostics } = JSON.parse(
      termpress(['validate', 'faulty.xlsx', '--format', 'json'], { cwd: project }).stdout,
    );

    const page = await open(`${site}check/`);
    const methods = new Set();
    page.context().on('request', (request) => methods.add(request.method()));
    await page.locator('#file').setInputFiles(join(project, 'faulty.xlsx'));
    await page.getByText('Records: 3. Invalid: 2.').waitFor();
    const shown = await page
      .locator('#findings li')
      .evaluateAll((items) =>
        items.map((item) =>
          ['code', '.message', 'small'].map((part) => item.querySelector(part).textContent),
        ),
      );

    expect(shown).toEqual(diagnostics.map(({ cell, message, hint = '' }) => [cell, message, hint]));
    expect(
      await page
        .locator('#rows .gap')
        .evaluateAll((cells) => cells.map((cell) => cell.firstChild.textContent)),
    ).toEqual(['femal', '', '31/02/1990']);
    expect([await page.locator('#rows b').count(), await violations(page)]).toEqual([0, []]);
    expect(
      readJson(await downloaded(page, page.getByRole('button', { name: 'records (JSON)' }))),
    ).toEqual([rows[0]]);
    expect([...methods].filter((method) => method !== 'GET')).toEqual([]);
  });

  it.each(['xls', 'ods'])('reads an .%s workbook', async (bookType) => {
    const book = utils.book_new(
      utils.aoa_to_sheet([
        ['type', 'given_name', 'gender'],
        ['Person', 'Awa', 'N/A'],
      ]),
    );
    const page = await open(`${site}check/`);
    await page.locator('#file').setInputFiles({
      name: `a.${bookType}`,
      mimeType: 'application/octet-stream',
      buffer: writeBook(book, { bookType, type: 'buffer' }),
    });
    await page.getByText('Records: 1. Invalid: 1.').waitFor();
    await page.getByLabel('Marks for no value').fill('-; N/A');
    await page.getByRole('button', { name: 'Check', exact: true }).click();
    await expect.poll(() => page.locator('#verdict').innerText()).toBe('Records: 1. Invalid: 0.');
  });
  it('checks pasted JSON, in code that no other page loads', async () => {
    const page = await open(`${site}fr/check/`);
    await page
      .locator('#pasted')
      .fill('{"type": "Person", "given_name": "Awa", "famly_name": "Ndour"}');
    await page.getByRole('button', { name: 'Vérifier', exact: true }).click();
    expect(await page.locator('#findings li').innerText()).toContain(
      'vouliez-vous dire family_name ?',
    );
    expect([
      page.workers().length,
      (await open(`${site}Person/`)).workers().length,
      /checker|Check\./.test(read(out, 'Person/index.html')),
    ]).toEqual([1, 0, false]);
  });
});
