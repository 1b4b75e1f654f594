// Matches each acknowledgement with the one change that it accepts.
import { at, type Origin } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import type { Release } from '../model/history.ts';
import type { Model } from '../model/model.ts';
import { originOf } from '../source/schemas.ts';
import type { FoundChange } from './change.ts';

interface Acknowledgement {
  change: string;
  reason: string;
  /** Absent for a reason that a release has stored. */
  origin?: Origin;
}

/** The releases of a project, and those of them that were there before the changes. */
export interface ReleaseHistory {
  releases: Release[];
  earlierVersions: ReadonlySet<string>;
}

/** An id that names the kind of term as well: `removed:vocabulary:gender`. */
function fullIdOf({ change, subject, detail }: FoundChange): string {
  return [change.kind, subject.kind, subject.key, detail]
    .filter((part) => part !== undefined)
    .join(':');
}

/** The first change with an id keeps it. Any other gets its full id, numbered if need be. */
export function makeIdsUnique(found: FoundChange[]): void {
  const taken = new Set<string>();
  for (const one of found) {
    let id = taken.has(one.change.id) ? fullIdOf(one) : one.change.id;
    for (let number = 2; taken.has(id); number++) {
      id = `${fullIdOf(one)}#${number}`;
    }

    one.change.id = id;
    taken.add(id);
  }
}

function storedIn(releases: Release[]): (Acknowledgement & { version: string })[] {
  return releases.flatMap(({ version, changes }) =>
    changes.flatMap(({ id, reason }) => (id && reason ? [{ change: id, reason, version }] : [])),
  );
}

export function acknowledgementsOf({ source }: Model): Acknowledgement[] {
  return source.acknowledgements.flatMap((file) =>
    file.data.map(({ change, reason }, index) => ({
      change,
      reason: reason.trim(),
      origin: at(originOf(file), index, 'change'),
    })),
  );
}

export interface Acceptance {
  reasons: Map<FoundChange, string>;
  /** The acknowledgements that accept nothing, each with why. */
  unused: { change: string; origin: Origin; wording: Message; hint?: Message }[];
}

/** `found` have unique ids. A release never changes, so no reason accepts that. */
export function acceptChanges(
  found: FoundChange[],
  next: Model,
  { releases, earlierVersions }: ReleaseHistory,
): Acceptance {
  const breaks = found.filter(
    ({ change, subject }) => change.impact === 'breaking' && subject.kind !== 'release',
  );
  const byId = new Map([
    ...breaks.toReversed().map((one) => [fullIdOf(one), one] as const),
    ...breaks.map((one) => [one.change.id, one] as const),
  ]);
  const stored = storedIn(releases);
  const { reasons, unused }: Acceptance = { reasons: new Map(), unused: [] };

  for (const { change, reason, origin } of [
    ...acknowledgementsOf(next),
    ...stored.filter(({ version }) => !earlierVersions.has(version)),
  ]) {
    const match = byId.get(change);
    const spent = stored.find(
      (one) => earlierVersions.has(one.version) && one.change === change && one.reason === reason,
    );
    if (match && !spent && !reasons.has(match)) {
      reasons.set(match, reason);
    } else if (origin && spent) {
      unused.push({
        change,
        origin,
        wording: message('acknowledgement.spent', { change, version: spent.version }),
      });
    } else if (origin && match) {
      unused.push({ change, origin, wording: message('acknowledgement.twice', { change }) });
    } else if (origin) {
      const open = breaks.map((one) => one.change.id);
      unused.push({
        change,
        origin,
        wording: message('acknowledgement.unmatched', { change }),
        hint: didYouMean(change, open),
      });
    }
  }

  return { reasons, unused };
}

export const isBlocking = (found: FoundChange, { reasons }: Acceptance): boolean =>
  found.change.impact === 'breaking' && found.change.maturity !== 'draft' && !reasons.has(found);
