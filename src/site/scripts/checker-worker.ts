// Checks and converts a file away from the page's own thread, with the code that the command line
// runs.
import { messageOf, Refusal } from '../../messages/refusal.ts';
import type { Model } from '../../model/model.ts';
import { resolveModel } from '../../model/resolve.ts';
import { convertWith, textWriter } from '../../records/convert.ts';
import type { Migration } from '../../records/migration.ts';
import { isError } from '../../records/problem.ts';
import { dataFromBlob } from '../../records/read/data-file.ts';
import type { Entry, ReadOptions, RecordSource } from '../../records/read/entries.ts';
import { validateData, type Validation } from '../../records/validate.ts';
import { isObject, itemsOf } from '../../source/json.ts';
import type { ProjectSource } from '../../source/schemas.ts';

export interface Request {
  source: string;
  files: [File, ...File[]];
  options: ReadOptions;
  /** The release that the records are of, and each later one. */
  releases: { version: string; url: string }[];
  /** Asks for the valid records of the first file instead of the findings. */
  to?: 'csv' | 'json';
}

type FaultyCell = [heading: string, text: string, findings: string[]];

export interface FaultyRow {
  file?: string;
  number: number;
  cells: FaultyCell[];
}

export type Reply =
  | { validation: Validation; rows: FaultyRow[]; namesSheets: boolean }
  | { download: File }
  | { refusal: string }
  | { templateVersion: string };

const ROWS_SHOWN = 200;
let loaded: Model | undefined;

function faultyTableRow(
  entry: Entry<string>,
  source: RecordSource<string>,
  headings: string[],
): FaultyRow {
  const places = entry.problems.flatMap((problem) =>
    [problem, ...(problem.related ?? []).map((path) => ({ path }))].map((at) => ({
      ...source.place(entry, at),
      text: problem.message,
    })),
  );
  const findingsAt = (column: number): string[] =>
    places
      .filter(
        (place) =>
          place.cell &&
          (place.sheet === source.sheet
            ? place.column === column
            : place.path === headings[column - 1]),
      )
      .map(({ text }) => text);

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
    entry.problems
      .filter(({ path, related = [] }) => [path, ...related].some(([first = key]) => first === key))
      .map((problem) => problem.message);

  const cells = Object.entries(isObject(original) ? original : { record: original }).map(
    ([key, value]): FaultyCell => [
      key,
      typeof value === 'string' ? value : (JSON.stringify(value) ?? ''),
      findingsAt(key),
    ],
  );
  return { number: source.place(entry, { path: [] }).line, cells };
}

async function findingsOf(files: File[], model: Model, options: ReadOptions): Promise<Reply> {
  const data = files.map((file) => dataFromBlob(file.name, file));
  const invalidRows: FaultyRow[] = [];
  const otherRows: FaultyRow[] = [];
  const firstSheets = new Set<string | undefined>();
  let filesDone = 0;

  const validation = await validateData(data, model, {
    ...options,
    onFile: () => {
      filesDone++;
    },
    onFaulty: (entry, from) => {
      firstSheets.add(from.sheet);
      const rows = entry.problems.some((problem) => isError(problem)) ? invalidRows : otherRows;
      if (rows.length < ROWS_SHOWN) {
        const row = from.headings
          ? faultyTableRow(entry, from, from.headings)
          : faultyRecord(entry, from);

        rows.push({ ...row, file: files[filesDone]?.name });
      }
    },
  });

  // Warnings on every row must not crowd out the invalid ones.
  const namesSheets = validation.diagnostics.some(
    ({ sheet }) => sheet !== undefined && firstSheets.size > 0 && !firstSheets.has(sheet),
  );
  return { validation, namesSheets, rows: [...invalidRows, ...otherRows].slice(0, ROWS_SHOWN) };
}

const fetchSource = async (url: string): Promise<ProjectSource> =>
  (await (await fetch(url)).json()) as ProjectSource;

async function migrationFor(
  releases: Request['releases'],
  model: Model,
): Promise<Migration | undefined> {
  if (releases.length === 0) {
    return undefined;
  }

  const { migrationOver } = await import('../../changes/migration/migration.ts');
  const sources = releases.map(async ({ version, url }) => ({
    version,
    source: await fetchSource(url),
  }));
  return migrationOver(await Promise.all(sources), model);
}

async function answer({ source, files, options: chosen, releases, to }: Request): Promise<Reply> {
  loaded ??= resolveModel(await fetchSource(source));
  const options: ReadOptions = {
    ...chosen,
    migration: await migrationFor(releases, loaded),
    onOtherVersion: (templateVersion) => postMessage({ templateVersion } satisfies Reply),
  };
  if (!to) {
    return findingsOf(files, loaded, options);
  }

  const [file] = files;
  const parts: BlobPart[] = [];
  const conversion = {
    ...options,
    to,
    write: (chunk: string | Uint8Array) => {
      parts.push(chunk as BlobPart);
    },
  };

  await convertWith(textWriter, dataFromBlob(file.name, file), loaded, conversion);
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
