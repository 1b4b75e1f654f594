// termpress validate
import type { Command } from 'commander';
import type { Translator } from '../messages/translator.ts';
import type { Model } from '../model/model.ts';
import type { DataFile } from '../records/read/data-file.ts';
import { dataFromPath } from '../records/read/disk-file.ts';
import { formatOption, withExample } from './options.ts';
import { printable, printDiagnostics, printJson, progress } from './print.ts';
import { readOptionsOf, withModel, withReadOptions, type ReadFlags } from './records.ts';

type Flags = ReadFlags & { format: string };

async function validate(files: string[], flags: Flags, model: Model, t: Translator): Promise<void> {
  const { validateData } = await import('../records/validate.ts');
  const data: DataFile[] = [];
  for (const file of files) {
    data.push(await dataFromPath(file));
  }

  const total = await validateData(data, model, {
    ...(await readOptionsOf(flags, model)),
    onProgress: (count) => progress(t('report.records', { count })),
    onFile({ diagnostics }) {
      progress();
      if (flags.format === 'text') {
        printDiagnostics(diagnostics, process.stdout, '.', t);
      }
    },
  });

  process.exitCode = total.invalid > 0 ? 1 : 0;
  if (flags.format === 'json') {
    printJson(total);
  } else {
    console.log(
      printable(
        `${t('report.records', { count: total.records })}, ${t('report.invalid', { count: total.invalid })}`,
      ),
    );
  }
}

export function addValidate(program: Command): void {
  withReadOptions(
    withExample(
      program.command('validate'),
      'validate filled-template.xlsx',
      'validate people.csv --concept Person --date-order dmy',
    ),
  )
    .description('check records in JSON, JSON Lines, JSON-LD, YAML, CSV, TSV or .xlsx')
    .argument('<file...>', 'the files; - is standard input')
    .addOption(formatOption('text', 'json'))
    .action((files: string[], flags: Flags) =>
      withModel(flags, (model, t) => validate(files, flags, model, t)),
    );
}
