import { expect, it } from 'vitest';
import { open, serve } from '../support/browser.ts';
import { built, sources, tempFolder } from '../support/projects.ts';

it("a property's page says when it lists only some of the concepts that have it", async () => {
  const concepts = Object.fromEntries(
    Array.from({ length: 61 }, (_, index) => [`Thing${index}`, { properties: ['note'] }]),
  );
  const out = await built(tempFolder(sources({ concepts, properties: { note: {} } })));
  const page = await open(`${await serve(out)}note/`);
  const holders = page.locator('dt:text-is("Used by") + dd');

  expect(await holders.getByRole('link').count()).toBe(60);
  expect(await holders.locator('small').innerText()).toBe('60 of 61');
});
