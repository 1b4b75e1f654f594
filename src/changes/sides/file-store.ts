// A project's files as they are in a folder or at a commit.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOfProject, isFile, listFiles } from '../../source/folder.ts';

/** Paths are relative to the project's folder. */
export interface FileStore {
  /** The files under a folder, at any depth. */
  list: (folder: string) => string[];
  /** Those of the files that exist. */
  read: (paths: string[]) => Map<string, Uint8Array>;
}

export function diskStore(project: string): FileStore {
  const root = folderOfProject(project);
  return {
    list: (folder) => listFiles(root, folder),
    read: (paths) =>
      new Map(
        paths
          .filter((path) => isFile(join(root, path)))
          .map((path) => [path, readFileSync(join(root, path))]),
      ),
  };
}
