// Owns the output folder, so that it always holds one whole build.
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { SITE_FILES } from '../model/urls.ts';
import { isRunning, STAGING_NAME, stagingPath } from '../source/files.ts';
import { LAYOUTS, PUBLIC_FOLDER } from '../source/layout.ts';
import { RELEASES_FOLDER } from '../source/release-files.ts';

/** Not ours, but worth nothing or worth keeping: neither makes a folder someone else's. */
const HARMLESS = ['.DS_Store', 'Thumbs.db', '.git', 'lost+found'];

/** The work folders of this process. */
const inUse = new Set<string>();

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

const realPath = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function isOurs(folder: string): boolean {
  const marker = join(folder, SITE_FILES.marker);
  return existsSync(marker) && readFileSync(marker, 'utf8').includes('"generator": "termpress"');
}

function moveEntries(from: string, to: string, names: string[]): void {
  mkdirSync(to, { recursive: true });
  for (const name of names) {
    renameSync(join(from, name), join(to, name));
  }
}

/** `out` is the path as the user gave it. */
function refuseUnsuitable(out: string, path: string, project: string): void {
  const home = realPath(resolve(project));
  const sources = [
    ...LAYOUTS.flatMap(({ folders }) => folders),
    PUBLIC_FOLDER,
    RELEASES_FOLDER,
  ].filter((name) => !name.startsWith('..'));
  if (isInside(home, path) || sources.some((name) => isInside(path, join(home, name)))) {
    throw new Refusal(message('out.amongSources', { out }));
  }

  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) {
    throw new Refusal(message('out.isFile', { out }));
  }
  if (stats && !isWritable(path)) {
    throw new Refusal(message('out.notWritable', { out }));
  }
}

function cannotBeRenamed(path: string): boolean {
  if (!existsSync(path)) {
    return false;
  }

  const isMountPoint = statSync(path).dev !== statSync(dirname(path)).dev;
  return isMountPoint || !isWritable(dirname(path)) || isInside(process.cwd(), path);
}

/**
 * A build is made in a hidden folder on the output's device and takes the output's place by
 * renaming, so the output is always one whole build. The hidden folder is named after its process,
 * which makes it the lock too.
 */
export class OutputFolder {
  readonly path: string;
  /** Where to write. */
  readonly staging: string;
  readonly #work: string;
  /**
   * The output cannot be renamed, being a mount point, the current folder, or in a folder closed to
   * us.
   */
  readonly #isFixed: boolean;

  constructor(out: string, project: string) {
    const path = realPath(resolve(out));
    refuseUnsuitable(out, path, project);
    mkdirSync(dirname(path), { recursive: true });

    this.path = path;
    this.#isFixed = cannotBeRenamed(path);
    this.#work = stagingPath(this.#isFixed ? join(path, basename(path)) : path);
    this.staging = join(this.#work, 'new');
    if (inUse.has(this.#work)) {
      throw new Refusal(message('out.busy', { out }));
    }

    // In a container, a build that was killed may have had our process id.
    this.#clear(this.#work);
    mkdirSync(this.staging, { recursive: true });
    inUse.add(this.#work);
    try {
      this.#clearOthers(out);
      if (!isOurs(path) && this.#entries().length > 0) {
        throw new Refusal(message('out.notOurs', { out }));
      }
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  #entries(): string[] {
    return existsSync(this.path)
      ? readdirSync(this.path).filter(
          (name) => !HARMLESS.includes(name) && !STAGING_NAME.test(name),
        )
      : [];
  }

  #clearOthers(out: string): void {
    for (const name of readdirSync(dirname(this.#work))) {
      const [, owner, pid] = STAGING_NAME.exec(name) ?? [];
      const other = join(dirname(this.#work), name);
      if (owner !== basename(this.path) || other === this.#work) {
        continue;
      }
      if (isRunning(Number(pid))) {
        // Of two builds that start together, the first to have made its folder goes on.
        const [theirs = Infinity, ours = 0] = [other, this.#work].map(
          (path) => statSync(path, { throwIfNoEntry: false })?.birthtimeMs,
        );
        if (theirs < ours || (theirs === ours && Number(pid) < process.pid)) {
          throw new Refusal(message('out.busyProcess', { pid, out, folder: other }));
        }

        continue;
      }

      this.#clear(other);
    }
  }

  /**
   * Removes a work folder. If its build ended between the two renames, the earlier output goes back
   * first.
   */
  #clear(work: string): void {
    if (!existsSync(this.path) && existsSync(join(work, 'old'))) {
      renameSync(join(work, 'old'), this.path);
    }

    rmSync(work, { recursive: true, force: true });
  }

  /** Synchronous, so that no signal handler can run halfway through. */
  commit(): void {
    const old = join(this.#work, 'old');
    if (this.#isFixed) {
      // The marker goes last and comes first, so the folder is known as ours throughout.
      moveEntries(
        this.path,
        old,
        this.#entries().filter((name) => name !== SITE_FILES.marker),
      );
      moveEntries(
        this.staging,
        this.path,
        readdirSync(this.staging).sort(
          (a, b) => Number(b === SITE_FILES.marker) - Number(a === SITE_FILES.marker),
        ),
      );
      return;
    }
    if (existsSync(this.path)) {
      renameSync(this.path, old);
    }

    renameSync(this.staging, this.path);
    if (existsSync(join(old, '.git'))) {
      moveEntries(old, this.path, ['.git']);
    }
  }

  discard(): void {
    this.#clear(this.#work);
    inUse.delete(this.#work);
  }
}
