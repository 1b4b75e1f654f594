// Reads the releases that a project has stored, and checks them against their hashes.
import compareVersions from 'semver/functions/compare.js';
import { topOf, type Report } from '../messages/diagnostic.ts';
import { hintFor, message, type Message } from '../messages/message.ts';
import { messageOf, Refusal } from '../messages/refusal.ts';
import type { ManifestEntry, Release } from '../model/history.ts';
import type { Model } from '../model/model.ts';
import { frozenContext, releaseFolder } from '../model/urls.ts';
import { childOf, isObject, type Json } from '../source/json.ts';
import { RELEASES_FOLDER, restored, STORED } from '../source/release-files.ts';
import { emptySource, type ProjectSource } from '../source/schemas.ts';
import type { Contexts } from './published/contexts.ts';
import type { FileStore } from './sides/file-store.ts';

export const RELEASE_FORMAT = 1;
export const VERSION = /^(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})$/;

/** release.json. */
export interface ReleaseRecord extends Omit<Release, 'source'> {
  format: number;
  model_sha256: string;
}

export interface StoredRelease extends Release {
  /** The frozen bytes, by published path. */
  files: Map<string, Uint8Array>;
}

export const storedPath = (version: string, published: string): string =>
  STORED.files + published.slice(releaseFolder(version).length);

const parsed = (bytes: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(bytes));

export const recordPath = (version: string): string =>
  `${RELEASES_FOLDER}/${version}/${STORED.record}`;

/** A stored file that is not what its release says. */
class AlteredFile extends Error {
  readonly path: string;
  readonly reason: Message;

  constructor(path: string, reason: Message) {
    super(reason.id);
    this.path = path;
    this.reason = reason;
  }
}

function readRecord(store: FileStore, version: string): ReleaseRecord {
  const [bytes] = store.read([recordPath(version)]).values();
  if (!bytes) {
    throw new AlteredFile(STORED.record, message('release.fileMissing', { version }));
  }

  const record = parsed(bytes) as ReleaseRecord;
  if (record.format > RELEASE_FORMAT) {
    throw new AlteredFile(
      STORED.record,
      message('release.newerFormat', { version, format: String(record.format) }),
    );
  }

  const leadsOut = ({ path }: ManifestEntry): boolean =>
    !path.startsWith(releaseFolder(version)) || /(^|\/)\.\.|\\/.test(path);
  if (record.version !== version || record.artifacts.some(leadsOut)) {
    throw new AlteredFile(STORED.record, message('release.wrongRecord', { version }));
  }

  return record;
}

export function readRelease(
  store: FileStore,
  version: string,
  report: Report,
): StoredRelease | undefined {
  const folder = `${RELEASES_FOLDER}/${version}/`;
  const reportFile = (path: string, reason: Message): void =>
    report(
      'altered-release',
      topOf(folder + path),
      reason,
      hintFor(reason) ?? message('release.restoreHint'),
    );

  function verified(
    stored: Map<string, Uint8Array>,
    path: string,
    hash: string,
  ): Uint8Array | undefined {
    const exists = stored.get(folder + path);
    const bytes = exists && restored(exists, hash);
    if (!bytes) {
      reportFile(
        path,
        message(exists ? 'release.fileAltered' : 'release.fileMissing', { version }),
      );
    }

    return bytes;
  }

  try {
    const { artifacts, changes, model_sha256 } = readRecord(store, version);
    const paths = [STORED.model, ...artifacts.map(({ path }) => storedPath(version, path))];
    const stored = store.read(paths.map((path) => folder + path));
    const model = verified(stored, STORED.model, model_sha256);
    const files = new Map<string, Uint8Array>();
    for (const { path, sha256: hash } of artifacts) {
      const bytes = verified(stored, storedPath(version, path), hash);
      if (bytes) {
        files.set(path, bytes);
      }
    }

    if (!model) {
      return undefined;
    }

    const source = { ...emptySource(), ...(parsed(model) as object) };
    return { version, artifacts, changes: [...changes], files, source };
  } catch (error) {
    if (error instanceof Refusal) {
      throw error;
    }

    if (error instanceof AlteredFile) {
      reportFile(error.path, error.reason);
    } else {
      reportFile(
        STORED.record,
        message('release.unreadable', { version, reason: messageOf(error) }),
      );
    }

    return undefined;
  }
}

/** Oldest first. */
export function versionsIn(store: FileStore): string[] {
  const folders = new Set(store.list(RELEASES_FOLDER).map((path) => path.split('/')[1] ?? ''));
  return [...folders].filter((name) => VERSION.test(name)).sort(compareVersions);
}

/** Every release, oldest first, with each file checked against its hash. */
export function readReleases(store: FileStore, report: Report): StoredRelease[] {
  return versionsIn(store).flatMap((version) => readRelease(store, version, report) ?? []);
}

/** For a command that cannot work on a damaged release. */
export function soundRelease(store: FileStore, version: string): StoredRelease | undefined {
  return readRelease(store, version, (_code, { file }, reason, hint) => {
    throw new Refusal(message('release.damaged', { file, reason }), hint);
  });
}

/** The contexts that a release serves, unless its settings left them out. */
export function frozenContextsOf({ version, files }: StoredRelease): Contexts | undefined {
  const [fallback, strict] = (['fallback', 'strict'] as const).map((flavour) => {
    const bytes = files.get(frozenContext(version, flavour));
    return bytes && childOf(parsed(bytes) as Json, '@context');
  });
  return isObject(fallback) && isObject(strict) ? { fallback, strict } : undefined;
}

/** A model as a release stores it: without what only concerns the working sources. */
export const storedSource = ({ source }: Model): ProjectSource => ({
  ...source,
  matching: [],
  acknowledgements: [],
});
