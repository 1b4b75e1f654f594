// `dev`: serves a project from its sources, and reloads open pages when one is saved.
import type { ServerResponse } from 'node:http';
import { resolve } from 'node:path';
import { dev as startAstro, type AstroIntegration } from 'astro';
import type { Emitter } from '../emit/emitter.ts';
import { PluginFault } from '../emit/plugins.ts';
import { hasErrors, type Diagnostic } from '../messages/diagnostic.ts';
import { english } from '../messages/message.ts';
import { basePath } from '../model/urls.ts';
import { escapedHtml } from '../site/html.ts';
import termpress from '../site/integration.ts';
import {
  createWorkspace,
  furnishWorkspace,
  moduleFolders,
  removeWorkspace,
  routesIn,
  workspaceConfig,
} from '../site/workspace.ts';
import { copyContent } from '../site/workspace-content.ts';
import { contentType, LOOPBACK, pathUnder, type Server } from './http.ts';
import { LiveProject } from './live-project.ts';

function problemSection({
  file,
  line,
  column,
  message: text,
  source = '',
  hint = '',
  code,
}: Diagnostic): string {
  return [
    `<h2>${escapedHtml(`${file}:${line}:${column}`)}</h2>`,
    `<p>${escapedHtml(`${text} [${code}]`)}</p>`,
    `<pre>${escapedHtml(source)}</pre>`,
    `<p><em>${escapedHtml(hint)}</em></p>`,
  ].join('');
}

function problemPage(diagnostics: Diagnostic[]): string {
  const title = english('dev.hasErrors');
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8">',
    `<meta name="color-scheme" content="light dark"><title>${title}</title>`,
    '<script type="module" src="/@vite/client"></script>',
    '<body style="font: 1rem/1.5 system-ui; max-width: 50rem; margin: 2rem auto">',
    `<h1>${title}</h1>`,
    ...diagnostics.filter(({ severity }) => severity === 'error').map(problemSection),
    '</body></html>',
  ].join('\n');
}

/**
 * Answers with a file, or with the errors in place of a page. It is false where Astro should
 * answer.
 */
async function answer(live: LiveProject, path: string, response: ServerResponse): Promise<boolean> {
  const isPage = /(^|\/)$/.test(path);
  if (isPage && hasErrors(live.diagnostics)) {
    response
      .writeHead(500, { 'Content-Type': contentType('.html') })
      .end(problemPage(live.diagnostics));
    return true;
  }

  try {
    const file = await live.file(path);
    if (file) {
      response
        .writeHead(200, { 'Content-Type': contentType(path, file.mediaType) })
        .end(file.content);
    }

    return file !== undefined;
  } catch (error) {
    if (!(error instanceof PluginFault)) {
      throw error;
    }

    response.writeHead(500, { 'Content-Type': contentType('.txt') }).end(error.message);
    return true;
  }
}

/** `update` is called after each edit, and gives the files of the workspace that it changed. */
function liveSources(live: LiveProject, base: string, update: () => string[]): AstroIntegration {
  return {
    name: 'termpress:sources',
    hooks: {
      'astro:server:setup': async ({ server }) => {
        server.middlewares.use((request, response, next) => {
          const path = pathUnder(base, request.originalUrl ?? request.url);
          const answering =
            path === undefined ? Promise.resolve(false) : answer(live, path, response);

          answering.then((isAnswered) => isAnswered || next(), next);
        });

        await live.watch(() => {
          // Vite would notice them too, but perhaps only after the page has been loaded again.
          for (const file of update()) {
            for (const { moduleGraph } of Object.values(server.environments)) {
              moduleGraph.onFileChange(file);
            }
          }

          server.ws.send({ type: 'full-reload' });
        });
      },
    },
  };
}

export interface DevOptions {
  port: number;
  plugins?: readonly Emitter[];
  onDiagnostics: (diagnostics: Diagnostic[]) => void;
}

/** It listens on this machine alone. */
export async function dev(
  folder: string,
  { port, plugins, onDiagnostics }: DevOptions,
): Promise<Server> {
  const project = resolve(folder);
  const live = new LiveProject(project, plugins);
  const { settings } = live.site.model;
  const base = basePath(settings);
  const workspace = createWorkspace();
  furnishWorkspace(workspace, 'copied');
  copyContent(project, workspace, live.site.guides);

  const sources = liveSources(live, base, () => {
    onDiagnostics(live.diagnostics);
    return copyContent(project, workspace, live.site.guides);
  });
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
      // What the checker's worker imports. Found later, each would reload the page in the middle of
      // a check.
      optimizeDeps: {
        include: [
          'crc-32',
          'fastest-levenshtein',
          'fflate',
          'js-yaml',
          'jsonc-parser',
          'libdeflate',
          'papaparse',
          'yaml',
        ],
      },
      server: { fs: { allow: [workspace, ...moduleFolders()] } },
    },
  });

  onDiagnostics(live.diagnostics);
  return {
    url: `http://${LOOPBACK}:${server.address.port}${base}`,
    close: async () => {
      await live.close();
      await server.stop();
      removeWorkspace(workspace);
    },
  };
}
