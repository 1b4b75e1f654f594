import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Artifact, Content } from '../emit/json-text.ts';
import type { Model } from '../model/model.ts';
import type { ProjectSource } from '../source/schemas.ts';

export interface Assignment {
  source: ProjectSource;
  paths: string[];
}

// Fewer are made sooner than a thread starts.
const WORTH_A_THREAD = 40;

/** Each artifact with its content. With `useThread`, a second thread makes the workbooks, about half of the work. */
export async function* renderAll(
  model: Model,
  artifacts: Artifact[],
  useThread: boolean,
): AsyncIterable<[Artifact, Content]> {
  const workbooks = artifacts.filter(({ kind }) => kind === 'template' || kind === 'definition');
  const delegated = new Set(useThread && workbooks.length >= WORTH_A_THREAD ? workbooks : []);
  const workerData: Assignment = { source: model.source, paths: [...delegated].map(({ path }) => path) };
  const worker =
    delegated.size > 0
      ? new Worker(new URL('./artifact-thread.ts', import.meta.url), { workerData, execArgv: [] })
      : undefined;
  const results = worker && on(worker, 'message');
  try {
    for (const artifact of artifacts) if (!delegated.has(artifact)) yield [artifact, await artifact.render()];
    for (const artifact of delegated) yield [artifact, ((await results?.next())?.value as [Content])[0]];
  } finally {
    await worker?.terminate();
  }
}
