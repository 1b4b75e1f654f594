// What a template lets people type into a column.
import type { DataValidation } from 'exceljs';
import type { Translator } from '../../messages/translator.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import type { FieldDefinition } from '../../model/model.ts';
import { describeValue } from '../phrases.ts';
import type { Column } from './columns.ts';
import type { TextSheet } from './text-sheet.ts';

const LARGEST_NUMBER = 999_999_999_999_999;
const EARLIEST_DATE = new Date(Date.UTC(1900, 0, 1));
const LATEST_DATE = new Date(Date.UTC(9999, 11, 31));

export function cellFormat(leaf: Column['leaf']): string {
  const holdsText = typeof leaf === 'string' || leaf.multiple;
  return DATATYPES[holdsText ? 'string' : leaf.datatype].excel.format;
}

function rangeOf(
  { constraints }: FieldDefinition,
  type: 'date' | 'whole' | 'decimal',
): (number | Date)[] {
  if (type === 'date') {
    return [EARLIEST_DATE, LATEST_DATE];
  }

  const limitAt = (end: 'from' | 'to'): number | undefined =>
    constraints.find(({ kind }) => kind.excel === end)?.limit as number | undefined;
  const from = limitAt('from') ?? -LARGEST_NUMBER;
  const to = limitAt('to') ?? LARGEST_NUMBER;
  return type === 'whole' ? [Math.ceil(from), Math.floor(to)] : [from, to];
}

/** `list` is the sheet with the column's codes, if it has any. */
export function validationOf(
  field: FieldDefinition,
  list: TextSheet | undefined,
  t: Translator,
): DataValidation | undefined {
  const shared = {
    allowBlank: true,
    errorTitle: t('sheet.invalid').slice(0, 32),
    error: t.say(describeValue(field)).slice(0, 255),
  };

  if (list) {
    const formulae = [`'${list.name}'!$A$2:$A$${list.rows.length}`];
    // A list's cell may hold several codes, so there the dropdown only suggests.
    return list.rows.length > 1
      ? { ...shared, showErrorMessage: !field.multiple, type: 'list', formulae }
      : undefined;
  }

  const type = DATATYPES[field.datatype].excel.validation;
  if (!type || field.multiple) {
    return undefined;
  }

  return {
    ...shared,
    showErrorMessage: true,
    type,
    operator: 'between',
    formulae: rangeOf(field, type),
  };
}
