// The keys that describe another system: its codes, its field names and its reviewed matches.
import { names, text, uri } from './field-schemas.ts';
import {
  boolean,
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
  ...string('A code, a list of codes, or null'),
  type: ['string', 'integer', 'array'],
  items: literal(),
};

const systemMapping = object(
  {
    values: listOf(
      object(
        { code: literal() },
        {
          label: literal(),
          maps_to: nullable(mappingTarget),
          note: string(),
          migration_note: string(),
          unmapped_reason: string(),
          read_only: boolean('It is understood, but never written'),
          written_for: names(
            'Further codes that it is written for, though it is never read as them',
          ),
          preferred: boolean(
            'The one to write when several codes of the system map to the same code',
          ),
        },
      ),
    ),
  },
  {
    vocabulary_name: string(),
    uri,
    note: string(),
    unmapped_canonical: names('Codes that the system lacks'),
  },
);

export const system_mappings = mapOf(systemMapping, "Each system's codes");

const fieldPath = string(
  'A field or a nested path, such as name.given or telecom[system=phone].value',
);

const fieldPaths = orList(
  fieldPath,
  notEmpty(listOf(fieldPath, 'All are read, and the first is written')),
);

const FIELD_KEYS = {
  prefix: string('Text that the system puts before the value'),
  suffix: string('Text that the system puts after the value'),
  required: boolean('The system refuses a record without it'),
  optional: boolean('A code without a counterpart is left out, and the record kept'),
  pattern: string('What the system expects of a value; another gets a warning'),
};

const fieldMap = (depth: number): Schema =>
  mapOf(
    orMapping(
      fieldPaths,
      object(
        { path: fieldPaths },
        { ...FIELD_KEYS, ...(depth > 0 && { fields: fieldMap(depth - 1) }) },
      ),
    ),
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
    id: literal("By default, the file's name"),
    name: literal(),
    version: string(),
    uri,
    commit: literal("The commit of the system's own source that this was checked against"),
    note: text(),
    records: orList(
      fieldPath,
      listOf(fieldPath, "Where the records sit in the system's responses"),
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
    ),
  },
);

/** A map: the short way to describe one file of one's own. */
export const MAP_SCHEMA = object(
  {},
  {
    concept: string('The concept of every record'),
    profile: string(),
    records: string('Where the records sit in a JSON document, such as data.items[]'),
    columns: mapOf(nullable(string()), 'The field of each heading or path; null leaves it out'),
    codes: mapOf(mapOf(nullable(string())), 'By field, what each of your values stands for'),
    missing: listOf(literal(), 'What stands where there is no value'),
    date_order: oneOf(['dmy', 'mdy']),
    decimal_mark: oneOf(['point', 'comma']),
    utc_offset: { ...literal(), pattern: '^(Z|[-+][0-9]{2}:[0-9]{2})$' },
    encoding: string(),
    sheet: literal(),
  },
);

export type MapSource = Accepted<typeof MAP_SCHEMA>;

const subject = { v2_concept: string(), v2_property: string(), v2_vocabulary: string() };

const external = {
  external_entity: string(),
  external_field: string(),
  external_vocabulary: string(),
};

export const findings = listOf(
  lenient(
    object({}, { ...subject, ...external, match: string(), notes: string(), reason: string() }),
  ),
);

export type MappingSource = Accepted<typeof systemMapping>;
