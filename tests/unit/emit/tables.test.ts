import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { files, LONG } from '../../support/awkward-names.ts';

it('CSV has a BOM, every language, and no cell that starts a formula', () => {
  const text = files.text(`vocab/${LONG}-1.csv`);
  expect(text[0]).toBe('\ufeff');
  expect(Papa.parse(text, { header: true }).data[0]).toMatchObject({
    code: '01',
    label_en: "'@one",
    label_fr: 'Un',
  });
  expect(Papa.parse(files.text('History.csv'), { header: true }).data[0]).toMatchObject({
    property: 'zip',
    type: 'string',
    label_en: "'=1+1",
  });
});
