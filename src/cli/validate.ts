import type { Command } from 'commander';
import { counted } from '../messages/wording.ts';
import type { Validation } from '../records/validate.ts';
import { formatOption, withExample, withReadOptions, type ReadFlags } from './options.ts';
import { printDiagnostics, printJson, progress } from './print.ts';

export function addValidate(program: Command): void {
  withReadOptions(
    withExample(
      program.command('validate'),
      'validate filled-template.xlsx',
      'validate people.csv --concept Person --date-order dmy',
    ),
  )
    .description('check records in JSON, JSON Lines, JSON-LD, CSV, TSV or .xlsx')
    .argument('<file...>', 'the files; - is standard input')
    .addOption(formatOption('text', 'json'))
    .action(async (files: string[], flags: ReadFlags & { format: string }) => {
      const [{ loadModel }, { dataFromPath }, { validateData }] = await Promise.all([
        import('../model/project.ts'),
        import('../records/files.ts'),
        import('../records/validate.ts'),
      ]);
      const model = loadModel(flags.project);
      const total: Validation = { records: 0, invalid: 0, diagnostics: [] };
      for (const file of files) {
        const onProgress = (count: number): void => progress(counted(total.records + count, 'record'));
        const { records, invalid, diagnostics } = await validateData(await dataFromPath(file), model, {
          ...flags,
          ignoreColumns: flags.ignoreColumn,
          onProgress,
        });
        progress();
        if (flags.format === 'text') printDiagnostics(diagnostics, process.stdout);
        Object.assign(total, {
          records: total.records + records,
          invalid: total.invalid + invalid,
          diagnostics: [...total.diagnostics, ...diagnostics],
        });
      }
      process.exitCode = Number(total.invalid > 0);
      if (flags.format === 'json') printJson(total);
      else console.log(`${counted(total.records, 'record')}, ${total.invalid.toLocaleString('en')} invalid`);
    });
}
