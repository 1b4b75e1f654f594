// Compares what two sides store beside their sources: releases, guides and public files.
import type { DiagnosticCode } from '../messages/codes.ts';
import type { Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { sha256 } from '../source/hash.ts';
import { PUBLIC_FOLDER } from '../source/layout.ts';
import {
  changeRecorder,
  meansTheSame,
  settingsSubject,
  type ChangeSubject,
  type FoundChange,
  type RecordChange,
} from './change.ts';
import { FILE } from './published/loss.ts';
import { readRelease, recordPath, versionsIn } from './release-store.ts';
import { RELEASES_FOLDER } from '../source/release-files.ts';
import type { FileStore } from './sides/file-store.ts';
import type { Sides } from './sides/sides.ts';

const releaseSubject = (version: string, file = recordPath(version)): ChangeSubject => ({
  kind: 'release',
  key: version,
  maturity: 'normative',
  origin: { file, path: [] },
});

const textAt = (store: FileStore, path: string): string =>
  new TextDecoder().decode(store.read([path]).get(path));

/** A release that was damaged already may be put right. */
function isSound(store: FileStore, version: string): boolean {
  const faults: DiagnosticCode[] = [];
  readRelease(store, version, (code) => faults.push(code));
  return faults.length === 0;
}

function compareReleases(
  old: FileStore,
  next: FileStore,
  faults: Diagnostic[],
  found: FoundChange[],
): void {
  const before = new Set(versionsIn(old));
  const after = new Set(versionsIn(next));
  const advice = message('release.restoreHint');

  for (const version of new Set([...before, ...after])) {
    const fault = faults.find(({ file }) => file.startsWith(`${RELEASES_FOLDER}/${version}/`));
    const record = changeRecorder(found, releaseSubject(version, fault?.file));
    const path = recordPath(version);

    if (!after.has(version)) {
      record('breaking', 'release-removed', message('change.releaseRemoved', { version }), {
        advice,
      });
    } else if (!before.has(version) && !fault) {
      record('editorial', 'release-added', message('change.releaseAdded', { version }));
    } else if (
      fault ||
      (!meansTheSame(textAt(old, path), textAt(next, path)) && isSound(old, version))
    ) {
      record('breaking', 'release-altered', message('change.releaseAltered', { version }), {
        advice,
      });
    }
  }
}

const hashOf = (bytes: Uint8Array): string =>
  sha256(Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n'));

/** Guides and public files. Interface text is a source. */
function siteFilesIn(store: FileStore): Map<string, string> {
  const paths = [
    ...store.list('content').filter((path) => !/\.ya?ml$/i.test(path)),
    ...store.list(PUBLIC_FOLDER),
  ];
  return new Map([...store.read(paths)].map(([path, bytes]) => [path, hashOf(bytes)]));
}

function compareSiteFiles(old: FileStore, next: FileStore, record: RecordChange): void {
  const before = siteFilesIn(old);
  const after = siteFilesIn(next);

  for (const file of new Set([...before.keys(), ...after.keys()])) {
    const details = { detail: file, origin: { file, path: [] } };
    if (file.startsWith(`${PUBLIC_FOLDER}/`) && !after.has(file)) {
      const names = file.slice(PUBLIC_FOLDER.length + 1);
      record(
        'breaking',
        'file-removed',
        message('change.unpublished', { sort: FILE, names, count: 1 }),
        details,
      );
    } else if (before.get(file) !== after.get(file)) {
      const edit = before.has(file) ? 'change.fileEdited' : 'change.fileAdded';
      record(
        'editorial',
        'edited',
        message(after.has(file) ? edit : 'change.fileRemoved', { file }),
        details,
      );
    }
  }
}

export function storedChanges({ old, next, releaseFaults, repaired }: Sides): FoundChange[] {
  const found: FoundChange[] = [];
  const record = changeRecorder(found, settingsSubject(old.project.model, next.project.model));
  for (const file of repaired) {
    record('editorial', 'repaired', message('change.repaired', { file }), {
      detail: file,
      origin: { file, path: [] },
    });
  }

  if (old.store && next.store) {
    compareReleases(old.store, next.store, releaseFaults, found);
    compareSiteFiles(old.store, next.store, record);
  }

  return found;
}
