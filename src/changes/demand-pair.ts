// What the comparisons of a concept's demands have in common.
import type { Origin } from '../messages/diagnostic.ts';
import type { Concept, Profile } from '../model/model.ts';
import type { ChangeDetails } from './change.ts';
import type { ConceptScope } from './compare-concepts.ts';

/** A concept on both sides, and whose statements are compared: its own, or a profile's. */
export interface DemandPair extends ConceptScope {
  before: Concept;
  after: Concept;
  /** Where the statements are in the new sources. */
  origin: Origin;
}

export function isStatedHere(by: Concept | Profile, { after, profile }: DemandPair): boolean {
  return by.kind === 'profile' ? by.id === profile : profile === undefined && by.key === after.key;
}

export const detailIn = ({ after, profile }: DemandPair, name: string): string =>
  profile ? `${after.key}/${name}` : name;

export function detailsFor(pair: DemandPair, name: string, origin?: Origin): ChangeDetails {
  const { reaches, profile } = pair;
  return { detail: detailIn(pair, name), origin, reaches, touches: profile ? [] : reaches };
}
