// Starts the process that renders the pages, and waits for its result.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { findNewerNode, isTooOld, NO_NEWER_NODE } from '../../bin/newer-node.js';
import { english } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { ProjectSource } from '../source/schemas.ts';
import type { Site, SiteContent } from './site.ts';
import {
  createWorkspace,
  furnishWorkspace,
  pagesIn,
  removeWorkspace,
  startFileIn,
} from './workspace.ts';

const V8_FLAGS = [
  // V8 would let its young objects take several times this, and fresh memory is slow to get.
  '--max-semi-space-size=16',
  // As many helper threads as there are spare cores. By default there are four on any machine.
  '--v8-pool-size=0',
];

export interface RenderStart {
  /** Where the pages of terms go. The others are left in the workspace. */
  out: string;
  source: ProjectSource;
  content: SiteContent;
}

/**
 * Pages are rendered while the artifacts are made, and each waits only for the sizes that it shows.
 */
export type Sizes = [path: string, bytes: number][];

export interface RenderFailure {
  message: string;
  file?: string;
  line?: number;
  column?: number;
}

/**
 * Renders the pages in another process. It starts at once, so that Astro loads while the sources
 * are read.
 */
export class Renderer {
  readonly workspace: string;
  readonly #child: ChildProcess;

  readonly #ended: Promise<unknown>;
  #failure: RenderFailure | undefined;
  #errorOutput = '';

  constructor() {
    // The command is on a new enough Node by now, but a program that uses the library may not be.
    const execPath = isTooOld ? findNewerNode() : process.execPath;
    if (!execPath) {
      throw new Refusal(NO_NEWER_NODE);
    }

    this.workspace = createWorkspace();
    const env = { ...process.env, NODE_ENV: 'production' };
    this.#child = fork(new URL('./render-process.ts', import.meta.url), {
      cwd: this.workspace,
      env,
      execPath,
      execArgv: V8_FLAGS,
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#child.stderr?.on('data', (chunk: Buffer) => {
      this.#errorOutput += chunk.toString();
    });
    this.#child.on('message', (failure: RenderFailure) => {
      this.#failure = failure;
    });
    this.#ended = once(this.#child, 'close');
    furnishWorkspace(this.workspace, 'linked');
  }

  #send(message: 'start' | Sizes): void {
    // A process that has ended is noticed in `finish`.
    this.#child.send(message, () => undefined);
  }

  start({ model, guides, releases, downloads, fileKinds, archives }: Site, out: string): void {
    const withoutFiles = releases.map(({ version, artifacts, changes, source }) => ({
      version,
      artifacts,
      changes,
      source,
    }));

    const start: RenderStart = {
      out,
      source: model.source,
      content: { guides, releases: withoutFiles, downloads, fileKinds, archives },
    };

    // A message of this size would go out in pieces, each only when this process has a pause.
    writeFileSync(startFileIn(this.workspace), JSON.stringify(start));
    this.#send('start');
  }

  giveSizes(sizes: Sizes): void {
    this.#send(sizes);
  }

  /** The folder with the pages that are not yet in their place, or why there is none. */
  async finish(): Promise<{ folder: string } | RenderFailure> {
    await this.#ended;
    if (this.#child.exitCode === 0) {
      return { folder: pagesIn(this.workspace) };
    }

    const failure = this.#failure ?? {
      message:
        this.#errorOutput.slice(0, 2000) ||
        english('build.processEnded', {
          status: String(this.#child.signalCode ?? this.#child.exitCode),
        }),
    };
    const relative = (text: string): string => text.replaceAll(`${this.workspace}/`, '');
    return {
      ...failure,
      message: relative(failure.message),
      file: failure.file && relative(failure.file),
    };
  }

  async stop(): Promise<void> {
    this.#child.kill();
    await this.#ended;
  }

  async close(): Promise<void> {
    await this.stop();
    removeWorkspace(this.workspace);
  }
}
