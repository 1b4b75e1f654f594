// Lists what a build or the live preview will publish, before any of it is made.
import { artifactsOf, type Artifact } from '../emit/artifacts.ts';
import type { Emitter } from '../emit/emitter.ts';
import { BUILT_IN_EMITTERS, fileKindsOf } from '../emit/emitters.ts';
import { FIELDS_BUDGET, referringConcepts } from '../emit/json-schema/budget.ts';
import { checkPluginPaths } from '../emit/plugins.ts';
import { hasErrors, topOf } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { artifactPaths, SITE_FILES } from '../model/urls.ts';
import { codePages } from '../site/hosting.ts';
import { createSite, downloadOf, type Site } from '../site/site.ts';
import { archivesOf, type Archive } from './archives.ts';
import type { Inputs } from './check.ts';
import { frozenFiles, publicFiles } from './published.ts';

export interface Plan extends Inputs {
  artifacts: Artifact[];
  archives: Archive[];
  site: Site;
}

/** The path of every file that is not an artifact, as far as it is known beforehand. */
function* otherPaths({ model, releases, site, archives }: Plan, project: string): Iterable<string> {
  yield* archives.map(({ path }) => path);
  yield* Object.values(SITE_FILES).filter((path) => !path.endsWith('/'));
  yield* publicFiles(project, () => undefined).keys();
  for (const folder of site.pages.keys()) {
    yield `${folder}index.html`;
  }

  for (const [path] of codePages(model)) {
    yield path;
  }

  for (const { entry } of frozenFiles(releases)) {
    yield entry.path;
  }
}

/** `plugins` have been through `guardPlugins`. */
export function planOutput(inputs: Inputs, project: string, plugins: readonly Emitter[]): Plan {
  const { model, guides, releases, diagnostics } = inputs;
  const artifacts = hasErrors(diagnostics) ? [] : artifactsOf(model, plugins);
  const fileKinds = fileKindsOf([...BUILT_IN_EMITTERS, ...plugins]);
  const archives = archivesOf(inputs, artifacts);
  const site = createSite(model, {
    archives: archives.map(({ path, version }) => ({ path, version })),
    guides,
    releases,
    downloads: artifacts.map(downloadOf),
    fileKinds,
  });

  const referring = artifacts.some(({ kind }) => kind === 'wholeSchema')
    ? referringConcepts(model).size
    : 0;
  if (referring > 0) {
    const values = {
      count: referring,
      budget: FIELDS_BUDGET,
      path: artifactPaths(model).wholeSchema(),
    };

    inputs.report(
      'large-model',
      topOf(model.settings.origin.file),
      message('build.schemasRefer', values),
    );
  }

  const plan = { ...inputs, artifacts, archives, site };
  checkPluginPaths(artifacts, plugins, otherPaths(plan, project));
  return plan;
}
