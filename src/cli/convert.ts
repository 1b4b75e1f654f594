// termpress convert
import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { Translator } from '../messages/translator.ts';
import type { Model } from '../model/model.ts';
import type { Conversion } from '../records/convert.ts';
import { OUTPUT_FORMATS, type OutputFormat } from '../records/write/writer.ts';
import { PendingFile } from '../source/pending-file.ts';
import { onInterrupt, withExample } from './options.ts';
import { printable, printDiagnostics, progress } from './print.ts';
import { filesAt, readOptionsOf, withModel, withReadOptions, type ReadFlags } from './records.ts';

type Flags = ReadFlags & {
  to: OutputFormat;
  toSystem?: string;
  base?: string;
  out?: string;
  rejects?: string;
};

const toStandardOutput = (chunk: string | Uint8Array): Promise<void> =>
  new Promise((done) => process.stdout.write(chunk, () => done()));

function refuseBadOutputs(files: string[], { to, out, rejects, map }: Flags): void {
  const paths = [...files, map, out, rejects].flatMap((path) => (path ? resolve(path) : []));
  if (new Set(paths).size < paths.length) {
    throw new Refusal(message('output.sameFile'));
  }
  if (to === 'xlsx' && !out && process.stdout.isTTY) {
    throw new Refusal(message('output.workbookInTerminal'));
  }
}

function summaryOf({ records, written, invalid }: Conversion, t: Translator): string {
  const parts = [
    t('report.read', { count: records }),
    t('report.written', { count: written }),
    t('report.rejected', { count: invalid }),
  ];
  return printable(parts.join(', '));
}

async function convert(files: string[], flags: Flags, model: Model, t: Translator): Promise<void> {
  refuseBadOutputs(files, flags);
  const { convertData } = await import('../records/convert-in-node.ts');

  const [out, rejects] = [flags.out, flags.rejects].map((path) =>
    path ? new PendingFile(path) : undefined,
  );

  function discard(): void {
    out?.discard();
    rejects?.discard();
  }

  onInterrupt(() => {
    discard();
    process.exit(130);
  });

  try {
    const result = await convertData(await filesAt(files), model, {
      to: flags.to,
      ...(await readOptionsOf(flags, model, t)),
      write: out?.write ?? toStandardOutput,
      writeRejects: rejects?.write,
      onProgress: (count) => progress(t('report.records', { count })),
    });

    rejects?.commit();
    out?.commit();

    progress();
    printDiagnostics(result.diagnostics, process.stderr, '.', t);
    const target = model.systems.get(flags.toSystem ?? '');
    if (target?.fieldMaps.length === 0) {
      console.error(printable(t('map.codesOnly', { system: target.name })));
    }

    console.error(summaryOf(result, t));
    process.exitCode = result.invalid > 0 ? 1 : 0;
  } finally {
    discard();
  }
}

export function addConvert(program: Command): void {
  withReadOptions(
    withExample(
      program.command('convert'),
      'convert filled.xlsx --to jsonl --out people.jsonl --rejects rejects.csv',
      'convert export.json --from-system openspp --to-system datacollect --to json',
    ),
  )
    .description(
      "write the valid records in another format, or in another system's fields and codes",
    )
    .argument('<file...>', "the file, and those of its form's repeats; - is standard input")
    .addOption(
      new Option('--to <format>', 'the format to write')
        .choices(OUTPUT_FORMATS)
        .makeOptionMandatory(),
    )
    .option('--to-system <id>', "write another system's fields and codes")
    .option('--out <file>', 'where to write; by default standard output')
    .option('--rejects <file>', 'save the invalid records with their reasons')
    .option('--base <iri>', 'what local identifiers resolve against, for jsonld and ttl')
    .action((files: string[], flags: Flags) =>
      withModel(flags, (model, t) => convert(files, flags, model, t)),
    );
}
