// Turns problems into findings: in words, with their places, and with repeats grouped.
import { SEVERITIES } from '../../messages/codes.ts';
import type { Diagnostic } from '../../messages/diagnostic.ts';
import type { Translator } from '../../messages/translator.ts';
import type { Json } from '../../source/json.ts';
import { isError, worded, type Problem } from '../problem.ts';

/**
 * In a table, `line` and `column` count rows and columns, and `cell` names them as a spreadsheet
 * does.
 */
export interface Place {
  line: number;
  column: number;
  sheet?: string;
  cell?: string;
  /**
   * A JSON Pointer from the top of the document or of the line; in a table, the column's heading.
   */
  path?: string;
}

/**
 * A diagnostic about data. It stands for `count` alike ones; `also` has the places of the next few.
 *
 * @example
 * const { diagnostics } = await validateData(file, model);
 * for (const { cell, message, count } of diagnostics) console.log(cell, message, count);
 */
export interface Finding extends Diagnostic, Place {
  value?: Json;
  expected?: string;
  count: number;
  also: Place[];
}

const PLACES_KEPT = 20;
const VALUES_A_FIELD = 50;
const GROUPS_AT_MOST = 2000;

/** A finding keeps a plain value, and only the start of long text. */
function keptValue(value: Json | undefined): Json | undefined {
  if (typeof value === 'string') {
    return value.slice(0, 200);
  }

  return typeof value === 'object' && value ? undefined : value;
}

/** Groups repeats, so that memory stays flat however many records are faulty. */
export class Findings {
  readonly #groups = new Map<string, Finding>();
  readonly #valuesSeen = new Map<string, number>();
  readonly #file: string;
  readonly #t: Translator;
  readonly #strict: boolean;

  constructor(file: string, t: Translator, strict = false) {
    this.#file = file;
    this.#t = t;
    this.#strict = strict;
  }

  get all(): Finding[] {
    return [...this.#groups.values()];
  }

  /** `place` is asked only for the first few of a group, since finding it takes time. */
  add(problem: Problem, place: () => Place): void {
    const name = problem.path.filter((step) => typeof step === 'string').join('.');
    const field = `${problem.code} ${name} ${problem.column}`;
    let text = this.#t.say(problem.message);
    let key = `${field} ${text}`;

    const valuesSeen = this.#valuesSeen.get(field) ?? 0;
    const isFull = this.#groups.size >= GROUPS_AT_MOST;
    if (!this.#groups.has(key) && (valuesSeen >= VALUES_A_FIELD || isFull)) {
      key = isFull ? problem.code : field;
      text = this.#t('record.moreAlike', { first: text });
    }

    const group = this.#groups.get(key);
    if (!group) {
      this.#valuesSeen.set(field, valuesSeen + 1);
      this.#groups.set(key, this.#findingFor(problem, text, place()));
      return;
    }

    group.count++;
    if (group.also.length < PLACES_KEPT) {
      group.also.push(place());
    }
  }

  #findingFor(problem: Problem, text: string, place: Place): Finding {
    const { code, value, expected, hint } = worded(problem, this.#t);
    return {
      severity: isError(problem, this.#strict) ? 'error' : SEVERITIES[code],
      code,
      message: text,
      file: this.#file,
      ...place,
      value: keptValue(value),
      expected,
      hint,
      count: 1,
      also: [],
    };
  }
}
