// Writes CSV that a spreadsheet opens as text and never runs.
import Papa from 'papaparse';

// A spreadsheet would run these as a formula. Text that only looks guarded gets an apostrophe too,
// so that reading can always take one off.
const FORMULA_START = /^'*[=+\-@\t\r]/;

const guardFormula = (text: string): string => (FORMULA_START.test(text) ? `'${text}` : text);

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;

export type TextRows = string[][];

/** Excel reads a CSV file as UTF-8 only if it starts with this. */
export const BOM = '\ufeff';

export const csvRows = (rows: TextRows): string =>
  `${Papa.unparse(rows.map((row) => row.map(guardFormula)))}\r\n`;

export const csv = (table: TextRows): string => BOM + csvRows(table);
