import { expect, it } from 'vitest';
import { open, serve } from '../support/browser.ts';
import { crawl } from '../support/crawl.ts';
import { library } from '../support/library-standard.ts';
import { BASE, built, sources, tempFolder } from '../support/projects.ts';

const profile = {
  id: 'seniors',
  label: 'Seniors',
  concepts: { Adult: { refine: { age: { minimum: 65 } }, unique: [['email']] } },
};
const out = await built(
  tempFolder(sources({ ...library(), 'vocab/profiles/seniors.yaml': profile })),
);
const site = await serve(out);

async function textsOf(path, selector) {
  const page = await open(site + path);
  return (await page.locator(selector).allInnerTexts()).map((text) =>
    text.replace(/\s+/g, ' ').trim(),
  );
}

it("a concept's table has each field's constraints, and where it was refined", async () =>
  expect(await textsOf('Adult/', '.fields tbody tr')).toEqual(
    expect.arrayContaining([
      'Age age from Reader refined in Adult integer at least 18 required Age at enrolment.',
      expect.stringMatching(/^Status .* refined in Adult .* active or closed$/i),
    ]),
  ));

it("rules are sentences in the reader's language, and say what cannot check them", async () => {
  expect(await textsOf('Loan/', '.rules li')).toEqual([
    expect.stringMatching(
      /^Lent on must not be after Returned on\. out-before-back ?left unchecked by JSON Schema$/,
    ),
    expect.stringMatching(/^No two records .* JSON Schema and SHACL$/),
  ]);
  expect((await textsOf('fr/Loan/', '.rules li'))[0]).toMatch(/^Prêté le ne .* Rendu le\./);
  expect((await textsOf('fr/Adult/', '.rules li'))[1]).toContain('Dites pourquoi.');
});

it("a property's page shows the concepts and profiles that refine it", async () =>
  expect(await textsOf('age/', '#refinements + table tbody tr')).toEqual([
    'Adult integer at least 18 Age at enrolment.',
    'Adult Profile Seniors integer at least 65 Age at enrolment.',
  ]));

it("a term with someone else's IRI has its page here, and no link is broken", async () => {
  expect(await textsOf('Book/title/', '.facts dd code')).toContain(
    'http://purl.org/dc/terms/title',
  );
  expect(crawl(out, BASE).dead).toEqual([]);
});

it('search finds a term by its synonym', async () => {
  const page = await open(`${site}search/?q=book number`);
  expect(await page.locator('.results a').first().getAttribute('href')).toMatch(/\/isbn\/$/);
});

it('the checker takes several files as one data set, and marks every cell of a broken rule', async () => {
  const file = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  const page = await open(`${site}check/`);
  await page
    .locator('#file')
    .setInputFiles([
      file('loans.csv', 'type,book,out,back\nLoan,B-1,2025-01-02,2025-01-01\nLoan,B-404,,\n'),
      file('books.json', '{"@type": "Book", "id": "B-1", "title": "Emma"}'),
    ]);
  await page.getByText('Records: 3. Invalid: 1.').waitFor();
  await page.getByText('More options').click();
  await page.getByLabel('These files are a whole data set').check();
  await page.getByText('Records: 3. Invalid: 2.').waitFor();

  expect(await page.locator('#findings li > code').allInnerTexts()).toEqual([
    'loans.csv: C2, D2',
    'loans.csv: B3',
  ]);
  expect(
    await page
      .locator('#rows .gap')
      .evaluateAll((cells) => cells.map((cell) => cell.firstChild.textContent)),
  ).toEqual(['2025-01-02', '2025-01-01', 'B-404']);
});
