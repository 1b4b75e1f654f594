import type { Artifact, ArtifactKind } from '../emit/json-text.ts';
import { historyOf, type History, type Release } from '../model/history.ts';
import { termsOf, type Model, type Term } from '../model/model.ts';
import { groupBy } from '../source/collections.ts';
import type { Guide } from './guide.ts';
import { pagesOf, type Page } from './pages.ts';

/** An artifact as a page links it. */
export interface Download {
  path: string;
  kind: ArtifactKind;
  term?: string;
  language?: string;
  profile?: string;
}

export const downloadOf = ({ path, kind, term, language, profile }: Artifact): Download => ({
  path,
  kind,
  term: term?.path,
  language,
  profile,
});

/** Everything that pages are made from. */
export interface Site {
  model: Model;
  pages: Map<string, Page>;
  guides: Guide[];
  releases: Release[];
  history: History;
  downloads: Download[];
  /** Waits until the artifact has been made. The live preview makes them on demand, so it has no sizes. */
  sizeOf?: (path: string) => Promise<number>;
  /** By a term's path, without those of profiles. The key '' has the files of the whole vocabulary. */
  downloadsByTerm: Map<string, Download[]>;
  /** Terms whose IRI, but for letter case, is the address of another page, by that address in lower case. */
  displaced: Map<string, Term[]>;
}

export function createSite(model: Model, guides: Guide[], releases: Release[], downloads: Download[]): Site {
  const history = historyOf(releases, model);
  return {
    model,
    guides,
    releases,
    history,
    downloads,
    pages: pagesOf(model, guides, history),
    downloadsByTerm: groupBy(
      downloads.filter(({ profile, kind }) => !profile && kind !== 'crosswalk'),
      ({ term }) => term ?? '',
    ),
    displaced: groupBy(
      termsOf(model).filter(({ path, location }) => path !== location),
      ({ path }) => path.toLowerCase(),
    ),
  };
}

// Astro bundles the routes apart from the code that starts it, so the two can meet only on the global object.
const PROVIDER = Symbol.for('termpress.site');

export const provideSite = (provider: () => Site | Promise<Site>): void =>
  void Reflect.set(globalThis, PROVIDER, provider);
export const currentSite = async (): Promise<Site> =>
  (Reflect.get(globalThis, PROVIDER) as () => Site | Promise<Site>)();
