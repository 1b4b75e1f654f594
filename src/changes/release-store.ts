// Reads the releases that a project has stored, and checks them against their hashes.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import compareVersions from 'semver/functions/compare.js';
import { sha256 } from '../emit/manifest.ts';
import { topOf, type Report } from '../messages/diagnostic.ts';
import { hintFor, message, type Message } from '../messages/message.ts';
import { messageOf } from '../messages/refusal.ts';
import type { ManifestEntry, Release } from '../model/history.ts';
import { releaseFolder } from '../model/urls.ts';
import { emptySource } from '../source/schemas.ts';

export const RELEASES_FOLDER = 'releases';
export const RELEASE_FORMAT = 1;
export const VERSION = /^(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})$/;

/** What releases/<version>/ holds. */
export const STORED = { record: 'release.json', model: 'model.json', files: 'files/' } as const;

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

/** The bytes with this hash: as they are, or as they were before git converted their line ends. */
function restored(bytes: Buffer, hash: string): Buffer | undefined {
  if (sha256(bytes) === hash) {
    return bytes;
  }

  const unix = bytes.toString('latin1').replaceAll('\r\n', '\n');
  // In CSV, rows end in CRLF and the lines within a quoted cell in LF.
  const rows = unix.replace(/"[^"]*"|\n/g, (part) => (part === '\n' ? '\r\n' : part));
  return [unix, rows]
    .map((text) => Buffer.from(text, 'latin1'))
    .find((candidate) => sha256(candidate) === hash);
}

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

function readRecord(folder: string, version: string): ReleaseRecord {
  const record = JSON.parse(readFileSync(join(folder, STORED.record), 'utf8')) as ReleaseRecord;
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

function readRelease(project: string, version: string, report: Report): StoredRelease | undefined {
  const folder = join(project, RELEASES_FOLDER, version);
  const reportFile = (path: string, reason: Message): void =>
    report(
      'altered-release',
      topOf(`${RELEASES_FOLDER}/${version}/${path}`),
      reason,
      hintFor(reason) ?? message('release.restoreHint'),
    );

  function verified(path: string, hash: string): Buffer | undefined {
    const exists = existsSync(join(folder, path));
    const bytes = exists ? restored(readFileSync(join(folder, path)), hash) : undefined;
    if (!bytes) {
      reportFile(
        path,
        message(exists ? 'release.fileAltered' : 'release.fileMissing', { version }),
      );
    }

    return bytes;
  }

  try {
    const { artifacts, changes, model_sha256 } = readRecord(folder, version);
    const model = verified(STORED.model, model_sha256);
    const files = new Map<string, Uint8Array>();
    for (const { path, sha256: hash } of artifacts) {
      const bytes = verified(storedPath(version, path), hash);
      if (bytes) {
        files.set(path, bytes);
      }
    }

    if (!model) {
      return undefined;
    }

    const source = { ...emptySource(), ...(JSON.parse(model.toString()) as object) };
    return { version, artifacts, changes: [...changes], files, source };
  } catch (error) {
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

/** Every release, oldest first, with each file checked against its hash. */
export function readReleases(project: string, report: Report): StoredRelease[] {
  const folder = join(project, RELEASES_FOLDER);
  const versions = existsSync(folder)
    ? readdirSync(folder).filter((name) => VERSION.test(name))
    : [];
  return versions
    .sort(compareVersions)
    .flatMap((version) => readRelease(project, version, report) ?? []);
}
