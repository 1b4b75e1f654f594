// Finds where this copy of Termpress came from. Its name on the npm registry is not ours, so a new
// project must never install it by name.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep, resolve } from 'node:path';
import { git, hasGit } from '../changes/sides/git.ts';
import { jsonIn } from '../source/bases/published-source.ts';
import { isFile } from '../source/folder.ts';
import { childOf } from '../source/json.ts';

/** A password or token in an address must not end up in a project's files. */
const withoutCredentials = (url: string): string =>
  url.replace(/^((?:git\+)?https?:\/\/)[^/]*@/, '$1');

/** What npm noted when it installed the package. */
function installedFrom(packageFolder: string, project: string): string | undefined {
  const modules = dirname(packageFolder);
  const lock = join(modules, '.package-lock.json');
  const steps = ['packages', `node_modules/${basename(packageFolder)}`, 'resolved'];
  const resolved = isFile(lock) ? steps.reduce(childOf, jsonIn(readFileSync(lock))) : undefined;
  if (typeof resolved !== 'string') {
    return undefined;
  }

  const tarball = /^file:(.*)$/s.exec(resolved)?.[1];
  return tarball === undefined
    ? withoutCredentials(resolved)
    : `file:${relative(project, resolve(modules, '..', tarball)).replaceAll(sep, '/')}`;
}

function clonedFrom(packageFolder: string): string | undefined {
  const ask = (...args: string[]): string | undefined =>
    git(packageFolder, args)?.toString().trim();
  if (!existsSync(join(packageFolder, '.git')) || !hasGit()) {
    return undefined;
  }

  const remote =
    ask('remote', 'get-url', 'origin')?.replace(/^([\w.-]+@[\w.-]+):/, 'ssh://$1/') ?? '';
  const commit = ask('rev-parse', 'HEAD');
  return commit && /^(https|ssh):\/\//.test(remote)
    ? `git+${withoutCredentials(remote)}#${commit}`
    : undefined;
}

/** As a dependency of the project in the folder `project`. Nothing, if it cannot be told. */
export const ownOrigin = (packageFolder: string, project: string): string | undefined =>
  clonedFrom(packageFolder) ?? installedFrom(packageFolder, project);
