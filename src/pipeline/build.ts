import { hasErrors, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { inReadingOrder, type LoadOptions } from '../model/project.ts';
import { Renderer } from '../site/renderer.ts';
import { checkExamplesOf, readInputs } from './check.ts';
import { FileTree, PathClash } from './file-tree.ts';
import { OutputFolder } from './output-folder.ts';

export interface BuildOptions extends LoadOptions {
  /** `dist` by default. */
  out?: string;
  /** False builds the artifacts alone. */
  site?: boolean;
  /** Told of each stage as it ends. */
  onStage?: (stage: string) => void;
  /** Stops the build and leaves the earlier output. */
  signal?: AbortSignal;
}

export interface BuildResult {
  /** With an error among them, the output folder is as it was. */
  diagnostics: Diagnostic[];
  out: string;
  artifacts: number;
  pages: number;
}

export async function build(project = '.', options: BuildOptions = {}): Promise<BuildResult> {
  const { out = 'dist', site = true, onStage = () => undefined, signal } = options;
  const renderer = site ? new Renderer() : undefined;
  let output: OutputFolder | undefined;
  try {
    const inputs = readInputs(project, options);
    const { model, diagnostics, report } = inputs;
    const counts = { artifacts: 0, pages: 0 };
    const result = (): BuildResult => ({
      diagnostics: inReadingOrder(diagnostics),
      out: output?.path ?? out,
      ...counts,
    });
    onStage('sources');
    if (hasErrors(diagnostics)) return result();
    output = new OutputFolder(out, project);
    const { plan, writeArtifacts, writeSite } = await import('./stages.ts');
    const planned = plan(inputs);
    renderer?.start(project, planned.site);
    await checkExamplesOf(inputs);
    if (hasErrors(diagnostics)) return result();
    onStage('examples');

    const tree = new FileTree(output.staging);
    try {
      const paths = await writeArtifacts(tree, planned, renderer, signal);
      counts.artifacts = paths.length;
      onStage('artifacts');
      if (renderer) counts.pages = await writeSite(tree, project, planned, paths, renderer, onStage);
    } catch (error) {
      if (!(error instanceof PathClash)) throw error;
      report(
        'path-clash',
        topOf(model.settings.origin.file),
        error.message,
        'rename the term, domain, system or file in public/ that has this name',
      );
    }
    signal?.throwIfAborted();
    if (!hasErrors(diagnostics)) output.commit();
    return result();
  } finally {
    output?.discard();
    await renderer?.close();
  }
}
