// Reads a table file as records of a concept.
import { message } from '../../../messages/message.ts';
import { didYouMean } from '../../../messages/wording.ts';
import { typeNameOf, type Concept } from '../../../model/model.ts';
import { getOrCreate } from '../../../source/collections.ts';
import { isObject, itemsOf, type Json } from '../../../source/json.ts';
import { quotedValue } from '../../problem.ts';
import type { Entry, ReadOptions, RecordSource } from '../entries.ts';
import { ignoring, type TableContext } from './column-readers.ts';
import { findConceptTables, tablesIn, type ConceptTables } from './concept-tables.ts';
import { isFormExport } from './form-exports.ts';
import { JoinedSheets } from './joined-sheets.ts';
import { SheetReader } from './sheet-reader.ts';
import { unreadSheets, type Table, type TableFile } from './table.ts';

/** The headings of several sheets as one row, and for each sheet, where its columns are in that. */
function sharedHeadings(readers: SheetReader[]): {
  headings: string[];
  places: Map<SheetReader, number[]>;
} {
  const headings: string[] = [];
  const byKey = new Map<string, number>();
  const places = readers.map((reader): [SheetReader, number[]] => {
    const seen = new Map<string, number>();
    return [
      reader,
      reader.table.headings.map((heading, index) => {
        const key = reader.keyAt(index);
        const repeat = (seen.get(key) ?? 0) + 1;
        seen.set(key, repeat);
        return getOrCreate(byKey, `${repeat} ${key}`, () => headings.push(heading) - 1);
      }),
    ];
  });
  return { headings, places: new Map(places) };
}

function inSharedOrder(entry: Entry, places: number[], width: number): Entry {
  function original(): Json[] {
    const cells = Array.from<Json>({ length: width }).fill('');
    itemsOf(entry.original()).forEach((cell, index) => {
      cells[places[index] ?? cells.length] = cell;
    });
    return cells;
  }

  return { ...entry, original };
}

/** The readers of one concept's tables. */
interface Group {
  readers: SheetReader[];
  joined: JoinedSheets;
  concept?: Concept;
}

function groupOf(file: TableFile, { tables, children, headings, context }: ConceptTables): Group {
  const links = children
    .map(({ link }) => link.parent)
    .filter((heading) => !headings.recognise(heading));
  return {
    readers: tables.map(
      (table) => new SheetReader(file, table, headings, ignoring(links, context)),
    ),
    joined: new JoinedSheets(file, children, context),
    concept: context.concept,
  };
}

function noteAbsentColumns(file: TableFile, tables: Table[], { map }: ReadOptions): void {
  const present = new Set(tables.flatMap(({ headings }) => headings));
  for (const [heading, column] of map?.columns ?? []) {
    if (column && !present.has(heading)) {
      file.notes.push({
        code: 'skipped-content',
        path: [],
        message: message('map.absentColumn', { heading: quotedValue(heading) }),
        hint: didYouMean(heading, present),
      });
    }
  }
}

export function tableRecords(file: TableFile, given: TableContext): RecordSource {
  const found = findConceptTables(file, { ...given, isFormExport: isFormExport(file.grids) });
  const tables = found.flatMap(tablesIn);
  file.notes.push(...unreadSheets(file, tables));
  noteAbsentColumns(file, tables, given.options);

  const groups = found.map((one) => groupOf(file, one));
  const all = groups.flatMap(({ readers, joined }) => [...readers, ...joined.readers]);
  const shared = sharedHeadings(all);
  const readerOf = (entry: Entry): SheetReader | undefined =>
    all.find(({ table }) => table.sheet === entry.sheet);

  function aligned(entries: Entry[]): Entry[] {
    const placesOf = (entry: Entry): number[] =>
      [...shared.places].find(([reader]) => reader === readerOf(entry))?.[1] ?? [];
    return all.length === 1
      ? entries
      : entries.map((entry) => inSharedOrder(entry, placesOf(entry), shared.headings.length));
  }

  async function* batchesOf({ readers, joined, concept }: Group): AsyncIterable<Entry[]> {
    await joined.load();
    for (const reader of readers) {
      for await (const entries of reader.batches()) {
        for (const entry of entries) {
          // Among the records of several concepts, each must say which it is.
          if (groups.length > 1 && concept && isObject(entry.record)) {
            entry.record = { [concept.typeKey]: typeNameOf(concept), ...entry.record };
          }

          joined.join(entry, reader.table);
        }

        yield aligned(entries);
      }
    }

    yield aligned(joined.orphans());
  }

  async function* batches(): AsyncIterable<Entry[]> {
    for (const group of groups) {
      yield* batchesOf(group);
    }
  }

  return {
    batches: batches(),
    notes: file.notes,
    concept: groups.length === 1 ? groups[0]?.concept : undefined,
    headings: shared.headings,
    sheet: tables[0]?.sheet,
    tables,
    metadata: file.metadata,
    place: (entry, problem) =>
      groups.map(({ joined }) => joined.place(entry, problem)).find(Boolean) ??
      readerOf(entry)?.place(entry, problem) ?? { line: entry.position, column: 1 },
  };
}
