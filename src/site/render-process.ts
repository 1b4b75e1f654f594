// Astro runs in a process of its own: beside the emitters on a second core, and with a working folder of its own.
import { on } from 'node:events';
import { build } from 'astro';
import { resolveModel } from '../model/resolve.ts';
import { messageOf } from '../source/diagnostic.ts';
import termpress from './integration.ts';
import type { RenderFailure, RenderStart } from './renderer.ts';
import { createSite, type Download } from './site.ts';
import { removeWorkspace, routesIn, workspaceConfig } from './workspace.ts';

const workspace = process.cwd();
const messages = on(process, 'message');
const next = async <T>(): Promise<T> => ((await messages.next()).value as [T])[0];

process.on('disconnect', () => {
  removeWorkspace(workspace);
  process.exit(1);
});
process.send?.('listening');

const { source, baseUri, guides, releases } = await next<RenderStart>();
// Bundling needs none of this, so it runs while the artifacts, whose sizes the pages show, are still being made.
const site = next<Download[]>().then((downloads) => createSite(resolveModel(source), guides, releases, downloads));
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
