import { setFlagsFromString } from 'node:v8';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Server } from '../pipeline/preview.ts';
import type { ReadOptions } from '../records/read/entries.ts';

export const formatOption = (...formats: string[]): Option =>
  new Option('--format <format>', 'how to print the result').choices(formats).default('text');
export const projectOption = (): Option => new Option('--project <dir>', "the project's folder").default('.');
export const encodingOption = (): Option =>
  new Option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1251');
export const sheetOption = (): Option => new Option('--sheet <name>', 'the sheet of a workbook to read');

export function portOption(): Option {
  return new Option('--port <number>', 'the port on 127.0.0.1; 0 takes a free one').default(4321).argParser((text) => {
    if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is a number up to 65535.');
    return Number(text);
  });
}

export const withExample = (command: Command, ...examples: string[]): Command =>
  command.addHelpText('after', `\nExample:\n${examples.map((example) => `  termpress ${example}`).join('\n')}`);

export type ReadFlags = Omit<ReadOptions, 'ignoreColumns'> & { project: string; ignoreColumn?: string[] };

export const withReadOptions = (command: Command): Command =>
  command
    // V8 may take rows for long-lived objects and make them in the old generation, which costs over 100 MB on a large file.
    .hook('preAction', () => setFlagsFromString('--no-allocation-site-pretenuring'))
    .addOption(projectOption())
    .option('--concept <name>', "the records' concept; by default their type, or what the workbook says")
    .option('--profile <id>', 'use a profile of the project')
    .option('--strict', 'count extensions as errors')
    .option('--from-system <id>', "read another system's fields and codes")
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2025').choices(['dmy', 'mdy']))
    .addOption(new Option('--decimal-mark <mark>', 'how to read 1.234').choices(['point', 'comma']))
    .option('--utc-offset <offset>', 'the zone of times that have none, such as +01:00 or Z')
    .addOption(encodingOption())
    .addOption(sheetOption())
    .option(
      '--ignore-column <heading>',
      'leave a column out; may be repeated',
      (heading: string, earlier: string[] = []) => [...earlier, heading],
    );

export function onInterrupt(stop: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
}

export function announce({ url, close }: Server): void {
  process.stdout.write(`Serving at ${url}\n`);
  onInterrupt(() => void close().finally(() => process.exit(0)));
}
