// RDF statements as plain data, from which both Turtle and JSON-LD are written.
import { RDF, XSD } from '../../model/datatypes.ts';
import type { Text } from '../../model/text.ts';

export const PREFIXES = {
  dct: 'http://purl.org/dc/terms/',
  owl: 'http://www.w3.org/2002/07/owl#',
  rdf: RDF,
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  schema: 'https://schema.org/',
  sh: 'http://www.w3.org/ns/shacl#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  vs: 'http://www.w3.org/2003/06/sw-vocab-status/ns#',
  xsd: XSD,
} as const;

export type Curie = `${keyof typeof PREFIXES}:${string}`;

export type Value =
  | string
  | number
  | boolean
  | { iri: string }
  | { text: string; language: string }
  | { text: string; datatype: string }
  | { list: Value[] }
  | { blank: Statements };

export type Statements = Partial<Record<Curie, Value | Value[]>>;

/**
 * One subject. Turtle and JSON-LD are both written from these, which is why they hold the same
 * graph.
 */
export interface Resource {
  iri: string;
  statements: Statements;
}

export function expand(name: string): string {
  const colon = name.indexOf(':');
  const prefix = name.slice(0, colon);
  return Object.hasOwn(PREFIXES, prefix)
    ? PREFIXES[prefix as keyof typeof PREFIXES] + name.slice(colon + 1)
    : name;
}

/** Escapes what an author's URI may hold and an IRI may not. */
export const iri = (name: string): { iri: string } => ({
  iri: expand(name).replace(/[\s\p{Cc}<>"{}|\\^`]/gu, encodeURIComponent),
});

export const irisOf = (things: Iterable<{ iri: string }>): Value[] =>
  [...things]
    .map((thing) => thing.iri)
    .sort()
    .map((name) => ({ iri: name }));

export const tagged = (text: Text): Value[] =>
  Object.entries(text).map(([language, value]) => ({
    text: value,
    language: language.toLowerCase(),
  }));

export function entriesOf(statements: Statements): [string, Value[]][] {
  const entries: [string, Value[]][] = [];
  for (const predicate of Object.keys(statements) as Curie[]) {
    const value = statements[predicate] ?? [];
    const values = Array.isArray(value) ? value : [value];
    if (values.length > 0) {
      entries.push([predicate, values]);
    }
  }

  return entries;
}

export const blank = (statements: Statements): Value => ({ blank: statements });
export const listOfBlanks = (items: Statements[]): Value => ({ list: items.map(blank) });
