// What a template lets people type into a column.

import { message, type Wording } from '../../messages/message.ts';
import type { Translator } from '../../messages/translator.ts';
import { edgeOf } from '../../model/bounds.ts';
import { limitOf, listsChoices } from '../../model/constraints.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import { describeValue } from '../../model/describe.ts';
import type { FieldDefinition } from '../../model/field-types.ts';
import { constraintsOf, vocabularyIn } from '../../model/fields.ts';
import { stepOf } from '../../model/order.ts';
import { allowedValues } from '../../model/satisfiable.ts';
import { MISTAKEN_FOR_DATES, type Column } from './columns.ts';
import type { Validation } from './entry-sheet.ts';
import type { TextSheet } from './text-sheet.ts';

const LARGEST_NUMBER = 999_999_999_999_999;

/** Spreadsheets disagree about the days before it. */
const FIRST_SURE_DAY = Date.UTC(1900, 2, 1);

export function cellFormat(leaf: Column['leaf']): string {
  const holdsText = typeof leaf === 'string' || leaf.multiple;
  return DATATYPES[holdsText ? 'string' : leaf.datatype].excel.format;
}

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

function numberRange(field: FieldDefinition): number[] {
  return [
    Math.max(-LARGEST_NUMBER, ...endsOf(field, 'from')),
    Math.min(LARGEST_NUMBER, ...endsOf(field, 'to')),
  ];
}

/**
 * To a spreadsheet, 1985 and 7 June 1905 are one number. So the numbers that can be a year or an
 * age are refused, and a date of 1905 or before can be typed as text.
 */
function dateFormula(field: FieldDefinition, cell: string): string {
  const dateAt = (point: number): string =>
    `DATE(${new Date(point).toISOString().slice(0, 10).split('-').map(Number).join()})`;
  const tests = [
    ...MISTAKEN_FOR_DATES.map(([first, last]) =>
      first === 0 ? `${cell}>${last}` : `OR(${cell}<${first},${cell}>${last})`,
    ),
    `${cell}<=${limitOf(field.constraints, 'not_future') ? 'TODAY()' : 'DATE(9999,12,31)'}`,
    ...endsOf(field, 'from')
      .filter((point) => point > FIRST_SURE_DAY)
      .map((point) => `${cell}>=${dateAt(point)}`),
    ...endsOf(field, 'to')
      .filter((point) => point > FIRST_SURE_DAY)
      .map((point) => `${cell}<=${dateAt(point)}`),
  ];
  const isEarlyText = `AND(LEN(${cell})=10,MID(${cell},5,1)="-",MID(${cell},8,1)="-",LEFT(${cell},4)<"1910")`;
  return `IF(ISNUMBER(${cell}),AND(${tests.join()}),${isEarlyText})`;
}

/** What a column takes, in a few words each. */
export function describeColumn(field: FieldDefinition): Wording[] {
  const limits = constraintsOf(field).filter(
    ({ kind }) => !listsChoices(kind) || !vocabularyIn(field),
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
  firstCell: string,
): Validation | undefined {
  const shared = {
    errorTitle: t('sheet.invalid').slice(0, 32),
    error: describeColumn(field).map(t.say).join(' · ').slice(0, 255),
  };

  if (list) {
    const formulas = [`'${list.name}'!$A$2:$A$${list.rows.length}`];
    // Where a cell may hold several codes, or something else, the dropdown only suggests.
    const isExhaustive = !field.multiple && allowedValues(field) !== undefined;
    return list.rows.length > 1
      ? { ...shared, refusesOthers: isExhaustive, type: 'list', formulas }
      : undefined;
  }

  const type = DATATYPES[field.datatype].excel.validation;
  if (!type || field.multiple) {
    return undefined;
  }

  if (type === 'date') {
    const error = `${t('sheet.wholeDate')} ${shared.error}`.slice(0, 255);
    return {
      ...shared,
      error,
      refusesOthers: true,
      type: 'custom',
      formulas: [dateFormula(field, firstCell)],
    };
  }

  return {
    ...shared,
    refusesOthers: true,
    type,

    formulas: numberRange(field),
  };
}
