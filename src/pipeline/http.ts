// What the live preview and the preview of a build share as servers.
import mime from 'mime';
import { BUILT_IN_MEDIA_TYPES, mediaTypeByEnding } from '../emit/emitters.ts';
import { withCharset } from '../site/hosting.ts';

export const LOOPBACK = '127.0.0.1';

export interface Server {
  url: string;
  close: () => Promise<void>;
}

/** `declared` is the media type that an artifact's emitter gave it. */
export function contentType(path: string, declared?: string): string {
  const type =
    declared ??
    mediaTypeByEnding(path, BUILT_IN_MEDIA_TYPES) ??
    mime.getType(path) ??
    'application/octet-stream';
  return withCharset(type);
}

/**
 * The part of a request's path under the base path, decoded; nothing if it is elsewhere or
 * malformed.
 */
export function pathUnder(base: string, url = '/'): string | undefined {
  try {
    const path = decodeURIComponent(url.replace(/[?#].*/s, '')).normalize('NFC');
    const start = decodeURIComponent(base);
    return path.startsWith(start) && !path.includes('\0') ? path.slice(start.length) : undefined;
  } catch {
    return undefined;
  }
}
