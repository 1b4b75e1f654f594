// The part of the model that describes other systems.
import type { Origin } from '../messages/diagnostic.ts';
import type { SourceOf } from '../source/schemas.ts';
import type { MappingSource } from '../source/system-schemas.ts';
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
  note?: string;
}

export interface Mapping {
  system: System;
  term: Vocabulary | Property;
  values: Map<string, MappedValue>;
  /** The system's values for each canonical code. */
  byTarget: Map<string, MappedValue[]>;
  source: MappingSource;
}

export interface MappedField {
  field: Field;
  path: string;
  steps: PathStep[];
  /** Text that the system puts before the value. */
  prefix: string;
  /** For an embedded record, paths relative to this one. */
  fields: MappedField[];
}

export interface FieldMap {
  concept: Concept;
  entity?: string;
  constants: { steps: PathStep[]; value: string }[];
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
  matching?: SourceOf<'matching'>;
  origin: Origin;
}
