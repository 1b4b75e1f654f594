// The workbook that records are written into.
import type { Concept, Model } from '../../model/model.ts';
import type { Column } from './columns.ts';
import { HEADING_STYLE, newWorkbook, packWorkbook } from './package.ts';
import { templateWorkbook } from './template.ts';
import { cellFormat } from './validation.ts';

/**
 * A workbook with room for some records: their concept's template, or a plain sheet if they have no
 * concept in common.
 */
export async function emptyWorkbook(
  model: Model,
  concept: Concept | undefined,
  columns: Column[],
  headings: string[],
  records: number,
): Promise<Uint8Array> {
  if (concept && headings.length === columns.length) {
    return templateWorkbook(model, concept, {
      language: model.settings.languages[0],
      columns,
      records,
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

  return packWorkbook(workbook, []);
}
