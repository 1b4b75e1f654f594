// The source format: the kinds of file that a project has.
import type { Origin, Step } from '../messages/diagnostic.ts';
import { termTranslations, type BaseRecord } from './bases/base-schemas.ts';
import { concept, credential, profile, property } from './concept-schemas.ts';
import { names, onlyPassedOn, uri, WORDING_KEYS } from './field-schemas.ts';
import { count, listOf, literal, mapOf, object, string, type Accepted } from './schema-builder.ts';
import { settings } from './settings-schema.ts';
import { matching, system } from './system-schemas.ts';
import { ID_KEY } from './term-keys.ts';
import { vocabulary } from './vocabulary-schemas.ts';

const reference = object(
  { ...ID_KEY, title: literal('The title of the document') },
  {
    short_title: literal("What a term's page calls it"),
    standard_number: string('Its number, such as ISO 3166-1'),
    publisher: string('Who published it'),
    authors: names('Who wrote it'),
    year: count('When it was published'),
    version: string('The edition that was used'),
    type: string(onlyPassedOn('The kind of document')),
    domain: string(onlyPassedOn('Its field')),
    uri: uri('Where to read it'),
    access: string(onlyPassedOn('Whether it is free to read')),
    status: string(onlyPassedOn('Whether it is still in force')),
    note: string('A remark on it'),
    informs: object(
      {},
      {
        concepts: names('The concepts that draw on it'),
        properties: names('The properties that draw on it'),
        vocabularies: names('The vocabularies that draw on it'),
      },
      'The terms whose pages cite it',
    ),
  },
);

const acknowledgement = object(
  {
    change: string('The id that `termpress diff` prints'),
    reason: { ...string('Why the break is accepted'), pattern: '\\S' },
  },
  {},
);

/**
 * The source format. Ajv checks with these, editors complete from them, the source types derive
 * from them, and `npm run reference` writes the manual's list of keys from them.
 */
export const SOURCE_SCHEMAS = {
  settings,
  concept,
  property,
  vocabulary,
  credential,
  categories: mapOf(object({}, WORDING_KEYS)),
  reference,
  system,
  matching,
  profile,
  translations: mapOf(literal(), 'Interface text for one language'),
  wording: termTranslations,
  acknowledgements: listOf(acknowledgement),
};

export type SourceKind = keyof typeof SOURCE_SCHEMAS;
export type SourceOf<K extends SourceKind> = Accepted<(typeof SOURCE_SCHEMAS)[K]>;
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
