// The part of the model that describes other systems.
import type { Origin } from '../messages/diagnostic.ts';
import type { SourceOf } from '../source/schemas.ts';
import type { MappedFieldSource, MappingSource } from '../source/system-schemas.ts';
import type { PathStep } from './field-path.ts';
import type { Field } from './field-types.ts';
import type { Concept, Property, Vocabulary } from './model.ts';
import type { Text } from './text.ts';

export interface MappedValue {
  code: string;
  label?: string;
  /** Canonical codes: none for a gap, several where the system is coarser. */
  targets: string[];
  preferred: boolean;
  /** Further canonical codes that it is written for. */
  writtenFor: string[];
  note?: string;
}

export interface Mapping {
  system: System;
  term: Vocabulary | Property;
  values: Map<string, MappedValue>;
  /** The system's values for each canonical code. */
  byTarget: Map<string, MappedValue[]>;
  source: MappingSource;
  /** A value that it does not list is read as in any table. */
  isPartial?: boolean;
}

export interface MappedField extends Omit<MappedFieldSource, 'path' | 'fields'> {
  field: Field;
  /** The path that is written. */
  path: string;
  steps: PathStep[];
  /** Paths that are only read. */
  otherSteps: PathStep[][];
  /** For an embedded record, paths relative to this one. */
  fields: MappedField[];
}

export type Constants = { steps: PathStep[]; value: string }[];

export interface FieldMap {
  concept: Concept;
  entity?: string;
  constants: Constants;
  /** Other sets that a record may have instead. */
  otherConstants: Constants[];
  fields: MappedField[];
}

export interface System {
  id: string;
  name: string;
  version?: string;
  uri?: string;
  note: Text;
  mappings: Mapping[];
  fieldMaps: FieldMap[];
  commit?: string;
  /** Where the records sit in its responses. The first path that a response has counts. */
  records: PathStep[][];
  matching?: SourceOf<'matching'>;
  origin: Origin;
}
