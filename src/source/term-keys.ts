// The keys that concepts, properties, vocabularies and credentials all have.
import { names, synonyms, uri, WORDING_KEYS } from './field-schemas.ts';
import {
  boolean,
  count,
  literal,
  mapOf,
  object,
  oneOf,
  string,
  type Accepted,
} from './schema-builder.ts';

export const MATURITIES = ['draft', 'candidate', 'normative'] as const;

export const ID_KEY = {
  id: literal('Its name in IRIs and file names: letters, digits, `_` and `-`'),
};

/** What a code has in common with a term. */
export const NAMING_KEYS = {
  ...WORDING_KEYS,
  deprecated: boolean('It is still valid, but a record that uses it gets a warning'),
  replaced_by: string('What to use instead. Records of an earlier release are carried over to it'),
  iri: string(
    "Its IRI, if that is someone else's: absolute, or with one of the settings' prefixes",
  ),
  synonyms,
};

export const maturity = oneOf(
  MATURITIES,
  'How settled it is; `draft` by default. A breaking change to any other needs a reason',
);

const equivalent = object(
  {},
  {
    label: literal("The other term's name"),
    uri: uri("The other term's IRI"),
    match: oneOf(
      ['exact', 'close', 'broad', 'narrow', 'related', 'none'],
      'How the other term relates to this one',
    ),
    vocabulary: string("The other standard's name"),
    note: string('How the two differ'),
  },
);

export const TERM_KEYS = {
  ...NAMING_KEYS,
  maturity,
  subsets: names('The parts of the standard that it belongs to. They are only shown'),
  sample_values: names('Values to show on its page, and to use in made-up examples'),
  domain: string('The folder of its IRI, such as `sp` in `sp/Enrollment`'),
  external_equivalents: mapOf(equivalent, 'The matching term in each other standard'),
  convergence: object(
    {},
    {
      system_count: count('How many of the systems that were studied have it'),
      total_systems: count('How many systems were studied'),
      notes: string('How the systems differ'),
    },
    'How widely systems already use it',
  ),
};

export type EquivalentSource = Accepted<typeof equivalent>;

export type TermSource = { id: string } & {
  [K in keyof typeof TERM_KEYS]?: Accepted<(typeof TERM_KEYS)[K]>;
};
