// What `validate` and `convert` share: their flags, and running in the language that was asked for.

import { Option, type Command } from 'commander';
import { message, messageTranslator } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { Translator } from '../messages/translator.ts';
import type { Model } from '../model/model.ts';
import type { DataMap } from '../records/map/data-map.ts';
import { allBytes, refuseLarger, type DataFile } from '../records/read/data-file.ts';
import { dataFromPath } from '../records/read/disk-file.ts';
import type { ReadOptions } from '../records/read/entries.ts';
import { LIMITS } from '../source/limits.ts';
import { treatRowsAsShortLived } from './v8-flags.ts';
import { encodingOption, projectOption, repeatable, sheetOption } from './options.ts';
import { printDiagnostics, printRefusal } from './print.ts';

export type ReadFlags = Omit<ReadOptions, 'ignoreColumns' | 'map'> & {
  map?: string;
  project: string;
  ignoreColumn?: string[];
  fromVersion?: string;
};

async function mapNamed(
  path: string,
  flags: ReadFlags,
  model: Model,
  t: Translator,
): Promise<DataMap> {
  const { readMap } = await import('../records/map/read-map.ts');
  const file = await dataFromPath(path);
  refuseLarger(file, LIMITS.sourceBytes, 'yaml.tooLarge');

  const { map, diagnostics } = readMap(path, await allBytes(file), model, flags);
  printDiagnostics(diagnostics, process.stderr, '.', t);
  if (!map) {
    throw new Refusal(message('map.hasErrors', { file: path }));
  }

  return map;
}

export async function readOptionsOf(
  flags: ReadFlags,
  model: Model,
  t: Translator,
): Promise<ReadOptions> {
  const { fromVersion, ignoreColumn: ignoreColumns } = flags;
  const migration =
    fromVersion === undefined
      ? undefined
      : (await import('../changes/migration/stored-migration.ts')).migrationFrom(
          fromVersion,
          model,
          flags,
        );
  const map =
    flags.map === undefined
      ? undefined
      : await mapNamed(flags.map, flags, migration?.from ?? model, t);
  return { ...flags, ignoreColumns, migration, map };
}

export async function filesAt(paths: string[]): Promise<DataFile[]> {
  const files: DataFile[] = [];
  for (const path of paths) {
    files.push(await dataFromPath(path));
  }

  return files;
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
    t = findingsTranslator(model, { language: flags.language });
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
    .hook('preAction', treatRowsAsShortLived)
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
    .option('--map <file>', 'read your own headings and codes; termpress map drafts one')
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
