// Loads a project: reads its files, resolves its model and gathers the diagnostics.
import type { Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { byCodeUnit } from '../source/collections.ts';
import { readFolder, type SourceFiles } from '../source/folder.ts';
import { loadSource, type LoadedSource } from '../source/load.ts';
import { resolveOnBases } from './bases/extend.ts';
import { lintModel } from './lint.ts';
import type { Model } from './model.ts';
import { resolveModel, withSettings } from './resolve.ts';

export interface Project extends Omit<LoadedSource, 'source'> {
  /** Complete only if `diagnostics` holds no error. */
  model: Model;
  /** It is a LinkML schema without settings. */
  isBareSchema: boolean;
}

/**
 * How to load a project.
 *
 * @example
 * loadModel('my-terms', { baseUri: 'https://staging.example.org/' });
 */
export interface LoadOptions {
  /** Replaces `base_uri`. */
  baseUri?: string;
}

/** `trail` holds the bases that led to this project. */
function resolveProject(files: SourceFiles, trail: string[], baseUri?: string): Project {
  const { source: given, ...loaded } = loadSource(files);
  const source = baseUri ? withSettings(given, { base_uri: baseUri }) : given;
  const resolved = source.settings[0]?.data.extends?.length
    ? resolveOnBases({ ...loaded, source }, { files, trail, load: resolveProject })
    : { ...loaded, model: resolveModel(source, loaded.report) };
  return { ...resolved, isBareSchema: files.schema !== undefined };
}

export function projectFrom(files: SourceFiles, { baseUri }: LoadOptions = {}): Project {
  if (baseUri !== undefined && !(/^https?:\/\/[^\s?#]+$/.test(baseUri) && URL.canParse(baseUri))) {
    throw new Refusal(message('settings.badBaseOption', { baseUri }));
  }

  const project = resolveProject(files, [], baseUri);
  lintModel(project.model, project.report);
  return project;
}

export const loadProject = (folder: string, options?: LoadOptions): Project =>
  projectFrom(readFolder(folder), options);

/** Notes, then warnings, then errors, so that what matters most ends up nearest the prompt. */
export function inReadingOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const rank = { note: 0, warning: 1, error: 2 };
  return diagnostics.toSorted(
    (a, b) =>
      rank[a.severity] - rank[b.severity] ||
      byCodeUnit(a.file, b.file) ||
      a.line - b.line ||
      a.column - b.column,
  );
}

/** For a command that cannot work on faulty sources. */
export function soundProject(project: Project, name: string): Project {
  const errors = inReadingOrder(project.diagnostics).filter(({ severity }) => severity === 'error');
  const [first] = errors;
  if (first) {
    const described = `${first.file}:${first.line}:${first.column}: ${first.message}`;
    throw new Refusal(
      message('project.hasErrors', { name, count: errors.length, first: described }),
    );
  }

  return project;
}

/**
 * Reads the project in a folder. If its sources have an error, it throws a `Refusal`.
 *
 * @example
 * const model = loadModel('my-terms');
 * console.log([...model.concepts.keys()]);
 */
export const loadModel = (folder = '.', options?: LoadOptions): Model =>
  soundProject(loadProject(folder, options), folder).model;
