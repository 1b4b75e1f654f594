import jsonld from 'jsonld';
import { Parser } from 'n3';
import { PREFIXES } from '../emit/rdf/graph.ts';
import { messageOf, Refusal } from '../messages/diagnostic.ts';
import type { Json, JsonObject } from '../source/schema-builder.ts';
import { orNothing, UNKNOWN_BASE, type Reading } from './draft.ts';

export interface Node {
  termType: string;
  value: string;
  language?: string;
}

type Triple = Record<'subject' | 'predicate' | 'object', Node>;

const NAMESPACES = [
  ...Object.entries(PREFIXES),
  ['schema', 'http://schema.org/'],
  ['dct', 'http://purl.org/dc/elements/1.1/'],
];

/** An IRI of a well-known vocabulary as a CURIE; any other as it is. */
export function shortName(iri: string): string {
  const [prefix, namespace = ''] = NAMESPACES.find(([, start = '']) => iri.startsWith(start)) ?? [];
  return prefix ? `${prefix}:${iri.slice(namespace.length)}` : iri;
}

export function localName(iri: string): string {
  const name = iri.replace(/[/#]+$/, '').replace(/.*[/#]|^urn:.*:/, '');
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Triples by subject. It remembers what was asked for, so that the rest can be listed as left out. */
export class Graph {
  readonly #subjects = new Map<string, Map<string, Node[]>>();
  readonly #read = new Set<Node[]>();
  readonly #reading: Reading;

  constructor(triples: Triple[], reading: Reading) {
    this.#reading = reading;
    for (const { subject, predicate, object } of triples) {
      const statements = this.#subjects.get(subject.value) ?? new Map<string, Node[]>();
      const objects = statements.get(shortName(predicate.value)) ?? [];
      objects.push(object);
      this.#subjects.set(subject.value, statements.set(shortName(predicate.value), objects));
    }
  }

  subjectsTyped(isWanted: (type: string) => boolean): string[] {
    return [...this.#subjects]
      .filter(([, statements]) => statements.get('rdf:type')?.some(({ value }) => isWanted(value)))
      .map(([subject]) => subject);
  }

  ofType(...types: string[]): string[] {
    return this.subjectsTyped((type) => types.includes(shortName(type)));
  }

  nodes(subject: string, ...predicates: string[]): Node[] {
    return predicates.flatMap((predicate) => {
      const objects = this.#subjects.get(subject)?.get(predicate) ?? [];
      this.#read.add(objects);
      return objects;
    });
  }

  /** The values, with an `owl:unionOf` as its members. */
  values(subject: string, ...predicates: string[]): string[] {
    return [
      ...new Set(
        this.nodes(subject, ...predicates).flatMap(({ termType, value }) => {
          const members = new Set<string>();
          let [cell] = termType === 'BlankNode' ? this.nodes(value, 'owl:unionOf') : [];
          for (let steps = 0; cell && steps < 10_000; steps++, [cell] = this.nodes(cell.value, 'rdf:rest'))
            for (const member of this.nodes(cell.value, 'rdf:first')) members.add(member.value);
          return members.size > 0 ? [...members] : value;
        }),
      ),
    ];
  }

  /** Text by language, from the first of the predicates that has it in each. */
  text(subject: string, ...predicates: string[]): JsonObject | undefined {
    const text = new Map<string, string>();
    for (const { value, language } of this.nodes(subject, ...predicates)) {
      const tag = language?.replace(/-([a-z]{2})$/, (region) => region.toUpperCase()) || this.#reading.language;
      if (!text.has(tag) && value.trim()) text.set(tag, value.trim());
      else if (value.trim() && text.get(tag) !== value.trim())
        this.#reading.lose(`a second ${predicates[0]} in one language`, localName(subject));
    }
    return orNothing(Object.fromEntries(text));
  }

  isDeprecated(subject: string): true | undefined {
    return this.values(subject, 'owl:deprecated').some((value) => value === 'true' || value === '1') || undefined;
  }

  listUnread(): void {
    for (const [subject, statements] of this.#subjects)
      for (const [predicate, objects] of statements)
        if (!this.#read.has(objects)) this.#reading.lose(`${predicate} is not carried over`, localName(subject));
  }
}

export function turtleGraph(name: string, text: string, reading: Reading): Graph {
  try {
    return new Graph(new Parser({ baseIRI: UNKNOWN_BASE }).parse(text), reading);
  } catch (error) {
    throw new Refusal(`${name} is not valid Turtle: ${messageOf(error)}`);
  }
}

export async function jsonLdGraph(name: string, document: Json, reading: Reading): Promise<Graph> {
  let remote: string | undefined;
  const options = {
    base: UNKNOWN_BASE,
    documentLoader: (url: string) => Promise.reject(new Error((remote = url))),
    eventHandler: ({ event }: { event: { code: string; details: { property?: string } } }) =>
      reading.lose(`JSON-LD drops it (${event.code})`, event.details.property ?? name),
  };
  try {
    return new Graph(
      (await jsonld.toRDF(document as jsonld.JsonLdDocument, options as jsonld.Options.ToRdf)) as Triple[],
      reading,
    );
  } catch (error) {
    if (remote)
      throw new Refusal(
        `${name} needs the context ${remote}, and nothing is fetched from the network`,
        'put that context into the file',
      );
    throw new Refusal(`${name} is not valid JSON-LD: ${messageOf(error)}`);
  }
}
