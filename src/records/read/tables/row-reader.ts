// Turns the rows of one table into records, and finds the cell that a problem is in.
import type { Step } from '../../../messages/diagnostic.ts';
import { message } from '../../../messages/message.ts';
import type { Concept } from '../../../model/model.ts';
import { byCodeUnit, getOrCreate } from '../../../source/collections.ts';
import { childOf, isObject, setMember, type Json, type JsonObject } from '../../../source/json.ts';
import { quotedValue, type Problem } from '../../problem.ts';
import type { Entry, FileNote } from '../entries.ts';
import { ColumnReader, UnreadableCell } from './column-reader.ts';
import { ColumnReaders, ignoredAmong, type TableContext } from './column-readers.ts';
import { holdsRows } from './delimited.ts';
import { rawText, trimmed, type RawCell, type Row } from './grid.ts';
import type { Headings } from './headings.ts';
import { RecordBuilder } from './record-builder.ts';
import { placeIn, type Table } from './table.ts';

/** Holds, as JSON, the keys of a record that no column can. */
export const EXTENSIONS_HEADING = 'termpress_extensions';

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
function readingOrder(indexes: number[], { versions }: ColumnReaders): number[] {
  const rank = (index: number): string =>
    versions[index]?.[0]?.column.through
      .map((step) => String(step.index).padStart(4, '0'))
      .join('') ?? '';
  return indexes.toSorted((a, b) => byCodeUnit(rank(a), rank(b)));
}

export class RowReader {
  readonly readers: ColumnReaders;
  readonly #table: Table;
  readonly #headings: Headings;
  readonly #order: number[];
  readonly #unknownColumns = new Map<number, Problem>();
  readonly #filledUnknownColumns = new Set<number>();

  /** The notes about unknown columns that an open concept has kept. */
  readonly #keptColumns = new Map<number, FileNote>();
  readonly #untypedReader: ColumnReader;

  constructor(file: string, table: Table, headings: Headings, context: TableContext) {
    this.#untypedReader = new ColumnReader(
      { through: [], leaf: '@context' },
      context.options,
      undefined,
    );
    this.#table = table;
    this.#headings = headings;
    this.readers = new ColumnReaders(file, table, headings, context);

    const ignored = ignoredAmong(table.headings, context.options);
    const wanted = [...table.headings.entries()].filter(([, heading]) => !ignored.has(heading));

    this.#order = readingOrder(
      wanted.map(([index]) => index),
      this.readers,
    );

    for (const [index, heading] of wanted) {
      if (this.readers.versions[index]?.length === 0) {
        this.#unknownColumns.set(index, unknownColumn(heading, index, headings, context.concept));
      }
    }
  }

  read(row: Row): Entry {
    const { number, cells } = row;
    const readers = this.readers.forRow(row);
    const builder = new RecordBuilder();
    const problems: Problem[] = [];

    for (const index of this.#order) {
      const cell = cells[index];
      const problem =
        cell === undefined || cell === ''
          ? undefined
          : this.#addCell(builder, row, index, cell, readers[index]);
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

    if (row.isHidden || row.filledDown) {
      problems.push(...this.#unseen(row));
    }

    return {
      record: builder.finish(),
      problems,
      position: number,
      sheet: this.#table.sheet,
      original: () =>
        Array.from(cells, (cell, index) => readers[index]?.textOf(cell) ?? rawText(cell)),
      prefixes: builder.prefixes,
    };
  }

  #addCell(
    builder: RecordBuilder,
    row: Row,
    index: number,
    cell: RawCell,
    reader: ColumnReader | undefined,
  ): Problem | undefined {
    try {
      const value = (reader ?? this.#untypedReader).read(cell);
      if (value === undefined) {
        return undefined;
      }
      if (!reader) {
        return this.#addUnknown(builder, row, index, value);
      }

      builder.set(reader.column, value);
      return this.#doubt(cell, index, reader);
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

  /** What a row has that its owner may not see there. */
  #unseen({ isHidden, filledDown = [] }: Row): Problem[] {
    const merged = filledDown
      .filter((column) => this.#order.includes(column))
      .map((column): Problem => ({
        code: 'merged-cell',
        path: [],
        column,
        message: message('cell.merged', { heading: this.#table.headings[column] }),
      }));
    return isHidden
      ? [{ code: 'hidden-row', path: [], message: message('table.hiddenRow') }, ...merged]
      : merged;
  }

  #doubt(cell: RawCell, column: number, reader: ColumnReader): Problem | undefined {
    const { headings, delimiter } = this.#table;
    const swallowsRows =
      delimiter !== undefined &&
      typeof cell === 'string' &&
      cell.includes('\n') &&
      holdsRows(cell, column, headings.length, delimiter);
    const doubt = swallowsRows ? message('cell.holdsRows') : reader.doubt;
    if (!doubt) {
      return undefined;
    }

    const value = rawText(cell);
    return {
      code: 'doubtful-value',
      path: [],
      column,
      value,
      message: message('cell.doubtful', { heading: headings[column], value: quotedValue(value) }),
      hint: doubt,
    };
  }

  #addUnknown(builder: RecordBuilder, row: Row, index: number, value: Json): Problem | undefined {
    const heading = this.#table.headings[index];
    const addKeys = (keys: JsonObject): void =>
      Object.entries(keys).forEach(([key, inner]) => setMember(builder.record, key, inner));
    if (heading === EXTENSIONS_HEADING && isObject(value)) {
      addKeys(value);
      return undefined;
    }

    this.#filledUnknownColumns.add(index);
    const problem = this.#unknownColumns.get(index);
    const concept =
      heading && heading !== EXTENSIONS_HEADING ? this.readers.conceptOf(row) : undefined;
    if (!heading || !concept?.open) {
      return problem && { ...problem, value };
    }

    addKeys({ [heading]: value });
    getOrCreate(this.#keptColumns, index, (): FileNote => ({
      code: 'other-key',
      path: [],
      message: message('table.otherKey', { heading: quotedValue(heading), concept: concept.name }),
      hint: this.#headings.suggest(heading),
      place: placeIn(this.#table, this.#table.headingRow, index),
    }));
    return undefined;
  }

  /** What is known of the unknown columns once every row has been read. */
  columnNotes(): FileNote[] {
    const { headings, headingRow } = this.#table;
    const ofForms = this.readers.versions.flatMap(([reader], index): FileNote[] => {
      const reading = reader?.formReading;
      const wording = reading && message('map.inField', { key: headings[index], reason: reading });
      return wording
        ? [
            {
              code: 'assumed-convention',
              path: [],
              message: wording,
              place: placeIn(this.#table, headingRow, index),
            },
          ]
        : [];
    });
    return [...this.#emptyColumnNotes(), ...this.#keptColumns.values(), ...ofForms];
  }

  /** A note for each unknown heading under which no row has had a value. */
  #emptyColumnNotes(): FileNote[] {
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
        place: placeIn(this.#table, headingRow, index),
      }));
  }

  /** The column of the deepest value on a path that has one. */
  columnOf({ record, prefixes }: Entry, path: Step[]): number | undefined {
    let value = record;
    let prefix = '';
    let found: number | undefined;

    for (const step of path) {
      if (typeof step === 'string') {
        found = this.readers.indexById.get(prefix + step) ?? found;
      }

      value = childOf(value, step);
      prefix = prefixes?.get(value ?? null) ?? prefix;
    }

    return found;
  }
}
