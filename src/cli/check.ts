// termpress check
import type { Command } from 'commander';
import { optimiseOnlyHotCode } from '../site/hot-code.ts';
import { formatOption, withExample } from './options.ts';
import { countsText, printAnnotations, printDiagnostics, printJson } from './print.ts';
import { keepYoungSpaceSmall } from './v8-flags.ts';

export function addCheck(program: Command): void {
  withExample(program.command('check'), 'check my-terms --strict')
    .description('report every problem in the sources')
    .argument('[dir]', "the project's folder, or a LinkML schema", '.')
    .addOption(formatOption('text', 'json', 'github'))
    .option('--strict', 'fail on warnings too')
    .action(async (project: string, { format, strict }: { format: string; strict?: boolean }) => {
      const { check } = await import('../pipeline/check.ts');
      keepYoungSpaceSmall();
      optimiseOnlyHotCode();
      const { diagnostics } = await check(project);
      const fails = diagnostics.some(
        ({ severity }) => severity === 'error' || (strict && severity === 'warning'),
      );

      process.exitCode = fails ? 1 : 0;
      if (format === 'json') {
        return printJson({ diagnostics });
      }
      if (format === 'github') {
        return printAnnotations(diagnostics, project);
      }

      printDiagnostics(diagnostics, process.stdout, project);
      console.log(countsText(diagnostics));
    });
}
