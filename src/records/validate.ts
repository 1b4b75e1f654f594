import type { Model } from '../model/model.ts';
import type { Json } from '../source/schema-builder.ts';
import { RecordChecker } from './check/check-record.ts';
import { CodeReader } from './check/codes.ts';
import { Findings, type Finding, type Problem } from './check/findings.ts';
import { conceptNamed, openRecords } from './open-records.ts';
import type { DataFile } from './read/data-file.ts';
import type { Entry, ReadOptions, RecordSource } from './read/entries.ts';

export interface Validation {
  records: number;
  invalid: number;
  diagnostics: Finding[];
}

export interface ValidateOptions extends ReadOptions {
  onProgress?: (records: number) => void;
  /** Sees each record that has a problem. */
  onFaulty?: (entry: Entry, source: RecordSource) => void;
}

/** Counts entries and gathers their findings. `accept` judges a batch and says how many are valid. */
export async function tally(
  file: DataFile,
  source: RecordSource,
  options: ValidateOptions,
  accept: (entries: Entry[]) => number | Promise<number>,
): Promise<Validation> {
  const findings = new Findings(file.name, options.strict);
  let [records, valid] = [0, 0];
  for await (const entries of source.batches) {
    valid += await accept(entries);
    records += entries.length;
    for (const entry of entries) {
      for (const problem of entry.problems) findings.add(problem, () => source.place(entry, problem));
      if (entry.problems.length > 0) options.onFaulty?.(entry, source);
    }
    options.onProgress?.(records);
  }
  for (const note of source.notes) findings.add(note, () => note.place ?? { line: 1, column: 1 });
  return { records, invalid: records - valid, diagnostics: findings.all };
}

export async function validateData(file: DataFile, model: Model, options: ValidateOptions = {}): Promise<Validation> {
  const { source, judge } = await openRecords(file, model, options);
  return tally(file, source, options, (entries) => entries.filter((entry) => judge(entry)).length);
}

/** A function that gives the problems of one record, for records that are already in memory. */
export function recordValidator(model: Model, concept?: string): (record: Json) => Problem[] {
  const checker = new RecordChecker(model, new CodeReader(model));
  const expected = concept === undefined ? undefined : conceptNamed(model, concept);
  return (record) => checker.check(record, expected);
}
