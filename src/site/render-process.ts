// Astro runs in a process of its own: beside the emitters on a second core, and with a working
// folder of its own.
import { readFileSync } from 'node:fs';
import { build } from 'astro';
import { messageOf } from '../messages/refusal.ts';
import { resolveModel } from '../model/resolve.ts';
import { getOrCreate } from '../source/collections.ts';
import { bundledWorker } from './bundled-worker.ts';
import { optimiseOnlyHotCode } from './hot-code.ts';
import termpress from './integration.ts';
import type { RenderFailure, RenderStart, Sizes } from './renderer.ts';
import { createSite, type Site } from './site.ts';
import { termPageWriter } from './term-page-writer.ts';
import {
  removeWorkspace,
  routesIn,
  sharedLowerLayers,
  startFileIn,
  workspaceConfig,
} from './workspace.ts';

optimiseOnlyHotCode();

const workspace = process.cwd();
process.on('disconnect', () => {
  removeWorkspace(workspace);
  process.exit(1);
});
const started = Promise.withResolvers<void>();
const sizes = new Map<string, PromiseWithResolvers<number>>();
const sizeSlot = (path: string): PromiseWithResolvers<number> =>
  getOrCreate(sizes, path, () => Promise.withResolvers<number>());

process.on('message', (message: 'start' | Sizes) => {
  if (Array.isArray(message)) {
    for (const [path, bytes] of message) {
      sizeSlot(path).resolve(bytes);
    }
  } else {
    started.resolve();
  }
});

await started.promise;
const start = JSON.parse(readFileSync(startFileIn(workspace), 'utf8')) as RenderStart;
const site: Site = {
  ...createSite(resolveModel(start.source), start.content),
  sizeOf: (path) => sizeSlot(path).promise,
};

try {
  const routes = routesIn(workspace);
  const config = workspaceConfig(workspace);
  await build(
    {
      ...config,
      vite: { ...config.vite, plugins: [sharedLowerLayers(workspace), bundledWorker()] },
      integrations: [
        termpress({ baseUri: site.model.settings.baseUri, site: () => site, routes }),
        termPageWriter(site, start.out),
      ],
    },
    // There are no content collections to make types for. Astro does not declare this option.
    { sync: false } as Parameters<typeof build>[1],
  );
  process.exit(0);
} catch (error) {
  const { loc, id } = error as { loc?: Partial<RenderFailure>; id?: string };
  const failure: RenderFailure = {
    message: messageOf(error),
    file: loc?.file ?? id,
    line: loc?.line,
    column: loc?.column,
  };

  process.send?.(failure, () => process.exit(1));
}
