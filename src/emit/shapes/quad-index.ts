// A store of RDF statements for the SHACL validator, which asks it very many small questions.
import { termToId, type Quad, type Term } from 'n3';
import { getOrCreate } from '../../source/collections.ts';

type Pattern = Term | null | undefined;

/** What a question finds. The validator only counts it, or goes through it. */
class Found extends Array<Quad> {
  get size(): number {
    return this.length;
  }
}

const fits = (term: Term, pattern: Pattern): boolean => !pattern || pattern.equals(term);

/** The usual stores build a new indexed store for each answer, which is most of their time. */
export class QuadIndex {
  readonly #quads: Quad[] = [];
  readonly #bySubject = new Map<string, Quad[]>();
  readonly #byPredicate = new Map<string, Quad[]>();

  constructor(quads: Iterable<Quad> = []) {
    for (const quad of quads) {
      this.add(quad);
    }
  }

  add(quad: Quad): this {
    const ofSubject = getOrCreate(this.#bySubject, termToId(quad.subject), () => []);
    if (!ofSubject.some((other) => other.equals(quad))) {
      ofSubject.push(quad);
      getOrCreate(this.#byPredicate, quad.predicate.value, () => []).push(quad);
      this.#quads.push(quad);
    }

    return this;
  }

  #candidates(subject: Pattern, predicate: Pattern): Quad[] | undefined {
    if (subject) {
      return this.#bySubject.get(termToId(subject));
    }

    return predicate ? this.#byPredicate.get(predicate.value) : this.#quads;
  }

  match(subject?: Pattern, predicate?: Pattern, object?: Pattern): Found {
    const found = new Found();
    for (const quad of this.#candidates(subject, predicate) ?? []) {
      if (fits(quad.predicate, predicate) && fits(quad.object, object)) {
        found.push(quad);
      }
    }

    return found;
  }

  [Symbol.iterator](): Iterator<Quad> {
    return this.#quads.values();
  }
}
