// Which terms have files of their own: all of them, or in a profile those that it picks.
import { isInstantiable, type Concept, type Model, type Vocabulary } from '../model/model.ts';

export function publishedConcepts({ edition, concepts }: Model): Concept[] {
  return [...(edition.kind === 'profile' ? edition.profile.concepts.keys() : concepts.values())];
}

/** The published concepts that a table of records could be of. */
export const guessableConcepts = (model: Model): Concept[] =>
  publishedConcepts(model).filter((concept) => !concept.source.abstract && isInstantiable(concept));

export function publishedVocabularies({ edition, vocabularies }: Model): Vocabulary[] {
  return [
    ...(edition.kind === 'profile' ? edition.profile.vocabularies.keys() : vocabularies.values()),
  ];
}
