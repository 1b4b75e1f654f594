// `preview`: serves a finished build as a well-configured host would.
import { once } from 'node:events';
import { createReadStream, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import Negotiator from 'negotiator';
import { english, message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { ManifestEntry } from '../model/history.ts';
import { SITE_FILES } from '../model/urls.ts';
import { contentType, LOOPBACK, pathUnder, type Server } from './http.ts';
import { FORMS, negotiate, type Answer, type BuildFiles } from './negotiate.ts';
import { isInside } from './output-folder.ts';
import type { Marker } from './published.ts';

/** A build's folder, as it is now. A new build may take its place between two requests. */
interface ServedBuild extends BuildFiles {
  root: string;
  /** By path, from the manifest. */
  mediaTypes: Map<string, string>;
  builtAt: number;
}

function differsInCase(path: string): boolean {
  const real = realpathSync.native(path).normalize('NFC');
  return real !== path && real.toLowerCase() === path.toLowerCase();
}

function openBuild(out: string, earlier?: ServedBuild): ServedBuild {
  const root = realpathSync.native(out).normalize('NFC');
  const builtAt = statSync(join(root, SITE_FILES.marker)).mtimeMs;
  if (earlier?.root === root && earlier.builtAt === builtAt) {
    return earlier;
  }

  const readJson = (path: string): unknown => JSON.parse(readFileSync(join(root, path), 'utf8'));
  const { artifacts } = readJson(SITE_FILES.manifest) as { artifacts: ManifestEntry[] };

  function isFile(path: string): boolean {
    const target = join(root, path);
    const isPrivate = /(^|\/)\.(git|\.)(\/|$)/.test(path);
    return (
      !isPrivate &&
      existsSync(target) &&
      // A file system that ignores letter case would take /person for the page of Person.
      !differsInCase(target) &&
      isInside(realpathSync(target), root) &&
      statSync(target).isFile()
    );
  }

  const mediaTypes = new Map(artifacts.map(({ path, media_type }) => [path, media_type]));
  return { root, builtAt, isFile, mediaTypes, marker: readJson(SITE_FILES.marker) as Marker };
}

function sendFile(
  { root, isFile, mediaTypes }: ServedBuild,
  path: string,
  status: number,
  response: ServerResponse,
): void {
  if (!isFile(path)) {
    response.writeHead(404).end(`${english('preview.notFound')}\n`);
    return;
  }

  const file = join(root, path);
  response.writeHead(status, {
    'Content-Type': contentType(path, mediaTypes.get(path)),
    'Content-Length': statSync(file).size,
  });
  pipeline(createReadStream(file), response, () => undefined);
}

function answerFor(request: IncomingMessage, build: ServedBuild): Answer {
  const base = build.marker.base_path;
  const path = pathUnder(base, request.url);
  if (path === undefined) {
    return request.url === '/' || `${request.url}/` === base ? { redirect: '' } : undefined;
  }

  const accepted = new Negotiator(request).mediaType(Object.keys(FORMS));
  return negotiate(path, FORMS[accepted ?? ''] ?? '/', build);
}

function respond(build: ServedBuild, request: IncomingMessage, response: ServerResponse): void {
  response
    .setHeader('Access-Control-Allow-Origin', '*')
    .setHeader('X-Content-Type-Options', 'nosniff')
    .setHeader('Vary', 'Accept');
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }

  const answer = answerFor(request, build);
  if (!answer) {
    sendFile(build, SITE_FILES.notFound, 404, response);
  } else if ('file' in answer) {
    sendFile(build, answer.file, 200, response);
  } else {
    const query = answer.keepsQuery ? /\?.*/s.exec(request.url ?? '')?.[0] : undefined;
    const path = encodeURI(answer.redirect).replace(/^\/+/, '');
    response
      .writeHead(303, { Location: build.marker.base_path + path + (answer.suffix ?? query ?? '') })
      .end();
  }
}

/**
 * Serves a build on this machine alone, with its media types and with content negotiation on term
 * IRIs.
 */
export async function preview(out = 'dist', port = 4321): Promise<Server> {
  if (!existsSync(join(out, SITE_FILES.marker))) {
    throw new Refusal(message('preview.noBuild', { out }));
  }

  let build = openBuild(out);
  const server = createServer((request, response) => {
    try {
      build = openBuild(out, build);
      respond(build, request, response);
    } catch {
      response.writeHead(503).end(`${english('preview.replacing')}\n`);
    }
  });

  await once(server.listen(port, LOOPBACK), 'listening');

  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${build.marker.base_path}`,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
