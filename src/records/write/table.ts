// Lays records out as a table, and writes it as CSV.
import { BOM, csvRows } from '../../emit/csv-text.ts';
import { columnId, templateColumns, type Column } from '../../emit/workbook/columns.ts';
import type { Concept, Model } from '../../model/model.ts';
import type { System } from '../../model/system-types.ts';
import type { JsonObject } from '../../source/json.ts';
import { RecordChecker } from '../check/check-record.ts';
import type { FieldIndex } from '../check/field-index.ts';
import { systemColumns } from '../map/fields.ts';
import { EXTENSIONS_HEADING } from '../read/tables/row-reader.ts';
import { flatten, jsonCell, type FlatCell } from './flatten.ts';
import type { RecordWriter } from './writer.ts';

export interface TableLayout {
  /** Set if the columns are those of one concept. */
  concept?: Concept;
  columns: Column[];
  headings: string[];
  /** How many records and filled cells there will be. */
  records: number;
  values: number;
  rowOf: (record: JsonObject, concept: Concept | undefined) => Omit<FlatCell, 'column'>[];
}

const takesNull = ({ leaf }: Column): boolean => typeof leaf === 'object' && leaf.nullable === true;

/**
 * The columns that some records need. A table's headings come first, so its records are seen once
 * beforehand.
 */
export class TablePlan {
  readonly #index: FieldIndex;
  readonly #columns = new Map<string, Column>();
  readonly #concepts = new Set<Concept | undefined>();
  #hasExtensions = false;
  #hasEmptyRecord = false;
  #records = 0;
  #values = 0;

  constructor(model: Model) {
    this.#index = new RecordChecker(model).index;
  }

  see(record: JsonObject, concept: Concept | undefined): void {
    const { cells, others } = flatten(record, concept, this.#index);
    for (const [id, { column }] of cells) {
      this.#columns.set(id, column);
    }

    this.#hasExtensions ||= Object.keys(others).length > 0;
    this.#hasEmptyRecord ||= cells.size === 0;
    this.#concepts.add(concept);
    this.#records++;
    this.#values += cells.size;
  }

  /** The nearest concept that all the records are of. */
  #sharedConcept(): Concept | undefined {
    const [first, ...others] = this.#concepts;
    return (
      first &&
      [first, ...first.ancestors].find(({ family }) =>
        others.every((other) => other && family.includes(other)),
      )
    );
  }

  layout(asTemplate: boolean, given: Concept | undefined, system: System | undefined): TableLayout {
    const concept = given ?? this.#sharedConcept();
    // A workbook of canonical records is a filled template, to be worked on further.
    const offered = asTemplate && concept && !system ? templateColumns(concept) : [];
    const columns = [
      ...new Map([
        ...offered.map((column) => [columnId(column), column] as const),
        ...this.#columns,
      ]).values(),
    ];
    if (columns.length === 0 || (this.#hasEmptyRecord && columns.every(takesNull))) {
      columns.push({ through: [], leaf: concept?.idKey ?? 'id' });
    }

    const ids = columns.map(columnId);
    const spare = columns.findIndex((column) => !takesNull(column));
    const renamed = new Map(
      (system && concept ? systemColumns(system, concept) : []).map(({ heading, column }) => [
        columnId(column),
        heading,
      ]),
    );
    const headings = [
      ...ids.map((id) => renamed.get(id) ?? id),
      ...(this.#hasExtensions ? [EXTENSIONS_HEADING] : []),
    ];

    return {
      concept: system ? undefined : concept,
      columns,
      headings,
      records: this.#records,
      values: this.#values,
      rowOf: (record, own) => this.#rowOf(record, own, ids, spare),
    };
  }

  /** `spare` is a column in which null is no value. */
  #rowOf(
    record: JsonObject,
    concept: Concept | undefined,
    ids: string[],
    spare: number,
  ): Omit<FlatCell, 'column'>[] {
    const { cells, others } = flatten(record, concept, this.#index);
    const row = ids.map((id) => cells.get(id) ?? { text: '' });

    if (Object.keys(others).length > 0) {
      row.push({ text: jsonCell(others) });
    } else if (cells.size === 0) {
      // An empty row is no record, so an empty record needs something in it.
      row[spare] = { text: jsonCell(null) };
    }

    return row;
  }
}

export function csvWriter({ headings, rowOf }: TableLayout): RecordWriter {
  return {
    start: BOM + csvRows([headings]),
    add: (record, concept) => csvRows([rowOf(record, concept).map(({ text }) => text)]),
    end: () => '',
  };
}
