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

const encoder = new TextEncoder();
const UTF8_BYTES_A_UNIT = 3;

/**
 * Room for content that is needed as bytes only for a moment. Asking the system for fresh memory
 * for each file takes longer than filling it.
 */
export class Scratch {
  #room = new Uint8Array();

  /** The pieces as one run of bytes, text in UTF-8. The next call overwrites it. */
  hold(pieces: readonly (string | Uint8Array)[]): Uint8Array {
    const atMost = pieces.reduce(
      (sum, piece) => sum + piece.length * (typeof piece === 'string' ? UTF8_BYTES_A_UNIT : 1),
      0,
    );
    if (atMost > this.#room.length) {
      this.#room = new Uint8Array(atMost * 2);
    }

    let length = 0;
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        length += encoder.encodeInto(piece, this.#room.subarray(length)).written;
      } else {
        this.#room.set(piece, length);
        length += piece.length;
      }
    }

    return this.#room.subarray(0, length);
  }
}
