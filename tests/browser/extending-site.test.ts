import { beforeAll, expect, it } from 'vitest';
import { open, serve } from '../support/browser.ts';
import { CORE, extended } from '../support/extending.ts';
import { built } from '../support/projects.ts';

let site;
beforeAll(async () => {
  site = await serve(await built(extended().own));
});

it("a base's term names its owner and links home, and every page credits the base", async () => {
  const borrowed = await open(`${site}Person/`);
  const own = await open(`${site}Citizen/`);
  const home = (page) => page.getByRole('link', { name: 'Core 0.1.0' });

  expect(await home(borrowed).getAttribute('href')).toBe(`${CORE}Person`);
  expect(await home(own).count()).toBe(0);
  expect(await own.locator('footer').innerText()).toMatch(
    /Built on Core 0.1.0 · Licence CC-BY-4.0\s+Par Core./,
  );
});

it("search finds a base's term, with its owner", async () => {
  const page = await open(site);
  await page.keyboard.press('/');
  await page.keyboard.insertText('village');

  expect(await page.locator('.results a').first().innerText()).toMatch(/Village.*Core 0.1.0/s);
});

it("the checker holds a record to the base's limits", async () => {
  const page = await open(`${site}check/`);
  await page.locator('#pasted').fill('{"type": "Citizen", "name": "A", "county": "K", "age": -1}');
  await page.getByRole('button', { name: 'Check', exact: true }).click();

  expect(await page.locator('#findings').getByText('at least 0').innerText()).toContain('age');
});
