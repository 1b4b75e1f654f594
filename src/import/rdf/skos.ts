// Imports SKOS concept schemes as vocabularies.
import { SKOS_MATCHES } from '../emit/rdf/ontology.ts';
import { message } from '../messages/message.ts';
import { groupBy } from '../source/collections.ts';
import type { JsonObject } from '../source/json.ts';
import { MATURITIES } from '../source/schemas.ts';
import { kebabCase, orNothing, type ImportContext } from './draft.ts';
import { localName, type Graph } from './graph.ts';

/**
 * What any term has: wording, maturity, deprecation, and its original IRI among its equivalents.
 */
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
    label: graph.text(iri, 'skos:prefLabel', 'rdfs:label', 'dct:title'),
    definition: graph.text(iri, 'skos:definition', 'rdfs:comment', 'dct:description'),
    maturity: graph
      .values(iri, 'vs:term_status')
      .find((status) => MATURITIES.some((known) => known === status)),
    deprecated: graph.isDeprecated(iri),
    external_equivalents: orNothing({
      ...context.originalAsEquivalent(iri),
      ...Object.fromEntries(others.map((other, index) => [`match-${index + 1}`, other])),
    }),
  };
}

/** The codes for some resources: each one's notation, or else the end of its IRI. */
export function codesFor(
  graph: Graph,
  members: string[],
  context: ImportContext,
): Map<string, string> {
  const codes = new Map<string, string>();
  const taken = new Set<string>();
  for (const iri of members) {
    const [notation, ...others] = graph.values(iri, 'skos:notation');
    if (others.length > 0) {
      context.lose(message('loss.secondNotation'), localName(iri));
    }

    const code =
      [notation, localName(iri)].find((candidate) => candidate && !taken.has(candidate)) ?? iri;
    if (notation && code !== notation) {
      context.lose(message('loss.sharedNotation'), code);
    }

    taken.add(code);
    codes.set(iri, code);
  }

  return codes;
}

export function codeData(
  graph: Graph,
  iri: string,
  codes: Map<string, string>,
  context: ImportContext,
  parents: string[] = [],
): JsonObject {
  graph.nodes(iri, 'rdf:type');
  const [parent, ...otherParents] = [...new Set(parents)].filter((other) => codes.has(other));
  if (otherParents.length > 0 || parents.some((other) => !codes.has(other))) {
    context.lose(message('loss.otherParents'), localName(iri));
  }

  const matches = Object.entries(SKOS_MATCHES).flatMap(([equivalence, match]) =>
    graph.values(iri, `skos:${match}Match`).map((uri) => ({ uri, equivalence })),
  );
  const replacedBy = codes.get(
    graph.values(iri, 'dct:isReplacedBy', 'schema:supersededBy')[0] ?? '',
  );
  return {
    code: codes.get(iri),
    label: graph.text(iri, 'skos:prefLabel', 'rdfs:label'),
    definition: graph.text(iri, 'skos:definition', 'rdfs:comment'),
    notes: graph.text(iri, 'skos:scopeNote', 'skos:note'),
    standard_code: graph.values(iri, 'dct:identifier')[0],
    parent: parent && codes.get(parent),
    deprecated: graph.isDeprecated(iri),
    replaced_by: replacedBy,
    matches: orNothing([...(context.isForeign(iri) ? [{ uri: iri }] : []), ...matches]),
  };
}

/** The collections that have some of these codes. */
function groupsOf(graph: Graph, codes: Map<string, string>, context: ImportContext): JsonObject[] {
  return graph.ofType('skos:Collection').flatMap((iri) => {
    const members = graph.values(iri, 'skos:member').flatMap((member) => codes.get(member) ?? []);
    if (members.length === 0) {
      return [];
    }

    const { label, definition } = termData(graph, iri, context);
    const id = localName(iri)
      .replace(/^group-/, '')
      .replace(/[^\p{L}\p{N}_-]+/gu, '_');
    return { id, label, definition, codes: members };
  });
}

/** Imports each concept scheme, and gives the vocabulary ids by the schemes' IRIs. */
export function importSkos(graph: Graph, context: ImportContext): Map<string, string> {
  const concepts = graph.ofType('skos:Concept');
  const schemes = graph.ofType('skos:ConceptScheme');
  const parents = new Map(concepts.map((iri) => [iri, graph.values(iri, 'skos:broader')]));
  const homes = new Map(
    concepts.map((iri) => [iri, graph.values(iri, 'skos:inScheme', 'skos:topConceptOf')]),
  );

  for (const iri of concepts) {
    for (const child of graph.values(iri, 'skos:narrower')) {
      parents.get(child)?.push(iri);
    }
  }

  for (const scheme of schemes) {
    for (const top of graph.values(scheme, 'skos:hasTopConcept')) {
      homes.get(top)?.push(scheme);
    }
  }

  function schemeOf(iri: string): string {
    const line = new Set([iri]);
    for (const member of line) {
      const [home] = homes.get(member) ?? [];
      if (home) {
        return home;
      }

      for (const parent of parents.get(member) ?? []) {
        line.add(parent);
      }
    }

    return schemes.length === 1 ? (schemes[0] ?? '') : '';
  }

  const ids = new Map<string, string>();
  const grouped = groupBy(concepts, schemeOf);
  for (const [scheme, members] of grouped) {
    for (const iri of members) {
      if (new Set(homes.get(iri)).size > 1) {
        context.lose(message('loss.severalSchemes'), localName(iri));
      }
    }

    const id = context.idFor(
      'vocabulary',
      grouped.size === 1 || !scheme ? context.name : kebabCase(localName(scheme)),
    );
    const codes = codesFor(graph, members, context);
    const groups = groupsOf(graph, codes, context);
    const values = members.map((iri) => codeData(graph, iri, codes, context, parents.get(iri)));
    ids.set(scheme, id);
    context.drafts.push({
      kind: 'vocabulary',
      data: {
        id,
        ...termData(graph, scheme, context),
        namespace: graph.values(scheme, 'dct:conformsTo').find((uri) => URL.canParse(uri)),
        values,
        groups: orNothing(groups),
      },
    });
  }

  return ids;
}
