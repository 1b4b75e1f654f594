// Follows a break in a draft to the candidate and normative terms that rest on it.
import { publishedConcepts } from '../emit/published-terms.ts';
import { fieldsOf, reachableFrom, termsInValues } from '../model/fields.ts';
import type { Concept, Credential, Maturity, Model, Profile } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { byCodeUnit, difference, getOrCreate, indexBy } from '../source/collections.ts';
import {
  identityOf,
  rankOf,
  reachOf,
  sameTermIn,
  type ChangeSubject,
  type FoundChange,
} from './change.ts';

type Stable = Concept | Credential | Profile;

/** What a stable profile uses, by identity. It may leave out fields that the standard has. */
function usedByProfile(model: Model, { id }: Profile): Set<string> {
  const concepts = reachableFrom(publishedConcepts(profileModel(model, id)));
  const fields = fieldsOf(concepts);
  const vocabularies = fields.flatMap(({ types }) =>
    types.flatMap(({ vocabulary }) => vocabulary ?? []),
  );
  const profile = model.profiles.get(id);
  return new Set(
    [
      ...concepts,
      ...fields.map(({ property }) => property),
      ...vocabularies,
      ...(profile?.vocabularies.keys() ?? []),
    ].map(identityOf),
  );
}

const isStable = ({ maturity }: { maturity: Maturity }): boolean => maturity !== 'draft';

class Dependants {
  readonly #model: Model;
  /** The concepts that have a field of each range or vocabulary. */
  readonly #holders: Map<string, Set<Concept>>;
  readonly #profiles: [Profile, used: Set<string>][];
  readonly #embedders = new Map<string, Set<Concept>>();

  constructor(model: Model) {
    const usesOf = (concept: Concept): (readonly [string, Concept])[] =>
      concept.fields
        .flatMap(({ types }) => termsInValues(types))
        .map((used) => [identityOf(used), concept]);

    this.#model = model;
    this.#holders = indexBy([...model.concepts.values()].flatMap(usesOf));
    this.#profiles = [...model.profiles.values()]
      .filter(isStable)
      .map((profile) => [profile, usedByProfile(model, profile)]);
  }

  /** The concepts in whose own fields a change is. */
  affectedBy({ change, subject }: FoundChange): Concept[] {
    const term = sameTermIn(this.#model, subject);
    const named = change.reaches.flatMap((key) => this.#model.concepts.get(key) ?? []);
    if (term?.kind === 'vocabulary') {
      return [...named, ...(this.#holders.get(identityOf(term)) ?? [])];
    }

    return named.length > 0 || !term ? named : reachOf(term);
  }

  /** The concepts, and all whose records can embed one of them at any depth. */
  withEmbedders(concepts: Concept[]): Set<Concept> {
    return getOrCreate(this.#embedders, concepts.map(({ key }) => key).join(), () => {
      const reached = new Set(concepts);
      const ranges = new Set<Concept>();
      for (const concept of reached) {
        for (const range of difference([concept, ...concept.ancestors], ranges)) {
          ranges.add(range);
          this.#holders.get(identityOf(range))?.forEach((holder) => reached.add(holder));
        }
      }

      return reached;
    });
  }

  stableAmong(reached: Set<Concept>, affected: Concept[], subject: ChangeSubject): Stable[] {
    // A record of a subtype is valid as each of its supertypes too.
    const concepts = new Set([...reached, ...[...reached].flatMap(({ ancestors }) => ancestors)]);
    const credentials = [...this.#model.credentials.values()].filter((credential) =>
      [credential.subject, ...credential.included.map(({ concept }) => concept)].some(
        (concept) => concept && reached.has(concept),
      ),
    );
    const parts = subject.kind === 'concept' ? affected : [subject];
    const profiles = this.#profiles.filter(([, used]) =>
      parts.some((part) => used.has(identityOf(part))),
    );
    return [...concepts, ...credentials, ...profiles.map(([profile]) => profile)].filter(isStable);
  }
}

/** Gives each break in a term the maturity of the most stable term that it reaches. */
export function raiseMaturities(old: Model, found: FoundChange[]): void {
  const breaks = found.filter(
    ({ change, subject }) => change.impact === 'breaking' && sameTermIn(old, subject),
  );
  if (breaks.length === 0) {
    return;
  }

  const dependants = new Dependants(old);
  for (const one of breaks) {
    const { change, subject } = one;
    const affected = dependants.affectedBy(one);
    const reached = dependants.withEmbedders(affected);
    const [highest] = dependants
      .stableAmong(reached, affected, subject)
      .sort((a, b) => rankOf(b.maturity) - rankOf(a.maturity));

    if (change.reaches.length > 0 || one.search) {
      change.reaches = [...reached].map(({ key }) => key).sort(byCodeUnit);
    }
    if (highest && rankOf(highest.maturity) > rankOf(change.maturity)) {
      change.maturity = highest.maturity;
      change.stableTerm = `${highest.kind} ${highest.kind === 'profile' ? highest.id : highest.key}`;
    }
  }
}
