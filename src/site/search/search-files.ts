// Builds the search index from the model.
import { close, createIndex, type CustomRecord } from 'pagefind';
import { SITE_FILES } from '../../model/urls.ts';
import { groupBy } from '../../source/collections.ts';
import type { Site } from '../site.ts';
import { cachedView } from '../view.ts';
import { describePage } from './describe.ts';
import { nameIndexFiles } from './name-index.ts';

async function fullTextFiles(
  records: CustomRecord[],
  signal?: AbortSignal,
): Promise<[string, Uint8Array][]> {
  const stop = (): void => void close();
  signal?.throwIfAborted();
  signal?.addEventListener('abort', stop);
  try {
    const { index, errors } = await createIndex();
    if (!index) {
      throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
    }

    const added = await Promise.all(records.map((record) => index.addCustomRecord(record)));
    // writeFiles() can lose files when close() follows it.
    const result = await index.getFiles();
    const [failure] = [...added, result].flatMap((step) => step.errors);
    if (failure) {
      throw new Error(`Pagefind failed: ${failure}`);
    }

    return result.files
      .filter(({ path }) => !/-(ui|highlight)\.(js|css)$/.test(path))
      .map(({ path, content }) => [path.replaceAll('\\', '/'), content]);
  } finally {
    signal?.removeEventListener('abort', stop);
    await close();
  }
}

/** The files by path. Indexing the model is faster than indexing HTML, and has no menus in it. */
export async function searchFiles(
  site: Site,
  signal?: AbortSignal,
): Promise<Map<string, Uint8Array>> {
  const records: CustomRecord[] = [];
  const files: [string, Uint8Array][] = [];

  for (const [language, pages] of groupBy(site.pages, ([, page]) => page.language)) {
    const view = cachedView(site, language);
    const described = pages.flatMap(([path, page]) => {
      const description = describePage(page, view);
      return description ? [{ ...description, path }] : [];
    });

    for (const { path, url, meta, content } of described) {
      // With the filter, a search can leave out the pages that it has found by name.
      records.push({
        url: `/${encodeURI(path)}`,
        language: language.toLowerCase(),
        meta,
        content,
        filters: { page: [url] },
      });
    }

    for (const [name, text] of nameIndexFiles(described, view)) {
      files.push([name, Buffer.from(text)]);
    }
  }

  files.push(...(await fullTextFiles(records, signal)));
  return new Map(files.map(([path, bytes]) => [SITE_FILES.search + path, bytes]));
}
