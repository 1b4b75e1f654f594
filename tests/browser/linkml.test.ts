import { dirname } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { open } from '../support/browser.ts';
import { EX, schemaFile, schemaWith, ZOO } from '../support/linkml.ts';
import { replaceIn, startTermpress } from '../support/projects.ts';

const file = schemaFile(
  { imports: ['parts/all'] },
  { 'parts/all.yaml': { ...schemaWith(ZOO), id: `${EX}all` } },
);
const { child, output, ended } = startTermpress(['dev', file, '--port', '0']);
const site = await vi.waitFor(() => /http:\S+/.exec(output.stdout)[0], { timeout: 120_000 });
afterAll(async () => {
  child.kill();
  await ended;
});

it('dev shows an edit to an imported file', async () => {
  const page = await open(`${site}Bird/`);
  replaceIn(
    dirname(file),
    'parts/all.yaml',
    '  Bird:\n',
    '  Bird:\n    description: It has feathers.\n',
  );
  await expect
    .poll(() => page.locator('.lead').innerText(), { timeout: 60_000 })
    .toBe('It has feathers.');
});

it('the checker reads YAML, and says where it is broken', async () => {
  const page = await open(`${site}check/`);
  const choose = (text) =>
    page
      .locator('#file')
      .setInputFiles({ name: 'zoo.yaml', mimeType: 'text/yaml', buffer: Buffer.from(text) });

  await choose('pens:\n  7: big\n');
  await page.getByText('Records: 1. Invalid: 1.').waitFor();
  expect(await page.locator('#findings li > code').innerText()).toBe('2 /pens/7/area');

  await choose('pens: [a\nb: c: d\n');
  await expect
    .poll(() => page.locator('#verdict').innerText())
    .toMatch(/zoo\.yaml:\d+:\d+: this YAML cannot be read/);
});
