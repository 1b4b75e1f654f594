// Where a project stores its releases, and how a stored file is held to its hash.
import { sha256 } from './hash.ts';

export const RELEASES_FOLDER = 'releases';

/** What releases/<version>/ holds. */
export const STORED = { record: 'release.json', model: 'model.json', files: 'files/' } as const;

/** The bytes with this hash: as they are, or as they were before git converted their line ends. */
export function restored(bytes: Uint8Array, hash: string): Uint8Array | undefined {
  if (sha256(bytes) === hash) {
    return bytes;
  }

  const unix = Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n');
  // In CSV, rows end in CRLF and the lines within a quoted cell in LF.
  const rows = unix.replace(/"[^"]*"|\n/g, (part) => (part === '\n' ? '\r\n' : part));
  return [unix, rows]
    .map((text) => Buffer.from(text, 'latin1'))
    .find((candidate) => sha256(candidate) === hash);
}
