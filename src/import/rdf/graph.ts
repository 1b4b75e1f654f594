// The graph of the RDF files to import.
import { PREFIXES } from '../../emit/rdf/graph.ts';
import { message } from '../../messages/message.ts';
import { getOrCreate, unlessEmpty } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import { ImportContext } from '../context.ts';
import { canonicalTag } from '../draft.ts';
import type { GraphNode, Triple } from './parse.ts';

const NAMESPACES = [
  ...Object.entries(PREFIXES),
  ['schema', 'http://schema.org/'],
  ['dct', 'http://purl.org/dc/elements/1.1/'],
  ['skosxl', 'http://www.w3.org/2008/05/skos-xl#'],
  ['foaf', 'http://xmlns.com/foaf/0.1/'],
];

/** On a blank node, these add nothing to the report of the predicate that leads to it. */
const STRUCTURE = ['rdf:type', 'rdf:first', 'rdf:rest'];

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

export const isBlankNode = (name: string): boolean => name.startsWith('_:');

/**
 * Triples by subject. It remembers what was asked for, so that the rest can be listed as left out.
 */
export class Graph {
  readonly #subjects = new Map<string, Map<string, GraphNode[]>>();
  readonly #read = new Set<GraphNode[]>();
  readonly #context: ImportContext;
  /** The subject that has each blank node as a value. */
  readonly #holders = new Map<string, string>();

  constructor(triples: Triple[], context: ImportContext) {
    this.#context = context;
    for (const { subject, predicate, object } of triples) {
      const statements = getOrCreate(
        this.#subjects,
        subject.value,
        () => new Map<string, GraphNode[]>(),
      );

      getOrCreate(statements, shortName(predicate.value), () => []).push(object);
      if (object.termType === 'BlankNode') {
        this.#holders.set(object.value, subject.value);
      }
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

  subjectsWith(...predicates: string[]): string[] {
    return [...this.#subjects.keys()].filter((subject) => this.has(subject, ...predicates));
  }

  /** Asking does not count as reading. */
  has(subject: string, ...predicates: string[]): boolean {
    return predicates.some((predicate) => this.#subjects.get(subject)?.has(predicate));
  }

  /**
   * What a report calls a subject. A property shape goes by its path, and a blank node by the term
   * that it is part of.
   */
  nameOf(subject: string): string {
    const line = new Set([this.#subjects.get(subject)?.get('sh:path')?.[0]?.value ?? subject]);
    for (const member of line) {
      line.add(this.#holders.get(member) ?? member);
    }

    const named = [...line].find((member) => !isBlankNode(member));
    return named ? localName(named) : '[]';
  }

  nodes(subject: string, ...predicates: string[]): GraphNode[] {
    return predicates.flatMap((predicate) => {
      const objects = this.#subjects.get(subject)?.get(predicate) ?? [];
      this.#read.add(objects);
      return objects;
    });
  }

  /** The items of the lists under a predicate. */
  items(subject: string, predicate: string): GraphNode[] {
    // A set ends the walk of a list that runs in a circle.
    const cells = new Set(this.values(subject, predicate));
    const items: GraphNode[] = [];
    for (const cell of cells) {
      this.nodes(cell, 'rdf:type');
      items.push(...this.nodes(cell, 'rdf:first'));
      this.values(cell, 'rdf:rest').forEach((rest) => cells.add(rest));
    }

    return items;
  }

  /** Each value once. */
  values(subject: string, ...predicates: string[]): string[] {
    return [...new Set(this.nodes(subject, ...predicates).map(({ value }) => value))];
  }

  /** The classes under some predicates, with an `owl:unionOf` as its members. */
  classes(subject: string, ...predicates: string[]): string[] {
    const classes = new Set(this.values(subject, ...predicates));
    const isUnion = (name: string): boolean => isBlankNode(name) && this.has(name, 'owl:unionOf');
    for (const name of classes) {
      for (const member of isUnion(name) ? this.items(name, 'owl:unionOf') : []) {
        classes.add(member.value);
      }
    }

    return [...classes].filter((name) => !isUnion(name));
  }

  count(subject: string, ...predicates: string[]): number | undefined {
    const [written] = this.values(subject, ...predicates);
    if (written !== undefined && !/^\+?\d+$/.test(written)) {
      this.#context.lose(
        message('loss.notCount', { predicate: predicates[0] }),
        this.nameOf(subject),
      );
      return undefined;
    }

    return written === undefined ? undefined : Number(written);
  }

  /** Texts with their languages. SKOS-XL and documentation nodes keep theirs one step away. */
  texts(subject: string, ...predicates: string[]): { language: string; text: string }[] {
    const literals = this.nodes(subject, ...predicates).flatMap((node) => {
      if (node.termType === 'Literal') {
        return node;
      }

      this.nodes(node.value, 'rdf:type');
      const inner = this.nodes(node.value, 'skosxl:literalForm', 'rdf:value').filter(
        ({ termType }) => termType === 'Literal',
      );
      if (inner.length === 0) {
        this.#context.lose(
          message('loss.notText', { predicate: predicates[0] }),
          this.nameOf(subject),
        );
      }

      return inner;
    });

    return literals
      .map(({ value, language }) => ({
        language: language ? canonicalTag(language) : this.#context.language,
        text: value.trim(),
      }))
      .filter(({ text }) => text);
  }

  /** Text by language, from the first of the predicates that has it in each. */
  text(subject: string, ...predicates: string[]): JsonObject | undefined {
    const byLanguage = new Map<string, string>();
    for (const { language, text } of this.texts(subject, ...predicates)) {
      if (getOrCreate(byLanguage, language, () => text) !== text) {
        this.#context.lose(
          message('loss.secondText', { predicate: predicates[0] }),
          this.nameOf(subject),
        );
      }
    }

    return unlessEmpty(Object.fromEntries(byLanguage));
  }

  isTrue(subject: string, predicate: string): boolean {
    return this.values(subject, predicate).some((value) => value === 'true' || value === '1');
  }

  listUnread(): void {
    for (const [subject, statements] of this.#subjects) {
      for (const [predicate, objects] of statements) {
        if (!this.#read.has(objects) && !(isBlankNode(subject) && STRUCTURE.includes(predicate))) {
          this.#context.lose(message('loss.notCarried', { name: predicate }), this.nameOf(subject));
        }
      }
    }
  }
}
