// Something that the old build published and the new one lacks, or gives another meaning.
import { fieldsOf } from '../../model/fields.ts';
import type { Profile, Term } from '../../model/model.ts';
import { profileLocation } from '../../model/urls.ts';
import { groupBy } from '../../source/collections.ts';
import { holdersOf, identityOf, type ChangeSubject, type FoundChange } from '../change.ts';

export interface Loss {
  /** `file`, `IRI`, `context term`, and whatever else an emitter names. */
  sort: string;
  name: string;
  /** What it belongs to, in the old model. The first is the one to report it under. */
  terms: Term[];
  code?: string;
  profile?: string;
  /** Set if the name is still there. */
  meanings?: { before: string; after: string };
}

export const FILE = 'file';
export const CONTEXT_TERM = 'context term';

export const RANGE = 'range';

const TERM_GONE = ['removed', 'renamed', 'iri-changed'];
const CODE_GONE = ['code-removed', 'code-renamed', 'iri-changed'];
const RETYPED = ['type-changed', 'dictionary-changed', 'cardinality-changed', 'property-dropped'];

/** The terms that the meaning of a property's values is made of. */
function partsOfMeaning(term: Term): (Term | Profile)[] {
  if (term.kind !== 'property') {
    return [];
  }

  const fields = fieldsOf(holdersOf(term)).filter(({ property }) => property === term);
  const types = [term, ...fields].flatMap((field) => field.types);
  return [
    ...types.flatMap(({ vocabulary, range, target }) => vocabulary ?? range ?? target ?? []),
    ...fields.flatMap(({ refinements }) => refinements.map(({ by }) => by)),
  ];
}

/** Whether a change in a concept or a profile is about one of the properties of the loss. */
function isAboutItsKey({ detail = '' }: FoundChange, { terms }: Loss): boolean {
  return terms.some(
    ({ kind, name, key }) =>
      kind === 'property' && (detail === key || detail.split('/').includes(name)),
  );
}

function followsFromProfile(found: FoundChange, loss: Loss): boolean {
  const {
    change: { kind },
    detail,
  } = found;
  const key = loss.terms[0]?.key;
  return (
    kind === 'removed' ||
    (kind === 'concept-excluded' && detail === key) ||
    (CODE_GONE.includes(kind) && detail === `${key}/${loss.code}`) ||
    (RETYPED.includes(kind) && loss.sort === CONTEXT_TERM && isAboutItsKey(found, loss))
  );
}

function followsFromTerm(found: FoundChange, term: Term, loss: Loss): boolean {
  const {
    change: { kind },
    detail,
  } = found;
  if (term.kind === 'vocabulary' && CODE_GONE.includes(kind) && term.codes.has(detail ?? '')) {
    return detail === loss.code;
  }
  if (TERM_GONE.includes(kind)) {
    return true;
  }
  if (kind === 'files-moved') {
    return loss.sort === FILE || loss.name.includes(`${term.location}.`);
  }
  if (loss.sort === FILE) {
    return false;
  }
  if (loss.sort !== CONTEXT_TERM && loss.sort !== RANGE) {
    return kind === 'name-changed';
  }

  return (
    ['name-changed', 'naming-changed', 'codes-retyped', 'concept-excluded'].includes(kind) ||
    (kind === 'alias-removed' && detail === loss.name) ||
    (RETYPED.includes(kind) && (term.kind === 'property' || isAboutItsKey(found, loss)))
  );
}

/**
 * A function that says whether a loss follows from a break that is reported already. What it does
 * not recognise is reported as well, so a gap here repeats a change and never hides one.
 */
export function lossExplainer(found: FoundChange[]): (loss: Loss) => boolean {
  const breaks = groupBy(
    found.filter(({ change }) => change.impact === 'breaking'),
    ({ subject }) => identityOf(subject),
  );
  const breaksIn = (subject: Pick<ChangeSubject, 'kind' | 'key'>): FoundChange[] =>
    breaks.get(identityOf(subject)) ?? [];

  return (loss) => {
    const { terms, profile, meanings } = loss;
    const involved = meanings ? [...terms, ...terms.flatMap(partsOfMeaning)] : terms;
    const ofProfile =
      profile === undefined ? [] : breaksIn({ kind: 'profile', key: profileLocation(profile) });
    return (
      ofProfile.some((change) => followsFromProfile(change, loss)) ||
      involved.some(
        (term) =>
          term.kind !== 'profile' &&
          breaksIn(term).some((change) => followsFromTerm(change, term, loss)),
      )
    );
  };
}
