import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { diagnostic, messageOf, Refusal, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { byCodeUnit } from '../messages/wording.ts';
import { isLitter, kindOf, layoutOf } from './layout.ts';
import { inMib, LIMITS } from './limits.ts';

/** A project's source files by relative path, and what was noticed while finding them. */
export interface SourceFiles {
  files: Map<string, Uint8Array>;
  diagnostics: Diagnostic[];
}

/** The files under `folder`, relative to `root`. Follows links, but never round in a circle. */
export function listFiles(root: string, folder: string, skip = isLitter, ancestors: string[] = []): string[] {
  const path = join(root, folder);
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
  const real = realpathSync(path);
  if (ancestors.includes(real)) return [];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !skip(name))
    .sort((a, b) => byCodeUnit(a.name, b.name))
    .flatMap((entry) => {
      const relative = folder ? `${folder}/${entry.name}` : entry.name;
      const target = entry.isSymbolicLink() ? statSync(join(root, relative), { throwIfNoEntry: false }) : entry;
      return target?.isDirectory() ? listFiles(root, relative, skip, [...ancestors, real]) : [relative];
    });
}

export function readFolder(root: string): SourceFiles {
  if (!existsSync(root) || !statSync(root).isDirectory()) throw new Refusal(`${root} is not a folder`);
  const top = readdirSync(root).sort(byCodeUnit);
  const layout = layoutOf(top);
  if (!layout)
    throw new Refusal(
      `${root} has no termpress.yaml (or _meta.yaml)`,
      "name the project's folder, or start one with: termpress init DIR",
    );
  const found: SourceFiles = { files: new Map(), diagnostics: [] };
  const unused = top.filter((name) => layout.unused.test(name));
  if (unused[0])
    found.diagnostics.push(
      diagnostic('unused-folders', topOf(unused[0]), `Termpress does not read ${unused.join(', ')}`),
    );
  for (const path of [...top, ...layout.folders.flatMap((folder) => listFiles(root, folder))]) {
    const tell = (code: 'limit' | 'unreadable-file' | 'ignored-file', message: string, hint: string): void =>
      void found.diagnostics.push(diagnostic(code, topOf(path), message, hint));
    if (!kindOf(layout, path)) {
      if (/\/.*\.(ya?ml\.txt|yam|ymal|json)$/i.test(path) && kindOf(layout, `${path}.yaml`))
        tell('ignored-file', 'this file is not read', 'end its name in .yaml');
      continue;
    }
    try {
      const stats = statSync(join(root, path));
      if (!stats.isFile()) tell('unreadable-file', 'this is not a regular file', 'replace or remove it');
      else if (stats.size > LIMITS.sourceBytes)
        tell('limit', `the file is larger than the limit of ${inMib(LIMITS.sourceBytes)}`, 'split it');
      else found.files.set(path, readFileSync(join(root, path)));
    } catch (error) {
      tell(
        'unreadable-file',
        `the file cannot be read: ${messageOf(error)}`,
        'check its permissions, or where its link leads',
      );
    }
  }
  return found;
}
