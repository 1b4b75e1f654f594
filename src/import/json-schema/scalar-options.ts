// The plain values that one branch of a schema allows.
import type { DatatypeName } from '../../model/datatypes.ts';
import { scalarText, type Json, type JsonObject } from '../../source/json.ts';
import { literalPattern } from '../../source/linkml/patterns.ts';
import type { SchemaNode } from './node.ts';
import { allPatterns, patternsOfType } from './scalars.ts';

/** What one alternative allows of text or of numbers. */
export interface Scalars {
  keys: JsonObject;
  values?: Json[];
  parts: SchemaNode[];
}

export const isUnlimited = ({ keys, values }: Scalars): boolean =>
  !values && Object.keys(keys).length === 1;

export const listedValues = (options: Scalars[]): Json[] => [
  ...new Set(options.flatMap(({ values }) => values ?? [])),
];

/** One pattern for the texts that an option allows, if a pattern can say it. */
export function asPattern({ keys, values }: Scalars): string {
  if (values) {
    return values.map((value) => literalPattern(scalarText(value))).join('|');
  }

  const {
    type,
    pattern,
    min_length = 0,
    max_length,
  } = keys as { type: DatatypeName; pattern?: string; min_length?: number; max_length?: number };
  const ofLength =
    min_length > 0 || max_length !== undefined
      ? `^[\\s\\S]{${min_length},${max_length ?? ''}}$`
      : undefined;
  return (
    allPatterns([...patternsOfType(type), pattern, ofLength].filter((one) => one !== undefined)) ??
    ''
  );
}
