// Reads a project's sources at a git commit.
import { spawnSync } from 'node:child_process';
import { posix } from 'node:path';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import {
  folderOfProject,
  isFile,
  namedSchemaSources,
  schemaSources,
  type SourceFiles,
  type SourceTree,
} from '../source/folder.ts';
import { isLitter, kindOf, layoutOf } from '../source/layout.ts';

function git(folder: string, args: string[], input?: string): Buffer | undefined {
  const { status, stdout, error } = spawnSync('git', args, {
    cwd: folder,
    input,
    maxBuffer: 1 << 30,
  });
  if (error) {
    throw new Refusal(message('git.missing', { folder, reason: error.message }));
  }

  return status === 0 ? stdout : undefined;
}

/** `paths` are the files under the project's folder. */
function commitTree(folder: string, commit: string, paths: string[]): SourceTree {
  const under = (parent: string): string[] =>
    paths
      .filter((path) => path && posix.relative(parent, path).split('/')[0] !== '..')
      .map((path) => posix.relative(parent, path));

  return {
    read(path) {
      const output = path.includes('\n')
        ? undefined
        : git(folder, ['cat-file', '--batch', '--follow-symlinks'], `${commit}:./${path}\n`);
      const start = (output?.indexOf('\n') ?? 0) + 1;
      return output && / blob \d+\n$/.test(output.toString('utf8', 0, start))
        ? output.subarray(start, -1)
        : undefined;
    },
    list: (parent) =>
      under(parent)
        .filter((name) => !name.includes('/') && !isLitter(name))
        .map((name) => posix.join(parent, name)),
    folders: (parent) => [
      ...new Set(under(parent).flatMap((name) => /^([^/]+)\//.exec(name)?.[1] ?? [])),
    ],
  };
}

/**
 * A project's sources at a commit, straight from git's objects: the working tree and the index are
 * not touched.
 */
export function readCommit(project: string, ref: string): SourceFiles {
  const folder = folderOfProject(project);
  const commit = git(folder, [
    'rev-parse',
    '--verify',
    '--quiet',
    '--end-of-options',
    `${ref}^{commit}`,
  ])
    ?.toString()
    .trim();
  if (!commit) {
    throw new Refusal(message('git.noRef', { ref, folder }));
  }

  const list = (path: string): string[] =>
    git(folder, ['ls-tree', '-r', '-z', '--name-only', commit, '--', path])
      ?.toString()
      .split('\0') ?? [];
  const inside = list('.');
  const tree = commitTree(folder, commit, inside);
  if (isFile(project)) {
    return namedSchemaSources(tree, project);
  }

  const layout = layoutOf(inside);
  if (!layout) {
    const sources = schemaSources(tree, folder);
    if (!sources) {
      throw new Refusal(message('git.noProject', { folder, ref }));
    }

    return sources;
  }

  const paths = [
    ...inside,
    ...layout.folders.filter((name) => name.startsWith('..')).flatMap(list),
  ].filter((path) => kindOf(layout, path) && !path.includes('\n'));
  return { files: readBlobs(folder, commit, ref, paths), diagnostics: [], tree };
}

/** git answers each request with a line that gives the size, then the bytes and a line end. */
function readBlobs(
  folder: string,
  commit: string,
  ref: string,
  paths: string[],
): Map<string, Uint8Array> {
  const requests = paths.map((path) => `${commit}:./${path}\n`).join('');
  const output =
    git(folder, ['cat-file', '--batch', '--follow-symlinks'], requests) ?? Buffer.alloc(0);
  const files = new Map<string, Uint8Array>();
  let offset = 0;
  for (const path of paths) {
    const start = output.indexOf('\n', offset) + 1;
    const size = / blob (\d+)\n$/.exec(output.toString('utf8', offset, start))?.[1];
    if (size === undefined) {
      throw new Refusal(message('git.unreadable', { path, ref }));
    }

    files.set(path, output.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }

  return files;
}
