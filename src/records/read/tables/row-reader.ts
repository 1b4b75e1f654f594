// Turns the rows of one table into records, and finds the cell that a problem is in.
import { columnId, columnLetters } from '../../../emit/workbook/columns.ts';
import type { Step } from '../../../messages/diagnostic.ts';
import { message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import type { Concept, Model, System } from '../../../model/model.ts';
import { byCodeUnit } from '../../../source/collections.ts';
import { folded } from '../../../source/encoding.ts';
import { childOf, isObject, type Json } from '../../../source/json.ts';
import type { CodeReader } from '../../check/codes.ts';
import type { Place } from '../../check/findings.ts';
import { mappingOf } from '../../map/codes.ts';
import { quotedValue, type Problem } from '../../problem.ts';
import type { Entry, FileNote, ReadOptions } from '../entries.ts';
import { ColumnReader, UnreadableCell } from './column-reader.ts';
import { rawText, trimmed, type RawCell, type Row } from './grid.ts';
import type { Headings } from './headings.ts';
import { RecordBuilder } from './record-builder.ts';
import type { Table } from './table.ts';

/**
 * The column that `--rejects` adds. It is passed over, so that a corrected file can be sent again.
 */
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

const isIgnored = (heading: string, { ignoreColumns = [] }: ReadOptions): boolean =>
  heading === REASONS_HEADING ||
  (heading !== '' && ignoreColumns.some((ignored) => folded(ignored) === folded(heading)));

/** A reader for each column that has a field, by the column's place. */
function readersFor(
  file: string,
  table: Table,
  headings: Headings,
  context: TableContext,
): (ColumnReader | undefined)[] {
  const { options, codes, system } = context;
  const seen = new Map<string, number>();

  return table.headings.map((heading, index) => {
    const [column, other] = isIgnored(heading, options) ? [] : headings.meanings(heading);
    if (!column) {
      return undefined;
    }

    const id = columnId(column);
    if (other) {
      throw new Refusal(
        message('table.ambiguousHeading', { file, heading, first: id, second: columnId(other) }),
      );
    }

    const earlier = seen.get(id);
    if (earlier !== undefined) {
      throw new Refusal(
        message('table.columnTwice', {
          file,
          first: columnLetters(earlier),
          second: columnLetters(index),
          column: id,
        }),
      );
    }

    seen.set(id, index);

    const holdsSystemCodes =
      system && typeof column.leaf === 'object' && mappingOf(column.leaf, system);
    return new ColumnReader(column, options, holdsSystemCodes ? undefined : codes);
  });
}

/** What is wrong with a value in a column that has no field. */
function unknownColumn(
  heading: string,
  column: number,
  headings: Headings,
  concept: Concept | undefined,
): Problem {
  const problem = { code: 'unknown-column' as const, path: [], column };
  if (heading === EXTENSIONS_HEADING) {
    return { ...problem, message: message('table.badExtensions', { heading }) };
  }
  if (!heading) {
    return { ...problem, message: message('table.noHeading') };
  }

  return {
    ...problem,
    message: message('table.unknownColumn', {
      heading: quotedValue(heading),
      concept: concept?.name ?? message('table.anyConcept'),
    }),
    hint:
      headings.suggest(heading) ?? message('table.leaveOut', { heading: JSON.stringify(heading) }),
  };
}

/**
 * Shallow columns come first, then by number, so that the order of columns does not change the
 * record.
 */
function readingOrder(indexes: number[], readers: (ColumnReader | undefined)[]): number[] {
  const rank = (index: number): string =>
    readers[index]?.column.through.map((step) => String(step.index).padStart(4, '0')).join('') ??
    '';
  return indexes.toSorted((a, b) => byCodeUnit(rank(a), rank(b)));
}

export class RowReader {
  readonly readers: (ColumnReader | undefined)[];
  readonly #table: Table;
  readonly #order: number[];
  readonly #unknownColumns = new Map<number, Problem>();
  readonly #filledUnknownColumns = new Set<number>();
  readonly #indexById = new Map<string, number>();
  readonly #untypedReader = new ColumnReader({ through: [], leaf: '@context' }, {}, undefined);

  constructor(file: string, table: Table, headings: Headings, context: TableContext) {
    this.#table = table;
    this.readers = readersFor(file, table, headings, context);

    const wanted = [...table.headings.entries()].filter(
      ([, heading]) => !isIgnored(heading, context.options),
    );

    this.#order = readingOrder(
      wanted.map(([index]) => index),
      this.readers,
    );

    for (const [index, heading] of wanted) {
      const reader = this.readers[index];
      if (reader) {
        this.#indexById.set(columnId(reader.column), index);
      } else {
        this.#unknownColumns.set(index, unknownColumn(heading, index, headings, context.concept));
      }
    }
  }

  read({ number, cells }: Row): Entry {
    const builder = new RecordBuilder();
    const problems: Problem[] = [];

    for (const index of this.#order) {
      const cell = cells[index];
      const problem =
        cell === undefined || cell === '' ? undefined : this.#addCell(builder, index, cell);
      if (problem) {
        problems.push(problem);
      }
    }

    for (let column = this.#table.headings.length; column < cells.length; column++) {
      const value = trimmed(rawText(cells[column]));
      if (value) {
        problems.push({
          code: 'unknown-column',
          path: [],
          column,
          value,
          message: message('table.extraCells'),
        });
      }
    }

    return {
      record: builder.record,
      problems,
      position: number,
      original: () => cells.map(rawText),
      prefixes: builder.prefixes,
    };
  }

  #addCell(builder: RecordBuilder, index: number, cell: RawCell): Problem | undefined {
    try {
      const reader = this.readers[index];
      const value = (reader ?? this.#untypedReader).read(cell);
      if (value === undefined) {
        return undefined;
      }
      if (!reader) {
        return this.#addUnknown(builder, index, value);
      }

      builder.set(reader.column, value);
      return undefined;
    } catch (error) {
      if (!(error instanceof UnreadableCell)) {
        throw error;
      }

      const value = rawText(cell);
      const wording = message('cell.unreadable', {
        heading: this.#table.headings[index],
        value: quotedValue(value),
      });
      return {
        code: 'invalid-value',
        path: [],
        column: index,
        value,
        message: wording,
        hint: error.reason,
      };
    }
  }

  #addUnknown(builder: RecordBuilder, index: number, value: Json): Problem | undefined {
    if (this.#table.headings[index] === EXTENSIONS_HEADING && isObject(value)) {
      // Plain assignment would take a key named __proto__ for the prototype.
      Object.defineProperties(builder.record, Object.getOwnPropertyDescriptors(value));
      return undefined;
    }

    this.#filledUnknownColumns.add(index);
    const problem = this.#unknownColumns.get(index);
    return problem && { ...problem, value };
  }

  /** A note for each unknown heading under which no row has had a value. */
  emptyColumnNotes(): FileNote[] {
    const { headings, headingRow } = this.#table;
    return [...this.#unknownColumns]
      .filter(
        ([index]) =>
          !this.#filledUnknownColumns.has(index) &&
          !['', EXTENSIONS_HEADING].includes(headings[index] ?? ''),
      )
      .map(([index, problem]) => ({
        ...problem,
        code: 'skipped-content',
        message: message('table.andEmpty', { reason: problem.message }),
        place: this.placeOf(headingRow, index),
      }));
  }

  /** The column of the deepest value on a path that has one. */
  columnOf({ record, prefixes }: Entry, path: Step[]): number | undefined {
    let value = record;
    let prefix = '';
    let found: number | undefined;

    for (const step of path) {
      if (typeof step === 'string') {
        found = this.#indexById.get(prefix + step) ?? found;
      }

      value = childOf(value, step);
      prefix = prefixes?.get(value ?? null) ?? prefix;
    }

    return found;
  }

  placeOf(line: number, index: number | undefined): Place {
    const { sheet, headings } = this.#table;
    if (index === undefined) {
      return { sheet, line, column: 1 };
    }

    return {
      sheet,
      line,
      column: index + 1,
      cell: columnLetters(index) + line,
      path: headings[index],
    };
  }
}
