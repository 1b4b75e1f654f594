import type { Origin } from '../messages/diagnostic.ts';
import type { JsonObject } from '../source/schema-builder.ts';
import type {
  CodeSource,
  EQUIVALENCES,
  EquivalentSource,
  MappingSource,
  MATURITIES,
  ProjectSource,
  SourceOf,
} from '../source/schemas.ts';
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

/** A property as one concept has it. */
export interface Field {
  property: Property;
  declaredBy: Concept;
  required: boolean;
}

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

export interface Property extends TermBase {
  kind: 'property';
  source: SourceOf<'property'>;
  datatype: DatatypeName;
  multiple: boolean;
  /** The concept of a `concept:` property. */
  range?: Concept;
  /** The concept that a plain URI points at. */
  target?: Concept;
  vocabulary?: Vocabulary;
  alias?: string;
  category?: Category;
  mappings: Mapping[];
  /** The concepts that list it themselves. */
  usedBy: Concept[];
}

export interface CodeMatch {
  iri: string;
  code?: Code;
  equivalence: Equivalence;
  comment?: string;
}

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

export interface Credential extends TermBase {
  kind: 'credential';
  source: SourceOf<'credential'>;
  subject?: Concept;
  included: { key: string; concept: Concept; disclosure: Disclosure }[];
  claims: Claim[];
}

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
  property: Property;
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

/** Which set of artifacts a model is emitted as. */
export type Edition = { kind: 'draft' } | { kind: 'release' } | { kind: 'profile'; profile: Profile };

/** Built by `resolveModel` and not changed afterwards. Maps are by `key`, in key order. */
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

export const keysOf = ({ name, alias }: Property): string[] => (alias ? [name, alias] : [name]);

/** What `type` may say for a concept. */
export const typeNamesOf = ({ name, iri }: Concept): string[] => [name, iri];

/** The given concepts, and every concept that their records can embed at any depth. */
export function reachableFrom(concepts: Iterable<Concept>): Set<Concept> {
  const reached = new Set(concepts);
  const ranges = new Set<Concept>();
  for (const { fields } of reached) {
    for (const {
      property: { range },
    } of fields) {
      if (!range || ranges.has(range)) continue;
      ranges.add(range);
      for (const member of range.family) reached.add(member);
    }
  }
  return reached;
}

export const propertiesOf = (concepts: Iterable<Concept>): Property[] => [
  ...new Set([...concepts].flatMap(({ fields }) => fields.map(({ property }) => property))),
];

export const requiredOf = ({ fields }: Concept): Property[] =>
  fields.filter(({ required }) => required).map(({ property }) => property);

/** A property's type as a source spells it, with the concept's full key. */
export const declaredType = ({ range, datatype }: Property): string => (range ? `concept:${range.key}` : datatype);

export const propertiesByKey = (properties: Iterable<Property>): Map<string, Property> =>
  new Map([...properties].flatMap((property) => keysOf(property).map((key) => [key, property])));
