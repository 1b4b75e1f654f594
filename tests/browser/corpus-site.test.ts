import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { downloaded, open, serve } from '../support/browser.ts';
import { built, CORPUS, read } from '../support/projects.ts';

const out = await built(CORPUS, '--base-uri', 'https://example.github.io/repo/');
const site = await serve(out);
const POLL = { timeout: 20_000 };

async function search(text, language = '') {
  const page = await open(`${site}${language}Household/`);
  await page.keyboard.press('/');
  await page.keyboard.insertText(text);
  await page.locator('.results a').first().waitFor();
  return {
    page,
    found: await page
      .locator('.results a')
      .evaluateAll(
        (links, start) => links.map((link) => link.href.replace(start, '')),
        site + language,
      ),
  };
}

describe('search', () => {
  it.each([
    ['date_of_birth', ''],
    ['birthDate', ''],
    ['birth', ''],
    ['naissance', 'fr/'],
    ['nacimiento', 'es/'],
  ])('%s finds the date of birth in the first three', async (text, language) => {
    expect((await search(text, language)).found.slice(0, 3)).toContain('date_of_birth/');
  });

  it.each([
    ['Person', 'Person/'],
    ['person', 'Person/'],
    ['PERSON', 'Person/'],
    ['persn', 'Person/'],
    ['persona', 'Person/'],
    ['household', 'Household/'],
    ['housold', 'Household/'],
    ['huosehold', 'Household/'],
    ['househ', 'Household/'],
    ['ménage', 'Household/'],
    ['menage', 'Household/'],
    ['hogar', 'Household/'],
    ['enrolment', 'sp/Enrollment/'],
    ['inscription', 'sp/Enrollment/'],
    ['greivance', 'sp/Grievance/'],
    ['adress', 'Address/'],
    ['group membership', 'GroupMembership/'],
    ['date of birth', 'date_of_birth/'],
    ['birth date', 'date_of_birth/'],
    ['date de naissance', 'date_of_birth/'],
    ['givenName', 'given_name/'],
    ['famly name', 'family_name/'],
    ['status', 'status/'],
    ['gender-type', 'vocab/gender-type/'],
    ['Senegal', 'vocab/country/#sn'],
    ['Sénégal', 'vocab/country/#sn'],
    ['Senegl', 'vocab/country/#sn'],
    ['mobile_money', 'vocab/delivery-channel/#mobile_money'],
    ['wol', 'vocab/language/#wol'],
    ['Wolof', 'vocab/language/#wol'],
  ])('%s finds %s first', async (text, location) => {
    expect((await search(text)).found[0]).toBe(location);
  });

  it('finds a word of a definition, and lists no page twice', async () => {
    expect((await search('indivisible')).found).toContain('Person/');
    const { found } = await search('grievance');
    expect([...new Set(found)]).toEqual(found);
  });

  it('marks the kind, and works from the keyboard', async () => {
    const { page } = await search('gender-type', 'fr/');
    expect(await page.locator('.results .badge').first().textContent()).toBe('Vocabulaire');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site}fr/vocab/gender-type/`);
  });
});

it('the language switch stays on the page, and fallback text says its language', async () => {
  const page = await open(`${site}vocab/language/#aab`);
  await page.getByRole('link', { name: 'Français' }).click();
  await page.waitForURL(`${site}fr/vocab/language/#aab`);
  expect([
    await page.locator('html').getAttribute('lang'),
    await page.locator('#aab td').first().getAttribute('lang'),
  ]).toEqual(['fr', 'en']);
  expect(await page.locator('link[hreflang=es]').getAttribute('href')).toBe(
    'https://example.github.io/repo/es/vocab/language/',
  );
});

it('filters narrow an index and the longest code list', async () => {
  const index = await open(`${site}concepts/`);
  await index.getByRole('combobox', { name: 'Domain' }).selectOption('sp');
  await index.getByLabel('Filter').fill('grievance');
  expect(await index.locator('tbody tr:visible th a').allTextContents()).toEqual(['Grievance']);
  const codes = await open(`${site}vocab/language/`);
  await codes.getByLabel('Filter').fill('wolof');
  expect(await codes.locator('tr[data-row]:not([hidden]) th').allTextContents()).toEqual([
    'wof',
    'wol',
  ]);
  expect(await codes.locator('#wol').isVisible()).toBe(true);
});

it('a crosswalk flags lossy steps, and downloads as CSV', async () => {
  const page = await open(`${site}crosswalk/`);
  await page.locator('select[name=from]').selectOption('openimis');
  await page.locator('select[name=to]').selectOption('dci');
  await page.getByRole('button', { name: 'Show' }).click();
  await page.waitForURL(`${site}crosswalk/openimis/dci/`);
  expect(await page.locator('tr', { hasText: 'Nuclear' }).textContent()).toContain('Lossy');
  const { data } = Papa.parse(
    read(await downloaded(page, page.getByRole('link', { name: 'Crosswalk as CSV' }))),
    {
      header: true,
    },
  );

  expect(data).toContainEqual(
    expect.objectContaining({
      source_code: 'N',
      canonical_code: 'family',
      target_code: '3',
      step: 'lossy',
    }),
  );
});

it('a page reads and downloads without JavaScript', async () => {
  const page = await open(`${site}fr/ConsentRecord/`, { javaScriptEnabled: false });
  expect(await page.locator('main').innerText()).toMatch(
    /comprend Famille[^]*Présent dans 4 systèmes sur 6/,
  );
  expect(readFileSync(await downloaded(page, page.locator('aside a').first()))).toEqual(
    readFileSync(join(out, 'fr/ConsentRecord-template.xlsx')),
  );
});

it.each([
  ['vocab/language/wol', '#wol'],
  ['vocab/language/nul', '#nul'],
  ['person', 'h1'],
])('on a host that only serves files, %s leads to its place', async (path, target) => {
  const page = await open(site);
  await page.route(`${site}${path}`, (route) =>
    route.fulfill(
      path.endsWith('wol')
        ? { path: join(out, path, 'index.html') }
        : { status: 404, path: join(out, '404.html') },
    ),
  );
  await page.goto(site + path, { waitUntil: 'commit' });
  await page.waitForURL(
    target === 'h1' ? `${site}properties/person/` : `${site}vocab/language/${target}`,
  );
  await expect
    .poll(
      () =>
        page
          .locator(target)
          .evaluate(
            (element) =>
              Math.abs(element.getBoundingClientRect().top - innerHeight / 2) <= innerHeight / 2,
          ),
      POLL,
    )
    .toBe(true);
});

it('the Person page transfers at most 30 KB gzipped', async () => {
  const page = await open(`${site}Person/`);
  const urls = await page.evaluate(() => [
    location.href,
    ...performance.getEntriesByType('resource').map(({ name }) => name),
  ]);
  const sizes = await Promise.all(
    urls.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );

  expect(urls.length).toBeGreaterThan(2);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(30_000);
});

it('a long page has contents, a filter on its fields, and few downloads at first', async () => {
  const page = await open(`${site}Person/`);
  await page
    .getByRole('navigation', { name: 'On this page' })
    .getByRole('link', { name: 'Example' })
    .click();
  await page.waitForURL(/#example$/);
  await page.getByLabel('Filter').fill('family_name');
  expect(await page.locator('.fields tr[data-row]:visible th code').allTextContents()).toContain(
    'family_name',
  );
  expect(await page.locator('.fields tr[data-row]:visible').count()).toBeLessThan(4);

  const downloads = page.locator('aside a[download]:visible');
  expect(await downloads.allInnerTexts()).toEqual([
    'Excel template · English',
    'JSON Schema',
    'JSON-LD context',
  ]);
  await page.getByText('More formats').click();
  expect(await downloads.count()).toBeGreaterThan(10);
});

it('the concepts stand under their supertypes', async () => {
  const page = await open(`${site}concepts/`);
  await page.getByText('By kind').click();

  expect(
    await page.locator('.tree li:has(> a[href$="/Group/"]) > ul > li > a').allInnerTexts(),
  ).toContain('Household');
});

/** Runs in the page. */
function arrowsBehindBoxes(svg) {
  const boxes = [...svg.querySelectorAll('a rect')].map((rect) => rect.getBBox());
  const isHidden = ({ x, y }) =>
    boxes.some(
      (box) => x > box.x + 2 && x < box.x + box.width - 2 && y > box.y && y < box.y + box.height,
    );
  const pointsOf = (line) =>
    Array.from({ length: 100 }, (_, step) =>
      line.getPointAtLength((line.getTotalLength() * step) / 100),
    );

  return [...svg.querySelectorAll('.arrow')]
    .filter((arrow) => pointsOf(arrow.querySelector('path')).some(isHidden))
    .map((arrow) => arrow.textContent);
}

it('the picture of the model has every concept, linked, with no box on a box or an arrow', async () => {
  const page = await open(`${site}concepts/`);
  await page.getByText('The whole model').click();
  const picture = page.locator('svg.diagram').first();
  const boxes = await picture
    .locator('a rect')
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

  expect([boxes.length, boxes.filter((a) => boxes.some((b) => overlap(a, b)))]).toEqual([59, []]);
  expect(await picture.evaluate(arrowsBehindBoxes)).toEqual([]);
  expect(await picture.locator('.arrow text').allTextContents()).toContain('voucher_ref');
  expect(await picture.locator('[data-key=Party] .row').allTextContents()).toContain(
    'identifiers → Identifier',
  );

  await picture.locator('[data-key=Household]').focus();
  expect(await picture.locator('.traced title').allTextContents()).toContain('Household → Group');
  expect(await picture.locator('.traced').count()).toBeLessThan(5);
  await picture.locator('a[href$="/Household/"]').click();
  await page.waitForURL(`${site}Household/`);
});
