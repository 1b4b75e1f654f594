import { termsOf, type Concept, type Model, type Term } from '../model/model.ts';
import { defaultText } from '../model/text.ts';
import { profileLocation } from '../model/urls.ts';
import { difference } from '../source/collections.ts';
import { noteEdits, noter, same, type Change, type Note, type Suspect } from './change.ts';
import { compareConcept, compareProfile } from './compare-concepts.ts';
import { compareCredential, compareLifecycle, compareProperty, compareVocabulary, holdersOf } from './compare-terms.ts';

const identity = ({ kind, key }: Term): string => `${kind} ${key}`;

function reachOf(term: Term): Concept[] {
  if (term.kind === 'property') return holdersOf(term);
  return term.kind === 'vocabulary' ? term.usedBy.flatMap(holdersOf) : term.kind === 'concept' ? term.family : [];
}

/** Whether an added term is probably a removed one under a new name. */
function resembles(gone: Term, fresh: Term): boolean {
  const alike = (key: 'label' | 'definition'): boolean =>
    defaultText(gone[key]) !== '' && same(defaultText(gone[key]), defaultText(fresh[key]));
  return (
    gone.kind === fresh.kind &&
    (gone.id === fresh.id ||
      alike('definition') ||
      alike('label') ||
      (gone.kind === 'vocabulary' && same(gone.source.values, Reflect.get(fresh.source, 'values'))))
  );
}

function noteRemoval(term: Term, successor: Term | undefined, note: Note): void {
  const { kind, key } = term;
  const reaches = reachOf(term);
  const suspect: Suspect | undefined =
    term.kind === 'property'
      ? { concepts: reaches, property: term }
      : term.kind === 'concept'
        ? { concepts: term.ancestors, key: 'type', values: [term.name] }
        : undefined;
  const advice = `keep ${key} with deprecated: true${successor ? ` and replaced_by: ${successor.key}` : ''} instead`;
  const particulars = {
    reaches,
    touches: reaches,
    advice,
    suspect,
    origin: successor && { ...successor.origin, path: ['id'] },
  };
  if (!successor) note('breaking', 'removed', `the ${kind} ${key} is removed`, particulars);
  else if (successor.id === term.id)
    note(
      'breaking',
      'iri-changed',
      `the IRI of the ${kind} ${term.id} changes from ${term.iri} to ${successor.iri}`,
      particulars,
    );
  else note('breaking', 'renamed', `the ${kind} ${key} seems renamed to ${successor.key}`, particulars);
}

function compareSettings(old: Model, next: Model, changes: Change[]): void {
  const [before, after] = [old.settings, next.settings];
  const note = noter(changes, { key: after.id, maturity: before.maturity, origin: after.origin });
  const touches = termsOf(old);
  if (before.baseUri !== after.baseUri)
    note('breaking', 'iri-changed', `every IRI changes: base_uri goes from ${before.baseUri} to ${after.baseUri}`, {
      at: 'base_uri',
      detail: after.baseUri,
      touches,
    });
  if (before.id !== after.id)
    note('breaking', 'files-moved', `the whole-vocabulary files are renamed from ${before.id} to ${after.id}`, {
      at: 'id',
      touches,
    });
  const [was, is] = [new Set(before.languages), new Set(after.languages)];
  for (const language of difference(was, is))
    note('breaking', 'language-removed', `the pages and templates in ${language} are removed`, {
      at: 'languages',
      detail: language,
      touches,
    });
  for (const language of difference(is, was))
    note('additive', 'language-added', `pages and templates in ${language} are added`, {
      at: 'languages',
      detail: language,
    });
  if (before.languages[0] !== after.languages[0] && is.has(before.languages[0]))
    note(
      'breaking',
      'files-moved',
      `the default language changes to ${after.languages[0]}, which moves pages and templates`,
      { at: 'languages', detail: 'languages', touches },
    );
  const described = (model: Model): object => ({
    ...model.settings,
    categories: Object.fromEntries(model.categories),
    bibliography: model.references.map(({ source }) => source),
    systems: Object.fromEntries(
      [...model.systems.values()].flatMap(({ id, origin }) =>
        model.source.system.filter(({ file }) => file === origin.file).map(({ data }) => [id, { ...data, id }]),
      ),
    ),
  });
  noteEdits(note, after.name, described(old), described(next), [
    'name',
    'license',
    'maturity',
    'description',
    'notice',
    'categories',
    'bibliography',
    'systems',
  ]);
}

const ORDER = ['breaking', 'additive', 'editorial'];

/** What changed between two resolved models, the breaking changes first. */
export function compareModels(old: Model, next: Model): Change[] {
  const changes: Change[] = [];
  compareSettings(old, next, changes);
  const [had, has] = [old, next].map((model) => new Map(termsOf(model).map((term) => [identity(term), term])));
  const added = new Set(termsOf(next).filter((term) => !had?.has(identity(term))));
  const successors = new Set<string>();
  for (const before of termsOf(old)) {
    const after = has?.get(identity(before));
    const note = noter(changes, { key: before.key, maturity: before.maturity, origin: (after ?? before).origin });
    if (!after) {
      const successor = [...added].find((term) => resembles(before, term));
      if (successor && added.delete(successor)) successors.add(successor.key);
      noteRemoval(before, successor, note);
      continue;
    }
    compareLifecycle(before, after, note);
    if (before.kind === 'concept' && after.kind === 'concept') compareConcept(before, after, next, note);
    if (before.kind === 'property' && after.kind === 'property') compareProperty(before, after, note);
    if (before.kind === 'vocabulary' && after.kind === 'vocabulary') compareVocabulary(before, after, note);
    if (before.kind === 'credential' && after.kind === 'credential') compareCredential(before, after, note);
  }
  for (const term of added)
    noter(changes, term)('additive', 'added', `the ${term.kind} ${term.key} is added`, { at: 'id' });

  for (const [id, profile] of new Map([...next.profiles, ...old.profiles])) {
    const [before, after] = [old.profiles.get(id), next.profiles.get(id)];
    const note = noter(changes, {
      key: profileLocation(id),
      maturity: profile.maturity,
      origin: (after ?? profile).origin,
    });
    if (before && after) compareProfile(before, after, old, next, note);
    else
      note(
        before ? 'breaking' : 'additive',
        before ? 'removed' : 'added',
        `the profile ${id} is ${before ? 'removed' : 'added'}`,
      );
  }
  // A rename is one change, not also a gain for each concept that had the old name.
  const isEcho = ({ kind, id }: Change): boolean => kind === 'property-gained' && successors.has(id.replace(/.*:/, ''));
  return changes.filter((change) => !isEcho(change)).sort((a, b) => ORDER.indexOf(a.impact) - ORDER.indexOf(b.impact));
}

export type Bump = 'major' | 'minor' | 'patch' | 'none';

export function bumpFor([gravest]: Change[]): Bump {
  return gravest ? ({ breaking: 'major', additive: 'minor', editorial: 'patch' } as const)[gravest.impact] : 'none';
}
