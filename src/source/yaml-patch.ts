// Carries the edits of a YAML document into its text, so that no other line changes.
import { isDeepStrictEqual } from 'node:util';
import {
  Document,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  YAMLMap,
  YAMLSeq,
  type Node,
  type Pair,
} from 'yaml';
import { difference } from './collections.ts';

interface Splice {
  start: number;
  end: number;
  text: string;
}

/** A member of a collection: a pair of a map, or an item of a list. */
type Member = Pair | Node;
type Collection = YAMLMap | YAMLSeq;

const valueOf = (member: Member): unknown => (isPair(member) ? member.value : member);
const keyOf = (member: Member | undefined): string => (isPair(member) ? String(member.key) : '');
const membersOf = (collection: Collection): Member[] => collection.items as Member[];

class Patcher {
  readonly #text: string;
  readonly #before: Document;
  readonly #after: Document;

  constructor(text: string, before: Document, after: Document) {
    this.#text = text;
    this.#before = before;
    this.#after = after;
  }

  #isSame(old: Member | undefined, now: Member | undefined): boolean {
    const plain = (member: Member | undefined, document: Document): unknown => {
      const value = member && valueOf(member);
      return isNode(value) ? value.toJS(document) : value;
    };
    return (
      keyOf(old) === keyOf(now) &&
      isDeepStrictEqual(plain(old, this.#before), plain(now, this.#after))
    );
  }

  #startOf(member: Member): number {
    const first = isPair(member) ? member.key : member;
    return (isNode(first) ? first.range?.[0] : undefined) ?? 0;
  }

  /** Where its own text ends, before any comment or line end. */
  #endOf(member: Member): number {
    const value = valueOf(member);
    const last = isCollection(value) && !value.flow ? membersOf(value).at(-1) : undefined;
    if (last) {
      return this.#endOf(last);
    }

    let end = (isNode(value) ? value.range?.[1] : undefined) ?? 0;
    while (/\s/.test(this.#text[end - 1] ?? '')) {
      end--;
    }

    return end;
  }

  #lineStart(offset: number): number {
    return this.#text.lastIndexOf('\n', offset - 1) + 1;
  }

  #lineEnd(offset: number): number {
    const end = this.#text.indexOf('\n', offset);
    return end === -1 ? this.#text.length : end;
  }

  /** A member as its collection would have it, with the dash of a list. */
  #rendered(member: Member, parent: Collection): string {
    const holder = isMap(parent) ? new YAMLMap() : new YAMLSeq();
    const copy = member.clone() as Member;
    // The comments around it stay where they are in the text.
    for (const node of isPair(copy) ? [copy.key, copy.value] : [copy]) {
      Object.assign(isNode(node) ? node : {}, {
        comment: undefined,
        commentBefore: undefined,
        spaceBefore: false,
      });
    }

    holder.flow = parent.flow;
    membersOf(holder).push(copy);
    const document = new Document(undefined, { schema: 'failsafe' });
    document.contents = holder;
    const flowCollectionPadding = isMap(valueOf(member)) && this.#text.includes('{ ');
    const text = document.toString({ lineWidth: 0, flowCollectionPadding }).trimEnd();
    if (parent.flow) {
      return text.slice(1, -1).trim();
    }

    return text.replace(/\n(?=.)/g, `\n${this.#indentOf(parent)}`);
  }

  #indentOf({ range }: Collection): string {
    const start = range?.[0] ?? 0;
    return ' '.repeat(start - this.#lineStart(start));
  }

  #changed(old: Member, now: Member, parent: Collection): Splice[] {
    if (this.#isSame(old, now)) {
      return [];
    }

    const inside = this.splices(valueOf(old), valueOf(now));
    if (inside) {
      return inside;
    }

    const text = this.#rendered(now, parent);
    const hasDash = isSeq(parent) && !parent.flow;
    return [
      { start: this.#startOf(old), end: this.#endOf(old), text: hasDash ? text.slice(2) : text },
    ];
  }

  #added(members: Member[], previous: Member, parent: Collection): Splice {
    const end = parent.flow ? this.#endOf(previous) : this.#lineEnd(this.#endOf(previous));
    const separator = parent.flow ? ', ' : `\n${this.#indentOf(parent)}`;
    return {
      start: end,
      end,
      text: members.map((member) => separator + this.#rendered(member, parent)).join(''),
    };
  }

  #removed(member: Member, parent: Collection): Splice | undefined {
    const lineStart = this.#lineStart(this.#startOf(member));
    const lead = this.#text.slice(lineStart, this.#startOf(member));
    const hasOwnLines = !parent.flow && (isMap(parent) ? /^ *$/ : /^ *- +$/).test(lead);
    return hasOwnLines
      ? { start: lineStart, end: this.#lineEnd(this.#endOf(member)) + 1, text: '' }
      : undefined;
  }

  /** For each old member, the one that it has become. */
  #successors(old: Member[], now: Member[], isByKey: boolean): (Member | undefined)[] {
    if (isByKey) {
      const byKey = new Map(now.map((member) => [keyOf(member), member]));
      return old.map((member) => byKey.get(keyOf(member)));
    }
    if (now.length >= old.length) {
      return now.slice(0, old.length);
    }

    let next = 0;
    return old.map((member) => {
      const kept = this.#isSame(member, now[next]) ? now[next] : undefined;
      next += kept === undefined ? 0 : 1;
      return kept;
    });
  }

  /** Nothing if the collection has to be written anew. */
  splices(old: unknown, now: unknown): Splice[] | undefined {
    const areAlike = (isMap(old) && isMap(now)) || (isSeq(old) && isSeq(now));
    if (!areAlike || isScalar(old) || now.items.length === 0) {
      return undefined;
    }

    const members = membersOf(old);
    const successors = this.#successors(members, membersOf(now), isMap(old));
    const added = difference(membersOf(now), new Set(successors));
    const last = members.at(-1);
    if (!last || (added.length > 0 && !successors.at(-1))) {
      return undefined;
    }

    const splices = members.flatMap((member, index) => {
      const successor = successors[index];
      return successor ? this.#changed(member, successor, old) : [this.#removed(member, old)];
    });
    if (added.length > 0) {
      splices.push(this.#added(added as Member[], last, old));
    }

    return splices.every((splice) => splice !== undefined) ? splices : undefined;
  }
}

/** `before` is `text` as parsed, and `after` an edited copy. The caller must check the result. */
export function patchedText(text: string, before: Document, after: Document): string | undefined {
  const splices = new Patcher(text, before, after).splices(before.contents, after.contents);
  let done = 0;
  const pieces = splices?.map((splice) => {
    const piece = text.slice(done, splice.start) + splice.text;
    done = splice.end;
    return piece;
  });
  return pieces && pieces.join('') + text.slice(done);
}
