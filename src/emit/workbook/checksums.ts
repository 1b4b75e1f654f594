// A hidden column that says what each cell held when it was published, so that an import can tell
// edits.
import { crc32 } from 'node:zlib';
import type { TextRows } from '../csv-text.ts';
import { cellSafe } from './xml.ts';

export const CHECKSUMS_HEADING = 'checksums:';

/** A cell's text as any spreadsheet program gives it back. */
export function comparableText(text: string): string {
  const plain = cellSafe(text)
    .normalize('NFC')
    .replace(/\s*\n\s*/g, '\n')
    .trim();
  return /^(true|false)$/i.test(plain) ? plain.toLowerCase() : plain;
}

export const checksumOf = (text: string): string =>
  text ? crc32(comparableText(text)).toString(36) : '';

/** The heading names the columns, since whoever edits may add some or move them. */
export function withChecksums([headings = [], ...rows]: TextRows): TextRows {
  // An IRI is long, and no edit to it is taken.
  const kept = [...headings.keys()].filter((index) => headings[index] !== 'uri');
  return [
    [...headings, [CHECKSUMS_HEADING, ...kept.map((index) => headings[index])].join(' ')],
    ...rows.map((row) => [...row, kept.map((index) => checksumOf(row[index] ?? '')).join('.')]),
  ];
}
