// The second thread of a build without a site: it renders the artifacts that it is assigned.
import { parentPort, workerData } from 'node:worker_threads';
import { artifactsOf } from '../emit/artifacts.ts';
import { resolveModel } from '../model/resolve.ts';
import type { Assignment } from './render-artifacts.ts';

const { source, paths } = workerData as Assignment;
const assigned = new Set(paths);
for (const artifact of artifactsOf(resolveModel(source))) {
  if (assigned.has(artifact.path)) {
    parentPort?.postMessage(await artifact.render());
  }
}
