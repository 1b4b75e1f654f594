// Reads a table file as records of a concept.
import { inEnglish, message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { shortList } from '../../../messages/wording.ts';
import type { Concept } from '../../../model/model.ts';
import { getOrCreate } from '../../../source/collections.ts';
import { itemsOf, type Json } from '../../../source/json.ts';
import { systemColumns } from '../../map/fields.ts';
import type { Entry, RecordSource } from '../entries.ts';
import type { TableContext } from './column-readers.ts';
import { rawText } from './grid.ts';
import { Headings } from './headings.ts';
import { JoinedSheets, withoutLinks } from './joined-sheets.ts';
import { SheetReader } from './sheet-reader.ts';
import { findTables, type ChildSheet } from './sheets.ts';
import { visibleGrids, type Table, type TableFile } from './table.ts';

function noHeadings(file: TableFile, headings: Headings, concept: Concept | undefined): Refusal {
  const hidden = file.grids.filter(({ isHidden }) => isHidden).map(({ sheet }) => sheet ?? '');
  const first = visibleGrids(file)[0]?.head[0]?.cells.map(rawText).filter(Boolean) ?? [];
  const list = shortList(first);
  const reason = message('table.noHeadings', {
    file: file.name,
    concept: concept?.name ?? message('table.anyConcept'),
    start: inEnglish(list).length > 200 ? inEnglish(list).slice(0, 200) : list,
  });
  const ofHidden =
    hidden.length > 0 ? message('workbook.onlyHidden', { sheets: shortList(hidden) }) : undefined;
  return new Refusal(
    reason,
    first.map((heading) => headings.suggest(heading)).find(Boolean) ?? ofHidden,
  );
}

/** The concept that knows the most of a table's headings. */
function likeliestConcept(table: Table, concepts: Concept[]): Concept | undefined {
  const scored = concepts.map((concept) => ({
    concept,
    known: table.headings.filter(new Headings([concept]).recognise).length,
  }));
  return scored.sort((a, b) => b.known - a.known)[0]?.concept;
}

function findConceptTables(
  file: TableFile,
  context: TableContext,
): { tables: Table[]; children: ChildSheet[]; headings: Headings } {
  const { model, concept, system } = context;
  const concepts = concept?.family ?? [...model.concepts.values()];
  const systemHeadings = system && concept ? systemColumns(system, concept) : [];
  const headings = new Headings(
    concepts,
    new Map(systemHeadings.map(({ heading, column }) => [heading, column])),
  );

  const found = findTables(file, headings, context);
  if (!found) {
    throw noHeadings(file, headings, concept);
  }

  const table = found.main;

  const hasTypeColumn = table.headings.some((heading) =>
    headings
      .meanings(heading)
      .some(
        ({ through, leaf }) =>
          through.length === 0 && concepts.some(({ typeKey }) => typeKey === leaf),
      ),
  );
  if (!concept && !hasTypeColumn) {
    throw new Refusal(
      message('table.noConcept', {
        file: file.name,
        concept: likeliestConcept(table, concepts)?.key,
      }),
    );
  }

  return { ...found, headings };
}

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

export function tableRecords(file: TableFile, context: TableContext): RecordSource {
  const { tables, children, headings } = findConceptTables(file, context);
  const readers = tables.map(
    (table) =>
      new SheetReader(
        file,
        table,
        headings,
        children.length > 0 ? withoutLinks(context, table) : context,
      ),
  );
  const joined = new JoinedSheets(file, children, context);
  const all = [...readers, ...joined.readers];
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

  async function* batches(): AsyncIterable<Entry[]> {
    await joined.load();
    for (const reader of readers) {
      for await (const entries of reader.batches()) {
        for (const entry of entries) {
          joined.join(entry, reader.table);
        }

        yield aligned(entries);
      }
    }

    yield aligned(joined.orphans());
  }

  return {
    batches: batches(),
    notes: file.notes,
    concept: context.concept,
    headings: shared.headings,
    sheet: tables[0]?.sheet,
    place: (entry, problem) =>
      joined.place(entry, problem) ??
      readerOf(entry)?.place(entry, problem) ?? { line: entry.position, column: 1 },
  };
}
