// Bundles the worker of the "Check my data" page. It is the same for every site, so no build needs
// to do that again. src/site/bundled-worker.ts publishes the result.
import { build } from 'vite';

const HASHED_NAME = '[name]-[hash].js';

export async function bundleCheckerWorker() {
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    build: {
      outDir: 'lib/checker-worker',
      target: 'esnext',
      // As a library, it gets no code for preloading, which needs a window.
      lib: { entry: 'lib/site/scripts/checker/worker.js', formats: ['es'] },
      // The bundle holds other people's libraries.
      license: { fileName: 'LICENSES.md' },
      rolldownOptions: {
        // It exports nothing, so the code that its chunks share can stay in it.
        preserveEntrySignatures: false,
        output: { entryFileNames: HASHED_NAME, chunkFileNames: HASHED_NAME, minify: true },
      },
    },
  });
}
