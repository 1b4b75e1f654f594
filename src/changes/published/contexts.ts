// Compares what the terms of two JSON-LD contexts mean, at the top and in each scope.
import { contextDocument } from '../../emit/context/context.ts';
import type { Field } from '../../model/field-types.ts';
import { byKey, embeddableIn } from '../../model/fields.ts';
import { termsOf, type Concept, type Model, type Term } from '../../model/model.ts';
import { profileModel } from '../../model/resolve.ts';
import type { ContextFlavour } from '../../model/urls.ts';
import { indexBy } from '../../source/collections.ts';
import { childOf, isObject, itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import { CONTEXT_TERM, type Loss } from './loss.ts';

/** The definitions of a context, by its flavour. */
export type Contexts = Record<ContextFlavour, JsonObject>;

const contextsOf = (model: Model): Contexts => ({
  fallback: contextDocument(model, 'fallback')['@context'],
  strict: contextDocument(model, 'strict')['@context'],
});

function scopeOf(definition: Json | undefined): JsonObject {
  const scope = itemsOf(childOf(definition, '@context')).at(-1);
  return isObject(scope) ? scope : {};
}

/** What a key expands to, and what is made of its values. */
function meaningOf(definition: Json | undefined): string | undefined {
  if (!isObject(definition)) {
    return typeof definition === 'string' ? definition : undefined;
  }

  const { '@id': iri, '@type': type, '@container': container, '@index': index } = definition;
  const values = [type, container, index, scopeOf(definition)['@vocab']].filter(
    (part) => typeof part === 'string',
  );
  if (typeof iri !== 'string') {
    return undefined;
  }

  return values.length > 0 ? `${iri} (${values.join(' ')})` : iri;
}

/** The terms that each key of a context is there for. */
function ownersByKey(model: Model): Map<string, Set<Term>> {
  const keysFor = (term: Term): (string | undefined)[] => {
    switch (term.kind) {
      case 'concept':
        return [term.source.type_value, term.source.id_key, term.source.type_key];
      case 'property':
        return [term.alias];
      default:
        return term.kind === 'credential' ? term.included.map(({ key }) => key) : [];
    }
  };

  const named = termsOf(model).filter(({ kind }) => kind !== 'vocabulary');
  return indexBy(
    named.flatMap((term) =>
      [term.name, /^(.+):/.exec(term.name)?.[1], ...keysFor(term)].map(
        (key) => [key, term] as const,
      ),
    ),
  );
}

/** One context on both sides, with the definitions that are in force at some place in a record. */
interface Scopes {
  before: JsonObject;
  after: JsonObject;
}

const isInScope = (key: string, { before, after }: Scopes): boolean =>
  Object.hasOwn(before, key) || Object.hasOwn(after, key);

class ContextComparison {
  readonly losses = new Map<string, Loss>();
  readonly #old: Model;
  readonly #next: Model;
  readonly #top: Scopes;

  constructor(old: Model, next: Model, top: Scopes) {
    this.#old = old;
    this.#next = next;
    this.#top = top;
  }

  #compare(name: string, terms: Term[], was: Json | undefined, is: Json | undefined): void {
    const before = meaningOf(was);
    const after = meaningOf(is);
    if (before !== undefined && before !== after) {
      this.losses.set(name, {
        sort: CONTEXT_TERM,
        name,
        terms,
        meanings: after === undefined ? undefined : { before, after },
      });
    }
  }

  #inForce(scopes: Scopes, side: keyof Scopes, key: string): Json | undefined {
    return childOf(Object.hasOwn(scopes[side], key) ? scopes[side] : this.#top[side], key);
  }

  /** The keys that a concept has on both sides, as they are read in a scope. */
  #compareKeys(path: string[], concept: Concept, scopes: Scopes): void {
    const now = this.#next.concepts.get(concept.key);
    const kept = byKey(now?.fields ?? []);

    for (const [key, field] of byKey(concept.fields)) {
      if (!kept.has(key) || !isInScope(key, scopes) || path.includes(key)) {
        continue;
      }

      const was = this.#inForce(scopes, 'before', key);
      const is = this.#inForce(scopes, 'after', key);
      this.#compare(
        [...path, key].join('.'),
        [field.property, concept, ...concept.ancestors],
        was,
        is,
      );
      this.#compareEmbedded([...path, key], field, kept.get(key), {
        before: scopeOf(was),
        after: scopeOf(is),
      });
    }
  }

  /** A concept that the field no longer embeds is a change in the model. */
  #compareEmbedded(path: string[], field: Field, now: Field | undefined, scopes: Scopes): void {
    if (!now || Object.keys({ ...scopes.before, ...scopes.after }).length === 0) {
      return;
    }

    const kept = new Set(embeddableIn(now).map(({ key }) => key));
    for (const concept of embeddableIn(field).filter(({ key }) => kept.has(key))) {
      this.#compareKeys(path, concept, scopes);
    }
  }

  run(): void {
    const { before, after } = this.#top;
    const owners = ownersByKey(this.#old);
    const scopesAt = (key: string): Scopes => ({
      before: scopeOf(childOf(before, key)),
      after: scopeOf(childOf(after, key)),
    });

    for (const key of Object.keys(before).filter((name) => !name.startsWith('@'))) {
      this.#compare(key, [...(owners.get(key) ?? [])], before[key], childOf(after, key));
    }

    for (const concept of this.#old.concepts.values()) {
      const scopes = scopesAt(concept.name);
      this.#compareKeys([concept.name], concept, scopes);

      const kept = byKey(this.#next.concepts.get(concept.key)?.fields ?? []);
      for (const field of concept.fields.filter(({ name }) => !isInScope(name, scopes))) {
        this.#compareEmbedded([field.name], field, kept.get(field.name), scopesAt(field.name));
      }
    }
  }
}

function lostIn(old: Model, next: Model, before: Contexts): Map<string, Loss> {
  const after = contextsOf(next);
  return new Map(
    (['strict', 'fallback'] as const).flatMap((flavour) => {
      const comparison = new ContextComparison(old, next, {
        before: before[flavour],
        after: after[flavour],
      });

      comparison.run();
      return [...comparison.losses];
    }),
  );
}

/** `frozen` are the old contexts as a release has them, whichever Termpress wrote those. */
export function lostContextTerms(old: Model, next: Model, frozen = contextsOf(old)): Loss[] {
  const lost = lostIn(old, next, frozen);
  const inProfiles = [...old.profiles.keys()]
    .filter((profile) => next.profiles.has(profile))
    .flatMap((profile) => {
      const was = profileModel(old, profile);
      const losses = [...lostIn(was, profileModel(next, profile), contextsOf(was)).values()];
      return losses.filter(({ name }) => !lost.has(name)).map((loss) => ({ ...loss, profile }));
    });
  return [...lost.values(), ...inProfiles];
}
