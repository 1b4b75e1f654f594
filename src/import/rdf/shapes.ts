// Reads what SHACL shapes say about the properties of a class.
import { message } from '../../messages/message.ts';
import { plainJson } from '../../source/json.ts';
import { LIMITS } from '../../source/limits.ts';
import { combined } from './claims.ts';
import { classesOfShape, schemeOfShape } from './classes.ts';
import { facetsIn } from './datatypes.ts';
import { isBlankNode, localName, shortName } from './graph.ts';
import type { Claim, Ranges } from './ranges.ts';

const NODE_KINDS = new Map<string, Claim['kind']>([
  ['sh:Literal', 'literal'],
  ['sh:IRI', 'resource'],
  ['sh:BlankNode', 'resource'],
  ['sh:BlankNodeOrIRI', 'resource'],
]);

const COMPARISONS = [
  ['sh:lessThan', 'less_than', 'before'],
  ['sh:lessThanOrEquals', 'at_most', 'not_after'],
] as const;

/** That one property's value must be less than another's. */
export interface Comparison {
  property: string;
  other: string;
  numberTest: string;
  dateTest: string;
}

/** All the claims of a shape about each value. `open` has the shapes that lead to it. */
function valueClaims(shape: string, name: string, ranges: Ranges, open: string[] = []): Claim[] {
  const { graph, codes, classes, context } = ranges;
  if (open.includes(shape) || open.length > LIMITS.nesting) {
    return [];
  }

  function ofNode(node: string): Claim[] {
    const scheme = schemeOfShape(graph, node);
    const [described] = classesOfShape(graph, node).filter((iri) => classes.shapes.has(iri));
    const range = scheme ?? described;
    return range ? [ranges.of(range, name)] : valueClaims(node, name, ranges, [...open, shape]);
  }

  const listed = graph.items(shape, 'sh:in');
  const choices = graph.items(shape, 'sh:or').map(({ value }) => combined(ofNode(value), ranges));
  return [
    { kind: NODE_KINDS.get(shortName(graph.values(shape, 'sh:nodeKind')[0] ?? '')) },
    ...graph.values(shape, 'sh:datatype', 'sh:class').map((range) => ranges.of(range, name)),
    ...graph.values(shape, 'sh:node').flatMap(ofNode),
    ...(choices.length > 0 ? [ranges.either(choices, name)] : []),
    ...(listed.length > 0 ? [{ values: codes.keysForListed(listed, name) }] : []),
    { values: facetsIn(graph, shape, 'sh', context) },
  ];
}

function claimOfShape(shape: string, property: string, ranges: Ranges): Claim {
  const { graph, codes, context } = ranges;
  const name = localName(property);
  graph.nodes(shape, 'rdf:type');
  const wording = plainJson({
    label: graph.text(shape, 'sh:name', 'rdfs:label'),
    definition: graph.text(shape, 'sh:description', 'rdfs:comment'),
  });
  const least = graph.count(shape, 'sh:minCount');

  // What only warns must not make a record invalid. Its other parameters stay unread, and are
  // reported.
  if (
    graph.values(shape, 'sh:severity').some((severity) => shortName(severity) !== 'sh:Violation')
  ) {
    return { wording, isShape: true, isRecommended: Boolean(least) };
  }

  const most = graph.count(shape, 'sh:maxCount');
  const [value] = graph.nodes(shape, 'sh:hasValue');
  if (value && most !== 1) {
    context.lose(message('loss.notCarried', { name: 'sh:hasValue' }), name);
  }

  const fixed = value && most === 1 ? [{ values: codes.keysForListed([value], name) }] : [];
  const values = combined([...valueClaims(shape, name, ranges), ...fixed], ranges);
  return { ...values, wording, isShape: true, least: least ?? (value && 1), most };
}

/** The property shapes of a class, in the order that they ask for. */
function propertyShapesOf(iri: string, { graph, classes }: Ranges): string[] {
  const nodeShapes = new Set(classes.shapes.get(iri));
  for (const shape of nodeShapes) {
    const parts = [
      ...graph.values(shape, 'sh:node'),
      ...graph.items(shape, 'sh:and').map(({ value }) => value),
    ];

    parts.filter(isBlankNode).forEach((part) => nodeShapes.add(part));
  }

  const orderOf = (shape: string): number => Number(graph.values(shape, 'sh:order')[0] ?? Infinity);
  return [...nodeShapes]
    .flatMap((shape) =>
      graph.has(shape, 'sh:path') ? [shape] : graph.values(shape, 'sh:property'),
    )
    .filter((shape) => !graph.isTrue(shape, 'sh:deactivated'))
    .sort((a, b) => orderOf(a) - orderOf(b) || 0);
}

/** Each claim with the IRI of its property, and the comparisons between properties. */
export function shapeClaims(
  iri: string,
  ranges: Ranges,
): { claims: [string, Claim][]; comparisons: Comparison[] } {
  const { graph, context } = ranges;
  const claims: [string, Claim][] = [];
  const comparisons: Comparison[] = [];

  for (const shape of propertyShapesOf(iri, ranges)) {
    const [property] = graph.values(shape, 'sh:path');
    if (!property || isBlankNode(property) || shortName(property) === 'rdf:type') {
      context.lose(message('loss.path'), graph.nameOf(iri));
      continue;
    }

    claims.push([property, claimOfShape(shape, property, ranges)]);
    for (const [predicate, numberTest, dateTest] of COMPARISONS) {
      comparisons.push(
        ...graph
          .values(shape, predicate)
          .map((other) => ({ property, other, numberTest, dateTest })),
      );
    }
  }

  return { claims, comparisons };
}
