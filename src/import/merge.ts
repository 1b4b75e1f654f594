// Merges an import into a term's file, keeping the project's own edits and comments.
import { isDeepStrictEqual } from 'node:util';
import {
  isMap,
  isScalar,
  isSeq,
  type Document,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { message, type Message, type Wording } from '../messages/message.ts';
import { isObject, type Json, type JsonObject } from '../source/json.ts';
import { yamlNode } from '../source/yaml-edit.ts';

export interface Conflict {
  path: string;
  conflict: Message;
}

/** As an editable document holds it: every scalar as text. */
const asText = (value: unknown): unknown =>
  value === undefined
    ? undefined
    : JSON.parse(
        JSON.stringify(value, (_key, item: unknown) =>
          typeof item === 'object' || item === undefined
            ? item
            : `${item as string}`.trim().normalize('NFC'),
        ),
      );

const isSameText = (a: unknown, b: unknown): boolean => isDeepStrictEqual(asText(a), asText(b));

/** What tells the items of a list apart. */
const identityOf = (item: Json | undefined): string =>
  JSON.stringify(asText(isObject(item) ? (item.code ?? item.uri ?? item.id ?? item) : item));

/**
 * Merges an import into a term's file. `base` is what the last import brought: where the file still
 * has that, the new value replaces it; where the import still has that, the local edit stays; where
 * both differ, there is a conflict.
 */
export class Merge {
  readonly conflicts: Conflict[] = [];
  changed = false;
  readonly #document: Document;
  readonly #language: string;

  constructor(document: Document, language: string) {
    this.#document = document;
    this.#language = language;
  }

  #plain(node: unknown): Json | undefined {
    return (
      (node as { toJS?: (document: Document) => Json } | undefined)?.toJS?.(this.#document) ??
      (node as Json | undefined)
    );
  }

  map(local: YAMLMap, incoming: JsonObject, base: Json | undefined, path = ''): void {
    const before = isObject(base) ? base : {};
    for (const key of new Set([...Object.keys(incoming), ...Object.keys(before)])) {
      const is = incoming[key];
      const was = before[key];
      if (isSameText(is, was)) {
        continue;
      }

      const node = local.get(key, true);
      const where = path ? `${path}.${key}` : key;
      const isText = key === 'label' || key === 'definition';
      if (isObject(is) && isMap(node)) {
        this.map(node, is, was, where);
      } else if (Array.isArray(is) && isSeq(node)) {
        this.#list(node, is, Array.isArray(was) ? was : [], where);
      } else if (isObject(is) && isScalar(node) && isText) {
        local.set(key, this.#mergedText(node, is, was, where));
      } else if (isSameText(this.#plain(node), was)) {
        this.#replace(local, key, is);
      } else {
        this.#compare(this.#plain(node), is, where);
      }
    }
  }

  /**
   * A bare string is the text in the default language, and stays bare if no other language joins
   * it.
   */
  #mergedText(node: Scalar, incoming: JsonObject, base: Json | undefined, path: string): unknown {
    const byLanguage = yamlNode({ [this.#language]: '' }) as YAMLMap;
    (byLanguage.items[0] as { value: unknown }).value = node;
    this.map(byLanguage, incoming, base, path);

    const staysBare = byLanguage.items.length === 1 && byLanguage.has(this.#language);
    return staysBare ? byLanguage.get(this.#language, true) : byLanguage;
  }

  #compare(mine: Json | undefined, incoming: Json | undefined, path: string): void {
    const quoted = (value: Json | undefined): Wording =>
      value === undefined ? message('import.noValue') : JSON.stringify(value);
    if (!isSameText(mine, incoming)) {
      this.conflicts.push({
        path,
        conflict: message('import.bothChanged', { mine: quoted(mine), incoming: quoted(incoming) }),
      });
    }
  }

  #replace(local: YAMLMap, key: string, value: Json | undefined): void {
    const { comment, commentBefore } = local.get(key, true) ?? {};
    this.changed = true;
    if (value === undefined) {
      local.delete(key);
    } else {
      local.set(key, Object.assign(yamlNode(value) as object, { comment, commentBefore }));
    }
  }

  #list(local: YAMLSeq, incoming: Json[], base: Json[], path: string): void {
    const mine = new Map(local.items.map((node) => [identityOf(this.#plain(node)), node]));
    const before = new Map(base.map((item) => [identityOf(item), item]));
    for (const item of incoming) {
      const identity = identityOf(item);
      const node = mine.get(identity);
      const was = before.get(identity);
      before.delete(identity);
      if (isMap(node) && isObject(item)) {
        this.map(node, item, was, `${path}[${identity}]`);
      } else if (node === undefined && was === undefined) {
        local.add(yamlNode(item));
        this.changed = true;
      } else if (node === undefined && !isSameText(item, was)) {
        this.conflicts.push({ path, conflict: message('import.removedHere', { identity }) });
      }
    }

    // Removing it would break data that uses it, so that is left to a maintainer.
    for (const identity of before.keys()) {
      if (mine.has(identity)) {
        this.conflicts.push({
          path,
          conflict: message('import.removedThere', { identity }),
        });
      }
    }
  }
}
