// Reads JSON Lines as it streams, one record a line.
import { message, type Message } from '../../../messages/message.ts';
import { messageOf, Refusal } from '../../../messages/refusal.ts';
import { pointerTo, type Json } from '../../../source/json.ts';
import { inMib, LIMITS } from '../../../source/limits.ts';
import type { DataFile } from '../data-file.ts';
import type { Entry, RecordSource } from '../entries.ts';
import { openText, type TextFile } from '../text-file.ts';
import { lossesIn } from './losses.ts';
import { nestsTooDeep } from './parse-json.ts';

function lineEntry(line: string, position: number): Entry {
  const unreadable = (reason: Message): Entry => ({
    record: undefined,
    position,
    original: () => line,
    problems: [{ code: 'unreadable-record', path: [], message: reason }],
  });

  try {
    // Files joined end to end keep their byte-order marks.
    const record = JSON.parse(line.startsWith('\ufeff') ? line.slice(1) : line) as Json;
    return nestsTooDeep(record)
      ? unreadable(message('json.recordTooDeep', { limit: LIMITS.nesting }))
      : { record, position, problems: lossesIn(line, record), original: () => record };
  } catch (error) {
    return unreadable(message('json.badLine', { reason: messageOf(error) }));
  }
}

async function* lineBatches(file: string, { chunks }: TextFile): AsyncIterable<Entry[]> {
  let unfinishedLine = '';
  let linesRead = 0;

  function entriesOf(lines: string[]): Entry[] {
    const firstNumber = linesRead + 1;
    linesRead += lines.length;
    return lines.flatMap((line, index) =>
      line.trim() ? lineEntry(line, firstNumber + index) : [],
    );
  }

  for await (const chunk of chunks()) {
    const lines = chunk.split('\n');
    lines[0] = unfinishedLine + lines[0];
    unfinishedLine = lines.pop() ?? '';
    yield entriesOf(lines);

    if (unfinishedLine.length > LIMITS.lineLength) {
      throw new Refusal(
        message('json.longLine', {
          place: `${file}:${linesRead + 1}`,
          limit: inMib(LIMITS.lineLength),
        }),
      );
    }
  }

  yield entriesOf([unfinishedLine]);
}

export async function jsonLineRecords(file: DataFile, encoding?: string): Promise<RecordSource> {
  const text = await openText(file, encoding);
  return {
    batches: lineBatches(file.name, text),
    place: ({ position }, { path }) => ({ line: position, column: 1, path: pointerTo(path) }),
    notes: text.notes,
  };
}
