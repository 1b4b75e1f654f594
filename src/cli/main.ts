// The entry point of the command: sets up each subcommand, and turns what is thrown into an exit
// code.
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { message } from '../messages/message.ts';
import { messageOf, Refusal } from '../messages/refusal.ts';
import { errorCode } from '../source/files.ts';
import { addBuild } from './build.ts';
import { addCheck } from './check.ts';
import { addConvert } from './convert.ts';
import { addDev } from './dev.ts';
import { addDiff } from './diff.ts';
import { addImport } from './import.ts';
import { addInit } from './init.ts';
import { addMap } from './map.ts';
import { withExample } from './options.ts';
import { addPreview } from './preview.ts';
import { printRefusal } from './print.ts';
import { addRelease } from './release.ts';
import { addValidate } from './validate.ts';

// A reader that has seen enough, such as `head`, closes the pipe.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') {
      return;
    }

    printRefusal(messageOf(error));
    process.exit(2);
  });
}

const { version, description } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
) as {
  version: string;
  description: string;
};
const program = new Command('termpress')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('(add --help to see the usage)');

withExample(program, 'init my-terms', 'build my-terms');

// Each command loads its work only when it runs.
const COMMANDS = [
  addInit,
  addCheck,
  addBuild,
  addDev,
  addPreview,
  addValidate,
  addConvert,
  addMap,
  addDiff,
  addRelease,
  addImport,
];

for (const add of COMMANDS) {
  add(program);
}

function printFailure(error: unknown): void {
  if (error instanceof Refusal) {
    printRefusal(error.message, error.hint);
  } else if (errorCode(error) === 'EADDRINUSE') {
    printRefusal(messageOf(error), message('cli.portHint'));
  } else if (error instanceof Error && 'syscall' in error) {
    printRefusal(error.message);
  } else {
    const reason = process.env.DEBUG && error instanceof Error ? error.stack : messageOf(error);
    printRefusal(message('cli.fault', { reason }));
  }
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof Error && error.name === 'AbortError') {
    process.exitCode = 130;
  } else {
    printFailure(error);
    process.exitCode = 2;
  }
}
