// The interface that every format implements, built in or not.
import type { Model, Term } from '../model/model.ts';
import type { Text } from '../model/text.ts';

export type Content = string | Uint8Array;

/**
 * Something in a file that consumers come to rely on. `diff` calls it breaking if the name is gone,
 * or has lost one of its meanings.
 *
 * @example
 * const column: PublishedName = { sort: 'SQL column', name: 'visit.fee', meanings: ['numeric'] };
 */
export interface PublishedName {
  /** What kind of name it is, as a message would say: `IRI`, `SQL column`. */
  sort: string;
  name: string;
  meanings?: string[];
  /** What it belongs to. By default, the file's term. */
  term?: Term;
  code?: string;
}

/**
 * A file to publish. Its content is made on demand, so a list of files is cheap.
 *
 * @example
 * const file: EmittedFile = { path: 'about.txt', mediaType: 'text/plain', render: () => 'Hello' };
 */
export interface EmittedFile {
  /** Relative to `base_uri`, with `/` between folders. */
  path: string;
  /** By default, what the emitter's `mediaTypes` gives for the ending of the path. */
  mediaType?: string;
  /** The term whose page links it. Without one, it is a file of the whole vocabulary. */
  term?: Term;
  /** The location of another page that it belongs to, such as a crosswalk's. */
  page?: string;
  /** One of the emitter's `otherKinds`. */
  kind?: string;
  /** The language that it is written in, if there is one file for each. */
  language?: string;
  /** What else tells it from the term's other files of its kind. */
  variant?: string;
  render: () => Content | Promise<Content>;
  /** What `diff` compares beside the file's path. */
  names?: () => PublishedName[];
}

/** How the site presents one kind of file. */
export interface FileKind {
  label: Text;
  /** What a reader would download it for. */
  use?: Text;
  /** Lower comes first in a list of downloads. It is 50 by default. */
  order?: number;
  /** The page names it in a `<link rel="alternate">`. */
  isAlternate?: boolean;
  /** A file of the whole vocabulary that each concept's page offers too. */
  isOnConceptPages?: boolean;
}

/**
 * A format. Give one to `build` in `plugins`, or export it from a file named with `--plugin`.
 *
 * @example
 * export default {
 *   id: 'sql',
 *   label: { en: 'SQL table' },
 *   files: (model) =>
 *     [...model.concepts.values()].map((term) => ({
 *       path: `${term.location}.sql`,
 *       mediaType: 'application/sql',
 *       term,
 *       render: () => `create table ${term.id} ();\n`,
 *     })),
 * } satisfies Emitter;
 */
export interface Emitter extends FileKind {
  /** What `omit` calls it. */
  id: string;
  /** What release records and interface text call its files. It is the id by default. */
  kind?: string;
  /** For a format with several kinds of file, the others by name. */
  otherKinds?: Record<string, FileKind>;
  /** By the ending of a path, without its dot. */
  mediaTypes?: Record<string, string>;
  /** `files` is also called for each release, and what it gives is frozen. */
  frozen?: boolean;
  /** `files` is also called with the model of each profile. */
  inProfiles?: boolean;
  /** Its files are made after the others, so that fewer pages wait for them. */
  isSlow?: boolean;
  /** `model.edition` says whether the files are for the draft, a release or a profile. */
  files: (model: Model) => EmittedFile[];
}
