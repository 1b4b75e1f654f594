// The keys that describe another system: its codes, its field names and its reviewed matches.
import { names, text, uri } from './field-schemas.ts';
import {
  boolean,
  described,
  lenient,
  listOf,
  literal,
  mapOf,
  notEmpty,
  nullable,
  object,
  oneOf,
  orList,
  orMapping,
  string,
  type Accepted,
  type Schema,
} from './schema-builder.ts';

const mappingTarget: Schema<string | string[]> = {
  ...string('What it stands for here: a code, a list of codes, or `null` for none'),
  type: ['string', 'integer', 'array'],
  items: literal(),
};

const systemCode = object(
  { code: literal("The system's code") },
  {
    label: literal("The system's name for it"),
    maps_to: nullable(mappingTarget),
    note: string('A remark on this code'),
    migration_note: string('Advice on moving such records. It is shown with the note'),
    unmapped_reason: string('Why it maps to nothing. It is shown with the note'),
    read_only: boolean('It is understood, but never written'),
    written_for: names('Further codes that it is written for, though it is never read as them'),
    preferred: boolean('The one to write when several codes of the system map to the same code'),
  },
);

export const systemMapping = object(
  { values: listOf(systemCode, "The system's codes") },
  {
    vocabulary_name: string("The system's name for the list"),
    uri: uri('Where the system documents the list'),
    note: string('A remark on the whole mapping'),
    unmapped_canonical: names(
      'The codes that the system lacks. `check` warns if they are not these',
    ),
  },
);

export const system_mappings = mapOf(systemMapping, "Other systems' codes, by the system's id");

const fieldPath = string(
  'A field or a nested path, such as `name.given` or `telecom[system=phone].value`',
);

const fieldPaths = orList(fieldPath, notEmpty(listOf(fieldPath)));

const FIELD_KEYS = {
  prefix: string('Text that the system puts before the value'),
  suffix: string('Text that the system puts after the value'),
  required: boolean('A record without it is rejected. An embedded one is left out, with a warning'),
  optional: boolean('A code without a counterpart is left out, and the record kept'),
  pattern: string('What the system expects of a value; another gets a warning'),
};

const fieldMap = (depth: number): Schema =>
  mapOf(
    orMapping(
      fieldPaths,
      object(
        {
          path: described(fieldPaths, 'Its path. Of a list, all are read and the first is written'),
        },
        {
          ...FIELD_KEYS,
          ...(depth > 0 && {
            fields: described(fieldMap(depth - 1), 'The paths within an embedded record'),
          }),
        },
      ),
    ),
    "Where each property sits in the system's record: a path, a list of paths, or the keys below",
  );

export type MappedFieldSource = {
  [Key in keyof typeof FIELD_KEYS]?: Accepted<(typeof FIELD_KEYS)[Key]>;
} & {
  path: string | string[];
  fields?: FieldMapSource;
};

export interface FieldMapSource {
  [property: string]: string | string[] | MappedFieldSource;
}

const constants = mapOf(literal(), 'Fields with a fixed value, which also tell what a record is');

export const system = object(
  {},
  {
    id: literal("Its name in `--from-system` and `--to-system`; by default the file's name"),
    name: literal('Its name for people to read'),
    version: string('The version that the file describes'),
    uri: uri("The system's home page"),
    commit: literal("The commit of the system's own source that this was checked against"),
    note: text('What its page says of it'),
    records: described(
      orList(fieldPath, listOf(fieldPath)),
      "Where the records sit in the system's responses, such as `entry[].resource`",
    ),
    vocabularies: mapOf(systemMapping, "The system's codes, by vocabulary"),
    properties: mapOf(systemMapping, "The system's codes, by property"),
    concepts: mapOf(
      object(
        { fields: fieldMap(3) as Schema<FieldMapSource> },
        {
          entity: string("The system's name for the concept"),
          constants,
          other_constants: listOf(constants, 'Other sets of constants that a record is known by'),
        },
      ),
      "How the system writes each concept's records",
    ),
  },
);

/** A map: the short way to describe one file of one's own. */
export const MAP_SCHEMA = object(
  {},
  {
    concept: string('The concept of every record'),
    profile: string('The profile that the records follow'),
    records: string('Where the records sit in a JSON document, such as `data.items[]`'),
    columns: mapOf(
      nullable(string()),
      'The field of each heading, or in JSON of each path. `null` leaves it out',
    ),
    codes: mapOf(
      mapOf(nullable(string())),
      'By field, what each of your values stands for. `null` rejects the record',
    ),
    missing: listOf(literal(), 'What stands in a cell that has no value, such as N/A'),
    date_order: oneOf(['dmy', 'mdy'], 'Whether the day or the month comes first in a date'),
    decimal_mark: oneOf(['point', 'comma'], 'What stands before the decimals of a number'),
    utc_offset: {
      ...literal("The zone of a date and time that has none, such as '+03:00' or Z"),
      pattern: '^(Z|[-+][0-9]{2}:[0-9]{2})$',
    },
    encoding: string('The encoding of a text file, such as windows-1256'),
    sheet: literal('The only sheet of a workbook to read'),
  },
);

export type MapSource = Accepted<typeof MAP_SCHEMA>;

const findingKeys = {
  v2_concept: string("The project's concept"),
  v2_property: string("The project's property"),
  v2_vocabulary: string("The project's vocabulary"),
  external_entity: string("The system's kind of record"),
  external_field: string("The system's field"),
  external_vocabulary: string("The system's list of codes"),
  match: string('How well the two match'),
  notes: string('How they differ'),
  reason: string('Why there is no match'),
};

export const finding = lenient(object({}, findingKeys));

/** PublicSchema's review of a system. */
export const matching = lenient(
  object(
    { system: string("The system's id") },
    {
      system_version: string('The version that was reviewed'),
      source_repository: string("Where the system's own source is"),
      concept_matches: listOf(finding, 'Concepts that the system has too'),
      matches: listOf(finding, 'Properties and vocabularies that the system has too'),
      no_match: listOf(finding, 'Terms that the system lacks'),
      external_excess: listOf(finding, 'What only the system has'),
    },
  ),
);

export type MappingSource = Accepted<typeof systemMapping>;
