// Takes the records out of an API's responses.
import type { Step } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import type { PathStep } from '../../model/field-path.ts';
import type { Problem } from '../problem.ts';
import type { Entry, RecordSource } from '../read/entries.ts';
import { valuesAt } from './paths.ts';

/** With `isExpected`, a document that has none of the paths is an error, and else a record. */
export function unwrapped(
  source: RecordSource,
  paths: PathStep[][],
  isExpected: boolean,
): RecordSource {
  const outer = new WeakMap<Entry['problems'], Step[]>();

  function recordsIn(entry: Entry): Entry[] {
    const found = paths.map((steps) => valuesAt(entry.record, steps)).find(Boolean);
    if (!found) {
      const missing: Problem = {
        code: 'unreadable-record',
        path: [],
        message: message('map.noRecords'),
      };
      return isExpected && entry.record !== undefined
        ? [{ ...entry, record: undefined, problems: [missing] }]
        : [entry];
    }

    const isWithin = (path: Step[], problem: Problem): boolean =>
      path.every((step, index) => problem.path[index] === step);
    return found.map(({ value, path }) => {
      const problems = entry.problems
        .filter((problem) => isWithin(path, problem))
        .map((problem) => ({ ...problem, path: problem.path.slice(path.length) }));

      outer.set(problems, path);
      return { position: entry.position, record: value, problems, original: () => value };
    });
  }

  async function* batches(): AsyncIterable<Entry[]> {
    for await (const entries of source.batches) {
      yield entries.flatMap(recordsIn);
    }
  }

  return {
    ...source,
    batches: batches(),
    place: (entry, problem) =>
      source.place(entry, {
        ...problem,
        path: [...(outer.get(entry.problems) ?? []), ...problem.path],
      }),
  };
}
