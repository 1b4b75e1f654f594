import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { preview } from '../../../src/pipeline/preview.ts';
import { NEGOTIATED, SERVED_PROJECT } from '../../support/hosting.ts';
import { built, tempFolder, write } from '../../support/projects.ts';

const out = await built(tempFolder(SERVED_PROJECT), '--base-uri', 'https://t.example.org/terms/');
const server = await preview(out, 0);
afterAll(server.close);

it.each(NEGOTIATED)('%s, asked for %s, is %s', async (path, accept, type, end) => {
  const response = await fetch(server.url + path, { headers: { accept } });
  expect([
    response.status,
    response.headers.get('content-type').split(';')[0],
    response.headers.get('access-control-allow-origin'),
    response.url,
  ]).toEqual([200, type, '*', server.url + end]);
});

it("leads from a code's IRI to its row", async () => {
  expect(
    (await fetch(`${server.url}vocab/v/N/A`, { redirect: 'manual' })).headers.get('location'),
  ).toBe('/terms/vocab/v/#N/A');
});

it.each([
  '/terms/../secret',
  '/terms/%2e%2e/secret',
  '/terms/..%2fsecret',
  '/terms/link',
  '/secret',
  '/terms/%00',
  '/terms/%zz',
  '/terms/nothing',
])('serves nothing at %s', async (path) => {
  write(join(out, '..'), { secret: 'outside' });
  if (path.endsWith('link')) {
    symlinkSync('../secret', join(out, 'link'));
  }

  const response = await new Promise((done) =>
    get({ host: '127.0.0.1', port: new URL(server.url).port, path }, done),
  );

  response.resume();
  expect(response.statusCode).toBe(404);
});
