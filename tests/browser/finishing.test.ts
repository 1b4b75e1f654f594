import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { expect, it } from 'vitest';
import { downloaded, open, serve, violations } from '../support/browser.ts';
import { openWorkbook } from '../support/data.ts';
import { built, read, readJson, ROOT, SHARED, tempFolder, termpress } from '../support/projects.ts';

const site = await serve(await built(ROOT));
const OWN = join(SHARED, 'faults/data/kobo-odk/own.csv');

const csv = (text, name = 'a.csv') => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
const says = (page, text) =>
  expect.poll(() => page.locator('#verdict').innerText(), { timeout: 30_000 }).toMatch(text);
const saved = (page, name) => downloaded(page, page.getByRole('button', { name }));

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );

  await page.dispatchEvent('.drop', 'drop', { dataTransfer });
}

it("takes a district's list from drop to a clean download in French, and its map does the same", async () => {
  const page = await open(`${site}fr/check/`, { viewport: { width: 375, height: 700 } });
  expect(await violations(page)).toEqual([]);

  await drop(page, 'own.csv', read(OWN));
  await says(page, /2\..*0\./);
  expect(await page.locator('#guessed').isVisible()).toBe(true);
  expect(await page.locator('[name=concept]').inputValue()).toBe('Person');
  expect(
    await page.locator('#values select').evaluateAll((all) => all.map(({ value }) => value)),
  ).toEqual(['female', 'male']);
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

  await page.locator('[name="column Village"]').selectOption('');
  await says(page, /2\..*0\./);
  const records = readJson(await saved(page, '(JSON)'));
  const map = await saved(page, 'correspondance, pour');

  expect(records).toEqual([
    {
      family_name: 'Toure',
      given_name: 'Awa',
      sex: 'female',
      date_of_birth: '1990-07-23',
      phone_number: '700000000',
    },
    { family_name: 'Sy', given_name: 'Omar', sex: 'male', date_of_birth: '1985-01-02' },
  ]);
  expect(
    JSON.parse(termpress(['convert', OWN, '--map', map, '--to', 'json', '--project', ROOT]).stdout),
  ).toEqual(records);

  const folder = tempFolder({
    'a.xlsx': readFileSync(await saved(page, 'valides (Excel)')),
    'a.csv': readFileSync(await saved(page, '(CSV)')),
  });

  for (const file of ['a.xlsx', 'a.csv']) {
    const { stdout } = termpress([
      'convert',
      join(folder, file),
      '--concept',
      'Person',
      '--to',
      'json',
      '--project',
      ROOT,
    ]);

    expect(JSON.parse(stdout)).toMatchObject(records);
  }

  const nextMonth = await open(`${site}fr/check/`);
  await nextMonth.locator('#map').setInputFiles(map);
  await nextMonth.locator('#file').setInputFiles(csv(read(OWN).replace('23/07', '03/07')));
  await says(nextMonth, /2\..*0\./);
  expect(await nextMonth.locator('#guessed').isVisible()).toBe(false);
  expect(readJson(await saved(nextMonth, '(JSON)'))).toEqual([
    { ...records[0], date_of_birth: '1990-07-03' },
    records[1],
  ]);
});

it('one correction mends every cell with that value, by keyboard', async () => {
  const page = await open(`${site}check/`);
  await page
    .locator('#file')
    .setInputFiles(
      csv('given_name,sex,date_of_birth\nAwa,zz,1990-01-31\nBo,zz,soon\nCy,male,soon\n'),
    );
  await says(page, 'Invalid: 3.');
  expect(await violations(page)).toEqual([]);

  const [sheet] = (await openWorkbook(readFileSync(await saved(page, 'with the findings'))))
    .worksheets;

  expect(sheet.getRow(2).values.join(' ')).toContain('zz');

  await page.locator('[name="value sex zz"]').focus();
  await page.keyboard.press('f');
  await says(page, 'Invalid: 2.');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.type('2001-02-03');
  await page.keyboard.press('Enter');
  await says(page, 'Invalid: 0.');

  expect(
    readJson(await saved(page, '(JSON)')).map(({ sex, date_of_birth }) => [sex, date_of_birth]),
  ).toEqual([
    ['female', '1990-01-31'],
    ['female', '2001-02-03'],
    ['male', '2001-02-03'],
  ]);
});

it('what was guessed for one file is not kept for the next, and a wrong map is refused', async () => {
  const page = await open(`${site}check/`);
  await page.locator('#file').setInputFiles(OWN);
  await says(page, 'Invalid: 0.');
  await page
    .locator('#file')
    .setInputFiles(csv('type,given_name,date_of_birth\nPerson,Awa,01/02/1990\n'));
  await expect.poll(() => page.locator('[name=dateOrder]').inputValue()).toBe('');
  await says(page, /Invalid: 1\.|day/);

  await page.locator('#map').setInputFiles(csv('concept: Person\ncolumns: [a]\n', 'map.yaml'));
  await says(page, 'see its line 2, where columns is not a key of a map, or has a value');
  await page.locator('#map').setInputFiles(csv('concept: Person\n\nsheet: a: b\n', 'other.yaml'));
  await says(page, 'see its line 3, where the YAML breaks off');
});

it.each(['', 'es/'])(
  'the example shows a guess, a fault and its correction: /%s',
  async (language) => {
    const page = await open(`${site}${language}check/`);
    await page.locator('#example').click();
    await says(page, /3\..*2\./);
    expect(await page.locator('#columns').isVisible()).toBe(true);

    await page.locator('#values select').selectOption({ index: 1 });
    await says(page, /3\..*0\./);
  },
);

it('100,000 rows show progress, can be cancelled, and can then be finished', async () => {
  const page = await open(`${site}check/`);
  await page.locator('[name=concept]').selectOption('Person');
  // Cancels from within the page, at the first report of progress.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      if (/\d/.test(document.querySelector('#progress span').textContent)) {
        observer.disconnect();
        document.querySelector('#progress button').click();
      }
    });

    observer.observe(document.querySelector('#progress'), { childList: true, subtree: true });
  });
  await page
    .locator('#file')
    .setInputFiles(csv(`given_name,sex\n${'Awa,female\nBo,zz\n'.repeat(50_000)}`));
  await says(page, 'Cancelled.');

  await page.keyboard.press('Enter');
  await says(page, 'Records: 100000. Invalid: 50000.');
});

it('rows that name their own concepts are not forced into one', async () => {
  const page = await open(`${site}check/`);
  await page
    .locator('#file')
    .setInputFiles(csv('type,given_name,remark\nPerson,Awa,x\nHousehold,,y\n'));
  await says(page, 'Records: 2.');

  expect(await page.locator('#columns').isVisible()).toBe(false);
  expect(await page.locator('#findings').innerText()).toContain('remark');
});

it("a workbook's sheets and a file's encoding are picked from lists", async () => {
  const page = await open(`${site}check/`);
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet([['given_name'], ['Awa']]), 'North');
  utils.book_append_sheet(book, utils.aoa_to_sheet([['given_name'], ['Bo'], ['Cy']]), 'South');
  const sheet = page.locator('[name=sheet]');
  await page.locator('[name=concept]').selectOption('Person');
  expect(await sheet.isVisible()).toBe(false);

  await page.locator('#file').setInputFiles(csv(write(book, { type: 'buffer' }), 'a.xlsx'));
  await says(page, 'Records: 3.');
  await sheet.selectOption('South');
  await says(page, 'Records: 2.');

  const olga = Buffer.from([0xce, 0xeb, 0xfc, 0xe3, 0xe0]);
  await page
    .locator('#file')
    .setInputFiles(csv(Buffer.concat([Buffer.from('given_name\n'), olga])));
  await says(page, 'encoding');
  expect(await sheet.isVisible()).toBe(false);
  await page.locator('[name=encoding]').selectOption({ label: 'Cyrillic (windows-1251)' });
  await says(page, 'Records: 1.');
  expect(readJson(await saved(page, '(JSON)'))).toEqual([{ given_name: 'Ольга' }]);
});

it('a failure of the checker itself is not blamed on the data', async () => {
  const page = await open(`${site}check/`);
  await page.locator('#checker').evaluate((form) => (form.dataset.source = 'missing.json'));
  await page.locator('#file').setInputFiles(OWN);
  await says(page, 'The checker stopped before it could judge your data');
});
