import type { Command } from 'commander';
import type { ImportOptions } from '../import/import-file.ts';
import { hasErrors } from '../messages/diagnostic.ts';
import { encodingOption, formatOption, projectOption, sheetOption, withExample } from './options.ts';
import { printDiagnostics, printJson } from './print.ts';

export function addImport(program: Command): void {
  withExample(program.command('import'), 'import hazard-types.csv --dry-run')
    .description('write YAML sources from a code or mapping table, SKOS, RDFS, a FHIR CodeSystem or JSON Schema')
    .argument('<file>', 'the file')
    .addOption(projectOption())
    .option('--id <id>', "the vocabulary's id; by default the file's name")
    .option('--dry-run', 'show the plan and write nothing')
    .addOption(encodingOption())
    .addOption(sheetOption())
    .addOption(formatOption('text', 'json'))
    .action(async (file: string, flags: ImportOptions & { format: string }) => {
      const [{ importData }, { dataFromPath }] = await Promise.all([
        import('../import/import-file.ts'),
        import('../records/files.ts'),
      ]);
      const result = await importData(await dataFromPath(file), flags);
      const { format, files, diagnostics } = result;
      process.exitCode = Number(hasErrors(diagnostics) || diagnostics.some(({ code }) => code === 'import-conflict'));
      if (flags.format === 'json') return printJson(result);
      for (const { action, path } of hasErrors(diagnostics) ? [] : files) console.log(`${action} ${path}`);
      for (const item of diagnostics)
        printDiagnostics([item], process.stdout, item.code === 'not-imported' ? '.' : flags.project);
      console.log(
        `Read ${file} as ${format}. ${hasErrors(diagnostics) ? 'The result would have errors, so nothing was written.' : flags.dryRun ? 'This is a dry run: nothing was written.' : ''}`.trim(),
      );
    });
}
