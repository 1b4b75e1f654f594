import { filledWorkbook } from '../../emit/workbook/filled.ts';
import type { Model } from '../../model/model.ts';
import { Refusal } from '../../source/diagnostic.ts';
import { LIMITS } from '../../source/limits.ts';
import type { RecordWriter } from '../writers.ts';
import type { TableLayout } from './table-writers.ts';

export function workbookWriter(model: Model, { concept, columns, headings, rowOf }: TableLayout): RecordWriter {
  const rows: (string | number | Date | null)[][] = [];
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
      if (rows.push(row.map(({ native, text }) => native ?? (text || null))) > LIMITS.workbookRows)
        throw new Refusal(
          `a workbook is written with at most ${LIMITS.workbookRows} records`,
          'convert to csv or jsonl',
        );
      return '';
    },
    end: () => filledWorkbook(model, concept, columns, headings, rows),
  };
}
