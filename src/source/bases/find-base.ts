// Finds a base on disk. Nothing is fetched.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, sep, resolve } from 'node:path';
import {
  diskTree,
  folderOfProject,
  isFile,
  readFolder,
  type SourceFiles,
  type SourceTree,
} from '../folder.ts';

/** Where a base is. */
export interface BasePlace {
  /** The same for two ways to one base. */
  identity: string;
  /** Its folder, as seen from the project that extends it. */
  folder: string;
  /** Its name in that folder, if it is given as a file. */
  file?: string;
  tree: SourceTree;
  /** Its working sources. Throws a `Refusal` if it is no project. */
  sources: () => SourceFiles;
}

export type FindBase = (from: string) => BasePlace | undefined;

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(\/|$)/;

/** As Node looks for a package: in the node_modules of each folder up from the project. */
function packagePaths(root: string, name: string): string[] {
  const parent = dirname(root);
  return [join(root, 'node_modules', name), ...(parent === root ? [] : packagePaths(parent, name))];
}

export function baseOnDisk(project: string, from: string): BasePlace | undefined {
  const root = resolve(project);
  const path = [
    resolve(root, from),
    ...(PACKAGE_NAME.test(from) ? packagePaths(root, from) : []),
  ].find((candidate) => existsSync(candidate));
  if (path === undefined) {
    return undefined;
  }

  const folder = folderOfProject(path);
  return {
    identity: realpathSync(path),
    folder: relative(root, folder).replaceAll(sep, '/'),
    file: isFile(path) ? basename(path) : undefined,
    tree: diskTree(folder),
    sources: () => readFolder(path),
  };
}
