// `check`: reads all that a project's folder holds, and reports what is wrong with it.
import { readReleases, type StoredRelease } from '../changes/release-store.ts';
import { diskStore } from '../changes/sides/file-store.ts';
import { BUILT_IN_EMITTERS } from '../emit/emitters.ts';
import { lintArtifacts } from '../emit/lint.ts';
import { at, hasErrors, type Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import { inReadingOrder, loadProject, type LoadOptions, type Project } from '../model/project.ts';
import type { Guide } from '../site/guide.ts';
import { checkIdentity } from '../site/identity.ts';
import { readGuides } from '../site/read-guides.ts';
import { folderOfProject } from '../source/folder.ts';
import { ARCHIVES_ID } from './archives.ts';
import { checkInterfaceText } from './interface-text.ts';

/** Everything that a project's folder holds. */
export interface Inputs extends Project {
  guides: Guide[];
  releases: StoredRelease[];
}

function checkOmittedFormats({ model: { settings }, report }: Project): void {
  const known = [...BUILT_IN_EMITTERS.map(({ id }) => id), ARCHIVES_ID];
  settings.omit.forEach((id, index) => {
    if (!known.includes(id)) {
      report(
        'wrong-value',
        at(settings.origin, 'omit', index),
        message('settings.unknownFormat', { id, known: known.join(', ') }),
        didYouMean(id, known),
      );
    }
  });
}

export function readInputs(folder: string, options?: LoadOptions): Inputs {
  const project = loadProject(folder, options);
  checkInterfaceText(project);
  checkOmittedFormats(project);
  checkIdentity(folderOfProject(folder), project.model, project.report);
  lintArtifacts(project.model, project.report);
  return {
    ...project,
    guides: readGuides(folder, project.model, project.report),
    releases: readReleases(diskStore(folder), project.report),
  };
}

/** The validators are slow to load, and can only judge a sound model. */
export async function checkExamplesOf({ model, report, diagnostics }: Project): Promise<void> {
  if (
    hasErrors(diagnostics) ||
    ![...model.concepts.values()].some(({ examples }) => examples.length > 0)
  ) {
    return;
  }

  const { checkExamples } = await import('../emit/examples.ts');
  await checkExamples(model, report);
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
  await checkExamplesOf(inputs);
  return { diagnostics: inReadingOrder(inputs.diagnostics) };
}
