// One change between two versions of a model, and the way that comparisons record it.
import type { Origin } from '../messages/diagnostic.ts';
import { inEnglish, message, type Wording } from '../messages/message.ts';
import type { Rule, UniqueKey } from '../model/field-types.ts';
import type { Impact } from '../model/history.ts';
import {
  termsOf,
  type Concept,
  type Maturity,
  type Model,
  type Profile,
  type Property,
  type Term,
} from '../model/model.ts';
import { profileLocation } from '../model/urls.ts';
import { byCodeUnit } from '../source/collections.ts';
import { withSortedKeys, type Json } from '../source/json.ts';
import { MATURITIES } from '../source/term-keys.ts';

/** Where to look, in the old model, for a record that a change makes invalid. */
export interface WitnessSearch {
  concepts: Concept[];
  /** The property whose values to try. */
  property?: Property;
  /** Values to try before the usual ones. */
  values?: Json[];
  /** The key to put them under, if it is not the property's name. */
  key?: string;
  /** The new rule that the record must break. */
  rule?: Rule;
  /** The new unique key that the record must have. */
  unique?: UniqueKey;
  profile?: string;
}

export interface Change {
  /** What an acknowledgement names: `<kind>:<term>`, and what changed in it. */
  id: string;
  impact: Impact;
  kind: string;
  term: string;
  message: string;
  /** The highest among the terms that it touches. */
  maturity: Maturity;
  /** The candidate or normative term that a break in a draft reaches: `concept Person`. */
  stableTerm?: string;
  /** The concepts whose records it affects. */
  reaches: string[];
  advice?: string;
}

/** A change with what is needed to place it and to find an example of it. */
export interface FoundChange {
  change: Change;
  subject: ChangeSubject;
  detail?: string;
  origin: Origin;
  search?: WitnessSearch;
}

/** The term, profile, settings or release that some changes are in. */
export interface ChangeSubject {
  kind: Term['kind'] | 'profile' | 'settings' | 'release';
  key: string;
  maturity: Maturity;
  origin: Origin;
}

export interface ChangeDetails {
  /** Ends the id, to tell it from other changes of its kind in the subject. */
  detail?: string;
  /** The key in the new source that the change is at. */
  at?: string;
  origin?: Origin;
  reaches?: Concept[];
  /** Other terms whose maturity counts. */
  touches?: { maturity: Maturity }[];
  advice?: Wording;
  search?: WitnessSearch;
}

export type RecordChange = (
  impact: Impact,
  kind: string,
  wording: Wording,
  details?: ChangeDetails,
) => void;

export const rankOf = (maturity: Maturity): number => MATURITIES.indexOf(maturity);

/** A function that adds the changes in one subject to `found`. */
export function changeRecorder(found: FoundChange[], subject: ChangeSubject): RecordChange {
  return (impact, kind, wording, details = {}) => {
    const { detail, at, origin, reaches = [], touches = [], advice, search } = details;
    const highest = touches.reduce(
      (best, term) => (rankOf(term.maturity) > rankOf(best.maturity) ? term : best),
      subject,
    );

    const change: Change = {
      id: [kind, subject.key, detail].filter((part) => part !== undefined).join(':'),
      impact,
      kind,
      term: subject.key,
      message: inEnglish(wording),
      maturity: highest.maturity,
      advice: advice && inEnglish(advice),
      reaches: [...new Set(reaches.map(({ key }) => key))].sort(byCodeUnit),
    };

    found.push({
      change,
      subject,
      detail,
      search,
      origin: origin ?? {
        file: subject.origin.file,
        path: [...subject.origin.path, ...(at ? [at] : [])],
        key: true,
      },
    });
  };
}

const evenedOut = (key: string, value: Json): Json =>
  typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : withSortedKeys(key, value);

/**
 * Equality that ignores the order of keys, how text is wrapped, and whether an empty value is
 * written out.
 */
export function meansTheSame(a: unknown, b: unknown): boolean {
  const canonical = (value: unknown): string =>
    JSON.stringify(value ?? null, evenedOut).replace(/^(\[\]|\{\}|false)$/, 'null');
  return a === b || canonical(a) === canonical(b);
}

/** One editorial change for all the given keys that differ. */
export function recordEdits(
  record: RecordChange,
  name: Wording,
  before: object,
  after: object,
  keys: readonly string[],
): void {
  const edited = keys.filter(
    (key) => !meansTheSame(Reflect.get(before, key), Reflect.get(after, key)),
  );
  if (edited.length > 0) {
    record('editorial', 'edited', message('change.edited', { name, keys: edited.join(', ') }), {
      at: edited[0],
      detail: edited.join(),
    });
  }
}

/** The concepts whose records can hold a property. */
export const holdersOf = ({ usedBy }: Property): Concept[] => [
  ...new Set(usedBy.flatMap(({ family }) => family)),
];

export const identityOf = ({ kind, key }: Pick<ChangeSubject, 'kind' | 'key'>): string =>
  `${kind} ${key}`;

/** The term of another model that has the same kind and key. */
export function sameTermIn(
  model: Model,
  { kind, key }: Pick<ChangeSubject, 'kind' | 'key'>,
): Term | undefined {
  const terms: Partial<Record<ChangeSubject['kind'], ReadonlyMap<string, Term>>> = {
    concept: model.concepts,
    property: model.properties,
    vocabulary: model.vocabularies,
    credential: model.credentials,
  };
  return terms[kind]?.get(key);
}

/** Changes in a term are as grave as the term was, and are shown where it now is. */
export const termSubject = (before: Term, next: Model): ChangeSubject => ({
  kind: before.kind,
  key: before.key,
  maturity: before.maturity,
  origin: (sameTermIn(next, before) ?? before).origin,
});

export const profileSubject = (profile: Profile, next: Model): ChangeSubject => ({
  kind: 'profile',
  key: profileLocation(profile.id),
  maturity: profile.maturity,
  origin: (next.profiles.get(profile.id) ?? profile).origin,
});

export const settingsSubject = (old: Model, { settings }: Model): ChangeSubject => ({
  kind: 'settings',
  key: settings.id,
  maturity: old.settings.maturity,
  origin: settings.origin,
});

/** What a change in the settings touches. */
export const everythingIn = (model: Model): (Term | Profile)[] => [
  ...termsOf(model),
  ...model.profiles.values(),
];

/** A few letters that tell one list from another. It guards nothing, so a small hash will do. */
export function digestOf(texts: string[]): string {
  const add = (hash: number, letter: string): number =>
    (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0;
  return [...texts.toSorted(byCodeUnit).join()].reduce(add, 0).toString(36);
}

const NAMES_IN_AN_ID = 3;

/** The end of the id of a change that covers several names. Another set of names gives another. */
export function detailOf(names: string[]): string {
  const sorted = [...new Set(names)].sort(byCodeUnit);
  if (sorted.length <= NAMES_IN_AN_ID) {
    return sorted.join();
  }

  return `${sorted[0]}+${sorted.length - 1}~${digestOf(sorted)}`;
}

export function reachOf(term: Term): Concept[] {
  switch (term.kind) {
    case 'concept':
      return term.family;
    case 'property':
      return holdersOf(term);
    case 'vocabulary':
      return term.usedBy.flatMap(holdersOf);
    case 'credential':
      return [];
  }
}
