// Parses Turtle, JSON-LD and RDF/XML into triples.
import jsonld from 'jsonld';
import { Parser } from 'n3';
import { english, message } from '../../messages/message.ts';
import { messageOf, Refusal } from '../../messages/refusal.ts';
import { UNKNOWN_BASE, type ImportContext } from '../context.ts';

export interface RdfFile {
  name: string;
  syntax: 'Turtle' | 'JSON-LD' | 'RDF/XML';
  text: string;
}

export interface GraphNode {
  termType: string;
  value: string;
  language?: string;
  datatype?: { value: string };
}

export type Triple = Record<'subject' | 'predicate' | 'object', GraphNode>;

async function jsonLdTriples({ name, text }: RdfFile, context: ImportContext): Promise<Triple[]> {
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
    return (await jsonld.toRDF(
      JSON.parse(text) as jsonld.JsonLdDocument,
      options as jsonld.Options.ToRdf,
    )) as Triple[];
  } catch (error) {
    throw remote
      ? new Refusal(message('import.remoteContext', { file: name, url: remote }))
      : error;
  }
}

async function xmlTriples({ text }: RdfFile): Promise<Triple[]> {
  const { RdfXmlParser } = await import('rdfxml-streaming-parser');
  // The parser does not notice a file that stops between two elements.
  const root = /<((?:[\w.-]+:)?RDF)\s/.exec(text)?.[1];
  if (root && !new RegExp(`</${root}\\s*>`).test(text)) {
    throw new Error(english('import.unclosedXml', { element: root }));
  }

  return new Promise((resolve, reject) => {
    const triples: Triple[] = [];
    const parser = new RdfXmlParser({
      baseIRI: UNKNOWN_BASE,
      trackPosition: true,
      validateUri: false,
    });

    parser.on('data', (triple: Triple) => triples.push(triple));
    parser.on('error', reject);
    parser.on('end', () => resolve(triples));
    parser.end(text.trimStart());
  });
}

function triplesIn(file: RdfFile, context: ImportContext): Promise<Triple[]> | Triple[] {
  switch (file.syntax) {
    case 'Turtle':
      return new Parser({ baseIRI: UNKNOWN_BASE }).parse(file.text);
    case 'JSON-LD':
      return jsonLdTriples(file, context);
    case 'RDF/XML':
      return xmlTriples(file);
  }
}

/** A blank node's name starts with `_:`, and is that of no other file's. */
export async function parseRdf(
  file: RdfFile,
  index: number,
  context: ImportContext,
): Promise<Triple[]> {
  const named = (node: GraphNode): GraphNode =>
    node.termType === 'BlankNode'
      ? { termType: node.termType, value: `_:${index}-${node.value}` }
      : node;

  try {
    const triples = await triplesIn(file, context);
    return triples.map(({ subject, predicate, object }) => ({
      subject: named(subject),
      predicate,
      object: named(object),
    }));
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(
          message('import.badRdf', {
            file: file.name,
            syntax: file.syntax,
            reason: messageOf(error),
          }),
        );
  }
}
