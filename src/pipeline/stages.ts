import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { artifactsOf } from '../emit/artifacts.ts';
import { jsonText, type Artifact } from '../emit/json-text.ts';
import { manifest, manifestEntry } from '../emit/manifest.ts';
import { topOf } from '../messages/diagnostic.ts';
import type { ManifestEntry } from '../model/history.ts';
import { termsOf } from '../model/model.ts';
import { artifactPaths, basePath, SITE_FILES } from '../model/urls.ts';
import { checkerSource, codePages, hostingFiles } from '../site/hosting.ts';
import type { Renderer, Sizes } from '../site/renderer.ts';
import { createSite, downloadOf, type Site } from '../site/site.ts';
import { listFiles } from '../source/folder.ts';
import type { Inputs } from './check.ts';
import type { FileTree } from './file-tree.ts';
import { frozenFiles, publicFiles, type Marker } from './published.ts';
import { renderAll } from './render-artifacts.ts';

export interface Plan extends Inputs {
  artifacts: Artifact[];
  site: Site;
}

export function plan(inputs: Inputs): Plan {
  const artifacts = artifactsOf(inputs.model);
  return {
    ...inputs,
    artifacts,
    site: createSite(inputs.model, inputs.guides, inputs.releases, artifacts.map(downloadOf)),
  };
}

/** Gives the paths of what it wrote. */
export async function writeArtifacts(
  tree: FileTree,
  { model, releases, artifacts }: Plan,
  renderer?: Renderer,
  signal?: AbortSignal,
): Promise<string[]> {
  const entries: ManifestEntry[] = [];
  const sizes: Sizes = [];
  // With a site, Astro has the second core.
  for await (const [artifact, rendered] of renderAll(model, artifacts, !renderer)) {
    const content = typeof rendered === 'string' ? Buffer.from(rendered) : rendered;
    tree.write(artifact.path, content);
    entries.push(manifestEntry(artifact, content));
    if (sizes.push([artifact.path, content.length]) < 20 && entries.length < artifacts.length) continue;
    const batch = sizes.splice(0);
    renderer?.giveSizes(batch);
    await breathe(undefined, { signal });
  }
  for (const { entry, bytes } of frozenFiles(releases)) {
    tree.write(entry.path, bytes);
    entries.push(entry);
  }
  tree.write(SITE_FILES.manifest, manifest(model, entries));
  const marker: Marker = {
    generator: 'termpress',
    base_path: basePath(model.settings),
    whole: artifactPaths(model)
      .whole('ttl')
      .replace(/\.ttl$/, ''),
    moved: Object.fromEntries(
      termsOf(model)
        .filter(({ path, location }) => path !== location)
        .map(({ path, location }) => [path, location]),
    ),
  };
  tree.write(SITE_FILES.marker, jsonText(marker));
  return entries.map(({ path }) => path);
}

/** Writes what goes with the pages while they are rendered, then takes them in. Gives their number. */
export async function writeSite(
  tree: FileTree,
  project: string,
  { model, guides, report, site }: Plan,
  paths: string[],
  renderer: Renderer,
  onStage: (stage: string) => void,
): Promise<number> {
  const { searchFiles } = await import('../site/search-index.ts');
  for (const [path, bytes] of await searchFiles(site)) tree.write(path, bytes);
  onStage('search index');

  const own = publicFiles(project, report);
  for (const [path, from] of own) tree.copy(path, from);
  for (const [path, text] of hostingFiles(site, paths)) if (!own.has(path)) tree.write(path, text);
  tree.write(SITE_FILES.checkerSource, checkerSource(model));
  for (const [path, html] of codePages(model))
    if (!tree.has(path) && !site.pages.has(path.replace(/index\.html$/, ''))) tree.write(path, html);
  onStage('hosting files');

  const rendered = await renderer.finish();
  if ('folder' in rendered)
    for (const path of listFiles(rendered.folder, '', () => false)) tree.move(path, join(rendered.folder, path));
  else {
    const { file = '', line = 1, column = 1, message } = rendered;
    const guide = guides.find((candidate) => `${file} ${message}`.includes(candidate.file));
    report(
      'bad-guide',
      guide ? { file: guide.file, line, column } : topOf(model.settings.origin.file),
      `the pages could not be rendered: ${message}`,
      guide && 'in MDX, < and { start code: write them as \\< and \\{',
    );
  }
  onStage('pages');
  return site.pages.size;
}
