import { readReleases, type StoredRelease } from '../changes/release-store.ts';
import { ARTIFACT_PHRASES } from '../emit/phrases.ts';
import { hasErrors, type Diagnostic } from '../messages/diagnostic.ts';
import { didYouMean } from '../messages/wording.ts';
import { inReadingOrder, loadProject, type LoadOptions, type Project } from '../model/project.ts';
import type { Guide } from '../site/guide.ts';
import { readGuides } from '../site/read-guides.ts';
import { SITE_PHRASES } from '../site/translations/index.ts';

/** Everything that a project's folder holds. */
export interface Inputs extends Project {
  guides: Guide[];
  releases: StoredRelease[];
}

function checkInterfaceText({ model, report }: Project): void {
  const keys = Object.keys({ ...SITE_PHRASES, ...ARTIFACT_PHRASES });
  for (const { file, data } of model.source.translations)
    for (const key of Object.keys(data))
      if (!keys.includes(key))
        report(
          'unknown-key',
          { file, path: [key], key: true },
          `there is no interface text ${key}`,
          didYouMean(key, keys) ?? 'termpress init writes all the keys to .termpress/interface.yaml',
        );
}

export function readInputs(folder: string, options?: LoadOptions): Inputs {
  const project = loadProject(folder, options);
  checkInterfaceText(project);
  return {
    ...project,
    guides: readGuides(folder, project.model, project.report),
    releases: readReleases(folder, project.report),
  };
}

/** The validators are slow to load, and can only judge a sound model. */
export async function checkExamplesOf({ model, report, diagnostics }: Project): Promise<void> {
  if (hasErrors(diagnostics) || ![...model.concepts.values()].some(({ examples }) => examples.length > 0)) return;
  await (await import('../emit/examples.ts')).checkExamples(model, report);
}

/** Every problem in a project's sources, guides, examples and releases. */
export async function check(folder = '.'): Promise<{ diagnostics: Diagnostic[] }> {
  const inputs = readInputs(folder);
  await checkExamplesOf(inputs);
  return { diagnostics: inReadingOrder(inputs.diagnostics) };
}
