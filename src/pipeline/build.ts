// `build`: runs the stages in order, and replaces the output only if all of them succeed.
import type { Emitter } from '../emit/emitter.ts';
import { PathClash } from '../emit/path-claims.ts';
import { guardPlugins, reportingPluginFault } from '../emit/plugins.ts';
import { hasErrors, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { inReadingOrder, type LoadOptions } from '../model/project.ts';
import { Renderer } from '../site/renderer.ts';
import { checkWithFormats, readInputs, type Inputs } from './check.ts';
import { FileTree } from './file-tree.ts';
import { OutputFolder } from './output-folder.ts';
import { planOutput } from './plan.ts';
import {
  warnOfManyFiles,
  writeArtifacts,
  writeHostingFiles,
  writePages,
  writeSearchIndex,
} from './stages.ts';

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

/** A build whose sources are sound. */
interface Job {
  project: string;
  inputs: Inputs;
  plugins: Emitter[];
  output: OutputFolder;
  renderer?: Renderer;
}

type Counts = Pick<BuildResult, 'artifacts' | 'pages'>;

const NOTHING: Counts = { artifacts: 0, pages: 0 };

async function runStages(
  { project, inputs, plugins, output, renderer }: Job,
  { onStage, signal }: BuildOptions,
): Promise<Counts> {
  const plan = planOutput(inputs, project, plugins);
  renderer?.start(project, plan.site);
  await checkWithFormats(inputs);
  if (hasErrors(inputs.diagnostics)) {
    return NOTHING;
  }

  onStage?.('examples');

  const tree = new FileTree(output.staging);
  const entries = await writeArtifacts(tree, plan, renderer, signal);
  onStage?.('artifacts');
  if (!renderer) {
    return { artifacts: entries.length, pages: 0 };
  }

  await writeSearchIndex(tree, plan);
  onStage?.('search index');
  writeHostingFiles(tree, project, plan, entries);
  onStage?.('hosting files');
  await writePages(tree, plan, renderer);
  onStage?.('pages');
  warnOfManyFiles(tree, plan);
  return { artifacts: entries.length, pages: plan.site.pages.size };
}

async function runReportingFaults(job: Job, options: BuildOptions): Promise<Counts> {
  const { model, report } = job.inputs;
  try {
    return (await reportingPluginFault(job.inputs, () => runStages(job, options))) ?? NOTHING;
  } catch (error) {
    if (!(error instanceof PathClash)) {
      throw error;
    }

    report(
      'path-clash',
      topOf(model.settings.origin.file),
      error.reason,
      message('build.pathClashHint'),
    );
    return NOTHING;
  }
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
  const { out = 'dist', site = true } = options;
  const plugins = guardPlugins(options.plugins);
  const renderer = site ? new Renderer() : undefined;
  let output: OutputFolder | undefined;

  try {
    const inputs = readInputs(project, options);
    const { diagnostics } = inputs;
    options.onStage?.('sources');
    if (hasErrors(diagnostics)) {
      await checkWithFormats(inputs);
      return { diagnostics: inReadingOrder(diagnostics), out, ...NOTHING };
    }

    output = new OutputFolder(out, project);
    const counts = await runReportingFaults(
      { project, inputs, plugins, output, renderer },
      options,
    );

    options.signal?.throwIfAborted();
    if (!hasErrors(diagnostics)) {
      output.commit();
    }

    return { diagnostics: inReadingOrder(diagnostics), out: output.path, ...counts };
  } finally {
    output?.discard();
    await renderer?.close();
  }
}
