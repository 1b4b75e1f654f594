// Imports classes, properties and enumerations, as RDFS, OWL or schema.org write them.
import { message } from '../messages/message.ts';
import { cutCycles } from '../model/cycles.ts';
import { getOrCreate } from '../source/collections.ts';
import type { JsonObject } from '../source/json.ts';
import { kebabCase, orNothing, type ImportContext } from './draft.ts';
import { localName, shortName, type Graph } from './graph.ts';
import { codeData, codesFor, termData } from './skos.ts';

const TYPES_BY_RANGE: Record<string, string> = {
  string:
    'schema:Text schema:Time schema:DataType xsd:string xsd:token xsd:normalizedString xsd:time rdf:langString rdfs:Literal',
  uri: 'schema:URL xsd:anyURI rdfs:Resource',
  boolean: 'schema:Boolean xsd:boolean',
  date: 'schema:Date xsd:date',
  datetime: 'schema:DateTime xsd:dateTime',
  decimal: 'schema:Number schema:Float xsd:decimal xsd:double xsd:float',
  integer: 'schema:Integer xsd:integer xsd:int xsd:long xsd:nonNegativeInteger xsd:positiveInteger',
};
const DATATYPES = new Map(
  Object.entries(TYPES_BY_RANGE).flatMap(([type, ranges]) =>
    ranges.split(' ').map((range) => [range, type]),
  ),
);

// Each schema holds every concept that it can embed. In a model this large that is all of them, in
// every file.
const EMBEDDING_CLASSES_AT_MOST = 200;

/** The ids that the graph's classes have got, by IRI. */
interface Classes {
  parents: Map<string, string[]>;
  concepts: Map<string, string>;
  vocabularies: Map<string, string>;
  /** A class and all above it, nearest first. */
  lineOf: (iri: string) => string[];
}

function datatypeOf(iri: string, lineOf: Classes['lineOf']): string | undefined {
  return lineOf(iri)
    .map((member) => DATATYPES.get(shortName(member)))
    .find(Boolean);
}

function rangeData(
  graph: Graph,
  iri: string,
  { concepts, vocabularies, lineOf }: Classes,
  context: ImportContext,
): JsonObject {
  const ranges = graph.values(iri, 'rdfs:range', 'schema:rangeIncludes');
  const vocabulary = [
    ...graph.values(iri, 'dct:references'),
    ...(ranges.length === 1 ? ranges : []),
  ]
    .map((range) => vocabularies.get(range))
    .find(Boolean);
  if (vocabulary) {
    return { vocabulary };
  }

  const types = new Set(
    ranges.map((range) =>
      concepts.has(range) ? 'concept' : (datatypeOf(range, lineOf) ?? 'unknown'),
    ),
  );
  if (types.has('decimal')) {
    types.delete('integer');
  }

  const [type = 'string'] = types;
  const shared =
    type === 'concept' && types.size === 1
      ? lineOf(ranges[0] ?? '').find(
          (top) => concepts.has(top) && ranges.every((range) => lineOf(range).includes(top)),
        )
      : undefined;
  if (types.size > 1 || type === 'unknown' || (type === 'concept' && !shared)) {
    context.lose(message('loss.mixedRange'), localName(iri));
    return { type: 'string' };
  }
  if (!shared) {
    return { type };
  }
  if (ranges.length > 1) {
    context.lose(message('loss.commonSupertype'), localName(iri));
  }
  if (concepts.size <= EMBEDDING_CLASSES_AT_MOST) {
    return { type: `concept:${concepts.get(shared)}` };
  }

  context.lose(message('loss.noEmbedding', { limit: EMBEDDING_CLASSES_AT_MOST }), localName(iri));
  return { type: 'uri', references: concepts.get(shared) };
}

function readHierarchy(graph: Graph, context: ImportContext): Pick<Classes, 'parents' | 'lineOf'> {
  const all = graph.ofType('rdfs:Class', 'owl:Class').filter((iri) => URL.canParse(iri));
  const parents = new Map(all.map((iri) => [iri, graph.values(iri, 'rdfs:subClassOf')]));
  const parentsOf = (iri: string): string[] => parents.get(iri) ?? [];
  cutCycles(all, parentsOf, (iri, target) => {
    context.lose(message('loss.subclassCycle'), localName(iri));
    parents.set(
      iri,
      parentsOf(iri).filter((parent) => parent !== target),
    );
  });

  const lines = new Map<string, string[]>();
  const lineOf = (iri: string): string[] =>
    getOrCreate(lines, iri, () => {
      const line = new Set([iri]);
      for (const member of line) {
        for (const parent of parentsOf(member)) {
          line.add(parent);
        }
      }

      return [...line];
    });
  return { parents, lineOf };
}

function importEnumeration(
  graph: Graph,
  iri: string,
  classes: Classes,
  context: ImportContext,
): void {
  const isRoot = shortName(iri) === 'schema:Enumeration';
  const members = isRoot ? [] : graph.subjectsTyped((type) => classes.lineOf(type).includes(iri));
  if (members.length === 0) {
    context.lose(message('loss.emptyEnumeration'), localName(iri));
    return;
  }

  const id = context.idFor('vocabulary', kebabCase(localName(iri)));
  const codes = codesFor(graph, members, context);
  classes.vocabularies.set(iri, id);
  const data = {
    id,
    ...termData(graph, iri, context),
    values: members.map((member) => codeData(graph, member, codes, context)),
  };

  context.drafts.push({ kind: 'vocabulary', data });
}

/** Sorts the classes into enumerations, datatypes and concepts. */
function readClasses(graph: Graph, schemes: Map<string, string>, context: ImportContext): Classes {
  const classes: Classes = {
    ...readHierarchy(graph, context),
    concepts: new Map(),
    vocabularies: new Map(schemes),
  };

  for (const iri of classes.parents.keys()) {
    const isEnumeration = classes
      .lineOf(iri)
      .some((member) => /^schema:enumeration$/i.test(shortName(member)));
    if (isEnumeration) {
      importEnumeration(graph, iri, classes, context);
    } else if (datatypeOf(iri, classes.lineOf)) {
      context.lose(message('loss.datatype'), localName(iri));
    } else {
      classes.concepts.set(iri, context.idFor('concept', localName(iri)));
    }
  }

  return classes;
}

function successorData(graph: Graph, iri: string, ids: Map<string, string>): JsonObject {
  const [next] = graph.values(iri, 'schema:supersededBy', 'dct:isReplacedBy');
  return next ? { deprecated: true, replaced_by: ids.get(next) } : {};
}

/** Gives the ids of each concept's properties, by the concept's IRI. */
function importProperties(
  graph: Graph,
  classes: Classes,
  context: ImportContext,
): Map<string, string[]> {
  const properties = graph.ofType('rdf:Property', 'owl:ObjectProperty', 'owl:DatatypeProperty');
  const borrowed = new Map(properties.map((iri) => [iri, context.aliasOwner(localName(iri))]));
  const ids = new Map(
    properties.map((iri) => [iri, borrowed.get(iri) ?? context.idFor('property', localName(iri))]),
  );
  const members = new Map<string, string[]>([...classes.concepts.keys()].map((iri) => [iri, []]));

  for (const [iri, id] of ids) {
    for (const domain of graph.values(iri, 'rdfs:domain', 'schema:domainIncludes')) {
      const listed = members.get(domain);
      if (listed) {
        listed.push(id);
      } else {
        context.lose(
          message('loss.unknownDomain'),
          message('import.propertyIn', { property: localName(iri), domain: localName(domain) }),
        );
      }
    }

    if (borrowed.get(iri)) {
      continue;
    }

    const data = {
      id,
      ...termData(graph, iri, context),
      ...successorData(graph, iri, ids),
      ...rangeData(graph, iri, classes, context),
    };

    context.drafts.push({ kind: 'property', data });
  }

  if (properties.length > 0) {
    context.lose(message('loss.cardinality'), message('import.allProperties'));
  }

  return members;
}

export function importRdfs(
  graph: Graph,
  schemes: Map<string, string>,
  context: ImportContext,
): void {
  const classes = readClasses(graph, schemes, context);
  const members = importProperties(graph, classes, context);

  for (const [iri, id] of classes.concepts) {
    const parents = classes.parents.get(iri) ?? [];
    for (const parent of parents.filter((candidate) => !classes.concepts.has(candidate))) {
      context.lose(
        message('loss.unknownSuperclass'),
        message('import.classUnder', { id, parent: localName(parent) }),
      );
    }

    const data = {
      id,
      ...termData(graph, iri, context),
      ...successorData(graph, iri, classes.concepts),
      supertypes: orNothing(parents.flatMap((parent) => classes.concepts.get(parent) ?? [])),
      properties: orNothing([...new Set(members.get(iri))]),
    };

    context.drafts.push({ kind: 'concept', data });
  }
}
