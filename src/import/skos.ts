import { SKOS_MATCHES } from '../emit/rdf/ontology.ts';
import { groupBy } from '../source/collections.ts';
import type { JsonObject } from '../source/schema-builder.ts';
import { MATURITIES } from '../source/schemas.ts';
import { kebabCase, orNothing, type Reading } from './draft.ts';
import { localName, type Graph } from './graph.ts';

/** What any term has: wording, maturity, deprecation, and its original IRI among its equivalents. */
export function termData(graph: Graph, iri: string, reading: Reading): JsonObject {
  graph.nodes(iri, 'rdf:type', 'rdfs:isDefinedBy');
  const others = [
    ...['exact', 'close', 'broad', 'narrow', 'related'].flatMap((match) =>
      graph.values(iri, `skos:${match}Match`).map((uri) => ({ uri, match })),
    ),
    ...graph.values(iri, 'owl:equivalentClass', 'owl:equivalentProperty').map((uri) => ({ uri, match: 'exact' })),
  ].filter(({ uri }) => URL.canParse(uri));
  return {
    label: graph.text(iri, 'skos:prefLabel', 'rdfs:label', 'dct:title'),
    definition: graph.text(iri, 'skos:definition', 'rdfs:comment', 'dct:description'),
    maturity: graph.values(iri, 'vs:term_status').find((status) => MATURITIES.some((known) => known === status)),
    deprecated: graph.isDeprecated(iri),
    external_equivalents: orNothing({
      ...reading.original(iri),
      ...Object.fromEntries(others.map((other, index) => [`match-${index + 1}`, other])),
    }),
  };
}

/** The codes for some resources: each one's notation, or else the end of its IRI. */
export function codesFor(graph: Graph, members: string[], reading: Reading): Map<string, string> {
  const [codes, taken] = [new Map<string, string>(), new Set<string>()];
  for (const iri of members) {
    const [notation, ...others] = graph.values(iri, 'skos:notation');
    if (others.length > 0) reading.lose('a second notation', localName(iri));
    const code = [notation, localName(iri)].find((candidate) => candidate && !taken.has(candidate)) ?? iri;
    if (notation && code !== notation)
      reading.lose('two concepts share a notation, so one is named after its IRI', code);
    taken.add(code);
    codes.set(iri, code);
  }
  return codes;
}

export function codeData(
  graph: Graph,
  iri: string,
  codes: Map<string, string>,
  reading: Reading,
  parents: string[] = [],
): JsonObject {
  graph.nodes(iri, 'rdf:type');
  const [parent, ...otherParents] = [...new Set(parents)].filter((other) => codes.has(other));
  if (otherParents.length > 0 || parents.some((other) => !codes.has(other)))
    reading.lose('a code has one parent, in its own vocabulary; other broader links', localName(iri));
  const matches = Object.entries(SKOS_MATCHES).flatMap(([equivalence, match]) =>
    graph.values(iri, `skos:${match}Match`).map((uri) => ({ uri, equivalence })),
  );
  const replacedBy = codes.get(graph.values(iri, 'dct:isReplacedBy', 'schema:supersededBy')[0] ?? '');
  return {
    code: codes.get(iri),
    label: graph.text(iri, 'skos:prefLabel', 'rdfs:label'),
    definition: graph.text(iri, 'skos:definition', 'rdfs:comment'),
    notes: graph.text(iri, 'skos:scopeNote', 'skos:note'),
    standard_code: graph.values(iri, 'dct:identifier')[0],
    parent: parent && codes.get(parent),
    deprecated: graph.isDeprecated(iri),
    replaced_by: replacedBy,
    matches: orNothing([...(reading.isForeign(iri) ? [{ uri: iri }] : []), ...matches]),
  };
}

/** Imports each concept scheme, and gives the vocabulary ids by the schemes' IRIs. */
export function importSkos(graph: Graph, reading: Reading): Map<string, string> {
  const concepts = graph.ofType('skos:Concept');
  const schemes = graph.ofType('skos:ConceptScheme');
  const parents = new Map(concepts.map((iri) => [iri, graph.values(iri, 'skos:broader')]));
  const homes = new Map(concepts.map((iri) => [iri, graph.values(iri, 'skos:inScheme', 'skos:topConceptOf')]));
  for (const iri of concepts) for (const child of graph.values(iri, 'skos:narrower')) parents.get(child)?.push(iri);
  for (const scheme of schemes)
    for (const top of graph.values(scheme, 'skos:hasTopConcept')) homes.get(top)?.push(scheme);
  function schemeOf(iri: string): string {
    const line = new Set([iri]);
    for (const member of line) {
      const [home] = homes.get(member) ?? [];
      if (home) return home;
      for (const parent of parents.get(member) ?? []) line.add(parent);
    }
    return schemes.length === 1 ? (schemes[0] ?? '') : '';
  }

  const ids = new Map<string, string>();
  const grouped = groupBy(concepts, schemeOf);
  for (const [scheme, members] of grouped) {
    for (const iri of members)
      if (new Set(homes.get(iri)).size > 1)
        reading.lose('a concept in several schemes goes into the first', localName(iri));
    const id = reading.idFor('vocabulary', grouped.size === 1 || !scheme ? reading.name : kebabCase(localName(scheme)));
    const codes = codesFor(graph, members, reading);
    const groups = graph.ofType('skos:Collection').flatMap((iri) => {
      const listed = graph.values(iri, 'skos:member').flatMap((member) => codes.get(member) ?? []);
      const { label, definition } = listed.length > 0 ? termData(graph, iri, reading) : {};
      return listed.length > 0
        ? {
            id: localName(iri)
              .replace(/^group-/, '')
              .replace(/[^\p{L}\p{N}_-]+/gu, '_'),
            label,
            definition,
            codes: listed,
          }
        : [];
    });
    const values = members.map((iri) => codeData(graph, iri, codes, reading, parents.get(iri)));
    ids.set(scheme, id);
    reading.drafts.push({
      kind: 'vocabulary',
      data: {
        id,
        ...termData(graph, scheme, reading),
        namespace: graph.values(scheme, 'dct:conformsTo').find((uri) => URL.canParse(uri)),
        values,
        groups: orNothing(groups),
      },
    });
  }
  return ids;
}
