import { BOM, csvRows } from '../../emit/tables.ts';
import { columnId, templateColumns, type Column } from '../../emit/workbook/columns.ts';
import { propertiesByKey, type Concept, type Model, type Property, type System } from '../../model/model.ts';
import type { JsonObject } from '../../source/schema-builder.ts';
import { systemColumns } from '../map/fields.ts';
import { EXTENSIONS_HEADING } from '../read/tables/table-records.ts';
import { flatten, jsonCell, type FlatCell } from './flatten.ts';
import type { RecordWriter } from './writer.ts';

export interface TableLayout {
  /** Set if the columns are those of one concept. */
  concept?: Concept;
  columns: Column[];
  headings: string[];
  rowOf: (record: JsonObject) => Omit<FlatCell, 'column'>[];
}

/** The columns that some records need. A table's headings come first, so its records are seen once beforehand. */
export class TablePlan {
  readonly #properties: Map<string, Property>;
  readonly #columns = new Map<string, Column>();
  readonly #concepts = new Set<Concept | undefined>();
  #hasExtensions = false;

  constructor(model: Model) {
    this.#properties = propertiesByKey(model.properties.values());
  }

  see(record: JsonObject, concept: Concept | undefined): void {
    const { cells, others } = flatten(record, this.#properties);
    for (const [id, { column }] of cells) this.#columns.set(id, column);
    this.#hasExtensions ||= Object.keys(others).length > 0;
    this.#concepts.add(concept);
  }

  /** The nearest concept that all the records are of. */
  #sharedConcept(): Concept | undefined {
    const [first, ...others] = this.#concepts;
    return (
      first &&
      [first, ...first.ancestors].find(({ family }) => others.every((other) => other && family.includes(other)))
    );
  }

  layout(asTemplate: boolean, given: Concept | undefined, system: System | undefined): TableLayout {
    const concept = given ?? this.#sharedConcept();
    // A workbook of canonical records is a filled template, to be worked on further.
    const offered = asTemplate && concept && !system ? templateColumns(concept) : [];
    const columns = [
      ...new Map([...offered.map((column) => [columnId(column), column] as const), ...this.#columns]).values(),
    ];
    if (columns.length === 0) columns.push({ through: [], leaf: 'id' });
    const ids = columns.map(columnId);
    const renamed = new Map(
      (system && concept ? systemColumns(system, concept) : []).map(({ heading, column }) => [
        columnId(column),
        heading,
      ]),
    );
    const headings = [...ids.map((id) => renamed.get(id) ?? id), ...(this.#hasExtensions ? [EXTENSIONS_HEADING] : [])];

    const rowOf = (record: JsonObject): Omit<FlatCell, 'column'>[] => {
      const { cells, others } = flatten(record, this.#properties);
      const row = ids.map((id) => cells.get(id) ?? { text: '' });
      if (Object.keys(others).length > 0) row.push({ text: jsonCell(others) });
      // An empty row is no record, so an empty record needs something in it.
      else if (cells.size === 0) row[0] = { text: jsonCell(null) };
      return row;
    };
    return { concept: system ? undefined : concept, columns, headings, rowOf };
  }
}

export function csvWriter({ headings, rowOf }: TableLayout): RecordWriter {
  return {
    start: BOM + csvRows([headings]),
    add: (record) => csvRows([rowOf(record).map(({ text }) => text)]),
    end: () => '',
  };
}
