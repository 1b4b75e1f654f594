// The temporary folder that Astro works in.
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroInlineConfig } from 'astro';
import { writeInto } from '../source/files.ts';

const CODE_FOLDER = 'termpress';
const BUNDLED_FOLDERS = ['site', 'changes', 'records', 'emit', 'model', 'source', 'messages'];

/** The node_modules folders that this package's dependencies are in, nearest first. */
export const moduleFolders = (): string[] =>
  (createRequire(import.meta.url).resolve.paths('astro') ?? []).filter(
    (folder) => existsSync(folder) && readdirSync(folder).some((name) => !name.startsWith('.')),
  );

/** What the process that renders the pages is given to start with. */
export const startFileIn = (workspace: string): string => join(workspace, 'start.json');

export const pagesIn = (workspace: string): string => join(workspace, 'dist');

export const routesIn = (workspace: string): string => join(workspace, CODE_FOLDER, 'site/routes');

/**
 * A temporary Astro project, so that nothing is written beside the sources or the installed
 * package.
 */
export const createWorkspace = (): string =>
  realpathSync(mkdtempSync(join(tmpdir(), 'termpress-')));

export function furnishWorkspace(workspace: string): void {
  // Astro takes a component outside its root for a path within it, so the code comes along.
  for (const folder of BUNDLED_FOLDERS) {
    cpSync(
      fileURLToPath(new URL(`../${folder}`, import.meta.url)),
      join(workspace, CODE_FOLDER, folder),
      { recursive: true, filter: (path) => !path.endsWith('.d.ts') },
    );
  }

  const [nearest, ...others] = moduleFolders();
  const outer = others.find((folder) =>
    ['astro', 'papaparse', 'libdeflate'].some((name) => existsSync(join(folder, name))),
  );
  if (outer && nearest) {
    symlinkSync(nearest, join(workspace, CODE_FOLDER, 'node_modules'), 'junction');
  }

  symlinkSync(outer ?? nearest ?? '', join(workspace, 'node_modules'), 'junction');
  writeInto(workspace, 'package.json', '{ "type": "module" }\n');
  writeInto(workspace, 'src/pages/.keep', '');
}

export const removeWorkspace = (workspace: string): void =>
  rmSync(workspace, { recursive: true, force: true, maxRetries: 3 });

export function workspaceConfig(workspace: string): AstroInlineConfig {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  return {
    root: workspace,
    configFile: false,
    cacheDir: join(workspace, 'cache'),
    logLevel: 'silent',
    vite: { cacheDir: join(workspace, 'vite'), logLevel: 'silent' },
  };
}
