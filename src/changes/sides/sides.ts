// Loads the two sides of a comparison: folders, LinkML files, git refs or releases.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import compareVersions from 'semver/functions/compare.js';
import {
  at,
  diagnostic,
  hasErrors,
  topOf,
  type Diagnostic,
  type Position,
} from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { Release } from '../../model/history.ts';
import { projectFrom, soundProject, type Project } from '../../model/project.ts';
import { resolveModel } from '../../model/resolve.ts';
import { folderOfProject, isFile, readFolder, type SourceFiles } from '../../source/folder.ts';
import {
  readReleases,
  soundRelease,
  VERSION,
  versionsIn,
  type StoredRelease,
} from '../release-store.ts';
import { RELEASES_FOLDER, STORED } from '../../source/release-files.ts';
import { CommitFiles, sourcesAt } from './commit-files.ts';
import { diskStore, type FileStore } from './file-store.ts';
import { commitOf, hasGit } from './git.ts';
import { mendedProject } from './mend-sources.ts';

export interface Side {
  project: Project;
  /** A release has no other files than its sources. */
  store?: FileStore;
  /** The release that this side is. */
  release?: StoredRelease;
}

export interface Sides {
  old: Side;
  next: Side;
  /** The releases of the project, as the newer side has them. */
  releases: Release[];
  /** Those that the old side is no older than. */
  earlierVersions: Set<string>;
  /** The faults in the files of those releases. */
  releaseFaults: Diagnostic[];
  /** The files that have errors on the old side only. */
  repaired: string[];
  warnings: Diagnostic[];
}

/** A side before it is known to be sound. */
interface Opened extends Omit<Side, 'project'> {
  sources: SourceFiles;
  unfollowed: string[];
}

/** A side is a folder or a LinkML file, or else a git ref or a release. */
export const isOnDisk = (side: string): boolean =>
  existsSync(side) &&
  (!isFile(side) || /\.ya?ml$/i.test(side)) &&
  !isFile(join(side, STORED.record));

function releaseNamed(side: string, home: string): StoredRelease | undefined {
  const version = side.replace(/^v(?=\d)|^.*releases[\\/]|[\\/]$/g, '');
  const project = isFile(join(side, STORED.record)) ? join(side, '../..') : home;
  const isStored =
    VERSION.test(version) && existsSync(join(folderOfProject(project), RELEASES_FOLDER, version));
  return isStored ? soundRelease(diskStore(project), version) : undefined;
}

function open(side: string, home: string): Opened {
  if (isOnDisk(side)) {
    return { sources: readFolder(side), store: diskStore(side), unfollowed: [] };
  }

  const folder = folderOfProject(home);
  const release = releaseNamed(side, home);
  const commit = release && !hasGit() ? undefined : commitOf(folder, side);
  if (commit) {
    const store = new CommitFiles(folder, commit);
    return { sources: sourcesAt(store, home, side), store, unfollowed: [...store.unfollowed] };
  }
  if (!release) {
    throw new Refusal(message('git.noRef', { ref: side, folder }));
  }

  return { sources: { files: new Map(), diagnostics: [] }, release, unfollowed: [] };
}

function projectOfRelease({ source, version }: Release): Project {
  const locate = (): Position => topOf(`${RELEASES_FOLDER}/${version}/${STORED.model}`);
  return {
    model: resolveModel(source),
    diagnostics: [],
    report: () => undefined,
    locate,
    paths: [],
    isBareSchema: false,
  };
}

const ERRORS_SHOWN = 10;

function warningsAbout(side: string, unfollowed: string[], errors: Diagnostic[]): Diagnostic[] {
  return [
    ...unfollowed.map((path) =>
      diagnostic('not-compared', topOf(path), message('diff.unfollowed', { path, side })),
    ),
    ...errors
      .slice(0, ERRORS_SHOWN)
      .map(({ file, line, column, message: reason }) =>
        diagnostic(
          'not-compared',
          { file, line, column },
          message('diff.oldError', { side, reason }),
        ),
      ),
    ...errors
      .slice(ERRORS_SHOWN, ERRORS_SHOWN + 1)
      .map(({ file }) =>
        diagnostic(
          'not-compared',
          topOf(file),
          message('diff.moreErrors', { side, count: errors.length - ERRORS_SHOWN }),
        ),
      ),
  ];
}

/** Without a pin, a base outside the repository is the same on both sides, whatever it once was. */
function warningsAboutBases(
  side: string,
  { store }: Opened,
  { model, locate }: Project,
): Diagnostic[] {
  return (model.source.settings[0]?.data.extends ?? []).flatMap(
    ({ from, version, sha256 }, index) =>
      store instanceof CommitFiles &&
      store.basesOnDisk.has(from) &&
      (version ?? sha256) === undefined
        ? [
            diagnostic(
              'not-compared',
              locate(at(model.settings.origin, 'extends', index)),
              message('diff.unpinnedBase', { from, side }),
            ),
          ]
        : [],
  );
}

/** Refs and releases are looked up in `home`. */
export function loadSides(oldName: string, nextName: string, home: string): Sides {
  const old = open(oldName, home);
  const next = open(nextName, home);
  const [unfollowed] = next.unfollowed;
  const nextProject = next.release ? projectOfRelease(next.release) : projectFrom(next.sources);
  if (unfollowed !== undefined && hasErrors(nextProject.diagnostics)) {
    throw new Refusal(message('git.unreadable', { path: unfollowed, ref: nextName }));
  }

  soundProject(nextProject, nextName);
  const { project, errors } = old.release
    ? { project: projectOfRelease(old.release), errors: [] }
    : mendedProject(old.sources, old.unfollowed, { sources: next.sources, project: nextProject });

  const releaseFaults: Diagnostic[] = [];
  const releases = readReleases(next.store ?? diskStore(home), (code, place, wording, hint) =>
    releaseFaults.push(diagnostic(code, topOf(place.file), wording, hint)),
  ).filter(({ version }) => !next.release || compareVersions(version, next.release.version) <= 0);
  const earlierVersions = old.store
    ? versionsIn(old.store)
    : releases
        .map(({ version }) => version)
        .filter((version) => compareVersions(version, old.release?.version ?? version) <= 0);

  return {
    old: { ...old, project: soundProject(project, oldName) },
    next: { ...next, project: nextProject },
    releases,
    earlierVersions: new Set(earlierVersions),
    releaseFaults,
    repaired: [...new Set(errors.map(({ file }) => file))],
    warnings: [
      ...warningsAbout(oldName, old.unfollowed, errors),
      ...warningsAboutBases(oldName, old, project),
      ...warningsAbout(nextName, next.unfollowed, []),
    ],
  };
}
