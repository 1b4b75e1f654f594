// termpress validate
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { Translator } from '../messages/translator.ts';
import type { Model } from '../model/model.ts';
import type { validateData } from '../records/validate.ts';
import { PendingFile } from '../source/pending-file.ts';
import { formatOption, withExample } from './options.ts';
import { printable, printDiagnostics, printJson, progress } from './print.ts';
import { filesAt, readOptionsOf, withModel, withReadOptions, type ReadFlags } from './records.ts';

type Flags = ReadFlags & { format: string; annotate?: string };

/** With `--annotate`, checking also writes the workbook. */
async function checkerFor(files: string[], { annotate }: Flags): Promise<typeof validateData> {
  if (annotate === undefined) {
    return (await import('../records/validate.ts')).validateData;
  }
  if (files.some((file) => resolve(file) === resolve(annotate))) {
    throw new Refusal(message('annotate.sameFile'));
  }
  if (!/\.xlsx$/i.test(annotate)) {
    throw new Refusal(message('annotate.notXlsx', { file: annotate }));
  }

  const { annotateData } = await import('../records/write/annotate.ts');
  return async (data, model, options) => {
    const { workbook, ...validation } = await annotateData(data, model, options);
    const pending = new PendingFile(annotate);
    pending.write(workbook);
    pending.commit();
    return validation;
  };
}

async function validate(files: string[], flags: Flags, model: Model, t: Translator): Promise<void> {
  const check = await checkerFor(files, flags);
  const total = await check(await filesAt(files), model, {
    ...(await readOptionsOf(flags, model, t)),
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
    const records = t('report.records', { count: total.records });
    const invalid = t('report.invalid', { count: total.invalid });
    console.log(printable(`${records}, ${invalid}`));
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
    .description('check records in JSON, JSON Lines, JSON-LD, YAML, CSV, TSV, .xlsx, .xls or .ods')
    .argument('<file...>', 'the files; - is standard input')
    .option(
      '--annotate <file>',
      'write the table as a workbook, with its faulty cells marked and explained',
    )
    .addOption(formatOption('text', 'json'))
    .action((files: string[], flags: Flags) =>
      withModel(flags, (model, t) => validate(files, flags, model, t)),
    );
}
