// The parts of a JSON Schema that describe records and their values.
import type { Constraint } from '../../model/constraints.ts';
import { DATATYPES, PREFIXED_CODE } from '../../model/datatypes.ts';
import { fieldsOf, keysOf } from '../../model/fields.ts';
import {
  typeNamesOf,
  type Concept,
  type Field,
  type Term,
  type ValueType,
  type Vocabulary,
} from '../../model/model.ts';
import { defaultText } from '../../model/text.ts';
import { itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import { geometrySchema, whenType } from '../geometry.ts';

/**
 * `disclosable` is strict, but has room for SD-JWT digests and requires nothing that a holder may
 * withhold.
 */
export type Strictness = 'strict' | 'open' | 'disclosable';

const DIGESTS = { type: 'array', items: { type: 'string' } };
const HIDDEN_ITEM = {
  type: 'object',
  properties: { '...': { type: 'string' } },
  required: ['...'],
};

export function annotations({ label, definition, deprecated }: Term | Field): JsonObject {
  return {
    title: defaultText(label),
    description: defaultText(definition) || undefined,
    deprecated: deprecated || undefined,
  };
}

const allowing = (keys: string[]): JsonObject => Object.fromEntries(keys.map((key) => [key, true]));
const present = (keys: string[]): JsonObject => ({ properties: allowing(keys), required: keys });

/**
 * A schema with the keywords of some constraints. A keyword that it has already goes under `allOf`.
 */
function constrained(schema: JsonObject, constraints: Constraint[]): JsonObject {
  const result = { ...schema };
  for (const { kind, limit } of constraints) {
    const keywords = kind.jsonSchema(limit);
    if (Object.keys(keywords).some((keyword) => keyword in result)) {
      result.allOf = [...itemsOf(result.allOf), keywords];
    } else {
      Object.assign(result, keywords);
    }
  }

  return result;
}

/**
 * The `$defs` of one self-contained schema. Every value is checked once, whatever the nesting:
 * `type` picks the concept through if/then, and where there is none, only the key names are tried
 * against each candidate.
 */
export class SchemaDefinitions {
  readonly #strictness: Strictness;
  readonly #wanted = new Map<string, () => JsonObject>();

  constructor(strictness: Strictness) {
    this.#strictness = strictness;
  }

  /** Everything referred to so far, and all that it refers to in turn. */
  collect(): JsonObject {
    const definitions: JsonObject = {};
    for (const [name, make] of this.#wanted) {
      definitions[name] = make();
    }

    return definitions;
  }

  #refer(name: string, make: () => JsonObject): JsonObject {
    if (!this.#wanted.has(name)) {
      this.#wanted.set(name, make);
    }

    return { $ref: `#/$defs/${encodeURI(name)}` };
  }

  #codes(vocabulary: Vocabulary): JsonObject {
    return this.#refer(`vocab.${vocabulary.key.replace('/', '.')}`, () => {
      const codes = { enum: [...vocabulary.codes.keys()] };
      return {
        title: defaultText(vocabulary.label),
        type: 'string',
        ...(this.#strictness === 'open' ? { if: { pattern: PREFIXED_CODE }, else: codes } : codes),
      };
    });
  }

  #value({ datatype, vocabulary, range, constraints }: ValueType): JsonObject {
    if (vocabulary) {
      return this.#codes(vocabulary);
    }
    if (range) {
      return {
        if: { type: 'string' },
        then: DATATYPES.concept.schema,
        else: this.#embedded(range),
      };
    }
    if (datatype === 'geojson_geometry') {
      const geometry = this.#refer('geojson.geometry', geometrySchema);
      return this.#strictness === 'disclosable'
        ? { if: { type: 'object', ...present(['_sd']) }, else: geometry }
        : geometry;
    }

    return constrained(DATATYPES[datatype].schema, constraints);
  }

  #property(property: Field): JsonObject {
    const value = this.#value(property);
    if (!property.multiple) {
      return { ...annotations(property), ...value };
    }

    const hides = this.#strictness === 'disclosable';
    const limits = constrained({}, property.listConstraints);
    const items = hides
      ? { if: HIDDEN_ITEM, then: { type: 'object', maxProperties: 1 }, else: value }
      : value;
    // An issuer may add decoy digests to a list, so its length says nothing.
    return { ...annotations(property), type: 'array', items, ...(!hides && limits) };
  }

  #members(
    properties: Field[],
    types: Concept[],
    describe: (property: Field) => JsonObject,
  ): JsonObject {
    const members: JsonObject = {
      '@context': { description: 'Makes the record linked data.' },
      id: { description: 'An IRI or a local identifier.', ...DATATYPES.concept.schema },
      type: { enum: types.flatMap(typeNamesOf) },
      ...(this.#strictness === 'disclosable' && { _sd: DIGESTS }),
    };

    for (const property of properties) {
      members[property.name] = describe(property);
      if (property.alias) {
        members[property.alias] = this.#shared(property);
      }
    }

    return members;
  }

  #shared(property: Field): JsonObject {
    return this.#refer(`property.${property.name}`, () => this.#property(property));
  }

  #aliasRules(properties: Field[]): JsonObject {
    const rules = properties.flatMap(({ name, alias }) =>
      alias ? [[alias, { properties: { [name]: false } }] as const] : [],
    );
    return rules.length > 0 ? { dependentSchemas: Object.fromEntries(rules) } : {};
  }

  #requirements(fields: Field[]): { required?: string[]; allOf?: Json[] } {
    const required = fields.filter((field) => field.required);
    const plain = required.filter(({ alias }) => !alias).map(({ name }) => name);
    const allOf = required.flatMap((property): JsonObject[] => [
      ...(property.alias
        ? [{ if: present([property.alias]), else: present([property.name]) }]
        : []),
      ...(property.multiple && this.#strictness !== 'disclosable'
        ? keysOf(property).map((key) => ({ properties: { [key]: { type: 'array', minItems: 1 } } }))
        : []),
    ]);
    return {
      required: plain.length > 0 ? plain : undefined,
      allOf: allOf.length > 0 ? allOf : undefined,
    };
  }

  #fieldsOf({ fields }: Concept): Field[] {
    return this.#strictness === 'disclosable'
      ? fields.map((field) => ({ ...field, required: false }))
      : fields;
  }

  #closed(): JsonObject {
    return this.#strictness === 'open' ? {} : { additionalProperties: false };
  }

  /**
   * A record of exactly this concept. `inline` spells its properties out, for a schema's reader.
   */
  record(
    concept: Concept,
    { inline = false, fields = this.#fieldsOf(concept), extra = {} } = {},
  ): JsonObject & { properties: JsonObject } {
    const properties = fields;
    const members = this.#members(properties, [concept], (property) =>
      inline ? this.#property(property) : this.#shared(property),
    );
    return {
      type: 'object',
      properties: { ...members, ...extra },
      ...this.#closed(),
      ...this.#aliasRules(properties),
      ...this.#requirements(fields),
    };
  }

  #exactly(concept: Concept): JsonObject {
    return this.#refer(concept.name, () => ({
      title: defaultText(concept.label),
      ...this.record(concept),
    }));
  }

  #byType(concepts: Concept[]): JsonObject[] {
    return concepts.map((concept) => ({
      if: whenType({ enum: typeNamesOf(concept) }),
      then: this.#exactly(concept),
    }));
  }

  #embedded(range: Concept): JsonObject {
    const { family } = range;
    if (family.length === 1 && family[0]) {
      return this.#exactly(family[0]);
    }

    return this.#refer(`${range.name}.or-subtype`, () => {
      const properties = fieldsOf(family);
      const members = this.#members(properties, family, (property) => this.#shared(property));
      const candidates = family.map((member) => {
        const { properties: keys } = this.record(member);
        return {
          properties: allowing(Object.keys(keys)),
          ...this.#closed(),
          ...this.#requirements(this.#fieldsOf(member)),
        };
      });
      return {
        type: 'object',
        if: present(['type']),
        then: { properties: { type: members.type }, allOf: this.#byType(family) },
        else: {
          properties: members,
          ...this.#closed(),
          ...this.#aliasRules(properties),
          anyOf: candidates,
        },
      };
    });
  }

  /** The top of a concept's schema: its own record, unless `type` names a subtype. */
  root(concept: Concept): JsonObject {
    const own = this.record(concept, { inline: true });
    const subtypes = concept.family.filter((member) => member !== concept);
    if (subtypes.length === 0) {
      return own;
    }

    return {
      ...own,
      additionalProperties: undefined,
      properties: { ...own.properties, type: { enum: concept.family.flatMap(typeNamesOf) } },
      if: whenType({ enum: subtypes.flatMap(typeNamesOf) }),
      then: { allOf: this.#byType(subtypes) },
      else: { properties: allowing(Object.keys(own.properties)), ...this.#closed() },
    };
  }
}
