// The keys that describe another system: its codes, its field names and its reviewed matches.
import { names, uri } from './field-schemas.ts';
import {
  boolean,
  lenient,
  listOf,
  literal,
  mapOf,
  nullable,
  object,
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

const fieldMap = (nested: Schema): Schema =>
  mapOf({
    ...object(
      { path: fieldPath },
      { fields: nested, prefix: string('Text that the system puts before the value') },
    ),
    type: ['object', 'string'],
  });

export interface FieldMapSource {
  [property: string]: string | { path: string; prefix?: string; fields?: FieldMapSource };
}

export const fields = fieldMap(fieldMap(mapOf(fieldPath))) as Schema<FieldMapSource>;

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
