// Every change between two versions of a project, each with its final id and maturity.
import type { Impact, Release } from '../model/history.ts';
import type { Model } from '../model/model.ts';
import { resolveModel, withSettings } from '../model/resolve.ts';
import { difference } from '../source/collections.ts';
import type { SourceOf } from '../source/schemas.ts';
import { makeIdsUnique } from './acknowledgements.ts';
import { meansTheSame, type Change, type FoundChange } from './change.ts';
import { compareRest } from './compare-rest.ts';
import { compareModels } from './compare.ts';
import { compareSystems } from './conversions/systems.ts';
import { compareTables } from './conversions/tables.ts';
import { comparePublished, type PublishedOptions } from './published/compare-published.ts';
import { storedSource } from './release-store.ts';
import { raiseMaturities } from './stability.ts';

export type Bump = 'major' | 'minor' | 'patch' | 'none';

const BUMPS: Record<Impact, Bump> = { breaking: 'major', additive: 'minor', editorial: 'patch' };

export const bumpFor = ([gravest]: Change[]): Bump => (gravest ? BUMPS[gravest.impact] : 'none');

const GRAVEST_FIRST: Impact[] = ['breaking', 'additive', 'editorial'];

export const gravestFirst = (found: FoundChange[]): FoundChange[] =>
  found.toSorted(
    (a, b) => GRAVEST_FIRST.indexOf(a.change.impact) - GRAVEST_FIRST.indexOf(b.change.impact),
  );

/**
 * The old model as it would be published under the new settings. A new `base_uri` or a dropped
 * language is then one change, and hides no other.
 */
function underNewSettings(old: Model, next: Model): Model {
  const addressing = ({
    settings: { id, baseUri, languages, omit },
  }: Model): Partial<SourceOf<'settings'>> => ({ id, base_uri: baseUri, languages, omit });
  return meansTheSame(addressing(old), addressing(next))
    ? old
    : resolveModel(withSettings(old.source, addressing(next)));
}

/** What changed in the model, in what is published, and in how data converts. */
export function changesBetween(
  old: Model,
  next: Model,
  options: PublishedOptions = {},
): FoundChange[] {
  const found = compareModels(old, next);
  const comparable = underNewSettings(old, next);
  const droppedLanguages = new Set(
    difference(old.settings.languages, new Set(next.settings.languages)),
  );
  const hasMoved = old.settings.baseUri !== next.settings.baseUri;

  comparePublished(
    comparable,
    next,
    found,
    hasMoved ? { ...options, frozenContexts: undefined } : options,
  );
  compareTables(comparable, next, droppedLanguages, found);
  compareSystems(comparable, next, found);
  compareRest(old, next, found);
  raiseMaturities(old, found);

  const sorted = gravestFirst(found);
  makeIdsUnique(sorted);
  return sorted;
}

/** What changed since a release, in what a release stores. */
export function changesSince(
  release: Release,
  model: Model,
  options: PublishedOptions,
): FoundChange[] {
  const next = resolveModel(withSettings(storedSource(model), { version: release.version }));
  return changesBetween(resolveModel(release.source), next, options);
}
