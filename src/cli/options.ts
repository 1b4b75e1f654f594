// The flags that several commands have, and how a command that keeps running is stopped.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { english } from '../messages/message.ts';
import type { Server } from '../pipeline/http.ts';

export const formatOption = (...formats: string[]): Option =>
  new Option('--format <format>', 'how to print the result').choices(formats).default('text');

export const projectOption = (): Option =>
  new Option('--project <dir>', "the project's folder, or a LinkML schema").default('.');

export const encodingOption = (): Option =>
  new Option(
    '--encoding <name>',
    'the code page of a file that is not Unicode, such as windows-1251',
  );

export const sheetOption = (): Option =>
  new Option('--sheet <name>', 'the sheet of a workbook to read');

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const pluginOption = (): Option =>
  new Option('--plugin <file>', 'add the format that a module exports; may be repeated').argParser(
    repeatable,
  );

export function portOption(): Option {
  return new Option('--port <number>', 'the port on 127.0.0.1; 0 takes a free one')
    .default(4321)
    .argParser((text) => {
      if (!/^\d+$/.test(text) || Number(text) > 65535) {
        throw new InvalidArgumentError(english('cli.badPort'));
      }

      return Number(text);
    });
}

export const withExample = (command: Command, ...examples: string[]): Command =>
  command.addHelpText(
    'after',
    `\nExample:\n${examples.map((example) => `  termpress ${example}`).join('\n')}`,
  );

export function onInterrupt(stop: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, stop);
  }
}

export function announce({ url, close }: Server): void {
  process.stdout.write(`${english('cli.serving', { url })}\n`);
  onInterrupt(() => void close().finally(() => process.exit(0)));
}
