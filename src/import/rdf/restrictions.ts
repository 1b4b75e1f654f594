// Reads what a class's OWL restrictions say about its properties.
import { message } from '../../messages/message.ts';
import { superclassesOf } from './classes.ts';
import { isBlankNode, localName } from './graph.ts';
import type { Claim, Ranges } from './ranges.ts';

function claimOfRestriction(restriction: string, property: string, ranges: Ranges): Claim {
  const { graph, context } = ranges;
  const name = localName(property);
  const exactly = graph.count(restriction, 'owl:cardinality', 'owl:qualifiedCardinality');
  const least =
    exactly ?? graph.count(restriction, 'owl:minCardinality', 'owl:minQualifiedCardinality');
  const most =
    exactly ?? graph.count(restriction, 'owl:maxCardinality', 'owl:maxQualifiedCardinality');

  const [all] = graph.values(restriction, 'owl:allValuesFrom');
  const [value] = graph.nodes(restriction, 'owl:hasValue');
  const [some] = graph.values(restriction, 'owl:someValuesFrom');
  const [qualifier = some] = graph.values(restriction, 'owl:onClass', 'owl:onDataRange');
  const counts = { least: value || some ? Math.max(least ?? 1, 1) : least, most };
  if (all) {
    return { ...ranges.of(all, name), ...counts };
  }
  if (value) {
    context.lose(message('loss.notCarried', { name: 'owl:hasValue' }), graph.nameOf(restriction));
  }
  if (!qualifier || graph.values(property, 'rdfs:range').includes(qualifier)) {
    return counts;
  }

  // It counts only the values of one class, and a field has one type for all its values.
  const isOnlyClue = !graph.has(property, 'rdfs:range');
  context.lose(
    message(isOnlyClue ? 'loss.qualifierAsRange' : 'loss.qualifier'),
    message('import.propertyIn', { property: name, domain: graph.nameOf(restriction) }),
  );
  return isOnlyClue ? { ...ranges.of(qualifier, name), ...counts } : { least: counts.least };
}

/** Each claim with the IRI of its property. */
export function restrictionClaims(iri: string, ranges: Ranges): [string, Claim][] {
  const { graph, context } = ranges;
  return superclassesOf(graph, iri)
    .filter(isBlankNode)
    .flatMap((restriction) =>
      graph.values(restriction, 'owl:onProperty').map((property) => ({ restriction, property })),
    )
    .flatMap(({ restriction, property }): [string, Claim][] => {
      if (isBlankNode(property)) {
        context.lose(message('loss.path'), localName(iri));
        return [];
      }

      return [[property, claimOfRestriction(restriction, property, ranges)]];
    });
}
