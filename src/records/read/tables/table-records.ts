import { columnId, columnLetters } from '../../../emit/workbook/columns.ts';
import { Refusal } from '../../../messages/diagnostic.ts';
import { folded, listed } from '../../../messages/wording.ts';
import type { Concept, Model, System } from '../../../model/model.ts';
import { isObject, type JsonObject } from '../../../source/schema-builder.ts';
import type { CodeReader } from '../../check/codes.ts';
import { shown, type Place, type Problem } from '../../check/findings.ts';
import { mappingOf } from '../../map/codes.ts';
import { systemColumns } from '../../map/fields.ts';
import type { Entry, ReadOptions, RecordSource } from '../entries.ts';
import { ColumnReader, UnreadableCell } from './column-reader.ts';
import { needsConventions, settleConventions } from './conventions.ts';
import { rawText, trimmed, type Row } from './grid.ts';
import { Headings } from './headings.ts';
import { RecordBuilder } from './record-builder.ts';
import { findTable, type Table, type TableFile } from './table.ts';

/** The column that `--rejects` adds. It is passed over, so that a corrected file can be sent again. */
export const REASONS_HEADING = 'termpress_reasons';
/** Holds, as JSON, the keys of a record that no column can. */
export const EXTENSIONS_HEADING = 'termpress_extensions';

export interface TableContext {
  model: Model;
  concept?: Concept;
  system?: System;
  codes: CodeReader;
  options: ReadOptions;
}

function readersFor(
  name: string,
  table: Table,
  headings: Headings,
  { options, codes, system }: TableContext,
): (ColumnReader | undefined)[] {
  const seen = new Map<string, number>();
  return table.headings.map((heading, index) => {
    if (isIgnored(heading, options)) return undefined;
    const [column, other] = headings.meanings(heading);
    if (!column) return undefined;
    if (other)
      throw new Refusal(
        `${name}: the heading ${heading} could be ${columnId(column)} or ${columnId(other)}`,
        'write the id as the heading',
      );
    const earlier = seen.get(columnId(column));
    if (earlier !== undefined)
      throw new Refusal(
        `${name}: the columns ${columnLetters(earlier)} and ${columnLetters(index)} both hold ${columnId(column)}`,
        'keep one; a list goes in one cell, with ; between its values',
      );
    seen.set(columnId(column), index);
    return new ColumnReader(
      column,
      options,
      system && typeof column.leaf === 'object' && mappingOf(column.leaf, system) ? undefined : codes,
    );
  });
}

const isIgnored = (heading: string, { ignoreColumns = [] }: ReadOptions): boolean =>
  heading === REASONS_HEADING ||
  (heading !== '' && ignoreColumns.some((ignored) => folded(ignored) === folded(heading)));

function findConceptTable(file: TableFile, context: TableContext): { table: Table; headings: Headings } {
  const { model, concept, system } = context;
  const concepts = concept?.family ?? [...model.concepts.values()];
  const headings = new Headings(
    concepts,
    system && concept && new Map(systemColumns(system, concept).map(({ heading, column }) => [heading, column])),
  );
  const table = findTable(file, headings.recognise);
  if (!table) {
    const first = file.grids[0]?.head[0]?.cells.map(rawText).filter(Boolean) ?? [];
    const hint =
      first.map((heading) => headings.suggest(heading)).find(Boolean) ??
      'the table needs a row of property ids or labels within its first 30 rows';
    throw new Refusal(
      `${file.name} has no heading that is a property of ${concept?.name ?? 'any concept'}; it starts with: ${listed(first).slice(0, 200)}`,
      hint,
    );
  }
  if (!concept && !table.headings.some((heading) => headings.recognise(heading) === 'type')) {
    const fit = (candidate: Concept): number => table.headings.filter(new Headings([candidate]).recognise).length;
    const likely = concepts
      .map((candidate) => ({ candidate, fit: fit(candidate) }))
      .sort((a, b) => b.fit - a.fit)[0]?.candidate;
    throw new Refusal(
      `${file.name} does not say which concept it holds`,
      `pass --concept ${likely?.key}, or add a column named type`,
    );
  }
  return { table, headings };
}

export function tableRecords(file: TableFile, context: TableContext): RecordSource {
  const { table, headings } = findConceptTable(file, context);
  const { sheet, headingRow } = table;
  const readers = readersFor(file.name, table, headings, context);

  const placeOf = (line: number, index: number | undefined): Place =>
    index === undefined
      ? { sheet, line, column: 1 }
      : { sheet, line, column: index + 1, cell: columnLetters(index) + line, path: table.headings[index] };
  const unknown = table.headings.map((heading, index): Problem | undefined => {
    if (readers[index] || heading === EXTENSIONS_HEADING) return undefined;
    const hint = heading
      ? (headings.suggest(heading) ?? `rename it, or leave it out with --ignore-column ${JSON.stringify(heading)}`)
      : 'give it a heading';
    const message = heading
      ? `the column ${shown(heading)} is not a property of ${context.concept?.name ?? 'any concept'}`
      : 'this value is in a column without a heading';
    return { code: 'unknown-column', path: [], column: index, message, hint };
  });
  const ignored = table.headings.map((heading) => isIgnored(heading, context.options));
  const unused = new Set(unknown.filter((problem, index) => problem && table.headings[index] && !ignored[index]));
  // Shallow columns first, then by number, so that the order of columns does not change the record.
  const rank = (index: number): string =>
    readers[index]?.column.through.map((step) => String(step.index).padStart(4, '0')).join('') ?? '';
  const order = table.headings
    .map((_, index) => index)
    .filter((index) => !ignored[index])
    .sort((a, b) => rank(a).localeCompare(rank(b), 'en'));
  const extensionsAt = table.headings.indexOf(EXTENSIONS_HEADING);
  const jsonReader = new ColumnReader({ through: [], leaf: '@context' }, {}, undefined);
  const builders = new WeakMap<Entry, RecordBuilder>();

  function entryOf({ number, cells }: Row): Entry {
    const builder = new RecordBuilder();
    const problems: Problem[] = [];
    for (const index of order) {
      const [cell, reader] = [cells[index], readers[index]];
      if (cell === undefined || cell === '') continue;
      try {
        const value = (reader ?? jsonReader).read(cell);
        if (value === undefined) continue;
        if (reader) builder.set(reader.column, value);
        else if (index === extensionsAt && isObject(value))
          Object.defineProperties(builder.record, Object.getOwnPropertyDescriptors(value));
        else {
          unused.delete(unknown[index]);
          problems.push({
            code: 'unknown-column',
            path: [],
            column: index,
            message: `${EXTENSIONS_HEADING} must hold a JSON object`,
            ...unknown[index],
            value,
          });
        }
      } catch (error) {
        if (!(error instanceof UnreadableCell)) throw error;
        const value = rawText(cell);
        problems.push({
          code: 'invalid-value',
          path: [],
          column: index,
          value,
          message: `${table.headings[index]}: cannot read ${shown(value)}`,
          hint: error.message,
        });
      }
    }
    for (let index = table.headings.length; index < cells.length; index++) {
      const value = trimmed(rawText(cells[index]));
      if (value)
        problems.push({
          code: 'unknown-column',
          path: [],
          column: index,
          value,
          message: 'the row has more cells than there are headings',
          hint: 'put a cell that holds the delimiter in quotes',
        });
    }
    const entry = { record: builder.record, problems, position: number, original: () => cells.map(rawText) };
    if (builder.prefixes) builders.set(entry, builder);
    return entry;
  }

  const indexOf = new Map(
    readers.flatMap((reader, index) => (reader ? [[columnId(reader.column), index] as const] : [])),
  );
  function columnOf(entry: Entry, { path }: Problem): number | undefined {
    let [value, prefix] = [entry.record, ''];
    let found: number | undefined;
    for (const step of path) {
      if (typeof step === 'string') found = indexOf.get(prefix + step) ?? found;
      value = typeof value === 'object' && value ? (value as JsonObject)[step] : undefined;
      prefix = builders.get(entry)?.prefixes?.get(value ?? null) ?? prefix;
    }
    return found;
  }

  const isHeadingAgain = ({ cells }: Row): boolean =>
    cells[0] === table.headings[0] &&
    cells.length > 1 &&
    cells.every((cell, index) => trimmed(rawText(cell)) === table.headings[index]);
  async function* batches(): AsyncIterable<Entry[]> {
    let isSettled = false;
    for await (const rows of table.rows()) {
      if (!isSettled && needsConventions(rows, readers)) {
        await settleConventions(file.name, table, readers);
        isSettled = true;
      }
      const again = rows.filter(isHeadingAgain);
      for (const { number } of again)
        file.notes.push({
          code: 'skipped-content',
          path: [],
          message: 'this row repeats the headings, so it is not a record',
          place: placeOf(number, undefined),
        });
      yield (again.length > 0 ? rows.filter((row) => !again.includes(row)) : rows).map(entryOf);
    }
    for (const problem of unused)
      if (problem)
        file.notes.push({
          ...problem,
          code: 'skipped-content',
          message: `${problem.message}, and is empty`,
          place: placeOf(headingRow, problem.column),
        });
  }
  return {
    batches: batches(),
    notes: file.notes,
    concept: context.concept,
    headings: table.headings,
    place: (entry, problem) => placeOf(entry.position, problem.column ?? columnOf(entry, problem)),
  };
}
