// Merges an import into a term's file, keeping the project's own edits and comments.
import { isDeepStrictEqual } from 'node:util';
import {
  Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { message, type Message, type Wording } from '../messages/message.ts';
import { isObject, itemsOf, type Json, type JsonObject } from '../source/json.ts';
import { yamlNode } from '../source/yaml-edit.ts';
import { isWording, withBareText } from './bare-text.ts';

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

const withoutNulls = (value: JsonObject): Json =>
  JSON.parse(JSON.stringify(value, (_key, item: unknown) => item ?? undefined)) as Json;

/** What tells the items of a list apart. */
const identityOf = (item: Json | undefined): string =>
  JSON.stringify(asText(isObject(item) ? (item.code ?? item.uri ?? item.id ?? item) : item));

/** Lists that say one thing together, so that they are replaced whole. */
const WHOLE_LISTS = [
  'type',
  'codes',
  'numbers',
  'json_types',
  'without',
  'all_of',
  'any_of',
  'one_of',
];

/** Removing an item of these would break data that uses it, so that is left to a maintainer. */
const KEPT_LISTS = ['values', 'properties', 'supertypes'];

/**
 * Merges an import into a term's file. `base` is what the last import brought: where the file still
 * has that, the new value replaces it; where the import still has that, the local edit stays; where
 * both differ, there is a conflict.
 */
export class Merge {
  readonly conflicts: Conflict[] = [];
  changed = false;
  #document = new Document();
  readonly #language: string;
  readonly #isEdit: boolean;

  /** With `isEdit`, what comes in replaces whatever is there, and null removes it. */
  constructor(language: string, isEdit = false) {
    this.#language = language;
    this.#isEdit = isEdit;
  }

  into(document: Document, incoming: JsonObject, base: Json | undefined): void {
    this.#document = document;
    if (isMap(document.contents)) {
      this.#map(document.contents, incoming, base);
    }
  }

  #plain(node: unknown): Json | undefined {
    return (
      (node as { toJS?: (document: Document) => Json } | undefined)?.toJS?.(this.#document) ??
      (node as Json | undefined)
    );
  }

  /** Whether a node of the file says a value, in full or as bare text. */
  #says(node: unknown, value: Json | undefined, key?: string): boolean {
    const [mine, other] = [this.#plain(node), value].map((one) =>
      one === undefined ? undefined : withBareText(one, this.#language, key),
    );
    return isSameText(mine, other);
  }

  #mergesItems(key: string): boolean {
    return this.#isEdit ? key === 'values' || key === 'properties' : !WHOLE_LISTS.includes(key);
  }

  #map(local: YAMLMap, incoming: JsonObject, base: Json | undefined, path = ''): void {
    const before = isObject(base) ? base : {};
    for (const key of new Set([...Object.keys(incoming), ...Object.keys(before)])) {
      const is = incoming[key];
      const was = before[key];
      if (isSameText(is, was)) {
        continue;
      }

      const node = local.get(key, true);
      const where = path ? `${path}.${key}` : key;
      if (isObject(is) && isMap(node)) {
        this.#map(node, is, was, where);
      } else if (Array.isArray(is ?? was) && isSeq(node) && this.#mergesItems(key)) {
        this.#list(node, itemsOf(is), itemsOf(was), where, KEPT_LISTS.includes(key));
        if (node.items.length === 0) {
          local.delete(key);
        }
      } else if (isObject(is) && isScalar(node) && isWording(key)) {
        local.set(key, this.#mergedText(node, is, was, where));
      } else if (key === 'synonyms' && isObject(is) && isSeq(node)) {
        local.set(key, this.#mergedText(node, is, was, where));
      } else if (
        this.#isEdit ? !this.#says(node, is ?? undefined, key) : this.#says(node, was, key)
      ) {
        this.#replace(local, key, is ?? undefined);
      } else if (!this.#isEdit) {
        this.#compare(this.#plain(node), is, where);
      }
    }
  }

  /**
   * A bare string is the text in the default language, and stays bare if no other language joins
   * it.
   */
  #mergedText(
    node: Scalar | YAMLSeq,
    incoming: JsonObject,
    base: Json | undefined,
    path: string,
  ): unknown {
    const byLanguage = yamlNode({ [this.#language]: '' }) as YAMLMap;
    (byLanguage.items[0] as { value: unknown }).value = node;
    byLanguage.flow = isScalar(node) && !node.type?.startsWith('BLOCK') && !node.comment;
    this.#map(byLanguage, incoming, base, path);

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
    const old: unknown = local.get(key, true);
    this.changed = true;
    if (value === undefined) {
      local.delete(key);
      return;
    }

    const written = isObject(value) ? withoutNulls(value) : value;
    const node = yamlNode(withBareText(written, this.#language, key)) as Node;
    if (isNode(old)) {
      Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
    }
    if (isScalar(old) && isScalar(node) && old.type?.startsWith('BLOCK')) {
      node.type = old.type;
    }
    if (isCollection(old) && isCollection(node)) {
      node.flow = old.flow;
    }

    // A key that is a node of its own can be told from its neighbours when the text is patched.
    local.set(old === undefined ? yamlNode(key) : key, node);
  }

  #list(local: YAMLSeq, incoming: Json[], base: Json[], path: string, keepsItems: boolean): void {
    const mine = new Map(local.items.map((node) => [identityOf(this.#plain(node)), node]));
    const before = new Map(base.map((item) => [identityOf(item), item]));
    for (const item of incoming) {
      const identity = identityOf(item);
      const node = mine.get(identity);
      const was = before.get(identity);
      before.delete(identity);
      if (isMap(node) && isObject(item)) {
        this.#map(node, item, was, `${path}[${identity}]`);
      } else if (node === undefined && was === undefined) {
        local.add(
          Object.assign(
            yamlNode(withBareText(item, this.#language)) as Node,
            isMap(local.items[0]) && { flow: local.items[0].flow },
          ),
        );
        this.changed = true;
      } else if (node === undefined && !isSameText(item, was)) {
        this.conflicts.push({ path, conflict: message('import.removedHere', { identity }) });
      }
    }

    for (const [identity, was] of before) {
      const node = mine.get(identity);
      if (node !== undefined && !keepsItems && this.#says(node, was)) {
        local.items.splice(local.items.indexOf(node), 1);
        this.changed = true;
      } else if (node !== undefined) {
        this.conflicts.push({ path, conflict: message('import.removedThere', { identity }) });
      }
    }
  }
}
