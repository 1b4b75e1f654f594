// Says why a version cannot be released, or else what changed in it.
import semver from 'semver';
import type { Emitter } from '../emit/emitter.ts';
import { message, type Message } from '../messages/message.ts';
import type { Release, ReleasedChange } from '../model/history.ts';
import type { Project } from '../model/project.ts';
import { seriesOf } from '../model/urls.ts';
import { ACKNOWLEDGEMENTS_FILE } from '../source/layout.ts';
import { acceptChanges, isBlocking } from './acknowledgements.ts';
import { bumpFor, changesSince, type Bump } from './all-changes.ts';
import type { Change } from './change.ts';
import { frozenContextsOf, recordPath, VERSION, type StoredRelease } from './release-store.ts';
import { filesEverCommitted } from './sides/git.ts';

/** The lowest version that may follow. Before 1.0 each step is one size smaller. */
function lowestAfter(version: string, bump: Bump): string {
  const steps: Record<Bump, semver.ReleaseType> =
    semver.major(version) === 0
      ? { major: 'minor', minor: 'patch', patch: 'patch', none: 'patch' }
      : { major: 'major', minor: 'minor', patch: 'patch', none: 'patch' };
  return semver.inc(version, steps[bump]) ?? version;
}

function whyTooLow(version: string, last: Release, changes: Change[]): Message | undefined {
  const lowest = lowestAfter(last.version, bumpFor(changes));
  const [gravest] = changes;
  const cause =
    gravest && message('release.cause', { impact: gravest.impact, change: gravest.message });
  return semver.lt(version, lowest)
    ? message('release.tooLow', { version, last: last.version, cause, lowest })
    : undefined;
}

export type ReleaseInputs = Pick<Project, 'model' | 'report'> & { releases: StoredRelease[] };

/** Someone may have the files of a release that was committed once, even if it is gone now. */
function whyTaken(project: string, releases: Release[], version: string): Message | undefined {
  const stored = new Set(releases.map((release) => release.version));
  if (stored.has(version)) {
    return message('release.exists', { version });
  }

  const gone = [...filesEverCommitted(project, recordPath('*'))]
    .map(([path, commit]) => ({ other: path.split('/')[1] ?? '', commit }))
    .filter(({ other }) => VERSION.test(other) && !stored.has(other));
  const same = gone.find(({ other }) => other === version);
  if (same) {
    return message('release.inHistory', { version, commit: same.commit });
  }

  const later = gone.find(({ other }) => semver.gt(other, version));
  if (later) {
    return message('release.laterInHistory', { version, ...later });
  }

  // The context of the series would lose the terms that only the missing release has.
  const sibling = gone.find(({ other }) => seriesOf(other) === seriesOf(version));
  return sibling && message('release.siblingInHistory', { version, ...sibling });
}

/**
 * Gives the changes to store, or why the release is refused. Blocking changes are also reported.
 */
export function reviewRelease(
  project: string,
  { model, report, releases }: ReleaseInputs,
  version: string,
  plugins: readonly Emitter[],
): ReleasedChange[] | Message {
  const last = releases.at(-1);
  const taken = whyTaken(project, releases, version);
  if (taken || !last) {
    return taken ?? [];
  }

  const found = changesSince(last, model, { plugins, frozenContexts: frozenContextsOf(last) });
  const tooLow = whyTooLow(
    version,
    last,
    found.map(({ change }) => change),
  );
  if (tooLow) {
    return tooLow;
  }

  const acceptance = acceptChanges(found, model, {
    releases,
    earlierVersions: new Set(releases.map((one) => one.version)),
  });

  for (const { origin, wording, hint } of acceptance.unused) {
    report('unused-acknowledgement', origin, wording, hint);
  }

  const blocking = found.filter((one) => isBlocking(one, acceptance));
  for (const { origin, change } of blocking) {
    report(
      'breaking-change',
      origin,
      change.message,
      message('review.giveReason', { id: change.id, file: ACKNOWLEDGEMENTS_FILE }),
    );
  }

  if (blocking.length > 0) {
    return message('release.unacknowledged', {
      count: blocking.length,
      last: last.version,
      file: ACKNOWLEDGEMENTS_FILE,
    });
  }

  return found.map((one) => {
    const { id, impact, term, message: text } = one.change;
    const reason = acceptance.reasons.get(one);
    return { impact, term, message: text, ...(reason && { id, reason }) };
  });
}
