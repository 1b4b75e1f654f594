// The definitions of terms, and records, as Turtle.
import { DataFactory, Writer, type BlankTriple, type Quad, type Quad_Object } from 'n3';
import { XSD } from '../../model/datatypes.ts';
import { groupBy } from '../../source/collections.ts';
import type { Emitter } from '../emitter.ts';
import {
  entriesOf,
  expand,
  PREFIXES,
  type Resource,
  type Statements,
  type Value,
} from './graph.ts';
import { ontologyFiles, ownPrefixes } from './ontology-files.ts';

const { literal, namedNode } = DataFactory;

function finish(writer: Writer): string {
  let text = '';
  writer.end((error: Error | null, result: string) => {
    if (error) {
      throw error;
    }

    text = result;
  });
  return text.replace(/\.\n(?=[^@\s])/g, '.\n\n');
}

function withoutUnusedPrefixes(text: string): string {
  const bodyStart = text.indexOf('\n\n') + 1;
  const body = text.slice(bodyStart);
  const header = text.slice(0, bodyStart);
  return (
    header.replace(/^@prefix (\w*:).*\n/gm, (line, prefix: string) =>
      body.includes(prefix) ? line : '',
    ) + body
  );
}

function numberType(value: number): string {
  if (String(value).includes('e')) {
    return 'double';
  }

  return Number.isInteger(value) ? 'integer' : 'decimal';
}

/** Subjects stay in the order given. */
export function turtle(resources: Resource[], prefixes: Record<string, string>): string {
  const writer = new Writer({ prefixes: { ...prefixes, ...PREFIXES } });
  const pairs = (statements: Statements): BlankTriple<Quad>[] =>
    entriesOf(statements).flatMap(([name, values]) => {
      const predicate = namedNode(expand(name));
      return values.map((value) => ({ predicate, object: term(value) }));
    });

  function term(value: Value): Quad_Object {
    if (typeof value === 'string') {
      return literal(value);
    }
    if (typeof value === 'boolean') {
      return literal(String(value), namedNode(`${XSD}boolean`));
    }
    if (typeof value === 'number') {
      return literal(String(value), namedNode(XSD + numberType(value)));
    }
    if ('iri' in value) {
      return namedNode(value.iri);
    }
    if ('text' in value) {
      return literal(value.text, 'datatype' in value ? namedNode(value.datatype) : value.language);
    }

    return 'list' in value
      ? (writer.list(value.list.map(term)) as unknown as Quad_Object)
      : writer.blank(pairs(value.blank));
  }

  for (const { iri, statements } of resources) {
    const subject = namedNode(iri);
    for (const { predicate, object } of pairs(statements)) {
      writer.addQuad(subject, predicate, object);
    }
  }

  return withoutUnusedPrefixes(finish(writer));
}

/** A record's triples, with each embedded record written in place. */
export function recordTurtle(quads: Quad[], prefixes: Record<string, string>): string {
  const writer = new Writer({ prefixes: { ...prefixes, rdf: PREFIXES.rdf, xsd: XSD } });
  const bySubject = groupBy(quads, ({ subject }) => subject.id);
  const objects = new Set(quads.map(({ object }) => object.id));
  const inPlace = (object: Quad_Object): Quad_Object =>
    object.termType === 'BlankNode'
      ? writer.blank(
          (bySubject.get(object.id) ?? []).map((quad) => ({
            predicate: quad.predicate,
            object: inPlace(quad.object),
          })),
        )
      : object;

  for (const { subject, predicate, object } of [...bySubject.values()].flat()) {
    if (subject.termType !== 'BlankNode' || !objects.has(subject.id)) {
      writer.addQuad(subject, predicate, inPlace(object));
    }
  }

  return indentBlankNodes(withoutUnusedPrefixes(finish(writer)));
}

function indentBlankNodes(text: string): string {
  let depth = 0;
  return text
    .split('\n')
    .map((line) => {
      if (line.startsWith(']')) {
        depth--;
      }

      const indented =
        depth > 0 || line.startsWith(']') ? '    '.repeat(depth + 1) + line.trim() : line;
      if (line.endsWith('[')) {
        depth++;
      }

      return indented;
    })
    .join('\n');
}

export const turtleEmitter: Emitter = {
  id: 'turtle',
  label: { en: 'Turtle', fr: 'Turtle', es: 'Turtle' },
  use: {
    en: 'The same graph, for RDF tools',
    fr: 'Le même graphe, pour les outils RDF',
    es: 'El mismo grafo, para herramientas RDF',
  },
  isAlternate: true,
  mediaTypes: { ttl: 'text/turtle' },
  frozen: true,
  inProfiles: true,
  files: (model) =>
    ontologyFiles(model, 'ttl', (resources) => turtle(resources, ownPrefixes(model))),
};
