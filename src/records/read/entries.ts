// What every reader of data gives, and the options that they all take.
import type { Wording } from '../../messages/message.ts';
import type { Concept } from '../../model/model.ts';
import type { Json } from '../../source/json.ts';
import type { Place } from '../check/findings.ts';
import type { DataMap } from '../map/data-map.ts';
import type { Migration } from '../migration.ts';
import type { Problem } from '../problem.ts';
import type { Table } from './tables/table.ts';

/** One record as read, before it is checked. */
export interface Entry<Words = Wording> {
  /** Absent if it could not be read; `problems` says why. */
  record: Json | undefined;
  problems: Problem<Words>[];
  /** Its row, or its line or index in a JSON file. */
  position: number;
  /** In a workbook, the sheet that its row is on. */
  sheet?: string;
  /** As it stood in the file: a row's cells, or JSON. */
  original: () => Json;
  /** In a table, the start of the column ids of each embedded record. */
  prefixes?: Map<Json, string>;
}

/** Something about a file as a whole. */
export type FileNote<Words = Wording> = Problem<Words> & { place?: Place };

/** The records of one file. */
export interface RecordSource<Words = Wording> {
  batches: AsyncIterable<Entry[]> | Iterable<Entry[]>;
  place: (entry: Entry, problem: Pick<Problem, 'path' | 'column'> & Partial<Problem>) => Place;
  /** They may grow while `batches` is read. */
  notes: FileNote<Words>[];
  /** The concept that a workbook says it holds. */
  concept?: Concept;
  /** The `@context` around a `@graph`. */
  context?: Json;
  /** Set for a table. */
  headings?: string[];
  sheet?: string;
  /** The tables that are read, child sheets included, and what their file says about itself. */
  tables?: Table[];
  metadata?: ReadonlyMap<string, string[]>;
  /** The line of the record at a position, where positions are not lines themselves. */
  lineOf?: (position: number) => number | undefined;
}

/**
 * How to read a file of records.
 *
 * @example
 * const options: ReadOptions = { concept: 'Person', dateOrder: 'dmy', language: 'fr' };
 */
export interface ReadOptions {
  /**
   * The concept of every record, by id or key. By default, each record's `type` or the workbook
   * says.
   */
  concept?: string;
  profile?: string;
  /** Makes extensions errors. */
  strict?: boolean;
  /**
   * The files are a whole data set: a repeated id and a reference to no record in them are errors.
   */
  complete?: boolean;
  dateOrder?: 'dmy' | 'mdy';
  decimalMark?: 'point' | 'comma';
  /** The zone of times that have none, such as `+01:00` or `Z`. */
  utcOffset?: string;
  encoding?: string;
  sheet?: string;
  /** Headings of columns to leave out. */
  ignoreColumns?: string[];
  /** What a table's cell holds where there is no value, such as `N/A`. */
  missing?: string[];
  /** Reads another system's fields and codes. */
  fromSystem?: string;
  /** Reads one's own headings and codes. The other options come before those that it has. */
  map?: DataMap;
  /** The records are those of an earlier release, to be carried forward. */
  migration?: Migration;
  /** Told the version of a template that is not the one that it is read with. */
  onOtherVersion?: (version: string) => void;
  /** Told the names of a workbook's sheets, any of which `sheet` may name. */
  onSheets?: (names: string[]) => void;
  /** The language of findings and refusals. It is English by default. */
  language?: string;
  /** Words hints for a web page, where there are no command-line flags. */
  inBrowser?: boolean;
}
