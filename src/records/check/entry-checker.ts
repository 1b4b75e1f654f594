// Takes an entry as it was read to a valid record in the vocabulary's own fields and codes, or says
// why not.
import type { DiagnosticCode } from '../../messages/codes.ts';
import { message, type Message } from '../../messages/message.ts';
import { typeNameOf, type Concept, type Model } from '../../model/model.ts';
import type { FieldMap, System } from '../../model/system-types.ts';
import { isObject, type Json, type JsonObject } from '../../source/json.ts';
import { followMatches, fromSystemCodes } from '../map/codes.ts';
import { fieldMapFor, recogniseRecord } from '../map/fields.ts';
import { FieldReader } from '../map/read-fields.ts';
import { rewriteValues, type Rewrite } from '../map/rewrite.ts';
import { isError, type Problem } from '../problem.ts';
import type { Entry, ReadOptions, RecordSource } from '../read/entries.ts';
import { RecordChecker } from './check-record.ts';
import type { CodeReader } from './codes.ts';
import type { FieldIndex } from './field-index.ts';
import type { RecordObserver } from './known-ids.ts';

export interface ValidRecord {
  record: JsonObject;
  concept?: Concept;
}

export interface EntryCheckerOptions {
  model: Model;
  codes: CodeReader;
  source: RecordSource;
  /** The system whose fields and codes the entries have. */
  system?: System;
  strict?: boolean;
  /** How to read the values of a system's record. */
  reading?: ReadOptions;
  /** Replaces local codes by the codes that they point at. */
  followsMatches: boolean;
  language?: string;
  /** Compares each record with those of the whole data set. */
  observerFor: (source: RecordSource, index: FieldIndex) => RecordObserver;
}

export function outsideProfile(
  { edition }: Model,
  concept: Concept | undefined,
): Message | undefined {
  if (edition.kind !== 'profile' || !concept || edition.profile.concepts.has(concept)) {
    return undefined;
  }

  return message('project.outsideProfile', { profile: edition.profile.id, concept: concept.key });
}

/** What a record gets if its keys are not the vocabulary's. */
const OTHER_FIELDS: DiagnosticCode[] = [
  'unknown-property',
  'unknown-column',
  'wrong-type',
  'missing-property',
];

/** A value that could not be read or translated is not also reported as invalid. */
function addUnreported(problems: Problem[], found: Problem[]): void {
  if (found.length === 0) {
    return;
  }

  const errors = problems.filter((problem) => isError(problem));
  const reported = errors.length > 0 ? new Set(errors.map(({ path }) => path.join())) : undefined;
  for (const problem of found) {
    if (problem.path.length === 0 || !reported?.has(problem.path.join())) {
      problems.push(problem);
    }
  }
}

export class EntryChecker {
  readonly index: FieldIndex;
  readonly #options: EntryCheckerOptions;
  readonly #checker: RecordChecker;
  readonly #observe: RecordObserver;

  constructor(options: EntryCheckerOptions) {
    this.#options = options;
    this.#checker = new RecordChecker(options.model, options.language, options.codes);
    this.index = this.#checker.index;
    this.#observe = options.observerFor(options.source, this.index);
  }

  /** Adds to the entry's problems, and gives its record if none of them is an error. */
  check(entry: Entry): ValidRecord | undefined {
    return this.#check(entry, this.#options.source.concept);
  }

  /** As `check`, for a record whose concept is known by its key. */
  checkAs(entry: Entry, concept: string): ValidRecord | undefined {
    return this.#check(entry, this.#options.model.concepts.get(concept));
  }

  #check(
    { record: read, problems, position, sheet }: Entry,
    given: Concept | undefined,
  ): ValidRecord | undefined {
    if (read === undefined) {
      return undefined;
    }

    const { model, codes, source, system, strict, followsMatches } = this.#options;
    let record = system && isObject(read) ? this.#fromSystem(read, system, problems) : read;
    let found = this.#checker.check(record, given, source.context);

    const hasUnknownCode = found.some(
      ({ code }) => code === 'invalid-code' || code === 'extension',
    );
    if (followsMatches && hasUnknownCode && isObject(record)) {
      record = this.#rewrite(record, followMatches(codes, problems));
      found = this.#checker.check(record, given, source.context);
    }

    const concept = this.index.conceptOf(record, given);
    const outside = outsideProfile(model, concept);
    if (outside) {
      found.push({ code: 'wrong-type', path: ['type'], message: outside });
    }

    const isInOtherFields =
      system?.fieldMaps.length === 0 &&
      !this.#options.reading?.map &&
      [...found, ...problems].some(({ code }) => OTHER_FIELDS.includes(code));
    if (isInOtherFields) {
      problems.push({
        code: 'codes-only',
        path: [],
        message: message('map.codesOnly', { system: system.name }),
      });
    }

    addUnreported(problems, found);
    const acrossRecords =
      concept && isObject(record) ? this.#observe(record, concept, position, sheet) : undefined;

    for (const problem of acrossRecords ?? []) {
      problems.push(problem);
    }

    return isObject(record) && !problems.some((problem) => isError(problem, strict))
      ? { record, concept }
      : undefined;
  }

  #conceptOf(record: Json): Concept | undefined {
    return this.index.conceptOf(record, this.#options.source.concept);
  }

  #rewrite(record: JsonObject, rewrite: Rewrite): JsonObject {
    return rewriteValues(record, this.#conceptOf(record), { index: this.index, rewrite });
  }

  #fieldMapOf(record: JsonObject, system: System): FieldMap | undefined {
    const { concept, headings } = this.#options.source;
    // A table's headings have led each value to its field already.
    if (headings) {
      return undefined;
    }

    return concept ? fieldMapFor(system, concept) : recogniseRecord(system, record);
  }

  #fromSystem(record: JsonObject, system: System, problems: Problem[]): JsonObject {
    const { source, codes, reading = {} } = this.#options;
    const map = this.#fieldMapOf(record, system);
    const concept = source.concept ?? map?.concept;
    const renamed = map &&
      concept && {
        [concept.typeKey]: typeNameOf(concept),
        ...new FieldReader(system, reading, problems).read(record, map, reading.map?.ignoredPaths),
      };
    return this.#rewrite(renamed ?? record, fromSystemCodes(system, codes, problems));
  }
}
