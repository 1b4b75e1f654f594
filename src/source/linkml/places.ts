// Leads from a place in a translated source to the place in the LinkML file that it came from.
import { at, atKey, type Origin, type Step } from '../../messages/diagnostic.ts';
import type { SchemaElement } from './element.ts';

/** Native keys, and the LinkML keys that they are read from. */
const LINKML_KEYS: Record<string, string[]> = {
  type: ['range', 'any_of'],
  vocabulary: ['range', 'any_of'],
  supertypes: ['is_a', 'mixins'],
  properties: ['slots', 'attributes'],
  label: ['title'],
  definition: ['description'],
  iri: ['class_uri', 'slot_uri', 'enum_uri', 'meaning'],
  cardinality: ['multivalued'],
  pattern: ['pattern', 'structured_pattern'],
  minimum: ['minimum_value'],
  maximum: ['maximum_value'],
  min_items: ['minimum_cardinality'],
  max_items: ['maximum_cardinality'],
  equals: ['equals_string', 'equals_number'],
  codes: ['equals_string_in'],
  values: ['permissible_values'],
  parent: ['is_a'],
  required: ['slot_usage', 'slots'],
  unique: ['unique_keys'],
};

const keyFor = (file: string, path: Step[]): string => [file, ...path].join('\0');

export class Places {
  readonly #elements = new Map<string, SchemaElement>();
  readonly #items = new Map<string, SchemaElement[]>();

  add({ file, path }: Origin, element: SchemaElement): void {
    this.#elements.set(keyFor(file, path), element);
  }

  /** The elements that the items of a list came from. */
  addItems({ file, path }: Origin, elements: SchemaElement[]): void {
    this.#items.set(keyFor(file, path), elements);
  }

  #elementAt(file: string, path: Step[]): SchemaElement | undefined {
    const items = this.#items.get(keyFor(file, path.slice(0, -1)));
    return items?.[Number(path.at(-1))] ?? this.#elements.get(keyFor(file, path));
  }

  /** A place that no translated source has is given back as it is. */
  original(origin: Origin): Origin {
    const { file, path } = origin;
    for (let length = path.length; length > 0; length--) {
      const element = this.#elementAt(file, path.slice(0, length));
      if (!element) {
        continue;
      }

      const native = String(path[length]);
      const candidates = Object.hasOwn(LINKML_KEYS, native) ? LINKML_KEYS[native] : [native];
      const key = candidates?.find((candidate) => element.keys.includes(candidate));
      return key ? { ...at(element.origin, key), key: origin.key } : atKey(element.origin);
    }

    return origin;
  }
}
