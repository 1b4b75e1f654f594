import type { DatatypeName } from '../model/datatypes.ts';
import type { Concept, Property } from '../model/model.ts';
import { itemsOf, type Json, type JsonObject } from '../source/schema-builder.ts';

const SAMPLES: Record<DatatypeName, Json[]> = {
  string: ['example', 'A1', '1', ''],
  date: ['2025-01-31'],
  datetime: ['2025-01-31T09:30:00Z'],
  integer: [1, 0, -1],
  decimal: [1.5, 0, -1.5],
  boolean: [true],
  uri: ['https://example.org/1'],
  geojson_geometry: [{ type: 'Point', coordinates: [0, 0] }],
  concept: ['https://example.org/1'],
};

function itemsFor({ vocabulary, datatype, source, range, name, usedBy }: Property): Json[] {
  if (vocabulary) return [...vocabulary.codes.keys()].slice(0, 5);
  const shown = usedBy.flatMap(({ examples }) => examples.flatMap((example) => itemsOf(example[name])));
  const bounds = [
    source.minimum,
    source.maximum,
    source.min_length && 'a'.repeat(source.min_length),
    source.max_length && 'a'.repeat(Math.min(source.max_length, 3)),
  ];
  return [
    ...(range ? [] : shown),
    ...bounds.filter((bound) => bound !== undefined),
    ...SAMPLES[datatype],
    ...(range?.family.map((member) => ({ type: member.name })) ?? []),
  ];
}

/** Values that are probably valid, after those `given`. A list of nulls stands for a list of that length. */
export function valuesFor(property: Property, given: Json[] = []): Json[] {
  const items = itemsFor(property);
  if (!property.multiple) return [...given, ...items];
  const list = (item: Json, length = Math.max(1, property.source.min_items ?? 1)): Json[] =>
    Array.from({ length }, () => item);
  return [...given, ...items].map((item) => (Array.isArray(item) ? list(items[0] ?? null, item.length) : list(item)));
}

/** The smallest record of a concept: what it requires, from its example where it has one. */
export function leastRecord({ fields, examples }: Concept): JsonObject {
  return Object.fromEntries(
    fields
      .filter(({ required }) => required)
      .map(({ property }) => [property.name, examples[0]?.[property.name] ?? valuesFor(property)[0]]),
  );
}

/** An example for a concept whose source has none, unless it requires something that cannot be made up. */
export function madeUpRecord(concept: Concept): JsonObject | undefined {
  const isSimple = ({ source, deprecated }: Property): boolean =>
    !deprecated && [source.pattern, source.min_length, source.max_length].every((limit) => limit === undefined);
  if (concept.source.abstract || concept.fields.some(({ required, property }) => required && !isSimple(property)))
    return undefined;
  const shown = concept.fields
    .map(({ property }) => property)
    .filter(isSimple)
    .slice(0, 8);
  return {
    ...Object.fromEntries(shown.map((property) => [property.name, valuesFor(property)[0]])),
    ...leastRecord(concept),
  };
}
