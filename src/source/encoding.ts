// Decodes text files.
import { message, type Message } from '../messages/message.ts';

export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32';

/** The encoding that a file's first bytes declare, or betray by their zeros. */
export function markedEncoding(bytes: Uint8Array): UnicodeEncoding | undefined {
  const [first, second, third, fourth] = bytes;
  const isUtf32LittleEndian = third === 0 && fourth === 0 && (second === 0 || second === 0xfe);
  const isUtf32BigEndian = first === 0 && second === 0;

  if (isUtf32LittleEndian || isUtf32BigEndian) {
    return 'utf-32';
  }
  if (first === 0xef && second === 0xbb && third === 0xbf) {
    return 'utf-8';
  }
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return 'utf-16le';
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== undefined)) {
    return 'utf-16be';
  }

  return undefined;
}

export type Decoded = { text: string } | { problem: Message; readable: string };

/**
 * Unicode text, or what is wrong and how far it could be read. A legacy code page cannot be told
 * from another.
 */
export function decodeUnicode(bytes: Uint8Array): Decoded {
  const encoding = markedEncoding(bytes) ?? 'utf-8';
  if (encoding === 'utf-32') {
    return { problem: message('file.utf32'), readable: '' };
  }

  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const problem =
      encoding === 'utf-8' ? message('file.legacyEncoding') : message('file.damagedUtf16');
    return { problem, readable: lossy.slice(0, lossy.indexOf('\ufffd')) };
  }
}

export const normalized = (text: string): string => text.replace(/\r\n?/g, '\n').normalize('NFC');
