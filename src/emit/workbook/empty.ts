// The workbook that records are written into.
import type { Concept, Model } from '../../model/model.ts';
import type { Column } from './columns.ts';
import { packEntrySheet } from './entry-sheet.ts';
import { packWorkbook } from './package.ts';
import { templateWorkbook } from './template.ts';
import { cellFormat } from './validation.ts';

/**
 * A workbook with room for some records: their concept's template, or a plain sheet if they have no
 * concept in common.
 */
export function emptyWorkbook(
  model: Model,
  concept: Concept | undefined,
  columns: Column[],
  headings: string[],
  records: number,
): Uint8Array {
  if (concept && headings.length === columns.length) {
    return templateWorkbook(model, concept, {
      language: model.settings.languages[0],
      columns,
      records,
    });
  }

  const plain = headings.map((heading, index) => ({
    heading,
    width: 24,
    format: cellFormat(columns[index]?.leaf ?? 'id'),
  }));
  return packWorkbook(model.settings.name, [packEntrySheet({ name: 'Records', columns: plain })]);
}
