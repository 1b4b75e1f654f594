import { cutCycles } from '../model/lookup.ts';
import { remembered } from '../source/collections.ts';
import type { JsonObject } from '../source/schema-builder.ts';
import { kebabCase, orNothing, type Reading } from './draft.ts';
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
  Object.entries(TYPES_BY_RANGE).flatMap(([type, ranges]) => ranges.split(' ').map((range) => [range, type])),
);

// Each schema holds every concept that it can embed. In a model this large that is all of them, in every file.
const EMBEDDING_CLASSES_AT_MOST = 200;

interface Classes {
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
  reading: Reading,
): JsonObject {
  const ranges = graph.values(iri, 'rdfs:range', 'schema:rangeIncludes');
  const vocabulary = [...graph.values(iri, 'dct:references'), ...(ranges.length === 1 ? ranges : [])]
    .map((range) => vocabularies.get(range))
    .find(Boolean);
  if (vocabulary) return { vocabulary };
  const types = new Set(
    ranges.map((range) => (concepts.has(range) ? 'concept' : (datatypeOf(range, lineOf) ?? 'unknown'))),
  );
  if (types.has('decimal')) types.delete('integer');
  const [type = 'string'] = types;
  const shared =
    type === 'concept' && types.size === 1
      ? lineOf(ranges[0] ?? '').find((top) => concepts.has(top) && ranges.every((range) => lineOf(range).includes(top)))
      : undefined;
  if (types.size > 1 || type === 'unknown' || (type === 'concept' && !shared)) {
    reading.lose('the range is several kinds of value, or not in the file, so the property takes text', localName(iri));
    return { type: 'string' };
  }
  if (!shared) return { type };
  if (ranges.length > 1)
    reading.lose('the range is several classes, so it is their nearest common supertype', localName(iri));
  if (concepts.size <= EMBEDDING_CLASSES_AT_MOST) return { type: `concept:${concepts.get(shared)}` };
  reading.lose(
    `with more than ${EMBEDDING_CLASSES_AT_MOST} classes, a link is a URI and cannot embed its record`,
    localName(iri),
  );
  return { type: 'uri', references: concepts.get(shared) };
}

/** Classes, properties and enumerations, as RDFS, OWL or schema.org write them. */
export function importRdfs(graph: Graph, schemes: Map<string, string>, reading: Reading): void {
  const all = graph.ofType('rdfs:Class', 'owl:Class').filter((iri) => URL.canParse(iri));
  const parents = new Map(all.map((iri) => [iri, graph.values(iri, 'rdfs:subClassOf')]));
  cutCycles(
    all,
    (iri) => parents.get(iri) ?? [],
    (iri, target) => {
      reading.lose('a subclass link that closes a circle', localName(iri));
      parents.set(iri, parents.get(iri)?.filter((parent) => parent !== target) ?? []);
    },
  );
  const lines = new Map<string, string[]>();
  const lineOf = (iri: string): string[] =>
    remembered(lines, iri, () => {
      const line = new Set([iri]);
      for (const member of line) for (const parent of parents.get(member) ?? []) line.add(parent);
      return [...line];
    });
  const classes: Classes = { concepts: new Map(), vocabularies: new Map(schemes), lineOf };

  for (const iri of all) {
    const isEnumeration = lineOf(iri).some((member) => /^schema:enumeration$/i.test(shortName(member)));
    const members =
      isEnumeration && shortName(iri) !== 'schema:Enumeration'
        ? graph.subjectsTyped((type) => lineOf(type).includes(iri))
        : [];
    if (members.length > 0) {
      const [id, codes] = [reading.idFor('vocabulary', kebabCase(localName(iri))), codesFor(graph, members, reading)];
      classes.vocabularies.set(iri, id);
      reading.drafts.push({
        kind: 'vocabulary',
        data: {
          id,
          ...termData(graph, iri, reading),
          values: members.map((member) => codeData(graph, member, codes, reading)),
        },
      });
    } else if (isEnumeration) reading.lose('an enumeration without members', localName(iri));
    else if (datatypeOf(iri, lineOf))
      reading.lose('a datatype, which becomes the type of its properties', localName(iri));
    else classes.concepts.set(iri, reading.idFor('concept', localName(iri)));
  }

  const properties = graph.ofType('rdf:Property', 'owl:ObjectProperty', 'owl:DatatypeProperty');
  const borrowed = new Map(properties.map((iri) => [iri, reading.aliasOwner(localName(iri))]));
  const ids = new Map(properties.map((iri) => [iri, borrowed.get(iri) ?? reading.idFor('property', localName(iri))]));
  const successor = (iri: string, among: Map<string, string>): JsonObject => {
    const [next] = graph.values(iri, 'schema:supersededBy', 'dct:isReplacedBy');
    return next ? { deprecated: true, replaced_by: among.get(next) } : {};
  };
  const members = new Map<string, string[]>([...classes.concepts.keys()].map((iri) => [iri, []]));
  for (const [iri, id] of ids) {
    for (const domain of graph.values(iri, 'rdfs:domain', 'schema:domainIncludes'))
      if (!members.get(domain)?.push(id))
        reading.lose('a domain that is not a concept here', `${localName(iri)} in ${localName(domain)}`);
    if (!borrowed.get(iri))
      reading.drafts.push({
        kind: 'property',
        data: {
          id,
          ...termData(graph, iri, reading),
          ...successor(iri, ids),
          ...rangeData(graph, iri, classes, reading),
        },
      });
  }
  if (properties.length > 0)
    reading.lose(
      'RDFS does not say how many values a property takes, so each takes one; set cardinality where it is a list',
      'all properties',
    );
  for (const [iri, id] of classes.concepts) {
    const supertypes = (parents.get(iri) ?? []).flatMap((parent) => {
      if (!classes.concepts.has(parent))
        reading.lose('a superclass that is not a concept here', `${id} under ${localName(parent)}`);
      return classes.concepts.get(parent) ?? [];
    });
    reading.drafts.push({
      kind: 'concept',
      data: {
        id,
        ...termData(graph, iri, reading),
        ...successor(iri, classes.concepts),
        supertypes: orNothing(supertypes),
        properties: orNothing([...new Set(members.get(iri))]),
      },
    });
  }
}
