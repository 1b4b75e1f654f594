// What each diagnostic code means. A test fails if the catalogue has a code that is not here.
import type { DiagnosticCode } from '../../src/messages/codes.ts';

interface CodeGroup {
  heading: string;
  intro: string;
  meanings: Partial<Record<DiagnosticCode, string>>;
}

const FILES: CodeGroup = {
  heading: 'Reading the sources',
  intro: 'Every command that reads a project can report these.',
  meanings: {
    'unreadable-file':
      'A file is missing, cannot be opened, or is a link that leads out of the project.',
    encoding: 'A source file is not UTF-8 or UTF-16. Save it again as UTF-8.',
    limit: 'A file or a value is past one of the [limits](../limits.md).',
    syntax:
      'The file is not well-formed YAML. Look at the indentation, quotes and brackets there and on the line before.',
    'duplicate-key': 'One mapping gives a key twice. Keep one.',
    'empty-file': 'A source file holds nothing. Fill it in or delete it.',
    'unknown-key':
      'This kind of file has no such [key](keys.md). It is usually misspelt, or indented under the wrong key.',
    'missing-key': 'A key that this kind of file needs is not there.',
    'wrong-value':
      'A key has a value that it cannot take, such as text in place of a list, or a type that does not exist.',
    'ignored-file':
      'A file among the sources is not read, since its name does not end in `.yaml` or `.yml`.',
    'unused-folders': "The project has folders of PublicSchema's that Termpress does not read.",
    'not-supported':
      'A LinkML schema uses [something that Termpress cannot check](../linkml.md#what-is-supported), so records are not held to it.',
    'not-shown':
      'A LinkML schema has annotations that no page shows, or names that were changed to be safe in a URL.',
    'assumed-schema':
      'The folder has no `termpress.yaml`, so the LinkML schema that was found in it is read.',
  },
};

const MODEL: CodeGroup = {
  heading: 'The terms',
  intro: '`check` and `build` report these once the files are read.',
  meanings: {
    'unsafe-id': 'A name cannot be part of a path or an IRI. Use letters, digits, `_` and `-`.',
    'duplicate-id': 'Two terms, rules or systems have one id, or a list names something twice.',
    'duplicate-code': 'A vocabulary or a mapping has the same code twice.',
    'duplicate-iri':
      'Two terms or codes would have one IRI. Rename one, or move it to another domain.',
    'dangling-reference':
      'A source or a guide names a term, key, category, prefix or file that is not there.',
    'ambiguous-reference': 'Several domains have a term of this name. Write it as `domain/id`.',
    'unknown-code':
      'A source names a code that its vocabulary lacks, or lists values of which none is allowed.',
    cycle:
      'Supertypes, successors, parent codes or bases lead back to where they began. Remove one link.',
    'context-clash': 'One name would mean two things in the JSON-LD context. Rename one.',
    'bad-constraint':
      'A constraint does not suit its type, contradicts another, or is no valid pattern.',
    'bad-rule': 'A rule compares keys that cannot be compared, or a unique key holds two lists.',
    'supertypes-disagree':
      'A concept inherits two different things under one key. Settle it with its own `refine`.',
    'loosened-by-profile':
      'A profile allows what the standard does not. A profile may only narrow.',
    'loosened-by-subtype':
      'A refinement allows more than a supertype does, so its records may not be valid records of that supertype.',
    'bad-example':
      "One of a concept's `examples` fails its JSON Schema or its SHACL shapes, or is not linked data.",
    'bad-field-path':
      "A system's field has a path that cannot be read, or `fields` for a property that embeds nothing.",
    'unused-term': 'No concept uses this property, or no property this vocabulary.',
    'unmapped-mismatch':
      '`unmapped_canonical` is not exactly the codes that the mapping leaves over.',
    'deprecated-use': 'A term that is not deprecated uses one that is.',
    'rests-on-draft':
      'A candidate or normative term depends on drafts, so a breaking change to those blocks review too.',
    'missing-translation':
      "Labels or definitions are missing in one of the project's languages. The default language is shown instead.",
    'bad-translation':
      'A translated phrase uses a name in braces that it does not have, or translates what the base has already translated.',
  },
};

const BASES: CodeGroup = {
  heading: 'Building on another standard',
  intro:
    'A project with [`extends`](../extending.md) can get these. They name your place and that in the base.',
  meanings: {
    'missing-base': 'The base or its version is not there, or it has errors of its own.',
    'altered-base':
      'The base does not match its hash. Restore it, or change `sha256` if you mean to move the pin.',
    'base-conflict':
      'Two bases disagree, a prefix has two meanings, or a base has your `base_uri`.',
    'redefines-base':
      "You define a term or key that the base already has, give a base's concept a new supertype, or change its `id_key` or `type_key` in a subtype.",
    'loosens-base':
      'A refinement allows more than the base does, `optional` lifts what it requires, or `allow_null` is set where it has none.',
    'unverified-base':
      'The base has no stored release of that version, so nothing verifies it. Add the `sha256` that the hint gives.',
  },
};

const OUTPUT: CodeGroup = {
  heading: 'The artifacts and the site',
  intro: 'These are about what a build would publish.',
  meanings: {
    'path-clash':
      'Two files would have one path. Rename the term, domain, system or file in `public/`.',
    'bad-guide':
      'A guide cannot be rendered, for instance because its MDX is broken or its `order` is not a number.',
    'bad-plugin': 'A plugin failed, or gave a path that is taken or outside the output.',
    'low-contrast':
      'Text in the accent colour is too faint for everyone to read. The hint gives the nearest shade that passes.',
    'literal-codes':
      "JSON-LD cannot turn one of a vocabulary's codes into an IRI, so all of them stay plain text in RDF.",
    'reserved-claim':
      'Verifiable credentials reserve this name, so it cannot be signed with your meaning.',
    'unportable-pattern': 'A pattern means something else, or nothing, in Python, Java or RE2.',
    'slow-pattern':
      'A pattern can match one text in so many ways that a validator may never finish.',
    'not-fhir-code':
      'FHIR forbids the spaces in this code, so a server will refuse the files that hold it.',
    'large-model':
      'Some schemas are [not self-contained](../artifacts.md#large-models), since the model is large.',
    'many-files':
      'The site has more files than [some hosts](../hosting.md) take, or than a zip file holds.',
  },
};

const RECORDS: CodeGroup = {
  heading: 'Checking records',
  intro:
    '`validate`, `convert` and the "Check my data" page report these. An error makes its record invalid.',
  meanings: {
    'unknown-property': 'The record has a key that its concept, or the profile, does not have.',
    'missing-property': 'A required key has no value.',
    'alias-conflict': 'The record gives both a property and an alias of it. Keep one.',
    'wrong-type': 'The record names no concept, an unknown one, or one that is not allowed here.',
    'invalid-value': "A value is not of its field's type, or breaks a constraint.",
    'invalid-code': "A value is not one of its vocabulary's codes.",
    'broken-rule':
      "The record breaks a rule, whose id is the finding's `rule`. It is a warning if the rule says so.",
    'not-unique': 'An earlier record of the data set has the same values for a unique key.',
    'duplicate-id':
      'An earlier record has the same `id`. This is a warning, unless you pass `--complete`.',
    'dangling-reference':
      'With `--complete`: a reference leads to no record, or to one of another concept.',
    'unreadable-record':
      'A line or an item is no record at all, or has none of the fields that were expected.',
    limit: 'A record nests too deeply, or a value is too long for a cell.',
    'missing-recommended': 'A recommended key has no value.',
    extension:
      'The record uses a code from another namespace, or a key or concept from its own context. These are not checked.',
    'deprecated-term': 'The record uses a deprecated concept, property or code.',
  },
};

const TABLES: CodeGroup = {
  heading: 'Reading tables',
  intro: 'These say what was guessed or left out when [a table was read](../data.md#tables).',
  meanings: {
    'unknown-column':
      'A value stands under a heading that is no field, or under none. Rename the column, map it, or pass `--ignore-column`.',
    'skipped-content':
      'Something in the file was not read, such as a sheet, a row that is no record, or a key that is given twice.',
    'doubtful-value':
      'A value was read, but may not be what was meant, such as `NA`, or a year in a date cell.',
    'merged-cell': 'A cell is merged over several rows, and each of them gets its value.',
    'hidden-row': 'A hidden row was read like any other. Delete it if it is no record.',
    'other-version':
      'The template was made for another version. `--from-version` carries its records forward.',
    'assumed-encoding':
      'The file is not UTF-8, so it was read as Windows-1252. Pass `--encoding` if that is wrong.',
    'assumed-convention':
      "The order of day and month, or the decimal mark, was settled from the column's values.",
    'assumed-heading':
      'A heading is no id, and was matched by a label or a synonym. It is a warning if it could mean two fields.',
    'assumed-concept': 'No concept was given, so the one that fits the headings was used.',
    'skipped-title': 'A title above the headings, or a row of HXL tags, was passed over.',
    'other-key': 'A column is no field, and is kept as text since the concept is open.',
    'joined-sheet': "A sheet's rows went into a list in the records of another sheet.",
    'form-metadata': 'The columns that KoboToolbox or ODK add about a submission were left out.',
  },
};

const CONVERTING: CodeGroup = {
  heading: 'Converting records',
  intro: 'With an error, the record is rejected. With a warning or a note, it is written.',
  meanings: {
    'unmapped-value': 'A code has no counterpart in the target.',
    'one-to-many':
      'A code has several counterparts. Decide in the data, or mark one as `preferred`.',
    'not-linked-data': 'The record cannot become RDF. A local identifier needs `--base`.',
    'lossy-value':
      'Detail was lost: several codes became this one, only the first of a list was used, or something else was left out.',
    'unmapped-field': 'A field has no counterpart, and was left out.',
    'untranslated-code':
      'The target system does not map this vocabulary, so the canonical code was written.',
    'translated-code': "A local code or a standard's IRI became the equivalent code.",
    'codes-only': "The system's fields are not mapped, so the keys must be the vocabulary's.",
    'not-migrated':
      'A record of an earlier release uses something that is gone, or has changed its meaning.',
    'assumed-rename':
      'A term was removed and a new one has its wording, so the value was carried over to that. It is a guess.',
    'migrated-value':
      'A value was carried over to a successor, or put into or taken out of a list.',
  },
};

const CHANGES: CodeGroup = {
  heading: 'Changes, releases and imports',
  intro: '`diff`, `release` and `import` report these.',
  meanings: {
    'breaking-change':
      'A change breaks a candidate or normative term. Undo it, or give a reason in `breaking-changes.yaml`.',
    'allowed-change': 'A breaking change does not block, since it is in a draft or has a reason.',
    'altered-release':
      'A file under `releases/` was changed or removed. Restore it from version control.',
    'not-compared': 'Part of one side could not be read, so changes there are not reported.',
    'unused-acknowledgement': 'An entry of `breaking-changes.yaml` matches no change. Remove it.',
    'import-conflict':
      "The file and the project disagree, and the project's version was kept. It makes the exit code 1.",
    'not-imported': 'Something in the file has no counterpart in a project, and was left out.',
  },
};

export const CODE_GROUPS = [FILES, MODEL, BASES, OUTPUT, RECORDS, TABLES, CONVERTING, CHANGES];
