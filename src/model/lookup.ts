import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { didYouMean } from '../messages/wording.ts';
import type { Code, Field, Term, Vocabulary } from './model.ts';

/** The terms that a name can mean: the one with that key (`sp/Enrollment`, `sp:Enrollment`), or else all with that id. */
export function termsNamed<T extends Term>(terms: ReadonlyMap<string, T>, name: string): T[] {
  const exact = terms.get(name.replace(':', '/'));
  return exact ? [exact] : [...terms.values()].filter(({ id, iri }) => id === name || iri === name);
}

/** Resolves the references between sources, and reports those that lead nowhere. */
export class Lookup {
  readonly report: Report;
  readonly #unreadable: Set<string>;

  constructor(report: Report, unreadableIds: string[]) {
    this.report = report;
    this.#unreadable = new Set(unreadableIds);
  }

  term<T extends Term>(
    terms: ReadonlyMap<string, T>,
    kind: T['kind'],
    name: string,
    place: Origin,
    domain?: string,
  ): T | undefined {
    const found = termsNamed(terms, name);
    const term = found.length === 1 ? found[0] : found.find((candidate) => candidate.domain === domain);
    if (term) return term;
    if (found.length > 0)
      this.report(
        'ambiguous-reference',
        place,
        `${name} is in more than one domain`,
        `write ${found.map(({ key }) => key).join(' or ')}`,
      );
    else if (!this.#unreadable.has(name.replace(/.*[/:]/, ''))) {
      const ids = [...terms.values()].flatMap(({ id, key }) => [id, key]);
      this.report(
        'dangling-reference',
        place,
        `there is no ${kind} ${name}`,
        didYouMean(name, ids) ?? `add a file for this ${kind}, or remove the reference`,
      );
    }
    return undefined;
  }

  /** Resolves each name of a list once. */
  each<T>(names: string[] | undefined, place: Origin, find: (name: string, place: Origin) => T | undefined): T[] {
    const found = new Set<T>();
    names?.forEach((name, index) => {
      const item = find(name, at(place, index));
      if (item && found.has(item))
        this.report('duplicate-id', at(place, index), `${name} is listed twice`, 'remove one');
      if (item) found.add(item);
    });
    return [...found];
  }

  code(vocabulary: Vocabulary, code: string, place: Origin): Code | undefined {
    const found = vocabulary.codes.get(code);
    if (!found)
      this.report(
        'unknown-code',
        place,
        `${vocabulary.key} has no code ${code}`,
        didYouMean(code, vocabulary.codes.keys()) ?? `add it to the values of ${vocabulary.key}`,
      );
    return found;
  }

  field(fields: Field[], owner: string, name: string, place: Origin): Field | undefined {
    const found =
      fields.find(({ property }) => property.key === name || property.name === name) ??
      fields.find(({ property }) => property.id === name);
    if (!found && !this.#unreadable.has(name))
      this.report(
        'dangling-reference',
        place,
        `${name} is not a property of ${owner}`,
        didYouMean(
          name,
          fields.map(({ property }) => property.id),
        ) ?? `add it to the properties of ${owner}`,
      );
    return found;
  }
}

/** Reports and cuts every circle in a relation, so that later walks over it end. */
export function cutCycles<T>(
  nodes: Iterable<T>,
  next: (node: T) => T[],
  cut: (node: T, target: T, circle: T[]) => void,
): void {
  const done = new Set<T>();
  for (const start of nodes) {
    const trail = [{ node: start, pending: [...next(start)] }];
    const open = new Set([start]);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const target = top.pending.shift();
      if (target === undefined) {
        done.add(top.node);
        open.delete(top.node);
        trail.pop();
      } else if (open.has(target)) {
        const path = [...open];
        cut(top.node, target, [top.node, ...path.slice(path.indexOf(target))]);
      } else if (!done.has(target)) {
        open.add(target);
        trail.push({ node: target, pending: [...next(target)] });
      }
    }
  }
}
