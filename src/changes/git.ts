// Reads a project's sources at a git commit.
import { spawnSync } from 'node:child_process';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { SourceFiles } from '../source/folder.ts';
import { kindOf, layoutOf } from '../source/layout.ts';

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

/**
 * A project's sources at a commit, straight from git's objects: the working tree and the index are
 * not touched.
 */
export function readCommit(folder: string, ref: string): SourceFiles {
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
  const layout = layoutOf(inside);
  if (!layout) {
    throw new Refusal(message('git.noProject', { folder, ref }));
  }

  const paths = [
    ...inside,
    ...layout.folders.filter((name) => name.startsWith('..')).flatMap(list),
  ].filter((path) => kindOf(layout, path) && !path.includes('\n'));
  return { files: readBlobs(folder, commit, ref, paths), diagnostics: [] };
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
