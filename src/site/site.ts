// Everything that pages are made from.
import type { Artifact } from '../emit/artifacts.ts';
import type { FileKind } from '../emit/emitter.ts';
import { historyOf, type History, type Release } from '../model/history.ts';
import { termsOf, type Model, type Term } from '../model/model.ts';
import { groupBy } from '../source/collections.ts';
import type { Guide } from './guide.ts';
import { pagesOf, type Page } from './pages.ts';

/**
 * An artifact as a page links it. It is plain data, since pages are rendered in another process.
 */
export interface Download extends Omit<Artifact, 'emitter' | 'term' | 'render'> {
  /** The path of its term. */
  term?: string;
}

export function downloadOf({
  path,
  kind,
  mediaType,
  term,
  page,
  language,
  variant,
  profile,
}: Artifact): Download {
  return { path, kind, mediaType, term: term?.path, page, language, variant, profile };
}

/** What a site has beside its model. */
export interface SiteContent {
  guides: Guide[];
  releases: Release[];
  archives: { path: string; version?: string }[];
  downloads: Download[];
  fileKinds: Record<string, FileKind>;
}

export interface Site extends SiteContent {
  model: Model;
  pages: Map<string, Page>;
  history: History;
  /**
   * Waits until the artifact has been made. The live preview makes them on demand, so it has no
   * sizes.
   */
  sizeOf?: (path: string) => Promise<number>;
  /**
   * By a term's path, without those of profiles. The key '' has the files of the whole vocabulary.
   */
  downloadsByTerm: Map<string, Download[]>;
  /**
   * Terms whose IRI, but for letter case, is the address of another page, by that address in lower
   * case.
   */
  displaced: Map<string, Term[]>;
}

export function createSite(model: Model, content: SiteContent): Site {
  const { guides, releases, downloads } = content;
  const history = historyOf(releases, model);
  return {
    ...content,
    model,
    history,
    pages: pagesOf(model, guides, history),
    downloadsByTerm: groupBy(
      downloads.filter(({ profile, page }) => !profile && !page),
      ({ term }) => term ?? '',
    ),
    displaced: groupBy(
      termsOf(model).filter(({ path, location }) => path !== location),
      ({ path }) => path.toLowerCase(),
    ),
  };
}

// Astro bundles the routes apart from the code that starts it, so the two can meet only on the
// global object.
const PROVIDER = Symbol.for('termpress.site');

export const provideSite = (provider: () => Site | Promise<Site>): void => {
  Reflect.set(globalThis, PROVIDER, provider);
};

export const currentSite = async (): Promise<Site> =>
  (Reflect.get(globalThis, PROVIDER) as () => Site | Promise<Site>)();

/** Whether a file is published. `omit` may have left its format out. */
export const isPublished = ({ downloads }: Site, path: string): boolean =>
  downloads.some((download) => download.path === path);
