import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { messageOf, Refusal } from '../messages/diagnostic.ts';
import { errorCode } from '../source/files.ts';
import { addBuild } from './build.ts';
import { addCheck } from './check.ts';
import { addConvert } from './convert.ts';
import { addDev } from './dev.ts';
import { addDiff } from './diff.ts';
import { addImport } from './import.ts';
import { addInit } from './init.ts';
import { withExample } from './options.ts';
import { addPreview } from './preview.ts';
import { printRefusal } from './print.ts';
import { addRelease } from './release.ts';
import { addValidate } from './validate.ts';

// A reader that has seen enough, such as `head`, closes the pipe.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') printRefusal(messageOf(error));
    if (errorCode(error) !== 'EPIPE') process.exit(2);
  });
}

const { version, description } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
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
for (const add of [
  addInit,
  addCheck,
  addBuild,
  addDev,
  addPreview,
  addValidate,
  addConvert,
  addDiff,
  addRelease,
  addImport,
])
  add(program);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  if (error instanceof Refusal) printRefusal(error.message, error.hint);
  else if (errorCode(error) === 'EADDRINUSE') printRefusal(messageOf(error), 'choose another --port');
  else if (error instanceof Error && error.name === 'AbortError') process.exitCode = 130;
  else if (error instanceof Error && 'syscall' in error) printRefusal(error.message);
  else if (!(error instanceof CommanderError))
    printRefusal(
      `this is a fault in Termpress: ${process.env.DEBUG && error instanceof Error ? error.stack : messageOf(error)}`,
      'run it again with DEBUG=1, and report what that prints',
    );
}
