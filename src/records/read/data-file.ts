import { Refusal } from '../../messages/diagnostic.ts';
import { markedEncoding } from '../../source/encoding.ts';
import { inMib } from '../../source/limits.ts';
import type { Problem } from '../check/findings.ts';

/** A file of users' data, on a disk or in a browser. It may be read more than once. */
export interface DataFile {
  name: string;
  size: number;
  /** A chunk is good only until the next is asked for. */
  open: () => AsyncIterable<Uint8Array>;
}

export function dataFromBlob(name: string, blob: Blob): DataFile {
  const CHUNK = 1 << 18;
  async function* open(): AsyncIterable<Uint8Array> {
    for (let start = 0; start < blob.size; start += CHUNK)
      yield new Uint8Array(await blob.slice(start, start + CHUNK).arrayBuffer());
  }
  return { name, size: blob.size, open };
}

export async function firstBytes(file: DataFile): Promise<Uint8Array> {
  for await (const chunk of file.open()) return chunk;
  return new Uint8Array();
}

export function refuseLarger(file: DataFile, limit: number, what: string, hint: string): void {
  if (file.size > limit)
    throw new Refusal(`${file.name} is larger than the limit of ${inMib(limit)} for ${what}`, hint);
}

export async function allBytes(file: DataFile): Promise<Uint8Array> {
  const bytes = new Uint8Array(file.size);
  let filled = 0;
  for await (const chunk of file.open()) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

// Windows-1252 text has accents within Latin words. Runs of them, or these signs within a word, betray another code page.
const OTHER_CODE_PAGE = /[\u0080-\u009f]|[^ -~\s«»’“”–—]{4}|[A-Za-z][‚ƒ„†‡ˆ‰‹›˜¡¢£¤¥¦§¨¬¯±³¶¸¹¼½¾¿×÷Žž][a-z]/;
const UTF8_READ_AS_1252 = /[ÃÂ][\u0080-¿]|â€/;

export interface TextFile {
  /** The text in pieces, with every line end as \n. */
  chunks: () => AsyncIterable<string>;
  notes: Problem[];
}

async function* decode(file: DataFile, encoding: string): AsyncIterable<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let held = '';
  for await (const bytes of file.open()) {
    const text = held + decoder.decode(bytes, { stream: true });
    held = text.endsWith('\r') ? '\r' : '';
    yield text.includes('\r') ? (held ? text.slice(0, -1) : text).replace(/\r\r?\n|\r/g, '\n') : text;
  }
  yield decoder.decode() + (held && '\n');
}

/** The first line on which the file is not sound text in this encoding. */
async function firstFault(file: DataFile, encoding: string, suspicious?: RegExp[]): Promise<string | undefined> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for await (const bytes of file.open()) {
      const text = decoder.decode(bytes, { stream: true });
      if (text.includes('\0')) throw new Refusal(`${file.name} is not a text file`, 'save it as CSV, JSON or .xlsx');
      const found = suspicious?.map((pattern) => pattern.exec(text)).find(Boolean);
      if (found) return `near ${JSON.stringify(text.slice(Math.max(0, found.index - 10), found.index + 15))}`;
    }
    decoder.decode();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return `it is not valid ${encoding}`;
  }
}

/** Settles a file's encoding from all of it, before any record is read. */
export async function openText(file: DataFile, given?: string): Promise<TextFile> {
  const marked = markedEncoding(await firstBytes(file));
  if (marked === 'utf-32') throw new Refusal(`${file.name} is UTF-32, or not text`, 'save it as UTF-8');
  const encoding = marked ?? given ?? 'utf-8';
  try {
    new TextDecoder(encoding);
  } catch {
    throw new Refusal(`there is no encoding ${encoding}`, 'use a name such as windows-1251, iso-8859-2 or macintosh');
  }
  const fault = await firstFault(file, encoding);
  if (!fault) return { chunks: () => decode(file, encoding), notes: [] };
  if (marked ?? given) throw new Refusal(`${file.name} cannot be read: ${fault}`, 'save it again as UTF-8');
  const doubt = await firstFault(file, 'windows-1252', [OTHER_CODE_PAGE, UTF8_READ_AS_1252]);
  if (doubt)
    throw new Refusal(
      `${file.name} is not UTF-8, and does not read as Windows-1252 ${doubt}`,
      'save it as UTF-8, or name its code page with --encoding',
    );
  const note: Problem = {
    code: 'assumed-encoding',
    path: [],
    message: 'the file is not UTF-8, so it is read as Windows-1252',
    hint: 'pass --encoding if it has another code page',
  };
  return { chunks: () => decode(file, 'windows-1252'), notes: [note] };
}

export async function wholeText({ chunks }: TextFile): Promise<string> {
  let text = '';
  for await (const chunk of chunks()) text += chunk;
  return text;
}

export type DataFormat = 'workbook' | 'delimited' | 'json' | 'jsonl';

/** What a file is, by its first bytes and then by its name. */
export async function formatOf(file: DataFile): Promise<DataFormat> {
  const bytes = await firstBytes(file);
  const marked = markedEncoding(bytes);
  const start = new TextDecoder(marked === 'utf-32' ? undefined : marked).decode(bytes.subarray(0, 4096));
  if (start.trim() === '' && file.size <= 4096) throw new Refusal(`${file.name} is empty`);
  if (start.includes('mimetypeapplication/vnd.oasis') || /\.(f?ods|xlsb|numbers)$/i.test(file.name))
    throw new Refusal(
      `${file.name} is in a spreadsheet format that Termpress does not read`,
      'save it as .xlsx (Excel 2007 or later) or as CSV',
    );
  if (start.startsWith('PK\x03\x04')) return 'workbook';
  if ((bytes[0] === 0xd0 && bytes[1] === 0xcf) || /\.xls$/i.test(file.name))
    throw new Refusal(
      `${file.name} is an old Excel file (.xls), or has a password`,
      'save it as .xlsx without a password, or as CSV',
    );
  if (/\.xls[xm]$/i.test(file.name))
    throw new Refusal(
      `${file.name} is not a workbook, whatever its name says`,
      'save it as .xlsx, or give it the extension of its real format',
    );
  if (/\.(jsonl|ndjson)$/i.test(file.name)) return /^\s*\[/.test(start) ? 'json' : 'jsonl';
  if (/\.(csv|tsv)$/i.test(file.name)) return 'delimited';
  if (/^\s*\{.*\}\s*[\r\n]\{/.test(start)) return 'jsonl';
  return /\.json(ld)?$/i.test(file.name) || /^\s*[[{]/.test(start) ? 'json' : 'delimited';
}
