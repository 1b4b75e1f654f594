// Records as a workbook.
import type { CellValue } from 'exceljs';
import type { Concept, Model } from '../../model/model.ts';
import type { Column } from './columns.ts';
import { HEADING_STYLE, newWorkbook, packWorkbook } from './package.ts';
import { templateWorkbook } from './template.ts';
import { cellFormat } from './validation.ts';

/**
 * Records as a workbook: their concept's template, or a plain sheet if they have no concept in
 * common.
 */
export async function filledWorkbook(
  model: Model,
  concept: Concept | undefined,
  columns: Column[],
  headings: string[],
  rows: CellValue[][],
): Promise<Uint8Array> {
  if (concept && headings.length === columns.length) {
    return templateWorkbook(model, concept, {
      language: model.settings.languages[0],
      columns,
      rows,
    });
  }

  const workbook = await newWorkbook(model.settings.name);
  const sheet = workbook.addWorksheet('Records', { views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = headings.map((_, index) => ({
    width: 24,
    style: { numFmt: cellFormat(columns[index]?.leaf ?? 'id') },
  }));
  sheet.addRow(headings).eachCell((cell) => {
    cell.style = HEADING_STYLE;
  });
  for (const row of rows) {
    sheet.addRow(row);
  }

  return packWorkbook(workbook, []);
}
