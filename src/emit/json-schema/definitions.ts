// The parts of a JSON Schema that describe records and their values.
import type { Wording } from '../../messages/message.ts';
import type { Translator } from '../../messages/translator.ts';
import type { Constraint } from '../../model/constraints.ts';
import { DATATYPES, PREFIXED_CODE, SPACE, type DatatypeName } from '../../model/datatypes.ts';
import { constraintSentence } from '../../model/describe.ts';
import type { Field, ValueType } from '../../model/field-types.ts';
import { constraintsOf, definitionKey, embeddableIn, isScoped } from '../../model/fields.ts';
import type { Concept, Model, Term, Vocabulary } from '../../model/model.ts';
import { defaultText, translatorFor } from '../../model/text.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import { geometrySchema } from './geometry.ts';
import { unstatedText } from '../unstated.ts';
import { dictionarySchema } from './dictionary.ts';
import { FamilySchemas } from './families.ts';
import { RecordSchemas, typesOf } from './records.ts';
import { anyOf, constrained, hasSchemaForm, having, orNull, plainSchema } from './values.ts';

/**
 * `disclosable` is strict, but has room for SD-JWT digests and requires nothing that a holder may
 * withhold.
 */
export type Strictness = 'strict' | 'open' | 'disclosable';

export const DIALECT = 'https://json-schema.org/draft/2020-12/schema';

const HIDDEN_ITEM = {
  type: 'object',
  properties: { '...': { type: 'string' } },
  required: ['...'],
};

export const inDefs = (name: string): string => `#/$defs/${encodeURI(name)}`;

export function annotations({ label, definition, deprecated }: Term | Field): JsonObject {
  return {
    title: defaultText(label),
    description: defaultText(definition) || undefined,
    deprecated: deprecated || undefined,
  };
}

/** A schema, and the names of the definitions that it refers to. */
export interface Referring {
  schema: JsonObject;
  names: ReadonlySet<string>;
}

/** The `$defs` of one schema, or of several that share them. Each is made when first needed. */
export class SchemaDefinitions {
  readonly strictness: Strictness;
  readonly allowNull: boolean;
  readonly language: string;
  readonly records = new RecordSchemas(this);
  readonly families = new FamilySchemas(this);
  readonly #model: Model;
  readonly #t: Translator;
  readonly #referenceTo: (name: string) => string;
  readonly #wanted = new Map<string, () => JsonObject>();
  readonly #made = new Map<string, Referring>();
  #referred = new Set<string>();

  constructor(
    model: Model,
    strictness: Strictness,
    referenceTo: (name: string) => string = inDefs,
  ) {
    this.#referenceTo = referenceTo;
    this.#model = model;
    this.strictness = strictness;
    this.allowNull = model.settings.allowNull;
    this.language = model.settings.languages[0];
    this.#t = translatorFor(model, this.language);
  }

  /** Everything referred to so far, and all that it refers to in turn. */
  collect(): JsonObject {
    const definitions: JsonObject = {};
    for (const [name, make] of this.#wanted) {
      definitions[name] = make();
    }

    return definitions;
  }

  /** Makes a schema, and notes what it refers to. */
  traced(make: () => JsonObject): Referring {
    const names = new Set<string>();
    this.#referred = names;
    const schema = make();
    this.#referred = new Set();
    return { schema, names };
  }

  /** A definition that has been referred to. */
  named(name: string): Referring {
    const make = this.#wanted.get(name);
    if (!make) {
      throw new Error(`nothing refers to the definition ${name}`);
    }

    return getOrCreate(this.#made, name, () => this.traced(make));
  }

  refer(name: string, make: () => JsonObject): JsonObject {
    this.#referred.add(name);
    if (!this.#wanted.has(name)) {
      this.#wanted.set(name, make);
    }

    return { $ref: this.#referenceTo(name) };
  }

  /** A `$comment` that names what the schema does not check. */
  comment(unstated: Wording[]): JsonObject {
    const $comment = unstatedText(unstated, this.#t);
    return $comment ? { $comment } : {};
  }

  /**
   * What a record's type may be. An open schema also takes a name that this standard does not
   * have, since that may be a subtype in a standard that extends it.
   */
  typeAmong(concepts: Concept[]): JsonObject {
    if (this.strictness !== 'open') {
      return typesOf(concepts);
    }

    const otherType = this.refer('other.type', () => ({
      type: 'string',
      not: typesOf([...this.#model.concepts.values()]),
    }));
    return { anyOf: [typesOf(concepts), otherType] };
  }

  #codes(vocabulary: Vocabulary): JsonObject {
    return this.refer(`vocab.${vocabulary.key.replace('/', '.')}`, () => {
      const codes = { enum: [...vocabulary.codes.keys()] };
      const closed =
        this.strictness === 'open' && vocabulary.allowExtensions
          ? { if: { pattern: PREFIXED_CODE, not: { pattern: SPACE } }, else: codes }
          : codes;
      return {
        title: defaultText(vocabulary.label),
        type: 'string',
        ...(vocabulary.open ? { anyOf: [codes, { type: 'string' }] } : closed),
      };
    });
  }

  #geometry(): JsonObject {
    const geometry = this.refer('geojson.geometry', geometrySchema);
    return this.strictness === 'disclosable'
      ? { if: { type: 'object', ...having('_sd') }, else: geometry }
      : geometry;
  }

  #plainValue(type: ValueType): JsonObject {
    if (type.vocabulary) {
      return constrained(this.#codes(type.vocabulary), type.constraints, 'string');
    }

    return type.datatype === 'geojson_geometry' ? this.#geometry() : plainSchema(type);
  }

  /** All the concepts of a field together, so that an embedded record is looked at once. */
  #link(field: Field): JsonObject {
    const constraints = field.types.find(({ range }) => range)?.constraints ?? [];
    const reference = constrained(DATATYPES.concept.schema, constraints, 'concept');
    if (embeddableIn(field).length === 0) {
      return reference;
    }

    const embedded = this.families.embedded(field);
    return field.types.some(({ link }) => link === 'embedded')
      ? embedded
      : { anyOf: [embedded, reference] };
  }

  #value(field: Field): JsonObject {
    const plain = field.types.filter(({ range }) => !range).map((type) => this.#plainValue(type));
    return anyOf(plain.length < field.types.length ? [...plain, this.#link(field)] : plain);
  }

  #list(field: Field): JsonObject {
    if (field.dictionary) {
      return dictionarySchema(field, field.dictionary, this);
    }

    const items = this.#value(field);
    if (this.strictness !== 'disclosable') {
      return constrained({ type: 'array', items }, field.listConstraints, 'json');
    }

    // An issuer may add decoy digests to a list, so its length says nothing.
    return {
      type: 'array',
      items: { if: HIDDEN_ITEM, then: { type: 'object', maxProperties: 1 }, else: items },
    };
  }

  /** The schema of a field, spelt out. */
  field(field: Field): JsonObject {
    const isUnstated = (constraint: Constraint & { datatype: DatatypeName }): boolean =>
      !hasSchemaForm(constraint, constraint.datatype) ||
      (constraint.kind.suits === 'lists' && this.strictness === 'disclosable');
    const unstated = constraintsOf(field)
      .filter(isUnstated)
      .map((constraint) => constraintSentence(field, constraint));

    const schema = field.multiple ? this.#list(field) : this.#value(field);
    const described = annotations(field);
    if (field.unit) {
      described.description = `${defaultText(field.definition)} [${field.unit}]`.trim();
    }

    return {
      ...described,
      ...this.comment(unstated),
      ...(this.allowNull || field.nullable ? orNull(schema) : schema),
    };
  }

  /** The schema of a field by reference, for all the concepts that have it alike. */
  sharedField(field: Field): JsonObject {
    const { property, refinements } = field;
    const name =
      isScoped(property) || refinements.length > 0
        ? definitionKey(field).replaceAll('/', '.').replaceAll(' ', '@')
        : field.name;
    return this.refer(`property.${name}`, () => this.field(field));
  }
}
