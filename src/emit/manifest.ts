import { createHash } from 'node:crypto';
import { byCodeUnit } from '../messages/wording.ts';
import type { ManifestEntry } from '../model/history.ts';
import type { Model } from '../model/model.ts';
import { mediaTypeOf } from '../model/urls.ts';
import { jsonText, type Artifact, type Content } from './json-text.ts';

export const sha256 = (content: Content): string => createHash('sha256').update(content).digest('hex');

export function manifestEntry({ path, term }: Pick<Artifact, 'path' | 'term'>, content: Content): ManifestEntry {
  return {
    path,
    media_type: mediaTypeOf(path),
    bytes: Buffer.byteLength(content),
    sha256: sha256(content),
    term: term?.path ?? null,
  };
}

export function manifest({ settings }: Model, entries: ManifestEntry[]): string {
  const artifacts = entries.map(({ path, media_type, bytes, sha256, term }) => ({
    path,
    media_type,
    bytes,
    sha256,
    term,
  }));
  return jsonText({
    name: settings.name,
    version: settings.version,
    artifacts: artifacts.sort((a, b) => byCodeUnit(a.path, b.path)),
  });
}
