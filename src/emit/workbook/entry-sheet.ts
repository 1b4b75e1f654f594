// A sheet in which people enter records: headings, and a format and a check for each column.
import { pack } from '../zip.ts';
import { columnLetters } from './columns.ts';
import { NOTES_LINK } from './notes.ts';
import type { PackedSheet } from './package.ts';
import { styleOfFormat, STYLES } from './styles.ts';
import { cellXml, sheetOpening, xmlText } from './xml.ts';

/** What a spreadsheet lets people type into a cell. */
export interface Validation {
  type: 'list' | 'custom' | 'whole' | 'decimal';
  /** The list's cells, a test, or the least and the greatest number. */
  formulas: (string | number)[];
  /** Otherwise it only suggests. */
  refusesOthers: boolean;
  errorTitle: string;
  error: string;
}

export interface EntryColumn {
  heading: string;
  /** For a second row of headings. */
  id?: string;
  note?: string;
  width: number;
  format: string;
  validation?: Validation;
}

export interface EntrySheet {
  name: string;
  columns: EntryColumn[];
  /** How many rows under the headings are checked. */
  checkedRows?: number;
  isRightToLeft?: boolean;
}

const HEADING_POINTS = 34;

/** One for the whole range: validations that are given cell by cell would overlap. */
function validationXml(validation: Validation, range: string): string {
  const { type, formulas, refusesOthers, errorTitle, error } = validation;
  const attributes = [
    `type="${type}" allowBlank="1"`,
    ...(refusesOthers ? ['showErrorMessage="1"'] : []),
    `errorTitle="${xmlText(errorTitle)}" error="${xmlText(error)}" sqref="${range}"`,
  ];
  const inner = formulas.map(
    (formula, index) => `<formula${index + 1}>${xmlText(String(formula))}</formula${index + 1}>`,
  );
  return `<dataValidation ${attributes.join(' ')}>${inner.join('')}</dataValidation>`;
}

function validationsXml({ columns, checkedRows = 0 }: EntrySheet, headingRows: number): string {
  const items = columns.flatMap(({ validation }, index) => {
    const letters = columnLetters(index);
    const range = `${letters}${headingRows + 1}:${letters}${headingRows + checkedRows}`;
    return validation ? validationXml(validation, range) : [];
  });
  return items.length > 0
    ? `<dataValidations count="${items.length}">${items.join('')}</dataValidations>`
    : '';
}

function headingRowsXml(columns: EntryColumn[]): string[] {
  const headings = columns.map(({ heading }, index) =>
    cellXml(`${columnLetters(index)}1`, heading, STYLES.heading),
  );
  const ids = columns.flatMap(({ id }, index) =>
    id === undefined ? [] : cellXml(`${columnLetters(index)}2`, id, STYLES.id),
  );
  return [
    `<row r="1" ht="${HEADING_POINTS}" customHeight="1">${headings.join('')}</row>`,
    ...(ids.length > 0 ? [`<row r="2">${ids.join('')}</row>`] : []),
  ];
}

export function packEntrySheet(sheet: EntrySheet): PackedSheet {
  const { name, columns, isRightToLeft } = sheet;
  const rows = headingRowsXml(columns);
  const notes = columns.flatMap(({ note }, column) => (note ? { row: 0, column, text: note } : []));
  const columnsXml = columns.map(
    ({ width, format }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${styleOfFormat(format)}" customWidth="1"/>`,
  );

  const xml = [
    sheetOpening(columnsXml, { frozenRows: rows.length, isRightToLeft }),
    ...rows,
    '</sheetData>',
    validationsXml(sheet, rows.length),
    notes.length > 0 ? NOTES_LINK : '',
    '</worksheet>',
  ];
  return { name, notes, content: pack(xml.join('')) };
}
