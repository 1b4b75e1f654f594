import { expect, it } from 'vitest';
import { open, serve } from '../support/browser.ts';
import { crawl } from '../support/crawl.ts';
import { built, read, ROOT, sources, tempFolder } from '../support/projects.ts';

const MARKUP = '</script><img src=x class=injected>';
const BASE = 'https://t.example.org/a/b/';
const out = await built(
  tempFolder(
    sources({
      settings: {
        name: MARKUP,
        base_uri: BASE,
        languages: ['en', 'ar', 'pt-BR'],
        repository: 'https://example.org/terms.git',
      },
      concepts: {
        Thing: {
          label: { en: MARKUP, ar: 'شيء' },
          definition: MARKUP,
          properties: ['search', 'âge'],
          examples: [{ search: MARKUP }],
          external_equivalents: { x: { label: 'Run', uri: 'javascript:void(0)' } },
        },
        Fr: { supertypes: ['Thing'] },
      },
      properties: { search: { label: MARKUP }, âge: { vocabulary: 'v' } },
      vocabularies: { v: [MARKUP, 'a', 'A', 'a b', '100%', 'main', 'downloads'] },
      'content/ar/interface.yaml': { 'route.concepts': 'المفاهيم' },
      'content/notes.md': `\ufeff# Notes\r\n\r\n## One\r\n\r\n[Thing](/Thing/), [file](/Thing.ttl), [run](javascript:void(0)), ![dot](/dot.svg), ![near](./near.svg)\r\n`,
      'content/near.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
      'public/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    }),
  ),
);
const site = await serve(out);

it.each(['', 'Thing/', 'vocab/v/', 'properties/', 'guides/notes/', 'search/?q=thing'])(
  "authors' text stays text on /%s",
  async (path) => {
    const page = await open(site + path);
    if (path.includes('?q=')) {
      expect(await page.locator('.results strong').first().textContent()).toBe(MARKUP);
    }

    expect(await page.locator('.injected, a[href^="javascript" i]').count()).toBe(0);
    for (const json of await page.locator('script[type="application/ld+json"]').allTextContents()) {
      expect(JSON.parse(json)['@id']).toContain(BASE);
    }
  },
);

it.each(['main', 'downloads'])(
  'the IRI of the code %s leads to its row, and not to that part of the page',
  async (code) => {
    const page = await open(`${site}vocab/v/${code}/`);

    expect(await page.locator('tr:target th').textContent()).toBe(code);
  },
);

it('every link holds under a base path, in guides too', () =>
  expect(crawl(out, BASE).dead).toEqual([]));

it('a right-to-left language has its layout, its own interface text, and marks what is not translated', async () => {
  const page = await open(`${site}ar/Thing/`);
  const [heading, aside] = await Promise.all(
    ['h1', 'aside'].map((part) => page.locator(part).boundingBox()),
  );

  expect(aside.x).toBeLessThan(heading.x);
  expect([
    await page.locator('.sections a').first().textContent(),
    await page.locator('.lead').getAttribute('lang'),
    await page.locator('.lead').getAttribute('dir'),
  ]).toEqual(['المفاهيم', 'en', 'ltr']);
  expect(
    await (
      await open(`${site}pt-BR/search/?q=thing`)
    )
      .locator('.results a')
      .first()
      .getAttribute('href'),
  ).toBe('/a/b/pt-BR/Thing/');
});

it("the site's own route points on to the property of that name, and pages link their source", async () => {
  const page = await open(`${site}search/`);
  await page.locator('.namesake a').click();
  expect(await page.getByRole('link', { name: 'Propose a change' }).getAttribute('href')).toBe(
    'https://example.org/terms/edit/main/concepts/properties/search.yaml',
  );
});

it('has what static hosts and crawlers read', async () => {
  const page = await open(site);
  const listed = await page.evaluate(
    (xml) =>
      [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('url > loc')].map(
        (loc) => loc.textContent,
      ),
    read(out, 'sitemap.xml'),
  );

  expect(listed).toEqual(expect.arrayContaining([BASE, `${BASE}ar/%C3%A2ge/`]));
  expect(read(out, 'llms.txt')).toContain(`(${BASE}Thing/)`);
  expect(read(out, '_headers')).toContain('/a/b/*.jsonld\n  Content-Type: application/ld+json');
});

it('searches and checks data under the Content-Security-Policy that the manual gives', async () => {
  const policy = [
    "default-src 'self'",
    ...read(ROOT, 'docs/hosting.md').match(/(?<=`)\w+-src [^`]+/g),
  ].join('; ');
  const page = await open(site);
  await page.context().route(`${site}**`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      headers: { ...response.headers(), 'content-security-policy': policy },
    });
  });
  await page.goto(`${site}check/`);
  await page.locator('#pasted').fill('{"type": "Thing", "nope": 1}');
  await page.getByRole('button', { name: 'Check' }).click();
  expect(await page.locator('#findings li').innerText()).toContain('nope');
  await page.getByRole('searchbox').fill('Thing');
  expect(await page.locator('.results a').first().getAttribute('href')).toBe('/a/b/Thing/');
});
