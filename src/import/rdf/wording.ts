// What any term of a graph says about itself.
import { indexBy, unlessEmpty } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import { MATURITIES } from '../../source/term-keys.ts';
import { UNKNOWN_BASE, type ImportContext } from '../context.ts';
import type { Graph } from './graph.ts';

export const labelIn = (graph: Graph, iri: string): JsonObject | undefined =>
  graph.text(iri, 'skos:prefLabel', 'skosxl:prefLabel', 'rdfs:label', 'dct:title');

export const definitionIn = (graph: Graph, iri: string): JsonObject | undefined =>
  graph.text(iri, 'skos:definition', 'rdfs:comment', 'dct:description');

export function synonymsOf(graph: Graph, iri: string): JsonObject | undefined {
  const texts = graph.texts(iri, 'skos:altLabel', 'skosxl:altLabel');
  const byLanguage = indexBy(texts.map(({ language, text }) => [language, text]));
  return unlessEmpty(
    Object.fromEntries([...byLanguage].map(([language, names]) => [language, [...names]])),
  );
}

/** Wording, maturity, deprecation, and the original IRI as its own or among its equivalents. */
export function termData(graph: Graph, iri: string, context: ImportContext): JsonObject {
  graph.nodes(iri, 'rdf:type', 'rdfs:isDefinedBy');
  const others = [
    ...['exact', 'close', 'broad', 'narrow', 'related'].flatMap((match) =>
      graph.values(iri, `skos:${match}Match`).map((uri) => ({ uri, match })),
    ),
    ...graph
      .values(iri, 'owl:equivalentClass', 'owl:equivalentProperty')
      .map((uri) => ({ uri, match: 'exact' })),
  ].filter(({ uri }) => URL.canParse(uri));

  return {
    label: labelIn(graph, iri),
    definition: definitionIn(graph, iri),
    synonyms: synonymsOf(graph, iri),
    maturity: graph
      .values(iri, 'vs:term_status')
      .find((status) => MATURITIES.some((known) => known === status)),
    deprecated: graph.isTrue(iri, 'owl:deprecated') || undefined,
    ...context.original(
      iri,
      Object.fromEntries(others.map((other, index) => [`match-${index + 1}`, other])),
    ),
  };
}

export function successorData(
  graph: Graph,
  iri: string,
  ids: ReadonlyMap<string, string>,
): JsonObject {
  const [next] = graph.values(iri, 'schema:supersededBy', 'dct:isReplacedBy');
  return next ? { deprecated: true, replaced_by: ids.get(next) } : {};
}

/** A relative IRI means something else in every file, so it identifies nothing. */
export const originOfIri = (iri: string): string | undefined =>
  URL.canParse(iri) && !iri.startsWith(UNKNOWN_BASE) ? iri : undefined;
