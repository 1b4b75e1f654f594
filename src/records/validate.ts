// Checks the records of a file, and gathers the findings.
import { translatingRefusals } from '../messages/refusal.ts';
import type { Translator } from '../messages/translator.ts';
import type { Model } from '../model/model.ts';
import type { Json } from '../source/json.ts';
import { RecordChecker } from './check/check-record.ts';
import { DataSet } from './check/data-set.ts';
import { Findings, type Finding } from './check/findings.ts';
import { knownIdsIn, openRecords } from './open-records.ts';
import { conceptNamed, findingsTranslator } from './options.ts';
import { worded, type WordedProblem } from './problem.ts';
import type { DataFile } from './read/data-file.ts';
import type { Entry, ReadOptions, RecordSource } from './read/entries.ts';
import { withRepeatsAttached } from './read/tables/form-exports.ts';

/**
 * The result of checking a file.
 *
 * @example
 * const { records, invalid } = await validateData(file, model);
 * console.log(`${invalid} of ${records} are invalid`);
 */
export interface Validation {
  records: number;
  invalid: number;
  diagnostics: Finding[];
}

/**
 * How to read a file, and what to be told while it is checked.
 *
 * @example
 * await validateData(file, model, { concept: 'Person', onProgress: console.log });
 */
export interface ValidateOptions extends ReadOptions {
  onProgress?: (records: number) => void;
  /** Sees the result of each file as soon as it has been checked. */
  onFile?: (result: Validation, file: DataFile) => void;
  /** Sees each file before its records are read. */
  onOpen?: (source: RecordSource, file: DataFile) => void;
  /** Sees each record that has a problem. */
  onFaulty?: (entry: Entry<string>, source: RecordSource<string>) => void;
}

function showFaulty(
  entry: Entry,
  source: RecordSource,
  t: Translator,
  { onFaulty }: ValidateOptions,
): void {
  if (!onFaulty || entry.problems.length === 0) {
    return;
  }

  const wordedSource = {
    ...source,
    get notes() {
      return source.notes.map((note) => worded(note, t));
    },
  };

  onFaulty(
    { ...entry, problems: entry.problems.map((problem) => worded(problem, t)) },
    wordedSource,
  );
}

/**
 * Counts entries and gathers their findings. `checkBatch` adds their problems, and says how many
 * are valid.
 */
export async function collectFindings(
  file: DataFile,
  source: RecordSource,
  t: Translator,
  options: ValidateOptions,
  checkBatch: (entries: Entry[]) => number | Promise<number>,
): Promise<Validation> {
  const findings = new Findings(file.name, t, options.strict);
  let records = 0;
  let valid = 0;

  for await (const entries of source.batches) {
    valid += await checkBatch(entries);
    records += entries.length;
    for (const entry of entries) {
      for (const problem of entry.problems) {
        findings.add(problem, (at) => source.place(entry, at));
      }

      showFaulty(entry, source, t, options);
    }

    options.onProgress?.(records);
  }

  for (const note of source.notes) {
    findings.add(note, () => note.place ?? { line: 1, column: 1 });
  }

  return { records, invalid: records - valid, diagnostics: findings.all };
}

/**
 * Checks every record of a file, or of several as one data set. A file that cannot be read throws a
 * `Refusal`.
 *
 * @example
 * const file = await dataFromPath('visits.xlsx');
 * const { invalid, diagnostics } = await validateData(file, loadModel('my-terms'));
 */
export async function validateData(
  data: DataFile | readonly DataFile[],
  model: Model,
  options: ValidateOptions = {},
): Promise<Validation> {
  const t = findingsTranslator(model, options);

  const total: Validation = { records: 0, invalid: 0, diagnostics: [] };
  const onProgress = (records: number): void => options.onProgress?.(total.records + records);

  return translatingRefusals(t, async () => {
    const files = await withRepeatsAttached([data].flat(), options);
    const dataSet = new DataSet(await knownIdsIn(files, model, options, 'validate'));
    for (const file of files) {
      const { source, checker } = await openRecords(file, model, options, 'validate', dataSet);
      options.onOpen?.(source, file);
      const countValid = (entries: Entry[]): number =>
        entries.filter((entry) => checker.check(entry)).length;
      const result = await collectFindings(file, source, t, { ...options, onProgress }, countValid);
      options.onFile?.(result, file);

      total.records += result.records;
      total.invalid += result.invalid;
      total.diagnostics.push(...result.diagnostics);
    }

    return total;
  });
}

/**
 * A function that gives the problems of one record, for records that are already in memory.
 * Without `concept`, each record's `type` must name one. Records are not compared with each other.
 *
 * @example
 * const problemsOf = recordValidator(model, 'Visit', { language: 'fr' });
 * problemsOf({ outcome: 'treated' });
 */
export function recordValidator(
  model: Model,
  concept?: string,
  options: Pick<ReadOptions, 'language'> = {},
): (record: Json) => WordedProblem[] {
  const t = findingsTranslator(model, options);
  const checker = new RecordChecker(model, options.language);
  const expected = concept === undefined ? undefined : conceptNamed(model, concept);
  return (record) => checker.check(record, expected).map((problem) => worded(problem, t));
}
