// Measures the time and the peak memory of a whole process with its children.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

export interface Run {
  seconds: number;
  /** The highest sum of resident memory over the process and all that it started. Linux only. */
  mib: number;
  stderr: string;
}

function residentKib(pid: string): number {
  try {
    const own = Number(
      /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0,
    );
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + residentKib(child), own);
  } catch {
    return 0;
  }
}

/** Runs a program as a fresh process. */
export async function measure([program = '', ...args]: string[]): Promise<Run> {
  const start = performance.now();
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  let stderr = '';
  let peak = 0;
  child.stderr.on('data', (chunk: Buffer) => {
    stderr += chunk.toString();
  });
  const sampler = setInterval(() => {
    peak = Math.max(peak, residentKib(String(child.pid)));
  }, 100);
  const [status] = (await once(child, 'close')) as [number | null];
  clearInterval(sampler);
  if (status !== 0) {
    throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stderr.slice(-2000)}`);
  }

  return { seconds: (performance.now() - start) / 1000, mib: peak / 1024, stderr };
}

export function median<T extends { seconds: number }>(runs: T[]): T {
  const middle = runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
  if (!middle) {
    throw new Error('nothing was measured');
  }

  return middle;
}
