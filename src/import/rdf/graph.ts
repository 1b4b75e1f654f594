// An RDF graph to import from, parsed from Turtle or JSON-LD.
import jsonld from 'jsonld';
import { Parser } from 'n3';
import { PREFIXES } from '../emit/rdf/graph.ts';
import { message } from '../messages/message.ts';
import { messageOf, Refusal } from '../messages/refusal.ts';
import { getOrCreate } from '../source/collections.ts';
import type { Json, JsonObject } from '../source/json.ts';
import { orNothing, UNKNOWN_BASE, type ImportContext } from './draft.ts';

export interface GraphNode {
  termType: string;
  value: string;
  language?: string;
}

type Triple = Record<'subject' | 'predicate' | 'object', GraphNode>;

/** An RDF list may run in a circle. */
const LONGEST_LIST = 10_000;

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

/**
 * Triples by subject. It remembers what was asked for, so that the rest can be listed as left out.
 */
export class Graph {
  readonly #subjects = new Map<string, Map<string, GraphNode[]>>();
  readonly #read = new Set<GraphNode[]>();
  readonly #context: ImportContext;

  constructor(triples: Triple[], context: ImportContext) {
    this.#context = context;
    for (const { subject, predicate, object } of triples) {
      const statements = getOrCreate(
        this.#subjects,
        subject.value,
        () => new Map<string, GraphNode[]>(),
      );

      getOrCreate(statements, shortName(predicate.value), () => []).push(object);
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

  nodes(subject: string, ...predicates: string[]): GraphNode[] {
    return predicates.flatMap((predicate) => {
      const objects = this.#subjects.get(subject)?.get(predicate) ?? [];
      this.#read.add(objects);
      return objects;
    });
  }

  #unionMembers(node: GraphNode): string[] {
    const members: string[] = [];
    let [cell] = node.termType === 'BlankNode' ? this.nodes(node.value, 'owl:unionOf') : [];
    for (let steps = 0; cell && steps < LONGEST_LIST; steps++) {
      members.push(...this.nodes(cell.value, 'rdf:first').map(({ value }) => value));
      [cell] = this.nodes(cell.value, 'rdf:rest');
    }

    return members;
  }

  /** The values, with an `owl:unionOf` as its members. */
  values(subject: string, ...predicates: string[]): string[] {
    const values = this.nodes(subject, ...predicates).flatMap((node) => {
      const members = this.#unionMembers(node);
      return members.length > 0 ? members : node.value;
    });
    return [...new Set(values)];
  }

  /** Text by language, from the first of the predicates that has it in each. */
  text(subject: string, ...predicates: string[]): JsonObject | undefined {
    const text = new Map<string, string>();
    for (const { value, language } of this.nodes(subject, ...predicates)) {
      const tag =
        language?.replace(/-([a-z]{2})$/, (region) => region.toUpperCase()) ||
        this.#context.language;
      if (!text.has(tag) && value.trim()) {
        text.set(tag, value.trim());
      } else if (value.trim() && text.get(tag) !== value.trim()) {
        this.#context.lose(
          message('loss.secondText', { predicate: predicates[0] }),
          localName(subject),
        );
      }
    }

    return orNothing(Object.fromEntries(text));
  }

  isDeprecated(subject: string): true | undefined {
    return (
      this.values(subject, 'owl:deprecated').some((value) => value === 'true' || value === '1') ||
      undefined
    );
  }

  listUnread(): void {
    for (const [subject, statements] of this.#subjects) {
      for (const [predicate, objects] of statements) {
        if (!this.#read.has(objects)) {
          this.#context.lose(message('loss.notCarried', { name: predicate }), localName(subject));
        }
      }
    }
  }
}

export function turtleGraph(name: string, text: string, context: ImportContext): Graph {
  try {
    return new Graph(new Parser({ baseIRI: UNKNOWN_BASE }).parse(text), context);
  } catch (error) {
    throw new Refusal(message('import.badTurtle', { file: name, reason: messageOf(error) }));
  }
}

export async function jsonLdGraph(
  name: string,
  document: Json,
  context: ImportContext,
): Promise<Graph> {
  let remote: string | undefined;
  const options = {
    base: UNKNOWN_BASE,
    documentLoader: (url: string) => {
      remote = url;
      return Promise.reject(new Error(url));
    },
    eventHandler: ({ event }: { event: { code: string; details: { property?: string } } }) =>
      context.lose(
        message('loss.droppedByJsonLd', { code: event.code }),
        event.details.property ?? name,
      ),
  };

  try {
    return new Graph(
      (await jsonld.toRDF(
        document as jsonld.JsonLdDocument,
        options as jsonld.Options.ToRdf,
      )) as Triple[],
      context,
    );
  } catch (error) {
    if (remote) {
      throw new Refusal(message('import.remoteContext', { file: name, url: remote }));
    }

    throw new Refusal(message('import.badJsonLd', { file: name, reason: messageOf(error) }));
  }
}
