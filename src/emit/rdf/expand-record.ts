// Turns records into triples with the published context.
import jsonld from 'jsonld';
import { DataFactory, type Quad, type Quad_Object, type Quad_Subject } from 'n3';
import { message, type Wording } from '../../messages/message.ts';
import { messageOf } from '../../messages/refusal.ts';
import { XSD } from '../../model/datatypes.ts';
import { typeNameOf, type Concept, type Model } from '../../model/model.ts';
import { absolute, artifactPaths } from '../../model/urls.ts';
import { isObject, type Json, type JsonObject } from '../../source/json.ts';
import { contextDocument } from '../context/context.ts';
import { contestedKeys } from '../context/meanings.ts';

interface PlainTerm {
  termType: string;
  value: string;
  language?: string;
  datatype?: { value: string };
}

export const contextUrl = (model: Model): string =>
  absolute(model.settings, artifactPaths(model).context('fallback'));

/** A record with the `@context` and `type` that make it linked data. */
export function linkedRecord(
  model: Model,
  concept: Concept | undefined,
  record: JsonObject,
  base?: string,
): JsonObject {
  const own = [record['@context'] ?? []].flat();
  const contexts = [
    ...(own.some((entry) => typeof entry === 'string') ? [] : [contextUrl(model)]),
    ...own,
    ...(base ? [{ '@base': base }] : []),
  ];

  // `@context` comes first, whatever the record's own order.
  const linked: JsonObject = {
    '@context': null,
    ...(concept && { [concept.typeKey]: typeNameOf(concept) }),
    ...record,
  };

  linked['@context'] = contexts.length === 1 ? contexts[0] : contexts;
  return linked;
}

/** jsonld.js takes a number without a point for an integer, and would write 1e-7 as 0. */
function keepSmallNumbers(node: Json | undefined): void {
  if (Array.isArray(node)) {
    node.forEach(keepSmallNumbers);
  }
  if (!isObject(node)) {
    return;
  }

  const value = node['@value'];
  if (value === undefined) {
    Object.values(node).forEach(keepSmallNumbers);
  } else if (typeof value === 'number' && !Number.isInteger(value)) {
    node['@type'] ??= `${XSD}double`;
  }
}

function wordsOf(value: Json | undefined): string[] {
  if (typeof value === 'string') {
    return [value, value.replace(/:.*/s, '')];
  }

  return typeof value === 'object' && value ? Object.entries(value).flat().flatMap(wordsOf) : [];
}

/**
 * The terms that a record mentions; no others can affect it. jsonld.js copies the whole context for
 * every code that it reads.
 */
function relevantPart(context: JsonObject, record: JsonObject): JsonObject {
  const terms = ['@version', '@vocab', '@protected', ...new Set(wordsOf(record))].filter((word) =>
    Object.hasOwn(context, word),
  );
  return Object.fromEntries(terms.map((term) => [term, context[term]]));
}

function reasonOf(error: unknown, isContested: (key: string) => boolean): Wording {
  const { event, url } =
    (error as { details?: { event?: { message: string; details: JsonObject }; url?: string } })
      .details ?? {};
  if (url) {
    return message('output.foreignContext', { url });
  }

  const key = event?.details.property;
  if (typeof key === 'string' && isContested(key)) {
    return message('output.needsType', { key });
  }

  return event
    ? `${event.message} ${JSON.stringify(event.details).slice(0, 200)}`
    : messageOf(error);
}

export type Expand = (
  linked: JsonObject,
  blankPrefix?: string,
) => Promise<{ quads: Quad[] } | { problem: Wording }>;

/** Turns linked records into triples, offline, and in safe mode so that nothing is dropped. */
export function recordExpander(model: Model): Expand {
  const { blankNode, literal, namedNode, quad } = DataFactory;
  const contexts = {
    fallback: contextDocument(model, 'fallback'),
    strict: contextDocument(model, 'strict'),
  };

  // Only a record that fails needs these, but then every record of a file may.
  let contested: Set<string> | undefined;
  const isContested = (key: string): boolean => {
    contested ??= contestedKeys(model);
    return contested.has(key);
  };

  return async (linked, blankPrefix = 'b') => {
    const documentLoader = (url: string): Promise<unknown> => {
      if (!url.startsWith(model.settings.baseUri)) {
        return Promise.reject(new Error(url));
      }

      const context = contexts[url.endsWith('.strict.jsonld') ? 'strict' : 'fallback']['@context'];
      return Promise.resolve({
        documentUrl: url,
        document: { '@context': relevantPart(context, linked) },
      });
    };
    const options = { safe: true, documentLoader, base: null } as unknown as jsonld.Options.Expand;
    const term = ({ termType, value, language, datatype }: PlainTerm): Quad_Object => {
      if (termType === 'Literal') {
        return literal(value, language ?? namedNode(datatype?.value ?? `${XSD}string`));
      }

      return termType === 'BlankNode'
        ? blankNode(blankPrefix + value.replace(/^(_:)?b/, ''))
        : namedNode(value);
    };
    if (/[^\\]"_:/.test(JSON.stringify(linked))) {
      return { problem: message('output.blankLabel') };
    }

    try {
      const expanded = await jsonld.expand(linked, options);
      keepSmallNumbers(expanded as Json);
      const dataset = (await jsonld.toRDF(expanded, { ...options, skipExpansion: true })) as Record<
        'subject' | 'predicate' | 'object',
        PlainTerm
      >[];
      return {
        quads: dataset.map(({ subject, predicate, object }) =>
          quad(term(subject) as Quad_Subject, namedNode(predicate.value), term(object)),
        ),
      };
    } catch (error) {
      return { problem: reasonOf(error, isContested) };
    }
  };
}

/**
 * An example as linked data. If it has local identifiers, such as HH-1, it gets a base for them.
 */
export async function expandExample(
  model: Model,
  concept: Concept,
  example: JsonObject,
  expand: Expand,
): Promise<Awaited<ReturnType<Expand>> & { linked: JsonObject }> {
  const plain = linkedRecord(model, concept, example);
  const result = await expand(plain);
  if ('quads' in result) {
    return { ...result, linked: plain };
  }

  const linked = linkedRecord(model, concept, example, 'https://example.org/records/');
  return { ...(await expand(linked)), linked };
}
