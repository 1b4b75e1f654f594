// Finds every change between two models, by pairing their terms and comparing each pair.
import { at } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { termsOf, type Model, type Term } from '../model/model.ts';
import {
  changeRecorder,
  holdersOf,
  profileSubject,
  reachOf,
  sameTermIn,
  termSubject,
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
import { renamedTerms } from './renames.ts';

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
  const renames = renamedTerms(old, next);
  const successors = new Set(renames.values());
  const newNames = new Set<string | undefined>([...successors].map(({ key }) => key));
  const added = termsOf(next).filter((term) => !sameTermIn(old, term) && !successors.has(term));

  for (const before of termsOf(old)) {
    const after = sameTermIn(next, before);
    const record = changeRecorder(found, termSubject(before, next));
    if (after) {
      comparePair(before, after, next, record);
    } else {
      recordRemoval(before, renames.get(before), record);
    }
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
    const record = changeRecorder(found, profileSubject(profile, next));

    if (before && after) {
      compareProfile(before, after, old, next, record);
    } else if (before) {
      record('breaking', 'removed', message('change.removed', { kind: 'profile', key: id }));
    } else {
      record('additive', 'added', message('change.added', { kind: 'profile', key: id }));
    }
  }
}

/** What changed between two resolved models, leaving aside what is published from them. */
export function compareModels(old: Model, next: Model): FoundChange[] {
  const found: FoundChange[] = [];
  compareSettings(old, next, found);
  found.push(...termChanges(old, next));
  compareProfiles(old, next, found);
  return found;
}
