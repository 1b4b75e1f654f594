// Sorts a graph's classes into concepts, enumerations and datatypes.
import { message } from '../../messages/message.ts';
import { cutCycles } from '../../model/cycles.ts';
import { getOrCreate, indexBy } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { kebabCase } from '../draft.ts';
import type { GraphCodes } from './codes.ts';
import { plainTypeOf } from './datatypes.ts';
import { isBlankNode, localName, shortName, type Graph } from './graph.ts';
import type { GraphNode } from './parse.ts';
import { originOfIri, termData } from './wording.ts';

/** The classes of RDF's own vocabularies are none of the standard's. */
const isBuiltIn = (iri: string): boolean => /^(rdfs?|owl|xsd|sh|skos|skosxl):/.test(shortName(iri));

/** A shape describes the classes that it targets, or else a class of its own. */
export function classesOfShape(graph: Graph, shape: string): string[] {
  const targets = graph.values(shape, 'sh:targetClass');
  const isClassToo = graph
    .values(shape, 'rdf:type')
    .some((type) => /^(rdfs|owl):Class$/.test(shortName(type)));
  const standsAlone =
    targets.length === 0 && graph.has(shape, 'sh:property') && !schemeOfShape(graph, shape);
  return isClassToo || standsAlone ? [shape, ...targets] : targets;
}

/** The scheme, if all that a shape demands is to be in one. */
export function schemeOfShape(graph: Graph, shape: string): string | undefined {
  const [only = '', other] = graph.values(shape, 'sh:property');
  const isOfScheme =
    !other && graph.values(only, 'sh:path').some((path) => shortName(path) === 'skos:inScheme');
  return isOfScheme ? graph.values(only, 'sh:hasValue')[0] : undefined;
}

const nodeShapesIn = (graph: Graph): string[] =>
  graph
    .subjectsWith('sh:property', 'sh:targetClass')
    .filter((shape) => !graph.has(shape, 'sh:path') && !graph.isTrue(shape, 'sh:deactivated'));

/**
 * All that a class is said to be within: classes and restrictions, with intersections taken apart.
 */
export function superclassesOf(graph: Graph, iri: string): string[] {
  const definitions = graph.has(iri, 'owl:equivalentClass')
    ? graph.values(iri, 'owl:equivalentClass').filter(isBlankNode)
    : [];
  const found = new Set([iri, ...graph.values(iri, 'rdfs:subClassOf'), ...definitions]);
  for (const name of found) {
    const parts = name === iri || isBlankNode(name) ? graph.items(name, 'owl:intersectionOf') : [];
    parts.forEach(({ value }) => found.add(value));
  }

  return [...found].slice(1);
}

export class GraphClasses {
  /** Concept ids by IRI. */
  readonly concepts = new Map<string, string>();
  /** The keys of a field that takes the members of an enumeration, by its IRI. */
  readonly enumerations = new Map<string, JsonObject>();
  /** The shapes that describe each class. */
  readonly shapes: Map<string, Set<string>>;
  readonly #parents = new Map<string, string[]>();
  readonly #lines = new Map<string, string[]>();
  readonly #graph: Graph;
  readonly #codes: GraphCodes;
  readonly #context: ImportContext;

  constructor(graph: Graph, codes: GraphCodes, context: ImportContext) {
    this.#graph = graph;
    this.#codes = codes;
    this.#context = context;

    // A shape in place counts only where a property's values must keep to it.
    const nested = new Set(
      graph
        .subjectsWith('sh:node')
        .filter((one) => graph.has(one, 'sh:path'))
        .flatMap((one) => graph.values(one, 'sh:node')),
    );
    const described = nodeShapesIn(graph).flatMap((shape) =>
      classesOfShape(graph, shape).map((iri) => [iri, shape] as const),
    );

    this.shapes = indexBy(described.filter(([iri]) => !isBlankNode(iri) || nested.has(iri)));

    this.#readHierarchy();
    for (const iri of this.#parents.keys()) {
      context.ids.expected.add(iri);
    }

    for (const iri of this.#parents.keys()) {
      this.#sort(iri);
    }
  }

  parentsOf(iri: string): string[] {
    return this.#parents.get(iri) ?? [];
  }

  /** A class and all above it, nearest first. */
  lineOf(iri: string): string[] {
    return getOrCreate(this.#lines, iri, () => {
      const line = new Set([iri]);
      for (const member of line) {
        this.parentsOf(member).forEach((parent) => line.add(parent));
      }

      return [...line];
    });
  }

  /** The id of a class's concept, in this import or in the project. */
  conceptOf(iri: string): string | undefined {
    return this.concepts.get(iri) ?? this.#context.ids.keyFrom('concept', iri);
  }

  datatypeOf(iri: string): JsonObject | undefined {
    return this.lineOf(iri).map(plainTypeOf).find(Boolean);
  }

  /** The classes that the shapes of a class build on, through `sh:node` and `sh:and`. */
  #shapeParentsOf(iri: string): string[] {
    const graph = this.#graph;
    return [...(this.shapes.get(iri) ?? [])]
      .flatMap((shape) => [
        ...graph.values(shape, 'sh:node'),
        ...graph.items(shape, 'sh:and').map(({ value }) => value),
      ])
      .flatMap((base) => (isBlankNode(base) ? [] : (classesOfShape(graph, base)[0] ?? base)))
      .filter((parent) => parent !== iri);
  }

  #readHierarchy(): void {
    const graph = this.#graph;
    const domains = graph
      .subjectsWith('rdfs:domain')
      .flatMap((property) => graph.classes(property, 'rdfs:domain'));
    const named = [
      ...graph.ofType('rdfs:Class', 'owl:Class'),
      ...graph.subjectsWith('rdfs:subClassOf', 'owl:oneOf'),
      ...domains,
    ];
    const all = new Set([...named.filter((iri) => !isBlankNode(iri)), ...this.shapes.keys()]);

    for (const iri of all) {
      const parents = [
        ...superclassesOf(graph, iri).filter((name) => !isBlankNode(name)),
        ...this.#shapeParentsOf(iri),
      ];

      this.#parents.set(iri, [...new Set(parents)]);
    }

    cutCycles(
      all,
      (iri) => this.parentsOf(iri),
      (iri, target) => {
        this.#context.lose(message('loss.subclassCycle'), localName(iri));
        this.#parents.set(
          iri,
          this.parentsOf(iri).filter((parent) => parent !== target),
        );
      },
    );
  }

  /** Nothing if the class is no enumeration. */
  #membersOf(iri: string): GraphNode[] | undefined {
    const graph = this.#graph;
    const listing = [iri, ...superclassesOf(graph, iri).filter(isBlankNode)].find((name) =>
      graph.has(name, 'owl:oneOf'),
    );
    if (listing) {
      return graph.items(listing, 'owl:oneOf');
    }

    const line = this.lineOf(iri).map(shortName);
    if (!line.includes('schema:Enumeration') && !line.includes('skos:Concept')) {
      return undefined;
    }

    const typed =
      line[0] === 'schema:Enumeration'
        ? []
        : graph.subjectsTyped((type) => this.lineOf(type).includes(iri));
    return typed.length > 0 || line.includes('schema:Enumeration')
      ? typed.map((value) => ({ termType: 'NamedNode', value }))
      : undefined;
  }

  #enumerationOf(iri: string, members: GraphNode[]): JsonObject {
    const name = localName(iri);
    if (members.some(({ termType }) => termType === 'Literal')) {
      return this.#codes.keysForListed(members, name);
    }

    const iris = members.map(({ value }) => value);
    const isOfSkos =
      this.lineOf(iri).some((member) => shortName(member) === 'skos:Concept') ||
      iris.every((one) => this.#graph.has(one, 'skos:inScheme', 'skos:topConceptOf'));
    const known = isOfSkos ? this.#codes.keysForKnown(iris) : undefined;
    if (known) {
      return known;
    }

    const id = this.#context.idFor('vocabulary', kebabCase(name), { origin: originOfIri(iri) });
    return this.#codes.draft(iris, id, termData(this.#graph, iri, this.#context));
  }

  #sort(iri: string): void {
    const context = this.#context;
    if (isBuiltIn(iri) || this.datatypeOf(iri)) {
      context.lose(
        message(this.datatypeOf(iri) ? 'loss.datatype' : 'loss.builtInClass'),
        localName(iri),
      );
      return;
    }

    const members = this.#membersOf(iri);
    if (members?.length === 0) {
      context.lose(message('loss.emptyEnumeration'), localName(iri));
    } else if (members) {
      this.enumerations.set(iri, this.#enumerationOf(iri, members));
    } else {
      const isShape = this.shapes.get(iri)?.has(iri);
      const written = isBlankNode(iri)
        ? `${this.#graph.nameOf(iri).replace(/Shape$/, '')}Part`
        : localName(iri);
      const name = isShape ? written.replace(/(?<=.)[_-]?(Node)?Shape$/, '') : written;
      this.concepts.set(
        iri,
        context.idFor('concept', name, {
          origin: originOfIri(iri),
          otherwise: [written],
          isMadeUp: isBlankNode(iri),
        }),
      );
    }
  }
}
