// The sections of the reference of keys. The keys and their meanings come from the schemas.
import { translation } from '../../src/source/bases/base-schemas.ts';
import {
  CONSTRAINT_KEYS,
  DEMAND_KEYS,
  refinement,
  rule,
  RULE_DEFINITIONS,
  test,
  VALUE_KEYS,
} from '../../src/source/field-schemas.ts';
import { object, type Schema } from '../../src/source/schema-builder.ts';
import { SOURCE_SCHEMAS, type SourceKind } from '../../src/source/schemas.ts';
import { finding, MAP_SCHEMA, systemMapping } from '../../src/source/system-schemas.ts';
import { TERM_KEYS } from '../../src/source/term-keys.ts';
import { code } from '../../src/source/vocabulary-schemas.ts';

export interface Section {
  heading: string;
  intro: string;
  schema: Schema;
}

/** The compiler asks for a line here when a kind of file is added. */
const FILES: Record<SourceKind, [heading: string, intro: string]> = {
  settings: ['Settings', 'These are the keys of `termpress.yaml`.'],
  concept: ['Concept', 'A concept is a kind of record. Each has a file in `concepts/`.'],
  property: [
    'Property',
    "A property is something that a record can say. A shared one has a file in `concepts/properties/`, and a concept's own stands in that concept's `properties`.",
  ],
  vocabulary: ['Vocabulary', 'A vocabulary is a list of codes. Each has a file in `vocab/`.'],
  profile: [
    'Profile',
    'A profile narrows the standard for one use. Each has a file in `vocab/profiles/`.',
  ],
  system: [
    'System',
    'A system is software whose records `convert` can read and write. Each has a file in `vocab/systems/`.',
  ],
  credential: [
    'Credential',
    'A credential is a type of verifiable credential. Each has a file in `concepts/credentials/`.',
  ],
  reference: [
    'Reference',
    'A reference is a document that terms draw on. Each has a file in `concepts/bibliography/`.',
  ],
  categories: [
    'Categories',
    '`concepts/categories.yaml` names the headings that properties are sorted under. Each id has these keys.',
  ],
  acknowledgements: [
    'Acknowledgements',
    '`breaking-changes.yaml` is a list of the breaking changes that you accept. Each has these keys.',
  ],
  wording: [
    'Translated terms',
    "`content/<language>/terms.yaml` translates a base's terms. Text in place of the keys is a label.",
  ],
  translations: [
    'Interface text',
    "`content/<language>/interface.yaml` translates or rewords the site's own phrases and the findings about records. `termpress init` writes every key, with its English text, to `.termpress/interface.yaml`.",
  ],
  matching: [
    'Review of a system',
    "Only PublicSchema's layout has these, in `../external/*/matching.yaml`. The system's page shows them. Other keys are passed over.",
  ],
};

export const FILE_SECTIONS: Section[] = [
  ...Object.entries(FILES).map(([kind, [heading, intro]]) => ({
    heading,
    intro,
    schema: SOURCE_SCHEMAS[kind as SourceKind],
  })),
  {
    heading: 'Map',
    intro: 'A map describes [a file of your own](../own-files.md), for `--map`.',
    schema: MAP_SCHEMA,
  },
];

/** Keys that several sections take. A set comes before those that it holds. */
export const SHARED_SECTIONS: Section[] = [
  {
    heading: 'Keys of every term',
    intro: 'Concepts, properties, vocabularies and credentials all take these.',
    schema: object({}, TERM_KEYS),
  },
  {
    heading: 'Keys of a value',
    intro: 'A property or a refinement says with these what a record may hold.',
    schema: object({}, VALUE_KEYS),
  },
  {
    heading: 'Constraints',
    intro: 'These limit a value, in a property, a refinement or a test.',
    schema: object({}, CONSTRAINT_KEYS),
  },
  {
    heading: 'Demands',
    intro: 'A concept, or a profile for a concept, says with these what its records must be like.',
    schema: object({}, DEMAND_KEYS),
  },
];

/** What stands inside other keys, in more than one place or with many keys of its own. */
export const PART_SECTIONS: Section[] = [
  { heading: 'Code', intro: "A code is one entry of a vocabulary's `values`.", schema: code },
  {
    heading: 'Refinement',
    intro: 'A refinement changes a property for one concept and its subtypes.',
    schema: refinement,
  },
  { heading: 'Rule', intro: 'A rule is one entry of `rules`.', schema: rule },
  {
    heading: 'Condition',
    intro:
      "A condition gives a [test](#test) for some of a record's keys, as in `status: { equals: closed }`, and all must hold. It may also have these keys.",
    schema: RULE_DEFINITIONS.condition,
  },
  { heading: 'Test', intro: 'A test says what must hold of one key.', schema: test },
  {
    heading: 'Mapping',
    intro: "A mapping says what one system's codes stand for.",
    schema: systemMapping,
  },
  {
    heading: 'Translation',
    intro: "A translation gives one of a base's terms or codes its words in a language.",
    schema: translation,
  },
  {
    heading: 'Match',
    intro: 'A match is one entry in the review of a system.',
    schema: finding,
  },
];
