// Turns problems into findings: in words, with their places, and with repeats grouped.
import type { Diagnostic } from '../../messages/diagnostic.ts';
import type { Translator } from '../../messages/translator.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { Json } from '../../source/json.ts';
import { severityOf, worded, type EarlierPlace, type Problem } from '../problem.ts';

/**
 * In a table, `line` and `column` count rows and columns, and `cell` names them as a spreadsheet
 * does.
 */
export interface Place {
  /** Set if it is in the file of a form's repeat. */
  file?: string;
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
export interface Finding extends Diagnostic, Omit<Place, 'file'> {
  value?: Json;
  expected?: string;
  /** The id of the rule that is broken. */
  rule?: string;
  /** The other values that are at fault with it. */
  related?: Place[];
  /** The record that has the same id or key. */
  first?: EarlierPlace;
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
  readonly #groupOfReused = new Map<Problem, Finding>();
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

  /** `placeOf` is asked only for the first few of a group, since finding a place takes time. */
  add(problem: Problem, placeOf: (at: Pick<Problem, 'path' | 'column'>) => Place): void {
    const group = this.#groupOfReused.get(problem) ?? this.#groupFor(problem, placeOf);
    // A frozen problem is one object that stands for every record with that fault.
    if (group.count === 0 && Object.isFrozen(problem)) {
      this.#groupOfReused.set(problem, group);
    }

    group.count++;
    if (group.count > 1 && group.also.length < PLACES_KEPT) {
      group.also.push(placeOf(problem));
    }
  }

  #groupFor(problem: Problem, placeOf: (at: Pick<Problem, 'path' | 'column'>) => Place): Finding {
    const name = problem.path.filter((step) => typeof step === 'string').join('.');
    const kind = `${problem.code} ${problem.severity} ${problem.rule}`;
    const field = `${kind} ${name} ${problem.column}`;
    let text = this.#t.say(problem.message);
    let key = `${field} ${text}`;

    const valuesSeen = this.#valuesSeen.get(field) ?? 0;
    const isFull = this.#groups.size >= GROUPS_AT_MOST;
    if (!this.#groups.has(key) && (valuesSeen >= VALUES_A_FIELD || isFull)) {
      key = isFull ? kind : field;
      text = this.#t('record.moreAlike', { first: text });
    }

    return getOrCreate(this.#groups, key, () => {
      this.#valuesSeen.set(field, valuesSeen + 1);
      const related = problem.related?.map((path) => placeOf({ path }));
      return this.#findingFor(problem, text, placeOf(problem), related);
    });
  }

  #findingFor(problem: Problem, text: string, place: Place, related: Place[] | undefined): Finding {
    const { code, value, expected, hint } = worded(problem, this.#t);
    return {
      severity: severityOf(problem, this.#strict),
      code,
      message: text,
      file: this.#file,
      ...place,
      value: keptValue(value),
      expected,
      hint,
      rule: problem.rule,
      related,
      first: problem.first,
      count: 0,
      also: [],
    };
  }
}
