// Starts the worker. In the compiled package, site/bundled-worker.ts takes this module's place.

export const startWorker = (): Worker =>
  new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
