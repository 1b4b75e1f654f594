// `import`: writes the terms of another format into a project's YAML, all of them or none.
import { basename } from 'node:path';
import { diagnostic, hasErrors, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { didYouMean } from '../messages/wording.ts';
import { projectFrom, soundProject, type Project } from '../model/project.ts';
import { refuseLarger, type DataFile } from '../records/read/data-file.ts';
import { unlessEmpty } from '../source/collections.ts';
import { replaceFiles } from '../source/files.ts';
import { readFolder, type SourceFiles } from '../source/folder.ts';
import { plainJson, type JsonObject } from '../source/json.ts';
import { stemOf } from '../source/layout.ts';
import { LIMITS } from '../source/limits.ts';
import { batchesOf, type Batch } from './batches.ts';
import { ImportContext, type ImportDiagnostic } from './context.ts';
import { recordKeyOf } from './draft.ts';
import { TermIds } from './ids.ts';
import { ImportPlan, type FileAction } from './plan.ts';
import {
  importRecordText,
  IMPORTS_FILE,
  isEditionOf,
  namesakesOf,
  readImportRecord,
  withSource,
  type ImportSource,
} from './record.ts';

/**
 * Where to import to, and how to read the file.
 *
 * @example
 * await importData(file, { project: 'my-terms', id: 'hazard', dryRun: true });
 */
export interface ImportOptions {
  project?: string;
  /** Names the vocabulary or the root concept. By default the file's name does. */
  id?: string;
  /** Terms and codes keep the IRIs that the source gives them. */
  keepIris?: boolean;
  /** The name of a file that was imported before, of which this is a new edition. */
  source?: string;
  dryRun?: boolean;
  encoding?: string;
  sheet?: string;
}

/**
 * What an import read and wrote.
 *
 * @example
 * const { format, files } = await importData(file);
 * for (const { action, path } of files) console.log(action, path);
 */
export interface ImportResult {
  format: string;
  files: { path: string; action: 'create' | 'update' | 'keep' }[];
  /** Conflicts, what was left out, and errors. With an error, nothing was written. */
  diagnostics: (Diagnostic & { places?: string[] })[];
}

/** A project in memory, with the imports so far. */
interface Staged {
  sources: SourceFiles;
  project: Project;
  record: ImportSource[];
}

/** What the batches have done so far. */
interface Outcome {
  formats: Set<string>;
  actions: Map<string, FileAction>;
  texts: Map<string, string>;
  diagnostics: ImportDiagnostic[];
}

function namedSources(name: string, record: ImportSource[]): ImportSource[] {
  const named = record.filter(({ files }) => files.includes(basename(name)));
  if (named.length === 0) {
    const known = record.flatMap(({ files }) => files);
    throw new Refusal(message('import.unknownSource', { name }), didYouMean(name, known));
  }

  return named;
}

/**
 * Which ids are free depends on which earlier sources this one is an edition of, and that shows
 * only in what it brings. So where a namesake proves to be another source, it is read again.
 */
async function readBatch(
  batch: Batch,
  { project, record }: Staged,
  { id, keepIris, source }: ImportOptions,
): Promise<{ context: ImportContext; format: string; editions: ImportSource[] }> {
  async function readAs(editions: ImportSource[]): ReturnType<typeof readBatch> {
    const ids = new TermIds(project.model, record, editions);
    const context = new ImportContext(project.model, ids, {
      file: batch.files[0] ?? '',
      id,
      keepIris,
    });
    return { context, format: await batch.read(context), editions };
  }

  if (source !== undefined) {
    return readAs(namedSources(source, record));
  }

  const first = await readAs(
    namesakesOf(
      batch.files.map((file) => basename(file)),
      record,
    ),
  );
  const terms = Object.fromEntries(
    first.context.drafts.map((draft) => [recordKeyOf(draft), plainJson(draft.data)]),
  );
  const editions = first.editions.filter((edition) => isEditionOf(terms, edition));
  return editions.length === first.editions.length ? first : readAs(editions);
}

/** Terms that the source no longer has may be in use, so they are only named. */
function reportDropped(context: ImportContext, editions: ImportSource[], terms: JsonObject): void {
  const { concepts, vocabularies } = context.model;
  for (const recordKey of editions.flatMap((edition) => Object.keys(edition.terms))) {
    const [kind, key = ''] = recordKey.split(' ');
    const isInProject =
      (kind === 'concept' && concepts.has(key)) || (kind === 'vocabulary' && vocabularies.has(key));
    if (isInProject && !(recordKey in terms)) {
      context.lose(message('loss.termDropped'), recordKey);
    }
  }
}

/** After an error nothing is written, so one in a new or changed text is shown at its cause. */
function atImportedFile(
  error: Diagnostic,
  { files: [file = ''] }: Batch,
  { texts }: Outcome,
): Diagnostic {
  if (!texts.has(error.file)) {
    return error;
  }

  const wording = message('import.wouldBeFaulty', {
    term: stemOf(error.file),
    reason: error.message,
    line: error.source?.trim() ?? '',
  });
  return diagnostic(error.code, topOf(file), wording, error.hint);
}

/** Plans one batch, adds what it did to `result`, and gives the project as it would then be. */
async function importBatch(
  batch: Batch,
  staged: Staged,
  options: ImportOptions,
  result: Outcome,
): Promise<Staged> {
  const { context, format, editions } = await readBatch(batch, staged, options);
  result.formats.add(format);
  if (hasErrors(context.diagnostics)) {
    result.diagnostics.push(...context.diagnostics);
    return staged;
  }
  if (
    context.drafts.length === 0 &&
    !batch.mayBringNothing &&
    context.diagnostics.every(({ code }) => code !== 'import-conflict')
  ) {
    throw new Refusal(
      message('import.nothing', { file: batch.files[0] }),
      context.diagnostics[0]?.message,
    );
  }

  const plan = new ImportPlan(staged.sources, staged.project, context.ids, staged.record);
  for (const draft of context.drafts) {
    plan.add(draft);
  }

  if (!batch.mayBringNothing) {
    reportDropped(context, editions, plan.terms);
  }

  for (const [path, action] of plan.actions) {
    const earlier = result.actions.get(path) ?? 'keep';
    result.actions.set(path, earlier === 'keep' ? action : earlier);
  }

  plan.texts.forEach((text, path) => result.texts.set(path, text));
  const { sources, terms } = plan;
  const project = projectFrom(sources);
  const errors = project.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map((error) => atImportedFile(error, batch, result));

  result.diagnostics.push(...context.diagnostics, ...plan.conflicts, ...errors);

  const source = {
    files: batch.files.map((file) => basename(file)),
    terms,
    origins: context.ids.origins,
  };
  return {
    sources,
    project,
    record: unlessEmpty(terms) ? withSource(staged.record, editions, source) : staged.record,
  };
}

/**
 * Writes YAML sources from one file, or from several as one. docs/import.md lists the formats. If
 * the project would then have an error, nothing is written.
 *
 * @example
 * const file = await dataFromPath('hazards.csv');
 * const { files, diagnostics } = await importData(file, { project: 'my-terms' });
 */
export async function importData(
  given: DataFile | DataFile[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  const { project: folder = '.' } = options;
  const files = [given].flat();
  for (const file of files) {
    refuseLarger(file, LIMITS.importBytes, 'import.tooLarge');
  }

  const sources = readFolder(folder);
  if (sources.schema !== undefined) {
    throw new Refusal(message('linkml.importInto', { folder }));
  }

  const record = readImportRecord(folder);
  const result: Outcome = {
    formats: new Set(),
    actions: new Map(),
    texts: new Map(),
    diagnostics: [],
  };

  let staged = { sources, project: soundProject(projectFrom(sources), folder), record };
  for (const batch of await batchesOf(files, options, staged.project.model.settings.languages)) {
    staged = hasErrors(result.diagnostics)
      ? staged
      : await importBatch(batch, staged, options, result);
  }

  if (staged.record !== record) {
    result.texts.set(IMPORTS_FILE, importRecordText(staged.record));
  }
  if (!hasErrors(result.diagnostics) && !options.dryRun) {
    replaceFiles(folder, result.texts);
  }

  return {
    format: [...result.formats].join(', '),
    files: [...result.actions].map(([path, action]) => ({ path, action })),
    diagnostics: result.diagnostics,
  };
}
