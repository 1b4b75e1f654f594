import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { NEGOTIATED, SERVED_PROJECT } from '../support/hosting.ts';
import { built, read, ROOT, tempFolder } from '../support/projects.ts';

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const host = `127.0.0.1:${probe.address().port}`;
await once(probe.close(), 'close');

const recipe = read(ROOT, 'docs/nginx.conf')
  .replace('listen 80', `listen ${host}`)
  .replace('/var/www/terms', JSON.stringify(await built(tempFolder(SERVED_PROJECT))));
const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  .map((name) => `${name}_temp_path .;`)
  .join(' ');
const prefix = tempFolder({
  'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${temporary}\n${recipe} }`,
});
const nginx = spawn(
  '/usr/sbin/nginx',
  ['-p', prefix, '-c', join(prefix, 'nginx.conf'), '-e', 'stderr'],
  {
    stdio: 'inherit',
  },
);

afterAll(() => void nginx.kill());
await vi.waitFor(() => fetch(`http://${host}/`), { timeout: 20_000 });

it.each(NEGOTIATED)(
  'the nginx recipe answers %s, asked for %s, with %s',
  async (path, accept, type, end) => {
    const response = await fetch(`http://${host}/${path}`, { headers: { accept } });
    expect([
      response.status,
      response.headers.get('content-type').split(';')[0],
      response.headers.get('access-control-allow-origin'),
      response.url,
    ]).toEqual([200, type, '*', `http://${host}/${end}`]);
  },
);
