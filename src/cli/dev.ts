// termpress dev
import type { Command } from 'commander';
import type { Diagnostic } from '../messages/diagnostic.ts';
import { announce, pluginOption, portOption, withExample } from './options.ts';
import { loadPlugins } from './plugins.ts';
import { countsText, printDiagnostics } from './print.ts';

export function addDev(program: Command): void {
  withExample(program.command('dev'), 'dev my-terms --port 8000')
    .description('show the site, and update it as sources are saved')
    .argument('[dir]', "the project's folder, or a LinkML schema", '.')
    .addOption(portOption())
    .addOption(pluginOption())
    .action(async (project: string, { port, plugin }: { port: number; plugin?: string[] }) => {
      function onDiagnostics(diagnostics: Diagnostic[]): void {
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        printDiagnostics(errors, process.stderr, project);
        console.error(countsText(diagnostics));
      }

      const { dev } = await import('../pipeline/dev.ts');
      announce(await dev(project, { port, plugins: await loadPlugins(plugin), onDiagnostics }));
    });
}
