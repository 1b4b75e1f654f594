import type { Concept } from '../../model/model.ts';
import type { Json } from '../../source/schema-builder.ts';
import type { Place, Problem } from '../check/findings.ts';

/** One record as read, before it is checked. */
export interface Entry {
  /** Absent if it could not be read; `problems` says why. */
  record: Json | undefined;
  problems: Problem[];
  /** Its row, or its line or index in a JSON file. */
  position: number;
  /** As it stood in the file: a row's cells, or JSON. */
  original: () => Json;
}

/** The records of one file. */
export interface RecordSource {
  batches: AsyncIterable<Entry[]> | Iterable<Entry[]>;
  place: (entry: Entry, problem: Problem) => Place;
  /** About the file as a whole. It may grow while `batches` is read. */
  notes: (Problem & { place?: Place })[];
  /** The concept that a workbook says it holds. */
  concept?: Concept;
  /** The `@context` around a `@graph`. */
  context?: Json;
  /** Set for a table. */
  headings?: string[];
}

export interface ReadOptions {
  /** The concept of every record, by id or key. By default, each record's `type` or the workbook says. */
  concept?: string;
  profile?: string;
  /** Makes extensions errors. */
  strict?: boolean;
  dateOrder?: 'dmy' | 'mdy';
  decimalMark?: 'point' | 'comma';
  /** The zone of times that have none, such as `+01:00` or `Z`. */
  utcOffset?: string;
  encoding?: string;
  sheet?: string;
  /** Headings of columns to leave out. */
  ignoreColumns?: string[];
  /** Reads another system's fields and codes. */
  fromSystem?: string;
}
