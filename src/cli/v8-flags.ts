// Tells V8 what a command knows of its own work. The library leaves V8 alone.
import { setFlagsFromString } from 'node:v8';

/**
 * Most of a model outlives its first collections, so V8 would grow its space for young objects to
 * 128 MB. Getting that memory takes a fifth of a check, and saves nothing.
 */
export const keepYoungSpaceSmall = (): void => setFlagsFromString('--semi-space-growth-factor=1');

/**
 * V8 may take rows for long-lived objects and make them in the old generation, which costs over
 * 100 MB on a large file.
 */
export const treatRowsAsShortLived = (): void =>
  setFlagsFromString('--no-allocation-site-pretenuring');
