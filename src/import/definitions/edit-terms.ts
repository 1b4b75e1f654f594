// Turns the edited cells of a workbook's Concept sheet and code lists into edits of the sources.
import { vocabularyTable } from '../../emit/tables.ts';
import { checksumOf } from '../../emit/workbook/checksums.ts';
import { conceptSummary } from '../../emit/workbook/definition.ts';
import { message } from '../../messages/message.ts';
import type { Code, Concept, Vocabulary } from '../../model/model.ts';
import { trimmed } from '../../records/read/tables/grid.ts';
import { unlessEmpty } from '../../source/collections.ts';
import { plainJson } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { codeOfRow, rowsByCode } from '../tables/codes.ts';
import { listInCell, yesOrNo, type TableRow } from '../tables/rows.ts';
import type { Edits } from './edits.ts';
import {
  columnOfHeading,
  currentRows,
  editedColumns,
  publishedChecksum,
  summaryAsRow,
  type DefinitionSheet,
  type DefinitionWorkbook,
} from './workbook.ts';

export function editConcept(
  workbook: DefinitionWorkbook,
  concept: Concept,
  context: ImportContext,
  edits: Edits,
): void {
  const target = { term: concept, path: [] };
  const published = currentRows(conceptSummary(context.model, concept));
  const summary = summaryAsRow(workbook);

  for (const sheetRow of workbook.summary.rows) {
    const key = sheetRow.values.get('field') ?? '';
    const column = columnOfHeading(key);
    const row = { ...sheetRow, values: summary.values };
    const current = published.get(key) ?? new Map([['field', key]]);
    const isAboutProject = ['standard', 'version', 'license'].includes(key);
    if (
      isAboutProject ||
      !editedColumns(workbook.summary, sheetRow, current, context).includes('value')
    ) {
      continue;
    }

    if (column.includes('@')) {
      edits.setWording(target, column, row, concept.source.label ? undefined : concept.label);
    } else if (key === 'deprecated' || key === 'abstract') {
      edits.set(target, key, yesOrNo(row, key) || null, row);
    } else if (key === 'maturity') {
      edits.set(target, key, row.values.get(key) ?? null, row);
    } else if (key === 'supertypes') {
      edits.set(target, key, unlessEmpty(listInCell(row.values.get(key), /[,;]/)) ?? null, row);
    } else {
      edits.leaveOut(key, row);
    }
  }
}

function editCode(code: Code, column: string, row: TableRow, edits: Edits): void {
  const target = { term: code.vocabulary, path: ['values', { code: code.code }] };
  if (column.includes('@')) {
    edits.setWording(target, column, row, code.source.label ? undefined : code.label);
  } else if (column === 'deprecated') {
    edits.set(target, column, yesOrNo(row, column) || null, row);
  } else if (['standard_code', 'parent', 'replaced_by'].includes(column)) {
    edits.set(target, column, row.values.get(column) ?? null, row);
  } else {
    edits.leaveOut(column, row);
  }

  if (column === 'parent' && code.source.parent_code) {
    edits.set(target, 'parent_code', null, row);
  }
}

export function editCodes(
  sheet: DefinitionSheet,
  vocabulary: Vocabulary,
  context: ImportContext,
  edits: Edits,
): void {
  const codes = new Map([...vocabulary.codes.values()].map((code) => [trimmed(code.code), code]));
  const [headings = [], ...published] = vocabularyTable(context.model, vocabulary);
  const columns = headings.map(columnOfHeading);
  const cellsByCode = new Map(published.map((cells) => [cells[0], cells]));

  for (const [name, row] of rowsByCode(sheet.rows)) {
    const code = codes.get(name);
    codes.delete(name);
    if (code) {
      const cells = cellsByCode.get(code.code) ?? [];
      const current = new Map(columns.map((column, index) => [column, cells[index] ?? '']));
      editedColumns(sheet, row, current, context).forEach((column) =>
        editCode(code, column, row, edits),
      );
    } else if (publishedChecksum(sheet, row, 'code') === checksumOf(name)) {
      context.lose(message('loss.removedSince'), name, row.position);
    } else {
      edits.append(vocabulary, 'values', plainJson(codeOfRow(row, context)));
    }
  }

  for (const { code } of codes.values()) {
    context.lose(message('loss.rowMissing'), `${vocabulary.key}: ${code}`);
  }
}
