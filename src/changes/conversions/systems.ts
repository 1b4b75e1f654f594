// Compares how the same record would be converted from and to each system.
import { english, message } from '../../messages/message.ts';
import { shortList } from '../../messages/wording.ts';
import { isRecordKey, vocabularyIn } from '../../model/fields.ts';
import type { Model, Property, Term } from '../../model/model.ts';
import type { FieldMap, MappedField, System } from '../../model/system-types.ts';
import { CodeReader } from '../../records/check/codes.ts';
import { fromSystemCodes, mappingOf, toSystemCodes } from '../../records/map/codes.ts';
import { isError, type Problem } from '../../records/problem.ts';
import {
  changeRecorder,
  digestOf,
  reachOf,
  termSubject,
  type FoundChange,
  type RecordChange,
} from '../change.ts';

/** What each code becomes, by a description of the code. Those that are refused are left out. */
type Outcomes = Map<string, string>;

function outcomesFor(
  field: Property,
  system: System,
  codes: CodeReader,
  given: { theirs: string[]; ours: string[] },
): Outcomes {
  const problems: Problem[] = [];
  const directions = [
    {
      texts: given.theirs,
      rewrite: fromSystemCodes(system, codes, problems),
      id: 'change.fromSystem',
    },
    { texts: given.ours, rewrite: toSystemCodes(system, problems), id: 'change.toSystem' },
  ] as const;

  const outcomes: Outcomes = new Map();
  for (const { texts, rewrite, id } of directions) {
    for (const text of texts) {
      const result = rewrite(text, field, []);
      const fails = problems
        .splice(0)
        .some((problem) => isError(problem) || problem.code === 'untranslated-code');
      if (!fails) {
        outcomes.set(english(id, { text: JSON.stringify(text) }), JSON.stringify(result));
      }
    }
  }

  return outcomes;
}

/** Each outcome that is no longer the same, in words, by what it is the outcome of. */
function changedOutcomes(before: Outcomes, after: Outcomes): Map<string, string> {
  return new Map(
    [...before]
      .filter(([what, result]) => after.get(what) !== result)
      .map(([what, result]) => [
        what,
        english(after.has(what) ? 'change.nowGives' : 'change.noLongerGives', {
          what,
          before: result,
          after: after.get(what),
        }),
      ]),
  );
}

/** A system's codes and ours, but for those that stand for a code that is gone. */
function codesToTry(
  before: Property,
  after: Property,
  system: System,
): { theirs: string[]; ours: string[] } {
  const mapping = mappingOf(before, system);
  const vocabulary = vocabularyIn(before);
  const isKept = (code: string): boolean => vocabularyIn(after)?.codes.has(code) ?? true;
  const isTranslated =
    mapping !== undefined || vocabulary?.source.same_standard_systems?.includes(system.id);
  const values = [...(mapping?.values.values() ?? [])].filter(({ targets }) =>
    targets.every(isKept),
  );

  return {
    theirs: values.flatMap(({ code, label }) => (label === undefined ? [code] : [code, label])),
    ours: isTranslated
      ? [...(vocabulary?.codes.keys() ?? mapping?.byTarget.keys() ?? [])].filter(isKept)
      : [],
  };
}

function recordOutcomes(
  changed: Map<string, string>,
  kind: string,
  term: Term,
  system: System,
  record: RecordChange,
): void {
  if (changed.size > 0) {
    const wording = message('change.conversion', {
      key: term.key,
      system: system.name,
      outcomes: shortList([...changed.values()], 4),
    });

    record('breaking', kind, wording, {
      detail: `${system.id}/${digestOf([...changed.values()])}`,
      reaches: reachOf(term),
      touches: term.kind === 'vocabulary' ? term.usedBy : [],
      origin: kind === 'field-map-changed' ? system.origin : undefined,
    });
  }
}

function compareMappings(old: Model, next: Model, system: System, found: FoundChange[]): void {
  const now = next.systems.get(system.id);
  const oldCodes = new CodeReader(old);
  const nextCodes = new CodeReader(next);
  const compared = new Set<Term>();

  for (const before of old.properties.values()) {
    const after = next.properties.get(before.key);
    const term = mappingOf(before, system)?.term ?? vocabularyIn(before);
    if (
      !after ||
      !term ||
      compared.has(term) ||
      vocabularyIn(before)?.key !== vocabularyIn(after)?.key
    ) {
      continue;
    }

    // Another property of the vocabulary may have gained a mapping of its own.
    if (mappingOf(after, now ?? system)?.term.kind !== 'property') {
      compared.add(term);
    }

    const codes = codesToTry(before, after, system);
    const changed = changedOutcomes(
      outcomesFor(before, system, oldCodes, codes),
      now ? outcomesFor(after, now, nextCodes, codes) : new Map<string, string>(),
    );

    recordOutcomes(
      changed,
      'mapping-changed',
      term,
      system,
      changeRecorder(found, termSubject(term, next)),
    );
  }
}

/** Where each of the system's fields goes. A field that the concept has lost is left out. */
function placesIn(map: FieldMap | undefined, next: Model): Outcomes {
  const ofFields = (fields: MappedField[], outer: string): [string, string][] =>
    fields
      .filter(({ field }) => isRecordKey(field) || next.properties.has(field.property.key))
      .flatMap(({ field, path, prefix, fields: inner }) => [
        [outer + field.name, prefix ? `${path} (${prefix})` : path],
        ...ofFields(inner, `${outer}${field.name}.`),
      ]);
  const constants = map?.constants.map(({ steps, value }): [string, string] => [
    JSON.stringify(steps),
    value,
  ]);
  return new Map([...ofFields(map?.fields ?? [], ''), ...(constants ?? [])]);
}

export function compareSystems(old: Model, next: Model, found: FoundChange[]): void {
  for (const system of old.systems.values()) {
    compareMappings(old, next, system, found);

    const now = next.systems.get(system.id);
    for (const map of system.fieldMaps.filter(({ concept }) => next.concepts.has(concept.key))) {
      const { concept } = map;
      const successor = now?.fieldMaps.find((other) => other.concept.key === concept.key);
      const changed = changedOutcomes(placesIn(map, next), placesIn(successor, next));
      recordOutcomes(
        changed,
        'field-map-changed',
        concept,
        now ?? system,
        changeRecorder(found, termSubject(concept, next)),
      );
    }
  }
}
