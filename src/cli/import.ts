// termpress import
import type { Command } from 'commander';
import type { ImportOptions } from '../import/import-file.ts';
import { hasErrors } from '../messages/diagnostic.ts';
import { english } from '../messages/message.ts';
import { dataFromPath } from '../records/read/disk-file.ts';
import {
  encodingOption,
  formatOption,
  projectOption,
  sheetOption,
  withExample,
} from './options.ts';
import { printDiagnostics, printJson } from './print.ts';

async function runImport(file: string, flags: ImportOptions & { format: string }): Promise<void> {
  const { importData } = await import('../import/import-file.ts');
  const result = await importData(await dataFromPath(file), flags);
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

  // What was left out is reported at the imported file, which is not in the project.
  for (const item of diagnostics) {
    printDiagnostics([item], process.stdout, item.code === 'not-imported' ? '.' : flags.project);
  }

  const succeeded = flags.dryRun ? 'cli.importDryRun' : 'cli.imported';
  console.log(english(failed ? 'cli.importFailed' : succeeded, { file, format }));
}

export function addImport(program: Command): void {
  withExample(program.command('import'), 'import hazard-types.csv --dry-run')
    .description(
      'write YAML sources from a code or mapping table, SKOS, RDFS, a FHIR CodeSystem, LinkML or JSON Schema',
    )
    .argument('<file>', 'the file')
    .addOption(projectOption())
    .option('--id <id>', "the vocabulary's id; by default the file's name")
    .option('--dry-run', 'show the plan and write nothing')
    .addOption(encodingOption())
    .addOption(sheetOption())
    .addOption(formatOption('text', 'json'))
    .action(runImport);
}
