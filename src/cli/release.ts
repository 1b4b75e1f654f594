import type { Command } from 'commander';
import { counted } from '../messages/wording.ts';
import { projectOption, withExample } from './options.ts';
import { printDiagnostics, printRefusal } from './print.ts';

export function addRelease(program: Command): void {
  withExample(program.command('release'), 'release 0.2.0')
    .description('freeze the artifacts as a version that never changes')
    .argument('<version>', 'three numbers, such as 1.4.0')
    .addOption(projectOption())
    .action(async (version: string, { project }: { project: string }) => {
      const { diagnostics, outcome } = await (await import('../pipeline/release.ts')).release(version, { project });
      printDiagnostics(
        diagnostics.filter(({ severity }) => severity === 'error'),
        process.stderr,
        project,
      );
      if (outcome && 'folder' in outcome)
        return console.log(
          `Froze ${counted(outcome.artifacts, 'artifact')} in ${outcome.folder}. Commit that folder and the settings file.`,
        );
      printRefusal(outcome?.refused ?? 'a project with errors cannot be released', outcome?.hint);
      process.exitCode = 1;
    });
}
