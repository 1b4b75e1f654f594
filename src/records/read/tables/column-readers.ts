// The readers of a table's columns. Where concepts differ on a key, each row's type picks the
// reader.
import { columnId, columnLetters, type Column } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import type { Field } from '../../../model/field-types.ts';
import { definitionKey, isA } from '../../../model/fields.ts';
import type { Concept, Model } from '../../../model/model.ts';
import type { System } from '../../../model/system-types.ts';
import { getOrCreate } from '../../../source/collections.ts';
import { folded } from '../../../source/folding.ts';
import { RecordChecker } from '../../check/check-record.ts';
import type { CodeReader } from '../../check/codes.ts';
import type { FieldIndex } from '../../check/field-index.ts';
import { mappingOf } from '../../map/codes.ts';
import type { FileNote, ReadOptions } from '../entries.ts';
import { ColumnReader } from './column-reader.ts';
import { rawText, trimmed, type Row } from './grid.ts';
import { readHeadings } from './heading-notes.ts';
import type { Headings } from './headings.ts';
import type { Table } from './table.ts';

export interface TableContext {
  model: Model;
  concept?: Concept;
  system?: System;
  codes: CodeReader;
  options: ReadOptions;
  /** The file comes from KoboToolbox or ODK. */
  isFormExport?: boolean;
}

/**
 * The column that `--rejects` adds. It is passed over, so that a corrected file can be sent again.
 */
export const REASONS_HEADING = 'termpress_reasons';

/**
 * The headings that are left out. One that is given exactly spares those that only look like it.
 */
export function ignoredAmong(headings: string[], { ignoreColumns = [] }: ReadOptions): Set<string> {
  const meantBy = (ignored: string): string[] =>
    headings.includes(ignored)
      ? [ignored]
      : headings.filter((heading) => heading !== '' && folded(heading) === folded(ignored));
  return new Set([REASONS_HEADING, ...ignoreColumns.flatMap(meantBy)]);
}

export const ignoring = (headings: string[], context: TableContext): TableContext => ({
  ...context,
  options: {
    ...context.options,
    ignoreColumns: [...(context.options.ignoreColumns ?? []), ...headings],
  },
});

/** For each column, by its place, a reader for each version of its field. */
function readersFor(
  file: string,
  table: Table,
  meanings: Column[][],
  { options, codes, system }: TableContext,
): ColumnReader[][] {
  const seen = new Map<string, number>();
  return table.headings.map((heading, index) => {
    const columns = meanings[index] ?? [];
    const [id, otherId] = new Set(columns.map(columnId));
    if (id === undefined) {
      return [];
    }
    if (otherId) {
      throw new Refusal(
        message('table.ambiguousHeading', { file, heading, first: id, second: otherId }),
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

    return columns.map((column) => {
      const holdsSystemCodes =
        system && typeof column.leaf === 'object' && mappingOf(column.leaf, system);
      return new ColumnReader(column, options, holdsSystemCodes ? undefined : codes);
    });
  });
}

function has(concept: Concept, leaf: Column['leaf']): boolean {
  if (typeof leaf === 'string') {
    return leaf === concept.idKey || leaf === concept.typeKey;
  }

  return (
    'property' in leaf &&
    concept.fields.some((field) => definitionKey(field) === definitionKey(leaf as Field))
  );
}

export class ColumnReaders {
  /** By the column's place. A column without a field has none. */
  readonly versions: ColumnReader[][];

  /** How the headings that are no ids were read. */
  readonly notes: FileNote[];
  readonly indexById = new Map<string, number>();
  readonly #usual: (ColumnReader | undefined)[];
  readonly #concept: Concept | undefined;
  readonly #index: FieldIndex;
  readonly #typeColumns: { place: number; key: Concept['typeKey']; holder: string }[] = [];
  readonly #chosen: Map<string, (ColumnReader | undefined)[]> | undefined;

  constructor(file: string, table: Table, headings: Headings, context: TableContext) {
    const { meanings, notes } = readHeadings(
      table,
      headings,
      ignoredAmong(table.headings, context.options),
      context.isFormExport ?? false,
    );

    this.notes = notes;
    this.versions = readersFor(file, table, meanings, context);
    this.#usual = this.versions.map(([first]) => first);
    this.#concept = context.concept;
    this.#index = new RecordChecker(context.model).index;
    this.#chosen = this.versions.some((readers) => readers.length > 1) ? new Map() : undefined;

    for (const [place, readers] of this.versions.entries()) {
      for (const { column } of readers) {
        const { leaf, through } = column;
        this.indexById.set(columnId(column), place);
        // A finding about a value that is spread over columns stands at the first of them.
        getOrCreate(this.indexById, columnId({ through, leaf }), () => place);
        if (typeof leaf === 'string' && this.#index.typeKeys.includes(leaf)) {
          this.#typeColumns.push({ place, key: leaf, holder: columnId({ through, leaf: 'id' }) });
        }
      }
    }
  }

  /**
   * The concept of a row and of its embedded records, where that is known, by the id that their
   * `id` column would have.
   */
  #conceptsIn({ cells }: Row): Map<string, Concept> {
    const concepts = new Map(this.#concept && [['id', this.#concept]]);
    for (const { place, key, holder } of this.#typeColumns) {
      const named = this.#index.conceptNamed(trimmed(rawText(cells[place])), key);
      if (named && (holder !== 'id' || !this.#concept || isA(named, this.#concept))) {
        concepts.set(holder, named);
      }
    }

    return concepts;
  }

  conceptOf(row: Row): Concept | undefined {
    return this.#conceptsIn(row).get('id');
  }

  /** The reader of each column for one row. */
  forRow(row: Row): (ColumnReader | undefined)[] {
    if (!this.#chosen) {
      return this.#usual;
    }

    const concepts = this.#conceptsIn(row);
    const suits = ({ column: { through, leaf } }: ColumnReader): boolean =>
      [...through.map(({ field }) => field), leaf].every((step, depth) => {
        const concept = concepts.get(columnId({ through: through.slice(0, depth), leaf: 'id' }));
        return !concept || has(concept, step);
      });

    const key = [...concepts].map(([holder, concept]) => `${holder}=${concept.key}`).join();
    return getOrCreate(this.#chosen, key, () =>
      this.versions.map((readers) => readers.find(suits) ?? readers[0]),
    );
  }
}
