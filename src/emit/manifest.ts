// manifest.json: every artifact with its size and hash.
import type { ManifestEntry } from '../model/history.ts';
import type { Model } from '../model/model.ts';
import { byCodeUnit } from '../source/collections.ts';
import { sha256 } from '../source/hash.ts';
import type { Artifact } from './artifacts.ts';
import type { Content } from './emitter.ts';
import { jsonText } from './json-text.ts';

export function manifestEntry(
  { path, term, mediaType }: Pick<Artifact, 'path' | 'term' | 'mediaType'>,
  content: Content,
): ManifestEntry {
  return {
    path,
    media_type: mediaType,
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
