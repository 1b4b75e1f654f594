// Reports what the old build published and the new one does not, whichever edit caused that.
import { contextEmitter } from '../../emit/context/context.ts';
import type { Emitter } from '../../emit/emitter.ts';
import { message } from '../../messages/message.ts';
import { shortList } from '../../messages/wording.ts';
import type { Model } from '../../model/model.ts';
import { groupBy } from '../../source/collections.ts';
import {
  changeRecorder,
  detailOf,
  everythingIn,
  identityOf,
  profileSubject,
  reachOf,
  settingsSubject,
  termSubject,
  type ChangeSubject,
  type FoundChange,
  type RecordChange,
} from '../change.ts';
import { lostContextTerms, type Contexts } from './contexts.ts';
import { CONTEXT_TERM, lossExplainer, RANGE, type Loss } from './loss.ts';
import { lostNames } from './names.ts';

export interface PublishedOptions {
  plugins?: readonly Emitter[];
  /** The contexts of the old side, if it is a release. */
  frozenContexts?: Contexts;
}

/** The losses that make one change. Names that are simply gone are listed together. */
const groupOf = ({ sort, name, terms: [term], profile, meanings }: Loss): string =>
  JSON.stringify([sort, term && identityOf(term), profile, meanings && name]);

function subjectOf({ terms: [term], profile }: Loss, old: Model, next: Model): ChangeSubject {
  const owner = old.profiles.get(profile ?? '');
  if (owner) {
    return profileSubject(owner, next);
  }

  return term ? termSubject(term, next) : settingsSubject(old, next);
}

function recordLosses(losses: Loss[], first: Loss, old: Model, record: RecordChange): void {
  const { sort, name, meanings, profile, terms } = first;
  const kind = sort.toLowerCase().replace(/\W+/g, '-');
  const [term] = terms;
  const touched = term ? terms.filter((other) => other.kind === term.kind) : everythingIn(old);
  const details = {
    reaches: term && sort === CONTEXT_TERM ? reachOf(term) : [],
    touches: profile ? [] : touched,
  };

  if (meanings) {
    const isOfTerm = sort === RANGE;
    const wording = isOfTerm
      ? message('change.constraint', { key: sort, name, ...meanings })
      : message('change.meaning', { sort, name, ...meanings });

    record('breaking', `${kind}-changed`, wording, {
      ...details,
      detail: isOfTerm ? undefined : name,
    });
    return;
  }

  const names = losses.map((loss) => loss.name);
  const wording = message('change.unpublished', {
    sort,
    names: shortList(names, 4),
    count: names.length,
  });

  record('breaking', `${kind}-removed`, wording, { ...details, detail: detailOf(names) });
}

/** Adds each loss that no change in `found` accounts for. */
export function comparePublished(
  old: Model,
  next: Model,
  found: FoundChange[],
  { plugins = [], frozenContexts }: PublishedOptions,
): void {
  const isExplained = lossExplainer(found);
  const hasContexts = !next.settings.omit.includes(contextEmitter.id);
  const losses = [
    ...lostNames(old, next, plugins),
    ...(hasContexts ? lostContextTerms(old, next, frozenContexts) : []),
  ].filter((loss) => !isExplained(loss));

  for (const group of groupBy(losses, groupOf).values()) {
    const [first] = group;
    if (first) {
      recordLosses(group, first, old, changeRecorder(found, subjectOf(first, old, next)));
    }
  }
}
