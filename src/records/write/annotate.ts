// `validate --annotate`: gives a table back as a workbook, with its findings in it.
import { METADATA_SHEET } from '../../emit/workbook/columns.ts';
import { packWorkbook } from '../../emit/workbook/package.ts';
import { packTextSheet, sheetNamer, type TextSheet } from '../../emit/workbook/text-sheet.ts';
import { message } from '../../messages/message.ts';
import { Refusal, translatingRefusals } from '../../messages/refusal.ts';
import type { Translator } from '../../messages/translator.ts';
import type { Model } from '../../model/model.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { Place } from '../check/findings.ts';
import { findingsTranslator } from '../options.ts';
import { isError, severityOf } from '../problem.ts';
import type { DataFile } from '../read/data-file.ts';
import type { Entry, RecordSource } from '../read/entries.ts';
import type { Table } from '../read/tables/table.ts';
import { validateData, type ValidateOptions, type Validation } from '../validate.ts';
import { annotatedSheet, type Remark, type Remarks } from './annotated-sheet.ts';

function summarySheet(
  name: string,
  { records, invalid, diagnostics }: Validation,
  t: Translator,
): TextSheet {
  const placeOf = ({ sheet, cell, line }: Place): string =>
    (sheet ? `${sheet}!` : '') + (cell ?? `${line}:${line}`);
  const introduction = [
    [`${t('report.records', { count: records })}, ${t('report.invalid', { count: invalid })}`],
    [t('annotate.how')],
    [],
  ];
  const findings = diagnostics.map((finding) => [
    t(`annotate.${finding.severity}`),
    String(finding.count),
    [finding, ...finding.also.slice(0, 5)].map(placeOf).join(', '),
    finding.message,
    finding.hint ?? '',
  ]);

  const headings = (['kind', 'count', 'where', 'what', 'hint'] as const).map((key) =>
    t(`annotate.${key}`),
  );
  return {
    name,
    widths: [16, 10, 24, 70, 50],
    wrap: true,
    heading: introduction.length,
    rows: [...introduction, headings, ...findings],
  };
}

function addRemarks(
  entry: Entry<string>,
  source: RecordSource<string>,
  tables: Map<Table, Remarks>,
  strict: boolean | undefined,
): void {
  for (const problem of entry.problems.filter((one) => severityOf(one) !== 'note')) {
    const text = problem.hint ? `${problem.message} (${problem.hint})` : problem.message;
    const places = [problem, ...(problem.related ?? []).map((path) => ({ path }))].map((at) =>
      source.place(entry, at),
    );

    for (const { sheet, file, line, column, cell } of places) {
      const table = source.tables?.find((one) => one.sheet === (file ?? sheet));
      const remarks = (table && tables.get(table)) ?? new Map<number, Remark[]>();
      getOrCreate(remarks, line, () => []).push({
        column: cell ? column - 1 : undefined,
        isError: isError(problem, strict),
        text,
      });
    }
  }
}

/**
 * Checks a table as `validateData` does, and also gives it back as a workbook in which each faulty
 * cell is coloured and explained.
 *
 * @example
 * const file = await dataFromPath('visits.csv');
 * const { workbook } = await annotateData(file, model, { language: 'fr' });
 */
export async function annotateData(
  data: DataFile | readonly DataFile[],
  model: Model,
  options: ValidateOptions = {},
): Promise<Validation & { workbook: Uint8Array }> {
  const t = findingsTranslator(model, options);
  const tables = new Map<Table, Remarks>();
  const metadata = new Map<string, string[]>();

  const validation = await validateData(data, model, {
    ...options,
    onOpen(source, file) {
      if (!source.tables) {
        throw new Refusal(message('annotate.notTable', { file: file.name }));
      }

      source.tables.forEach((table) => tables.set(table, new Map()));
      source.metadata?.forEach((values, key) => metadata.set(key, values));
    },
    onFaulty: (entry, source) => addRemarks(entry, source, tables, options.strict),
  });

  const nameSheet = sheetNamer([METADATA_SHEET]);
  const sheets: TextSheet[] = [];
  for (const [table, remarks] of tables) {
    const name = table.grid.isFile ? table.sheet?.replace(/^.*[-/\\]|\.\w+$/g, '') : table.sheet;
    sheets.push(
      await translatingRefusals(t, () =>
        annotatedSheet(table, nameSheet(name ?? t('annotate.records')), remarks),
      ),
    );
  }

  const summary = summarySheet(nameSheet(t('annotate.summary')), validation, t);
  const about = new Map([...metadata, ['reference_sheets', [summary.name]]]);
  const hidden = {
    name: METADATA_SHEET,
    hidden: true,
    widths: [20, 40],
    heading: -1,
    rows: [...about].map(([key, values]) => [key, ...values]),
  };
  return {
    ...validation,
    workbook: packWorkbook(model.settings.name, [...sheets, summary, hidden].map(packTextSheet)),
  };
}
