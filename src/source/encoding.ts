export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32';

/** The encoding that a file's first bytes declare, or betray by their zeros. */
export function markedEncoding(bytes: Uint8Array): UnicodeEncoding | undefined {
  const [a, b, c, d] = bytes;
  if ((c === 0 && d === 0 && (b === 0 || b === 0xfe)) || (a === 0 && b === 0)) return 'utf-32';
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== undefined)) return 'utf-16be';
  return undefined;
}

export type Decoded = { text: string } | { problem: string; readable: string };

/** Unicode text, or what is wrong and how far it could be read. A legacy code page cannot be told from another. */
export function decodeUnicode(bytes: Uint8Array): Decoded {
  const encoding = markedEncoding(bytes) ?? 'utf-8';
  if (encoding === 'utf-32') return { problem: 'the file is UTF-32, or not text', readable: '' };
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const problem =
      encoding === 'utf-8'
        ? 'the file is not UTF-8: it looks like Windows-1252 (Latin-1) or another legacy code page'
        : 'the file is damaged UTF-16';
    return { problem, readable: lossy.slice(0, lossy.indexOf('\ufffd')) };
  }
}

export const normalized = (text: string): string => text.replace(/\r\n?/g, '\n').normalize('NFC');

export const unaccented = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');
