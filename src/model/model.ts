// The resolved model: every reference in the sources is an object here.
import type { Origin } from '../messages/diagnostic.ts';
import type { JsonObject } from '../source/json.ts';
import type {
  CodeSource,
  EQUIVALENCES,
  EquivalentSource,
  MappingSource,
  MATURITIES,
  ProjectSource,
  SourceOf,
} from '../source/schemas.ts';
import type { Constraint } from './constraints.ts';
import type { DatatypeName } from './datatypes.ts';
import type { PathStep } from './field-path.ts';
import type { Text } from './text.ts';

export type Maturity = (typeof MATURITIES)[number];
export type Equivalence = (typeof EQUIVALENCES)[number];

export interface Settings {
  id: string;
  name: string;
  baseUri: string;
  version: string;
  maturity: Maturity;
  languages: [string, ...string[]];
  license?: string;
  repository?: string;
  sourceUrl?: string;
  description: Text;
  notice: Text;
  /** The ids of the formats to leave out. */
  omit: string[];
  origin: Origin;
}

export interface Equivalent extends EquivalentSource {
  key: string;
}

export interface TermBase {
  id: string;
  /** `sp/Enrollment`: unique among terms of one kind. */
  key: string;
  domain?: string;
  /** The IRI, less `base_uri`. */
  path: string;
  iri: string;
  /** Where its page and files are: the path, unless that would clash. */
  location: string;
  /** What records and the context call it: `Person`, `crvs:Person`. */
  name: string;
  label: Text;
  definition: Text;
  maturity: Maturity;
  deprecated: boolean;
  replacedBy?: Term;
  equivalents: Equivalent[];
  references: Reference[];
  origin: Origin;
}

/** What one value must be. */
export interface ValueType {
  datatype: DatatypeName;
  /** The concept of a `concept:` type. */
  range?: Concept;
  /** The concept that a plain URI points at. */
  target?: Concept;
  vocabulary?: Vocabulary;
  constraints: Constraint[];
}

/** What a key of a record means and takes. Whatever checks or describes a value reads this. */
export interface FieldDefinition extends ValueType {
  /** The key in records. */
  name: string;
  alias?: string;
  iri: string;
  label: Text;
  definition: Text;
  deprecated: boolean;
  replacedBy?: Term;
  sensitivity?: string;
  multiple: boolean;
  listConstraints: Constraint[];
  /** Other systems' codes for it, where they are not those of its vocabulary. */
  mappings: Mapping[];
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
}

/**
 * A kind of record.
 *
 * @example
 * model.concepts.get('Visit')?.fields.map((field) => field.name); // ['visit_date', 'outcome']
 */
export interface Concept extends TermBase {
  kind: 'concept';
  source: SourceOf<'concept'>;
  supertypes: Concept[];
  subtypes: Concept[];
  /** Nearest first. */
  ancestors: Concept[];
  /** Itself and every subtype at any depth: what may stand where it is expected. */
  family: Concept[];
  /** Inherited ones first. */
  fields: Field[];
  groups: { category?: Category; fields: Field[] }[];
  examples: JsonObject[];
  referencedBy: Property[];
}

/**
 * A key that records can have. Read a concept's `fields` for what it takes there.
 *
 * @example
 * model.properties.get('visit_date')?.usedBy.map((concept) => concept.key); // ['Visit']
 */
export interface Property extends TermBase, FieldDefinition {
  kind: 'property';
  source: SourceOf<'property'>;
  category?: Category;
  /** The concepts that list it themselves. */
  usedBy: Concept[];
}

export interface CodeMatch {
  iri: string;
  code?: Code;
  equivalence: Equivalence;
  comment?: string;
}

/**
 * One value of a vocabulary.
 *
 * @example
 * model.vocabularies.get('visit-outcome')?.codes.get('treated')?.label; // { en: 'Treated' }
 */
export interface Code {
  code: string;
  iri: string;
  vocabulary: Vocabulary;
  label: Text;
  definition: Text;
  deprecated: boolean;
  replacedBy?: Code;
  parent?: Code;
  children: Code[];
  matches: CodeMatch[];
  /** Added by a profile. */
  local: boolean;
  source: CodeSource;
  origin: Origin;
}

/**
 * A list of codes.
 *
 * @example
 * const codes = [...(model.vocabularies.get('visit-outcome')?.codes.keys() ?? [])];
 */
export interface Vocabulary extends TermBase {
  kind: 'vocabulary';
  source: SourceOf<'vocabulary'>;
  codes: Map<string, Code>;
  groups: { id: string; iri: string; label: Text; definition: Text; codes: Code[] }[];
  mappings: Mapping[];
  seeAlso: { vocabulary: Vocabulary; note?: string }[];
  usedBy: Property[];
  /** JSON-LD cannot turn one of its codes into an IRI, so all of them stay text in RDF. */
  literalCodes: boolean;
}

export type Disclosure = 'always' | 'selective' | 'optional';

export interface Claim {
  /** Under `credentialSubject`. */
  path: string[];
  field: Field;
  disclosure: Disclosure;
}

/**
 * A type of verifiable credential, with the claims that it can hold.
 *
 * @example
 * model.credentials.get('IdentityCredential')?.claims.map((claim) => claim.path.join('.'));
 */
export interface Credential extends TermBase {
  kind: 'credential';
  source: SourceOf<'credential'>;
  subject?: Concept;
  included: { key: string; concept: Concept; disclosure: Disclosure }[];
  claims: Claim[];
}

/**
 * Anything that has an IRI, a page and files of its own.
 *
 * @example
 * const isRecordType = (term: Term): boolean => term.kind === 'concept';
 */
export type Term = Concept | Property | Vocabulary | Credential;

export interface Category {
  id: string;
  label: Text;
}

export interface Reference {
  source: SourceOf<'reference'>;
  informs: Term[];
}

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

export interface Profile {
  id: string;
  label: Text;
  definition: Text;
  maturity: Maturity;
  /** The concepts that it picks, and the properties that it keeps of each. */
  concepts: Map<Concept, Field[]>;
  /** The vocabularies that it narrows or extends, and their codes here. */
  vocabularies: Map<Vocabulary, Code[]>;
  origin: Origin;
}

/** What a model's files are published as: the working draft, a frozen release, or one profile. */
export type Edition =
  { kind: 'draft' } | { kind: 'release' } | { kind: 'profile'; profile: Profile };

/**
 * A whole project with its references resolved. Maps are by each term's `key`, in key order.
 *
 * @example
 * const model = loadModel('my-terms');
 * console.log(model.settings.name, [...model.concepts.keys()]);
 */
export interface Model {
  readonly settings: Settings;
  readonly edition: Edition;
  readonly concepts: ReadonlyMap<string, Concept>;
  readonly properties: ReadonlyMap<string, Property>;
  readonly vocabularies: ReadonlyMap<string, Vocabulary>;
  readonly credentials: ReadonlyMap<string, Credential>;
  readonly categories: ReadonlyMap<string, Category>;
  readonly references: readonly Reference[];
  readonly systems: ReadonlyMap<string, System>;
  readonly profiles: ReadonlyMap<string, Profile>;
  readonly source: ProjectSource;
}

export const termsOf = (model: Model): Term[] => [
  ...model.concepts.values(),
  ...model.properties.values(),
  ...model.vocabularies.values(),
  ...model.credentials.values(),
];

/** What `type` may say for a concept. */
export const typeNamesOf = ({ name, iri }: Concept): string[] => [name, iri];
