// Writes records as a workbook.
import { filledWorkbook } from '../../emit/workbook/filled.ts';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { Model } from '../../model/model.ts';
import { LIMITS } from '../../source/limits.ts';
import type { TableLayout } from './table.ts';
import type { RecordWriter } from './writer.ts';

export function workbookWriter(
  model: Model,
  { concept, columns, headings, rowOf }: TableLayout,
): RecordWriter {
  // exceljs writes a cell for null, and a template's columns are mostly empty.
  const rows: (string | number | Date | undefined)[][] = [];
  let values = 0;
  return {
    start: '',
    add(record, own) {
      const row = rowOf(record, own);
      if (row.some(({ text }) => text.length > LIMITS.cellLength)) {
        return {
          code: 'limit',
          path: [],
          message: message('output.cellTooLong', { limit: String(LIMITS.cellLength) }),
        };
      }

      rows.push(row.map(({ native, text }) => native ?? (text || undefined)));
      values += row.filter(({ text }) => text).length;
      if (rows.length > LIMITS.workbookRows || values > LIMITS.workbookValues) {
        throw new Refusal(
          message('output.workbookTooLarge', {
            records: String(LIMITS.workbookRows),
            values: String(LIMITS.workbookValues),
          }),
        );
      }

      return '';
    },
    end: () => filledWorkbook(model, concept, columns, headings, rows),
  };
}
