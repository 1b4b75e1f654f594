// termpress map
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { Translator } from '../messages/translator.ts';
import { shortList } from '../messages/wording.ts';
import type { Model } from '../model/model.ts';
import { dataFromPath } from '../records/read/disk-file.ts';
import { PendingFile } from '../source/pending-file.ts';
import { encodingOption, projectOption, sheetOption, withExample } from './options.ts';
import { printable } from './print.ts';
import { readOptionsOf, withModel, type ReadFlags } from './records.ts';

type Flags = ReadFlags & { out?: string };

async function map(file: string, flags: Flags, model: Model, t: Translator): Promise<void> {
  const { out } = flags;
  // A map is edited by hand, so it is never written over.
  if (out && existsSync(out)) {
    throw new Refusal(message('draft.exists', { file: out }));
  }

  const { draftMap } = await import('../records/map/draft/draft-map.ts');
  const { text, concept, guesses, unplaced } = await draftMap(
    await dataFromPath(file),
    model,
    await readOptionsOf(flags, model, t),
  );
  if (out) {
    const pending = new PendingFile(out);
    pending.write(text);
    pending.commit();
  } else {
    process.stdout.write(printable(text));
  }

  console.error(
    printable(
      t('draft.summary', {
        concept,
        guesses,
        unplaced: shortList(unplaced, 20) || message('list.none'),
      }),
    ),
  );
}

export function addMap(program: Command): void {
  withExample(program.command('map'), 'map district.csv --out district.yaml')
    .description("draft a map from a file's own headings and codes to the vocabulary's")
    .argument('<file>', 'the file; - is standard input')
    .addOption(projectOption())
    .option('--concept <name>', "the records' concept; by default the one that fits best")
    .option('--profile <id>', 'use a profile of the project')
    .option('--out <file>', 'where to write; by default standard output')
    .addOption(encodingOption())
    .addOption(sheetOption())
    .option('--language <tag>', 'the language of the comments')
    .action((file: string, flags: Flags) =>
      withModel(flags, (model, t) => map(file, flags, model, t)),
    );
}
