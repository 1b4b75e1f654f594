// `convert` with every writer, those that need Node included.
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { Model } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import {
  convertWith,
  plainWriter,
  type Conversion,
  type ConvertJob,
  type ConvertOptions,
} from './convert.ts';
import type { DataFile } from './read/data-file.ts';
import type { RecordWriter } from './write/writer.ts';

async function writerFor(job: ConvertJob): Promise<RecordWriter> {
  const { model: project, options } = job;
  const { to, profile } = options;

  if (to !== 'jsonld' && to !== 'ttl') {
    return plainWriter(job);
  }
  if (options.toSystem) {
    throw new Refusal(message('output.systemNotLinked'));
  }

  return (await import('./write/linked-data.ts')).linkedWriter(
    profile ? profileModel(project, profile) : project,
    to,
    options.base,
  );
}

/**
 * Writes the valid records of a file in another format. Further files hold a form's repeats. A file
 * that cannot be read throws a `Refusal`.
 *
 * @example
 * const chunks: (string | Uint8Array)[] = [];
 * await convertData(await dataFromPath('visits.xlsx'), model, {
 *   to: 'jsonl',
 *   write: (chunk) => void chunks.push(chunk),
 * });
 */
export function convertData(
  file: DataFile | readonly DataFile[],
  model: Model,
  options: ConvertOptions,
): Promise<Conversion> {
  return convertWith(writerFor, file, model, options);
}
