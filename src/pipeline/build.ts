// `build`: what it takes and gives. The work is in run-build.ts.
import type { Emitter } from '../emit/emitter.ts';
import type { Diagnostic } from '../messages/diagnostic.ts';
import type { LoadOptions } from '../model/project.ts';
import { Renderer } from '../site/renderer.ts';

/**
 * What to build, and where.
 *
 * @example
 * await build('my-terms', { out: 'public-site', site: false, plugins: [sqlEmitter] });
 */
export interface BuildOptions extends LoadOptions {
  /** `dist` by default. */
  out?: string;
  /** False builds the artifacts alone. */
  site?: boolean;
  /** Formats to write beside the built-in ones. */
  plugins?: readonly Emitter[];
  /** Told of each stage as it ends. */
  onStage?: (stage: string) => void;
  /** Stops the build and leaves the earlier output. */
  signal?: AbortSignal;
}

/**
 * What a build wrote.
 *
 * @example
 * const { diagnostics, artifacts, pages } = await build('my-terms');
 */
export interface BuildResult {
  /** With an error among them, the output folder is as it was. */
  diagnostics: Diagnostic[];
  out: string;
  artifacts: number;
  pages: number;
}

/**
 * Writes a project's artifacts and its site. If anything is wrong, the earlier output stays as it
 * was.
 *
 * @example
 * const { diagnostics } = await build('my-terms', { out: 'dist' });
 * if (diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
 */
export async function build(project = '.', options: BuildOptions = {}): Promise<BuildResult> {
  // Astro takes longest to load, so it starts before the rest of Termpress is loaded.
  const renderer = options.site === false ? undefined : new Renderer();
  try {
    const { runBuild } = await import('./run-build.ts');
    return await runBuild(project, options, renderer);
  } finally {
    await renderer?.close();
  }
}
