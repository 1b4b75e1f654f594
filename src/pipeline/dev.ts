import type { IncomingMessage, ServerResponse } from 'node:http';
import { resolve } from 'node:path';
import { dev as startAstro, type AstroIntegration } from 'astro';
import { hasErrors, type Diagnostic } from '../messages/diagnostic.ts';
import { basePath } from '../model/urls.ts';
import { escaped } from '../site/hosting.ts';
import termpress from '../site/integration.ts';
import { copyContent, createWorkspace, moduleFolders, removeWorkspace, routesIn, workspaceConfig } from '../site/workspace.ts';
import { LiveProject } from './live-project.ts';
import { contentType, LOOPBACK, pathUnder, type Server } from './preview.ts';

function problemPage(diagnostics: Diagnostic[]): string {
  const items = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(
      ({ file, line, column, message, source = '', hint = '', code }) =>
        `<h2>${escaped(`${file}:${line}:${column}`)}</h2><p>${escaped(`${message} [${code}]`)}</p><pre>${escaped(source)}</pre><p><em>${escaped(hint)}</em></p>`,
    );
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark"><title>The sources have errors</title>
<script type="module" src="/@vite/client"></script>
<body style="font: 1rem/1.5 system-ui; max-width: 50rem; margin: 2rem auto"><h1>The sources have errors</h1>${items.join('')}</body></html>`;
}

/** Serves a project on this machine alone, and reloads open pages when a source is saved. */
export async function dev(
  folder: string,
  port: number,
  onDiagnostics: (diagnostics: Diagnostic[]) => void,
): Promise<Server> {
  const project = resolve(folder);
  const live = new LiveProject(project);
  const { settings } = live.site.model;
  const base = basePath(settings);
  const workspace = createWorkspace();
  copyContent(project, workspace, live.site.guides);

  async function serve(
    request: IncomingMessage & { originalUrl?: string },
    response: ServerResponse,
    next: () => void,
  ): Promise<void> {
    const path = pathUnder(base, request.originalUrl ?? request.url);
    if (path === undefined) return next();
    if (hasErrors(live.diagnostics) && /(^|\/)$/.test(path))
      return void response.writeHead(500, { 'Content-Type': contentType('.html') }).end(problemPage(live.diagnostics));
    const content = await live.file(path);
    if (content === undefined) next();
    else response.writeHead(200, { 'Content-Type': contentType(path) }).end(content);
  }

  const sources: AstroIntegration = {
    name: 'termpress:sources',
    hooks: {
      'astro:server:setup': ({ server }) => {
        server.middlewares.use((request, response, next) => void serve(request, response, next).catch(next));
        live.watch(() => {
          copyContent(project, workspace, live.site.guides);
          server.ws.send({ type: 'full-reload' });
          onDiagnostics(live.diagnostics);
        });
      },
    },
  };
  const config = workspaceConfig(workspace);
  const server = await startAstro({
    ...config,
    server: { host: LOOPBACK, port },
    integrations: [
      termpress({ baseUri: settings.baseUri, site: () => live.site, routes: routesIn(workspace) }),
      sources,
    ],
    vite: {
      ...config.vite,
      // What the checker's worker imports. Found later, each would reload the page in the middle of a check.
      optimizeDeps: { include: ['exceljs', 'fastest-levenshtein', 'fflate', 'jsonc-parser', 'papaparse'] },
      server: { fs: { allow: [workspace, ...moduleFolders()] } },
    },
  });
  onDiagnostics(live.diagnostics);
  return {
    url: `http://${LOOPBACK}:${server.address.port}${base}`,
    close: async () => {
      live.close();
      await server.stop();
      removeWorkspace(workspace);
    },
  };
}
