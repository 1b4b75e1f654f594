// The definitions of terms, and records, as Turtle.
import {
  DataFactory,
  Writer,
  type BlankTriple,
  type NamedNode,
  type Quad,
  type Quad_Object,
} from 'n3';
import { XSD } from '../../model/datatypes.ts';
import { getOrCreate, groupBy } from '../../source/collections.ts';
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

/** An N3 writer whose text can be taken piece by piece. */
class PieceWriter {
  readonly n3: Writer;
  /** The prefixes, and an empty line. */
  readonly header: string;
  #pieces: string[] = [];

  constructor(prefixes: Record<string, string>) {
    const output = { write: (piece: string) => this.#pieces.push(piece) };
    this.n3 = new Writer(output, { prefixes, end: false });
    this.header = this.take();
  }

  /** What has been written since the last time. */
  take(): string {
    const text = this.#pieces.join('');
    this.#pieces = [];
    return text;
  }
}

/** `header` has a line for each prefix that `body` might use. */
function withUsedPrefixes(header: string, body: string): string {
  const used = header.replace(/^@prefix (\w*:).*\n/gm, (line, prefix: string) =>
    body.includes(prefix) ? line : '',
  );
  return used + body;
}

function numberType(value: number): string {
  if (String(value).includes('e')) {
    return 'double';
  }

  return Number.isInteger(value) ? 'integer' : 'decimal';
}

/** There are a few dozen, each used thousands of times. */
const predicates = new Map<string, NamedNode>();

function pairsOf(statements: Statements, writer: Writer): BlankTriple<Quad>[] {
  const pairs: BlankTriple<Quad>[] = [];
  for (const [name, values] of entriesOf(statements)) {
    const predicate = getOrCreate(predicates, name, () => namedNode(expand(name)));
    for (const value of values) {
      pairs.push({ predicate, object: termOf(value, writer) });
    }
  }

  return pairs;
}

function termOf(value: Value, writer: Writer): Quad_Object {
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
    ? (writer.list(value.list.map((item) => termOf(item, writer))) as unknown as Quad_Object)
    : writer.blank(pairsOf(value.blank, writer));
}

/** Writes files with one set of prefixes. A resource that is in several is worded once. */
export class TurtleFiles {
  readonly #prefixes: Record<string, string>;
  readonly #paragraphs = new WeakMap<Resource, string>();
  #writer: PieceWriter;
  #lastSubject: string | undefined;

  constructor(prefixes: Record<string, string>) {
    this.#prefixes = { ...prefixes, ...PREFIXES };
    this.#writer = new PieceWriter(this.#prefixes);
  }

  #paragraph({ iri, statements }: Resource): string {
    // N3 would go on with the statement before, which may be in another file.
    if (iri === this.#lastSubject) {
      this.#writer = new PieceWriter(this.#prefixes);
    }

    const { n3 } = this.#writer;
    const subject = namedNode(iri);
    for (const { predicate, object } of pairsOf(statements, n3)) {
      n3.addQuad(subject, predicate, object);
      this.#lastSubject = iri;
    }

    // N3 ends a statement only when the next begins.
    const text = this.#writer.take().replace(/^\.\n/, '');
    return text && `${text}.\n`;
  }

  /** Subjects stay in the order given. */
  text(resources: Resource[]): string {
    const paragraphs = resources.map((resource) =>
      getOrCreate(this.#paragraphs, resource, () => this.#paragraph(resource)),
    );
    return withUsedPrefixes(this.#writer.header, paragraphs.filter(Boolean).join('\n'));
  }
}

/** A record's triples, with each embedded record written in place. */
export function recordTurtle(quads: Quad[], prefixes: Record<string, string>): string {
  const output = new PieceWriter({ ...prefixes, rdf: PREFIXES.rdf, xsd: XSD });
  const writer = output.n3;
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

  writer.end();
  const body = output.take().replace(/\.\n(?=\S)/g, '.\n\n');
  return indentBlankNodes(withUsedPrefixes(output.header, body));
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
  files(model) {
    const turtle = new TurtleFiles(ownPrefixes(model));
    return ontologyFiles(model, 'ttl', (resources) => turtle.text(resources));
  },
};
