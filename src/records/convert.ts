// Writes the valid records of a file in another format, or in another system's fields and codes.
import { message } from '../messages/message.ts';
import { Refusal, translatingRefusals } from '../messages/refusal.ts';
import type { Translator } from '../messages/translator.ts';
import type { Model } from '../model/model.ts';
import type { System } from '../model/system-types.ts';
import type { Json, JsonObject } from '../source/json.ts';
import { DataSet } from './check/data-set.ts';
import type { ValidRecord } from './check/entry-checker.ts';
import type { FieldIndex } from './check/field-index.ts';
import type { KnownIds } from './check/known-ids.ts';
import { toSystemCodes } from './map/codes.ts';
import { fieldMapFor } from './map/fields.ts';
import { rewriteValues } from './map/rewrite.ts';
import { FieldWriter } from './map/write-fields.ts';
import { knownIdsIn, openRecords, type OpenRecords } from './open-records.ts';
import { findingsTranslator, systemNamed } from './options.ts';
import { isError, type Problem } from './problem.ts';
import type { DataFile } from './read/data-file.ts';
import type { Entry } from './read/entries.ts';
import { withRepeatsAttached } from './read/tables/form-exports.ts';
import { collectFindings, type ValidateOptions, type Validation } from './validate.ts';
import { rejectsStart, rejectText } from './write/rejects.ts';
import { csvWriter, TablePlan, type TableLayout } from './write/table.ts';
import {
  jsonLinesWriter,
  jsonListWriter,
  type OutputFormat,
  type RecordWriter,
} from './write/writer.ts';

export type Sink = (chunk: string | Uint8Array) => void | Promise<void>;

/**
 * What to convert to, and where the output goes.
 *
 * @example
 * const options: ConvertOptions = { to: 'jsonl', write: (chunk) => console.log(chunk) };
 */
export interface ConvertOptions extends ValidateOptions {
  to: OutputFormat;
  /** Writes another system's fields and codes. */
  toSystem?: string;
  /** The IRI that local identifiers resolve against, in JSON-LD and Turtle. */
  base?: string;
  write: Sink;
  /**
   * Takes the invalid records with their reasons: as CSV if they came from a table, else as JSON
   * Lines.
   */
  writeRejects?: Sink;
}

/**
 * The result of converting a file. `records` is `written` plus `invalid`.
 *
 * @example
 * const { written, invalid } = await convertData(file, model, options);
 */
export interface Conversion extends Validation {
  written: number;
}

/** A record of a `@graph` takes along the context that stood around it. */
function withOuterContext(record: JsonObject, outer: Json | undefined): JsonObject {
  if (outer === undefined) {
    return record;
  }

  const own = record['@context'];
  return { ...record, '@context': own === undefined ? outer : [outer, own].flat() };
}

function inSystemTerms(
  { record, concept }: ValidRecord,
  system: System,
  to: OutputFormat,
  index: FieldIndex,
  problems: Problem[],
): JsonObject {
  const map = concept && fieldMapFor(system, concept);
  const translated = (kept: JsonObject): JsonObject =>
    rewriteValues(kept, concept, { index, rewrite: toSystemCodes(system, problems) });
  if (!map) {
    const wording = message('map.noFieldMap', {
      system: system.name,
      concept: concept?.key ?? message('map.thisConcept'),
    });
    if (system.fieldMaps.length > 0) {
      problems.push({ code: 'unmapped-value', path: [], message: wording });
    }

    return translated(record);
  }
  if (to !== 'csv' && to !== 'xlsx') {
    return new FieldWriter(system, problems).write(record, map);
  }

  // A table keeps the flat record, and names its columns as the system does.
  const found: Problem[] = [];
  new FieldWriter(system, found).write(record, map);
  problems.push(...found.filter(({ code }) => code === 'unmapped-field'));
  const mapped = Object.entries(record).filter(([key]) =>
    map.fields.some(({ field }) => field.name === key),
  );
  return translated(Object.fromEntries(mapped));
}

/**
 * From an entry to the record to write: checked, with aliases as their properties, and in the
 * target system's terms.
 */
function recordPreparer(
  { model, checker, source }: OpenRecords,
  { toSystem, to }: ConvertOptions,
): (entry: Entry) => ValidRecord | undefined {
  const system = toSystem ? systemNamed(model, toSystem) : undefined;
  // A table's records have no aliases.
  const needsRewriting = !source.headings;

  return (entry) => {
    const valid = checker.check(entry);
    if (!valid) {
      return undefined;
    }

    const { problems } = entry;
    const { concept } = valid;
    let { record } = valid;
    if (needsRewriting) {
      record = rewriteValues(record, concept, { index: checker.index, dropAliases: true });
    }

    record = withOuterContext(record, source.context);
    if (system) {
      record = inSystemTerms({ record, concept }, system, to, checker.index, problems);
    }

    return problems.some((problem) => isError(problem)) ? undefined : { record, concept };
  };
}

/** One conversion. A table is read twice: once for its columns, and once to write it. */
export interface ConvertJob {
  file: DataFile;
  model: Model;
  options: ConvertOptions;
  known?: KnownIds;
}

const openForConverting = ({ file, model, options, known }: ConvertJob): Promise<OpenRecords> =>
  openRecords(file, model, options, 'convert', new DataSet(known));

/** Reads the file once to learn which columns its valid records need. */
async function planTable(job: ConvertJob): Promise<{ model: Model; layout: TableLayout }> {
  const { options } = job;
  const opened = await openForConverting(job);
  const { model, source } = opened;
  const plan = new TablePlan(model);
  const prepare = recordPreparer(opened, options);

  for await (const entries of source.batches) {
    for (const valid of entries.map(prepare)) {
      if (valid) {
        plan.see(valid.record, valid.concept);
      }
    }
  }

  const system = options.toSystem ? systemNamed(model, options.toSystem) : undefined;
  return { model, layout: plan.layout(options.to === 'xlsx', source.concept, system) };
}

/** The writers that also run in a browser: a workbook, CSV, JSON, and otherwise JSON Lines. */
export async function plainWriter(job: ConvertJob): Promise<RecordWriter> {
  const { to } = job.options;
  if (to === 'xlsx') {
    const { model, layout } = await planTable(job);
    return (await import('./write/workbook.ts')).workbookWriter(model, layout);
  }
  if (to === 'csv') {
    return csvWriter((await planTable(job)).layout);
  }

  return to === 'json' ? jsonListWriter() : jsonLinesWriter();
}

export type WriterFactory = (job: ConvertJob) => Promise<RecordWriter>;

async function writeRecords(
  writer: RecordWriter,
  job: ConvertJob,
  t: Translator,
): Promise<Conversion> {
  const { file, options } = job;
  const opened = await openForConverting(job);
  const { headings } = opened.source;
  const prepare = recordPreparer(opened, options);
  if (headings) {
    await options.writeRejects?.(rejectsStart(headings));
  }

  // Held back until the first rows are read, so that a refused file leaves no output.
  let unwritten = writer.start;

  async function writeBatch(entries: Entry[]): Promise<number> {
    let rejects = '';
    let written = 0;

    for (const entry of entries) {
      const valid = prepare(entry);
      const pending = valid && writer.add(valid.record, valid.concept);
      // Waiting for every record would slow down the writers that need no waiting.
      const added = pending instanceof Promise ? await pending : pending;
      if (typeof added === 'string') {
        unwritten += added;
        written++;
        continue;
      }

      if (added) {
        entry.problems.push(added);
      }
      if (options.writeRejects) {
        rejects += rejectText(entry, headings, t, options.strict);
      }
    }

    await options.write(unwritten);
    unwritten = '';
    await options.writeRejects?.(rejects);
    return written;
  }

  const result = await collectFindings(file, opened.source, t, options, writeBatch);
  await options.write(unwritten);
  await options.write(writer.end());
  return { ...result, written: result.records - result.invalid };
}

/** The browser has fewer writers than Node, so each brings its own. */
export async function convertWith(
  writerFor: WriterFactory,
  data: DataFile | readonly DataFile[],
  model: Model,
  options: ConvertOptions,
): Promise<Conversion> {
  const t = findingsTranslator(model, options);
  return translatingRefusals(t, async () => {
    const [file, other] = await withRepeatsAttached([data].flat(), options);
    if (!file || other) {
      throw new Refusal(message('output.oneFile'));
    }

    const job = {
      file,
      model,
      options,
      known: await knownIdsIn([file], model, options, 'convert'),
    };
    return writeRecords(await writerFor(job), job, t);
  });
}
