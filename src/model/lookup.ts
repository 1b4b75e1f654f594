// Finds the term, code or field that a source names.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { didYouMean, joined } from '../messages/wording.ts';
import { isBorrowed } from '../source/bases/borrowed.ts';
import type { Field } from './field-types.ts';
import type { Code, Term, Vocabulary } from './model.ts';

/**
 * The terms that a name can mean: the one with that key (`sp/Enrollment`, `sp:Enrollment`), or else
 * all with that id. A concept's own property goes by its key alone.
 */
export function termsNamed<T extends Term>(terms: ReadonlyMap<string, T>, name: string): T[] {
  const exact = terms.get(name.replace(':', '/'));
  const hasId = (term: Term): boolean =>
    term.id === name && !(term.kind === 'property' && term.owner);
  return exact ? [exact] : [...terms.values()].filter((term) => hasId(term) || term.iri === name);
}

export function inSeveralDomains(name: string, terms: Term[]): Message {
  const keys = terms.map(({ key }) => key);
  return message('project.severalDomains', { name, keys: joined(keys, 'list.or') });
}

/** Resolves the references between sources, and reports those that lead nowhere. */
export class Lookup {
  readonly report: Report;
  readonly #unreadable: Set<string>;

  constructor(report: Report, unreadableIds: Iterable<string>) {
    this.report = report;
    this.#unreadable = new Set(unreadableIds);
  }

  /** A lookup for resolving again what has been reported already. */
  get quiet(): Lookup {
    return new Lookup(() => undefined, []);
  }

  term<T extends Term>(
    terms: ReadonlyMap<string, T>,
    kind: T['kind'],
    name: string,
    place: Origin,
    domain?: string,
  ): T | undefined {
    // A base knows nothing of the terms that were added to it.
    const found = termsNamed(terms, name).filter(
      ({ borrowedFrom }) => borrowedFrom || !isBorrowed(place),
    );
    const term =
      found.length === 1 ? found[0] : found.find((candidate) => candidate.domain === domain);
    if (term) {
      return term;
    }
    if (found.length > 0) {
      this.report('ambiguous-reference', place, inSeveralDomains(name, found));
    } else if (!this.#unreadable.has(name.replace(/.*[/:]/, ''))) {
      const ids = [...terms.values()].flatMap(({ id, key }) => [id, key]);
      this.report(
        'dangling-reference',
        place,
        message('lookup.noTerm', { kind, name }),
        didYouMean(name, ids),
      );
    }

    return undefined;
  }

  /** Resolves each name of a list once. */
  each<T>(
    names: string[] | undefined,
    place: Origin,
    find: (name: string, place: Origin) => T | undefined,
  ): T[] {
    const found = new Set<T>();
    names?.forEach((name, index) => {
      const item = find(name, at(place, index));
      if (item && found.has(item)) {
        this.report('duplicate-id', at(place, index), message('lookup.listedTwice', { name }));
      }
      if (item) {
        found.add(item);
      }
    });
    return [...found];
  }

  code(vocabulary: Vocabulary, code: string, place: Origin): Code | undefined {
    const found = vocabulary.codes.get(code);
    if (!found) {
      this.report(
        'unknown-code',
        place,
        message('lookup.noCode', { vocabulary: vocabulary.key, code }),
        didYouMean(code, vocabulary.codes.keys()),
      );
    }

    return found;
  }

  field(fields: Field[], owner: string, name: string, place: Origin): Field | undefined {
    const found =
      fields.find(({ property }) => property.key === name || property.name === name) ??
      fields.find(({ property }) => property.id === name);
    if (!found && !this.#unreadable.has(name)) {
      this.report(
        'dangling-reference',
        place,
        message('lookup.noField', { name, owner }),
        didYouMean(
          name,
          fields.map(({ property }) => property.id),
        ),
      );
    }

    return found;
  }
}
