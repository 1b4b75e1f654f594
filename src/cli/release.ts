// termpress release
import type { Command } from 'commander';
import { english, message } from '../messages/message.ts';
import { pluginOption, projectOption, withExample } from './options.ts';
import { loadPlugins } from './plugins.ts';
import { printDiagnostics, printRefusal } from './print.ts';

async function runRelease(
  version: string,
  { project, plugin }: { project: string; plugin?: string[] },
): Promise<void> {
  const { release } = await import('../pipeline/release.ts');
  const { diagnostics, outcome } = await release(version, {
    project,
    plugins: await loadPlugins(plugin),
  });
  const shown = diagnostics.filter(
    ({ severity, code }) => severity === 'error' || code === 'unused-acknowledgement',
  );

  printDiagnostics(shown, process.stderr, project);

  if (outcome && 'folder' in outcome) {
    const artifacts = message('count.artifacts', { count: outcome.artifacts });
    console.log(english('cli.froze', { artifacts, folder: outcome.folder }));
    return;
  }

  printRefusal(outcome?.refused ?? message('release.hasErrors'), outcome?.hint);
  process.exitCode = 1;
}

export function addRelease(program: Command): void {
  withExample(program.command('release'), 'release 0.2.0')
    .description('freeze the artifacts as a version that never changes')
    .argument('<version>', 'three numbers, such as 1.4.0')
    .addOption(projectOption())
    .addOption(pluginOption())
    .action(runRelease);
}
