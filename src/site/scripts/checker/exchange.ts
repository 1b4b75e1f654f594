// What the page and its worker say to each other.
import type { ReadOptions } from '../../../records/read/entries.ts';
import type { Validation } from '../../../records/validate.ts';
import type { MapSource } from '../../../source/system-schemas.ts';
import type { FaultyRow } from './faulty-rows.ts';

/** What a download holds: the valid records in a format, the file with its findings, or the map. */
export type Wanted = 'csv' | 'xlsx' | 'json' | 'annotated' | 'map';

export interface CheckRequest {
  source: string;
  files: [File, ...File[]];
  options: ReadOptions;
  /** The release that the records are of, and each later one. */
  releases: { version: string; url: string }[];
  /** The columns and corrections so far, a saved map to read them from, or the wish for a draft. */
  map?: MapSource | File | 'draft';
  /** Asks for a download instead of the findings. */
  wanted?: Wanted;
}

/** A value to choose, and what the reader is shown for it. */
export type Choice = [value: string, label: string];

/** A value that is corrected, or that could be, in every cell of a field. */
export interface Correction {
  field: string;
  label: string;
  text: string;
  /** How many records are invalid for it. */
  count: number;
}

/** What the page needs to let the reader match columns and correct values. */
export interface Matching {
  map: MapSource;
  /** The map was drafted or read just now, so its options are not yet in the page's form. */
  isNew: boolean;
  isGuessed: boolean;
  fields: Choice[];
  corrections: Correction[];
  /** The codes of each corrected field that has a vocabulary. */
  codes: Record<string, Choice[]>;
}

export interface Results {
  validation: Validation;
  rows: FaultyRow[];
  namesSheets: boolean;
  isTable: boolean;
}

/** What the worker says while it is still at work. */
export type News = { progress: number } | { templateVersion: string } | { sheets: string[] };

/** What ends its work. A `fault` is the checker's own, and says nothing of the data. */
export type Reply =
  | { fault: string }
  | { results: Results; matching?: Matching }
  | { refusal: string; matching?: Matching }
  | { downloads: File[] };
