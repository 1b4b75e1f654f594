// Asks git about a project's history. The working tree and the index are never touched.
import { spawnSync } from 'node:child_process';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { getOrCreate } from '../../source/collections.ts';

/** Nothing if git fails. */
export function git(folder: string, args: string[], input?: string): Buffer | undefined {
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

export const hasGit = (): boolean => !spawnSync('git', ['--version']).error;

export function commitOf(folder: string, ref: string): string | undefined {
  return git(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`])
    ?.toString()
    .trim();
}

/** git answers each request with a line that gives the size, then the bytes and a line end. */
export function readBlobs(folder: string, ids: string[]): (Uint8Array | undefined)[] {
  const requests = ids.map((id) => `${id}\n`).join('');
  const output =
    (ids.length > 0 && git(folder, ['cat-file', '--batch'], requests)) || Buffer.alloc(0);

  let offset = 0;

  return ids.map(() => {
    const start = output.indexOf('\n', offset) + 1;
    const size = / blob (\d+)\n$/.exec(output.toString('utf8', offset, start))?.[1];
    offset = size === undefined ? start : start + Number(size) + 1;
    return size === undefined ? undefined : output.subarray(start, offset - 1);
  });
}

/**
 * Each file under a folder that any branch or tag has ever had, with the newest commit that wrote
 * it. Without git, or outside a repository, there are none.
 */
export function filesEverCommitted(folder: string, pattern: string): Map<string, string> {
  const args = [
    'log',
    '--all',
    '--full-history',
    '-m',
    '--no-renames',
    '--diff-filter=AM',
    '--relative',
    '--name-only',
    '--format=:%h',
    '--',
    pattern,
  ];
  const { stdout } = spawnSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28 });
  const files = new Map<string, string>();
  let commit = '';

  for (const line of (stdout ?? '').split('\n').filter(Boolean)) {
    if (line.startsWith(':')) {
      commit = line.slice(1);
    } else {
      getOrCreate(files, line, () => commit);
    }
  }

  return files;
}
