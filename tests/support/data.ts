import ExcelJS from 'exceljs';
import { convertData, dataFromBlob, validateData } from '../../src/index.ts';

export const fileOf = (name, content) => dataFromBlob(name, new Blob([content]));

export const validate = (model, name, content, options) =>
  validateData(fileOf(name, content), model, options);

export async function convert(model, name, content, options = {}) {
  const [chunks, rejected] = [[], []];
  const result = await convertData(fileOf(name, content), model, {
    to: 'jsonl',
    ...options,
    write: (chunk) => chunks.push(Buffer.from(chunk)),
    writeRejects: (chunk) => rejected.push(chunk),
  });
  const bytes = Buffer.concat(chunks);
  const output =
    (options.to ?? 'jsonl') === 'jsonl'
      ? bytes
          .toString()
          .split('\n')
          .filter(Boolean)
          .map((line) => JSON.parse(line))
      : undefined;
  return { ...result, bytes, output, rejects: rejected.join('') };
}

export const jsonLines = (records) =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');

export const openWorkbook = (bytes) => new ExcelJS.Workbook().xlsx.load(bytes);

export async function workbookOf(rows, edit = () => undefined) {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet('Data');
  sheet.addRows(rows);
  edit(sheet, workbook);
  return workbook.xlsx.writeBuffer();
}
