// Finds the sheets whose rows are embedded in the records of another, and the columns that link
// them.
import { FORM_STEP } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import type { Field } from '../../../model/field-types.ts';
import { embeddableIn } from '../../../model/fields.ts';
import type { Concept } from '../../../model/model.ts';
import { folded } from '../../../source/folding.ts';
import type { FileNote } from '../entries.ts';
import type { TableContext } from './column-readers.ts';
import { FORM_LINKS, isRepeatOf } from './form-exports.ts';
import type { Grid } from './grid.ts';
import { Headings } from './headings.ts';
import { fits } from './sheets.ts';
import { placeIn, tableIn, type Table, type TableFile } from './table.ts';

export interface ChildSheet {
  table: Table;
  headings: Headings;
  /** The list that gets a record for each row. */
  list: Field;
  /** The key of that record which the row's columns may fill without naming it. */
  implied?: Field;
  link: Link;
  children: ChildSheet[];
}

/** The headings that link two sheets. */
interface Link {
  parent: string;
  child: string;
}

/** A sheet of a workbook, or one text split at each likely delimiter. */
export type Candidate = Grid[];

const NAMES_A_KEY = /(^|[^a-z])(id|no|nr|num|number|code|key|ref)([^a-z]|$)|[a-z](Id|ID)$|^hh/i;

/**
 * A column that names the parent's concept and holds its `id`, or an unknown key that both have.
 */
function ownLink(
  table: Table,
  parent: Table,
  concept: Concept,
  headings: Headings,
): Link | undefined {
  const names = [concept, ...concept.ancestors]
    .flatMap(({ id, label }) => [id, ...Object.values(label)])
    .concat('parent', 'hh')
    .map(folded);
  const namesParent = (heading: string): boolean =>
    names.some((name) => [name, `${name}id`, `id${name}`].includes(folded(heading)));
  const shared = table.headings.find(
    (heading) =>
      parent.headings.includes(heading) &&
      NAMES_A_KEY.test(heading) &&
      !headings.recognise(heading),
  );
  const id = parent.headings.find((heading) => folded(heading) === folded(concept.idKey));
  const child = table.headings.find(namesParent);

  if (shared !== undefined) {
    return { parent: shared, child: shared };
  }

  return id !== undefined && child !== undefined ? { parent: id, child } : undefined;
}

/** Each list of a concept, alone and with each record that its own can embed. */
function waysInto(concept: Concept): [list: Field, implied?: Field][] {
  const embeds = (field: Field): boolean => embeddableIn(field).length > 0;
  return concept.fields
    .filter((field) => field.multiple && !field.dictionary && embeds(field))
    .flatMap((list): [Field, Field?][] => [
      [list],
      ...(list.range?.fields ?? [])
        .filter((inner) => !inner.multiple && embeds(inner))
        .map((inner): [Field, Field] => [list, inner]),
    ]);
}

export class ChildFinder {
  readonly #file: TableFile;
  readonly #context: TableContext;
  readonly #waiting: Set<Candidate>;

  constructor(file: TableFile, candidates: Candidate[], context: TableContext) {
    this.#file = file;
    this.#context = context;
    this.#waiting = new Set(candidates);
  }

  #linkOf(table: Table, parent: Table, concept: Concept, headings: Headings): Link | undefined {
    const link = FORM_LINKS.find((one) => table.headings.includes(one.child));
    if (!link) {
      return ownLink(table, parent, concept, headings);
    }

    const sheets = this.#file.grids.map(({ sheet }) => sheet);
    return parent.headings.includes(link.parent) && isRepeatOf(table, parent, sheets)
      ? link
      : undefined;
  }

  /**
   * The way in that a sheet fits best: by its headings, its name, and then the narrowest concept.
   */
  #bestWay(
    grids: Candidate,
    parent: Table,
    concept: Concept,
  ): { child: ChildSheet; notes: FileNote[] } | undefined {
    const { options, isFormExport } = this.#context;
    const ways = waysInto(concept).flatMap(([list, implied]) => {
      const family = embeddableIn(list);
      const headings = new Headings(family, { isFormExport, implied });
      const notes: FileNote[] = [];
      const table = tableIn(grids, headings.recognise, false, notes);
      const link = table && this.#linkOf(table, parent, concept, headings);
      if (
        !table ||
        !link ||
        !fits(table, headings, {
          ...options,
          ignoreColumns: [...(options.ignoreColumns ?? []), link.child],
        })
      ) {
        return [];
      }

      const name = folded((table.sheet ?? '').replace(/^.*-|\.\w+$/g, ''));
      const isNamed =
        [list.name, ...Object.values(list.label)].some((text) => folded(text).startsWith(name)) ||
        table.headings.some((heading) => heading.includes(list.name + FORM_STEP));
      const known = table.headings.filter(
        (heading) => heading !== link.child && headings.recognise(heading),
      ).length;
      const rank =
        known * 1e6 +
        Number(isNamed) * 1e5 -
        (implied ? 1e4 + embeddableIn(implied).length : 0) -
        family.length;
      return { child: { table, headings, list, implied, link, children: [] }, notes, rank };
    });

    const [best, second] = ways.sort((a, b) => b.rank - a.rank);
    return best?.rank === second?.rank ? undefined : best;
  }

  /** The sheets that join a table, each with those that join it in turn. */
  childrenOf(parent: Table, concept: Concept): ChildSheet[] {
    const children = [...this.#waiting].flatMap((grids) => {
      const found = this.#bestWay(grids, parent, concept);
      if (!found) {
        return [];
      }

      const { table, list, implied, link } = found.child;
      const into = [list, implied].flatMap((field) => field?.name ?? []).join('.');
      const joining = message('workbook.joined', {
        sheet: table.sheet,
        parent: parent.sheet ?? this.#file.name,
        into,
        heading: link.child,
      });

      this.#file.notes.push(...found.notes, {
        code: 'joined-sheet',
        path: [],
        message: joining,
        place: placeIn(table, table.headingRow, undefined),
      });
      this.#waiting.delete(grids);
      return found.child;
    });

    return children.map((child) => {
      const holder = (child.implied ?? child.list).range;
      return holder ? { ...child, children: this.childrenOf(child.table, holder) } : child;
    });
  }
}

export const withDescendants = (children: ChildSheet[]): ChildSheet[] =>
  children.flatMap((child) => [child, ...withDescendants(child.children)]);
