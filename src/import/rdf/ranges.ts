// Reads a class, a datatype or an expression of them as what a field takes.
import { isDeepStrictEqual } from 'node:util';
import { message } from '../../messages/message.ts';
import { CONSTRAINT_KINDS } from '../../model/constraints.ts';
import { itemsOf, plainJson, type JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { allPatterns } from '../json-schema/scalars.ts';
import { superclassesOf, type GraphClasses } from './classes.ts';
import type { GraphCodes } from './codes.ts';
import { facetsIn } from './datatypes.ts';
import { isBlankNode, localName, shortName, type Graph } from './graph.ts';

/** What one statement of a graph says about the values of a property. */
export interface Claim {
  /** `type`, `vocabulary` and constraints, as a source writes them. */
  values?: JsonObject;
  /** All that is known where there is no type. */
  kind?: 'literal' | 'resource';
  least?: number;
  most?: number;
  /** A shape that sets no maximum allows a list. RDFS and OWL are taken to be silent about it. */
  isShape?: boolean;
  isRecommended?: boolean;
  wording?: JsonObject;
}

export class Ranges {
  readonly graph: Graph;
  readonly classes: GraphClasses;
  readonly codes: GraphCodes;
  readonly context: ImportContext;
  /** The expressions that are being read, so that one that contains itself ends. */
  readonly #open = new Set<string>();

  constructor(graph: Graph, classes: GraphClasses, codes: GraphCodes, context: ImportContext) {
    this.graph = graph;
    this.classes = classes;
    this.codes = codes;
    this.context = context;
  }

  #ofExpression(range: string, name: string): Claim | undefined {
    const { graph, codes, context } = this;
    const [base] = graph.values(range, 'owl:onDatatype');
    if (base) {
      const facets = graph
        .items(range, 'owl:withRestrictions')
        .map(({ value }) => facetsIn(graph, value, 'xsd', context));
      return { values: facets.reduce(withLimits, this.of(base, name).values ?? {}) };
    }

    const listed = graph.items(range, 'owl:oneOf');
    if (listed.length > 0) {
      return { values: codes.keysForListed(listed, name) };
    }

    const members = graph.items(range, 'owl:unionOf').map(({ value }) => value);
    if (members.length > 0) {
      return this.ofAny(members, name);
    }

    const parts = superclassesOf(graph, range);
    const scheme = [range, ...parts].find((part) =>
      graph.values(part, 'owl:onProperty').some((one) => shortName(one) === 'skos:inScheme'),
    );
    const vocabulary = scheme && codes.vocabularyOf(graph.values(scheme, 'owl:hasValue')[0] ?? '');
    if (vocabulary) {
      return { values: { vocabulary } };
    }

    const [only, other] = this.classes.conceptOf(range) ? [] : parts;
    return only && !other ? this.of(only, name) : undefined;
  }

  /** `name` is the property's, for reports and for a vocabulary that has no name of its own. */
  of(range: string, name: string): Claim {
    const { classes, context } = this;
    const short = shortName(range);
    if (short === 'rdf:langString') {
      context.lose(message('loss.languageTags'), name);
    }

    const vocabulary = this.codes.vocabularyOf(range);
    const values =
      classes.enumerations.get(range) ?? (vocabulary ? { vocabulary } : classes.datatypeOf(range));
    if (values) {
      return { values };
    }
    if (/^(rdfs:(Literal|Resource)|owl:Thing|skos:Concept)$/.test(short)) {
      return { kind: short === 'rdfs:Literal' ? 'literal' : 'resource' };
    }

    const concept = classes.conceptOf(range);
    if (concept) {
      return { values: { type: `concept:${concept}` } };
    }

    let claim: Claim | undefined;
    if (!this.#open.has(range)) {
      this.#open.add(range);
      claim = this.#ofExpression(range, name);
      this.#open.delete(range);
    }
    if (claim) {
      return claim;
    }

    const isDatatype =
      short.startsWith('xsd:') ||
      this.graph.values(range, 'rdf:type').some((type) => shortName(type) === 'rdfs:Datatype');

    context.lose(
      message('loss.unknownRange'),
      message('import.rangeOf', {
        range: isBlankNode(range) ? '[]' : localName(range),
        property: name,
      }),
    );
    return { kind: isDatatype ? 'literal' : 'resource' };
  }

  /** What takes the values of any of some claims. */
  either(claims: Claim[], name: string): Claim {
    const [first = {}] = claims;
    if (claims.every((claim) => isDeepStrictEqual(claim, first))) {
      return first;
    }

    const types = new Set(
      claims.flatMap(({ values, kind }) =>
        itemsOf(values?.type ?? (kind === 'resource' ? 'uri' : 'string')),
      ),
    );
    if (types.has('decimal')) {
      types.delete('integer');
    }
    if (types.has('partial_date')) {
      types.delete('date');
    }
    if (
      claims.some(({ values = {} }) => Object.keys(plainJson(values)).some((key) => key !== 'type'))
    ) {
      this.context.lose(message('loss.limitsInUnion'), name);
    }

    return { values: { type: types.size > 1 ? [...types] : [...types][0] } };
  }

  ofAny(ranges: string[], name: string): Claim {
    // A class that is within another of them adds nothing.
    const isCovered = (range: string): boolean =>
      this.classes.concepts.has(range) &&
      this.classes
        .lineOf(range)
        .slice(1)
        .some((parent) => ranges.includes(parent));
    return this.either(
      ranges.filter((range) => !isCovered(range)).map((range) => this.of(range, name)),
      name,
    );
  }

  /** What a property's own description says, wherever it is used. */
  ofProperty(iri: string): Claim {
    const { graph } = this;
    const types = graph.values(iri, 'rdf:type').map(shortName);
    const vocabulary = graph
      .values(iri, 'dct:references')
      .map((scheme) => this.codes.vocabularyOf(scheme))
      .find(Boolean);
    const ranges = graph.classes(iri, 'rdfs:range', 'schema:rangeIncludes');
    const { values, kind } = vocabulary
      ? { values: { vocabulary }, kind: undefined }
      : this.ofAny(ranges, localName(iri));
    const otherKind = types.includes('owl:ObjectProperty') ? 'resource' : kind;

    return {
      values,
      kind: types.includes('owl:DatatypeProperty') ? 'literal' : otherKind,
      most: types.includes('owl:FunctionalProperty') ? 1 : undefined,
    };
  }
}

/** Two sets of keys as one, with the stricter of each limit. */
export function withLimits(earlier: JsonObject, later: JsonObject): JsonObject {
  const keys = { ...earlier, ...plainJson(later) };
  for (const { key, bound } of CONSTRAINT_KINDS) {
    const before = earlier[key];
    const after = later[key];
    if (before === undefined || before === null || after === undefined || after === null) {
      continue;
    }

    if (bound) {
      keys[key] = (bound.side === 'lower') === before > after ? before : after;
    } else if (typeof before === 'string' && typeof after === 'string' && key === 'pattern') {
      keys[key] = allPatterns([before, after]);
    }
  }

  return keys;
}
