import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import compareVersions from 'semver/functions/compare.js';
import { sha256 } from '../emit/manifest.ts';
import { messageOf, topOf, type Report } from '../messages/diagnostic.ts';
import type { Release } from '../model/history.ts';
import { releaseFolder } from '../model/urls.ts';
import { isObject } from '../source/schema-builder.ts';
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
  if (sha256(bytes) === hash) return bytes;
  const unix = bytes.toString('latin1').replaceAll('\r\n', '\n');
  // In CSV, rows end in CRLF and the lines within a quoted cell in LF.
  const rows = unix.replace(/"[^"]*"|\n/g, (part) => (part === '\n' ? '\r\n' : part));
  return [unix, rows].map((text) => Buffer.from(text, 'latin1')).find((candidate) => sha256(candidate) === hash);
}

function readRelease(project: string, version: string, report: Report): StoredRelease | undefined {
  const folder = `${RELEASES_FOLDER}/${version}/`;
  const refuse = (
    path: string,
    message: string,
    hint = 'a release never changes: restore it from version control',
  ): undefined => void report('altered-release', topOf(folder + path), message, hint);
  function verified(path: string, hash: string): Buffer | undefined {
    if (!existsSync(join(project, folder, path))) return refuse(path, `this file of release ${version} is missing`);
    return (
      restored(readFileSync(join(project, folder, path)), hash) ??
      refuse(path, `this file of release ${version} was altered`)
    );
  }
  try {
    const parsed: unknown = JSON.parse(readFileSync(join(project, folder, STORED.record), 'utf8'));
    if (isObject(parsed) && Number(parsed.format) > RELEASE_FORMAT)
      return refuse(
        STORED.record,
        `release ${version} has format ${Number(parsed.format)}, which this Termpress does not know`,
        'upgrade Termpress',
      );
    const { artifacts, changes, model_sha256, version: recorded } = parsed as ReleaseRecord;
    if (
      recorded !== version ||
      artifacts.some(({ path }) => !path.startsWith(releaseFolder(version)) || /(^|\/)\.\.|\\/.test(path))
    )
      return refuse(STORED.record, `this is not the record of release ${version}`);
    const model = verified(STORED.model, model_sha256);
    const files = new Map(
      artifacts.flatMap(({ path, sha256: hash }) => {
        const bytes = verified(storedPath(version, path), hash);
        return bytes ? [[path, bytes] as const] : [];
      }),
    );
    return (
      model && {
        version,
        artifacts,
        changes: [...changes],
        files,
        source: { ...emptySource(), ...(JSON.parse(model.toString()) as object) },
      }
    );
  } catch (error) {
    return refuse(STORED.record, `the record of release ${version} cannot be read: ${messageOf(error)}`);
  }
}

/** Every release, oldest first, with each file checked against its hash. */
export function readReleases(project: string, report: Report): StoredRelease[] {
  const folder = join(project, RELEASES_FOLDER);
  const versions = existsSync(folder) ? readdirSync(folder).filter((name) => VERSION.test(name)) : [];
  return versions.sort(compareVersions).flatMap((version) => readRelease(project, version, report) ?? []);
}
