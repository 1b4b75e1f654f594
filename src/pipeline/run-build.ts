// Runs the stages of a build in order, and replaces the output only if all of them succeed.
import type { Emitter } from '../emit/emitter.ts';
import { PathClash } from '../emit/path-claims.ts';
import { guardPlugins, reportingPluginFault } from '../emit/plugins.ts';
import { hasErrors, topOf } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { inReadingOrder } from '../model/project.ts';
import type { Renderer } from '../site/renderer.ts';
import { copyContent } from '../site/workspace-content.ts';
import type { BuildOptions, BuildResult } from './build.ts';
import { checkWithFormats, readInputs, type Inputs } from './check.ts';
import { FileTree } from './file-tree.ts';
import { OutputFolder } from './output-folder.ts';
import { planOutput, type Plan } from './plan.ts';
import {
  claimTermPages,
  startSearchIndex,
  warnOfManyFiles,
  writeArtifacts,
  writeHostingFiles,
  writePages,
} from './stages.ts';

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

async function writeWithSite(
  tree: FileTree,
  project: string,
  plan: Plan,
  renderer: Renderer,
  { onStage, signal }: BuildOptions,
): Promise<Counts> {
  const indexing = new AbortController();
  try {
    claimTermPages(tree, plan);
    const writeSearchIndex = startSearchIndex(plan, indexing.signal);
    const entries = await writeArtifacts(tree, plan, renderer, signal);
    onStage?.('artifacts');
    writeHostingFiles(tree, project, plan, entries);
    onStage?.('hosting files');
    await writeSearchIndex(tree);
    onStage?.('search index');
    await writePages(tree, plan, renderer);
    onStage?.('pages');
    warnOfManyFiles(tree, plan);
    return { artifacts: entries.length, pages: plan.site.pages.size };
  } finally {
    indexing.abort();
  }
}

async function runStages(
  { project, inputs, plugins, output, renderer }: Job,
  options: BuildOptions,
): Promise<Counts> {
  const plan = planOutput(inputs, project, plugins);
  if (renderer) {
    copyContent(project, renderer.workspace, plan.guides);
    renderer.start(plan.site, output.staging);
  }

  await checkWithFormats(inputs);
  if (hasErrors(inputs.diagnostics)) {
    return NOTHING;
  }

  options.onStage?.('examples');

  const tree = new FileTree(output.staging);
  if (renderer) {
    return writeWithSite(tree, project, plan, renderer, options);
  }

  const entries = await writeArtifacts(tree, plan, undefined, options.signal);
  options.onStage?.('artifacts');
  return { artifacts: entries.length, pages: 0 };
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

/** Without a `renderer`, there is no site. */
export async function runBuild(
  project: string,
  options: BuildOptions,
  renderer?: Renderer,
): Promise<BuildResult> {
  const { out = 'dist' } = options;
  const plugins = guardPlugins(options.plugins);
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
    // It writes into the folder that is about to go.
    await renderer?.stop();
    output?.discard();
  }
}
