// Keeps the paths of one build apart, also on macOS and Windows, which ignore letter case.
import { inEnglish, message, type Message } from '../messages/message.ts';

export class PathClash extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(inEnglish(reason));
    this.reason = reason;
  }
}

export class PathClaims {
  /** By path in lower case. A folder's ends in a slash. */
  readonly #spellings = new Map<string, string>();
  readonly #onNewFolder: ((path: string) => void) | undefined;

  constructor(onNewFolder?: (path: string) => void) {
    this.#onNewFolder = onNewFolder;
  }

  has(path: string): boolean {
    return this.#spellings.has(path.toLowerCase());
  }

  /** Takes a file's path and the folders above it, or throws a `PathClash`. */
  claim(path: string): void {
    this.#take(path, path);
  }

  #claimFolder(path: string): void {
    if (this.#spellings.get(path.toLowerCase()) === `${path}/`) {
      return;
    }

    this.#take(path, `${path}/`);
    this.#onNewFolder?.(path);
  }

  #take(path: string, spelling: string): void {
    const earlier = this.#spellings.get(path.toLowerCase());
    if (earlier === spelling) {
      throw new PathClash(message('build.writtenTwice', { path }));
    }
    if (earlier !== undefined) {
      throw new PathClash(message('build.pathsAlike', { path: spelling, earlier }));
    }

    if (path.includes('/')) {
      this.#claimFolder(path.slice(0, path.lastIndexOf('/')));
    }

    this.#spellings.set(path.toLowerCase(), spelling);
  }
}
