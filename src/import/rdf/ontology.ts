// Drafts the concepts and properties of an ontology and its shapes.
import { isDeepStrictEqual } from 'node:util';
import { message } from '../../messages/message.ts';
import { DATATYPES, PLAIN_TYPES } from '../../model/datatypes.ts';
import { getOrCreate, groupBy, indexBy, unlessEmpty } from '../../source/collections.ts';
import { VALUE_KEYS } from '../../source/field-schemas.ts';
import { plainJson, type JsonObject } from '../../source/json.ts';
import { kebabCase } from '../draft.ts';
import { safeId } from '../ids.ts';
import { refinementBetween } from '../place-fields.ts';
import { combined, fieldKeys } from './claims.ts';
import { isBlankNode, localName, shortName } from './graph.ts';
import type { Claim, Ranges } from './ranges.ts';
import { restrictionClaims } from './restrictions.ts';
import { shapeClaims, type Comparison } from './shapes.ts';
import { originOfIri, successorData, termData } from './wording.ts';

/** What a class itself says, without what it inherits. */
interface ClassClaims {
  claims: Map<string, Claim[]>;
  comparisons: Comparison[];
}

interface SharedProperty {
  id: string;
  /** What it says wherever it is used. */
  claim: Claim;
  /** What it takes unless a concept refines it, with its wording. */
  keys: JsonObject;
}

const PROPERTY_TYPES = [
  'rdf:Property',
  'owl:ObjectProperty',
  'owl:DatatypeProperty',
  'owl:FunctionalProperty',
];

export class Ontology {
  readonly #ranges: Ranges;
  readonly #said = new Map<string, ClassClaims>();
  readonly #ids = new Map<string, string>();
  readonly #properties = new Map<string, SharedProperty>();
  readonly #fields = new Map<string, Map<string, JsonObject>>();

  constructor(ranges: Ranges) {
    this.#ranges = ranges;
  }

  draft(): void {
    const { graph, classes, context } = this.#ranges;
    const declared = [
      ...graph.ofType(...PROPERTY_TYPES),
      ...graph.subjectsWith('rdfs:domain', 'rdfs:range'),
    ].filter((iri) => !isBlankNode(iri));

    this.#readClasses(new Set(declared));

    const all = new Set([
      ...declared,
      ...[...this.#said.values()].flatMap(({ claims }) => [...claims.keys()]),
    ]);

    all.forEach((iri) => context.ids.expected.add(iri));
    for (const iri of all) {
      const otherwise = shortName(iri) === iri ? [] : [shortName(iri)];
      this.#ids.set(
        iri,
        context.idFor('property', localName(iri), { origin: originOfIri(iri), otherwise }),
      );
    }

    const users = indexBy(
      [...this.#said].flatMap(([user, { claims }]) =>
        [...claims.keys()].map((iri) => [iri, user] as const),
      ),
    );

    this.#ids.forEach((id, iri) => this.#draftProperty(iri, id, [...(users.get(iri) ?? [])]));
    classes.concepts.forEach((id, iri) => this.#draftConcept(iri, id));
  }

  #readClasses(properties: Set<string>): void {
    const { graph, classes, context } = this.#ranges;
    for (const iri of classes.concepts.keys()) {
      const { claims, comparisons } = shapeClaims(iri, this.#ranges);
      const grouped = groupBy(
        [...restrictionClaims(iri, this.#ranges), ...claims],
        ([property]) => property,
      );

      this.#said.set(iri, {
        claims: new Map(
          [...grouped].map(([property, own]) => [property, own.map(([, claim]) => claim)]),
        ),
        comparisons,
      });
    }

    for (const property of properties) {
      for (const domain of graph.classes(property, 'rdfs:domain', 'schema:domainIncludes')) {
        const claims = this.#said.get(domain)?.claims;
        if (claims) {
          getOrCreate(claims, property, () => []);
        } else {
          context.lose(
            message('loss.unknownDomain'),
            message('import.propertyIn', {
              property: localName(property),
              domain: graph.nameOf(domain),
            }),
          );
        }
      }
    }
  }

  /** The claims of a class and of those above it, the most general first. */
  #claimsOn(property: string, iri: string): Claim[] {
    return this.#ranges.classes
      .lineOf(iri)
      .toReversed()
      .flatMap((member) => this.#said.get(member)?.claims.get(property) ?? []);
  }

  #draftProperty(iri: string, id: string, users: string[]): void {
    const { graph, context } = this.#ranges;
    const described = { ...termData(graph, iri, context), ...successorData(graph, iri, this.#ids) };
    const existing = context.ids.baseOf(`property ${id}`)
      ? undefined
      : context.model.properties.get(id);
    const stored = existing && plainJson(existing.source as JsonObject);
    const storedKeys =
      stored && Object.fromEntries(Object.entries(stored).filter(([key]) => key in VALUE_KEYS));

    const own = this.#ranges.ofProperty(iri);
    const storedValues = storedKeys && {
      ...storedKeys,
      cardinality: undefined,
      type: existing?.datatype === 'string' ? undefined : storedKeys.type,
    };
    const claim = combined([{ values: storedValues }, own], this.#ranges);
    const uses = users.map((user) => combined([claim, ...this.#claimsOn(iri, user)], this.#ranges));
    const [first, ...others] = uses.map((use) => fieldKeys(use, id, context));
    if (
      uses.some(({ most, isShape, least = 0 }) => most === undefined && !isShape && least < 2) &&
      !stored
    ) {
      context.lose(message('loss.cardinality'), id);
    }

    const agreed = others.every((keys) => isDeepStrictEqual(keys, first)) ? first : undefined;
    const values =
      storedKeys ??
      agreed ??
      fieldKeys({ ...claim, isShape: uses.some(({ isShape }) => isShape) }, id, context);
    const wording = uses.find((use) => unlessEmpty(use.wording ?? {}))?.wording;
    const texts = {
      label: described.label ?? wording?.label,
      definition: described.definition ?? wording?.definition,
    };
    const inForce = existing
      ? {
          label: existing.source.label && existing.label,
          definition: unlessEmpty(existing.definition),
        }
      : {};

    this.#properties.set(iri, {
      id,
      claim,
      keys: plainJson({ ...texts, ...plainJson(inForce), ...values }),
    });

    // Another source's property stays what it is, and the concepts of this one refine it.
    const data = stored
      ? {
          id,
          ...described,
          label: described.label ?? (stored.label ? undefined : texts.label),
          definition: described.definition ?? (stored.definition ? undefined : texts.definition),
        }
      : { id, ...described, ...texts, ...values };

    context.drafts.push({ kind: 'property', data });
  }

  #parentsOf(iri: string): string[] {
    return this.#ranges.classes.parentsOf(iri).filter((parent) => this.#said.has(parent));
  }

  /** The keys of each field of a class, inherited ones too, by the IRIs of their properties. */
  #fieldsOf(iri: string): Map<string, JsonObject> {
    return getOrCreate(this.#fields, iri, () => {
      const inherited = this.#parentsOf(iri).map((parent) => this.#fieldsOf(parent));
      const names = new Set([
        ...inherited.flatMap((fields) => [...fields.keys()]),
        ...(this.#said.get(iri)?.claims.keys() ?? []),
      ]);

      return new Map(
        [...names].map((property) => {
          const { id = '', claim = {}, keys = {} } = this.#properties.get(property) ?? {};
          const claims = this.#claimsOn(property, iri);
          if (claims.length === 0) {
            return [property, keys];
          }

          const all = combined([claim, ...claims], this.#ranges);
          const isList = inherited.some(
            (fields) => fields.get(property)?.cardinality === 'multiple',
          );
          return [
            property,
            plainJson({
              label: keys.label,
              definition: keys.definition,
              ...all.wording,
              ...fieldKeys(all, id, this.#ranges.context, isList),
            }),
          ];
        }),
      );
    });
  }

  #refinementsOf(iri: string): JsonObject | undefined {
    const inherited = this.#parentsOf(iri).map((parent) => this.#fieldsOf(parent));
    const refinements = [...this.#fieldsOf(iri)].flatMap(([property, keys]) => {
      const { id = '', keys: shared = {} } = this.#properties.get(property) ?? {};
      const bases = inherited
        .map((fields) => fields.get(property))
        .filter((base) => base !== undefined);
      const changes = (bases.length > 0 ? bases : [shared])
        .filter((base) => base !== keys)
        .map((base) => refinementBetween(base, keys))
        .filter((change) => change !== undefined);
      return changes.length > 0
        ? [[id, changes.reduce((all, change) => ({ ...all, ...change }))] as const]
        : [];
    });
    return unlessEmpty(Object.fromEntries(refinements));
  }

  #rulesOf(iri: string, id: string, forbidden: string[]): JsonObject[] {
    const fields = this.#fieldsOf(iri);
    const compared = (this.#said.get(iri)?.comparisons ?? []).flatMap(
      ({ property, other, numberTest, dateTest }): JsonObject[] => {
        const scales = [property, other].map((one) => {
          const { type, cardinality } = fields.get(one) ?? {};
          return cardinality === 'multiple'
            ? undefined
            : DATATYPES[PLAIN_TYPES.find((plain) => plain === type) ?? 'string'].scale;
        });
        if (!scales[0] || scales[0] !== scales[1]) {
          this.#ranges.context.lose(message('loss.comparison'), localName(property));
          return [];
        }

        return [
          {
            [this.#ids.get(property) ?? '']: {
              [scales[0] === 'number' ? numberTest : dateTest]: this.#ids.get(other),
            },
          },
        ];
      },
    );

    const conditions = [...forbidden.map((key) => ({ [key]: { present: false } })), ...compared];
    return conditions.map((then, index) => ({
      id: `${kebabCase(safeId('concept', id))}-${index + 1}`,
      then,
    }));
  }

  #supertypesOf(iri: string, id: string): string[] {
    const { classes, context } = this.#ranges;
    return classes.parentsOf(iri).flatMap((parent) => {
      const supertype = classes.conceptOf(parent);
      if (!supertype && !/^(rdfs:Resource|owl:Thing)$/.test(shortName(parent))) {
        context.lose(
          message('loss.unknownSuperclass'),
          message('import.classUnder', { id, parent: localName(parent) }),
        );
      }

      return supertype ?? [];
    });
  }

  #draftConcept(iri: string, id: string): void {
    const { graph, classes, context } = this.#ranges;
    const said = [...(this.#said.get(iri)?.claims ?? [])].map(([property, claims]) => ({
      property,
      ...combined(claims, this.#ranges),
    }));
    const idsWhere = (holds: (claim: (typeof said)[number]) => unknown): string[] =>
      said.filter(holds).flatMap(({ property }) => this.#ids.get(property) ?? []);
    const inherited = this.#parentsOf(iri).map((parent) => this.#fieldsOf(parent));

    const described = termData(graph, iri, context);
    const shapes = [...(classes.shapes.get(iri) ?? [])];
    const ofShapes = (...predicates: string[]): JsonObject | undefined =>
      shapes.map((shape) => graph.text(shape, ...predicates)).find(Boolean);
    const isClosed = shapes.filter((shape) => graph.isTrue(shape, 'sh:closed')).length > 0;
    const keys = graph
      .items(iri, 'owl:hasKey')
      .map(({ value }) => (this.#fieldsOf(iri).has(value) ? this.#ids.get(value) : undefined));
    if (keys.includes(undefined)) {
      context.lose(message('loss.notCarried', { name: 'owl:hasKey' }), id);
    }

    const data = {
      id,
      ...described,
      label: described.label ?? ofShapes('sh:name', 'rdfs:label'),
      definition: described.definition ?? ofShapes('sh:description', 'rdfs:comment'),
      ...successorData(graph, iri, classes.concepts),
      supertypes: unlessEmpty(this.#supertypesOf(iri, id)),
      open: (shapes.length > 0 && !isClosed) || undefined,
      properties: unlessEmpty(
        idsWhere(({ property }) => !inherited.some((fields) => fields.has(property))),
      ),
      refine: this.#refinementsOf(iri),
      required: unlessEmpty(idsWhere(({ least }) => least)),
      recommended: unlessEmpty(idsWhere(({ least, isRecommended }) => isRecommended && !least)),
      unique: keys.length > 0 && !keys.includes(undefined) ? [keys.map(String)] : undefined,
      rules: unlessEmpty(
        this.#rulesOf(
          iri,
          id,
          idsWhere(({ most }) => most === 0),
        ),
      ),
    };

    context.drafts.push({ kind: 'concept', data });
  }
}
