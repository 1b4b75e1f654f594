// Puts the rows of child sheets into the records of their parent sheet.
import type { Step } from '../../../messages/diagnostic.ts';
import { message } from '../../../messages/message.ts';
import { getOrCreate } from '../../../source/collections.ts';
import { isObject, itemsOf, type JsonObject } from '../../../source/json.ts';
import type { Place } from '../../check/findings.ts';
import type { Problem } from '../../problem.ts';
import type { Entry } from '../entries.ts';
import type { TableContext } from './column-readers.ts';
import { trimmed } from './grid.ts';
import { SheetReader } from './sheet-reader.ts';
import { LINK_HEADINGS, type ChildSheet } from './sheets.ts';
import type { Table, TableFile } from './table.ts';

interface Member {
  /** Where its record stands in its parent's. */
  path: Step[];
  entry: Entry;
  reader: SheetReader;
}

const textAt = (entry: Entry, { headings }: Table, heading: string): string => {
  const text = itemsOf(entry.original())[headings.indexOf(heading)];
  return typeof text === 'string' ? trimmed(text) : '';
};

export class JoinedSheets {
  readonly #children: { sheet: ChildSheet; reader: SheetReader; waiting: Map<string, Entry[]> }[];
  readonly #members = new WeakMap<JsonObject, Member[]>();

  constructor(file: TableFile, sheets: ChildSheet[], context: TableContext) {
    this.#children = sheets.map((sheet) => ({
      sheet,
      reader: new SheetReader(
        file,
        sheet.table,
        sheet.headings,
        withoutLinks({ ...context, concept: sheet.concept }, sheet.table),
      ),
      waiting: new Map(),
    }));
  }

  get readers(): SheetReader[] {
    return this.#children.map(({ reader }) => reader);
  }

  /** The child sheets are held in memory until their parents come. */
  async load(): Promise<void> {
    for (const { sheet, reader, waiting } of this.#children) {
      for await (const entries of reader.batches()) {
        for (const entry of entries) {
          getOrCreate(waiting, textAt(entry, sheet.table, sheet.link.child), () => []).push(entry);
        }
      }
    }
  }

  join(parent: Entry, table: Table): void {
    const { record, problems } = parent;
    if (!isObject(record) || this.#children.length === 0) {
      return;
    }

    const members: Member[] = [];

    for (const {
      sheet: {
        through: [list, inner],
        link,
      },
      reader,
      waiting,
    } of this.#children) {
      const key = textAt(parent, table, link.parent);
      const entries = (key !== '' && waiting.get(key)) || [];
      if (entries.length === 0) {
        continue;
      }

      waiting.delete(key);
      const items = [...itemsOf(record[list.name])];
      for (const entry of entries) {
        const path = [list.name, items.length, ...(inner ? [inner.name] : [])];
        items.push(inner ? { [inner.name]: entry.record } : (entry.record ?? null));
        members.push({ path, entry, reader });
        problems.push(
          ...entry.problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] })),
        );
      }

      record[list.name] = items;
    }

    this.#members.set(record, members);
  }

  /** The rows that no parent has claimed, each as an entry that cannot be read. */
  orphans(): Entry[] {
    return this.#children.flatMap(({ sheet: { table, link }, waiting }) =>
      [...waiting].flatMap(([key, entries]) => {
        const problem: Problem = {
          code: 'dangling-reference',
          path: [],
          column: table.headings.indexOf(link.child),
          message: message('workbook.noParent', { heading: link.parent, key: JSON.stringify(key) }),
        };
        return entries.map((entry) => ({ ...entry, record: undefined, problems: [problem] }));
      }),
    );
  }

  /** Nothing if the problem is in the parent's own row. */
  place({ record }: Entry, { column, path }: Pick<Problem, 'path' | 'column'>): Place | undefined {
    const member = (isObject(record) ? this.#members.get(record) : undefined)?.find((one) =>
      one.path.every((step, index) => path[index] === step),
    );
    return member?.reader.place(member.entry, { column, path: path.slice(member.path.length) });
  }
}

/** The columns that only link two sheets are no values. */
export function withoutLinks(context: TableContext, { headings }: Table): TableContext {
  const links = LINK_HEADINGS.filter((heading) => headings.includes(heading));
  return {
    ...context,
    options: {
      ...context.options,
      ignoreColumns: [...(context.options.ignoreColumns ?? []), ...links],
    },
  };
}
