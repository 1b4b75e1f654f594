// Says which concept a record is of, and which field each of its keys is.
import { byKey, requiredOf } from '../../model/fields.ts';
import {
  typeNamesOf,
  type Concept,
  type Field,
  type FieldDefinition,
  type Model,
} from '../../model/model.ts';
import { getOrCreate } from '../../source/collections.ts';
import { childOf, isObject, type Json, type JsonObject } from '../../source/json.ts';

/** A key counts as given unless its value is an empty list. */
function hasValue(record: JsonObject, key: string): boolean {
  const value = childOf(record, key);
  return value !== undefined && !(Array.isArray(value) && value.length === 0);
}

export const isGiven = (record: JsonObject, { name, alias }: FieldDefinition): boolean =>
  hasValue(record, name) || (alias !== undefined && hasValue(record, alias));

export class FieldIndex {
  /** The vocabulary's properties by key, for a record whose concept is not known. */
  readonly shared: ReadonlyMap<string, FieldDefinition>;
  readonly #byTypeName: Map<Json | undefined, Concept>;
  readonly #fields = new Map<Concept, Map<string, Field>>();

  constructor({ concepts, properties }: Model) {
    this.shared = byKey(properties.values());
    this.#byTypeName = new Map(
      [...concepts.values()].flatMap((concept) =>
        typeNamesOf(concept).map((name) => [name, concept]),
      ),
    );
  }

  /** The concept that a record's `type` names. */
  namedConcept(record: Json | undefined): Concept | undefined {
    return isObject(record) ? this.#byTypeName.get(record.type) : undefined;
  }

  /**
   * An embedded record without a type may be of any concept in the family: the one that it fits
   * best.
   */
  closestConcept(record: JsonObject, { family }: Concept): Concept {
    const misfits = (concept: Concept): number => {
      const unknown = Object.keys(record).filter((key) => !this.fieldsByKey(concept).has(key));
      const missing = requiredOf(concept).filter((field) => !isGiven(record, field));
      return unknown.length + missing.length;
    };
    return family.reduce((best, member) => (misfits(member) < misfits(best) ? member : best));
  }

  embeddedConcept(record: JsonObject, range: Concept): Concept {
    return this.namedConcept(record) ?? this.closestConcept(record, range);
  }

  fieldsByKey(concept: Concept): ReadonlyMap<string, Field> {
    return (
      this.#fields.get(concept) ?? getOrCreate(this.#fields, concept, () => byKey(concept.fields))
    );
  }

  /** The concept's field for a key, or else the vocabulary's property. */
  find(concept: Concept | undefined, key: string): FieldDefinition | undefined {
    return (concept && this.fieldsByKey(concept).get(key)) ?? this.shared.get(key);
  }
}
