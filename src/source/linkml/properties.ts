// Turns slots and attributes into properties: shared ones, and those that a concept defines in
// place.
import { getOrCreate, groupBy } from '../collections.ts';
import type { JsonObject } from '../json.ts';
import { textOf, type Keys, type SchemaElement } from './element.ts';
import { keyOfSlot, type InducedSlot } from './inheritance.ts';
import { underscored, type Ids } from './names.ts';
import type { SlotReader } from './slot-values.ts';
import { successorOf, termKeys } from './terms.ts';
import type { SchemaTranslation } from './translation.ts';

const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';

/** A property, with the slot that its keys were read from. */
export interface DraftProperty {
  id: string;
  slot: InducedSlot;
  data: JsonObject;
}

export class Properties {
  readonly categories: JsonObject = {};
  readonly #translation: SchemaTranslation;
  readonly #slots: SlotReader;
  /** By the slot's name. */
  readonly #shared = new Map<string, DraftProperty>();
  /** The names of the slots that have each IRI. */
  readonly #holders = new Map<string, string[]>();
  /**
   * The attributes that a class gets from several places. A concept can do so only with a shared
   * property.
   */
  readonly #inheritedTwice = new Set<string>();

  constructor(translation: SchemaTranslation, slots: SlotReader, classes: SchemaElement[]) {
    this.#translation = translation;
    this.#slots = slots;
    const { inheritance } = translation;

    for (const owner of classes.filter((one) => inheritance.parentsOf('classes', one).length > 1)) {
      const introduced = inheritance
        .ancestorsOf('classes', owner)
        .flatMap((one) => this.introducedBy(one));

      for (const [name, declarations] of groupBy(introduced, (declared) => declared.name)) {
        if (declarations.length > 1) {
          this.#inheritedTwice.add(name);
        }
      }
    }
  }

  /** The slots and attributes that a class names and does not inherit. */
  introducedBy(owner: SchemaElement): SchemaElement[] {
    const { inheritance } = this.#translation;
    const parents = inheritance
      .parentsOf('classes', owner)
      .map((parent) => inheritance.slotsOf(parent));
    const byName = new Map(
      inheritance.declaredBy(owner).map((declared) => [declared.name, declared]),
    );
    return [...byName.values()].filter(({ name }) => !parents.some((slots) => slots.has(name)));
  }

  /** The category for a slot's `slot_group`. */
  categoryOf(slot: Keys): string | undefined {
    const name = textOf(slot, 'slot_group');
    if (name !== undefined) {
      this.categories[name] = {
        label: this.#translation.schema.slots.get(name)?.text('title') ?? name,
      };
    }

    return name;
  }

  /** Two slots may share an IRI unless a class has both, since RDF could not tell them apart. */
  #mayHave(iri: string, name: string): boolean {
    const { schema, inheritance, takenIris } = this.#translation;
    const others = this.#holders.get(iri)?.filter((other) => other !== name);
    if (!others) {
      return !takenIris.has(iri) && iri !== RDF_TYPE;
    }

    const hasBoth = (slots: Map<string, InducedSlot>): boolean =>
      slots.has(name) && others.some((other) => slots.has(other));
    return (
      others.length === 0 ||
      ![...schema.classes.values()].some((owner) => hasBoth(inheritance.slotsOf(owner)))
    );
  }

  #draft(definition: SchemaElement, ids: Ids): DraftProperty {
    const translation = this.#translation;
    const { name } = definition;
    const slot = translation.inheritance.plainSlot(definition);
    const key = keyOfSlot(slot);
    const id = ids.claim(definition.from('alias') ? underscored(name) : key);
    const { type, cardinality, ...values } = this.#slots.valuesOf(slot).keys;

    const data: JsonObject = {
      ...termKeys(
        definition,
        {
          id,
          localName: underscored(name),
          iriKey: 'slot_uri',
          isFree: (iri) => this.#mayHave(iri, name),
        },
        translation,
      ),
      key: id === key ? undefined : key,
      type: type === 'string' ? undefined : type,
      cardinality: cardinality === 'single' ? undefined : cardinality,
      ...values,
      category: this.categoryOf(slot),
      ...translation.conventions.keysOf('property', definition),
    };
    if (typeof data.iri === 'string') {
      getOrCreate(this.#holders, data.iri, () => []).push(name);
    }

    return { id, slot, data };
  }

  #share(definition: SchemaElement): DraftProperty {
    const { ids, drafted, places } = this.#translation;
    return getOrCreate(this.#shared, definition.name, () => {
      const property = this.#draft(definition, ids.property);
      places.add(definition.origin, definition);
      drafted.push({ kind: 'property', origin: definition.origin, data: property.data });
      return property;
    });
  }

  /** The property for a slot that a class introduces. `ownIds` are that class's. */
  of(declared: SchemaElement, ownIds: Ids): DraftProperty & { isShared: boolean } {
    const global = this.#translation.schema.slots.get(declared.name);
    const isShared = global === declared || this.#inheritedTwice.has(declared.name);
    return {
      ...(isShared ? this.#share(global ?? declared) : this.#draft(declared, ownIds)),
      isShared,
    };
  }

  /**
   * Adds the slots that no class has, but for those that only serve other slots or stand for a
   * record's keys.
   */
  finish(recordKeyNames: ReadonlySet<string>): void {
    const translation = this.#translation;
    const slots = translation.termsIn('slots');
    const serving = new Set([
      ...Object.keys(this.categories),
      ...recordKeyNames,
      ...slots.flatMap((slot) => slot.text('slot_group') ?? []),
    ]);

    for (const slot of slots) {
      const isAbstract = [slot.flag('abstract'), slot.flag('mixin')].includes(true);
      if (!isAbstract && !serving.has(slot.name)) {
        this.#share(slot);
      } else if (!this.#shared.has(slot.name)) {
        slot.markRead();
      }
    }

    for (const { slot, data } of this.#shared.values()) {
      data.replaced_by = this.#shared.get(
        successorOf('slots', slot.definition, translation)?.name ?? '',
      )?.id;
    }
  }
}
