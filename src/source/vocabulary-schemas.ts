// The keys of a vocabulary and of its codes.
import { names, onlyPassedOn, text, uri, WORDING_KEYS } from './field-schemas.ts';
import {
  boolean,
  count,
  listOf,
  literal,
  mapOf,
  notEmpty,
  object,
  oneOf,
  string,
  type Accepted,
} from './schema-builder.ts';
import { system_mappings } from './system-schemas.ts';
import { ID_KEY, NAMING_KEYS, TERM_KEYS } from './term-keys.ts';

export const EQUIVALENCES = ['equivalent', 'wider', 'narrower', 'inexact'] as const;

const codeMatch = object(
  {},
  {
    uri: uri('The IRI of a code outside the project. Give this or `code`'),
    vocabulary: string('The vocabulary of `code`; by default the same one'),
    code: literal('A code of the project'),
    equivalence: oneOf(
      EQUIVALENCES,
      'What the target is, seen from this code; `equivalent` by default',
    ),
    comment: string('How the two differ'),
  },
);

export const code = object(
  { code: literal('What a record holds. It is any text, kept as typed') },
  {
    ...NAMING_KEYS,
    notes: text('Advice on when to use it'),
    standard_code: literal('Its code in the standard that the vocabulary follows'),
    other_standard_codes: names('Its codes in other forms of the standard, such as SEN beside SN'),
    level: count(onlyPassedOn('Its level in a classification, such as 1 for a major group')),
    domain: string(onlyPassedOn('The domain in which the code is used')),
    parent: string('The broader code'),
    parent_code: string('The broader code, by its `standard_code`'),
    group_type_applicability: names(onlyPassedOn('The kinds of group that the code suits')),
    matches: listOf(codeMatch, 'Standard codes that this one points at. `convert` follows them'),
  },
);

const group = object({ ...ID_KEY, codes: names('The codes in the group') }, WORDING_KEYS);

const standard = object(
  { name: string("The standard's name, such as ISO 3166-1") },
  { uri: uri('Where to read it'), notes: string('How the vocabulary departs from it') },
  'The standard that the codes come from',
);

const relatedStandard = object(
  { name: string("The standard's name") },
  {
    uri: uri('Where to read it'),
    relationship: string('What it has to do with the vocabulary'),
    machine_readable: boolean(onlyPassedOn('Whether a program can read it')),
    notes: string('A remark on it'),
  },
);

const relatedVocabulary = object(
  { vocabulary: string('Its id') },
  { note: string('Why a reader may want it') },
);

export const vocabulary = object(
  { ...ID_KEY, values: notEmpty(listOf(code, 'The codes, in the order in which they are shown')) },
  {
    ...TERM_KEYS,
    system_mappings,
    namespace: uri(
      "The standard's own URI, such as urn:iso:std:iso:5218. Each code matches its namesake there",
    ),
    groups: listOf(group, 'Named groups of codes'),
    standard,
    open: boolean('Records may hold other codes too'),
    allow_extensions: boolean("If false, others' prefixed codes are errors here, not warnings"),
    fragment: boolean('It lists only some codes of a larger system, so others are allowed too'),
    external_values: boolean(onlyPassedOn('Someone else maintains the codes')),
    references: listOf(relatedStandard, 'Other standards that it draws on'),
    same_standard_systems: names('The systems whose code for each value is its `standard_code`'),
    see_also: listOf(relatedVocabulary, 'Related vocabularies of the project'),
    sync: mapOf(string(), onlyPassedOn("Where PublicSchema's own tools fetch the codes from")),
    vc_guidance: string('Advice on using the codes in credentials. It is only shown'),
  },
);

export type CodeSource = Accepted<typeof code>;
