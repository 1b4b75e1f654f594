import { messageOf, Refusal } from '../../messages/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import { resolveModel } from '../../model/resolve.ts';
import { convertWith, textWriter } from '../../records/convert.ts';
import { dataFromBlob } from '../../records/read/data-file.ts';
import type { Entry, ReadOptions, RecordSource } from '../../records/read/entries.ts';
import { validateData, type Validation } from '../../records/validate.ts';
import { isObject } from '../../source/schema-builder.ts';
import type { ProjectSource } from '../../source/schemas.ts';

export interface Request {
  source: string;
  file: File;
  options: ReadOptions;
  /** Asks for the valid records instead of the findings. */
  to?: 'csv' | 'json';
}

export interface FaultyRow {
  number: number;
  /** Heading, text and findings. */
  cells: [string, string, string[]][];
}

export type Reply = { validation: Validation; rows: FaultyRow[] } | { download: File } | { refusal: string };

const ROWS_SHOWN = 200;
let model: Model | undefined;

function faultyRow(entry: Entry, source: RecordSource): FaultyRow {
  const original = entry.original();
  const values = Array.isArray(original) && source.headings ? original : undefined;
  const named = values
    ? values.map((text, index) => [source.headings?.[index] ?? '', text] as const)
    : Object.entries(isObject(original) ? original : { record: original });
  const isAt =
    (index: number, heading: string) =>
    (problem: Entry['problems'][number]): boolean => {
      const place = values && source.place(entry, problem);
      return place ? place.cell !== undefined && place.column === index + 1 : (problem.path[0] ?? heading) === heading;
    };
  return {
    number: source.headings
      ? entry.position
      : source.place(entry, { code: 'invalid-value', path: [], message: '' }).line,
    cells: named.map(([heading, value], index) => [
      heading,
      typeof value === 'string' ? value : (JSON.stringify(value) ?? ''),
      entry.problems.filter(isAt(index, heading)).map(({ message }) => message),
    ]),
  };
}

async function answer({ source, file, options, to }: Request): Promise<Reply> {
  model ??= resolveModel((await (await fetch(source)).json()) as ProjectSource);
  const data = dataFromBlob(file.name, file);
  if (!to) {
    const rows: FaultyRow[] = [];
    const validation = await validateData(data, model, {
      ...options,
      onFaulty: (entry, from) => rows.length < ROWS_SHOWN && rows.push(faultyRow(entry, from)),
    });
    return { validation, rows };
  }
  const parts: BlobPart[] = [];
  const conversion = { ...options, to, write: (chunk: string | Uint8Array) => void parts.push(chunk as BlobPart) };
  await convertWith(await textWriter(data, model, conversion), data, model, conversion);
  return { download: new File(parts, `${file.name.replace(/\.[^.]*$/, '')}-valid.${to}`) };
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  void answer(data)
    .catch((error: unknown): Reply => ({
      refusal: [messageOf(error), error instanceof Refusal && error.hint].filter(Boolean).join(': '),
    }))
    .then((reply) => postMessage(reply));
});
