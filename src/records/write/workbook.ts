import { filledWorkbook } from '../../emit/workbook/filled.ts';
import { Refusal } from '../../messages/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import { LIMITS } from '../../source/limits.ts';
import type { TableLayout } from './table.ts';
import type { RecordWriter } from './writer.ts';

export function workbookWriter(model: Model, { concept, columns, headings, rowOf }: TableLayout): RecordWriter {
  // exceljs writes a cell for null, and a template's columns are mostly empty.
  const rows: (string | number | Date | undefined)[][] = [];
  let values = 0;
  return {
    start: '',
    add(record) {
      const row = rowOf(record);
      if (row.some(({ text }) => text.length > LIMITS.cellLength))
        return {
          code: 'limit',
          path: [],
          message: `a value is longer than the ${LIMITS.cellLength} characters that a cell holds`,
          hint: 'convert to csv or jsonl',
        };
      rows.push(row.map(({ native, text }) => native ?? (text || undefined)));
      values += row.filter(({ text }) => text).length;
      if (rows.length > LIMITS.workbookRows || values > LIMITS.workbookValues)
        throw new Refusal(
          `a workbook is written with at most ${LIMITS.workbookRows} records and ${LIMITS.workbookValues} values`,
          'convert to csv or jsonl',
        );
      return '';
    },
    end: () => filledWorkbook(model, concept, columns, headings, rows),
  };
}
