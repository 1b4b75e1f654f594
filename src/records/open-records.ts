// Opens a file of records: finds its format, its concept and its profile, and how to check its
// entries.
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { Concept, Model } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { CodeReader } from './check/codes.ts';
import type { DataSet } from './check/data-set.ts';
import { EntryChecker, outsideProfile } from './check/entry-checker.ts';
import { KnownIds } from './check/known-ids.ts';
import { conceptNamed, systemNamed } from './options.ts';
import type { DataFile } from './read/data-file.ts';
import type { ReadOptions, RecordSource } from './read/entries.ts';
import { formatOf, type DataFormat } from './read/file-format.ts';
import { jsonLineRecords } from './read/json/json-lines.ts';
import { jsonRecords } from './read/json/json-records.ts';
import { tableRecords } from './read/tables/table-records.ts';
import { openTableFile, type TableFile } from './read/tables/table.ts';

export interface OpenRecords {
  /** Narrowed to the profile, if there is one. */
  model: Model;
  source: RecordSource;
  checker: EntryChecker;
}

/** What a filled template says about itself. */
const recordedIn = (table: TableFile | undefined, key: string): string | undefined =>
  table?.metadata.get(key)?.[0] || undefined;

function noteOtherVersion(table: TableFile | undefined, { settings }: Model): void {
  const version = recordedIn(table, 'version');
  if (version && version !== settings.version) {
    table?.notes.push({
      code: 'other-version',
      path: [],
      message: message('workbook.otherVersion', { version, current: settings.version }),
    });
  }
}

function conceptFor(model: Model, name: string | undefined): Concept | undefined {
  const concept = name ? conceptNamed(model, name) : undefined;
  const outside = outsideProfile(model, concept);
  if (outside) {
    throw new Refusal(outside);
  }

  return concept;
}

async function documentRecords(
  file: DataFile,
  format: DataFormat,
  model: Model,
  { encoding }: ReadOptions,
): Promise<RecordSource> {
  if (format === 'yaml') {
    const { yamlRecords } = await import('./read/yaml-records.ts');
    return yamlRecords(file, model, encoding);
  }

  return format === 'json' ? jsonRecords(file, encoding) : jsonLineRecords(file, encoding);
}

/** `convert` follows local codes to standard ones, so it takes no profile from a template. */
export async function openRecords(
  file: DataFile,
  project: Model,
  options: ReadOptions,
  purpose: 'validate' | 'convert',
  records: DataSet | KnownIds,
): Promise<OpenRecords> {
  const { utcOffset, fromSystem, strict } = options;
  if (utcOffset && !/^(Z|[-+]\d\d:\d\d)$/.test(utcOffset)) {
    throw new Refusal(message('data.badOffset', { offset: utcOffset }));
  }

  const format = await formatOf(file);
  const table =
    format === 'workbook' || format === 'delimited'
      ? await openTableFile(file, options)
      : undefined;
  const profile =
    options.profile ?? (purpose === 'validate' ? recordedIn(table, 'profile') : undefined);
  const model = profile ? profileModel(project, profile) : project;
  const concept = conceptFor(model, options.concept ?? recordedIn(table, 'concept'));
  const system = fromSystem ? systemNamed(model, fromSystem) : undefined;
  noteOtherVersion(table, model);

  const codes = new CodeReader(model, options.language);

  const read = table
    ? tableRecords(table, { model, concept, system, codes, options })
    : await documentRecords(file, format, model, options);

  const source = { ...read, concept };
  const checker = new EntryChecker({
    model,
    codes,
    source,
    system,
    strict,
    followsMatches: purpose === 'convert',
    language: options.language,
    observerFor: (...args) => records.observer(file.name, ...args),
  });
  return { model, source, checker };
}

/** With `complete`, reads the files once beforehand, so that a reference can point forwards. */
export async function knownIdsIn(
  files: readonly DataFile[],
  model: Model,
  options: ReadOptions,
  purpose: 'validate' | 'convert',
): Promise<KnownIds | undefined> {
  if (!options.complete) {
    return undefined;
  }

  const known = new KnownIds(model);
  for (const file of files) {
    const { source, checker } = await openRecords(file, model, options, purpose, known);
    for await (const entries of source.batches) {
      for (const entry of entries) {
        checker.check(entry);
      }
    }
  }

  return known;
}
