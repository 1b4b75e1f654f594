// Guesses which added term or code is a removed one under a new name.
import {
  termsOf,
  type Code,
  type Concept,
  type Model,
  type Term,
  type Vocabulary,
} from '../model/model.ts';
import { defaultText } from '../model/text.ts';
import { groupBy } from '../source/collections.ts';
import { meansTheSame, reachOf, sameTermIn } from './change.ts';

/** Whether an added term is probably a removed one under a new name. */
function resembles(removed: Term, added: Term): boolean {
  const ownerOf = (term: Term): Concept | undefined =>
    term.kind === 'property' ? term.owner : undefined;
  const isOfOtherConcept =
    ownerOf(removed) &&
    ownerOf(added) &&
    !reachOf(removed).some(({ key }) => key === ownerOf(added)?.key);
  if (removed.kind !== added.kind || isOfOtherConcept) {
    return false;
  }

  const hasSame = (key: 'label' | 'definition'): boolean =>
    defaultText(removed[key]) !== '' &&
    meansTheSame(defaultText(removed[key]), defaultText(added[key]));
  const hasSameCodes =
    removed.kind === 'vocabulary' &&
    added.kind === 'vocabulary' &&
    meansTheSame(removed.source.values, added.source.values);
  return removed.id === added.id || hasSame('definition') || hasSame('label') || hasSameCodes;
}

/** The new term of each removed one that seems renamed. */
export function renamedTerms(old: Model, next: Model): Map<Term, Term> {
  const added = new Set(termsOf(next).filter((term) => !sameTermIn(old, term)));
  const renames = new Map<Term, Term>();
  for (const removed of termsOf(old).filter((term) => !sameTermIn(next, term))) {
    const successor = [...added].find((term) => resembles(removed, term));
    if (successor) {
      added.delete(successor);
      renames.set(removed, successor);
    }
  }

  return renames;
}

/** A new code with a removed one's label is taken for its new name, if no other has that label. */
export function renamedCodes(before: Vocabulary, after: Vocabulary): Map<Code, Code> {
  const onlyIn = (one: Vocabulary, other: Vocabulary): Code[] =>
    [...one.codes.values()].filter(({ code }) => !other.codes.has(code));
  const addedByLabel = groupBy(onlyIn(after, before), ({ label }) => defaultText(label));

  return new Map(
    onlyIn(before, after).flatMap((code) => {
      const [successor, other] = addedByLabel.get(defaultText(code.label)) ?? [];
      return successor && !other ? [[code, successor] as const] : [];
    }),
  );
}
