// `release`: checks a project and freezes it.
import { freeze, type ReleaseOutcome } from '../changes/release.ts';
import type { Emitter } from '../emit/emitter.ts';
import { guardPlugins, reportingPluginFault } from '../emit/plugins.ts';
import { hasErrors, type Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { inReadingOrder } from '../model/project.ts';
import { checkWithFormats, readInputs } from './check.ts';

/**
 * Checks a project and, if it is sound, freezes it as a version. Without an `outcome`,
 * `diagnostics` says why not. The files of `plugins` that are `frozen` become part of the release.
 *
 * @example
 * const { outcome } = await release('1.2.0', { project: 'my-terms' });
 */
export async function release(
  version: string,
  { project = '.', plugins }: { project?: string; plugins?: readonly Emitter[] } = {},
): Promise<{ diagnostics: Diagnostic[]; outcome?: ReleaseOutcome }> {
  const guarded = guardPlugins(plugins);
  const inputs = readInputs(project);
  if (inputs.isBareSchema) {
    throw new Refusal(message('linkml.needsSettings', { command: 'release' }));
  }

  await checkWithFormats(inputs);
  if (hasErrors(inputs.diagnostics)) {
    return { diagnostics: inReadingOrder(inputs.diagnostics) };
  }

  const outcome = await reportingPluginFault(inputs, () =>
    freeze(project, inputs, version, guarded),
  );
  return { diagnostics: inReadingOrder(inputs.diagnostics), outcome };
}
