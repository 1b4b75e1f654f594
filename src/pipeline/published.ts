// The files of a build that are not made from the model: frozen releases, public/, and the marker.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { StoredRelease } from '../changes/release-store.ts';
import { topOf, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { seriesAliases, type ManifestEntry } from '../model/history.ts';
import { listFiles } from '../source/folder.ts';
import { PUBLIC_FOLDER } from '../source/layout.ts';
import { isInside } from './output-folder.ts';

/** Every frozen file, and each series' context, with its bytes. */
export function frozenFiles(
  releases: StoredRelease[],
): { entry: ManifestEntry; bytes: Uint8Array }[] {
  const files = releases.flatMap(({ artifacts, files: stored }) =>
    artifacts.map((entry) => ({ entry, bytes: stored.get(entry.path) ?? new Uint8Array() })),
  );
  const aliases = seriesAliases(releases).flatMap(({ path, frozen }) =>
    files
      .filter(({ entry }) => entry.path === frozen)
      .map(({ entry, bytes }) => ({ entry: { ...entry, path }, bytes })),
  );
  return [...files, ...aliases];
}

/** Narrower than for sources, since a folder such as .well-known belongs here. */
const isPublicLitter = (name: string): boolean =>
  /^(\.DS_Store|Thumbs\.db|\.git|\.gitkeep|\._.*)$|~$/.test(name);

/** The files of public/: where each is, by the path that it is served at. */
export function publicFiles(project: string, report: Report): Map<string, string> {
  const files = new Map<string, string>();
  const home = realpathSync(project);
  for (const file of listFiles(project, PUBLIC_FOLDER, isPublicLitter)) {
    const real = realpathSync(join(project, file));
    if (isInside(real, home)) {
      files.set(file.slice(PUBLIC_FOLDER.length + 1), real);
    } else {
      report('unreadable-file', topOf(file), message('file.linkLeadsOut'));
    }
  }

  return files;
}

/**
 * What the output folder says about itself: that it may be replaced, and how `preview` should serve
 * it.
 */
export interface Marker {
  generator: 'termpress';
  base_path: string;
  /** The whole vocabulary's RDF, less its extension. */
  whole: string;
  /** Where a term's page and files are, by its path, if not there. */
  moved: Record<string, string>;
}
