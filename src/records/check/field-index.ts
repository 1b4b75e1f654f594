// Says which concept a record is of, and which field each of its keys is.
import { membersOf } from '../../model/dictionaries.ts';
import type { Field, FieldDefinition } from '../../model/field-types.ts';
import { byKey, embeddableIn, instancesOf, isScoped, requiredOf } from '../../model/fields.ts';
import { typeNamesOf, type Concept, type Model, type Property } from '../../model/model.ts';
import { byCodeUnit, getOrCreate, withFewest } from '../../source/collections.ts';
import { isObject, type Json, type JsonObject } from '../../source/json.ts';

/** How many errors a record has as one of a concept. */
export type CountErrors = (record: JsonObject, concept: Concept) => number;

/** Whether the keys of a record are enough to tell if it is valid as this concept. */
const isPlain = ({ rules, recordKeys, fields, open }: Concept): boolean =>
  !open &&
  rules.length === 0 &&
  recordKeys.length === 0 &&
  fields.every(({ refinements, property }) => refinements.length === 0 && !property.owner);

export class FieldIndex {
  /** The vocabulary's shared properties by key, for a record whose concept is not known. */
  readonly shared: ReadonlyMap<string, FieldDefinition>;
  readonly allowNull: boolean;
  /** The keys under which a record can name its concept. */
  readonly typeKeys: string[];
  readonly #byTypeName: Map<Json | undefined, Concept>;
  readonly #byName: Map<Json | undefined, Concept>;
  readonly #fields = new Map<Concept, Map<string, Field>>();
  readonly #countErrors: CountErrors;
  readonly #defaultConcept: Concept | undefined;
  /** Without this, each level of untyped records would multiply the tries of the one below. */
  #tried: WeakMap<JsonObject, Map<FieldDefinition | Concept, Concept>> | undefined;

  constructor({ concepts, properties, settings, defaultConcept }: Model, countErrors: CountErrors) {
    this.#defaultConcept = defaultConcept;
    const isShared = (property: Property): boolean =>
      !isScoped(property) && property.name !== 'id' && property.name !== 'type';

    this.shared = byKey([...properties.values()].filter(isShared));
    this.allowNull = settings.allowNull;
    this.#byTypeName = new Map(
      [...concepts.values()].flatMap((concept) =>
        typeNamesOf(concept).map((name) => [name, concept]),
      ),
    );
    this.#byName = new Map([...concepts.values()].map((concept) => [concept.name, concept]));
    this.typeKeys = [...new Set([...concepts.values()].map(({ typeKey }) => typeKey))].sort(
      byCodeUnit,
    );
    this.#countErrors = countErrors;
  }

  /** The value under a key. With `allow_null`, null is none. */
  valueAt(record: JsonObject, key: string): Json | undefined {
    const value = Object.hasOwn(record, key) ? record[key] : undefined;
    return value === null && this.allowNull ? undefined : value;
  }

  /** The key under which a record gives a field. */
  keyOf(record: JsonObject, { name, alias }: FieldDefinition): string {
    return alias !== undefined &&
      this.valueAt(record, name) === undefined &&
      this.valueAt(record, alias) !== undefined
      ? alias
      : name;
  }

  /**
   * A field's value, with a dictionary as the list of its records. An empty list is none, unless it
   * is a value of the type `json` or the field allows it.
   */
  valueOf(record: JsonObject, field: FieldDefinition): Json | undefined {
    const named = this.valueAt(record, field.name);
    const given = named === undefined && field.alias ? this.valueAt(record, field.alias) : named;
    const value =
      field.dictionary && isObject(given) ? membersOf(given, field).map(([, item]) => item) : given;
    if (!Array.isArray(value) || value.length > 0 || field.allowEmpty) {
      return value;
    }

    return !field.multiple && field.types.some(({ datatype }) => datatype === 'json')
      ? value
      : undefined;
  }

  /** The concept that a name stands for under `type` or `@type`. */
  conceptNamed(name: Json | undefined, key: Concept['typeKey']): Concept | undefined {
    const concept = this.#byTypeName.get(name);
    return concept?.typeKey === key ? concept : undefined;
  }

  /** The concept that a record's type names, if it is among `family`. */
  namedConcept(record: Json | undefined, family?: Concept[]): Concept | undefined {
    if (!isObject(record)) {
      return undefined;
    }

    for (const key of this.typeKeys) {
      const concept = record[key] === undefined ? undefined : this.conceptNamed(record[key], key);
      if (concept && (!family || family.includes(concept))) {
        return concept;
      }
    }

    return undefined;
  }

  /** The concept of a record at the top, which is `given` or one of its subtypes. */
  conceptOf(record: Json, given: Concept | undefined): Concept | undefined {
    const named = this.namedConcept(record, given?.family);
    if (named || !isObject(record)) {
      return named ?? given;
    }

    const concept = given ?? this.#namedByOtherKey(record) ?? this.#defaultFor(record);
    return concept?.source.infer_subtype
      ? this.#bestFit(record, concept, instancesOf(concept))
      : concept;
  }

  /**
   * Where `type` means nothing to a concept, a record may still be pointing at it with that key.
   */
  #namedByOtherKey({ type }: JsonObject): Concept | undefined {
    const concept = this.#byName.get(type);
    const isOtherKey =
      concept && concept.typeKey !== 'type' && !this.fieldsByKey(concept).has('type');
    const isKeyOfDefault =
      this.#defaultConcept && this.fieldsByKey(this.#defaultConcept).has('type');
    return isOtherKey && !isKeyOfDefault ? concept : undefined;
  }

  #defaultFor(record: JsonObject): Concept | undefined {
    const fallback = this.#defaultConcept;
    const namesAnother = (key: string): boolean =>
      this.valueAt(record, key) !== undefined && !(fallback && this.fieldsByKey(fallback).has(key));
    return this.typeKeys.some(namesAnother) ? undefined : fallback;
  }

  #misfits(record: JsonObject, concept: Concept): number {
    const { open, idKey, typeKey } = concept;
    const fields = this.fieldsByKey(concept);
    const isAllowed = (key: string): boolean =>
      key !== typeKey && (open || fields.has(key) || key === idKey || key === '@context');

    const unknown = Object.keys(record).filter(
      (key) => this.valueAt(record, key) !== undefined && !isAllowed(key),
    );
    const missing = requiredOf(concept).filter(
      (field) => this.valueOf(record, field) === undefined,
    );
    return unknown.length + missing.length;
  }

  #bestFit(
    record: JsonObject,
    holder: FieldDefinition | Concept,
    family: Concept[],
  ): Concept | undefined {
    const closest = withFewest(family, (concept) => this.#misfits(record, concept));
    const [first, second] = closest;
    if (!first || !second || closest.every(isPlain)) {
      return first;
    }

    this.#tried ??= new WeakMap();
    const chosen = getOrCreate(
      this.#tried,
      record,
      () => new Map<FieldDefinition | Concept, Concept>(),
    );
    return getOrCreate(
      chosen,
      holder,
      () => withFewest(closest, (concept) => this.#countErrors(record, concept))[0] ?? first,
    );
  }

  /**
   * An embedded record without a type may be of any concept that its field can embed: the one that
   * it fits best.
   */
  embeddedConcept(record: JsonObject, field: FieldDefinition): Concept | undefined {
    const family = embeddableIn(field);
    return family.length <= 1
      ? family[0]
      : (this.namedConcept(record, family) ?? this.#bestFit(record, field, family));
  }

  /** A caller may change a record and check it again. */
  forgetTries(): void {
    this.#tried = undefined;
  }

  fieldsByKey(concept: Concept): ReadonlyMap<string, Field> {
    return getOrCreate(this.#fields, concept, () => byKey(concept.fields));
  }

  /**
   * The concept's field for a key, or else the vocabulary's property. In an open concept, another
   * key is no property.
   */
  find(concept: Concept | undefined, key: string): FieldDefinition | undefined {
    const own = concept && this.fieldsByKey(concept).get(key);
    const isNoProperty =
      concept && (concept.open || key === concept.idKey || key === concept.typeKey);
    return own ?? (isNoProperty ? undefined : this.shared.get(key));
  }
}
