// Reads CSV and its relatives as they stream.
import Papa from 'papaparse';
import { message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { inMib, LIMITS } from '../../../source/limits.ts';
import type { TextFile } from '../text-file.ts';
import { HEAD_ROWS, isBlank, type Grid, type Row } from './grid.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const CHARACTERS_INSPECTED = 65_536;
const SEP_LINE = /^"?sep=(.)"?[,;\t]*\n/i;

function parseRows(
  text: string,
  delimiter: string,
  isPartial: boolean,
): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: '\n' }).parse(
    text,
    0,
    isPartial,
  ) as Papa.ParseResult<string[]>;
}

/** `skip` is the length of a first line that names the delimiter. */
async function* rowsOf(
  file: string,
  { chunks }: TextFile,
  delimiter: string,
  skip: number,
): AsyncIterable<Row[]> {
  let unparsed = '';
  let rowsRead = skip > 0 ? 1 : 0;
  let toSkip = skip;

  function takeRows(isPartial: boolean): Row[] {
    const { data, errors, meta } = parseRows(unparsed, delimiter, isPartial);
    const firstNumber = rowsRead + 1;

    // After a stray quote nobody can tell where rows end, so reading on would lose some.
    const fault = errors.find(({ row = 0 }) => !isPartial || row < data.length);
    if (fault) {
      throw new Refusal(
        message('table.strayQuote', { file, row: String(firstNumber + (fault.row ?? 0)) }),
      );
    }

    unparsed = unparsed.slice(meta.cursor);
    rowsRead += data.length;
    return data.map((cells, index) => ({ number: firstNumber + index, cells }));
  }

  for await (const chunk of chunks()) {
    unparsed += chunk.slice(toSkip);
    toSkip = 0;
    yield takeRows(true);

    if (unparsed.length > LIMITS.lineLength) {
      throw new Refusal(
        message('table.longRow', {
          file,
          row: String(rowsRead + 1),
          limit: inMib(LIMITS.lineLength),
        }),
      );
    }
  }

  if (unparsed) {
    yield takeRows(false);
  }
}

/** The file split at each delimiter that it might have. */
export async function delimitedGrids(name: string, text: TextFile): Promise<Grid[]> {
  let start = '';
  for await (const chunk of text.chunks()) {
    start += chunk;
    if (start.length > CHARACTERS_INSPECTED) {
      break;
    }
  }

  const [line = '', declared] = SEP_LINE.exec(start) ?? [];
  return (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    delimiter,
    head: parseRows(start.slice(line.length), delimiter, false)
      .data.map((cells, index) => ({ number: index + (line ? 2 : 1), cells }))
      .filter((row) => !isBlank(row))
      .slice(0, HEAD_ROWS),
    rows: () => rowsOf(name, text, delimiter, line.length),
  }));
}

/** Whether a cell's lines would each be a row, had two stray quotes not made one cell of them. */
export function holdsRows(
  cell: string,
  column: number,
  columns: number,
  delimiter: string,
): boolean {
  const counts = cell.split('\n').map((line) => line.split(delimiter).length - 1);
  const [first, ...others] = counts;
  const last = others.pop();
  return (
    columns > 1 &&
    first === columns - 1 - column &&
    last === column &&
    others.every((count) => count === columns - 1)
  );
}
