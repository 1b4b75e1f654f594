import type { Command } from 'commander';
import { announce, portOption, withExample } from './options.ts';
import { printDiagnostics, tallyOf } from './print.ts';

export function addDev(program: Command): void {
  withExample(program.command('dev'), 'dev my-terms --port 8000')
    .description('show the site, and update it as sources are saved')
    .argument('[dir]', "the project's folder", '.')
    .addOption(portOption())
    .action(async (project: string, { port }: { port: number }) => {
      const { dev } = await import('../pipeline/dev.ts');
      announce(
        await dev(project, port, (diagnostics) => {
          printDiagnostics(
            diagnostics.filter(({ severity }) => severity === 'error'),
            process.stderr,
            project,
          );
          console.error(tallyOf(diagnostics));
        }),
      );
    });
}
