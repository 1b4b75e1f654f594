import { copyFileSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Content } from '../emit/json-text.ts';
import { errorCode } from '../source/files.ts';

export class PathClash extends Error {}

/** The files of one build. It refuses two paths that differ only by letter case, which macOS and Windows cannot hold. */
export class FileTree {
  readonly #root: string;
  /** By folded path. A folder's ends in a slash. */
  readonly #paths = new Map<string, string>();

  constructor(root: string) {
    this.#root = root;
  }

  has(path: string): boolean {
    return this.#paths.has(path.toLowerCase());
  }

  #claim(path: string, isFolder = false): string {
    const spelt = isFolder ? `${path}/` : path;
    const earlier = this.#paths.get(path.toLowerCase());
    if (earlier === spelt && isFolder) return '';
    if (earlier !== undefined)
      throw new PathClash(
        earlier === spelt
          ? `${path} would be written twice`
          : `${spelt} and ${earlier} cannot both be in one folder on every system`,
      );
    if (path.includes('/')) this.#claim(path.slice(0, path.lastIndexOf('/')), true);
    this.#paths.set(path.toLowerCase(), spelt);
    const target = join(this.#root, path);
    if (isFolder) mkdirSync(target);
    return target;
  }

  write(path: string, content: Content): void {
    writeFileSync(this.#claim(path), content);
  }

  copy(path: string, from: string): void {
    copyFileSync(from, this.#claim(path));
  }

  move(path: string, from: string): void {
    const target = this.#claim(path);
    try {
      renameSync(from, target);
    } catch (error) {
      if (errorCode(error) !== 'EXDEV') throw error;
      copyFileSync(from, target);
    }
  }
}
