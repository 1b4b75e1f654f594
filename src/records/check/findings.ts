import { CATALOGUE, type Diagnostic, type DiagnosticCode, type Step } from '../../messages/diagnostic.ts';
import type { Json } from '../../source/schema-builder.ts';

/** Something about one record, by its path within the record. */
export interface Problem {
  code: DiagnosticCode;
  path: Step[];
  message: string;
  hint?: string;
  value?: Json;
  expected?: string;
  /** The table column that it is in, from 0, where the path cannot say. */
  column?: number;
}

/** In a table, `line` and `column` count rows and columns, and `cell` names them as a spreadsheet does. */
export interface Place {
  line: number;
  column: number;
  sheet?: string;
  cell?: string;
  /** A JSON Pointer from the top of the document or of the line; in a table, the column's heading. */
  path?: string;
}

/** A diagnostic about data. It stands for `count` alike ones; `also` has the places of the next few. */
export interface Finding extends Diagnostic, Place {
  value?: Json;
  expected?: string;
  count: number;
  also: Place[];
}

const PLACES_KEPT = 20;
const VALUES_A_FIELD = 50;
const GROUPS_AT_MOST = 2000;

export function shown(value: Json | undefined): string {
  const text =
    typeof value === 'object' && value
      ? Array.isArray(value)
        ? 'a list'
        : 'an object'
      : String(JSON.stringify(value));
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

export const isError = ({ code }: Problem, strict = false): boolean =>
  CATALOGUE[code] === 'error' || (strict && code === 'extension');

/** Groups repeats, so that memory stays flat however many records are faulty. */
export class Findings {
  readonly #groups = new Map<string, Finding>();
  readonly #valuesSeen = new Map<string, number>();
  readonly #file: string;
  readonly #strict: boolean;

  constructor(file: string, strict = false) {
    this.#file = file;
    this.#strict = strict;
  }

  get all(): Finding[] {
    return [...this.#groups.values()];
  }

  add(problem: Problem, place: () => Place): void {
    const { code, path, value, expected } = problem;
    let { message } = problem;
    const name = path.filter((step) => typeof step === 'string').join('.');
    const field = `${code} ${name} ${problem.column}`;
    let key = `${field} ${message}`;
    const seen = this.#valuesSeen.get(field) ?? 0;
    const isFull = this.#groups.size >= GROUPS_AT_MOST;
    if (!this.#groups.has(key) && (seen >= VALUES_A_FIELD || isFull))
      [key, message] = [isFull ? code : field, `more findings like this one, each with its own value: ${message}`];
    const group = this.#groups.get(key);
    if (group) {
      if (group.count++ <= PLACES_KEPT) group.also.push(place());
      return;
    }
    this.#valuesSeen.set(field, seen + 1);
    const severity = isError(problem, this.#strict) ? 'error' : CATALOGUE[code];
    const plain =
      typeof value === 'object' && value ? undefined : typeof value === 'string' ? value.slice(0, 200) : value;
    this.#groups.set(key, {
      severity,
      code,
      message,
      file: this.#file,
      ...place(),
      value: plain,
      expected,
      hint: problem.hint,
      count: 1,
      also: [],
    });
  }
}
