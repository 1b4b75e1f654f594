// The keys of concepts and properties, and of the credentials and profiles that are made of them.
import {
  DEMAND_KEYS,
  names,
  onlyPassedOn,
  VALUE_KEYS,
  withRules,
  WORDING_KEYS,
} from './field-schemas.ts';
import type { JsonObject } from './json.ts';
import {
  anything,
  boolean,
  listOf,
  literal,
  mapOf,
  notEmpty,
  nullable,
  object,
  orMapping,
  string,
  type Schema,
} from './schema-builder.ts';
import { system_mappings } from './system-schemas.ts';
import { ID_KEY, maturity, TERM_KEYS } from './term-keys.ts';
import { code } from './vocabulary-schemas.ts';

export const property = object(ID_KEY, {
  ...TERM_KEYS,
  system_mappings,
  ...VALUE_KEYS,
  schema_org_equivalent: {
    ...string('A schema.org property, such as schema:birthDate. Records may use its name too'),
    pattern: '^(schema:|https?://schema\\.org/)?[A-Za-z][A-Za-z0-9_]*$',
  },
  key: literal('Its key in records, if that is not its id'),
  category: string("The heading that it stands under on a concept's page, from categories.yaml"),
  domain_override: nullable(string('Takes the place of `domain`; `null` means no domain')),
  core: boolean(onlyPassedOn('Marks it as one of a core set of properties')),
  age_applicability: names('The age groups that it is asked of. They are only shown'),
  valid_instruments: names('The questionnaires that may supply it. They are only shown'),
  immutable_after_status: string('The status from which it must not change. It is only shown'),
});

const propertyGroup = object(
  {
    category: string('A heading, from categories.yaml'),
    properties: names('The properties under it'),
  },
  {},
);

export const concept = withRules(
  object(ID_KEY, {
    ...TERM_KEYS,
    abstract: boolean('Tells readers to use a subtype. It does not affect validation'),
    featured: boolean('The home page shows it'),
    supertypes: names('The concepts whose properties and rules it inherits'),
    subtypes: names('The concepts that inherit from it. It is enough for either side to say so'),
    properties: listOf(
      orMapping(literal(), property),
      "Shared properties by their ids, and this concept's own in full",
    ),
    ...DEMAND_KEYS,
    optional: names('Inherited keys that are neither required nor recommended here'),
    open: boolean('Its records may have other keys'),
    instantiable: boolean('If false, only its subtypes can be named or embedded'),
    infer_subtype: boolean('A record that names no concept is of the subtype that it fits'),
    id_key: literal("The key of a record's identifier; `id` by default"),
    identified_by: string('A property whose value references give, in place of an identifier'),
    type_key: literal("The key of a record's type; `type` by default"),
    type_value: literal('The only way in which a record may name this concept'),
    property_groups: listOf(propertyGroup, 'Sorts its properties under headings'),
    examples: listOf(
      mapOf(anything()) as Schema<JsonObject>,
      'Records to show on its page. Every check and build validates them',
    ),
  }),
);

export const credential = object(
  { ...ID_KEY, subject_concept: string('The concept that the credential is about') },
  {
    ...TERM_KEYS,
    included_concepts: names('Further concepts. Each becomes a claim, named in snake case'),
    disclosure: object(
      {},
      {
        always: names('Claims that every verifier sees'),
        selective: names('Claims that the holder may withhold'),
      },
      "Who decides what a verifier sees. A claim in neither list is the issuer's choice",
    ),
  },
);

const pickedConcept = object(
  {},
  { properties: names('The properties that the profile uses; all by default'), ...DEMAND_KEYS },
);

const pickedCodes = object(
  {},
  {
    active: notEmpty(names('The codes that the profile uses; all by default')),
    local: listOf(code, 'Codes of this profile alone'),
  },
);

export const profile = withRules(
  object(
    {
      ...ID_KEY,
      concepts: mapOf(
        nullable(pickedConcept),
        'The concepts that it uses, and how it narrows each',
      ),
    },
    {
      ...WORDING_KEYS,
      maturity,
      vocabularies: mapOf(pickedCodes, 'The vocabularies that it narrows or adds to'),
    },
  ),
);
