// Work on bytes that Node and a browser can both do.
import CRC32 from 'crc-32';
/** Node's own is several times faster. */
const nativeCrc32 = (globalThis.process as NodeJS.Process | undefined)?.getBuiltinModule?.(
  'node:zlib',
).crc32;

export const crc32 = (bytes: Uint8Array): number => nativeCrc32?.(bytes) ?? CRC32.buf(bytes) >>> 0;

export function joinedBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }

  return bytes;
}
