import Papa from 'papaparse';
import { Refusal } from '../../../messages/diagnostic.ts';
import { inMib, LIMITS } from '../../../source/limits.ts';
import type { TextFile } from '../data-file.ts';
import { HEAD_ROWS, isBlank, type Grid, type Row } from './grid.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const SEP_LINE = /^"?sep=(.)"?[,;\t]*\n/i;

function parseRows(text: string, delimiter: string, isPartial: boolean): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, isPartial) as Papa.ParseResult<string[]>;
}

async function* rowsOf(name: string, { chunks }: TextFile, delimiter: string, skip: number): AsyncIterable<Row[]> {
  let [rest, count, toSkip] = ['', skip > 0 ? 1 : 0, skip];
  // After a stray quote nobody can tell where rows end, so reading on would lose some.
  const strayQuote = (row: number): Refusal =>
    new Refusal(
      `${name}: row ${row} has a quotation mark that is not closed where its cell ends`,
      'put the whole cell in quotes, and double the quotes inside it',
    );
  function take(isPartial: boolean): Row[] {
    const { data, errors, meta } = parseRows(rest, delimiter, isPartial);
    const fault = errors.find(({ row = 0 }) => !isPartial || row < data.length);
    if (fault) throw strayQuote(count + (fault.row ?? 0) + 1);
    rest = rest.slice(meta.cursor);
    return data.map((cells) => ({ number: ++count, cells }));
  }
  for await (const chunk of chunks()) {
    rest += chunk.slice(toSkip);
    toSkip = 0;
    yield take(true);
    if (rest.length > LIMITS.lineLength)
      throw new Refusal(
        `${name}: row ${count + 1} is longer than the limit of ${inMib(LIMITS.lineLength)}`,
        'a quotation mark there may not be closed',
      );
  }
  if (rest) yield take(false);
}

/** The file split at each delimiter that it might have. */
export async function delimitedGrids(name: string, text: TextFile): Promise<Grid[]> {
  let start = '';
  for await (const chunk of text.chunks()) if ((start += chunk).length > 1 << 16) break;
  const [line = '', declared] = SEP_LINE.exec(start) ?? [];
  return (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    head: parseRows(start.slice(line.length), delimiter, false)
      .data.map((cells, index) => ({ number: index + (line ? 2 : 1), cells }))
      .filter((row) => !isBlank(row))
      .slice(0, HEAD_ROWS),
    rows: () => rowsOf(name, text, delimiter, line.length),
  }));
}
