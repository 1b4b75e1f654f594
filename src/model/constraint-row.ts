// What a row of the constraint table must say.
import type { Message, Wording } from '../messages/message.ts';
import type { CONSTRAINT_KEYS } from '../source/field-schemas.ts';
import type { Json, JsonObject } from '../source/json.ts';
import type { Accepted } from '../source/schema-builder.ts';
import type { DatatypeName } from './datatypes.ts';

export type ConstraintKey = keyof typeof CONSTRAINT_KEYS;

/** A limit as a source writes it. `equals` is text there, and then gets its field's type. */
export type LimitOf<Key extends ConstraintKey> = Key extends 'equals'
  ? string | number | boolean
  : Accepted<(typeof CONSTRAINT_KEYS)[Key]>;

export type Limit = LimitOf<ConstraintKey>;

/** Says whether a value keeps to a limit. The value has a type that the constraint suits. */
export type LimitCheck = (value: Json) => boolean;

/** SHACL parameters. `value` and `values` are the field's, and are written as the context would. */
export type ShaclForm = Record<
  `sh:${string}`,
  string | number | { value: Json } | { values: Json[] }
>;

/** `datatype` is always one that the row suits. A form that a format cannot state is undefined. */
export interface ConstraintRow<RowLimit = Limit> {
  /** The types that it can limit, or `lists` if it limits a list as a whole. */
  suits: readonly DatatypeName[] | 'lists';
  /** It can also limit the codes of a vocabulary. */
  suitsCodes?: boolean;
  /** Set if it is one end of a range. */
  bound?: { side: 'lower' | 'upper'; of: 'value' | 'length' | 'items'; isExclusive?: boolean };
  /** The limit that means the same as having none. */
  noLimit?: RowLimit;
  /** The limit as a type has it, or nothing if it is no value of that type. */
  typed?(limit: RowLimit, datatype: DatatypeName): RowLimit | undefined;
  /** What is wrong with a limit, if the source format cannot tell. */
  faultIn?(limit: RowLimit): [reason: Wording, hint?: Wording] | undefined;

  jsonSchema(limit: RowLimit, datatype: DatatypeName): JsonObject | undefined;
  /** With `isText`, the values are plain strings in RDF, whatever their type. */
  shacl(limit: RowLimit, datatype: DatatypeName, isText: boolean): ShaclForm | undefined;
  /** What it sets in a template's validation: one end of a range, or the choices of a dropdown. */
  excel?: 'from' | 'to' | 'choices';
  check(limit: RowLimit, datatype: DatatypeName): LimitCheck;
  /** What is expected, to follow "expected" or "must be". */
  wording(limit: RowLimit, datatype: DatatypeName): Message;

  /** Whether going from one limit to another can make a valid value invalid. */
  isTighter(next: RowLimit, previous: RowLimit, datatype: DatatypeName): boolean;
  /**
   * Values that just fail a limit, for `diff` to show. A list of nulls stands for a list of that
   * length.
   */
  justPast?(limit: RowLimit, datatype: DatatypeName): Json[];
  /** Values that keep to a limit, for made-up records. */
  justWithin?(limit: RowLimit, datatype: DatatypeName): Json[];
}
