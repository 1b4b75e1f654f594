// Finds and reads the source files in a project's folder.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { diagnostic, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { messageOf, Refusal } from '../messages/refusal.ts';
import { byCodeUnit } from './collections.ts';
import { isLitter, kindOf, layoutOf } from './layout.ts';
import { LIMITS, sourceTooLarge } from './limits.ts';

/** A project's source files by relative path, and what was noticed while finding them. */
export interface SourceFiles {
  files: Map<string, Uint8Array>;
  diagnostics: Diagnostic[];
}

/** The files under `folder`, relative to `root`. Follows links, but never round in a circle. */
export function listFiles(
  root: string,
  folder: string,
  skip = isLitter,
  ancestors: string[] = [],
): string[] {
  const path = join(root, folder);
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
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

export function readFolder(root: string): SourceFiles {
  if (!existsSync(root) || !statSync(root).isDirectory()) {
    throw new Refusal(message('project.notFolder', { folder: root }));
  }

  const top = readdirSync(root).sort(byCodeUnit);
  const layout = layoutOf(top);
  if (!layout) {
    throw new Refusal(message('project.noSettings', { folder: root }));
  }

  const found: SourceFiles = { files: new Map(), diagnostics: [] };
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
