// Writes a zip file that has the same bytes for the same content, at any time or place.
import { Zip, type ZipInputFile } from 'fflate';
import { deflate } from 'libdeflate';
import { crc32, joinedBytes, Scratch } from '../source/bytes.ts';
import type { Content } from './emitter.ts';

export interface Packed {
  data: Uint8Array<ArrayBuffer>;
  size: number;
  crc: number;
}

const scratch = new Scratch();

// zlib's output differs between processors and Node versions, and fflate takes three times as long.
export function pack(...pieces: Content[]): Packed {
  const [only, second] = pieces;
  const bytes = only instanceof Uint8Array && second === undefined ? only : scratch.hold(pieces);
  return { data: deflate(bytes, 1) as Packed['data'], size: bytes.length, crc: crc32(bytes) };
}

/** Zip dates are local time, so this one is the same in every zone. */
export const PART_TIME = new Date(2000, 0, 1, 12);

export function zipped(parts: [name: string, packed: Packed][]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) {
      throw error;
    }

    chunks.push(chunk);
  });

  for (const [name, { data, size, crc }] of parts) {
    const entry: ZipInputFile = {
      filename: name.replace(/^\//, ''),
      size,
      crc,
      compression: 8,
      mtime: PART_TIME,
    };

    zip.add(entry);
    entry.ondata?.(null, data, true);
  }

  zip.end();
  return joinedBytes(chunks);
}
