// Puts the rows of child sheets into the records of their parent sheet.
import type { Step } from '../../../messages/diagnostic.ts';
import { message } from '../../../messages/message.ts';
import type { Field } from '../../../model/field-types.ts';
import { getOrCreate } from '../../../source/collections.ts';
import { isObject, itemsOf, type JsonObject } from '../../../source/json.ts';
import type { Place } from '../../check/findings.ts';
import type { Problem } from '../../problem.ts';
import type { Entry } from '../entries.ts';
import type { ChildSheet } from './child-sheets.ts';
import { ignoring, type TableContext } from './column-readers.ts';
import { trimmed } from './grid.ts';
import { asRecord } from './record-builder.ts';
import { SheetReader } from './sheet-reader.ts';
import type { Table, TableFile } from './table.ts';

interface Member {
  /** Where its record stands in its parent's. */
  path: Step[];
  entry: Entry;
  child: Child;
}

interface Child {
  sheet: ChildSheet;
  reader: SheetReader;
  /** The sheets that join this one. */
  joined: JoinedSheets;
  waiting: Map<string, Entry[]>;
}

const textAt = (entry: Entry, { headings }: Table, heading: string): string => {
  const text = itemsOf(entry.original())[headings.indexOf(heading)];
  return typeof text === 'string' ? trimmed(text) : '';
};

function holderIn(record: JsonObject, within: Field | undefined): JsonObject {
  if (!within) {
    return record;
  }

  const holder = asRecord(record[within.name], within);
  record[within.name] = holder;
  return holder;
}

export class JoinedSheets {
  readonly #children: Child[];
  readonly #within: Field | undefined;
  readonly #members = new WeakMap<JsonObject, Member[]>();

  /** `within` is the key of a parent's record that has the lists, if they are not its own. */
  constructor(file: TableFile, sheets: ChildSheet[], context: TableContext, within?: Field) {
    this.#within = within;
    this.#children = sheets.map((sheet) => {
      const { table, headings, list, implied, link, children } = sheet;
      const links = [
        link.child,
        ...children
          .map((child) => child.link.parent)
          .filter((heading) => !headings.recognise(heading)),
      ];
      return {
        sheet,
        reader: new SheetReader(
          file,
          table,
          headings,
          ignoring(links, { ...context, concept: list.range }),
        ),
        joined: new JoinedSheets(file, children, context, implied),
        waiting: new Map(),
      };
    });
  }

  get readers(): SheetReader[] {
    return this.#children.flatMap(({ reader, joined }) => [reader, ...joined.readers]);
  }

  /** The child sheets are held in memory until their parents come. */
  async load(): Promise<void> {
    for (const { sheet, reader, joined, waiting } of this.#children) {
      await joined.load();
      for await (const entries of reader.batches()) {
        for (const entry of entries) {
          joined.join(entry, sheet.table);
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

    const outer = this.#within ? [this.#within.name] : [];
    for (const child of this.#children) {
      const {
        sheet: { list, link },
        waiting,
      } = child;
      const key = textAt(parent, table, link.parent);
      const entries = (key !== '' && waiting.get(key)) || [];
      if (entries.length === 0) {
        continue;
      }

      waiting.delete(key);
      const holder = holderIn(record, this.#within);
      const items = [...itemsOf(holder[list.name])];
      for (const entry of entries) {
        const path = [...outer, list.name, items.length];
        items.push(entry.record ?? null);
        members.push({ path, entry, child });
        problems.push(
          ...entry.problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] })),
        );
      }

      holder[list.name] = items;
    }

    this.#members.set(record, members);
  }

  /** The rows that no parent has claimed, each as an entry that cannot be read. */
  orphans(): Entry[] {
    const own = this.#children.flatMap(({ sheet: { table, link }, waiting }) =>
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
    return [...own, ...this.#children.flatMap(({ joined }) => joined.orphans())];
  }

  /** Nothing if the problem is in the parent's own row. */
  place({ record }: Entry, { column, path }: Pick<Problem, 'path' | 'column'>): Place | undefined {
    const member = (isObject(record) ? this.#members.get(record) : undefined)?.find((one) =>
      one.path.every((step, index) => path[index] === step),
    );
    const inner = { column, path: path.slice(member?.path.length) };
    return (
      member &&
      (member.child.joined.place(member.entry, inner) ??
        member.child.reader.place(member.entry, inner))
    );
  }
}
