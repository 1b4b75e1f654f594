// Works out what a slot is in a class, as LinkML's SchemaView does.
import type { Report } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { didYouMean } from '../../messages/wording.ts';
import { difference, getOrCreate, groupBy } from '../collections.ts';
import { LIMITS } from '../limits.ts';
import { flagOf, textOf, type Keys, type SchemaElement } from './element.ts';
import { camelCased, underscored } from './names.ts';
import type { LinkmlSchema, Section } from './schema.ts';

/** What a slot takes from its `is_a` and `mixins`. */
const INHERITED_KEYS = new Set(
  `range required recommended multivalued array inlined inlined_as_list key identifier designates_type
   list_elements_unique minimum_value maximum_value pattern structured_pattern value_presence equals_string
   equals_string_in equals_number equals_expression exact_cardinality minimum_cardinality maximum_cardinality`.split(
    /\s+/,
  ),
);

/** A slot with all that is said of it, by the slots above it and by one class and its ancestors. */
export class InducedSlot implements Keys {
  readonly definition: SchemaElement;
  /** The nearest first. */
  readonly usages: SchemaElement[];
  readonly #ancestors: SchemaElement[];

  constructor(definition: SchemaElement, ancestors: SchemaElement[], usages: SchemaElement[]) {
    this.definition = definition;
    this.#ancestors = ancestors;
    this.usages = usages;
  }

  /** Those that give a key, the deciding one first. */
  allFrom(key: string): SchemaElement[] {
    const givers = (elements: SchemaElement[]): SchemaElement[] =>
      elements.filter((element) => element.from(key));
    const own = givers([this.definition, ...(INHERITED_KEYS.has(key) ? this.#ancestors : [])]);
    // Between slots, LinkML lets `false` undo nothing.
    const deciding = own.find((element) => element.json(key) !== false) ?? own[0];
    return [...givers(this.usages), ...(deciding ? [deciding] : [])];
  }

  from(key: string): SchemaElement | undefined {
    return this.allFrom(key)[0];
  }

  /** Of two keys that say the same thing, the one that is given nearer to the class. */
  nearerOf(preferred: string, other: string): string {
    const layers = [...this.usages, this.definition, ...this.#ancestors];
    const depthOf = (key: string): number =>
      layers.indexOf(this.from(key) ?? this.definition) + (this.from(key) ? 0 : layers.length);
    return depthOf(other) < depthOf(preferred) ? other : preferred;
  }
}

export class Inheritance {
  readonly #schema: LinkmlSchema;
  readonly #report: Report;
  readonly #parents = new Map<SchemaElement, SchemaElement[]>();
  readonly #slots = new Map<SchemaElement, Map<string, InducedSlot>>();
  readonly #plainSlots = new Map<SchemaElement, InducedSlot>();

  constructor(schema: LinkmlSchema, report: Report) {
    this.#schema = schema;
    this.#report = report;
  }

  /**
   * The element that a plain value names. LinkML also knows a name by its form in generated files.
   */
  find(section: Section, name: string): SchemaElement | undefined {
    const elements = this.#schema[section];
    const formOf = section === 'slots' ? underscored : camelCased;
    return (
      elements.get(name) ?? [...elements.values()].find((element) => formOf(element.name) === name)
    );
  }

  /** As `find`, but a name that leads nowhere is reported. */
  resolve(
    section: Section,
    { plain: name = '', origin }: SchemaElement,
  ): SchemaElement | undefined {
    const element = this.find(section, name);
    if (!element) {
      const kind = { classes: 'class', slots: 'slot', enums: 'enum', types: 'type' }[section];
      this.#report(
        'dangling-reference',
        origin,
        message('linkml.unknownName', { kind, name }),
        didYouMean(name, this.#schema[section].keys()),
      );
    }

    return element;
  }

  /** Its `is_a`, then its mixins. */
  parentsOf(section: Section, element: SchemaElement): SchemaElement[] {
    return getOrCreate(this.#parents, element, () => [
      ...new Set(
        [...element.list('is_a'), ...element.list('mixins')].flatMap(
          (name) => this.resolve(section, name) ?? [],
        ),
      ),
    ]);
  }

  /** In the order in which LinkML lets them decide: mixins before `is_a`, and depth first. */
  ancestorsOf(section: Section, element: SchemaElement): SchemaElement[] {
    const found = new Set([element]);
    const waiting = [element];

    for (
      let next = waiting.pop();
      next && found.size <= LIMITS.inheritanceDepth + 1;
      next = waiting.pop()
    ) {
      const parents = this.parentsOf(section, next);
      const inOrder = next.from('is_a') ? [...parents.slice(1), ...parents.slice(0, 1)] : parents;
      for (const parent of difference(inOrder, found)) {
        found.add(parent);
        waiting.push(parent);
      }
    }

    return [...found].slice(1);
  }

  /** A slot or an attribute as it is outside any class. */
  plainSlot(definition: SchemaElement): InducedSlot {
    return getOrCreate(
      this.#plainSlots,
      definition,
      () => new InducedSlot(definition, this.#slotAncestors(definition), []),
    );
  }

  #slotAncestors(definition: SchemaElement): SchemaElement[] {
    const isAttribute = this.#schema.slots.get(definition.name) !== definition;
    return isAttribute ? [] : this.ancestorsOf('slots', definition);
  }

  /** The slots and attributes that a class names itself. */
  declaredBy(owner: SchemaElement): SchemaElement[] {
    return [
      ...owner.list('slots').flatMap((name) => this.resolve('slots', name) ?? []),
      ...owner.named('attributes'),
    ];
  }

  /** By name, a class's own first. */
  slotsOf(owner: SchemaElement): Map<string, InducedSlot> {
    return getOrCreate(this.#slots, owner, () => {
      const lineage = [owner, ...this.ancestorsOf('classes', owner)];
      const attributes = groupBy(
        lineage.flatMap((one) => one.named('attributes')),
        ({ name }) => name,
      );
      const usages = groupBy(
        lineage.flatMap((one) => one.named('slot_usage')),
        ({ name }) => this.find('slots', name)?.name ?? name,
      );
      const slots = new Map<string, InducedSlot>();

      for (const declared of lineage.flatMap((one) => this.declaredBy(one))) {
        const definition = attributes.get(declared.name)?.[0] ?? declared;
        const used = usages.get(declared.name);
        getOrCreate(slots, declared.name, () =>
          used
            ? new InducedSlot(definition, this.#slotAncestors(definition), used)
            : this.plainSlot(definition),
        );
      }

      return slots;
    });
  }

  slotWith(
    owner: SchemaElement,
    flag: 'identifier' | 'key' | 'designates_type',
  ): InducedSlot | undefined {
    return [...this.slotsOf(owner).values()].find((slot) => flagOf(slot, flag));
  }
}

export const keyOfSlot = (slot: InducedSlot): string =>
  underscored(slot.definition.text('alias') ?? slot.definition.name);

export function isRequiredSlot(slot: Keys): boolean {
  return (
    ['required', 'identifier', 'key'].some((key) => flagOf(slot, key)) ||
    textOf(slot, 'value_presence') === 'PRESENT'
  );
}
