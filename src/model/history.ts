// What the releases of a project say about its terms: when each came, and when it went.
import { getOrCreate, groupBy } from '../source/collections.ts';
import type { ProjectSource } from '../source/schemas.ts';
import { termsOf, type Model, type Term } from './model.ts';
import { resolveModel } from './resolve.ts';
import { frozenContext, seriesContexts } from './urls.ts';

export type Impact = 'breaking' | 'additive' | 'editorial';

/** A published file, as manifest.json lists it. */
export interface ManifestEntry {
  path: string;
  media_type: string;
  bytes: number;
  sha256: string;
  /** The path of the term that it describes. */
  term: string | null;
}

export interface ReleasedChange {
  impact: Impact;
  term: string;
  message: string;
  /** For a break that was acknowledged: the id that it was accepted under, and why. */
  id?: string;
  reason?: string;
}

export interface Release {
  version: string;
  artifacts: (ManifestEntry & { kind: string })[];
  /** Since the release before. */
  changes: ReleasedChange[];
  source: ProjectSource;
}

export interface History {
  /** Versions, by the term's path. */
  since: Map<string, string>;
  deprecatedIn: Map<string, string>;
  /** What each release changed in a term, oldest first, by the term's path. */
  changes: Map<string, { version: string; changes: ReleasedChange[] }[]>;
  /** Terms that were released and are gone, each as it last was. */
  removed: { term: Term; lastVersion: string }[];
}

/**
 * A release names a change's term by its key alone, which a property and a vocabulary may share. Of
 * such namesakes, the change is that of those whose source differs from the release before.
 */
function changesByTerm(
  { changes }: Release,
  terms: Term[],
  earlier: (term: Term) => Term | undefined,
): [Term, ReleasedChange[]][] {
  const byKey = groupBy(terms, ({ key }) => key);
  const differs = (term: Term): boolean =>
    JSON.stringify(term.source) !== JSON.stringify(earlier(term)?.source);

  return [...groupBy(changes, ({ term }) => term)].flatMap(([key, ofKey]) => {
    const namesakes = byKey.get(key) ?? [];
    return (namesakes.length > 1 ? namesakes.filter(differs) : namesakes).map(
      (term): [Term, ReleasedChange[]] => [term, ofKey],
    );
  });
}

/** `releases` are oldest first. */
export function historyOf(releases: Release[], model: Model): History {
  const since = new Map<string, string>();
  const deprecatedIn = new Map<string, string>();
  const last = new Map<string, History['removed'][number]>();
  const changes: History['changes'] = new Map();

  for (const release of releases) {
    const { version, source } = release;
    const terms = termsOf(resolveModel(source));
    for (const [term, ofTerm] of changesByTerm(release, terms, (one) => last.get(one.path)?.term)) {
      getOrCreate(changes, term.path, () => []).push({ version, changes: ofTerm });
    }

    for (const term of terms) {
      if (!since.has(term.path)) {
        since.set(term.path, version);
      }
      if (!term.deprecated) {
        deprecatedIn.delete(term.path);
      } else if (!deprecatedIn.has(term.path)) {
        deprecatedIn.set(term.path, version);
      }

      last.set(term.path, { term, lastVersion: version });
    }
  }

  for (const { path } of termsOf(model)) {
    last.delete(path);
  }

  return { since, deprecatedIn, changes, removed: [...last.values()] };
}

/**
 * The contexts of each minor series, such as ctx/v0.1.jsonld, and the frozen file of its newest
 * release that each serves.
 */
export function seriesAliases(
  releases: Release[],
): { path: string; frozen: string; version: string }[] {
  const aliases = releases.flatMap(({ version }) =>
    (['fallback', 'strict'] as const).flatMap((flavour) =>
      seriesContexts(version, flavour).map((path) => ({
        path,
        version,
        frozen: frozenContext(version, flavour),
      })),
    ),
  );
  return [...new Map(aliases.map((alias) => [alias.path, alias])).values()];
}
