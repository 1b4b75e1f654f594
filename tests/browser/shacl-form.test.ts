import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadModel } from '../../src/model/project.ts';
import { open, serve } from '../support/browser.ts';
import { built, read, ROOT, write } from '../support/projects.ts';

const FORM_SCRIPT = join(ROOT, 'node_modules/@ulb-darmstadt/shacl-form/dist/form-default.js');

it("a SHACL form generator shows a concept's fields in their groups, with their codes", async () => {
  const model = loadModel(ROOT);
  const { baseUri, id } = model.settings;
  const shapes = `v/draft/${id}.shacl.ttl`;
  const out = await built(ROOT, '--no-site');
  write(out, {
    'form.js': read(FORM_SCRIPT),
    'form.html': `<!doctype html><meta charset="utf-8"><script type="module" src="form.js"></script>
      <shacl-form data-shapes-url="${shapes}" data-shape-subject="${baseUri}${shapes}#Person" data-language="fr"></shacl-form>`,
  });

  const page = await open(`${await serve(out)}form.html`);
  await page.locator('shacl-property').first().waitFor();
  const { fields, groups } = model.concepts.get('Person');
  expect(await page.locator('shacl-property').count()).toBe(fields.length);
  expect(await page.locator('.shacl-group > h1').allTextContents()).toEqual(
    groups.map(({ category }) => category?.label.fr ?? 'Champs'),
  );
  expect(await page.locator('option').allTextContents()).toContain(
    model.vocabularies.get('sex').codes.get('female').label.fr,
  );
});
