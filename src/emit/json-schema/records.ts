// JSON Schema for the record of one concept.
import { DATATYPES } from '../../model/datatypes.ts';
import { namedDemands } from '../../model/describe.ts';
import type { Field } from '../../model/field-types.ts';
import { allFieldsOf, keysOf, requiredOf } from '../../model/fields.ts';
import { typeNamesOf, type Concept } from '../../model/model.ts';
import { unlessEmpty } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import { recommendations } from '../unstated.ts';
import type { SchemaDefinitions } from './definitions.ts';
import { filledSchema, presenceSchema, ruleSchemas } from './rules.ts';
import { having, NOT_NULL, orNull } from './values.ts';

type RecordSchema = JsonObject & { properties: JsonObject };

export interface RecordOptions {
  /** Spells the fields out, for a schema's reader. */
  inline?: boolean;
  /** In a credential, the fields that every verifier sees. */
  shown?: ReadonlySet<Field>;
  extra?: JsonObject;
}

const DIGESTS = { type: 'array', items: { type: 'string' } };

export function typesOf(concepts: Concept[]): JsonObject {
  const names = concepts.flatMap(typeNamesOf);
  return names.length > 0 ? { enum: names } : { not: {} };
}

export class RecordSchemas {
  readonly #definitions: SchemaDefinitions;

  constructor(definitions: SchemaDefinitions) {
    this.#definitions = definitions;
  }

  nullable(schema: JsonObject): JsonObject {
    return this.#definitions.allowNull ? orNull(schema) : schema;
  }

  /** The keys that every record may have. */
  commonMembers({ idKey, typeKey }: Concept, types: Concept[]): JsonObject {
    return {
      '@context': { description: 'Makes the record linked data.' },
      [idKey]: {
        description: 'An IRI or a local identifier.',
        ...this.nullable(DATATYPES.identifier.schema),
      },
      [typeKey]: this.nullable(this.#definitions.typeAmong(types)),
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

  closed(isOpen: boolean): JsonObject {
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
      required: unlessEmpty(plain),
      allOf: unlessEmpty(allOf),
      ...definitions.comment(unstated),
    };
  }

  /** A record of exactly this concept. */
  record(concept: Concept, { inline, shown, extra }: RecordOptions = {}): RecordSchema {
    return {
      type: 'object',
      properties: {
        ...this.commonMembers(concept, [concept]),
        ...this.#fieldMembers(concept.fields, inline),
        ...extra,
      },
      ...this.closed(concept.open),
      ...this.#aliasRules(concept.fields),
      ...this.#demands(concept, shown),
    };
  }
}
