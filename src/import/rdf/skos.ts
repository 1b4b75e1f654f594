// Imports SKOS concept schemes as vocabularies.
import { message } from '../../messages/message.ts';
import { standardIri } from '../../model/urls.ts';
import { groupBy, unlessEmpty } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { kebabCase, objectsIn, textOrNothing } from '../draft.ts';
import { safeId } from '../ids.ts';
import type { GraphCodes } from './codes.ts';
import { localName, shortName, type Graph } from './graph.ts';
import { definitionIn, labelIn, originOfIri, termData } from './wording.ts';

/** The collections that have some of these codes. */
function groupsOf(graph: Graph, codes: Map<string, string>): JsonObject[] {
  return graph.ofType('skos:Collection', 'skos:OrderedCollection').flatMap((iri) => {
    const listed = [
      ...graph.items(iri, 'skos:memberList').map(({ value }) => value),
      ...graph.values(iri, 'skos:member'),
    ];
    const members = [...new Set(listed)].flatMap((member) => codes.get(member) ?? []);
    if (members.length === 0) {
      return [];
    }

    graph.nodes(iri, 'rdf:type');
    const id = safeId('property', localName(iri).replace(/^group-/, ''));
    return { id, label: labelIn(graph, iri), definition: definitionIn(graph, iri), codes: members };
  });
}

/** Each concept's broader ones, from the links in both directions. */
function parentsOf(
  graph: Graph,
  concepts: string[],
  context: ImportContext,
): Map<string, string[]> {
  const parents = new Map(concepts.map((iri) => [iri, graph.values(iri, 'skos:broader')]));
  for (const iri of concepts) {
    for (const child of graph.values(iri, 'skos:narrower')) {
      parents.get(child)?.push(iri);
      if (!parents.has(child)) {
        context.lose(message('loss.unknownNarrower'), localName(child));
      }
    }
  }

  return parents;
}

/** The concepts of each scheme. Those of none are under the empty text. */
function membersBySchemes(
  graph: Graph,
  parents: Map<string, string[]>,
  context: ImportContext,
): Map<string, string[]> {
  const schemes = graph.ofType('skos:ConceptScheme');
  const homes = new Map(
    [...parents.keys()].map((iri) => [
      iri,
      new Set(graph.values(iri, 'skos:inScheme', 'skos:topConceptOf')),
    ]),
  );

  for (const scheme of graph.subjectsWith('skos:hasTopConcept')) {
    graph.values(scheme, 'skos:hasTopConcept').forEach((top) => homes.get(top)?.add(scheme));
  }

  return groupBy(homes.keys(), (iri) => {
    const line = new Set([iri]);
    for (const member of line) {
      const [home, other] = homes.get(member) ?? [];
      if (other && member === iri) {
        context.lose(message('loss.severalSchemes'), localName(iri));
      }
      if (home) {
        return home;
      }

      parents.get(member)?.forEach((parent) => line.add(parent));
    }

    return schemes.length === 1 ? (schemes[0] ?? '') : '';
  });
}

/** What a scheme conforms to is its namespace only if every concept has its exact match there. */
function namespaceOf(
  graph: Graph,
  scheme: string,
  values: JsonObject[],
  context: ImportContext,
): string | undefined {
  const hasMatchIn = (namespace: string, { code, standard_code, matches }: JsonObject): boolean =>
    objectsIn(matches).some(
      ({ uri }) => uri === standardIri(namespace, textOrNothing(standard_code ?? code) ?? ''),
    );

  const standards = graph.values(scheme, 'dct:conformsTo');
  const namespace = standards.find((uri) => values.every((value) => hasMatchIn(uri, value)));
  if (standards.some((uri) => uri !== namespace)) {
    context.lose(message('loss.notCarried', { name: 'dct:conformsTo' }), graph.nameOf(scheme));
  }

  return namespace;
}

function conceptsIn(graph: Graph): string[] {
  const isConceptClass = (type: string): boolean =>
    shortName(type) === 'skos:Concept' ||
    (graph.has(type, 'rdfs:subClassOf') &&
      graph.values(type, 'rdfs:subClassOf').some((parent) => shortName(parent) === 'skos:Concept'));
  const isInScheme = (iri: string): boolean => graph.has(iri, 'skos:inScheme', 'skos:topConceptOf');
  const untyped = graph
    .subjectsWith('skos:inScheme', 'skos:topConceptOf', 'skos:broader')
    .filter((iri) => !graph.has(iri, 'rdf:type'));
  return [
    ...new Set([
      ...graph.ofType('skos:Concept'),
      ...graph.subjectsTyped(isConceptClass).filter(isInScheme),
      ...untyped,
    ]),
  ];
}

export function importSkos(graph: Graph, codes: GraphCodes, context: ImportContext): void {
  const parents = parentsOf(graph, conceptsIn(graph), context);
  const schemes = membersBySchemes(graph, parents, context);

  for (const [scheme, members] of schemes) {
    const origin = originOfIri(scheme);
    const id =
      schemes.size === 1
        ? context.soleVocabularyId(context.name, origin)
        : context.idFor('vocabulary', origin ? kebabCase(localName(scheme)) : context.name, {
            origin,
          });
    const names = codes.nameMembers(id, members);
    const values = members.map((iri) => codes.codeData(iri, names, parents.get(iri)));

    codes.vocabularies.set(scheme, id);
    context.drafts.push({
      kind: 'vocabulary',
      data: {
        id,
        ...termData(graph, scheme, context),
        namespace: namespaceOf(graph, scheme, values, context),
        values,
        groups: unlessEmpty(groupsOf(graph, names)),
      },
    });
  }
}
