// Writes a zip file that has the same bytes for the same content, at any time or place.
import { deflateSync, strToU8, Zip, type ZipInputFile } from 'fflate';
import { crc32, joinedBytes } from '../source/bytes.ts';
import type { Content } from './emitter.ts';

export interface Packed {
  data: Uint8Array<ArrayBuffer>;
  size: number;
  crc: number;
}

// fflate rather than zlib, whose output differs between processors and Node versions.
export function pack(content: Content): Packed {
  const bytes = typeof content === 'string' ? strToU8(content) : content;
  return { data: deflateSync(bytes, { level: 1 }), size: bytes.length, crc: crc32(bytes) };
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
