// Decides which sheets of a workbook hold records, and which hold the members of another's.
import { message } from '../../../messages/message.ts';
import type { Field } from '../../../model/field-types.ts';
import { embeddableIn } from '../../../model/fields.ts';
import type { Concept } from '../../../model/model.ts';
import { folded } from '../../../source/encoding.ts';
import type { FileNote, ReadOptions } from '../entries.ts';
import { ignoredAmong, type TableContext } from './column-readers.ts';
import type { Grid } from './grid.ts';
import { Headings } from './headings.ts';
import {
  noteAt,
  tableIn,
  unreadSheets,
  visibleGrids,
  type Table,
  type TableFile,
} from './table.ts';

/** A sheet whose rows are embedded in the records of another. */
export interface ChildSheet {
  table: Table;
  headings: Headings;
  concept: Concept;
  /**
   * The list that gets a record for each row, and then the key in that record, if there is one
   * between.
   */
  through: [Field] | [Field, Field];
  /** The headings that link the two sheets. */
  link: { parent: string; child: string };
}

/** How KoboToolbox and ODK link a repeated group to its form. */
const LINKS = [
  { parent: '_index', child: '_parent_index' },
  { parent: 'KEY', child: 'PARENT_KEY' },
];

export const LINK_HEADINGS = [
  ...LINKS.flatMap(({ parent, child }) => [parent, child]),
  '_parent_table_name',
];

const knownIn = (table: Table, { recognise }: Headings): number =>
  table.headings.filter(recognise).length;

function ownHeadings({ headings }: Table, options: ReadOptions): string[] {
  const ignored = ignoredAmong(headings, options);
  return headings.filter(
    (heading) => heading && !ignored.has(heading) && !LINK_HEADINGS.includes(heading),
  );
}

/** Most of its headings are known. */
const fits = (table: Table, headings: Headings, options: ReadOptions): boolean =>
  knownIn(table, headings) * 2 > ownHeadings(table, options).length;

function pathsIn(concept: Concept): ChildSheet['through'][] {
  const lists = concept.fields.filter(
    (field) => field.multiple && !field.dictionary && embeddableIn(field).length > 0,
  );
  return lists.flatMap((list): ChildSheet['through'][] => [
    [list],
    ...(list.range?.fields ?? [])
      .filter((inner) => !inner.multiple && embeddableIn(inner).length > 0)
      .map((inner): [Field, Field] => [list, inner]),
  ]);
}

/**
 * The way into the concept that a sheet fits best: by its headings, its name, and then the
 * narrowest concept.
 */
function childSheet(
  grid: Grid,
  parent: Table,
  concept: Concept,
  file: TableFile,
  options: ReadOptions,
): ChildSheet | undefined {
  const name = folded(grid.sheet ?? '');
  const candidates = pathsIn(concept).flatMap((through) => {
    const last = through[1] ?? through[0];
    const family = embeddableIn(last);
    const headings = new Headings(family);
    const notes: FileNote[] = [];
    const table = tableIn([grid], headings.recognise, false, notes);
    const link = LINKS.find(
      (one) => table?.headings.includes(one.child) && parent.headings.includes(one.parent),
    );
    if (!table || !link || !last.range || !fits(table, headings, options)) {
      return [];
    }

    const isNamed = [through[0].name, ...Object.values(through[0].label)].some((text) =>
      folded(text).startsWith(name),
    );
    const rank =
      knownIn(table, headings) * 1e6 + Number(isNamed) * 1e5 - through.length * 1e4 - family.length;
    return { child: { table, headings, concept: last.range, through, link }, notes, rank };
  });

  const [best, second] = candidates.sort((a, b) => b.rank - a.rank);
  if (!best || best.rank === second?.rank) {
    return undefined;
  }

  const into = best.child.through.map((field) => field.name).join('.');
  const joining = message('workbook.joined', {
    sheet: grid.sheet,
    parent: parent.sheet,
    into,
    heading: best.child.link.child,
  });

  file.notes.push(...best.notes, {
    ...noteAt(grid.sheet, best.child.table.headingRow, joining),
    code: 'joined-sheet',
  });
  return best.child;
}

/**
 * Every visible sheet that fits, in the workbook's order, and the sheets that join the best of
 * them.
 */
export function findTables(
  file: TableFile,
  headings: Headings,
  { concept, options }: TableContext,
): { main: Table; tables: Table[]; children: ChildSheet[] } | undefined {
  const visible = visibleGrids(file);
  const isText = visible.some(({ sheet }) => sheet === undefined);
  const found = (isText ? [visible] : visible.map((grid) => [grid])).flatMap((grids) => {
    // Only the tables that are chosen get their notes.
    const table = tableIn(grids, headings.recognise, file.metadata.size > 0, []);
    return table ? { grids, table } : [];
  });

  const isChild = ({ headings: texts }: Table): boolean =>
    LINKS.some(({ child }) => texts.includes(child));
  const rankOf = (table: Table): number =>
    knownIn(table, headings) + (fits(table, headings, options) ? 1e6 : 0);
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

  const others = visible.filter((grid) => !tables.some(({ sheet }) => sheet === grid.sheet));
  const children =
    concept && tables.length === 1
      ? others.flatMap((grid) => childSheet(grid, main, concept, file, options) ?? [])
      : [];

  file.notes.push(...unreadSheets(file, [...tables, ...children.map(({ table }) => table)]));
  return { main, tables, children };
}
