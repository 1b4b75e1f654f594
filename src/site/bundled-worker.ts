// Publishes the checker's worker as it was bundled when the package was compiled.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { ASSETS_FOLDER } from '../model/urls.ts';
import type { VitePlugin } from './workspace.ts';

const FOLDER = new URL('../checker-worker/', import.meta.url);

/** Run from its sources, Termpress has no such bundle, and Vite makes one in each build. */
export function bundledWorker(): VitePlugin {
  if (!existsSync(FOLDER)) {
    return undefined;
  }

  const scripts = readdirSync(FOLDER).filter((name) => name.endsWith('.js'));
  return {
    name: 'termpress-bundled-worker',
    enforce: 'pre',
    load: {
      filter: { id: /\/termpress\/site\/scripts\/checker\/start-worker\.js$/ },
      handler() {
        const references = scripts.map((name) =>
          this.emitFile({
            type: 'asset',
            fileName: `${ASSETS_FOLDER}/${name}`,
            source: readFileSync(new URL(name, FOLDER)),
          }),
        );
        const entry = references[scripts.findIndex((name) => name.startsWith('worker-'))];
        const address = `import.meta.ROLLUP_FILE_URL_${entry}`;
        return `export const startWorker = () => new Worker(${address}, { type: 'module' });`;
      },
    },
  };
}
