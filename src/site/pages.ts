// Lists every page of the site.
import { crosswalksOf, type Crosswalk } from '../model/crosswalk.ts';
import type { History } from '../model/history.ts';
import { termsOf, type Model, type Profile, type Term } from '../model/model.ts';
import type { System } from '../model/system-types.ts';
import {
  crosswalkLocation,
  guideLocation,
  pagePath,
  profileLocation,
  ROUTES,
  systemLocation,
  type Route,
} from '../model/urls.ts';
import { guidesIn, type Guide } from './guide.ts';

type Content =
  | { kind: 'route'; route: Route }
  | { kind: 'term'; term: Term }
  | { kind: 'removed'; term: Term; lastVersion: string }
  | { kind: 'system'; system: System }
  | { kind: 'crosswalk'; crosswalk: Crosswalk }
  | { kind: 'profile'; profile: Profile }
  | { kind: 'guide'; guide: Guide };

export type Page = Content & { location: string; language: string };

/** Every page, by its folder: `fr/Person/`. */
export function pagesOf(model: Model, guides: Guide[], { removed }: History): Map<string, Page> {
  const shared: (Content & { location: string })[] = [
    ...Object.entries(ROUTES).map(([route, location]) => ({
      kind: 'route' as const,
      route: route as Route,
      location,
    })),
    ...termsOf(model).map((term) => ({ kind: 'term' as const, term, location: term.location })),
    ...[...model.systems.values()].map((system) => ({
      kind: 'system' as const,
      system,
      location: systemLocation(system),
    })),
    ...crosswalksOf(model.systems).map((crosswalk) => ({
      kind: 'crosswalk' as const,
      crosswalk,
      location: crosswalkLocation(crosswalk.from, crosswalk.to),
    })),
    ...[...model.profiles.values()].map((profile) => ({
      kind: 'profile' as const,
      profile,
      location: profileLocation(profile.id),
    })),
  ];
  const taken = new Set(
    [
      ...shared.map(({ location }) => location),
      ...termsOf(model).flatMap(({ domain }) => domain ?? []),
    ].map((name) => name.toLowerCase()),
  );

  for (const { term, lastVersion } of removed) {
    const location = taken.has(term.location.toLowerCase())
      ? `${ROUTES.versions}/${term.kind}/${term.key}`
      : term.location;
    if (!taken.has(location.toLowerCase())) {
      shared.push({ kind: 'removed', term, lastVersion, location });
    }

    taken.add(location.toLowerCase());
  }

  return new Map(
    model.settings.languages.flatMap((language) =>
      [
        ...shared,
        ...guidesIn(guides, language, model).map((guide) => ({
          kind: 'guide' as const,
          guide,
          location: guideLocation(guide.slug),
        })),
      ].map((page): [string, Page] => [
        pagePath(model.settings, language, page.location),
        { ...page, language },
      ]),
    ),
  );
}

/** Where the page is of each term that does not have it at its IRI, by the term's path. */
export function movedTerms(pages: ReadonlyMap<string, Page>): Map<string, string> {
  return new Map(
    [...pages.values()].flatMap((page) =>
      'term' in page && page.term.path !== page.location
        ? [[page.term.path, page.location] as const]
        : [],
    ),
  );
}
