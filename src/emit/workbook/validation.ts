// What a template lets people type into a column.
import type { DataValidation } from 'exceljs';
import { message, type Wording } from '../../messages/message.ts';
import type { Translator } from '../../messages/translator.ts';
import { edgeOf } from '../../model/bounds.ts';
import { limitOf } from '../../model/constraints.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import { describeValue } from '../../model/describe.ts';
import type { FieldDefinition } from '../../model/field-types.ts';
import { constraintsOf, vocabularyIn } from '../../model/fields.ts';
import { stepOf } from '../../model/order.ts';
import { allowedValues } from '../../model/satisfiable.ts';
import type { Column } from './columns.ts';
import type { TextSheet } from './text-sheet.ts';

const LARGEST_NUMBER = 999_999_999_999_999;
const EARLIEST_DATE = new Date(Date.UTC(1900, 0, 1));
const LATEST_DATE = new Date(Date.UTC(9999, 11, 31));

export function cellFormat(leaf: Column['leaf']): string {
  const holdsText = typeof leaf === 'string' || leaf.multiple;
  return DATATYPES[holdsText ? 'string' : leaf.datatype].excel.format;
}

/**
 * exceljs writes only fixed dates, so this one stands in for `TODAY()` until the sheet is packed.
 */
const TODAY = new Date(Date.UTC(9999, 11, 30));

export const withToday = (sheetXml: string): string =>
  sheetXml.replaceAll('<formula2>2958464</formula2>', '<formula2>TODAY()</formula2>');

/**
 * The last value that each bound at one end allows. Excel has no exclusive end for decimals, so
 * `validate` sees to that.
 */
function endsOf({ constraints, datatype }: FieldDefinition, end: 'from' | 'to'): number[] {
  const step = stepOf(datatype);
  return constraints.flatMap(({ kind: { excel, bound }, limit }) => {
    if (excel !== end || !bound) {
      return [];
    }

    const edge = edgeOf(limit, datatype, bound.side, bound.isExclusive);
    if (step === 0) {
      return edge;
    }
    if (end === 'from') {
      return (bound.isExclusive ? Math.floor(edge / step) + 1 : Math.ceil(edge / step)) * step;
    }

    return (bound.isExclusive ? Math.ceil(edge / step) - 1 : Math.floor(edge / step)) * step;
  });
}

function rangeOf(field: FieldDefinition, type: 'date' | 'whole' | 'decimal'): (number | Date)[] {
  const lowest = type === 'date' ? EARLIEST_DATE.getTime() : -LARGEST_NUMBER;
  const highest = type === 'date' ? LATEST_DATE.getTime() : LARGEST_NUMBER;
  const from = Math.max(lowest, ...endsOf(field, 'from'));
  const to = Math.min(highest, ...endsOf(field, 'to'));
  if (type !== 'date') {
    return [from, to];
  }

  const endsToday = to === highest && limitOf(field.constraints, 'not_future');
  return [new Date(from), endsToday ? TODAY : new Date(to)];
}

/** What a column takes, in a few words each. */
export function describeColumn(field: FieldDefinition): Wording[] {
  const limits = constraintsOf(field).filter(
    ({ kind }) => kind.excel !== 'choices' || !vocabularyIn(field),
  );
  const unit = field.unit ? [message('sheet.unit', { unit: field.unit })] : [];
  return [
    describeValue(field),
    ...unit,
    ...limits.map(({ kind, limit, datatype }) => kind.wording(limit, datatype)),
  ];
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
    error: describeColumn(field).map(t.say).join(' · ').slice(0, 255),
  };

  if (list) {
    const formulae = [`'${list.name}'!$A$2:$A$${list.rows.length}`];
    // Where a cell may hold several codes, or something else, the dropdown only suggests.
    const isExhaustive = !field.multiple && allowedValues(field) !== undefined;
    return list.rows.length > 1
      ? { ...shared, showErrorMessage: isExhaustive, type: 'list', formulae }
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
