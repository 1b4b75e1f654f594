// Parses YAML into a tree in which every scalar is still the text that was typed.
import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, type Event } from 'js-yaml';
import type { Report } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { LIMITS } from './limits.ts';
import { reindented } from './python-yaml.ts';
import { positionAt, type YamlFile, type YamlNode } from './yaml-position.ts';

/** Ends the reading of a file whose fault has been reported. */
class Unreadable extends Error {}

const KNOWN_TAG = /^!!(str|int|float|bool|null|map|seq)$/;
const CHARACTERS_A_NODE = 64;

type EventOf<Type> = Extract<Event, { type: Type }>;

/** Builds nodes from js-yaml's events, with anchors and merge keys resolved. */
class TreeBuilder {
  readonly #yaml: YamlFile;
  readonly #events: Event[];
  readonly #report: Report;
  readonly #lastKeyCounts: boolean;
  readonly #anchors = new Map<string, YamlNode>();
  #next = 0;
  #aliasedNodes = 0;
  /** An empty scalar has no offset, so it takes that of the one before. */
  #lastOffset = 0;

  constructor(yaml: YamlFile, report: Report, lastKeyCounts: boolean) {
    this.#lastKeyCounts = lastKeyCounts;
    this.#yaml = yaml;
    this.#events = parseEvents(yaml.text, { maxDepth: LIMITS.nesting });
    this.#report = report;
  }

  /** The root of each document that is not empty. */
  documents(): YamlNode[] {
    const documents: YamlNode[] = [];
    while (this.#next < this.#events.length) {
      this.#next++;
      documents.push(...this.#readUntilEnd());
    }

    return documents.filter((node) => node.kind !== 'scalar' || node.text !== '');
  }

  #stop(code: 'syntax' | 'limit', offset: number, reason: Message): never {
    this.#report(code, positionAt(this.#yaml, offset), reason);
    throw new Unreadable();
  }

  #isAtEnd(): boolean {
    return this.#events[this.#next]?.type === EVENT_ID.POP;
  }

  #readUntilEnd(): YamlNode[] {
    const nodes: YamlNode[] = [];
    while (!this.#isAtEnd()) {
      nodes.push(this.#readNode());
    }

    this.#next++;
    return nodes;
  }

  #readNode(): YamlNode {
    const event = this.#events[this.#next];
    this.#next++;
    if (!event || !('anchorStart' in event)) {
      this.#stop('syntax', this.#lastOffset, message('syntax.noValue'));
    }

    const { text } = this.#yaml;
    const anchor = event.anchorStart < 0 ? '' : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      return this.#followAlias(anchor, event.anchorStart - 1);
    }

    const tag = event.tagStart < 0 ? '' : text.slice(event.tagStart, event.tagEnd);
    if (tag && !KNOWN_TAG.test(tag)) {
      this.#stop('syntax', event.tagStart, message('syntax.tag', { tag }));
    }

    let node: YamlNode;
    if (event.type === EVENT_ID.SCALAR) {
      node = this.#readScalar(event, tag);
    } else if (event.type === EVENT_ID.MAPPING) {
      node = this.#readMap(event.start);
    } else {
      node = this.#readList(event.start);
    }

    if (anchor) {
      this.#anchors.set(anchor, node);
    }

    return node;
  }

  #followAlias(anchor: string, offset: number): YamlNode {
    const target = this.#anchors.get(anchor);
    if (!target) {
      this.#stop('syntax', offset, message('syntax.noAnchor', { anchor }));
    }

    this.#aliasedNodes += target.size;
    if (this.#aliasedNodes > LIMITS.aliasedNodes) {
      this.#stop(
        'limit',
        offset,
        message('syntax.aliasBomb', { limit: String(LIMITS.aliasedNodes) }),
      );
    }

    return target;
  }

  #readScalar(event: EventOf<typeof EVENT_ID.SCALAR>, tag: string): YamlNode {
    const isQuoted =
      event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    if (event.valueStart >= 0) {
      this.#lastOffset = isQuoted ? event.valueStart - 1 : event.valueStart;
    }

    const value = getScalarValue(this.#yaml.text, event);
    return {
      kind: 'scalar',
      text: isQuoted ? value.normalize('NFC') : value,
      plain: event.style === SCALAR_STYLE.PLAIN && tag !== '!!str',
      offset: this.#lastOffset,
      // Long text counts for more, or a few aliases of it would be a bomb too.
      size: 1 + Math.floor(value.length / CHARACTERS_A_NODE),
    };
  }

  #readList(offset: number): YamlNode {
    const items = this.#readUntilEnd();
    return { kind: 'list', items, offset, size: items.reduce((sum, item) => sum + item.size, 1) };
  }

  #readMap(offset: number): YamlNode {
    const node: YamlNode = { kind: 'map', entries: new Map(), offset, size: 1 };
    const merged: YamlNode[] = [];

    while (!this.#isAtEnd()) {
      const key = this.#readNode();
      const value = this.#readNode();
      node.size += value.size;
      if (key.kind !== 'scalar') {
        this.#stop('syntax', key.offset, message('syntax.keyNotText'));
      }

      const earlier = node.entries.get(key.text);
      if (key.plain && key.text === '<<') {
        merged.push(...(value.kind === 'list' ? value.items : [value]));
      } else if (earlier) {
        this.#reportRepeat(key.text, key.offset, earlier.offset);
        node.entries.set(key.text, this.#lastKeyCounts ? { offset: key.offset, value } : earlier);
      } else {
        node.entries.set(key.text, { offset: key.offset, value });
      }
    }

    this.#next++;

    for (const other of merged) {
      if (other.kind !== 'map') {
        this.#stop('syntax', offset, message('syntax.mergeNotMapping'));
      }

      for (const [key, entry] of other.entries) {
        if (!node.entries.has(key)) {
          node.entries.set(key, entry);
        }
      }
    }

    return node;
  }

  #reportRepeat(key: string, offset: number, firstOffset: number): void {
    const line = String(positionAt(this.#yaml, firstOffset).line);
    this.#report(
      'duplicate-key',
      positionAt(this.#yaml, offset),
      message('key.twice', { key, line }),
    );
  }
}

/**
 * The documents in a text, with the text that their offsets count in. Without them, there is a
 * syntax `error`, or a fault has been reported.
 */
export function parseDocuments(
  yaml: YamlFile,
  report: Report,
  isLenient = false,
): { text?: string; documents?: YamlNode[]; error?: unknown } {
  try {
    return { text: yaml.text, documents: new TreeBuilder(yaml, report, isLenient).documents() };
  } catch (error) {
    const text = isLenient ? reindented(yaml.text, error) : undefined;
    if (text !== undefined) {
      return parseDocuments({ ...yaml, text }, report, isLenient);
    }

    return error instanceof Unreadable ? {} : { error };
  }
}
