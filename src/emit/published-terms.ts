// Which terms have files of their own: all of them, or in a profile those that it picks.
import type { Concept, Model, Vocabulary } from '../model/model.ts';

export function publishedConcepts({ edition, concepts }: Model): Concept[] {
  return [...(edition.kind === 'profile' ? edition.profile.concepts.keys() : concepts.values())];
}

export function publishedVocabularies({ edition, vocabularies }: Model): Vocabulary[] {
  return [
    ...(edition.kind === 'profile' ? edition.profile.vocabularies.keys() : vocabularies.values()),
  ];
}
