// `import`: writes the terms of another format into a project's YAML, all of them or none.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { jsonText } from '../emit/json-text.ts';
import { diagnostic, hasErrors, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { projectFrom, soundProject } from '../model/project.ts';
import { refuseLarger, type DataFile } from '../records/read/data-file.ts';
import { parseJson } from '../records/read/json/parse-json.ts';
import { replaceFiles } from '../source/files.ts';
import { readFolder } from '../source/folder.ts';
import { isObject, type JsonObject } from '../source/json.ts';
import { LIMITS } from '../source/limits.ts';
import { ImportContext } from './draft.ts';
import { ImportPlan } from './plan.ts';
import { readImport } from './read-import.ts';

/** What each term was when last imported: the base of the next merge. */
const IMPORTS_FILE = 'termpress-imports.json';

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

function readBases(project: string): JsonObject {
  const path = join(project, IMPORTS_FILE);
  const stored = existsSync(path)
    ? parseJson(path, readFileSync(path, 'utf8'))
    : { format: 1, terms: {} };
  if (!isObject(stored) || stored.format !== 1 || !isObject(stored.terms)) {
    throw new Refusal(message('import.unknownRecord', { path }));
  }

  return stored.terms;
}

/**
 * Writes YAML sources from a code table, a mapping table, SKOS, RDFS, a FHIR CodeSystem, LinkML or
 * JSON Schema. If the project would then have an error, nothing is written.
 *
 * @example
 * const file = await dataFromPath('hazards.csv');
 * const { files, diagnostics } = await importData(file, { project: 'my-terms' });
 */
export async function importData(
  file: DataFile,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const { project: folder = '.', id } = options;
  refuseLarger(file, LIMITS.importBytes, 'import.tooLarge');
  const sources = readFolder(folder);
  if (sources.schema !== undefined) {
    throw new Refusal(message('linkml.importInto', { folder }));
  }

  const project = soundProject(projectFrom(sources), folder);

  const fileStem = basename(file.name).replace(/(\.(schema|CodeSystem))?\.[^.]*$/, '');
  const context = new ImportContext(project.model, id ?? fileStem, id !== undefined);
  const format = await readImport(file, context, options);
  if (hasErrors(context.diagnostics)) {
    return { format, files: [], diagnostics: context.diagnostics };
  }
  if (context.drafts.length === 0) {
    throw new Refusal(message('import.nothing', { file: file.name }), context.losses[0]?.message);
  }

  const plan = new ImportPlan(sources, project, readBases(folder));
  for (const draft of context.drafts) {
    plan.add(draft);
  }

  const errors = plan.errors();
  if (errors.length === 0 && !options.dryRun) {
    replaceFiles(
      folder,
      new Map([...plan.texts, [IMPORTS_FILE, jsonText({ format: 1, terms: plan.bases })]]),
    );
  }

  const losses = context.losses.map((loss) => ({
    ...diagnostic('not-imported', topOf(file.name), loss.message),
    places: loss.places,
  }));
  return {
    format,
    files: plan.files,
    diagnostics: [...context.diagnostics, ...losses, ...plan.conflicts, ...errors],
  };
}
