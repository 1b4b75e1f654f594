// The import record: what each source brought, which is the base of its next merge.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonText } from '../emit/json-text.ts';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { parseJson } from '../records/read/json/parse-json.ts';
import { difference, indexBy } from '../source/collections.ts';
import { childOf, isObject, itemsOf, type Json, type JsonObject } from '../source/json.ts';

export const IMPORTS_FILE = 'termpress-imports.json';
const FORMAT = 2;

/** One file, or several that were imported as one. */
export interface ImportSource {
  /** Their names without folders. Format 1 kept none, so a source from there has none. */
  files: string[];
  /** What it brought, by kind and key: `concept Person`. */
  terms: JsonObject;
  /** What some of those terms are in the source, whatever their ids here. */
  origins: Record<string, string>;
}

const idOf = (item: Json): Json | undefined => (isObject(item) ? item.id : item);

/** The terms that a term's data names. */
function termsUsedBy(data: Json | undefined): string[] {
  const named = (kind: string, key: string): string[] =>
    itemsOf(childOf(data, key)).flatMap((name) =>
      typeof name === 'string' ? `${kind} ${name.replace('concept:', '')}` : [],
    );
  return [
    ...named('property', 'properties'),
    ...named('vocabulary', 'vocabulary'),
    ...['supertypes', 'type', 'references'].flatMap((key) => named('concept', key)),
  ];
}

/** Format 1 did not say which file brought what. Terms that name each other came together. */
function sourcesOfFormat1(terms: JsonObject): ImportSource[] {
  const links = indexBy(
    Object.entries(terms).flatMap(([key, data]) =>
      termsUsedBy(data)
        .filter((used) => used in terms)
        .flatMap((used) => [[key, used] as const, [used, key] as const]),
    ),
  );

  const left = new Set(Object.keys(terms));
  const sources: ImportSource[] = [];
  for (const first of left) {
    const group = new Set([first]);
    for (const key of group) {
      left.delete(key);
      links.get(key)?.forEach((linked) => group.add(linked));
    }

    sources.push({
      files: [],
      terms: Object.fromEntries([...group].map((key) => [key, terms[key]])),
      origins: {},
    });
  }

  return sources;
}

const isSource = (value: Json): value is JsonObject & ImportSource =>
  isObject(value) && Array.isArray(value.files) && isObject(value.terms) && isObject(value.origins);

export function readImportRecord(project: string): ImportSource[] {
  const path = join(project, IMPORTS_FILE);
  if (!existsSync(path)) {
    return [];
  }

  const stored = parseJson(path, readFileSync(path, 'utf8').replace(/^\ufeff/, ''));
  const { format, terms, sources } = isObject(stored) ? stored : {};
  if (format === 1 && isObject(terms)) {
    return sourcesOfFormat1(terms);
  }
  if (format === FORMAT && Array.isArray(sources) && sources.every(isSource)) {
    return sources;
  }

  throw new Refusal(message('import.unknownRecord', { path }));
}

export const importRecordText = (sources: ImportSource[]): string =>
  jsonText({ format: FORMAT, sources });

/** The sources that some files may be a new edition of, going by their names. */
export const namesakesOf = (files: string[], sources: ImportSource[]): ImportSource[] =>
  sources.filter((source) => source.files.every((file) => files.includes(file)));

/** Each field of each concept or, where there is no concept, each code and match. */
function contentsOf(terms: JsonObject, conceptsOnly: boolean): Set<string> {
  const entries = Object.entries(terms).filter(
    ([key]) => !conceptsOnly || key.startsWith('concept '),
  );
  return new Set(
    entries.flatMap(([key, data]) => {
      const codes = itemsOf(childOf(data, 'values')).map((value) =>
        key.startsWith('matches ') ? value : childOf(value, 'code'),
      );
      const members = [...itemsOf(childOf(data, 'properties')).map(idOf), ...codes];
      return members.length > 0 ? members.map((member) => `${key} ${JSON.stringify(member)}`) : key;
    }),
  );
}

/** Two files can share a name, such as schema.json, so they must also share some content. */
export function isEditionOf(terms: JsonObject, source: ImportSource): boolean {
  const hasConcepts = Object.keys(source.terms).some((key) => key.startsWith('concept '));
  const before = contentsOf(source.terms, hasConcepts);
  const now = contentsOf(terms, hasConcepts);
  const shared = now.size - difference(now, before).length;
  return shared > 0 && (hasConcepts || shared * 2 >= Math.min(before.size, now.size));
}

/** The record after an import, in which one source takes the place of its earlier editions. */
export function withSource(
  sources: ImportSource[],
  editions: ImportSource[],
  source: ImportSource,
): ImportSource[] {
  const all = [...editions, source];
  const merged = {
    files: source.files,
    terms: Object.fromEntries(all.flatMap(({ terms }) => Object.entries(terms))),
    origins: Object.fromEntries(all.flatMap(({ origins }) => Object.entries(origins))),
  };
  const [first] = editions;
  const kept = sources.filter((other) => other === first || !editions.includes(other));
  return first ? kept.map((other) => (other === first ? merged : other)) : [...kept, merged];
}
