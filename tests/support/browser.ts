import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, expect } from 'vitest';
import { preview } from '../../src/pipeline/preview.ts';

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-background-networking', '--disable-component-update'],
});
const servers = [];
const trouble = [];

afterAll(async () => {
  await Promise.all([browser.close(), ...servers.map((server) => server.close())]);
  expect(trouble).toEqual([]);
});

export async function serve(out) {
  servers.push(await preview(out, 0));
  return servers.at(-1).url;
}

/** Opens a page. A script error or a request to another origin fails the suite. */
export async function open(url, options = {}) {
  const page = await browser.newPage(options);
  page.on('pageerror', (error) => trouble.push(`${url}: ${error.message}`));
  page.on(
    'request',
    (request) =>
      new URL(request.url()).origin === new URL(url).origin || trouble.push(request.url()),
  );
  await page.goto(url);
  return page;
}

export async function downloaded(page, locator) {
  const [download] = await Promise.all([page.waitForEvent('download'), locator.click()]);
  return download.path();
}

export async function violations(page) {
  await page.evaluate(axe.source);
  const { violations: found } = await page.evaluate(() =>
    window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] }),
  );
  return found.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`);
}
