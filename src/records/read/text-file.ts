// Settles the encoding of a text file, and decodes it in pieces.
import { message, type Message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { markedEncoding } from '../../source/encoding.ts';
import { firstBytes, type DataFile } from './data-file.ts';
import type { FileNote } from './entries.ts';

// Windows-1252 text has accents within Latin words. Runs of them, or these signs within a word,
// betray another code page.
const OTHER_CODE_PAGE =
  /[\u0080-\u009f]|[^ -~\s«»’“”–—]{4}|[A-Za-z][‚ƒ„†‡ˆ‰‹›˜¡¢£¤¥¦§¨¬¯±³¶¸¹¼½¾¿×÷Žž][a-z]/;

const UTF8_READ_AS_1252 = /[ÃÂ][\u0080-¿]|â€/;

export interface TextFile {
  /** The text in pieces, with every line end as \n. */
  chunks: () => AsyncIterable<string>;
  notes: FileNote[];
}

async function* decode(file: DataFile, encoding: string): AsyncIterable<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let held = '';
  for await (const bytes of file.open()) {
    const text = held + decoder.decode(bytes, { stream: true });
    // A chunk may end between the two characters of a line end.
    held = text.endsWith('\r') ? '\r' : '';
    const complete = held ? text.slice(0, -1) : text;
    yield complete.includes('\r') ? complete.replace(/\r\r?\n|\r/g, '\n') : complete;
  }

  yield decoder.decode() + (held && '\n');
}

/** The first line on which the file is not sound text in this encoding. */
async function firstFault(
  file: DataFile,
  encoding: string,
  suspicious?: RegExp[],
): Promise<Message | undefined> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for await (const bytes of file.open()) {
      const text = decoder.decode(bytes, { stream: true });
      if (text.includes('\0')) {
        throw new Refusal(message('data.notText', { file: file.name }));
      }

      const found = suspicious?.map((pattern) => pattern.exec(text)).find(Boolean);
      if (found) {
        return message('encoding.near', {
          text: JSON.stringify(text.slice(Math.max(0, found.index - 10), found.index + 15)),
        });
      }
    }

    decoder.decode();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) {
      throw error;
    }

    return message('encoding.invalid', { encoding });
  }
}

/**
 * A word wholly in Japanese. An accented letter before a plain one can make one rare character by
 * chance.
 */
const JAPANESE_WORD =
  /(?<![\w\p{L}])([\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー々]{2,}|[\p{sc=Hira}\p{sc=Han}])(?![\w\p{L}])/u;

/** Short Shift-JIS text can pass for Windows-1252. */
async function japaneseReading(file: DataFile): Promise<Message | undefined> {
  if (await firstFault(file, 'shift_jis')) {
    return undefined;
  }

  for await (const text of decode(file, 'shift_jis')) {
    const [word] = JAPANESE_WORD.exec(text) ?? [];
    if (word) {
      return message('encoding.japanese', { word });
    }
  }

  return undefined;
}

/** The first word that shows how a file is being read. */
async function firstAccent(file: DataFile): Promise<{ line: number; word: string }> {
  let line = 1;
  for await (const text of decode(file, 'windows-1252')) {
    const found = /\w{0,20}[^\t\n -~][\p{L}]{0,20}/u.exec(text);
    line += text.slice(0, found?.index).split('\n').length - 1;
    if (found) {
      return { line, word: found[0] };
    }
  }

  return { line: 1, word: '' };
}

/** Settles a file's encoding from all of it, before any record is read. */
export async function openText(file: DataFile, given?: string): Promise<TextFile> {
  const marked = markedEncoding(await firstBytes(file));
  if (marked === 'utf-32') {
    throw new Refusal(message('encoding.utf32', { file: file.name }));
  }

  const encoding = marked ?? given ?? 'utf-8';
  try {
    new TextDecoder(encoding);
  } catch {
    throw new Refusal(message('encoding.unknown', { encoding }));
  }

  const fault = await firstFault(file, encoding);
  if (!fault) {
    return { chunks: () => decode(file, encoding), notes: [] };
  }
  if (marked ?? given) {
    throw new Refusal(message('encoding.damaged', { file: file.name, fault }));
  }

  const doubt =
    (await firstFault(file, 'windows-1252', [OTHER_CODE_PAGE, UTF8_READ_AS_1252])) ??
    (await japaneseReading(file));
  if (doubt) {
    throw new Refusal(message('encoding.otherCodePage', { file: file.name, doubt }));
  }

  const { line, word } = await firstAccent(file);
  const note: FileNote = {
    code: 'assumed-encoding',
    path: [],
    place: { line, column: 1 },
    message: message('encoding.assumed', { word: JSON.stringify(word) }),
  };
  return { chunks: () => decode(file, 'windows-1252'), notes: [note] };
}

export async function wholeText({ chunks }: TextFile): Promise<string> {
  let text = '';
  for await (const chunk of chunks()) {
    text += chunk;
  }

  return text;
}
