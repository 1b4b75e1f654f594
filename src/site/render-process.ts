// Astro runs in a process of its own: beside the emitters on a second core, and with a working
// folder of its own.
import { build } from 'astro';
import { messageOf } from '../messages/refusal.ts';
import { resolveModel } from '../model/resolve.ts';
import { getOrCreate } from '../source/collections.ts';
import termpress from './integration.ts';
import type { RenderFailure, RenderStart, Sizes } from './renderer.ts';
import { createSite, type Site } from './site.ts';
import { removeWorkspace, routesIn, workspaceConfig } from './workspace.ts';

const workspace = process.cwd();
process.on('disconnect', () => {
  removeWorkspace(workspace);
  process.exit(1);
});
const started = Promise.withResolvers<RenderStart>();
const sizes = new Map<string, PromiseWithResolvers<number>>();
const sizeSlot = (path: string): PromiseWithResolvers<number> =>
  getOrCreate(sizes, path, () => Promise.withResolvers<number>());

process.on('message', (message: RenderStart | Sizes) => {
  if (Array.isArray(message)) {
    for (const [path, bytes] of message) {
      sizeSlot(path).resolve(bytes);
    }
  } else {
    started.resolve(message);
  }
});
process.send?.('listening');

const { source, content } = await started.promise;
const model = resolveModel(source);
const { baseUri } = model.settings;
const site: Site = {
  ...createSite(model, content),
  sizeOf: (path) => sizeSlot(path).promise,
};

try {
  await build({
    ...workspaceConfig(workspace),
    integrations: [termpress({ baseUri, site: () => site, routes: routesIn(workspace) })],
  });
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
