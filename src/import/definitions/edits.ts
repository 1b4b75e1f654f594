// Collects the edits of definition workbooks, one draft for each file that they change.
import { isDeepStrictEqual } from 'node:util';
import { diagnostic } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import type { Concept, Term } from '../../model/model.ts';
import { defaultText, type Text } from '../../model/text.ts';
import { getOrCreate, unlessEmpty } from '../../source/collections.ts';
import { childOf, isObject, itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { type Draft } from '../draft.ts';
import type { TableRow } from '../tables/rows.ts';

/** A mapping in a term's file. A step that is an object picks an item of a list. */
export interface EditTarget {
  term: Term;
  path: (string | { id: string } | { code: string })[];
}

export class Edits {
  readonly #drafts = new Map<Term, Draft['data']>();
  readonly #context: ImportContext;

  constructor(context: ImportContext) {
    this.#context = context;
  }

  #holderAt({ term, path }: EditTarget): JsonObject {
    let holder: Json | undefined = getOrCreate(this.#drafts, term, () => {
      const data = { id: term.key };
      this.#context.drafts.push({ kind: term.kind, part: 'edit', data });
      return data;
    });

    for (const [index, step] of path.entries()) {
      if (typeof step === 'string' && isObject(holder)) {
        holder[step] ??= typeof path[index + 1] === 'object' ? [] : {};
        holder = holder[step];
      } else if (typeof step === 'object' && Array.isArray(holder)) {
        const items: Json[] = holder;
        holder = items.find((item) =>
          Object.entries(step).every(([key, value]) => childOf(item, key) === value),
        );
        if (!holder) {
          holder = { ...step };
          items.push(holder);
        }
      }
    }

    return isObject(holder) ? holder : {};
  }

  /** Sets a key, or with null removes it. Of two workbooks that disagree, the first holds. */
  set(target: EditTarget, key: string, value: Json, row: TableRow): void {
    const holder = this.#holderAt(target);
    const earlier = holder[key];
    if (earlier === undefined || isDeepStrictEqual(earlier, value)) {
      holder[key] = value;
      return;
    }

    const wording = message('import.editedTwice', {
      place: row.place,
      earlier: JSON.stringify(earlier),
      value: JSON.stringify(value),
    });

    this.#context.add(diagnostic('import-conflict', row.position, wording));
  }

  /** Sets a cell such as `label@fr`. `shown` is the label of a term whose source gives none. */
  setWording(target: EditTarget, column: string, row: TableRow, shown?: Text): void {
    const [key = '', language = ''] = column.split('@');
    const wording = { ...target, path: [...target.path, key] };
    const { language: main } = this.#context;
    if (key === 'label' && shown && language !== main) {
      this.set(wording, main, row.values.get(`label@${main}`) ?? defaultText(shown), row);
    }

    this.set(wording, language, row.values.get(column) ?? null, row);
  }

  append(term: Term, key: string, item: Json): void {
    const holder = this.#holderAt({ term, path: [] });
    const items = itemsOf(holder[key]);
    holder[key] = items.some((other) => isDeepStrictEqual(other, item)) ? items : [...items, item];
  }

  /** Puts a key into one of a concept's lists, or takes it out. */
  setListed(
    concept: Concept,
    list: 'required' | 'recommended' | 'optional',
    names: string[],
    isListed: boolean,
  ): void {
    const holder = this.#holderAt({ term: concept, path: [] });
    const items =
      holder[list] === undefined ? (concept.source[list] ?? []) : itemsOf(holder[list] ?? []);
    const others = items.filter((item) => !names.some((name) => name === item));
    const wasListed = others.length < items.length;
    if (isListed !== wasListed) {
      holder[list] = unlessEmpty(isListed ? [...items, names[0] ?? ''] : others) ?? null;
    }
  }

  leaveOut(column: string, row: TableRow): void {
    this.#context.report(row.position, message('import.fixedColumn', { place: row.place, column }));
  }
}
