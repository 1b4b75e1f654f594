// A file of users' data, wherever its bytes are.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { inMib } from '../../source/limits.ts';

/**
 * A file of users' data, on a disk or in a browser. It may be read more than once.
 *
 * @example
 * const file: DataFile = await dataFromPath('visits.csv');
 */
export interface DataFile {
  name: string;
  size: number;
  /** A chunk is good only until the next is asked for. */
  open: () => AsyncIterable<Uint8Array>;
  /** The files that hold the repeats of the form that this one is an export of. */
  repeats?: DataFile[];
}

/**
 * Data that is in memory, or that a browser was given. The name's extension helps to tell its
 * format.
 *
 * @example
 * const file = dataFromBlob('visits.csv', new Blob(['outcome\ntreated\n']));
 */
export function dataFromBlob(name: string, blob: Blob): DataFile {
  const CHUNK = 1 << 18;

  async function* open(): AsyncIterable<Uint8Array> {
    for (let start = 0; start < blob.size; start += CHUNK) {
      yield new Uint8Array(await blob.slice(start, start + CHUNK).arrayBuffer());
    }
  }

  return { name, size: blob.size, open };
}

export async function firstBytes(file: DataFile): Promise<Uint8Array> {
  for await (const chunk of file.open()) {
    return chunk;
  }

  return new Uint8Array();
}

/** `tooLarge` is the message for this kind of file. */
export function refuseLarger(
  file: DataFile,
  limit: number,
  tooLarge: 'json.tooLarge' | 'yaml.tooLarge' | 'workbook.tooLarge' | 'import.tooLarge',
): void {
  if (file.size > limit) {
    throw new Refusal(message(tooLarge, { file: file.name, limit: inMib(limit) }));
  }
}

export async function allBytes(file: DataFile): Promise<Uint8Array> {
  const bytes = new Uint8Array(file.size);
  let filled = 0;
  for await (const chunk of file.open()) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }

  return bytes;
}
