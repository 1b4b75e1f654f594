import { once } from 'node:events';
import { createServer } from 'node:http';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { contentType } from '../../src/pipeline/http.ts';
import { open } from '../support/browser.ts';
import { allFiles, built, read, sources, tempFolder } from '../support/projects.ts';

const out = await built(
  tempFolder(
    sources({ concepts: { Person: { properties: ['person'] } }, properties: { person: {} } }),
  ),
);
const files = new Map(allFiles(out).map((path) => [`/${path.toLowerCase()}`, path]));

/** A host that ignores letter case. Some also redirect each page to its address in lower case. */
async function landing(path, redirects) {
  const server = createServer(({ url }, response) => {
    const isPage = files.has(posix.join(url.toLowerCase(), 'index.html'));
    const address = isPage ? posix.join(redirects ? url.toLowerCase() : url, '/') : url;
    const file = files.get(url.toLowerCase() + (isPage ? 'index.html' : ''));
    if (address !== url) {
      response.writeHead(301, { Location: address }).end();
    } else {
      response
        .writeHead(file ? 200 : 404, { 'Content-Type': contentType(file ?? '') })
        .end(file && read(out, file));
    }
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await open(`http://127.0.0.1:${server.address().port}${path}`);
  await page.waitForLoadState('networkidle');
  server.close().closeAllConnections();
  return new URL(page.url()).pathname;
}

it('where a host ignores case, /person leads to the property and /Person to the concept', async () =>
  expect([
    await landing('/person', false),
    await landing('/Person', false),
    await landing('/Person', true),
  ]).toEqual(['/properties/person/', '/Person/', '/person/']));
