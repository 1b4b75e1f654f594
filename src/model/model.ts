// The resolved model: every reference in the sources is an object here.
import type { Origin } from '../messages/diagnostic.ts';
import type { JsonObject } from '../source/json.ts';
import type { ProjectSource, SourceOf } from '../source/schemas.ts';
import type { EquivalentSource, MATURITIES } from '../source/term-keys.ts';
import type { CodeSource, EQUIVALENCES } from '../source/vocabulary-schemas.ts';
import type { Demands, Field, FieldDefinition } from './field-types.ts';
import type { Mapping, System } from './system-types.ts';
import type { Synonyms, Text } from './text.ts';

export type Maturity = (typeof MATURITIES)[number];
export type Equivalence = (typeof EQUIVALENCES)[number];

/** A standard that the project builds on. */
export interface BaseStandard {
  id: string;
  name: string;
  baseUri: string;
  version: string;
  license?: string;
  notice: Text;
  /** The hash of its sources, if it is pinned. */
  sha256?: string;
}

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
  /** A longer vocabulary gets no page at each code's IRI. */
  codePagesUpTo?: number;
  prefixes: Record<string, string>;
  /** A key whose value is null counts as left out. */
  allowNull: boolean;
  /** Others' prefixed codes, and the terms of a record's own context, only warn. */
  allowExtensions: boolean;
  /** The standards that it builds on, with those that they build on. */
  bases: BaseStandard[];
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
  /** Its address under `base_uri`. That is also its IRI, unless the source gives another. */
  path: string;
  iri: string;
  /** Where its page and files are: the path, unless that would clash. */
  location: string;
  /** What records and the context call it: `Person`, `crvs:Person`. */
  name: string;
  label: Text;
  definition: Text;
  synonyms: Synonyms;
  maturity: Maturity;
  deprecated: boolean;
  replacedBy?: Term;
  equivalents: Equivalent[];
  references: Reference[];
  /** The standard that owns it, if that is not this one. */
  borrowedFrom?: BaseStandard;
  origin: Origin;
}

/**
 * A kind of record.
 *
 * @example
 * model.concepts.get('Visit')?.fields.map((field) => field.name); // ['visit_date', 'outcome']
 */
export interface Concept extends TermBase, Demands {
  kind: 'concept';
  source: SourceOf<'concept'>;
  supertypes: Concept[];
  subtypes: Concept[];
  /** Nearest first. */
  ancestors: Concept[];
  /** Itself and every subtype at any depth: what may stand where it is expected. */
  family: Concept[];
  /** Its records may have other keys. */
  open: boolean;
  /**
   * The keys of a record's identifier and type. They start with @ if a field has the plain name.
   */
  idKey: string;
  typeKey: string;
  /** The property whose value references give, in place of an identifier. */
  identifiedBy?: Field;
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
  /** The concept that defines it in place, if it is not shared. */
  owner?: Concept;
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
  synonyms: Synonyms;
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
  /** Other codes are allowed too. */
  open: boolean;
  /** Others' prefixed codes only warn, if the settings allow them at all. */
  allowExtensions: boolean;
  /** What its codes' IRIs start with, unless they have their own. */
  codeNamespace: string;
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

export interface Profile {
  kind: 'profile';
  id: string;
  label: Text;
  definition: Text;
  maturity: Maturity;
  /** The concepts that it picks, and what it demands of each. */
  concepts: Map<Concept, Demands>;
  /** The vocabularies that it narrows or extends, and their codes here. */
  vocabularies: Map<Vocabulary, Code[]>;
  origin: Origin;
}

/**
 * What a model's files are published as: the working draft, a frozen release, or one profile of
 * either.
 */
export type Edition =
  | { kind: 'draft' }
  | { kind: 'release' }
  | { kind: 'profile'; profile: Profile; isFrozen?: boolean };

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

  /** The concept of a record that names none. */
  readonly defaultConcept?: Concept;
  readonly source: ProjectSource;
}

export const termsOf = (model: Model): Term[] => [
  ...model.concepts.values(),
  ...model.properties.values(),
  ...model.vocabularies.values(),
  ...model.credentials.values(),
];

export const isInstantiable = ({ source }: Concept): boolean => source.instantiable ?? true;

/** How a record that Termpress writes names its concept. */
export const typeNameOf = ({ source, name }: Concept): string => source.type_value ?? name;

/** What a record's type may say for a concept. */
export function typeNamesOf(concept: Concept): string[] {
  const { name, iri, source } = concept;
  if (!isInstantiable(concept)) {
    return [];
  }

  return source.type_value === undefined ? [name, iri] : [source.type_value];
}
