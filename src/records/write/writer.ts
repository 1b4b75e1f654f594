// What a writer of records is, and the writers of JSON.
import type { Concept } from '../../model/model.ts';
import type { JsonObject } from '../../source/json.ts';
import type { Problem } from '../problem.ts';

export const OUTPUT_FORMATS = ['jsonl', 'json', 'csv', 'xlsx', 'jsonld', 'ttl'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface RecordWriter {
  start: string;
  /** The text for one record, or the reason why this format cannot hold it. */
  add: (
    record: JsonObject,
    concept: Concept | undefined,
  ) => string | Problem | Promise<string | Problem>;
  end: () => string | Uint8Array;
}

export function jsonLinesWriter(): RecordWriter {
  return { start: '', add: (record) => `${JSON.stringify(record)}\n`, end: () => '' };
}

/** A JSON list, one record a line, between `start` and `end`. */
export function jsonListWriter(
  start = '[',
  end = ']',
): { start: string } & { add: (record: JsonObject) => string; end: () => string } {
  let separator = '';

  function add(record: JsonObject): string {
    const text = `${separator}\n  ${JSON.stringify(record)}`;
    separator = ',';
    return text;
  }

  return { start, add, end: () => `\n${end}\n` };
}
