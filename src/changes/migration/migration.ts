// Carries records from one release, over each later one, to the working sources.
import type { Step } from '../../messages/diagnostic.ts';
import { hintFor, message } from '../../messages/message.ts';
import type { Release } from '../../model/history.ts';
import type { Concept, Model } from '../../model/model.ts';
import { resolveModel } from '../../model/resolve.ts';
import { RecordChecker } from '../../records/check/check-record.ts';
import type { CarriedRecord, Migration } from '../../records/migration.ts';
import { isError, type Problem } from '../../records/problem.ts';
import type { JsonObject } from '../../source/json.ts';
import { RecordCarrier } from './carry-record.ts';
import { mayHaveCaused, VersionStep } from './version-step.ts';

/** One record's way over one step. */
interface Leg {
  step: VersionStep;
  carrier: RecordCarrier;
  result?: { record: JsonObject; concept: Concept };
}

function legOver(
  step: VersionStep,
  record: JsonObject,
  concept: Concept,
  leavesDeprecated: boolean,
): Leg {
  const carrier = new RecordCarrier(step, leavesDeprecated);
  const result = carrier.carry(record, concept);
  return {
    step,
    carrier,
    result: carrier.problems.some((problem) => isError(problem)) ? undefined : result,
  };
}

/** A deprecated term gives way to its replacement, unless only the term itself takes the value. */
function lastLeg(
  step: VersionStep,
  record: JsonObject,
  concept: Concept,
  checker: RecordChecker,
): Leg {
  const isValid = ({ result }: Leg): boolean =>
    !!result && !checker.check(result.record, result.concept).some((problem) => isError(problem));
  const replacing = legOver(step, record, concept, true);
  if (replacing.carrier.problems.length === 0 || isValid(replacing)) {
    return replacing;
  }

  const keeping = legOver(step, record, concept, false);
  return isValid(keeping) ? keeping : replacing;
}

const pathBefore = (legs: Leg[], path: Step[]): Step[] =>
  legs.reduceRight((later, { carrier }) => carrier.earlierPath(later), path);

function withCause(legs: Leg[], problem: Problem, profile: string | undefined): Problem {
  for (const [index, { step, carrier }] of [...legs.entries()].reverse()) {
    // A change names a key as it was before its step, or as it is after.
    const paths = [legs.slice(index + 1), legs.slice(index)].map((later) =>
      pathBefore(later, problem.path),
    );
    const cause = step.causes((found) =>
      paths.some((path) => mayHaveCaused(found, { ...problem, path }, carrier.concepts, profile)),
    );
    if (cause) {
      const wording = message('migration.because', { problem: problem.message, cause });
      return { ...problem, message: wording, hint: problem.hint ?? hintFor(problem.message) };
    }
  }

  return problem;
}

/** `releases` start with the one that the records are of. It also runs in a browser. */
export function migrationOver(
  releases: Pick<Release, 'version' | 'source'>[],
  model: Model,
): Migration {
  const models = [...releases.map(({ source }) => resolveModel(source)), model];
  const steps = models
    .slice(1)
    .map(
      (next, index) => new VersionStep(models[index] ?? next, next, releases[index + 1]?.version),
    );
  const [from = model] = models;
  const checker = new RecordChecker(model);

  function successorOf({ key }: Concept): string | undefined {
    const follow = (concept: Concept | undefined, step: VersionStep): Concept | undefined =>
      concept && step.successors.concept(concept, step.next === model)?.item;
    return steps.reduce(follow, from.concepts.get(key))?.key;
  }

  function carry(
    record: JsonObject,
    concept: Concept,
    problems: Problem[],
  ): CarriedRecord | undefined {
    const legs: Leg[] = [];
    // A profile's concept has fewer fields than the standard's, which the steps know.
    let carried = { record, concept: from.concepts.get(concept.key) ?? concept };
    for (const step of steps) {
      const leg =
        step.next === model
          ? lastLeg(step, carried.record, carried.concept, checker)
          : legOver(step, carried.record, carried.concept, false);

      problems.push(
        ...leg.carrier.problems.map((problem) => ({
          ...problem,
          path: pathBefore(legs, problem.path),
        })),
      );
      if (!leg.result) {
        return undefined;
      }

      legs.push(leg);
      carried = leg.result;
    }

    return {
      record: carried.record,
      concept: carried.concept.key,
      sourcePath: (path) => pathBefore(legs, path),
      withCause: (problem, profile) => withCause(legs, problem, profile),
    };
  }

  return { from, successorOf, carry };
}
