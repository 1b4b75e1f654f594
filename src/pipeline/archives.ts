// One zip of the machine-readable files for the draft, and one for each release.
import type { Artifact } from '../emit/artifacts.ts';
import type { Content } from '../emit/emitter.ts';
import { manifestEntry } from '../emit/manifest.ts';
import { XLSX_MEDIA_TYPE } from '../emit/workbook/package.ts';
import { pack, zipped, type Packed } from '../emit/zip.ts';
import { topOf } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import type { ManifestEntry } from '../model/history.ts';
import { resolveSettings } from '../model/resolve-settings.ts';
import { artifactPaths, releaseArchivePath } from '../model/urls.ts';
import { byCodeUnit, getOrCreate } from '../source/collections.ts';
import type { Inputs } from './check.ts';

/** What `omit` calls them. */
export const ARCHIVES_ID = 'archive';

/** What a zip file without extensions can list. */
const FILES_AT_MOST = 65_535;

export interface Archive {
  path: string;
  /** Absent for the draft's. */
  version?: string;
  /** The paths of the files in it. */
  holds: Set<string>;
}

/** Workbooks are for people, and would be most of an archive's size. */
export function archivesOf({ model, releases, report }: Inputs, artifacts: Artifact[]): Archive[] {
  if (model.settings.omit.includes(ARCHIVES_ID) || artifacts.length === 0) {
    return [];
  }

  const draft: Archive = {
    path: artifactPaths(model).whole('zip'),
    holds: new Set(
      artifacts.filter(({ mediaType }) => mediaType !== XLSX_MEDIA_TYPE).map(({ path }) => path),
    ),
  };
  const frozen = releases.map(({ version, source, files }) => ({
    version,
    path: releaseArchivePath(resolveSettings(source, () => undefined).id, version),
    holds: new Set(files.keys()),
  }));

  return [draft, ...frozen].filter(({ path, holds }) => {
    if (holds.size > FILES_AT_MOST) {
      report(
        'many-files',
        topOf(model.settings.origin.file),
        message('build.noArchive', { path, limit: FILES_AT_MOST }),
      );
    }

    return holds.size <= FILES_AT_MOST;
  });
}

/** Packs each file as it comes, so that only the packed bytes are held. */
export class ArchiveWriter {
  readonly #archive: Archive;
  readonly #parts = new Map<string, Packed>();
  /** By hash, since each schema is published at two paths. */
  readonly #packed = new Map<string, Packed>();

  constructor(archive: Archive) {
    this.#archive = archive;
  }

  offer({ path, sha256: hash }: ManifestEntry, content: Content): void {
    if (this.#archive.holds.has(path)) {
      this.#parts.set(
        path,
        getOrCreate(this.#packed, hash, () => pack(content)),
      );
    }
  }

  finish(): { entry: ManifestEntry; bytes: Uint8Array } {
    const bytes = zipped([...this.#parts].sort(([a], [b]) => byCodeUnit(a, b)));
    return {
      bytes,
      entry: manifestEntry({ path: this.#archive.path, mediaType: 'application/zip' }, bytes),
    };
  }
}
