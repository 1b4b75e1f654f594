// Finds every change between two models, by pairing their terms and comparing each pair.
import { at } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import type { Impact } from '../model/history.ts';
import { termsOf, type Concept, type Model, type Term } from '../model/model.ts';
import { defaultText } from '../model/text.ts';
import { profileLocation } from '../model/urls.ts';
import {
  changeRecorder,
  holdersOf,
  meansTheSame,
  type Change,
  type FoundChange,
  type RecordChange,
  type WitnessSearch,
} from './change.ts';
import { compareVocabulary, keepDeprecated } from './compare-codes.ts';
import { compareConcept } from './compare-concepts.ts';
import { compareCredential } from './compare-credentials.ts';
import { compareProfile } from './compare-profiles.ts';
import { compareSettings } from './compare-settings.ts';
import { compareTerm } from './compare-terms.ts';
import { compareProperty } from './compare-values.ts';

const identity = ({ kind, key }: Term): string => `${kind} ${key}`;

function reachOf(term: Term): Concept[] {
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

/** Whether an added term is probably a removed one under a new name. */
function resembles(removed: Term, added: Term): boolean {
  const ownerOf = (term: Term): Concept | undefined =>
    term.kind === 'property' ? term.owner : undefined;
  const isOfOtherConcept =
    ownerOf(removed) &&
    ownerOf(added) &&
    !reachOf(removed).some(({ key }) => key === ownerOf(added)?.key);
  if (removed.kind !== added.kind || isOfOtherConcept) {
    return false;
  }

  const hasSame = (key: 'label' | 'definition'): boolean =>
    defaultText(removed[key]) !== '' &&
    meansTheSame(defaultText(removed[key]), defaultText(added[key]));
  const hasSameCodes =
    removed.kind === 'vocabulary' &&
    added.kind === 'vocabulary' &&
    meansTheSame(removed.source.values, added.source.values);
  return removed.id === added.id || hasSame('definition') || hasSame('label') || hasSameCodes;
}

function searchForUseOf(term: Term): WitnessSearch | undefined {
  if (term.kind === 'property') {
    return { concepts: holdersOf(term), property: term };
  }

  return term.kind === 'concept'
    ? { concepts: term.ancestors, key: 'type', values: [term.name] }
    : undefined;
}

function recordRemoval(term: Term, successor: Term | undefined, record: RecordChange): void {
  const { kind, key, id } = term;
  const reaches = reachOf(term);
  const details = {
    reaches,
    touches: reaches,
    advice: message('change.instead', { advice: keepDeprecated(key, successor?.key) }),
    search: searchForUseOf(term),
    origin: successor && at(successor.origin, 'id'),
  };

  if (!successor) {
    record('breaking', 'removed', message('change.removed', { kind, key }), details);
  } else if (successor.id === id) {
    record(
      'breaking',
      'iri-changed',
      message('change.iri', { kind, id, before: term.iri, after: successor.iri }),
      details,
    );
  } else {
    record(
      'breaking',
      'renamed',
      message('change.renamed', { kind, key, successor: successor.key }),
      details,
    );
  }
}

function comparePair(before: Term, after: Term, next: Model, record: RecordChange): void {
  compareTerm(before, after, reachOf(before), record);
  if (before.kind === 'concept' && after.kind === 'concept') {
    compareConcept(before, after, next, record);
  }
  if (before.kind === 'property' && after.kind === 'property') {
    compareProperty(before, after, record);
  }
  if (before.kind === 'vocabulary' && after.kind === 'vocabulary') {
    compareVocabulary(before, after, record);
  }
  if (before.kind === 'credential' && after.kind === 'credential') {
    compareCredential(before, after, record);
  }
}

function termChanges(old: Model, next: Model): FoundChange[] {
  const found: FoundChange[] = [];
  const oldIdentities = new Set(termsOf(old).map(identity));
  const nextTerms = new Map(termsOf(next).map((term) => [identity(term), term]));
  const added = new Set(termsOf(next).filter((term) => !oldIdentities.has(identity(term))));
  const newNames = new Set<string | undefined>();

  for (const before of termsOf(old)) {
    const after = nextTerms.get(identity(before));
    const record = changeRecorder(found, {
      key: before.key,
      maturity: before.maturity,
      origin: (after ?? before).origin,
    });
    if (after) {
      comparePair(before, after, next, record);
      continue;
    }

    const successor = [...added].find((term) => resembles(before, term));
    if (successor) {
      added.delete(successor);
      newNames.add(successor.key);
    }

    recordRemoval(before, successor, record);
  }

  for (const term of added) {
    const record = changeRecorder(found, term);
    record('additive', 'added', message('change.added', { kind: term.kind, key: term.key }), {
      at: 'id',
    });
  }

  // A rename is one change, not also a gain for each concept that had the old name.
  return found.filter(
    ({ change, detail }) => change.kind !== 'property-gained' || !newNames.has(detail),
  );
}

function compareProfiles(old: Model, next: Model, found: FoundChange[]): void {
  for (const [id, profile] of new Map([...next.profiles, ...old.profiles])) {
    const before = old.profiles.get(id);
    const after = next.profiles.get(id);
    const record = changeRecorder(found, {
      key: profileLocation(id),
      maturity: profile.maturity,
      origin: (after ?? profile).origin,
    });

    if (before && after) {
      compareProfile(before, after, old, next, record);
    } else if (before) {
      record('breaking', 'removed', message('change.removed', { kind: 'profile', key: id }));
    } else {
      record('additive', 'added', message('change.added', { kind: 'profile', key: id }));
    }
  }
}

const GRAVEST_FIRST: Impact[] = ['breaking', 'additive', 'editorial'];

/** What changed between two resolved models, the breaking changes first. */
export function compareModels(old: Model, next: Model): FoundChange[] {
  const found: FoundChange[] = [];
  compareSettings(old, next, found);
  found.push(...termChanges(old, next));
  compareProfiles(old, next, found);
  return found.sort(
    (a, b) => GRAVEST_FIRST.indexOf(a.change.impact) - GRAVEST_FIRST.indexOf(b.change.impact),
  );
}

export type Bump = 'major' | 'minor' | 'patch' | 'none';

const BUMPS: Record<Impact, Bump> = { breaking: 'major', additive: 'minor', editorial: 'patch' };

export const bumpFor = ([gravest]: Change[]): Bump => (gravest ? BUMPS[gravest.impact] : 'none');
