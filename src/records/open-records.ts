// Opens a file of records: finds its format, its concept and its profile, and how to check its
// entries.
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { termsNamed } from '../model/lookup.ts';
import type { Concept, Model } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import type { System } from '../model/system-types.ts';
import { CodeReader } from './check/codes.ts';
import type { DataSet } from './check/data-set.ts';
import { EntryChecker, outsideProfile, type EntryCheckerOptions } from './check/entry-checker.ts';
import { KnownIds } from './check/known-ids.ts';
import { unwrapped } from './map/envelopes.ts';
import { CarryingChecker, type Migration } from './migration.ts';
import { conceptNamed, systemNamed, withMapOptions } from './options.ts';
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
  checker: Pick<EntryChecker, 'check' | 'index'>;
}

/** What a filled template says about itself. */
const recordedIn = (table: TableFile | undefined, key: string): string | undefined =>
  table?.metadata.get(key)?.[0] || undefined;

/** The version of a template, if it is not the one that it is read with. */
function otherVersionOf(table: TableFile | undefined, { settings }: Model): string | undefined {
  const version = recordedIn(table, 'version');
  return version === settings.version ? undefined : version;
}

/** With a migration, the concept may be named as the release or as the working sources have it. */
function nameInRelease(
  name: string | undefined,
  project: Model,
  migration: Migration | undefined,
): string | undefined {
  if (!name || !migration || termsNamed(migration.from.concepts, name).length > 0) {
    return name;
  }

  const { key } = conceptNamed(project, name);
  const [only, other] = [...migration.from.concepts.values()].filter(
    (concept) => migration.successorOf(concept) === key,
  );
  return only && !other ? only.key : name;
}

function conceptFor(model: Model, name: string | undefined): Concept | undefined {
  const concept = name ? conceptNamed(model, name) : undefined;
  const outside = outsideProfile(model, concept);
  if (outside) {
    throw new Refusal(outside);
  }

  return concept;
}

export async function documentRecords(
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

/** A file, and the model that it is read with. */
interface OpenedFile {
  model: Model;
  source: RecordSource;
  codes: CodeReader;
  system?: System;
}

async function readWith(
  model: Model,
  file: DataFile,
  table: TableFile | undefined,
  options: ReadOptions,
): Promise<OpenedFile> {
  const concept = conceptFor(model, options.concept ?? recordedIn(table, 'concept'));
  const system = options.fromSystem ? systemNamed(model, options.fromSystem) : options.map?.system;
  const codes = new CodeReader(model, options.language);
  const read = table
    ? tableRecords(table, { model, concept, system, codes, options })
    : await documentRecords(file, await formatOf(file), model, options);
  const isWrapped = !table && system !== undefined && system.records.length > 0;
  const source = isWrapped ? unwrapped(read, system.records, options.map !== undefined) : read;
  return { model, codes, system, source: { ...source, concept: concept ?? read.concept } };
}

/** A template of another version says so, whether it can be read or not. */
async function readNotingVersion(
  model: Model,
  file: DataFile,
  table: TableFile | undefined,
  options: ReadOptions,
): Promise<OpenedFile> {
  const version = otherVersionOf(table, model);
  if (!table || !version) {
    return readWith(model, file, table, options);
  }

  const wording = message('workbook.otherVersion', { version, current: model.settings.version });
  table.notes.push({ code: 'other-version', path: [], value: version, message: wording });
  options.onOtherVersion?.(version);
  try {
    return await readWith(model, file, table, options);
  } catch (error) {
    throw error instanceof Refusal
      ? error.withHint(message('workbook.otherVersion.hint', { version }))
      : error;
  }
}

/** `convert` follows local codes to standard ones, so it takes no profile from a template. */
export async function openRecords(
  file: DataFile,
  project: Model,
  given: ReadOptions,
  purpose: 'validate' | 'convert',
  records: DataSet | KnownIds,
): Promise<OpenRecords> {
  const options = withMapOptions(given);
  const { utcOffset, strict, language, migration } = options;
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
  const from = migration?.from;
  const earlier =
    from && profile && from.profiles.has(profile) ? profileModel(from, profile) : from;
  const concept = nameInRelease(options.concept, project, migration);
  const reading = await readNotingVersion(earlier ?? model, file, table, { ...options, concept });

  const checking = {
    reading: options,
    strict,
    language,
    followsMatches: purpose === 'convert',
    observerFor: (...args: Parameters<EntryCheckerOptions['observerFor']>) =>
      records.observer(file.name, ...args),
  };
  if (!migration) {
    return {
      model,
      source: reading.source,
      checker: new EntryChecker({ ...reading, ...checking }),
    };
  }

  const successor = reading.source.concept && migration.successorOf(reading.source.concept);
  const source = { ...reading.source, concept: model.concepts.get(successor ?? '') };
  // Records are compared with each other once, as what they have become.
  const before = new EntryChecker({ ...reading, ...checking, observerFor: () => () => [] });
  const after = new EntryChecker({
    ...checking,
    model,
    source,
    codes: new CodeReader(model, language),
  });
  return { model, source, checker: new CarryingChecker(before, after, migration, profile) };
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
