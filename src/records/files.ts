import { createReadStream, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '../messages/diagnostic.ts';
import type { Model } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { convertWith, planTable, textWriter, type Conversion, type ConvertOptions } from './convert.ts';
import { dataFromBlob, type DataFile } from './read/data-file.ts';
import type { RecordWriter } from './write/writer.ts';

/** One buffer serves every chunk: a stream's used ones pile up by tens of megabytes before they are collected. */
async function* chunksOf(path: string): AsyncIterable<Uint8Array> {
  const file = await open(path);
  const chunk = new Uint8Array(1 << 16);
  try {
    for (let read = await file.read(chunk); read.bytesRead > 0; read = await file.read(chunk))
      yield chunk.subarray(0, read.bytesRead);
  } finally {
    await file.close();
  }
}

/** A file by its path. `-` and pipes can be read only once, so they are held in memory. */
export async function dataFromPath(path: string): Promise<DataFile> {
  if (path === '-') return dataFromBlob('stdin', new Blob([await buffer(process.stdin)]));
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Refusal(`there is no file ${path}`);
  if (stats.isDirectory()) throw new Refusal(`${path} is a folder`, 'name the files in it');
  if (!stats.isFile()) return dataFromBlob(path, new Blob([await buffer(createReadStream(path))]));
  return { name: path, size: stats.size, open: () => chunksOf(path) };
}

async function writerFor(file: DataFile, project: Model, options: ConvertOptions): Promise<RecordWriter> {
  const { to, profile } = options;
  if (to === 'xlsx') {
    const { model, layout } = await planTable(file, project, options);
    return (await import('./write/workbook.ts')).workbookWriter(model, layout);
  }
  if (to !== 'jsonld' && to !== 'ttl') return textWriter(file, project, options);
  if (options.toSystem)
    throw new Refusal(
      "another system's records are not linked data",
      'with --to-system, write jsonl, json, csv or xlsx',
    );
  return (await import('./write/linked-data.ts')).linkedWriter(
    profile ? profileModel(project, profile) : project,
    to,
    options.base,
  );
}

export async function convertData(file: DataFile, model: Model, options: ConvertOptions): Promise<Conversion> {
  return convertWith(await writerFor(file, model, options), file, model, options);
}
