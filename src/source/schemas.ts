// The source format: the keys of each kind of file.
import type { Origin, Step } from '../messages/diagnostic.ts';
import { baseUriKey, extendsKey, termTranslations, type BaseRecord } from './bases/base-schemas.ts';
import {
  DEMAND_KEYS,
  LANGUAGE_TAG,
  names,
  RULE_DEFINITIONS,
  synonyms,
  text,
  uri,
  VALUE_KEYS,
  WORDING_KEYS,
} from './field-schemas.ts';
import type { JsonObject } from './json.ts';
import {
  anything,
  boolean,
  count,
  lenient,
  listOf,
  literal,
  mapOf,
  nullable,
  object,
  oneOf,
  orMapping,
  string,
  type Accepted,
  type Schema,
} from './schema-builder.ts';
import { siteKey } from './site-schema.ts';
import { findings, system, system_mappings } from './system-schemas.ts';

export const MATURITIES = ['draft', 'candidate', 'normative'] as const;
export const EQUIVALENCES = ['equivalent', 'wider', 'narrower', 'inexact'] as const;

const id = { id: literal('The name in IRIs and file names') };

const lifecycle = {
  deprecated: boolean('Still valid, but no longer to be used'),
  replaced_by: string('Its successor'),
};

const naming = {
  iri: string(
    "Its IRI, if that is someone else's: absolute, or with one of the settings' prefixes",
  ),
  synonyms,
};

const equivalent = object(
  {},
  {
    label: literal(),
    uri,
    match: oneOf(['exact', 'close', 'broad', 'narrow', 'related', 'none']),
    vocabulary: string(),
    note: string(),
  },
);
const term = {
  ...WORDING_KEYS,
  ...lifecycle,
  ...naming,
  maturity: oneOf(MATURITIES, 'draft by default'),
  subsets: names('The parts of the standard that it belongs to'),
  sample_values: names('Shown on its page as they are written'),
  domain: string('The folder of its IRI, such as sp'),
  external_equivalents: mapOf(equivalent, 'Matching terms in other standards'),
  convergence: object(
    {},
    { system_count: count(), total_systems: count(), notes: string() },
    'How many systems have it',
  ),
};

const codeMatch = object(
  {},
  {
    uri,
    vocabulary: string('By default, the same vocabulary'),
    code: literal(),
    equivalence: oneOf(
      EQUIVALENCES,
      'What the target is, seen from this code; equivalent by default',
    ),
    comment: string(),
  },
);
const code = object(
  { code: literal('Any text, kept as typed') },
  {
    ...WORDING_KEYS,
    ...lifecycle,
    ...naming,
    notes: text(),
    standard_code: literal(),
    other_standard_codes: names('Its codes in other forms of the standard, such as SEN beside SN'),
    level: count(),
    domain: string(),
    parent: string('The broader code'),
    parent_code: string('The broader code, by its standard_code'),
    group_type_applicability: names(),
    matches: listOf(codeMatch, 'Standard codes that this one points at'),
  },
);

const property = object(id, {
  ...term,
  system_mappings,
  ...VALUE_KEYS,
  schema_org_equivalent: {
    ...string('A schema.org property, such as schema:birthDate'),
    pattern: '^(schema:|https?://schema\\.org/)?[A-Za-z][A-Za-z0-9_]*$',
  },
  key: literal('Its key in records, if that is not its id'),
  category: string(),
  domain_override: nullable(string()),
  core: boolean(),
  age_applicability: names(),
  valid_instruments: names(),
  immutable_after_status: string(),
});

const withRules = <T>(schema: Schema<T>): Schema<T> => ({
  ...schema,
  definitions: RULE_DEFINITIONS,
});

/**
 * The source format. Ajv checks with these, editors complete from them, and the source types derive
 * from them.
 */
export const SOURCE_SCHEMAS = {
  settings: object(
    {
      name: literal('The title of the site'),
      base_uri: baseUriKey,
    },
    {
      format: count('The version of the source format: 1'),
      id: literal('Names the whole-vocabulary files'),
      version: literal(),
      maturity: oneOf(MATURITIES),
      languages: { ...listOf(LANGUAGE_TAG, 'The first is the default'), minItems: 1 },
      license: string('An SPDX identifier or a URL'),
      repository: uri,
      source_url: {
        ...uri,
        description: 'Where source files are edited; by default <repository>/edit/main/',
      },
      description: text('Shown on the home page'),
      notice: text('Shown at the foot of every page'),
      prefixes: mapOf(uri, 'Short names for namespaces, to use in iri'),
      allow_null: boolean('A key whose value is null counts as left out'),
      allow_extensions: boolean(
        "A record may have others' prefixed codes and its own terms; true by default",
      ),
      default_concept: string('The concept of a record that names none'),
      linkml: string('The LinkML schema that holds the terms'),
      extends: extendsKey,
      site: siteKey,
      omit: names('Formats to leave out, by id, such as fhir'),
      code_pages_up_to: count("A vocabulary with more codes gets no page at each code's IRI"),
    },
  ),
  concept: withRules(
    object(id, {
      ...term,
      abstract: boolean(),
      featured: boolean('Shown on the home page'),
      supertypes: names(),
      subtypes: names(),
      properties: listOf(
        orMapping(literal(), property),
        "Shared properties by id, and this concept's own",
      ),
      required: names('Without it every property is optional'),
      ...DEMAND_KEYS,
      optional: names('Inherited keys that are neither required nor recommended here'),
      open: boolean('Its records may have other keys'),
      instantiable: boolean('If false, only its subtypes can be named or embedded'),
      infer_subtype: boolean('A record that names no concept is of the subtype that it fits'),
      id_key: literal("The key of a record's identifier; id by default"),
      identified_by: string('A property whose value references give, in place of an identifier'),
      type_key: literal("The key of a record's type; type by default"),
      type_value: literal('The only way in which a record may name this concept'),
      property_groups: listOf(object({ category: string(), properties: names() }, {})),
      examples: listOf(
        mapOf(anything()) as Schema<JsonObject>,
        'Records that every build validates',
      ),
    }),
  ),
  property,
  vocabulary: object(
    { ...id, values: { ...listOf(code), minItems: 1 } },
    {
      ...term,
      system_mappings,
      namespace: { ...uri, description: "The standard's own URI, such as urn:iso:std:iso:5218" },
      groups: listOf(object({ ...id, codes: names() }, WORDING_KEYS), 'Named groups of codes'),
      standard: object({ name: string() }, { uri, notes: string() }),
      open: boolean('Other codes are allowed too'),
      allow_extensions: boolean("If false, others' prefixed codes are errors here"),
      fragment: boolean('It lists only some codes of a larger code system'),
      external_values: boolean(),
      references: listOf(
        object(
          { name: string() },
          { uri, relationship: string(), machine_readable: boolean(), notes: string() },
        ),
      ),
      same_standard_systems: names(),
      see_also: listOf(object({ vocabulary: string() }, { note: string() })),
      sync: mapOf(string()),
      vc_guidance: string(),
    },
  ),
  credential: object(
    { ...id, subject_concept: string() },
    {
      ...term,
      included_concepts: names(),
      disclosure: object(
        {},
        {
          always: names('Claims that every verifier sees'),
          selective: names('Claims that the holder may withhold'),
        },
      ),
    },
  ),
  categories: mapOf(object({}, WORDING_KEYS)),
  reference: object(
    { ...id, title: literal() },
    {
      short_title: literal(),
      standard_number: string(),
      publisher: string(),
      authors: names(),
      year: count(),
      version: string(),
      type: string(),
      domain: string(),
      uri,
      access: string(),
      status: string(),
      note: string(),
      informs: object({}, { concepts: names(), properties: names(), vocabularies: names() }),
    },
  ),
  system,
  matching: lenient(
    object(
      { system: string() },
      {
        system_version: string(),
        source_repository: string(),
        concept_matches: findings,
        matches: findings,
        no_match: findings,
        external_excess: findings,
      },
    ),
  ),
  profile: withRules(
    object(
      {
        ...id,
        concepts: mapOf(
          nullable(
            object({}, { properties: names('By default, all'), required: names(), ...DEMAND_KEYS }),
          ),
        ),
      },
      {
        ...WORDING_KEYS,
        maturity: oneOf(MATURITIES),
        vocabularies: mapOf(
          object(
            {},
            {
              active: { ...names('By default, all'), minItems: 1 },
              local: listOf(code, 'Codes of this profile alone'),
            },
          ),
        ),
      },
    ),
  ),
  translations: mapOf(literal(), 'Interface text for one language'),
  wording: termTranslations,
  acknowledgements: listOf(
    object(
      {
        change: string('The id that termpress diff prints'),
        reason: { ...string('Why the break is accepted'), pattern: '\\S' },
      },
      {},
    ),
  ),
};

export type SourceKind = keyof typeof SOURCE_SCHEMAS;
export type SourceOf<K extends SourceKind> = Accepted<(typeof SOURCE_SCHEMAS)[K]>;
export type CodeSource = Accepted<typeof code>;

export type EquivalentSource = Accepted<typeof equivalent>;
export type TermSource = { id: string } & { [K in keyof typeof term]?: Accepted<(typeof term)[K]> };
export type TextSource = string | Record<string, string>;

export interface SourceFile<K extends SourceKind> {
  file: string;
  path?: Step[];
  data: SourceOf<K>;
  /** Set for a borrowed term that its base calls by its domain too, as in `crvs:Person`. */
  isPrefixed?: boolean;
}

/** `path` is set where a file holds more than this one source. */
export const originOf = ({ file, path = [] }: { file: string; path?: Step[] }): Origin => ({
  file,
  path,
});

/**
 * A whole project as plain JSON, whatever its layout. It crosses to other threads and browsers, and
 * releases store it.
 */
export type ProjectSource = { [K in SourceKind]: SourceFile<K>[] } & {
  /** Ids in files that could not be read, so that references to them are not reported as well. */
  unreadableIds: string[];
  /** The standards that the borrowed sources come from. */
  bases?: BaseRecord[];
};

export const emptySource = (): ProjectSource =>
  Object.fromEntries(
    [...Object.keys(SOURCE_SCHEMAS), 'unreadableIds'].map((key) => [key, []]),
  ) as unknown as ProjectSource;

export const editorSchema = (kind: SourceKind): object => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: `Termpress ${kind}`,
  ...SOURCE_SCHEMAS[kind],
});
