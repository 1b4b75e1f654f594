// The keys that build one standard on another.
import { names, text, uri } from '../field-schemas.ts';
import {
  boolean,
  listOf,
  literal,
  mapOf,
  object,
  orMapping,
  string,
  type Accepted,
} from '../schema-builder.ts';

export const extendsKey = listOf(
  object(
    { from: string('A folder, an installed package, a LinkML file or a source.json') },
    {
      version: literal("The base's release; without it, its working sources"),
      sha256: {
        ...literal("The hash in that release's source.json, which catches a base that has changed"),
        pattern: '^[0-9a-f]{64}$',
      },
    },
  ),
  'The standards that this one builds on',
);

export const baseUriKey = {
  ...string(
    'Where the site is served, such as https://terms.example.org/. Every IRI starts with it',
  ),
  pattern: '^https?://[^\\s/?#]+(/[^\\s?#]*)?$',
};

/** What a project keeps of a base's settings. */
export const baseRecord = object(
  { id: literal(), name: literal(), base_uri: baseUriKey, version: literal() },
  {
    license: string(),
    notice: text(),
    prefixes: mapOf(uri()),
    allow_null: boolean(),
    sha256: string('Set if the base is pinned'),
  },
);

const wording = {
  label: literal('Its label in this language'),
  definition: literal('Its definition in this language'),
  synonyms: names('Its other names in this language'),
};

export const translation = object({}, wording);

const labelOrMore = orMapping(literal(), translation);

/** content/<language>/terms.yaml. A bare string is a label. */
export const termTranslations = object(
  {},
  {
    concepts: mapOf(labelOrMore, 'The concepts, by name'),
    properties: mapOf(labelOrMore, 'The properties, by name'),
    vocabularies: mapOf(
      orMapping(
        literal(),
        object({}, { ...wording, codes: mapOf(labelOrMore, "The vocabulary's codes") }),
      ),
      'The vocabularies, by name',
    ),
    categories: mapOf(literal(), 'The label of each category'),
  },
);

export type Extension = Accepted<typeof extendsKey>[number];
export type BaseRecord = Accepted<typeof baseRecord>;
