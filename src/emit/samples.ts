// Makes up values and records, for pages without an example and for the counter-examples of `diff`.
import { limitOf } from '../model/constraints.ts';
import type { DatatypeName } from '../model/datatypes.ts';
import { requiredOf } from '../model/fields.ts';
import type { Concept, Field } from '../model/model.ts';
import { itemsOf, type Json, type JsonObject } from '../source/json.ts';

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

const FIELDS_SHOWN = 8;

function sampleItems({ vocabulary, datatype, constraints, range, name, property }: Field): Json[] {
  if (vocabulary) {
    return [...vocabulary.codes.keys()].slice(0, 5);
  }

  const examples = range ? [] : property.usedBy.flatMap((concept) => concept.examples);
  return [
    ...examples.flatMap((example) => itemsOf(example[name])),
    ...constraints.flatMap(({ kind, limit }) => kind.justWithin?.(limit) ?? []),
    ...SAMPLES[datatype],
    ...(range?.family.map((member) => ({ type: member.name })) ?? []),
  ];
}

/**
 * Values that are probably valid, after those `given`. A list of nulls stands for a list of that
 * length.
 */
export function sampleValues(field: Field, given: Json[] = []): Json[] {
  const items = sampleItems(field);
  if (!field.multiple) {
    return [...given, ...items];
  }

  const shortest = Math.max(1, limitOf(field.listConstraints, 'min_items') ?? 1);
  const repeated = (item: Json, length: number): Json[] => Array.from({ length }, () => item);
  return [...given, ...items].map((item) =>
    Array.isArray(item) ? repeated(items[0] ?? null, item.length) : repeated(item, shortest),
  );
}

/** The smallest record of a concept: what it requires, from its example where it has one. */
export function leastRecord(concept: Concept): JsonObject {
  const [example] = concept.examples;
  return Object.fromEntries(
    requiredOf(concept).map((field) => [
      field.name,
      example?.[field.name] ?? sampleValues(field)[0],
    ]),
  );
}

/** Text that must have some form or length would only look odd. */
const canBeMadeUp = ({ constraints, deprecated }: Field): boolean =>
  !deprecated && constraints.every(({ kind }) => kind.bound?.of === 'value');

/**
 * An example for a concept whose source has none, unless it requires something that cannot be made
 * up.
 */
export function madeUpRecord(concept: Concept): JsonObject | undefined {
  if (concept.source.abstract || !requiredOf(concept).every(canBeMadeUp)) {
    return undefined;
  }

  const shown = concept.fields.filter(canBeMadeUp).slice(0, FIELDS_SHOWN);
  return {
    ...Object.fromEntries(shown.map((field) => [field.name, sampleValues(field)[0]])),
    ...leastRecord(concept),
  };
}
