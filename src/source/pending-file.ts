// An output file that appears whole or not at all.
import {
  closeSync,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { stagingPath } from './files.ts';

/**
 * A file that is written piece by piece under another name, and takes its place only when it is
 * complete.
 */
export class PendingFile {
  readonly #path: string;
  /** Absent for a device or a pipe, which can only be written to. */
  readonly #staging: string | undefined;
  readonly #mode: number | undefined;
  #descriptor: number | undefined;

  constructor(path: string) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      throw new Refusal(message('output.isFolder', { path }));
    }
    if (!existsSync(dirname(path))) {
      throw new Refusal(message('output.noFolder', { folder: dirname(path) }));
    }

    this.#path = stats?.isFile() ? realpathSync(path) : path;
    this.#staging = stats && !stats.isFile() ? undefined : stagingPath(this.#path);
    this.#mode = stats?.mode;
  }

  write = (chunk: string | Uint8Array): void => {
    this.#descriptor ??= openSync(this.#staging ?? this.#path, 'w', this.#mode);
    writeFileSync(this.#descriptor, chunk);
  };

  #close(): void {
    if (this.#descriptor !== undefined) {
      closeSync(this.#descriptor);
    }

    this.#descriptor = undefined;
  }

  commit(): void {
    this.write('');
    this.#close();
    if (this.#staging) {
      renameSync(this.#staging, this.#path);
    }
  }

  discard(): void {
    this.#close();
    if (this.#staging) {
      rmSync(this.#staging, { force: true });
    }
  }
}
