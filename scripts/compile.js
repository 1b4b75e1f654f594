// Compiles src/ to lib/ for the package: Node does not run TypeScript from node_modules.
import { rmSync } from 'node:fs';
import { bundleCheckerWorker } from './compile/checker-worker.js';
import { bundleEntryPoints } from './compile/entry-points.js';
import { compileModules } from './compile/modules.js';

rmSync('lib', { recursive: true, force: true });
compileModules();
await bundleCheckerWorker();
await bundleEntryPoints();
