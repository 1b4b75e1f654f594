// Decides which sheets of a workbook hold the records of a concept.
import { difference, groupBy } from '../../../source/collections.ts';
import type { ReadOptions } from '../entries.ts';
import { ChildFinder, type Candidate, type ChildSheet } from './child-sheets.ts';
import { ignoredAmong, type TableContext } from './column-readers.ts';
import { FORM_LINKS, isFormMetadata } from './form-exports.ts';
import type { Headings } from './headings.ts';
import { tableIn, visibleGrids, type Table, type TableFile } from './table.ts';

export interface FoundTables {
  main: Table;
  tables: Table[];
  children: ChildSheet[];
}

export const knownIn = (table: Table, { recognise }: Headings): number =>
  table.headings.filter(recognise).length;

/** Most of its own headings are known. */
export function fits(table: Table, headings: Headings, options: ReadOptions): boolean {
  const ignored = ignoredAmong(table.headings, options);
  const own = table.headings.filter(
    (heading) => heading && !ignored.has(heading) && !isFormMetadata(heading),
  );
  return own.filter(headings.recognise).length * 2 > own.length;
}

export const candidatesIn = (file: TableFile): Candidate[] => [
  ...groupBy(visibleGrids(file), ({ sheet }) => sheet).values(),
];

/**
 * Every sheet that fits, in the workbook's order, and the sheets that join the best of them. Those
 * of `ofOthers` fit another concept better, so they can only join.
 */
export function findTables(
  file: TableFile,
  candidates: Candidate[],
  headings: Headings,
  context: TableContext,
  ofOthers: ReadonlySet<Candidate> = new Set(),
): FoundTables | undefined {
  const { concept, options } = context;
  const found = difference(candidates, ofOthers).flatMap((grids) => {
    // Only the tables that are chosen get their notes.
    const table = tableIn(grids, headings.recognise, file.metadata.size > 0, []);
    return table && !table.grid.isFile ? { grids, table } : [];
  });

  const isChild = ({ headings: texts }: Table): boolean =>
    FORM_LINKS.some(({ child }) => texts.includes(child));
  const hasParent = found.some(
    ({ table }) =>
      table.headings.includes('_index') && !isChild(table) && fits(table, headings, options),
  );
  const rankOf = (table: Table): number =>
    knownIn(table, headings) +
    (fits(table, headings, options) && !(hasParent && isChild(table)) ? 1e6 : 0);
  const [best] = found.toSorted((a, b) => rankOf(b.table) - rankOf(a.table));
  if (!best) {
    return undefined;
  }

  const chosen = found.filter(
    ({ table }) =>
      table === best.table ||
      (fits(table, headings, options) &&
        isChild(table) === isChild(best.table) &&
        knownIn(table, headings) * 2 >= knownIn(best.table, headings)),
  );
  const tables = chosen.flatMap(
    ({ grids }) => tableIn(grids, headings.recognise, file.metadata.size > 0, file.notes) ?? [],
  );
  const main = tables[chosen.indexOf(best)] ?? best.table;

  const others = difference(candidates, new Set(chosen.map(({ grids }) => grids)));
  const children =
    concept && tables.length === 1
      ? new ChildFinder(file, others, context).childrenOf(main, concept)
      : [];
  return { main, tables, children };
}
