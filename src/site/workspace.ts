// The temporary folder that Astro works in.
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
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
import { listFiles } from '../source/folder.ts';
import { guideModule, type Guide } from './guide.ts';
import { CONTENT_FOLDER } from './read-guides.ts';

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
export function createWorkspace(): string {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'termpress-')));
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
  return workspace;
}

export const removeWorkspace = (workspace: string): void =>
  rmSync(workspace, { recursive: true, force: true, maxRetries: 3 });

/**
 * Copies the guides, decoded, and the images and components beside them. Gives those that were out
 * of date.
 */
export function copyContent(project: string, workspace: string, guides: Guide[]): string[] {
  const written: string[] = [];
  const stale = new Set(listFiles(workspace, CONTENT_FOLDER));
  const others = listFiles(project, CONTENT_FOLDER).filter((file) => !/\.mdx?$/i.test(file));
  const files = [
    ...guides.map((guide) => [guideModule(guide).slice(1), Buffer.from(guide.body)] as const),
    ...others.map((file) => [file, readFileSync(join(project, file))] as const),
  ];

  for (const [file, bytes] of files) {
    const isUpToDate = stale.has(file) && readFileSync(join(workspace, file)).equals(bytes);
    stale.delete(file);
    if (!isUpToDate) {
      writeInto(workspace, file, bytes);
      written.push(join(workspace, file));
    }
  }

  for (const file of stale) {
    rmSync(join(workspace, file));
  }

  return written;
}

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
