import type { Origin } from '../messages/diagnostic.ts';
import { byCodeUnit } from '../messages/wording.ts';
import type { Impact } from '../model/history.ts';
import type { Concept, Maturity, Property } from '../model/model.ts';
import { isObject, type Json, type JsonObject } from '../source/schema-builder.ts';
import { MATURITIES } from '../source/schemas.ts';

/** Where to look for a record that a change makes invalid, in the old model. */
export interface Suspect {
  concepts: Concept[];
  property?: Property;
  /** Values to try before the usual ones. */
  values?: Json[];
  key?: string;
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
  /** The concepts whose records it affects. */
  reaches: string[];
  advice?: string;
  origin: Origin;
  suspect?: Suspect;
}

export interface Subject {
  key: string;
  maturity: Maturity;
  origin: Origin;
}

export interface Particulars {
  detail?: string;
  /** The key in the new source that the change is at. */
  at?: string;
  origin?: Origin;
  reaches?: Concept[];
  /** Other terms whose maturity counts. */
  touches?: { maturity: Maturity }[];
  advice?: string;
  suspect?: Suspect;
}

export type Note = (impact: Impact, kind: string, message: string, particulars?: Particulars) => void;

export const rankOf = (maturity: Maturity): number => MATURITIES.indexOf(maturity);

export function noter(changes: Change[], subject: Subject): Note {
  return (impact, kind, message, { detail, at, origin, reaches = [], touches = [], advice, suspect } = {}) => {
    const maturity = touches.reduce(
      (highest, term) => (rankOf(term.maturity) > rankOf(highest) ? term.maturity : highest),
      subject.maturity,
    );
    changes.push({
      id: [kind, subject.key, detail].filter((part) => part !== undefined).join(':'),
      impact,
      kind,
      term: subject.key,
      message,
      maturity,
      advice,
      suspect,
      reaches: [...new Set(reaches.map(({ key }) => key))].sort(byCodeUnit),
      origin: origin ?? { file: subject.origin.file, path: at ? [at] : [], key: true },
    });
  };
}

/** Equality that ignores the order of keys and how text is wrapped. */
export function same(a: unknown, b: unknown): boolean {
  const sorted = (_key: string, value: Json): Json =>
    isObject(value)
      ? (Object.fromEntries(Object.entries(value).sort(([x], [y]) => byCodeUnit(x, y))) satisfies JsonObject)
      : typeof value === 'string'
        ? value.replace(/\s+/g, ' ').trim()
        : value;
  const canonical = (value: unknown): string =>
    JSON.stringify(value ?? null, sorted).replace(/^(\[\]|\{\}|false)$/, 'null');
  return a === b || canonical(a) === canonical(b);
}

export function noteEdits(note: Note, name: string, before: object, after: object, keys: readonly string[]): void {
  const edited = keys.filter((key) => !same(Reflect.get(before, key), Reflect.get(after, key)));
  if (edited.length > 0)
    note('editorial', 'edited', `${name}: ${edited.join(', ')} edited`, { at: edited[0], detail: edited.join() });
}
