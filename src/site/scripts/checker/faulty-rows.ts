// A faulty record as the page shows it: its cells, each with its findings.
import type { Entry, RecordSource } from '../../../records/read/entries.ts';
import { isObject, itemsOf } from '../../../source/json.ts';

type FaultyCell = [heading: string, text: string, findings: string[]];

export interface FaultyRow {
  file?: string;
  number: number;
  cells: FaultyCell[];
}

export function faultyTableRow(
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

export function faultyRecord(entry: Entry<string>, source: RecordSource<string>): FaultyRow {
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
