// Tells what kind of data a file holds, and refuses the kinds that Termpress does not read.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { markedEncoding } from '../../source/encoding.ts';
import { firstBytes, type DataFile } from './data-file.ts';

export type DataFormat = 'workbook' | 'delimited' | 'json' | 'jsonl' | 'yaml';

const BYTES_INSPECTED = 4096;

/** After any comments, a document's mark, or two lines that start with a key or an item. */
const YAML_START = /^(\s*#.*\n)*\s*(---\s|(- )?[\w@"']+:( .*)?\r?\n\s*(- |[\w@"']+:\s))/;

function textFormat(name: string, start: string): DataFormat {
  if (/\.(jsonl|ndjson)$/i.test(name)) {
    return /^\s*\[/.test(start) ? 'json' : 'jsonl';
  }
  if (/\.(csv|tsv)$/i.test(name)) {
    return 'delimited';
  }
  if (/\.ya?ml$/i.test(name) || (!/\.json(ld)?$/i.test(name) && YAML_START.test(start))) {
    return 'yaml';
  }
  if (/^\s*\{.*\}\s*[\r\n]\{/.test(start)) {
    return 'jsonl';
  }

  return /\.json(ld)?$/i.test(name) || /^\s*[[{]/.test(start) ? 'json' : 'delimited';
}

/** What a file is, by its first bytes and then by its name. */
export async function formatOf(data: DataFile): Promise<DataFormat> {
  const file = data.name;
  const bytes = await firstBytes(data);
  const marked = markedEncoding(bytes);
  const start = new TextDecoder(marked === 'utf-32' ? undefined : marked).decode(
    bytes.subarray(0, BYTES_INSPECTED),
  );

  if (start.trim() === '' && data.size <= BYTES_INSPECTED) {
    throw new Refusal(message('data.empty', { file }));
  }
  if (/\.(fods|xlsb|numbers)$/i.test(file)) {
    throw new Refusal(message('workbook.otherFormat', { file }));
  }

  const isCompoundFile = bytes[0] === 0xd0 && bytes[1] === 0xcf;
  if (start.startsWith('PK\x03\x04') || isCompoundFile) {
    return 'workbook';
  }
  if (/\.(xls[xm]?|ods)$/i.test(file)) {
    throw new Refusal(message('workbook.misnamed', { file }));
  }

  return textFormat(file, start);
}
