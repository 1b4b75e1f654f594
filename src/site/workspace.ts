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
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AstroInlineConfig } from 'astro';
import { writeInto } from '../source/files.ts';

const CODE_FOLDER = 'termpress';
/** The folders that the site's own code imports from. */
const LOWER_LAYERS = ['changes', 'records', 'emit', 'model', 'source', 'messages'];

const ownFolder = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));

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

/**
 * Astro takes a component outside its root for a path within it, so the site's code is copied. For
 * the rest a link is quicker, but the live preview serves a browser only what is within its root.
 */
export function furnishWorkspace(workspace: string, lowerLayers: 'linked' | 'copied'): void {
  const copy = (name: string): void =>
    cpSync(ownFolder(name), join(workspace, CODE_FOLDER, name), {
      recursive: true,
      filter: (path) => !path.endsWith('.d.ts'),
    });

  copy('site');
  for (const name of LOWER_LAYERS) {
    if (lowerLayers === 'linked') {
      symlinkSync(ownFolder(name), join(workspace, CODE_FOLDER, name), 'junction');
    } else {
      copy(name);
    }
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

export type VitePlugin = NonNullable<NonNullable<AstroInlineConfig['vite']>['plugins']>[number];

/**
 * The process that renders the pages has loaded much of the lower layers already. So the pages use
 * those very modules, and not bundled copies.
 */
export function sharedLowerLayers(workspace: string): VitePlugin {
  return {
    name: 'termpress-lower-layers',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name !== 'client',
    resolveId: {
      filter: { id: /^\.\.\// },
      handler(id, importer = '') {
        const path = relative(join(workspace, CODE_FOLDER), resolve(dirname(importer), id));
        const isShared = LOWER_LAYERS.includes(path.split(sep)[0] ?? '');
        return isShared ? { id: pathToFileURL(ownFolder(path)).href, external: true } : undefined;
      },
    },
  };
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
