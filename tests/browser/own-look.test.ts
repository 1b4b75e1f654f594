import { beforeAll, expect, it } from 'vitest';
import { open, serve, violations } from '../support/browser.ts';
import { releasedAs } from '../support/changed-project.ts';
import { built } from '../support/projects.ts';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="4"/></svg>';

const described = (codes) => ({
  settings: {
    languages: ['en', 'fr'],
    site: {
      logo: 'our logo.svg',
      favicon: 'our logo.svg',
      accent: '#0b4fdf',
      css: ['theme.css'],
      links: [{ label: { en: '<b>Forum', fr: 'Le forum' }, url: 'https://forum.example.org/' }],
    },
  },
  concepts: { Visit: { maturity: 'candidate', properties: ['outcome'] } },
  properties: { outcome: { vocabulary: 'outcome' } },
  vocabularies: { outcome: codes },
  'public/our logo.svg': LOGO,
  'public/theme.css': ':root { --serif: cursive } h1 { font-size: 20px }',
  'content/en/index.mdx': 'Start with <Term id="Visit" />, please.',
});

let site;
beforeAll(async () => {
  site = await serve(
    await built(await releasedAs({ '0.1.0': described(['a']), '0.2.0': described(['a', 'b']) })),
  );
});

const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);

it("has the publisher's logo, icon, links, CSS and home text", async () => {
  const page = await open(site);

  expect(
    await page.locator('.brand img').evaluate((image) => image.complete && image.naturalWidth > 0),
  ).toBe(true);
  expect(await page.locator('link[rel=icon]').getAttribute('href')).toBe('/our%20logo.svg');
  expect(await page.getByRole('link', { name: '<b>Forum' }).getAttribute('href')).toBe(
    'https://forum.example.org/',
  );
  expect([
    await styleOf(page.locator('h1'), 'fontFamily'),
    await styleOf(page.locator('h1'), 'fontSize'),
  ]).toEqual(['cursive', '20px']);
  expect(await styleOf(page.locator('.welcome a'), 'color')).toBe('rgb(11, 79, 223)');
  expect(await page.getByRole('link', { name: 'Guides' }).count()).toBe(0);
  expect(await (await open(`${site}fr/`)).locator('.welcome').getAttribute('lang')).toBe('en');
});

it.each(['light', 'dark'])('the accent can be read on a %s page', async (colorScheme) => {
  expect(await violations(await open(`${site}Visit/`, { colorScheme }))).toEqual([]);
});

it("a term's history has its own changes, and not its namesake's", async () => {
  const vocabulary = await open(`${site}vocab/outcome/`);
  const property = await open(`${site}outcome/`);

  expect(await vocabulary.locator('#history + h3').innerText()).toBe('0.2.0');
  expect(await vocabulary.locator('#history ~ ul').first().innerText()).toMatch(/\bb\b/);
  expect(await property.locator('#history').count()).toBe(0);
});
