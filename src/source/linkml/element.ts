// One mapping of a LinkML file, such as a class. It remembers which of its keys have been read.
import { at, type Origin, type Report, type Step } from '../../messages/diagnostic.ts';
import { message, type Message } from '../../messages/message.ts';
import type { Json } from '../json.ts';
import { isNullText, readValue } from '../read-value.ts';
import type { YamlEntries, YamlNode } from '../yaml-position.ts';

export interface SchemaFile {
  path: string;
  report: Report;
  /** Every element that has been made of it. */
  elements: SchemaElement[];
}

/** Gives the element that decides a key. A slot in a class has several to ask. */
export interface Keys {
  from: (key: string) => SchemaElement | undefined;
}

const isNull = (node: YamlNode): boolean =>
  node.kind === 'scalar' && node.plain && isNullText(node.text);

/** Where an element stands under another. Few are ever asked for their origin. */
interface Under {
  parent: SchemaElement;
  key: string;
  step?: Step;
}

export class SchemaElement implements Keys {
  readonly name: string;
  readonly file: SchemaFile;
  readonly #node: YamlNode;
  #place: Origin | Under;
  #isAllRead = false;
  // Most elements are plain values, which never need these. The others have a few keys each, for
  // which a list is lighter than a set or a map.
  #read: string[] | undefined;
  #children: { key: string; elements: SchemaElement[] }[] | undefined;

  constructor(name: string, node: YamlNode, place: Origin | Under, file: SchemaFile) {
    this.name = name;
    this.file = file;
    this.#node = node;
    this.#place = place;
    file.elements.push(this);
  }

  get origin(): Origin {
    if ('parent' in this.#place) {
      const { parent, key, step } = this.#place;
      this.#place = step === undefined ? at(parent.origin, key) : at(parent.origin, key, step);
    }

    return this.#place;
  }

  /** Its text, where it is written as a plain value and not as a mapping. */
  get plain(): string | undefined {
    return this.#node.kind === 'scalar' && !isNull(this.#node) ? this.#node.text : undefined;
  }

  get keys(): string[] {
    return this.#keysBut([]);
  }

  get unreadKeys(): string[] {
    return this.#isAllRead ? [] : this.#keysBut(this.#read ?? []);
  }

  #keysBut(others: string[]): string[] {
    const keys: string[] = [];
    if (this.#node.kind === 'map') {
      this.#node.entries.forEach(({ value }, key) => {
        if (!others.includes(key) && !isNull(value)) {
          keys.push(key);
        }
      });
    }

    return keys;
  }

  /** Says that nothing more needs reporting of any of its keys. */
  markRead(): void {
    this.#isAllRead = true;
  }

  markKeyRead(key: string): void {
    if (!this.#read) {
      this.#read = [key];
    } else if (!this.#read.includes(key)) {
      this.#read.push(key);
    }
  }

  #nodeAt(key: string): YamlNode | undefined {
    const node = this.#node.kind === 'map' ? this.#node.entries.get(key)?.value : undefined;
    if (!node || isNull(node)) {
      return undefined;
    }

    this.markKeyRead(key);
    return node;
  }

  #reportShape(key: string, expected: Message, node: YamlNode): undefined {
    const found = JSON.stringify(readValue(node, {})).slice(0, 60);
    this.file.report(
      'wrong-value',
      at(this.origin, key),
      message('key.wrongType', { name: key, expected, found }),
    );
    return undefined;
  }

  from(key: string): SchemaElement | undefined {
    const node = this.#nodeAt(key);
    return node && (node.kind === 'scalar' || node.size > 1) ? this : undefined;
  }

  json(key: string): Json | undefined {
    const node = this.#nodeAt(key);
    return node && readValue(node, {});
  }

  text(key: string): string | undefined {
    const node = this.#nodeAt(key);
    return !node || node.kind === 'scalar'
      ? node?.text
      : this.#reportShape(key, message('yaml.text'), node);
  }

  flag(key: string): boolean | undefined {
    const node = this.#nodeAt(key);
    if (node?.kind === 'scalar' && /^(true|yes|on|false|no|off)$/i.test(node.text)) {
      return /^(true|yes|on)$/i.test(node.text);
    }

    return node && this.#reportShape(key, message('yaml.boolean'), node);
  }

  number(key: string): number | undefined {
    const node = this.#nodeAt(key);
    const value = node?.kind === 'scalar' ? Number(node.text.replaceAll('_', '')) : NaN;
    return !node || Number.isFinite(value)
      ? node && value
      : this.#reportShape(key, message('yaml.number'), node);
  }

  /** The elements under a key are made once, so that each remembers what has been read of it. */
  #childrenAt(key: string, make: (node: YamlNode) => SchemaElement[]): SchemaElement[] {
    const node = this.#nodeAt(key);
    if (!node) {
      return [];
    }

    let children = this.#children?.find((known) => known.key === key);
    if (!children) {
      children = { key, elements: make(node) };
      this.#children = this.#children?.concat(children) ?? [children];
    }

    return children.elements;
  }

  /** A list, or one value that stands for a list. */
  list(key: string): SchemaElement[] {
    return this.#childrenAt(key, (node) =>
      node.kind === 'list'
        ? node.items.map(
            (item, step) =>
              new SchemaElement(this.name, item, { parent: this, key, step }, this.file),
          )
        : [new SchemaElement(this.name, node, { parent: this, key }, this.file)],
    );
  }

  child(key: string): SchemaElement | undefined {
    return this.list(key)[0];
  }

  texts(key: string): string[] {
    return this.list(key).flatMap(({ plain }) => plain ?? []);
  }

  #namedItem(item: YamlNode, origin: Origin, nameKey: string): SchemaElement[] {
    if (item.kind !== 'map') {
      return item.kind === 'scalar'
        ? [new SchemaElement(item.text, { ...item, text: '', plain: true }, origin, this.file)]
        : [];
    }

    const name = item.entries.get(nameKey)?.value;
    return name?.kind === 'scalar'
      ? [new SchemaElement(name.text, item, origin, this.file)]
      : [...item.entries].map(
          ([own, { value }]) => new SchemaElement(own, value, at(origin, own), this.file),
        );
  }

  #membersAt(key: string, entries: YamlEntries): SchemaElement[] {
    const members: SchemaElement[] = [];
    entries.forEach(({ value }, name) => {
      members.push(new SchemaElement(name, value, { parent: this, key, step: name }, this.file));
    });
    return members;
  }

  /**
   * Elements by name. LinkML also takes them as a list, in which each has its name under `nameKey`.
   */
  named(key: string, nameKey = 'name'): SchemaElement[] {
    return this.#childrenAt(key, (node) => {
      if (node.kind === 'scalar') {
        return this.#reportShape(key, message('yaml.mapping'), node) ?? [];
      }

      const elements =
        node.kind === 'map'
          ? this.#membersAt(key, node.entries)
          : node.items.flatMap((item, index) =>
              this.#namedItem(item, at(this.origin, key, index), nameKey),
            );

      for (const element of elements) {
        element.#nodeAt(nameKey);
      }

      return elements;
    });
  }

  /** A mapping of names to values, which may each be spelt out under `valueKey`. */
  pairs(key: string, nameKey: string, valueKey: string): [name: string, value: string][] {
    return this.named(key, nameKey).flatMap((element): [string, string][] => {
      const value = element.plain ?? element.text(valueKey);
      return value === undefined ? [] : [[element.name, value]];
    });
  }
}

export const textOf = (keys: Keys, key: string): string | undefined => keys.from(key)?.text(key);
export const flagOf = (keys: Keys, key: string): boolean | undefined => keys.from(key)?.flag(key);
