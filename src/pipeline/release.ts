import { freeze, type ReleaseOutcome } from '../changes/release.ts';
import { hasErrors, type Diagnostic } from '../messages/diagnostic.ts';
import { inReadingOrder } from '../model/project.ts';
import { checkExamplesOf, readInputs } from './check.ts';

/** Checks a project and, if it is sound, freezes it as a version. Without an `outcome`, `diagnostics` says why not. */
export async function release(
  version: string,
  { project = '.' }: { project?: string } = {},
): Promise<{ diagnostics: Diagnostic[]; outcome?: ReleaseOutcome }> {
  const inputs = readInputs(project);
  await checkExamplesOf(inputs);
  const diagnostics = inReadingOrder(inputs.diagnostics);
  return hasErrors(diagnostics)
    ? { diagnostics }
    : { diagnostics, outcome: await freeze(project, inputs.model, inputs.releases, version) };
}
