// The stages of a build that write files.
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { jsonText } from '../emit/json-text.ts';
import { manifest, manifestEntry } from '../emit/manifest.ts';
import { topOf } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import type { ManifestEntry } from '../model/history.ts';
import { termsOf, type Model } from '../model/model.ts';
import { artifactPaths, basePath, SITE_FILES } from '../model/urls.ts';
import { checkerFiles } from '../site/checker-source.ts';
import { codePages, hostingFiles } from '../site/hosting.ts';
import type { Renderer, Sizes } from '../site/renderer.ts';
import { Scratch } from '../source/bytes.ts';
import { listFiles } from '../source/folder.ts';
import { ArchiveWriter } from './archives.ts';
import type { FileTree } from './file-tree.ts';
import type { Plan } from './plan.ts';
import { frozenFiles, publicFiles, type Marker } from './published.ts';
import { renderAll } from './render-artifacts.ts';

const SIZES_PER_BATCH = 20;

function markerFor(model: Model): Marker {
  const moved = termsOf(model).filter(({ path, location }) => path !== location);
  return {
    generator: 'termpress',
    base_path: basePath(model.settings),
    whole: artifactPaths(model)
      .whole('ttl')
      .replace(/\.ttl$/, ''),
    moved: Object.fromEntries(moved.map(({ path, location }) => [path, location])),
  };
}

/** Gives the manifest's entries. */
export async function writeArtifacts(
  tree: FileTree,
  { model, releases, artifacts, archives }: Plan,
  renderer?: Renderer,
  signal?: AbortSignal,
): Promise<ManifestEntry[]> {
  const entries: ManifestEntry[] = [];
  const writers = archives.map((archive) => new ArchiveWriter(archive));
  const scratch = new Scratch();
  let sizes: Sizes = [];

  function publish(entry: ManifestEntry, bytes: Uint8Array): void {
    tree.write(entry.path, bytes);
    entries.push(entry);
    for (const writer of writers) {
      writer.offer(entry, bytes);
    }
  }

  // With a site, Astro has the second core.
  for await (const [artifact, rendered] of renderAll(model, artifacts, !renderer)) {
    const content = typeof rendered === 'string' ? scratch.hold([rendered]) : rendered;
    publish(manifestEntry(artifact, content), content);
    sizes.push([artifact.path, content.length]);

    const isLast = entries.length === artifacts.length;
    if (sizes.length >= SIZES_PER_BATCH || isLast) {
      renderer?.giveSizes(sizes);
      sizes = [];
      // Lets the message go out, and a signal come in.
      await nextTurn(undefined, { signal });
    }
  }

  for (const { entry, bytes } of frozenFiles(releases)) {
    publish(entry, bytes);
  }

  for (const { entry, bytes } of writers.map((writer) => writer.finish())) {
    publish(entry, bytes);
  }

  tree.write(SITE_FILES.manifest, manifest(model, entries));
  tree.write(SITE_FILES.marker, jsonText(markerFor(model)));
  return entries;
}

/**
 * Pagefind is a process of its own, so it works while the other files are written. The function
 * that this gives waits for the index, and writes it.
 */
export function startSearchIndex(
  { site }: Plan,
  signal: AbortSignal,
): (tree: FileTree) => Promise<void> {
  const files = import('../site/search/search-files.ts').then(({ searchFiles }) =>
    searchFiles(site, signal),
  );

  // If an earlier stage fails, nothing waits for it.
  files.catch(() => undefined);

  return async (tree) => {
    for (const [path, bytes] of await files) {
      tree.write(path, bytes);
    }
  };
}

/** A file of the project's public/ folder takes the place of the one that Termpress would write. */
export function writeHostingFiles(
  tree: FileTree,
  project: string,
  { model, report, site, releases }: Plan,
  entries: ManifestEntry[],
): void {
  const own = publicFiles(project, report);
  for (const [path, from] of own) {
    tree.copy(path, from);
  }

  for (const [path, text] of hostingFiles(site, entries)) {
    if (!own.has(path)) {
      tree.write(path, text);
    }
  }

  for (const [path, render] of checkerFiles(model, releases)) {
    tree.write(path, render());
  }

  for (const [path, html] of codePages(model)) {
    if (!tree.has(path) && !site.pages.has(path.replace(/index\.html$/, ''))) {
      tree.write(path, html);
    }
  }
}

/** The renderer writes these itself, so nothing else may. */
export function claimTermPages(tree: FileTree, { site }: Plan): void {
  for (const [folder, { kind }] of site.pages) {
    if (kind === 'term') {
      tree.claim(`${folder}index.html`);
    }
  }
}

/** Waits for the pages, and takes in those that are not yet in their place. */
export async function writePages(
  tree: FileTree,
  { model, guides, report }: Plan,
  renderer: Renderer,
): Promise<void> {
  const rendered = await renderer.finish();
  if ('folder' in rendered) {
    for (const path of listFiles(rendered.folder, '', () => false)) {
      tree.move(path, join(rendered.folder, path));
    }

    return;
  }

  const { file = '', line = 1, column = 1, message: reason } = rendered;
  const guide = guides.find((candidate) => `${file} ${reason}`.includes(candidate.file));
  const place = guide ? { file: guide.file, line, column } : topOf(model.settings.origin.file);
  report(
    'bad-guide',
    place,
    message('build.pagesFailed', { reason }),
    guide && message('build.mdxHint'),
  );
}

/** Cloudflare Pages' free plan takes no more. */
const HOSTED_FILES_AT_MOST = 20_000;

export function warnOfManyFiles({ size }: FileTree, { model, report }: Plan): void {
  if (size > HOSTED_FILES_AT_MOST * 0.9) {
    report(
      'many-files',
      topOf(model.settings.origin.file),
      message('build.manyFiles', { files: size, limit: HOSTED_FILES_AT_MOST }),
    );
  }
}
