import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { Refusal } from '../messages/diagnostic.ts';
import { counted } from '../messages/wording.ts';
import { OUTPUT_FORMATS, type OutputFormat } from '../records/write/writer.ts';
import { PendingFile } from '../source/pending-file.ts';
import { onInterrupt, withExample, withReadOptions, type ReadFlags } from './options.ts';
import { printDiagnostics, progress } from './print.ts';

type Flags = ReadFlags & { to: OutputFormat; toSystem?: string; base?: string; out?: string; rejects?: string };

const toStandardOutput = (chunk: string | Uint8Array): Promise<void> =>
  new Promise((done) => process.stdout.write(chunk, () => done()));

async function convert(file: string, flags: Flags): Promise<void> {
  const paths = [file, flags.out, flags.rejects].flatMap((path) => (path ? resolve(path) : []));
  if (new Set(paths).size < paths.length) throw new Refusal('the input, --out and --rejects must be different files');
  if (flags.to === 'xlsx' && !flags.out && process.stdout.isTTY)
    throw new Refusal('a workbook cannot be shown in a terminal', 'name a file with --out');
  const [{ loadModel }, { convertData, dataFromPath }] = await Promise.all([
    import('../model/project.ts'),
    import('../records/files.ts'),
  ]);
  const [out, rejects] = [flags.out, flags.rejects].map((path) => (path ? new PendingFile(path) : undefined));
  const discard = (): void => [out, rejects].forEach((pending) => pending?.discard());
  onInterrupt(() => {
    discard();
    process.exit(130);
  });
  try {
    const { records, written, invalid, diagnostics } = await convertData(
      await dataFromPath(file),
      loadModel(flags.project),
      {
        ...flags,
        ignoreColumns: flags.ignoreColumn,
        write: out?.write ?? toStandardOutput,
        writeRejects: rejects?.write,
        onProgress: (count) => progress(counted(count, 'record')),
      },
    );
    rejects?.commit();
    out?.commit();
    progress();
    printDiagnostics(diagnostics, process.stderr);
    console.error(
      `${counted(records, 'record')} read, ${written.toLocaleString('en')} written, ${invalid.toLocaleString('en')} rejected`,
    );
    process.exitCode = Number(invalid > 0);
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
    .description("write the valid records in another format, or in another system's fields and codes")
    .argument('<file>', 'the file; - is standard input')
    .addOption(new Option('--to <format>', 'the format to write').choices(OUTPUT_FORMATS).makeOptionMandatory())
    .option('--to-system <id>', "write another system's fields and codes")
    .option('--out <file>', 'where to write; by default standard output')
    .option('--rejects <file>', 'save the invalid records with their reasons')
    .option('--base <iri>', 'what local identifiers resolve against, for jsonld and ttl')
    .action(convert);
}
