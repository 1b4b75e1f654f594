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
  readonly #claims = new PathClaims((folder) => mkdirSync(join(this.#root, folder)));

  constructor(root: string) {
    this.#root = root;
  }

  has(path: string): boolean {
    return this.#claims.has(path);
  }

  #claim(path: string): string {
    this.#claims.claim(path);
    this.size++;
    return join(this.#root, path);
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
      if (errorCode(error) !== 'EXDEV') {
        throw error;
      }

      copyFileSync(from, target);
    }
  }
}
