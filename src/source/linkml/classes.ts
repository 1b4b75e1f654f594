// Turns a class into a concept. It refines whatever LinkML gives it otherwise than its supertypes.
import { at } from '../../messages/diagnostic.ts';
import { groupBy, unlessEmpty } from '../collections.ts';
import { plainJson, type Json, type JsonObject } from '../json.ts';
import { flagOf, type Keys, type SchemaElement } from './element.ts';
import { isRequiredSlot, keyOfSlot, type InducedSlot } from './inheritance.ts';
import { Ids } from './names.ts';
import type { DraftProperty, Properties } from './properties.ts';
import { recordKeysOf, typeValueOf, type RecordKeys } from './record-keys.ts';
import { RuleReader } from './rules.ts';
import type { SlotReader } from './slot-values.ts';
import { successorOf, wordingIn } from './terms.ts';
import type { SchemaTranslation } from './translation.ts';

/** What a record's identifier can be limited by. Its type is named by `type_value`. */
const RECORD_KEY_KEYS = { id: ['label', 'definition', 'pattern'], type: ['label', 'definition'] };
const WORDING = ['label', 'definition', 'synonyms'];

/** The keys in which a field differs from any version of it that the concept gets. */
function refinementOf(wanted: JsonObject, given: JsonObject[]): JsonObject | undefined {
  const keys = new Set([wanted, ...given].flatMap(Object.keys));
  const differing = [...keys].filter((key) =>
    given.some((other) => JSON.stringify(other[key]) !== JSON.stringify(wanted[key])),
  );
  const dropped = differing.filter(
    (key) => wanted[key] === undefined && key !== 'link' && !WORDING.includes(key),
  );
  const refinement = plainJson({
    ...Object.fromEntries(differing.map((key) => [key, wanted[key]])),
    without: unlessEmpty(dropped),
  });
  return unlessEmpty(refinement);
}

const rankOf = (slot: Keys): number => slot.from('rank')?.number('rank') ?? Number.MAX_SAFE_INTEGER;

export interface ClassTools {
  translation: SchemaTranslation;
  slots: SlotReader;
  properties: Properties;
  /** Shared by all classes, since a rule's id must differ from those that its subtypes inherit. */
  ruleIds: Ids;
}

export class ClassReader {
  readonly #owner: SchemaElement;
  readonly #tools: ClassTools;
  readonly #parents: SchemaElement[];
  readonly #slots: Map<string, InducedSlot>;
  readonly #keys: RecordKeys;
  /** The property of each slot that it introduces, by name. */
  readonly #introduced = new Map<string, DraftProperty>();

  constructor(owner: SchemaElement, tools: ClassTools) {
    const { inheritance, termKeys: keys } = tools.translation;
    this.#owner = owner;
    this.#tools = tools;
    this.#parents = inheritance.parentsOf('classes', owner).filter((parent) => keys.has(parent));
    this.#slots = inheritance.slotsOf(owner);
    this.#keys = recordKeysOf(owner, tools.translation);
  }

  #roleOf(name: string, { id, type } = this.#keys): 'id' | 'type' | undefined {
    if (id?.definition.name === name) {
      return 'id';
    }

    return type?.definition.name === name ? 'type' : undefined;
  }

  /** A slot as each supertype that has it in the same role has it. */
  #inherited(name: string): InducedSlot[] {
    const { translation } = this.#tools;
    return this.#parents
      .filter(
        (parent) => this.#roleOf(name, recordKeysOf(parent, translation)) === this.#roleOf(name),
      )
      .flatMap((parent) => translation.inheritance.slotsOf(parent).get(name) ?? []);
  }

  #properties(): Json[] {
    const { properties, translation } = this.#tools;
    const ownIds = new Ids(translation.notes.renamed);
    const introduced = new Set(properties.introducedBy(this.#owner));
    // A shared slot that it lists again keeps it on that property's page.
    const listedAgain = translation.conventions.isNative
      ? translation.inheritance
          .declaredBy(this.#owner)
          .filter(({ name }) => translation.schema.slots.has(name))
      : [];
    const declared = [...new Set([...listedAgain, ...introduced])].filter(
      ({ name }) => !this.#roleOf(name),
    );

    return declared
      .sort((a, b) => rankOf(this.#slots.get(a.name) ?? a) - rankOf(this.#slots.get(b.name) ?? b))
      .map((element, index) => {
        const property = properties.of(element, ownIds);
        if (introduced.has(element)) {
          this.#introduced.set(element.name, property);
        }
        if (!property.isShared) {
          translation.places.add(at(this.#owner.origin, 'properties', index), element);
        }

        return property.isShared ? property.id : property.data;
      });
  }

  #described(slot: InducedSlot, role: 'id' | 'type' | undefined): JsonObject {
    const all = Object.entries({ ...wordingIn(slot), ...this.#tools.slots.valuesOf(slot).keys });
    return Object.fromEntries(all.filter(([key]) => !role || RECORD_KEY_KEYS[role].includes(key)));
  }

  #refinements(): JsonObject {
    const refine: JsonObject = {};
    for (const [name, slot] of this.#slots) {
      const role = this.#roleOf(name);
      const versions = [this.#introduced.get(name)?.slot ?? [], this.#inherited(name)].flat();
      if (versions.length > 0 && versions.every((version) => version === slot)) {
        continue;
      }

      const given =
        versions.length > 0 ? versions.map((version) => this.#described(version, role)) : [{}];
      const refinement = refinementOf(this.#described(slot, role), given);
      if (refinement) {
        refine[keyOfSlot(slot)] = refinement;
        this.#tools.translation.places.add(
          at(this.#owner.origin, 'refine', keyOfSlot(slot)),
          slot.usages[0] ?? slot.definition,
        );
      }
    }

    return refine;
  }

  #presence(): JsonObject {
    const levelOf = (slot: InducedSlot): number =>
      Math.max(isRequiredSlot(slot) ? 2 : 0, flagOf(slot, 'recommended') ? 1 : 0);
    const lists = {
      optional: [] as string[],
      recommended: [] as string[],
      required: [] as string[],
    };

    for (const [name, slot] of this.#slots) {
      const level = levelOf(slot);
      const inherited = Math.max(0, ...this.#inherited(name).map(levelOf));
      if (level < inherited) {
        lists.optional.push(keyOfSlot(slot));
      }
      if (level !== inherited && level > 0) {
        lists[level === 2 ? 'required' : 'recommended'].push(keyOfSlot(slot));
      }
    }

    return Object.fromEntries(
      Object.entries(lists).map(([key, names]) => [key, unlessEmpty(names)]),
    );
  }

  /**
   * LinkML's records have no `id` or `type` unless a slot says so, which the keywords' own names
   * achieve.
   */
  #naming(): JsonObject {
    const { translation } = this.#tools;
    const { identifiedBy, type } = this.#keys;
    const keyFor = (role: 'id' | 'type', keys: RecordKeys): string =>
      keys[role] ? keyOfSlot(keys[role]) : `@${role}`;
    const unlessInherited = (role: 'id' | 'type'): string | undefined => {
      const inherited = this.#parents.map((parent) =>
        keyFor(role, recordKeysOf(parent, translation)),
      );
      const own = keyFor(role, this.#keys);
      return (inherited.length > 0 ? inherited : [role]).every((key) => key === own)
        ? undefined
        : own;
    };

    return {
      id_key: unlessInherited('id'),
      identified_by: identifiedBy && keyOfSlot(identifiedBy),
      type_key: unlessInherited('type'),
      type_value: type && typeValueOf(this.#owner, type, translation),
      instantiable: this.#owner.flag('abstract') ? false : undefined,
    };
  }

  #rules(): JsonObject[] {
    const { translation, slots, ruleIds } = this.#tools;
    const reader = new RuleReader(this.#owner, translation, slots);
    const ofSlots = [...this.#slots].flatMap(([name, slot]) =>
      reader.ofSlot(
        slot,
        (key) => !this.#inherited(name).some((version) => version.from(key) === slot.from(key)),
      ),
    );

    return [...ofSlots, ...reader.ofClass()].map(({ name, element, ...rule }, index) => {
      translation.places.add(at(this.#owner.origin, 'rules', index), element);
      return { id: ruleIds.claim(name), ...rule };
    });
  }

  #uniqueKeys(): Json[] {
    const keyOf = (name: string): string => {
      const slot = this.#slots.get(name);
      return slot ? keyOfSlot(slot) : name;
    };

    return this.#owner.named('unique_keys', 'unique_key_name').map((element) => {
      const keys = [...new Set(element.texts('unique_key_slots').map(keyOf))];
      element.markRead();
      return keys;
    });
  }

  /** Only where `slot_usage` groups its slots. Otherwise each property has its own category. */
  #groups(): Json[] {
    const slots = [...this.#slots].filter(([name]) => !this.#roleOf(name)).map(([, slot]) => slot);
    if (!slots.some((slot) => slot.usages.some((usage) => usage.from('slot_group')))) {
      return [];
    }

    const groups = groupBy(
      slots.sort((a, b) => rankOf(a) - rankOf(b)),
      (slot) => this.#tools.properties.categoryOf(slot),
    );
    return [...groups].flatMap(([category, members]) =>
      category ? { category, properties: members.map(keyOfSlot) } : [],
    );
  }

  #isOpen(): boolean | undefined {
    const extra = this.#owner.child('extra_slots');
    return extra?.flag('allowed') ?? (extra?.keys.includes('range_expression') || undefined);
  }

  read(common: JsonObject): JsonObject {
    const owner = this.#owner;
    const { translation } = this.#tools;
    const successor = successorOf('classes', owner, translation);
    const properties = unlessEmpty(this.#properties());
    const refine = this.#refinements();

    return {
      ...common,
      replaced_by: successor && translation.termKeys.get(successor),
      abstract: [owner.flag('abstract'), owner.flag('mixin')].includes(true) || undefined,
      featured: owner.flag('tree_root') || undefined,
      supertypes: unlessEmpty(
        this.#parents.map((parent) => translation.termKeys.get(parent) ?? ''),
      ),
      ...(!translation.conventions.isNative && this.#naming()),
      properties,
      refine: unlessEmpty(refine),
      ...this.#presence(),
      unique: unlessEmpty(this.#uniqueKeys()),
      rules: unlessEmpty(this.#rules()),
      open: this.#isOpen(),
      property_groups: unlessEmpty(this.#groups()),
      ...translation.conventions.keysOf('concept', owner),
    };
  }
}
