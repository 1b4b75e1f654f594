// Writes the files of one build, and refuses two that could not stand side by side.
import { copyFileSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Content } from '../emit/emitter.ts';
import { PathClaims } from '../emit/path-claims.ts';
import { errorCode } from '../source/files.ts';

export class FileTree {
  /** The number of files. */
  size = 0;
  readonly #root: string;
  readonly #claims = new PathClaims((folder) => this.#makeFolder(folder));

  constructor(root: string) {
    this.#root = root;
  }

  #makeFolder(folder: string): void {
    try {
      mkdirSync(join(this.#root, folder));
    } catch (error) {
      // The process that renders the pages may have made it.
      if (errorCode(error) !== 'EEXIST') {
        throw error;
      }
    }
  }

  has(path: string): boolean {
    return this.#claims.has(path);
  }

  /** Takes a path for a file, and gives its place on disk. */
  claim(path: string): string {
    this.#claims.claim(path);
    this.size++;
    return join(this.#root, path);
  }

  write(path: string, content: Content): void {
    writeFileSync(this.claim(path), content);
  }

  copy(path: string, from: string): void {
    copyFileSync(from, this.claim(path));
  }

  move(path: string, from: string): void {
    const target = this.claim(path);
    try {
      renameSync(from, target);
    } catch (error) {
      if (errorCode(error) !== 'EXDEV') {
        throw error;
      }

      copyFileSync(from, target);
    }
  }
}
