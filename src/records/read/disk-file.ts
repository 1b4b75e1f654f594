// Data from a path or from standard input. Unlike the rest of this folder, it needs Node.
import { createReadStream, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { dataFromBlob, type DataFile } from './data-file.ts';

/**
 * One buffer serves every chunk: a stream's used ones pile up by tens of megabytes before they are
 * collected.
 */
async function* chunksOf(path: string): AsyncIterable<Uint8Array> {
  const file = await open(path);
  const chunk = new Uint8Array(1 << 16);
  try {
    for (let read = await file.read(chunk); read.bytesRead > 0; read = await file.read(chunk)) {
      yield chunk.subarray(0, read.bytesRead);
    }
  } finally {
    await file.close();
  }
}

/**
 * A file by its path. `-` and pipes can be read only once, so they are held in memory.
 *
 * @example
 * await validateData(await dataFromPath('visits.csv'), model, { concept: 'Visit' });
 */
export async function dataFromPath(path: string): Promise<DataFile> {
  if (path === '-') {
    return dataFromBlob('stdin', new Blob([await buffer(process.stdin)]));
  }

  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) {
    throw new Refusal(message('data.missing', { file: path }));
  }
  if (stats.isDirectory()) {
    throw new Refusal(message('data.isFolder', { file: path }));
  }
  if (!stats.isFile()) {
    return dataFromBlob(path, new Blob([await buffer(createReadStream(path))]));
  }

  return { name: path, size: stats.size, open: () => chunksOf(path) };
}
