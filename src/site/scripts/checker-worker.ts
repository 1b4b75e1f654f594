// Checks and converts a file away from the page's own thread, with the code that the command line
// runs.
import { messageOf, Refusal } from '../../messages/refusal.ts';
import type { Model } from '../../model/model.ts';
import { resolveModel } from '../../model/resolve.ts';
import { convertWith, textWriter } from '../../records/convert.ts';
import { dataFromBlob } from '../../records/read/data-file.ts';
import type { Entry, ReadOptions, RecordSource } from '../../records/read/entries.ts';
import { validateData, type Validation } from '../../records/validate.ts';
import { isObject, itemsOf } from '../../source/json.ts';
import type { ProjectSource } from '../../source/schemas.ts';

export interface Request {
  source: string;
  file: File;
  options: ReadOptions;
  /** Asks for the valid records instead of the findings. */
  to?: 'csv' | 'json';
}

type FaultyCell = [heading: string, text: string, findings: string[]];

export interface FaultyRow {
  number: number;
  cells: FaultyCell[];
}

export type Reply =
  { validation: Validation; rows: FaultyRow[] } | { download: File } | { refusal: string };

const ROWS_SHOWN = 200;
let model: Model | undefined;

function faultyTableRow(
  entry: Entry<string>,
  source: RecordSource<string>,
  headings: string[],
): FaultyRow {
  const places = entry.problems.map((problem) => ({
    ...source.place(entry, problem),
    text: problem.message,
  }));
  const findingsAt = (column: number): string[] =>
    places.filter((place) => place.cell && place.column === column).map(({ text }) => text);

  const cells = itemsOf(entry.original()).map((text, index): FaultyCell => [
    headings[index] ?? '',
    text as string,
    findingsAt(index + 1),
  ]);
  return { number: entry.position, cells };
}

function faultyRecord(entry: Entry<string>, source: RecordSource<string>): FaultyRow {
  const original = entry.original();
  const findingsAt = (key: string): string[] =>
    entry.problems.filter(({ path }) => (path[0] ?? key) === key).map((problem) => problem.message);

  const cells = Object.entries(isObject(original) ? original : { record: original }).map(
    ([key, value]): FaultyCell => [
      key,
      typeof value === 'string' ? value : (JSON.stringify(value) ?? ''),
      findingsAt(key),
    ],
  );
  return { number: source.place(entry, { path: [] }).line, cells };
}

async function answer({ source, file, options, to }: Request): Promise<Reply> {
  model ??= resolveModel((await (await fetch(source)).json()) as ProjectSource);
  const data = dataFromBlob(file.name, file);
  if (!to) {
    const rows: FaultyRow[] = [];
    const validation = await validateData(data, model, {
      ...options,
      onFaulty: (entry, from) => {
        if (rows.length < ROWS_SHOWN) {
          rows.push(
            from.headings ? faultyTableRow(entry, from, from.headings) : faultyRecord(entry, from),
          );
        }
      },
    });
    return { validation, rows };
  }

  const parts: BlobPart[] = [];
  const conversion = {
    ...options,
    to,
    write: (chunk: string | Uint8Array) => {
      parts.push(chunk as BlobPart);
    },
  };

  await convertWith(textWriter, data, model, conversion);
  return { download: new File(parts, `${file.name.replace(/\.[^.]*$/, '')}-valid.${to}`) };
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  void answer(data)
    .catch((error: unknown): Reply => ({
      refusal: [messageOf(error), error instanceof Refusal && error.hint]
        .filter(Boolean)
        .join(': '),
    }))
    .then((reply) => postMessage(reply));
});
