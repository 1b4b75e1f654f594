// Renders a build's artifacts, the slow ones last or in a second thread.
import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Artifact } from '../emit/artifacts.ts';
import type { Content } from '../emit/emitter.ts';
import { BUILT_IN_EMITTERS } from '../emit/emitters.ts';
import type { Model } from '../model/model.ts';
import { difference } from '../source/collections.ts';
import type { ProjectSource } from '../source/schemas.ts';

export interface Assignment {
  source: ProjectSource;
  paths: string[];
}

// Fewer are made sooner than a thread starts.
const WORTH_A_THREAD = 40;

async function* renderHere(artifacts: Artifact[]): AsyncIterable<[Artifact, Content]> {
  for (const artifact of artifacts) {
    yield [artifact, await artifact.render()];
  }
}

/** Each artifact with its content. The slow ones are nearly half of the work. */
export async function* renderAll(
  model: Model,
  artifacts: Artifact[],
  useThread: boolean,
): AsyncIterable<[Artifact, Content]> {
  const quick = artifacts.filter(({ emitter }) => !emitter.isSlow);
  const slow = artifacts.filter(({ emitter }) => emitter.isSlow);
  // The thread has no plugins.
  const delegated = slow.filter(({ emitter }) => BUILT_IN_EMITTERS.includes(emitter));
  if (!useThread || delegated.length < WORTH_A_THREAD) {
    yield* renderHere([...quick, ...slow]);
    return;
  }

  const workerData: Assignment = { source: model.source, paths: delegated.map(({ path }) => path) };
  const worker = new Worker(new URL('./artifact-thread.ts', import.meta.url), {
    workerData,
    execArgv: [],
  });
  const results = on(worker, 'message') as AsyncIterator<[Content], [Content]>;
  try {
    yield* renderHere(difference(artifacts, new Set(delegated)));
    for (const artifact of delegated) {
      const { value } = await results.next();
      yield [artifact, value[0]];
    }
  } finally {
    await worker.terminate();
  }
}
