// Gives imported terms their ids, so that none takes the place of a term that it is not.
import { isScoped, keysOf } from '../model/fields.ts';
import { termsOf, type Model, type Term } from '../model/model.ts';
import { indexBy } from '../source/collections.ts';
import type { Json } from '../source/json.ts';
import { isSafeName } from '../source/names.ts';
import type { DraftKind } from './draft.ts';
import type { ImportSource } from './record.ts';

/** An id as near to a name as paths and IRIs allow. */
export function safeId(kind: DraftKind, name: string): string {
  const separated = name.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, kind === 'vocabulary' ? '-' : '_');
  const id = separated.replace(/^-+|-+$/g, '').slice(0, 90);
  return isSafeName(id) ? id : [kind, id].join('_').replace(/_+$/, '');
}

/** Names that every context has. */
const RESERVED = ['id', 'type', 'xsd'];

export class TermIds {
  /** What each term of this import is in its source, by kind and key. */
  readonly origins: Record<string, string> = {};
  /** The project's terms that this import is meant to add to, by kind and key. */
  readonly addedTo = new Set<string>();
  /** The origins of terms that may yet ask for an id. */
  readonly expected = new Set<string>();
  readonly #editions: ImportSource[];
  readonly #byId: Map<string, Set<Term>>;
  readonly #byName: Map<string, Set<Term>>;
  readonly #byOrigin = new Map<string, string>();
  readonly #taken = new Set<string>();
  /** Concepts and keys share the terms of one context. */
  readonly #keys = new Set<string>();
  readonly #concepts = new Set<string>();

  constructor(model: Model, sources: ImportSource[], editions: ImportSource[]) {
    const terms = termsOf(model);
    const standalone = terms.filter((term) => !(term.kind === 'property' && term.owner));
    this.#editions = editions;
    this.#byId = indexBy(standalone.map((term) => [`${term.kind} ${term.id.toLowerCase()}`, term]));
    this.#byName = indexBy(
      terms.flatMap((term) =>
        (term.kind === 'property' ? keysOf(term) : [term.name]).map(
          (name) => [name, term] as const,
        ),
      ),
    );

    const recorded = new Map(sources.flatMap(({ origins }) => Object.entries(origins)));
    for (const { kind, key, iri, equivalents } of standalone) {
      const original = equivalents.find((equivalent) => equivalent.key === 'source')?.uri;
      for (const origin of [original, recorded.get(`${kind} ${key}`), iri]) {
        this.#byOrigin.set(`${kind} ${origin}`, key);
      }
    }
  }

  /** What this source brought for a term last time. */
  baseOf(recordKey: string): Json | undefined {
    return this.#editions.find(({ terms }) => recordKey in terms)?.terms[recordKey];
  }

  /** The key of the project's term that has this IRI, or was imported from there. */
  keyFrom(kind: DraftKind, origin: string | undefined): string | undefined {
    return origin === undefined ? undefined : this.#byOrigin.get(`${kind} ${origin}`);
  }

  /** No concept of this import will be named like one of these keys of records. */
  reserveKeys(keys: Iterable<string>): void {
    for (const key of keys) {
      this.#keys.add(key);
    }
  }

  #isOurs({ kind, key }: Term): boolean {
    const recordKey = `${kind} ${key}`;
    const edition = this.#editions.find(({ terms }) => recordKey in terms);
    return edition !== undefined && !this.expected.has(edition.origins[recordKey] ?? '');
  }

  /** The project's term that stands in the way of an id, if one does. */
  holderOf(kind: DraftKind, id: string): Term | undefined {
    const namesakes = [...(this.#byId.get(`${kind} ${id.toLowerCase()}`) ?? [])];
    const ours = namesakes.find((term) => term.id === id && this.#isOurs(term));
    const clashes = (term: Term): boolean =>
      kind !== 'vocabulary' &&
      term.kind !== 'vocabulary' &&
      !(kind === 'property' && term.kind === 'property' && isScoped(term));
    return ours ? undefined : (namesakes[0] ?? [...(this.#byName.get(id) ?? [])].find(clashes));
  }

  isFree(kind: DraftKind, id: string): boolean {
    const others = kind === 'concept' ? this.#keys : this.#concepts;
    const clashesHere = kind !== 'vocabulary' && (others.has(id) || RESERVED.includes(id));
    return (
      isSafeName(id) &&
      !clashesHere &&
      !this.#taken.has(`${kind} ${id.toLowerCase()}`) &&
      !this.holderOf(kind, id)
    );
  }

  take(kind: DraftKind, id: string, origin?: string): string {
    this.#taken.add(`${kind} ${id.toLowerCase()}`);
    if (kind !== 'vocabulary') {
      (kind === 'concept' ? this.#concepts : this.#keys).add(id);
    }
    if (origin !== undefined) {
      this.origins[`${kind} ${id}`] = origin;
    }

    return id;
  }

  /**
   * The project's term from the same origin, unless another term of this import is that already.
   */
  takeSame(kind: DraftKind, origin: string | undefined): string | undefined {
    const key = this.keyFrom(kind, origin);
    if (key === undefined || this.#taken.has(`${kind} ${key.toLowerCase()}`)) {
      return undefined;
    }

    this.addedTo.add(`${kind} ${key}`);
    return this.take(kind, key, origin);
  }

  /** The first of some ids that is free, or else the last of them with a number. */
  takeFree(kind: DraftKind, wanted: string[], origin?: string): string {
    let id = wanted.find((candidate) => this.isFree(kind, candidate));
    for (let count = 2; id === undefined; count++) {
      const numbered = `${wanted.at(-1)}_${count}`;
      id = this.isFree(kind, numbered) ? numbered : undefined;
    }

    return this.take(kind, id, origin);
  }
}
