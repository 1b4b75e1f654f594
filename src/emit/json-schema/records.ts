// JSON Schema for records: of one concept, or of any in a family.
import { DATATYPES } from '../../model/datatypes.ts';
import { namedDemands } from '../../model/describe.ts';
import type { Field } from '../../model/field-types.ts';
import {
  allFieldsOf,
  embeddableIn,
  fieldsOf,
  instancesOf,
  keysOf,
  rangesOf,
  requiredOf,
} from '../../model/fields.ts';
import { typeNamesOf, type Concept } from '../../model/model.ts';
import { isWithin } from '../../model/narrowing.ts';
import { defaultText } from '../../model/text.ts';
import { byCodeUnit, indexBy } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import { whenType } from '../geometry.ts';
import { recommendations } from '../unstated.ts';
import type { SchemaDefinitions } from './definitions.ts';
import { filledSchema, presenceSchema, ruleSchemas } from './rules.ts';
import { allowing, having, NOT_NULL, orNull } from './values.ts';

type RecordSchema = JsonObject & { properties: JsonObject };

export interface RecordOptions {
  /** Spells the fields out, for a schema's reader. */
  inline?: boolean;
  /** In a credential, the fields that every verifier sees. */
  shown?: ReadonlySet<Field>;
  extra?: JsonObject;
}

const DIGESTS = { type: 'array', items: { type: 'string' } };

function typesOf(concepts: Concept[]): JsonObject {
  const names = concepts.flatMap(typeNamesOf);
  return names.length > 0 ? { enum: names } : { not: {} };
}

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

/**
 * A value is checked once, whatever the nesting: `type` picks the concept through if/then. Where
 * there is none, the keys that the candidates share are checked once, and only the rest for each.
 */
export class RecordSchemas {
  readonly #definitions: SchemaDefinitions;

  constructor(definitions: SchemaDefinitions) {
    this.#definitions = definitions;
  }

  #nullable(schema: JsonObject): JsonObject {
    return this.#definitions.allowNull ? orNull(schema) : schema;
  }

  /** The keys that every record may have. */
  #commonMembers({ idKey, typeKey }: Concept, types: Concept[]): JsonObject {
    return {
      '@context': { description: 'Makes the record linked data.' },
      [idKey]: {
        description: 'An IRI or a local identifier.',
        ...this.#nullable(DATATYPES.identifier.schema),
      },
      [typeKey]: this.#nullable(typesOf(types)),
      ...(this.#definitions.strictness === 'disclosable' && { _sd: DIGESTS }),
    };
  }

  #fieldMembers(fields: Field[], inline = false): JsonObject {
    const members: JsonObject = {};
    for (const field of fields) {
      members[field.name] = inline
        ? this.#definitions.field(field)
        : this.#definitions.sharedField(field);
      if (field.alias) {
        members[field.alias] = this.#definitions.sharedField(field);
      }
    }

    return members;
  }

  #closed(isOpen: boolean): JsonObject {
    const { strictness, allowNull } = this.#definitions;
    return strictness === 'open' || isOpen
      ? {}
      : { additionalProperties: allowNull && { type: 'null' } };
  }

  #aliasRules(fields: Field[]): JsonObject {
    const without = (name: string, alias: string): JsonObject =>
      this.#definitions.allowNull
        ? { if: having(alias, NOT_NULL), then: { properties: { [name]: { type: 'null' } } } }
        : { properties: { [name]: false } };
    const rules = fields.flatMap(({ name, alias }) =>
      alias ? [[alias, without(name, alias)] as const] : [],
    );
    return rules.length > 0 ? { dependentSchemas: Object.fromEntries(rules) } : {};
  }

  /** What `required` cannot say of a required field. */
  #presenceRules(field: Field): JsonObject[] {
    const { allowNull, strictness } = this.#definitions;
    const mustHaveItems = field.multiple && strictness !== 'disclosable';
    if (allowNull) {
      return [presenceSchema({ ...field, multiple: mustHaveItems }, true)];
    }

    const eitherKey = field.alias ? [{ if: having(field.alias), else: having(field.name) }] : [];
    const filled = mustHaveItems
      ? keysOf(field).map((key) => ({ properties: { [key]: filledSchema(field) } }))
      : [];
    return [...eitherKey, ...filled];
  }

  /** All that a concept demands beyond the values of its fields. */
  #demands(concept: Concept, shown: ReadonlySet<Field> = new Set()): JsonObject {
    const definitions = this.#definitions;
    const { allowNull, language, strictness } = definitions;
    const isShown =
      strictness === 'disclosable' ? (field: Field): boolean => shown.has(field) : undefined;
    const required = requiredOf(concept).filter((field) => !isShown || isShown(field));
    const rules = ruleSchemas(concept.rules, { allowNull, isShown });

    const refinedKeys = concept.recordKeys.filter(({ refinements }) => refinements.length > 0);
    const allOf = [
      ...required.flatMap((field) => this.#presenceRules(field)),
      ...refinedKeys.map((field) => ({ properties: { [field.name]: definitions.field(field) } })),
      ...rules.schemas,
    ];
    const plain = required.filter(({ alias }) => !alias).map(({ name }) => name);
    const unstated = [
      ...namedDemands({ ...concept, rules: rules.unstated }, language),
      ...recommendations(allFieldsOf(concept)),
    ];
    return {
      required: plain.length > 0 ? plain : undefined,
      allOf: allOf.length > 0 ? allOf : undefined,
      ...definitions.comment(unstated),
    };
  }

  /** A record of exactly this concept. */
  record(concept: Concept, { inline, shown, extra }: RecordOptions = {}): RecordSchema {
    return {
      type: 'object',
      properties: {
        ...this.#commonMembers(concept, [concept]),
        ...this.#fieldMembers(concept.fields, inline),
        ...extra,
      },
      ...this.#closed(concept.open),
      ...this.#aliasRules(concept.fields),
      ...this.#demands(concept, shown),
    };
  }

  #exactly(concept: Concept): JsonObject {
    return this.#definitions.refer(concept.name, () => ({
      title: defaultText(concept.label),
      ...this.record(concept),
    }));
  }

  #byType(concepts: Concept[]): JsonObject[] {
    return concepts.map((concept) => ({
      if: whenType(typesOf([concept])),
      then: this.#exactly(concept),
    }));
  }

  /** Picks among `concepts` by type, in a family where some have `type` as an ordinary key. */
  #byEitherKey(concepts: Concept[], untyped: JsonObject): JsonObject {
    const withKey = (key: string): Concept[] => concepts.filter(({ typeKey }) => typeKey === key);
    const branches = (key: string): JsonObject[] =>
      withKey(key).map((concept) => ({
        if: having(key, typesOf([concept])),
        then: this.#exactly(concept),
      }));
    const branch = (key: string, otherwise: JsonObject): JsonObject =>
      withKey(key).length > 0
        ? {
            if: having(key, typesOf(withKey(key))),
            then: { allOf: branches(key) },
            else: otherwise,
          }
        : otherwise;

    const keys = [...new Set(concepts.map(({ typeKey }) => typeKey))].sort(byCodeUnit);
    return {
      type: 'object',
      ...keys.reduceRight((otherwise, key) => branch(key, otherwise), untyped),
    };
  }

  /** One of the concepts that an untyped record may be of. `shared` keys are checked outside. */
  #candidate(concept: Concept, shared: JsonObject, hasOwnRules: boolean): JsonObject {
    const { properties } = this.record(concept);
    const members = Object.entries(properties).map(([key, schema]) => [
      key,
      key in shared ? true : schema,
    ]);
    const untyped = hasOwnRules && {
      [concept.typeKey]: this.#definitions.allowNull && { type: 'null' },
    };
    return {
      properties: { ...(Object.fromEntries(members) as JsonObject), ...untyped },
      ...this.#closed(concept.open),
      ...(hasOwnRules && this.#aliasRules(concept.fields)),
      ...this.#demands(concept),
    };
  }

  #untyped(first: Concept, family: Concept[]): JsonObject {
    const fields = fieldsOf(family);
    const recordKeys = new Set([
      'id',
      'type',
      ...family.flatMap(({ idKey, typeKey }) => [idKey, typeKey]),
    ]);
    const differInKeys = family.some(
      ({ idKey, typeKey }) => idKey !== first.idKey || typeKey !== first.typeKey,
    );
    const holders = indexBy(
      fields.flatMap((field) => keysOf(field).map((key) => [key, field] as const)),
    );
    const isShared = (field: Field): boolean =>
      keysOf(field).every((key) => !recordKeys.has(key) && holders.get(key)?.size === 1) &&
      // In an open concept that lacks the field, its key may hold anything.
      family.every(
        (member) =>
          !member.open || member.fields.some(({ property }) => property === field.property),
      );

    const sharedFields = fields.filter(isShared);
    if (sharedFields.length < fields.length || differInKeys || family.some(({ open }) => open)) {
      const shared = this.#fieldMembers(sharedFields);
      return {
        properties: shared,
        anyOf: family.map((member) => this.#candidate(member, shared, true)),
      };
    }

    const shared = { ...this.#commonMembers(first, family), ...this.#fieldMembers(fields) };
    const anyOf = family.map((member) => this.#candidate(member, shared, false));
    return { properties: shared, ...this.#closed(false), ...this.#aliasRules(fields), anyOf };
  }

  /** A record of any concept that a field can embed. */
  embedded(field: Field): JsonObject {
    return this.#anyAmong(embeddableIn(field), rangesOf(field));
  }

  #anyAmong(family: Concept[], ranges: Concept[]): JsonObject {
    const [first, second] = family;
    if (!first || !second) {
      return first ? this.#exactly(first) : { not: {} };
    }

    const name = `${ranges.map((range) => range.name).join('.or.')}.or-subtype`;
    return this.#definitions.refer(name, () => {
      const untyped = this.#untyped(first, family);
      if (family.some(({ typeKey }) => typeKey !== 'type')) {
        return this.#byEitherKey(family, untyped);
      }

      return {
        type: 'object',
        if: having('type', this.#definitions.allowNull ? NOT_NULL : true),
        then: { properties: { type: typesOf(family) }, allOf: this.#byType(family) },
        else: untyped,
      };
    });
  }

  /** The top of a concept's schema: its own record, unless its type names a subtype. */
  root(concept: Concept): JsonObject {
    const own = this.record(concept, { inline: true });
    const subtypes = concept.family.filter((member) => member !== concept);
    if (subtypes.length === 0) {
      return own;
    }
    if (concept.source.infer_subtype) {
      return { type: 'object', properties: {}, ...this.#anyAmong(instancesOf(concept), [concept]) };
    }
    if (concept.typeKey !== 'type' || !subtypes.every((subtype) => keepsTo(subtype, concept))) {
      return this.#byEitherKey(subtypes, own);
    }

    return {
      ...own,
      additionalProperties: undefined,
      properties: { ...own.properties, type: this.#nullable(typesOf(concept.family)) },
      if: whenType(typesOf(subtypes)),
      then: { allOf: this.#byType(subtypes) },
      else: { properties: allowing(Object.keys(own.properties)), ...this.#closed(concept.open) },
    };
  }
}
