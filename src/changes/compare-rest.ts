// Finds the edits that no other comparison reports, so that none passes for no change at all.
import { termsOf, type Code, type Model, type Profile, type Term } from '../model/model.ts';
import {
  changeRecorder,
  identityOf,
  meansTheSame,
  profileSubject,
  recordEdits,
  sameTermIn,
  settingsSubject,
  termSubject,
  type ChangeSubject,
  type FoundChange,
} from './change.ts';

/** What a source means where it leaves a key out. */
const DEFAULTS = { maturity: 'draft', type: 'string', cardinality: 'single', link: 'either' };

function keysThatDiffer(before: object, after: object): string[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].filter(
    (key) => !meansTheSame(Reflect.get(before, key), Reflect.get(after, key)),
  );
}

/** Wording can be written in several ways, so it is taken as resolved. */
function writtenOf(term: Term): object {
  const wording = ({ label, definition, synonyms }: Term | Code): object => ({
    label,
    definition,
    synonyms,
  });
  const values =
    term.kind === 'vocabulary'
      ? [...term.codes.values()].map((code) => ({ ...code.source, ...wording(code) }))
      : undefined;
  // A concept's own properties are compared as terms of their own.
  const properties =
    term.kind === 'concept'
      ? term.source.properties?.map((item) => (typeof item === 'string' ? item : item.id))
      : undefined;
  const given = Object.entries(term.source).filter(([, value]) => value !== undefined);
  return {
    ...DEFAULTS,
    ...Object.fromEntries(given),
    ...wording(term),
    maturity: term.maturity,
    // `subtypes` only repeats what the supertypes of other concepts say.
    subtypes: undefined,
    ...(term.kind === 'property' && { references: (term.target ?? term.range)?.key }),
    values,
    properties,
  };
}

function writtenProfile({ source }: Model, { id, label, definition, maturity }: Profile): object {
  const { data } = source.profile.find((file) => file.data.id === id) ?? {};
  return { ...data, label, definition, maturity };
}

/** Adds an editorial change for each term and profile that differs, and has no change yet. */
export function compareRest(old: Model, next: Model, found: FoundChange[]): void {
  const changed = new Set(found.map(({ subject }) => identityOf(subject)));
  // The removal of a property is one change, not also an edit of each concept that listed it.
  const followed = new Set(
    found
      .filter(({ change }) => ['removed', 'renamed', 'iri-changed'].includes(change.kind))
      .flatMap(({ change }) => change.reaches.map((key) => identityOf({ kind: 'concept', key }))),
  );

  function compare(subject: ChangeSubject, before: object, after: object): void {
    const identity = identityOf(subject);
    if (!changed.has(identity) && !followed.has(identity)) {
      recordEdits(
        changeRecorder(found, subject),
        subject.key,
        before,
        after,
        keysThatDiffer(before, after),
      );
    }
  }

  for (const before of termsOf(old)) {
    const after = sameTermIn(next, before);
    if (after) {
      compare(termSubject(before, next), writtenOf(before), writtenOf(after));
    }
  }

  for (const before of old.profiles.values()) {
    const after = next.profiles.get(before.id);
    if (after) {
      compare(
        profileSubject(before, next),
        writtenProfile(old, before),
        writtenProfile(next, after),
      );
    }
  }

  const otherLanguages = ({ settings }: Model, other: Model): object => ({
    languages: settings.languages.filter((language) => other.settings.languages.includes(language)),
  });

  compare(settingsSubject(old, next), otherLanguages(old, next), otherLanguages(next, old));
}
