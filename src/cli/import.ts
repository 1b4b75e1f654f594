// termpress import
import { join } from 'node:path';
import type { Command } from 'commander';
import type { ImportOptions } from '../import/import-file.ts';
import { hasErrors } from '../messages/diagnostic.ts';
import { english } from '../messages/message.ts';
import { dataFromPath } from '../records/read/disk-file.ts';
import { isFile } from '../source/folder.ts';
import {
  encodingOption,
  formatOption,
  projectOption,
  sheetOption,
  withExample,
} from './options.ts';
import { printDiagnostics, printJson } from './print.ts';

async function runImport(
  paths: string[],
  flags: ImportOptions & { format: string },
): Promise<void> {
  const { importData } = await import('../import/import-file.ts');
  const result = await importData(await Promise.all(paths.map(dataFromPath)), flags);
  const { format, files, diagnostics } = result;

  const failed = hasErrors(diagnostics);
  process.exitCode = failed || diagnostics.some(({ code }) => code === 'import-conflict') ? 1 : 0;
  if (flags.format === 'json') {
    printJson(result);
    return;
  }

  for (const { action, path } of failed ? [] : files) {
    console.log(`${action} ${path}`);
  }

  // What is reported at an imported file has that file's path, which is not in the project.
  for (const item of diagnostics) {
    const isInProject =
      !paths.includes(item.file) &&
      !item.file.startsWith('..') &&
      isFile(join(flags.project ?? '.', item.file));

    printDiagnostics([item], process.stdout, isInProject ? flags.project : '.');
  }

  const succeeded = flags.dryRun ? 'cli.importDryRun' : 'cli.imported';
  console.log(english(failed ? 'cli.importFailed' : succeeded, { file: paths.join(', '), format }));
}

export function addImport(program: Command): void {
  withExample(program.command('import'), 'import hazard-types.csv --dry-run')
    .description(
      'write YAML sources from JSON Schema, OpenAPI, LinkML, RDF, FHIR, a code or mapping table, a data dictionary or a definition workbook',
    )
    .argument('<files...>', 'one file, or several to import as one')
    .addOption(projectOption())
    .option('--id <id>', 'names the vocabulary or the root concept, or the vocabulary to add to')
    .option('--keep-iris', 'let terms and codes keep their own IRIs')
    .option('--source <file>', 'the earlier file that this is a new edition of')
    .option('--dry-run', 'show the plan and write nothing')
    .addOption(encodingOption())
    .addOption(sheetOption())
    .addOption(formatOption('text', 'json'))
    .action(runImport);
}
