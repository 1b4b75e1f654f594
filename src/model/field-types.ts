// The part of the model that says what records hold: fields, rules and unique keys.
import type { Origin } from '../messages/diagnostic.ts';
import type { RefinementSource, RuleSource } from '../source/field-schemas.ts';
import type { Constraint } from './constraints.ts';
import type { DatatypeName } from './datatypes.ts';
import type { Concept, Profile, Property, Term, Vocabulary } from './model.ts';
import type { Mapping } from './system-types.ts';
import type { Synonyms, Text } from './text.ts';

/** What one value must be. */
export interface ValueType {
  datatype: DatatypeName;
  /** The concept of a `concept:` type. */
  range?: Concept;
  /** The concept that a plain URI points at. */
  target?: Concept;
  vocabulary?: Vocabulary;
  /** How a concept must be given. Without it, a reference and an embedded record both will do. */
  link?: 'reference' | 'embedded';
  constraints: Constraint[];
}

export interface Dictionary {
  /** The key of its records that they stand under. */
  key: string;
  /** The key that a plain value in place of a record stands for. */
  valueKey?: string;
}

/** What a key takes. If that is one type, the type's own keys are repeated here. */
export interface FieldValues extends ValueType {
  /** A value must have one of these. Where there are several, `datatype` is `union`. */
  types: ValueType[];
  multiple: boolean;
  listConstraints: Constraint[];
  /** `null` is a value, in place of a single value or of the whole list. */
  nullable?: boolean;
  /** An empty list is a value, and not the lack of one. */
  allowEmpty?: boolean;
  /** Set if the list is written as a dictionary. */
  dictionary?: Dictionary;
  unit?: string;
  sensitivity?: string;
}

/** What a key of a record means and takes. Whatever checks or describes a value reads this. */
export interface FieldDefinition extends FieldValues {
  /** The key in records. */
  name: string;
  alias?: string;
  iri: string;
  label: Text;
  definition: Text;
  synonyms: Synonyms;
  deprecated: boolean;
  replacedBy?: Term;
  /** Other systems' codes for it, where they are not those of its vocabulary. */
  mappings: Mapping[];
}

/** One entry of `refine`. */
export interface Refinement {
  by: Concept | Profile;
  source: RefinementSource;
  origin: Origin;
}

/**
 * A property as one concept has it.
 *
 * @example
 * const fields = model.concepts.get('Visit')?.fields ?? [];
 * const dates = fields.filter((field) => field.datatype === 'date');
 */
export interface Field extends FieldDefinition {
  property: Property;
  declaredBy: Concept;
  required: boolean;
  recommended: boolean;
  /** What makes it differ from its property, the most general first. */
  refinements: Refinement[];
}

/** `meets` and `compare` hold where a key is missing. */
export type Condition =
  | { op: 'all' | 'any' | 'one'; parts: Condition[] }
  | { op: 'not'; part: Condition }
  | { op: 'present'; field: Field }
  | { op: 'meets'; field: Field; types: ValueType[]; listConstraints: Constraint[] }
  | { op: 'compare'; field: Field; other: Field; mayEqual: boolean };

export interface Rule {
  id: string;
  severity: 'error' | 'warning';
  /** Empty if the source gives none. */
  message: Text;
  /** As they were written, for putting into words. */
  when?: Condition;
  then: Condition;
  /** The same two with what a missing key means spelt out, for checking. */
  applies?: Condition;
  demands: Condition;
  declaredBy: Concept | Profile;
  source: RuleSource;
  origin: Origin;
}

/** Fields whose values no two records of a data set may share. */
export interface UniqueKey {
  /** The same for every concept that inherits it. */
  id: string;
  /** A record that lacks one of these is not compared. */
  fields: Field[];
  /** Only records that agree on these are compared. Two that lack one agree on it. */
  within: Field[];
  severity: 'error' | 'warning';
  declaredBy: Concept | Profile;
  origin: Origin;
}

/** All that the records of a concept must keep to, inherited parts included. */
export interface Demands {
  /** Inherited ones first. */
  fields: Field[];
  /** The record's own `id` and `type`, where something is said of them. */
  recordKeys: Field[];
  rules: Rule[];
  unique: UniqueKey[];
}
