// Writes files so that a failure leaves none half written.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export function writeInto(folder: string, path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

/** A hidden name beside a file or folder, for this process to prepare its replacement in. */
export const stagingPath = (path: string): string =>
  join(dirname(path), `.${basename(path)}.termpress-${process.pid}`);

/** The name of a staging path, with what it replaces and its process as groups. */
export const STAGING_NAME = /^\.(.*)\.termpress-(\d+)$/;

/**
 * Writes every file or, if one cannot be written, none: all are prepared before the first takes its
 * place.
 */
export function replaceFiles(folder: string, files: ReadonlyMap<string, string>): void {
  const targets = [...files].map(([path, content]) => ({
    path: join(folder, path),
    staged: stagingPath(join(folder, path)),
    content,
  }));
  const created: string[] = [];
  try {
    for (const { path, staged, content } of targets) {
      const newFolder = mkdirSync(dirname(path), { recursive: true });
      created.push(newFolder ?? staged);
      writeFileSync(staged, content);
    }
  } catch (error) {
    for (const path of created) {
      rmSync(path, { recursive: true, force: true });
    }

    throw error;
  }

  for (const { path, staged } of targets) {
    renameSync(staged, path);
  }
}

export const errorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

/** Signal 0 only asks whether the process is there. One that we may not signal is there too. */
export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
