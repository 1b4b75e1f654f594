// Reads a definition workbook, and finds the cells that were edited in it.
import type { TextRows } from '../../emit/csv-text.ts';
import { checksumOf, CHECKSUMS_HEADING, comparableText } from '../../emit/workbook/checksums.ts';
import { CONCEPT_SHEET, PROPERTIES_SHEET } from '../../emit/workbook/definition.ts';
import { topOf } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { rawText, trimmed, type Grid } from '../../records/read/tables/grid.ts';
import { tableIn, type TableFile } from '../../records/read/tables/table.ts';
import type { ImportContext } from '../context.ts';
import { rowsOf, type TableRow } from '../tables/rows.ts';

/** One sheet, with each row's cells under the meanings that a dictionary's would have. */
export interface DefinitionSheet {
  name: string;
  columns: string[];
  rows: TableRow[];
  /** The columns that the checksums are of. Nothing if the sheet has none. */
  published?: string[];
}

export interface DefinitionWorkbook {
  file: string;
  summary: DefinitionSheet;
  properties: DefinitionSheet;
  codeLists: DefinitionSheet[];
}

const RENAMED = new Map([
  ['property', 'field'],
  ['parent_code', 'parent'],
]);

/** `label_fr` becomes `label@fr`. */
export function columnOfHeading(heading: string): string {
  if (heading.startsWith(CHECKSUMS_HEADING)) {
    return 'checksums';
  }

  const [, name, language] =
    /^(label|definition)[_ ]([a-z]{2,3}(?:-[a-z\d]{1,8})*)$/i.exec(heading) ?? [];
  return name ? `${name.toLowerCase()}@${language}` : (RENAMED.get(heading) ?? heading);
}

const gridNamed = ({ grids }: TableFile, name: string): Grid | undefined =>
  grids.find(({ sheet }) => sheet === name);

export function isDefinitionWorkbook(file: TableFile): boolean {
  const hasRow = (sheet: string, word: string): boolean =>
    Boolean(gridNamed(file, sheet)?.head.some(({ cells }) => cells.map(rawText).includes(word)));
  return (
    hasRow(CONCEPT_SHEET, 'concept') &&
    hasRow(CONCEPT_SHEET, 'value') &&
    hasRow(PROPERTIES_SHEET, 'property')
  );
}

async function readSheet(
  file: string,
  grid: Grid,
  context: ImportContext,
): Promise<DefinitionSheet> {
  const name = grid.sheet ?? '';
  const isHeading = (text: string): string | undefined =>
    /^(field|value|property|type|code|label_.+)$/.test(text) ? `column ${text}` : undefined;
  const table = tableIn([grid], isHeading, false, []);
  const meanings = table?.headings.map((heading) => columnOfHeading(heading) || undefined) ?? [];
  return {
    name,
    columns: meanings.filter((meaning) => meaning !== undefined),
    rows: table
      ? await rowsOf({ file, table, meanings }, context, { reportsLanguages: false })
      : [],
    published: table?.headings
      .find((heading) => heading.startsWith(CHECKSUMS_HEADING))
      ?.split(' ')
      .slice(1)
      .map(columnOfHeading),
  };
}

export async function readDefinitionWorkbook(
  file: TableFile,
  context: ImportContext,
): Promise<DefinitionWorkbook> {
  const order = [CONCEPT_SHEET, PROPERTIES_SHEET];
  const grids = [
    ...order.flatMap((name) => gridNamed(file, name) ?? []),
    ...file.grids.filter(({ sheet = '' }) => !order.includes(sheet)),
  ];
  const [summary, properties, ...others] = await Promise.all(
    grids.map((grid) => readSheet(file.name, grid, context)),
  );
  if (!summary || !properties) {
    throw new Refusal(message('import.otherTable', { file: file.name }));
  }

  for (const { name } of others.filter(({ columns }) => !columns.includes('code'))) {
    context.lose(
      message('workbook.sheetNotRead', { sheet: name, file: file.name }),
      file.name,
      topOf(file.name),
    );
  }

  return {
    file: file.name,
    summary,
    properties,
    codeLists: others.filter(({ columns }) => columns.includes('code')),
  };
}

/** The Concept sheet has a row for each key. This gives them as the cells of one row. */
export function summaryAsRow({ file, summary }: DefinitionWorkbook): TableRow {
  const cells = summary.rows.flatMap(({ values }) => {
    const value = values.get('value');
    return value === undefined
      ? []
      : [[columnOfHeading(values.get('field') ?? ''), value] as const];
  });
  return { place: summary.name, position: topOf(file), values: new Map(cells) };
}

/** The rows of a table as it would be published now, by their first cells. */
export function currentRows([headings = [], ...rows]: TextRows): Map<string, Map<string, string>> {
  const columns = headings.map(columnOfHeading);
  return new Map(
    rows.map((row) => [
      comparableText(row[0] ?? ''),
      new Map(columns.map((column, index) => [column, row[index] ?? ''])),
    ]),
  );
}

/** The checksum that a cell was published with. Nothing if that is not known. */
export function publishedChecksum(
  { published }: DefinitionSheet,
  { values }: TableRow,
  column: string,
): string | undefined {
  const checksums = values.get('checksums')?.split('.');
  const index = published?.indexOf(column) ?? -1;
  return index >= 0 && checksums?.length === published?.length ? checksums?.[index] : undefined;
}

/**
 * The columns in which a row was edited. Where only the project has changed since the workbook was
 * published, the row is merely out of date.
 */
export function editedColumns(
  sheet: DefinitionSheet,
  row: TableRow,
  current: Map<string, string>,
  context: ImportContext,
): string[] {
  return sheet.columns.filter((column) => {
    const text = row.values.get(column) ?? '';
    const now = current.get(column) ?? '';
    const published = publishedChecksum(sheet, row, column);
    const isNewAndEmpty = !text && sheet.published !== undefined && published === undefined;
    if (
      column === 'checksums' ||
      isNewAndEmpty ||
      comparableText(text) === comparableText(trimmed(now)) ||
      checksumOf(text) === published
    ) {
      return false;
    }
    if (published === undefined || checksumOf(now) === published) {
      return true;
    }

    const conflict = message('import.bothChanged', {
      mine: JSON.stringify(now),
      incoming: JSON.stringify(text),
    });

    context.report(
      row.position,
      message('import.staleCell', { place: row.place, column: column.replace('@', '_'), conflict }),
      'import-conflict',
    );
    return false;
  });
}
