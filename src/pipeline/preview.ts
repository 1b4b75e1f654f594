import { once } from 'node:events';
import { createReadStream, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { lookup } from 'mrmime';
import Negotiator from 'negotiator';
import { Refusal } from '../messages/diagnostic.ts';
import { ARTIFACT_MEDIA_TYPES, codeSegment, mediaTypeOf, ROUTES, SITE_FILES } from '../model/urls.ts';
import { isInside } from './output-folder.ts';
import type { Marker } from './published.ts';

export const LOOPBACK = '127.0.0.1';

export interface Server {
  url: string;
  close: () => Promise<void>;
}

export function contentType(path: string): string {
  const isArtifact =
    ARTIFACT_MEDIA_TYPES.some(([ending]) => path.endsWith(`.${ending}`)) || /^(ctx|v|schemas)\//.test(path);
  const type = isArtifact ? mediaTypeOf(path) : (lookup(path) ?? 'application/octet-stream');
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

/** The part of a request's path under the base path, decoded; nothing if it is elsewhere or malformed. */
export function pathUnder(base: string, url = '/'): string | undefined {
  try {
    const [path, start] = [decodeURIComponent(url.replace(/[?#].*/s, '')).normalize('NFC'), decodeURIComponent(base)];
    return path.startsWith(start) && !path.includes('\0') ? path.slice(start.length) : undefined;
  } catch {
    return undefined;
  }
}

const FORMS: Record<string, string> = {
  'text/html': '/',
  'application/ld+json': '.jsonld',
  'text/turtle': '.ttl',
  'application/json': '.jsonld',
};

function answer(out: string, request: IncomingMessage, response: ServerResponse): void {
  const root = realpathSync(out);
  const marker = JSON.parse(readFileSync(join(root, SITE_FILES.marker), 'utf8')) as Marker;
  const isFile = (path: string): boolean => {
    const target = join(root, path);
    return (
      existsSync(target) &&
      isInside(realpathSync(target), root) &&
      statSync(target).isFile() &&
      !/(^|\/)\.(git|\.)(\/|$)/.test(path)
    );
  };
  function send(status: number, path: string): void {
    if (!isFile(path)) return void response.writeHead(404).end('Not found\n');
    response.writeHead(status, {
      'Content-Type': contentType(path),
      'Content-Length': statSync(join(root, path)).size,
    });
    pipeline(createReadStream(join(root, path)), response, () => undefined);
  }
  const redirect = (path: string, rest = ''): void =>
    void response.writeHead(303, { Location: marker.base_path + encodeURI(path).replace(/^\/+/, '') + rest }).end();

  response
    .setHeader('Access-Control-Allow-Origin', '*')
    .setHeader('X-Content-Type-Options', 'nosniff')
    .setHeader('Vary', 'Accept');
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  const path = pathUnder(marker.base_path, request.url);
  if (path === undefined)
    return request.url === '/' || `${request.url}/` === marker.base_path
      ? redirect('')
      : send(404, SITE_FILES.notFound);
  if (isFile(path)) return send(200, path);

  const form = FORMS[new Negotiator(request).mediaType(Object.keys(FORMS)) ?? ''] ?? '/';
  const name = path.replace(/\/$/, '');
  const isPage = isFile(join(name, 'index.html'));
  const location = Object.hasOwn(marker.moved, name) && (form !== '/' || !isPage) ? (marker.moved[name] ?? name) : name;
  if (form !== '/' && isFile((location || marker.whole) + form)) return redirect((location || marker.whole) + form);
  if (location !== name) return redirect(`${location}/`);
  // A code's IRI is its vocabulary's, which may be in a domain, and then the code.
  const steps = name.split('/');
  const length =
    steps[0] === ROUTES.vocabularies && !isFile(`${name}.ttl`)
      ? [3, 2].find((count) => steps.length > count && isFile(`${steps.slice(0, count).join('/')}.ttl`))
      : undefined;
  if (length)
    return redirect(
      steps.slice(0, length).join('/') + form,
      form === '/' ? `#${codeSegment(steps.slice(length).join('/'))}` : '',
    );
  if (!isPage) return send(404, SITE_FILES.notFound);
  return path === name && path !== ''
    ? redirect(`${name}/`, /\?.*/s.exec(request.url ?? '')?.[0])
    : send(200, join(name, 'index.html'));
}

/** Serves a build on this machine alone, with its media types and with content negotiation on term IRIs. */
export async function preview(out = 'dist', port = 4321): Promise<Server> {
  if (!existsSync(join(out, SITE_FILES.marker)))
    throw new Refusal(`${out} holds no build`, 'run termpress build first, or name the folder with --out');
  const server = createServer((request, response) => {
    try {
      answer(out, request, response);
    } catch {
      response.writeHead(503).end('The build is being replaced\n');
    }
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  const { base_path } = JSON.parse(readFileSync(join(out, SITE_FILES.marker), 'utf8')) as Marker;
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${base_path}`,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
