// `check`: reads all that a project's folder holds, and reports what is wrong with it.
import { readReleases, type StoredRelease } from '../changes/release-store.ts';
import { diskStore } from '../changes/sides/file-store.ts';
import { lintArtifacts } from '../emit/lint.ts';
import { hasErrors, type Diagnostic } from '../messages/diagnostic.ts';
import { inReadingOrder, loadProject, type LoadOptions, type Project } from '../model/project.ts';
import { checkIdentity } from '../site/check-identity.ts';
import type { Guide } from '../site/guide.ts';
import { readGuides } from '../site/read-guides.ts';
import { folderOfProject } from '../source/folder.ts';

/** Everything that a project's folder holds. */
export interface Inputs extends Project {
  guides: Guide[];
  releases: StoredRelease[];
}

export function readInputs(folder: string, options?: LoadOptions): Inputs {
  const project = loadProject(folder, options);

  checkIdentity(folderOfProject(folder), project.model, project.report);
  lintArtifacts(project.model, project.report);
  return {
    ...project,
    guides: readGuides(folder, project.model, project.report),
    releases: readReleases(diskStore(folder), project.report),
  };
}

/**
 * The checks that need the formats' own code: of the interface text, `omit` and the examples. That
 * code is slow to load, so it is loaded only for a project that has something for it to check.
 */
export async function checkWithFormats(project: Project): Promise<void> {
  const { model, report, diagnostics } = project;
  if (model.source.translations.length > 0) {
    const { checkInterfaceText } = await import('./interface-text.ts');
    checkInterfaceText(project);
  }
  if (model.settings.omit.length > 0) {
    const { checkOmittedFormats } = await import('./omitted-formats.ts');
    checkOmittedFormats(project);
  }

  // The validators can only judge a sound model.
  const hasExamples = [...model.concepts.values()].some(({ examples }) => examples.length > 0);
  if (hasExamples && !hasErrors(diagnostics)) {
    const { checkExamples } = await import('../emit/examples.ts');
    await checkExamples(model, report);
  }
}

/**
 * Every problem in a project's sources, guides, examples and releases. It runs none of the
 * project's code.
 *
 * @example
 * const { diagnostics } = await check('my-terms');
 */
export async function check(folder = '.'): Promise<{ diagnostics: Diagnostic[] }> {
  const inputs = readInputs(folder);
  await checkWithFormats(inputs);
  return { diagnostics: inReadingOrder(inputs.diagnostics) };
}
