import { BOM, csvRows } from '../emit/tables.ts';
import { propertiesByKey, type Concept, type Model } from '../model/model.ts';
import type { JsonObject } from '../source/schema-builder.ts';
import { isError } from './check/findings.ts';
import { toSystemCodes } from './map/codes.ts';
import { fieldMapFor, toSystemFields } from './map/fields.ts';
import { rewriteValues } from './map/rewrite.ts';
import { openRecords, systemNamed, type Reader } from './open-records.ts';
import type { DataFile } from './read/data-file.ts';
import type { Entry } from './read/entries.ts';
import { unguardFormula } from './read/tables/cells.ts';
import { REASONS_HEADING } from './read/tables/table-records.ts';
import { tally, type ValidateOptions, type Validation } from './validate.ts';
import { csvWriter, TablePlan, type TableLayout } from './write/table.ts';
import { jsonLinesWriter, jsonListWriter, type OutputFormat, type RecordWriter } from './write/writer.ts';

export type Sink = (chunk: string | Uint8Array) => void | Promise<void>;

export interface ConvertOptions extends ValidateOptions {
  to: OutputFormat;
  /** Writes another system's fields and codes. */
  toSystem?: string;
  /** The IRI that local identifiers resolve against, in JSON-LD and Turtle. */
  base?: string;
  write: Sink;
  /** Takes the invalid records with their reasons: as CSV if they came from a table, else as JSON Lines. */
  writeRejects?: Sink;
}

/** `records` = `written` + `invalid`. */
export interface Conversion extends Validation {
  written: number;
}

type Prepare = (entry: Entry) => { record: JsonObject; concept?: Concept } | undefined;

/** From an entry to the record to write: checked, with aliases as their properties, and in the target system's terms. */
function preparer({ model, judge, source }: Reader, { toSystem, to }: ConvertOptions): Prepare {
  const properties = propertiesByKey(model.properties.values());
  const system = toSystem ? systemNamed(model, toSystem) : undefined;
  return (entry) => {
    const valid = judge(entry);
    if (!valid) return undefined;
    const { concept } = valid;
    const isCanonical = !system && source.headings;
    let record = isCanonical
      ? valid.record
      : rewriteValues(
          valid.record,
          properties,
          system ? toSystemCodes(system, entry.problems) : (value) => value,
          true,
        );
    if (source.context !== undefined)
      record = {
        ...record,
        '@context': record['@context'] === undefined ? source.context : [source.context, record['@context']].flat(),
      };
    const map = system && concept && fieldMapFor(system, concept);
    if (system && !map && system.fieldMaps.length > 0)
      entry.problems.push({
        code: 'unmapped-value',
        path: [],
        message: `${system.name} has no field map for ${concept?.key ?? 'this concept'}`,
      });
    if (system && map) {
      const nested = toSystemFields(record, map, system, entry.problems);
      // A table keeps the flat record, and names its columns as the system does.
      record =
        to === 'csv' || to === 'xlsx'
          ? Object.fromEntries(
              Object.entries(record).filter(([key]) => map.fields.some(({ property }) => property.name === key)),
            )
          : nested;
    }
    return entry.problems.some((problem) => isError(problem)) ? undefined : { record, concept };
  };
}

/** Reads the file once to learn which columns its valid records need. */
export async function planTable(
  file: DataFile,
  project: Model,
  options: ConvertOptions,
): Promise<{ model: Model; layout: TableLayout }> {
  const reader = await openRecords(file, project, options, true);
  const { model, source } = reader;
  const [plan, prepare] = [new TablePlan(model), preparer(reader, options)];
  for await (const entries of source.batches)
    for (const valid of entries.map(prepare)) if (valid) plan.see(valid.record, valid.concept);
  return {
    model,
    layout: plan.layout(
      options.to === 'xlsx',
      source.concept,
      options.toSystem ? systemNamed(model, options.toSystem) : undefined,
    ),
  };
}

/** The writers that also run in a browser: JSON, CSV, and otherwise JSON Lines. */
export async function textWriter(file: DataFile, model: Model, options: ConvertOptions): Promise<RecordWriter> {
  if (options.to === 'csv') return csvWriter((await planTable(file, model, options)).layout);
  return options.to === 'json' ? jsonListWriter() : jsonLinesWriter();
}

function rejectText(entry: Entry, headings: string[] | undefined, strict?: boolean): string {
  const reasons = entry.problems
    .filter((problem) => isError(problem, strict))
    .map(({ message, hint }) => (hint ? `${message} (${hint})` : message));
  const original = entry.original();
  if (!headings || !Array.isArray(original)) return `${JSON.stringify({ record: original, reasons })}\n`;
  const cells = original.map(String).filter((_, index) => headings[index] !== REASONS_HEADING);
  return csvRows([[`row ${entry.position}: ${reasons.join('; ')}`, ...cells.map(unguardFormula)]]);
}

export async function convertWith(
  writer: RecordWriter,
  file: DataFile,
  model: Model,
  options: ConvertOptions,
): Promise<Conversion> {
  const reader = await openRecords(file, model, options, true);
  const { headings } = reader.source;
  const prepare = preparer(reader, options);
  // Held back until the first rows are read, so that a refused file leaves no output.
  let { start } = writer;
  if (headings)
    await options.writeRejects?.(
      BOM + csvRows([[REASONS_HEADING, ...headings.filter((heading) => heading !== REASONS_HEADING)]]),
    );
  const result = await tally(file, reader.source, options, async (entries) => {
    let [text, rejects, written] = [start, '', 0];
    start = '';
    for (const entry of entries) {
      const valid = prepare(entry);
      const pending = valid && writer.add(valid.record, valid.concept);
      const added = pending instanceof Promise ? await pending : pending;
      if (typeof added === 'string') [text, written] = [text + added, written + 1];
      else if (added) entry.problems.push(added);
      if (typeof added !== 'string' && options.writeRejects) rejects += rejectText(entry, headings, options.strict);
    }
    await options.write(text);
    await options.writeRejects?.(rejects);
    return written;
  });
  await options.write(start);
  await options.write(await writer.end());
  return { ...result, written: result.records - result.invalid };
}
