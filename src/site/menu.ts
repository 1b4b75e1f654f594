// Which sections of the site are worth a link.
import type { Route } from '../model/urls.ts';
import type { Site } from './site.ts';

export function routesWithContent({ model, guides }: Site, routes: Route[]): Route[] {
  const sizes: Partial<Record<Route, number>> = {
    concepts: model.concepts.size,
    properties: model.properties.size,
    vocabularies: model.vocabularies.size,
    credentials: model.credentials.size,
    systems: model.systems.size,
    crosswalk: model.systems.size - 1,
    profiles: model.profiles.size,
    guides: guides.filter(({ isHome }) => !isHome).length,
    references: model.references.length,
  };
  return routes.filter((name) => (sizes[name] ?? 1) > 0);
}
