// Finds and reads the source files in a project's folder.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { diagnostic, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { messageOf, Refusal } from '../messages/refusal.ts';
import { shortList } from '../messages/wording.ts';
import { baseOnDisk, type FindBase } from './bases/find-base.ts';
import { byCodeUnit } from './collections.ts';
import { isLitter, kindOf, layoutOf } from './layout.ts';
import { LIMITS, sourceTooLarge } from './limits.ts';
import { looksLikeSchema, mainSchemasIn } from './linkml/find-schema.ts';

/** A project's source files by relative path, and what was noticed while finding them. */
export interface SourceFiles {
  files: Map<string, Uint8Array>;
  diagnostics: Diagnostic[];
  tree?: SourceTree;
  /** Set for a LinkML schema without settings: the path of its main file. */
  schema?: string;
  findBase?: FindBase;
}

/** Reads further files of a project when they are needed, as a LinkML schema's imports are. */
export interface SourceTree {
  /** Nothing if there is no such file. */
  read: (path: string) => Uint8Array | Diagnostic | undefined;
  /** The paths of the files that stand directly in a folder. */
  list: (folder: string) => string[];
  /** The names of the folders in a folder. */
  folders: (folder: string) => string[];
}

/** The files under `folder`, relative to `root`. Follows links, but never round in a circle. */
export function listFiles(
  root: string,
  folder: string,
  skip = isLitter,
  ancestors: string[] = [],
): string[] {
  const path = join(root, folder);
  if (!existsSync(path) || !statSync(path).isDirectory()) {
    return [];
  }

  const real = realpathSync(path);
  if (ancestors.includes(real)) {
    return [];
  }

  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !skip(name))
    .sort((a, b) => byCodeUnit(a.name, b.name))
    .flatMap((entry) => {
      const relative = folder ? `${folder}/${entry.name}` : entry.name;
      const target = entry.isSymbolicLink()
        ? statSync(join(root, relative), { throwIfNoEntry: false })
        : entry;
      return target?.isDirectory()
        ? listFiles(root, relative, skip, [...ancestors, real])
        : [relative];
    });
}

const NEARLY_YAML = /\/.*\.(ya?ml\.txt|yam|ymal|json)$/i;

function readSourceFile(root: string, path: string): Uint8Array | Diagnostic {
  try {
    const stats = statSync(join(root, path));
    if (!stats.isFile()) {
      return diagnostic('unreadable-file', topOf(path), message('file.notRegular'));
    }
    if (stats.size > LIMITS.sourceBytes) {
      return diagnostic('limit', topOf(path), sourceTooLarge());
    }

    return readFileSync(join(root, path));
  } catch (error) {
    return diagnostic(
      'unreadable-file',
      topOf(path),
      message('file.unreadable', { reason: messageOf(error) }),
    );
  }
}

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** The folder that a project's paths start from. A project may be given as its LinkML file. */
export const folderOfProject = (project: string): string =>
  isFile(project) ? dirname(project) : project;

export function diskTree(root: string): SourceTree {
  const namesIn = (folder: string, wantsFiles: boolean): string[] => {
    const path = join(root, folder);
    const names = existsSync(path) && !isFile(path) ? readdirSync(path).sort(byCodeUnit) : [];
    return names.filter((name) => !isLitter(name) && isFile(join(path, name)) === wantsFiles);
  };

  return {
    read: (path) => (existsSync(join(root, path)) ? readSourceFile(root, path) : undefined),
    list: (folder) => namesIn(folder, true).map((name) => posix.join(folder, name)),
    folders: (folder) => namesIn(folder, false),
  };
}

/** The sources of a folder without settings, if it holds a LinkML schema. */
export function schemaSources(tree: SourceTree, folder: string): SourceFiles | undefined {
  const [schema, ...others] = mainSchemasIn(tree);
  if (others.length > 0) {
    throw new Refusal(
      message('linkml.several', { folder, files: shortList([schema ?? '', ...others]) }),
    );
  }

  return schema === undefined
    ? undefined
    : {
        files: new Map(),
        tree,
        schema,
        diagnostics: [
          diagnostic('assumed-schema', topOf(schema), message('linkml.guessed', { file: schema })),
        ],
      };
}

/**
 * The sources of a project that is given as its LinkML file. `tree` starts in that file's folder.
 */
export function namedSchemaSources(tree: SourceTree, file: string): SourceFiles {
  const schema = basename(file);
  const bytes = tree.read(schema);
  if (bytes instanceof Uint8Array && !looksLikeSchema(bytes)) {
    throw new Refusal(message('linkml.notProject', { file }));
  }

  return { files: new Map(), diagnostics: [], tree, schema };
}

export function readFolder(root: string): SourceFiles {
  if (isFile(root) && /\.ya?ml$/i.test(root)) {
    return namedSchemaSources(diskTree(dirname(root)), root);
  }
  if (!existsSync(root) || !statSync(root).isDirectory()) {
    throw new Refusal(message('project.notFolder', { folder: root }));
  }

  const top = readdirSync(root).sort(byCodeUnit);
  const layout = layoutOf(top);
  const tree = diskTree(root);
  if (!layout) {
    const sources = schemaSources(tree, root);
    if (!sources) {
      throw new Refusal(message('project.noSettings', { folder: root }));
    }

    return sources;
  }

  const found: SourceFiles = {
    files: new Map(),
    diagnostics: [],
    tree,
    findBase: (from) => baseOnDisk(root, from),
  };
  const unused = top.filter((name) => layout.unused.test(name));
  if (unused[0]) {
    found.diagnostics.push(
      diagnostic(
        'unused-folders',
        topOf(unused[0]),
        message('file.unusedFolders', { folders: unused.join(', ') }),
      ),
    );
  }

  for (const path of [...top, ...layout.folders.flatMap((folder) => listFiles(root, folder))]) {
    if (kindOf(layout, path)) {
      const read = readSourceFile(root, path);
      if (read instanceof Uint8Array) {
        found.files.set(path, read);
      } else {
        found.diagnostics.push(read);
      }
    } else if (NEARLY_YAML.test(path) && kindOf(layout, `${path}.yaml`)) {
      found.diagnostics.push(diagnostic('ignored-file', topOf(path), message('file.ignored')));
    }
  }

  return found;
}
