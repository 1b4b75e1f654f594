// The files of a commit, with symbolic links followed as a checkout would follow them.
import { join, posix } from 'node:path';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { baseOnDisk, type BasePlace } from '../../source/bases/find-base.ts';
import { getOrCreate } from '../../source/collections.ts';
import {
  isFile,
  namedSchemaSources,
  schemaSources,
  type SourceFiles,
  type SourceTree,
} from '../../source/folder.ts';
import { isLitter, kindOf, layoutOf } from '../../source/layout.ts';
import type { FileStore } from './file-store.ts';
import { git, readBlobs } from './git.ts';

const MODES = { link: '120000', submodule: '160000' };
const LINKS_AT_MOST = 40;

interface TreeEntry {
  mode: string;
  id: string;
}

export class CommitFiles implements FileStore {
  /** Links that lead out of the repository or to nothing, and submodules. */
  readonly unfollowed = new Set<string>();
  /** The bases that were asked for and that the commit does not hold. */
  readonly basesOnDisk = new Set<string>();
  readonly #folder: string;
  readonly #commit: string;
  readonly #within: string;
  /** The project's folder within the repository. */
  readonly #prefix: string;
  readonly #entries = new Map<string, TreeEntry>();
  readonly #children = new Map<string, Set<string>>();
  readonly #targets: Map<string, string>;

  /** `within` leads from `folder` to the project, with its slash. */
  constructor(folder: string, commit: string, within = '') {
    this.#folder = folder;
    this.#commit = commit;
    this.#within = within;
    this.#prefix =
      (git(folder, ['rev-parse', '--show-prefix'])?.toString().replace(/\n$/, '') ?? '') + within;

    const listing = git(folder, ['ls-tree', '-r', '-z', '--full-tree', commit])?.toString() ?? '';
    for (const [, mode = '', id = '', path = ''] of listing.matchAll(
      /(\d+) \w+ (\w+)\t([^\0]+)\0/g,
    )) {
      this.#entries.set(path, { mode, id });
      for (let child = path; child !== '.'; child = posix.dirname(child)) {
        getOrCreate(this.#children, posix.dirname(child), () => new Set()).add(
          posix.basename(child),
        );
      }
    }

    const links = [...this.#entries].filter(([, { mode }]) => mode === MODES.link);
    const targets = readBlobs(
      folder,
      links.map(([, { id }]) => id),
    );

    this.#targets = new Map(
      links.map(([path], index) => [path, new TextDecoder().decode(targets[index])]),
    );
  }

  /** Where a path really is in the repository, if it is there. */
  #resolve(path: string): string | undefined {
    const steps = (this.#prefix + path).split('/');
    let real = '.';
    let links = 0;

    for (let step = steps.shift(); step !== undefined; step = steps.shift()) {
      const place = posix.join(real, step);
      const target = this.#targets.get(place);
      const isThere = this.#children.has(place) || this.#entries.has(place);
      const leadsOut =
        target?.startsWith('/') ||
        links > LINKS_AT_MOST ||
        this.#entries.get(place)?.mode === MODES.submodule;
      if (leadsOut || !isThere) {
        if (leadsOut || links > 0) {
          this.unfollowed.add(path);
        }

        return undefined;
      }

      if (target === undefined) {
        real = place;
      } else {
        links++;
        steps.unshift(...target.split('/'));
      }
    }

    return real;
  }

  /** The names that stand directly in a folder. */
  namesIn(folder: string): string[] {
    return [...(this.#children.get(this.#resolve(folder) ?? '') ?? [])].filter(
      (name) => !isLitter(name),
    );
  }

  /** A base as the commit has it. One that is not in the repository is read where it is now. */
  findBase(from: string, ref: string): BasePlace | undefined {
    const identity = posix.isAbsolute(from) ? undefined : this.#resolve(from);
    if (identity === undefined) {
      this.unfollowed.delete(from);
      this.basesOnDisk.add(from);
      return baseOnDisk(join(this.#folder, this.#within), from);
    }

    const file = this.isFolder(from) ? undefined : posix.basename(from);
    const folder = file ? posix.dirname(from) : from;
    const files = new CommitFiles(this.#folder, this.#commit, `${this.#within}${folder}/`);
    const { tree } = files;
    const sources = (): SourceFiles =>
      file ? namedSchemaSources(tree, file) : folderSourcesAt(files, from, ref);
    return { identity, folder, file, tree, sources };
  }

  isFolder(path: string): boolean {
    return this.#children.has(this.#resolve(path) ?? '');
  }

  list(folder: string, ancestors: string[] = []): string[] {
    const real = this.#resolve(folder);
    if (real === undefined || ancestors.includes(real)) {
      return [];
    }

    return this.namesIn(folder).flatMap((name) => {
      const path = `${folder}/${name}`;
      return this.isFolder(path) ? this.list(path, [...ancestors, real]) : [path];
    });
  }

  read(paths: string[]): Map<string, Uint8Array> {
    const files = paths.flatMap((path) => {
      const entry = this.#entries.get(this.#resolve(path) ?? '');
      return entry ? [{ path, id: entry.id }] : [];
    });
    const blobs = readBlobs(
      this.#folder,
      files.map(({ id }) => id),
    );
    return new Map(
      files.flatMap(({ path }, index) => (blobs[index] ? [[path, blobs[index]]] : [])),
    );
  }

  get tree(): SourceTree {
    const pathsIn = (folder: string): string[] =>
      this.namesIn(folder).map((name) => posix.join(folder, name));
    return {
      read: (path) => this.read([path]).get(path),
      list: (folder) => pathsIn(folder).filter((path) => !this.isFolder(path)),
      folders: (folder) =>
        pathsIn(folder)
          .filter((path) => this.isFolder(path))
          .map((path) => posix.basename(path)),
    };
  }
}

function folderSourcesAt(commit: CommitFiles, project: string, ref: string): SourceFiles {
  const { tree } = commit;
  const top = commit.namesIn('');
  const layout = layoutOf(top);
  if (layout) {
    const paths = [...top, ...layout.folders.flatMap((folder) => commit.list(folder))];
    return {
      files: commit.read(paths.filter((path) => kindOf(layout, path))),
      diagnostics: [],
      tree,
      findBase: (from) => commit.findBase(from, ref),
    };
  }

  const sources = schemaSources(tree, project);
  if (!sources) {
    throw new Refusal(message('git.noProject', { folder: project, ref }));
  }

  return sources;
}

/** A project's sources at a commit. `ref` is what the user called the commit. */
export function sourcesAt(commit: CommitFiles, project: string, ref: string): SourceFiles {
  return isFile(project)
    ? namedSchemaSources(commit.tree, project)
    : folderSourcesAt(commit, project, ref);
}
