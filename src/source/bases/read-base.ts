// Reads a base as `extends` asks for it: a stored release, a source.json, or working sources.
import { posix } from 'node:path';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { SourceFiles } from '../folder.ts';
import { childOf } from '../json.ts';
import { layoutOf } from '../layout.ts';
import { RELEASES_FOLDER, restored, STORED } from '../release-files.ts';
import type { ProjectSource } from '../schemas.ts';
import type { BasePlace } from './find-base.ts';
import { jsonIn, readPublishedSource, SOURCE_FILE, storedSourceIn } from './published-source.ts';

export type BaseContent = { stored: ProjectSource; file: string } | { working: SourceFiles };

function bytesIn({ tree, folder }: BasePlace, path: string): Uint8Array | undefined {
  const read = tree.read(path);
  if (read && !(read instanceof Uint8Array)) {
    throw new Refusal(
      message('base.unreadable', { file: posix.join(folder, path), reason: read.message }),
    );
  }

  return read;
}

function releaseIn(place: BasePlace, version: string): BaseContent | undefined {
  const folder = `${RELEASES_FOLDER}/${version}`;
  if (!place.tree.folders(RELEASES_FOLDER).includes(version)) {
    return undefined;
  }

  const file = posix.join(place.folder, folder, STORED.model);
  const [record, model] = [STORED.record, STORED.model].map((name) =>
    bytesIn(place, `${folder}/${name}`),
  );
  const hash = record && childOf(jsonIn(record), 'model_sha256');
  if (!model || typeof hash !== 'string' || !restored(model, hash)) {
    throw new Refusal(message('base.altered', { file }));
  }

  const stored = storedSourceIn(jsonIn(model));
  if (!stored) {
    throw new Refusal(message('base.newerFormat', { file }));
  }

  return { stored, file };
}

function publishedIn(place: BasePlace): BaseContent | undefined {
  const { file: name = SOURCE_FILE, tree, folder } = place;
  const isProject = place.file ? /\.ya?ml$/i.test(name) : layoutOf(tree.list('')) !== undefined;
  const bytes = isProject ? undefined : bytesIn(place, name);
  if (!bytes) {
    return undefined;
  }

  const file = posix.join(folder, name);
  const stored = readPublishedSource(bytes, file);
  if (!('settings' in stored)) {
    throw new Refusal(stored);
  }

  return { stored, file };
}

/** Throws a `Refusal` if the place holds no sound base. */
export function readBase(place: BasePlace, version: string | undefined): BaseContent {
  const release = version === undefined ? undefined : releaseIn(place, version);
  return publishedIn(place) ?? release ?? { working: place.sources() };
}
