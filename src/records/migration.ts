// Checks the records of an earlier release as what they become in the working sources.
import type { DiagnosticCode } from '../messages/codes.ts';
import type { Step } from '../messages/diagnostic.ts';
import type { Concept, Model } from '../model/model.ts';
import type { JsonObject } from '../source/json.ts';
import type { EntryChecker, ValidRecord } from './check/entry-checker.ts';
import type { FieldIndex } from './check/field-index.ts';
import { isError, type Problem } from './problem.ts';
import type { Entry } from './read/entries.ts';

/** A record on its way to the working sources. */
export interface CarriedRecord {
  record: JsonObject;
  /** The key of its concept. */
  concept: string;
  /** Where a value stood in the record as it was read. */
  sourcePath: (path: Step[]) => Step[];
  /** Adds to an error in the carried record the change that caused it. */
  withCause: (problem: Problem, profile: string | undefined) => Problem;
}

/**
 * The way from one release to the working sources.
 *
 * @example
 * await convertData(file, model, { ...options, migration: migrationFrom('0.1.0', model) });
 */
export interface Migration {
  /** The model of the release, which the records are read with. */
  from: Model;
  /** The key of what a concept of the release has become. */
  successorOf: (concept: Concept) => string | undefined;
  /** Adds to `problems`, and gives nothing if one of them stops the record. */
  carry: (record: JsonObject, concept: Concept, problems: Problem[]) => CarriedRecord | undefined;
}

/** What the release said of these no longer matters. */
const OUTDATED: DiagnosticCode[] = ['deprecated-term', 'missing-recommended', 'extension'];

export class CarryingChecker {
  readonly index: FieldIndex;
  readonly #before: EntryChecker;
  readonly #after: EntryChecker;
  readonly #migration: Migration;
  readonly #profile: string | undefined;

  constructor(before: EntryChecker, after: EntryChecker, migration: Migration, profile?: string) {
    this.index = after.index;
    this.#before = before;
    this.#after = after;
    this.#migration = migration;
    this.#profile = profile;
  }

  check(entry: Entry): ValidRecord | undefined {
    const { problems } = entry;
    const valid = this.#before.check(entry);
    if (!valid?.concept) {
      return valid && this.#after.check({ ...entry, record: valid.record });
    }

    const isCurrent = (problem: Problem): boolean =>
      !OUTDATED.includes(problem.code) && problem.rule === undefined;

    problems.splice(0, problems.length, ...problems.filter(isCurrent));
    const carried = this.#migration.carry(valid.record, valid.concept, problems);
    if (!carried) {
      return undefined;
    }

    const found: Problem[] = [];
    const result = this.#after.checkAs(
      { ...entry, record: carried.record, problems: found },
      carried.concept,
    );

    for (const problem of found) {
      problems.push({
        ...(isError(problem) ? carried.withCause(problem, this.#profile) : problem),
        path: carried.sourcePath(problem.path),
        related: problem.related?.map(carried.sourcePath),
      });
    }

    return result;
  }
}
