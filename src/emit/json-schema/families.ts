// JSON Schema for a record of any concept in a family.
import type { Field } from '../../model/field-types.ts';
import {
  allFieldsOf,
  byKey,
  embeddableIn,
  fieldsOf,
  instancesOf,
  keysOf,
  rangesOf,
  requiredOf,
} from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import { isWithin } from '../../model/narrowing.ts';
import { byCodeUnit, groupBy, indexBy, unlessEmpty } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import { annotations, type SchemaDefinitions } from './definitions.ts';
import { typesOf, type RecordOptions } from './records.ts';
import { allowing, anyOf, having } from './values.ts';

/** Whether a subtype's records keep to all that the top of a concept's own schema says. */
function keepsTo(subtype: Concept, concept: Concept): boolean {
  const fields = new Map(allFieldsOf(subtype).map((field) => [field.property.key, field]));
  const hasSameKeys = subtype.idKey === concept.idKey && subtype.typeKey === concept.typeKey;
  return (
    hasSameKeys &&
    allFieldsOf(concept).every((field) => {
      const own = fields.get(field.property.key) ?? field;
      return isWithin(own, field) && (own.required || !field.required);
    })
  );
}

/** Leads a record to the schema of the concept that its type names, or else to `untyped`. */
function byType(
  concepts: Concept[],
  schemaOf: (concept: Concept) => JsonObject,
  untyped: JsonObject,
): JsonObject {
  const groups = [...groupBy(concepts, ({ typeKey }) => typeKey)].sort(([a], [b]) =>
    byCodeUnit(a, b),
  );
  return groups.reduceRight(
    (otherwise, [key, named]) => ({
      if: having(key, typesOf(named)),
      then: {
        allOf: named.map((concept) => ({
          if: having(key, typesOf([concept])),
          then: schemaOf(concept),
        })),
      },
      else: otherwise,
    }),
    untyped,
  );
}

/** The keys of a family, as they stand at the top of its schema. */
interface CommonKeys {
  properties: JsonObject;
  /** Those whose values need no second look in the schema of a member. */
  settled: Set<string>;
}

/**
 * A family's keys stand once at the top of its schema, where code generators find them. Its
 * members only add which keys they have, so a value is checked once whatever the nesting.
 */
export class FamilySchemas {
  readonly #definitions: SchemaDefinitions;

  constructor(definitions: SchemaDefinitions) {
    this.#definitions = definitions;
  }

  #commonKeys(first: Concept, family: Concept[]): CommonKeys {
    const definitions = this.#definitions;
    const ownKeys = family.flatMap((member) =>
      Object.keys(definitions.records.commonMembers(member, [])),
    );
    const keyed = fieldsOf(family).flatMap((field) =>
      keysOf(field).map((key) => [key, field] as const),
    );
    const holders = indexBy(keyed);
    const haveSameKeys = family.every(
      ({ idKey, typeKey }) => idKey === first.idKey && typeKey === first.typeKey,
    );

    const common = haveSameKeys ? definitions.records.commonMembers(first, family) : {};
    const properties = { ...allowing(ownKeys), ...common };
    const settled = new Set(Object.keys(common).filter((key) => key !== first.typeKey));
    const openKeys = family.filter(({ open }) => open).map(({ fields }) => byKey(fields));
    const recordKeys = new Set(ownKeys);

    for (const [key, fields] of holders) {
      // In an open concept that lacks the field, its key may hold anything.
      const isFree = recordKeys.has(key) || openKeys.some((keys) => !keys.has(key));
      const isEmbeddedAgain =
        fields.size > 1 && [...fields].some((field) => embeddableIn(field).length > 0);

      properties[key] =
        isFree ||
        isEmbeddedAgain ||
        anyOf([...fields].map((field) => definitions.sharedField(field)));
      if (!isFree && fields.size === 1) {
        settled.add(key);
      }
    }

    return { properties, settled };
  }

  #member(concept: Concept, { settled }: CommonKeys): JsonObject {
    const record = this.#definitions.records.record(concept);
    const members = Object.entries(record.properties).map(
      ([key, schema]) => [key, settled.has(key) || schema] as const,
    );
    return { ...record, properties: Object.fromEntries(members) };
  }

  /** A record that names no concept may be of any among `untyped`. */
  #among(name: string, first: Concept, family: Concept[], untyped: Concept[]): JsonObject {
    const definitions = this.#definitions;
    const common = this.#commonKeys(first, family);
    const member = (concept: Concept): JsonObject =>
      definitions.refer(`${name}.as.${concept.name}`, () => this.#member(concept, common));
    const requiredKeys = (concept: Concept): string[] =>
      requiredOf(concept)
        .filter(({ alias }) => !alias)
        .map((field) => field.name);
    const required = requiredKeys(first).filter(
      (key) =>
        definitions.strictness !== 'disclosable' &&
        family.every((concept) => requiredKeys(concept).includes(key)),
    );

    return {
      type: 'object',
      properties: common.properties,
      required: unlessEmpty(required),
      ...definitions.records.closed(family.some(({ open }) => open)),
      ...byType(family, member, anyOf(untyped.map(member))),
    };
  }

  /** A reference to what a concept's own schema says. */
  concept(concept: Concept): JsonObject {
    return this.#definitions.refer(concept.name, () => ({
      ...annotations(concept),
      ...this.root(concept),
    }));
  }

  /** A record of any concept that a field can embed. */
  embedded(field: Field): JsonObject {
    const family = embeddableIn(field);
    const [first, second] = family;
    if (!first || !second) {
      return first ? this.concept(first) : { not: {} };
    }

    const name = `${rangesOf(field)
      .map((range) => range.name)
      .join('.or.')}.or-subtype`;
    return this.#definitions.refer(name, () => this.#among(name, first, family, family));
  }

  /** The top of a concept's schema: its own record, unless its type names a subtype. */
  root(concept: Concept, { inline }: RecordOptions = {}): JsonObject {
    const { records } = this.#definitions;
    const subtypes = concept.family.filter((member) => member !== concept);
    const name = `${concept.name}.at-top`;
    if (subtypes.length === 0) {
      return records.record(concept, { inline });
    }
    if (concept.source.infer_subtype) {
      const family = instancesOf(concept);
      return this.#among(name, family[0] ?? concept, family, family);
    }
    if (concept.typeKey !== 'type' || !subtypes.every((subtype) => keepsTo(subtype, concept))) {
      return this.#among(name, concept, [concept, ...subtypes], [concept]);
    }

    const own = records.record(concept, { inline });
    const untyped = {
      properties: allowing(Object.keys(own.properties)),
      ...records.closed(concept.open),
    };
    return {
      ...own,
      additionalProperties: undefined,
      properties: {
        ...own.properties,
        type: records.nullable(this.#definitions.typeAmong(concept.family)),
      },
      ...byType(subtypes, (subtype) => this.concept(subtype), untyped),
    };
  }
}
