// Makes up values for a field.
import { limitOf } from '../../model/constraints.ts';
import type { DatatypeName } from '../../model/datatypes.ts';
import type { Condition, Field, ValueType } from '../../model/field-types.ts';
import { constraintsOf, embeddableIn, rangesOf } from '../../model/fields.ts';
import { typeNameOf } from '../../model/model.ts';
import { itemsOf, type Json } from '../../source/json.ts';

const SAMPLES: Record<DatatypeName, Json[]> = {
  string: ['example', 'A1', '1', ''],
  date: ['2025-01-31', '2024-01-31'],
  datetime: ['2025-01-31T09:30:00Z', '2024-01-31T09:30:00Z'],
  time: ['09:30:00', '08:00:00'],
  duration: ['P1Y6M'],
  partial_date: ['2025-01', '2024', '2025-01-31'],
  email: ['someone@example.org'],
  json: [{ key: 'value' }],
  identifier: ['https://example.org/1', 'A1'],
  union: [],
  integer: [1, 0, -1],
  decimal: [1.5, 0, -1.5],
  boolean: [true, false],
  uri: ['https://example.org/1'],
  geojson_geometry: [{ type: 'Point', coordinates: [0, 0] }],
  concept: ['https://example.org/1'],
};

const CODES_TRIED = 5;

function samplesOfType({ vocabulary, datatype, constraints, link }: ValueType): Json[] {
  const within = constraints.flatMap(({ kind, limit }) => kind.justWithin?.(limit, datatype) ?? []);
  if (vocabulary) {
    return [...within, ...vocabulary.codes.keys()].slice(0, CODES_TRIED);
  }

  return link === 'embedded' ? [] : [...within, ...SAMPLES[datatype]];
}

function sampleItems(field: Field): Json[] {
  const { vocabulary, name, property, types } = field;
  const isPlain = !vocabulary && rangesOf(field).length === 0;
  const examples = isPlain ? property.usedBy.flatMap((concept) => concept.examples) : [];
  return [
    ...examples.flatMap((example) => itemsOf(example[name])),
    ...types.flatMap(samplesOfType),
    ...embeddableIn(field).map((member) => ({ [member.typeKey]: typeNameOf(member) })),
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
  if (field.dictionary) {
    return [{ example: null }, ...items.map((item) => ({ example: item }))];
  }

  const shortest = Math.max(1, limitOf(field.listConstraints, 'min_items') ?? 1);
  const repeated = (item: Json, length: number): Json[] => Array.from({ length }, () => item);
  return [...given, ...items].map((item) =>
    Array.isArray(item) ? repeated(items[0] ?? null, item.length) : repeated(item, shortest),
  );
}

/** Values on both sides of what a condition asks of a field. */
export function valuesAround(condition: Condition | undefined, name: string): Json[] {
  if (!condition) {
    return [];
  }
  if ('parts' in condition) {
    return condition.parts.flatMap((part) => valuesAround(part, name));
  }
  if (condition.op === 'not') {
    return valuesAround(condition.part, name);
  }
  if (condition.op !== 'meets' || condition.field.name !== name) {
    return [];
  }

  return constraintsOf(condition).flatMap(({ kind, limit, datatype }) => [
    ...(kind.justWithin?.(limit, datatype) ?? []),
    ...(kind.justPast?.(limit, datatype) ?? []),
  ]);
}
