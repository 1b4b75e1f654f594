// Reads the rows of a table to import as text, by what each column means.
import { unguardFormula } from '../../emit/csv-text.ts';
import type { Position } from '../../messages/diagnostic.ts';
import { english, message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { readBoolean } from '../../records/read/tables/cells.ts';
import { rawText, trimmed, type RawCell, type Row } from '../../records/read/tables/grid.ts';
import type { Table } from '../../records/read/tables/table.ts';
import { unlessEmpty } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';

/** A table with what each of its columns means. One without a meaning is reported. */
export interface KnownTable {
  file: string;
  table: Table;
  meanings: (string | undefined)[];
}

export interface TableRow {
  /** For messages: `row 3`, with its sheet in a workbook of several. */
  place: string;
  position: Position;
  values: Map<string, string>;
}

function textOfCell(
  cell: RawCell | undefined,
  meaning: string | undefined,
  { file, table }: KnownTable,
  place: string,
): string {
  if (meaning && typeof cell === 'object' && 'problem' in cell) {
    throw new Refusal(message('import.badCell', { file, place, problem: cell.problem }));
  }
  if (typeof cell === 'object' && 'iso' in cell && meaning === 'code') {
    throw new Refusal(message('import.codeAsDate', { file, place }));
  }

  // A code such as 007 is often a number in a format of its own.
  const text = trimmed(
    typeof cell === 'object' && 'shown' in cell && /code|parent/.test(meaning ?? '')
      ? cell.shown()
      : rawText(cell),
  );
  return (table.sheet === undefined ? unguardFormula(text) : text).replace(/\r\n?/g, '\n');
}

function readRow({ number, cells }: Row, known: KnownTable, context: ImportContext): TableRow {
  const { file, table, meanings } = known;
  const row = String(number);
  const place =
    table.sheet === undefined
      ? english('import.row', { row })
      : english('import.sheetRow', { row, sheet: table.sheet });
  const values = new Map<string, string>();

  cells.forEach((cell, index) => {
    const meaning = meanings[index];
    const text = textOfCell(cell, meaning, known, place);
    if (text && meaning) {
      values.set(meaning, text);
    } else if (text) {
      const heading = table.headings[index] || message('import.noHeading');
      context.lose(message('loss.column', { heading }), place, {
        file,
        line: table.headingRow,
        column: index + 1,
      });
    }
  });
  return { place, position: { file, line: number, column: 1 }, values };
}

export async function rowsOf(
  known: KnownTable,
  context: ImportContext,
  { reportsLanguages = true } = {},
): Promise<TableRow[]> {
  const { file, table, meanings } = known;
  meanings.forEach((meaning, index) => {
    const language = meaning?.split('@')[1];
    if (reportsLanguages && language && !context.model.settings.languages.includes(language)) {
      const wording = message('import.otherLanguage', { heading: table.headings[index], language });
      context.report(
        { file, line: table.headingRow, column: index + 1 },
        wording,
        'assumed-heading',
      );
    }
  });

  const rows: TableRow[] = [];
  for await (const batch of table.rows()) {
    for (const row of batch) {
      rows.push(readRow(row, known, context));
    }
  }

  return rows.filter(({ values }) => values.size > 0);
}

/** The cells under `label`, `label@fr` and so on, by language. */
export function wordingIn(
  { values }: TableRow,
  name: string,
  context: ImportContext,
): Record<string, string> | undefined {
  const texts = [...values].flatMap(([meaning, value]) => {
    const [column, language = context.language] = meaning.split('@');
    return column === name ? [[language, value] as const] : [];
  });
  return unlessEmpty(Object.fromEntries(texts));
}

export const listInCell = (text: string | undefined, separator = /[;|\n]/): string[] =>
  (text ?? '')
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);

export function synonymsInRow(row: TableRow, context: ImportContext): JsonObject | undefined {
  const texts = Object.entries(wordingIn(row, 'synonyms', context) ?? {});
  return unlessEmpty(
    Object.fromEntries(texts.map(([language, text]) => [language, listInCell(text)])),
  );
}

export function yesOrNo({ place, values }: TableRow, column: string): boolean {
  const text = values.get(column) ?? 'no';
  const read = readBoolean(/^[x✓✔]$/i.test(text) ? 'yes' : text);
  if (!('value' in read) || typeof read.value !== 'boolean') {
    throw new Refusal(message('import.notYesOrNo', { place, column, text }));
  }

  return read.value;
}
