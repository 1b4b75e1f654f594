import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Release } from '../model/history.ts';
import type { Model } from '../model/model.ts';
import type { ProjectSource } from '../source/schemas.ts';
import type { Guide } from './guide.ts';
import type { Download } from './site.ts';
import { copyContent, createWorkspace, removeWorkspace } from './workspace.ts';

export interface RenderStart {
  source: ProjectSource;
  baseUri: string;
  guides: Guide[];
  releases: Release[];
}

export interface RenderFailure {
  message: string;
  file?: string;
  line?: number;
  column?: number;
}

/** Renders the pages in another process. It starts at once, so that Astro loads while the sources are read. */
export class Renderer {
  readonly #workspace = createWorkspace();
  readonly #child: ChildProcess;
  readonly #listening: Promise<unknown>;
  readonly #ended: Promise<unknown>;
  #failure: RenderFailure | undefined;
  #errorOutput = '';

  constructor() {
    const env = { ...process.env, NODE_ENV: 'production' };
    this.#child = fork(new URL('./render-process.ts', import.meta.url), {
      cwd: this.#workspace,
      env,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#child.stderr?.on('data', (chunk: Buffer) => (this.#errorOutput += chunk.toString()));
    this.#child.on(
      'message',
      (message: string | RenderFailure) => (this.#failure = typeof message === 'string' ? undefined : message),
    );
    this.#ended = once(this.#child, 'close');
    this.#listening = Promise.race([once(this.#child, 'message'), this.#ended]);
  }

  async #send(message: RenderStart | Download[]): Promise<void> {
    // A process that has ended is noticed in `finish`.
    await new Promise((resolve) => this.#child.send(message, resolve));
  }

  async start(project: string, { source, settings }: Model, guides: Guide[], releases: Release[]): Promise<void> {
    copyContent(project, this.#workspace, guides);
    const plain = releases.map(({ version, artifacts, changes, source: frozen }) => ({
      version,
      artifacts,
      changes,
      source: frozen,
    }));
    await this.#listening;
    await this.#send({ source, baseUri: settings.baseUri, guides, releases: plain });
  }

  giveDownloads(downloads: Download[]): Promise<void> {
    return this.#send(downloads);
  }

  /** The folder with the pages, or why there is none. */
  async finish(): Promise<{ folder: string } | RenderFailure> {
    await this.#ended;
    if (this.#child.exitCode === 0) return { folder: join(this.#workspace, 'dist') };
    const failure = this.#failure ?? {
      message:
        this.#errorOutput.slice(0, 2000) || `the process ended with ${this.#child.signalCode ?? this.#child.exitCode}`,
    };
    const relative = (text: string): string => text.replaceAll(`${this.#workspace}/`, '');
    return { ...failure, message: relative(failure.message), file: failure.file && relative(failure.file) };
  }

  async close(): Promise<void> {
    this.#child.kill();
    await this.#ended;
    removeWorkspace(this.#workspace);
  }
}
