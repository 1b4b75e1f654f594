import type { Concept } from '../../model/model.ts';
import type { JsonObject } from '../../source/schema-builder.ts';
import type { Problem } from '../check/findings.ts';

export const OUTPUT_FORMATS = ['jsonl', 'json', 'csv', 'xlsx', 'jsonld', 'ttl'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface RecordWriter {
  start: string;
  /** The text for one record, or the reason why this format cannot hold it. */
  add: (record: JsonObject, concept: Concept | undefined) => string | Problem | Promise<string | Problem>;
  end: () => string | Promise<Uint8Array>;
}

export function jsonLinesWriter(): RecordWriter {
  return { start: '', add: (record) => `${JSON.stringify(record)}\n`, end: () => '' };
}

/** A JSON list, one record a line, between `start` and `end`. */
export function jsonListWriter(start = '[', end = ']'): RecordWriter & { add: (record: JsonObject) => string } {
  let count = 0;
  return { start, add: (record) => `${count++ > 0 ? ',' : ''}\n  ${JSON.stringify(record)}`, end: () => `\n${end}\n` };
}
