// What `validate` and `convert` share: their flags, and running in the language that was asked for.
import { setFlagsFromString } from 'node:v8';
import { Option, type Command } from 'commander';
import { messageTranslator } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { Translator } from '../messages/translator.ts';
import type { Model } from '../model/model.ts';
import type { ReadOptions } from '../records/read/entries.ts';
import { encodingOption, projectOption, repeatable, sheetOption } from './options.ts';
import { printRefusal } from './print.ts';

export type ReadFlags = Omit<ReadOptions, 'ignoreColumns'> & {
  project: string;
  ignoreColumn?: string[];
  fromVersion?: string;
};

export async function readOptionsOf(flags: ReadFlags, model: Model): Promise<ReadOptions> {
  const options = { ...flags, ignoreColumns: flags.ignoreColumn };
  if (flags.fromVersion === undefined) {
    return options;
  }

  const { migrationFrom } = await import('../changes/migration/stored-migration.ts');
  return { ...options, migration: migrationFrom(flags.fromVersion, model, flags) };
}

/**
 * Loads the model and runs a command with it. A refusal is printed in the language of the findings.
 */
export async function withModel(
  flags: ReadFlags,
  run: (model: Model, t: Translator) => Promise<void>,
): Promise<void> {
  const { loadModel } = await import('../model/project.ts');
  const { findingsTranslator } = await import('../records/options.ts');

  // The project's own languages are known only once it is loaded.
  let t = messageTranslator({ language: flags.language ?? 'en' });
  try {
    const model = loadModel(flags.project);
    t = findingsTranslator(model, flags);
    await run(model, t);
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }

    const translated = error.translated(t);
    printRefusal(translated.message, translated.hint, t);
    process.exitCode = 2;
  }
}

export const withReadOptions = (command: Command): Command =>
  command
    // V8 may take rows for long-lived objects and make them in the old generation, which costs over
    // 100 MB on a large file.
    .hook('preAction', () => setFlagsFromString('--no-allocation-site-pretenuring'))
    .addOption(projectOption())
    .option(
      '--concept <name>',
      "the records' concept; by default their type, or what the workbook says",
    )
    .option('--profile <id>', 'use a profile of the project')
    .option('--strict', 'count extensions as errors')
    .option(
      '--complete',
      'the records are a whole data set: check references, and fail on a repeated id',
    )
    .option('--from-system <id>', "read another system's fields and codes")
    .option(
      '--from-version <version>',
      'carry the records of a release forward to the working sources',
    )
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2025').choices(['dmy', 'mdy']))
    .addOption(new Option('--decimal-mark <mark>', 'how to read 1.234').choices(['point', 'comma']))
    .option('--utc-offset <offset>', 'the zone of times that have none, such as +01:00 or Z')
    .addOption(encodingOption())
    .addOption(sheetOption())
    .option(
      '--missing <text>',
      'a mark that stands for no value, such as N/A; may be repeated',
      repeatable,
    )
    .option('--ignore-column <heading>', 'leave a column out; may be repeated', repeatable)
    .option(
      '--language <tag>',
      "the language of findings: en (the default), fr, es, or one of the project's",
    );
