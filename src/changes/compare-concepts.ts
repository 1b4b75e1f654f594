import { propertiesOf, reachableFrom, type Concept, type Model, type Profile } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { difference } from '../source/collections.ts';
import { noteEdits, rankOf, type Note } from './change.ts';
import { compareCodeSets, noteStanding, standingOf } from './compare-terms.ts';

/** The properties that either list of concepts has, each once, as the old model has it where it can. */
const eitherHas = (...concepts: Pick<Concept, 'fields'>[]): ReturnType<typeof propertiesOf> => [
  ...new Map(
    concepts.toReversed().flatMap(({ fields }) => fields.map(({ property }) => [property.key, property] as const)),
  ).values(),
];

/** A change that a concept only inherits is left to the supertype where it was made. */
export function compareConcept(before: Concept, after: Concept, next: Model, note: Note): void {
  const { key } = after;
  const isAncestor = (concept: Concept, other: Concept): boolean =>
    concept.ancestors.some((ancestor) => ancestor.key === other.key);
  const survivors = before.family.filter((member) => next.concepts.has(member.key));
  const lost = before.supertypes.filter((supertype) => !isAncestor(after, supertype));
  const gained = after.supertypes.filter((supertype) => !isAncestor(before, supertype));
  for (const supertype of lost) {
    const property = supertype.fields.find(
      (field) => standingOf(after.fields, field.property.key) === 'absent',
    )?.property;
    const suspect = property
      ? { concepts: survivors, property }
      : { concepts: [supertype], key: 'type', values: [before.name] };
    note('breaking', 'supertype-lost', `${key} is no longer a kind of ${supertype.key}`, {
      at: 'supertypes',
      detail: supertype.key,
      reaches: survivors,
      touches: survivors,
      suspect,
    });
  }
  for (const supertype of gained)
    note('additive', 'supertype-gained', `${key} is now a kind of ${supertype.key}`, {
      at: 'supertypes',
      detail: supertype.key,
      reaches: survivors,
    });

  for (const property of eitherHas(before, after)) {
    const change = (concept: Concept): string =>
      `${standingOf(concept.fields, property.key)} ${standingOf(next.concepts.get(concept.key)?.fields, property.key)}`;
    const [was, is] = [standingOf(before.fields, property.key), standingOf(after.fields, property.key)];
    const has = (concept: Concept): boolean => standingOf(concept.fields, property.key) !== 'absent';
    const isExplained =
      !next.properties.has(property.key) ||
      (is === 'absent' && lost.some(has)) ||
      (was === 'absent' && is === 'optional' && gained.some(has)) ||
      before.ancestors.some((ancestor) => isAncestor(after, ancestor) && change(ancestor) === change(before));
    if (was !== is && !isExplained)
      noteStanding(
        note,
        key,
        property,
        was,
        is,
        survivors.filter((member) => change(member) === change(before)),
      );
  }
}

export function compareProfile(before: Profile, after: Profile, old: Model, next: Model, note: Note): void {
  const name = `the profile ${after.id}`;
  noteEdits(note, name, before, after, ['label', 'definition']);
  const step = rankOf(after.maturity) - rankOf(before.maturity);
  if (step !== 0)
    note(
      step < 0 ? 'breaking' : 'additive',
      step < 0 ? 'maturity-lowered' : 'promoted',
      `${name} goes from ${before.maturity} to ${after.maturity}`,
      { at: 'maturity' },
    );
  const picked = ({ concepts }: Profile): Set<string> => new Set([...concepts.keys()].map(({ key }) => key));
  for (const key of difference(picked(before), picked(after)))
    note('breaking', 'concept-excluded', `${name} no longer uses ${key}`, { at: 'concepts', detail: key });
  for (const key of difference(picked(after), picked(before)))
    note('additive', 'concept-included', `${name} now uses ${key}`, { at: 'concepts', detail: key });

  // Picking a concept also narrows it where it is embedded, so the narrowed models are what is compared.
  const [was, is] = [profileModel(old, before.id), profileModel(next, after.id)];
  const reached = reachableFrom([...picked(before)].flatMap((key) => was.concepts.get(key) ?? []));
  for (const concept of reached) {
    const now = is.concepts.get(concept.key);
    if (!now || !picked(after).has(concept.key)) continue;
    for (const property of eitherHas(concept, now)) {
      const [from, to] = [standingOf(concept.fields, property.key), standingOf(now.fields, property.key)];
      if (from !== to) noteStanding(note, `${concept.key} in ${name}`, property, from, to, [concept], after.id);
    }
  }
  for (const range of new Set(propertiesOf(reached).flatMap((property) => property.range ?? []))) {
    const allowed = new Set(is.concepts.get(range.key)?.family.map(({ key }) => key));
    const barred = range.family
      .filter(({ key }) => !allowed.has(key) && !picked(before).has(key))
      .map(({ key }) => key);
    if (barred.length > 0)
      note(
        'breaking',
        'family-narrowed',
        `${name} no longer allows ${barred.join(', ')} where ${range.key} is expected`,
        { at: 'concepts', detail: range.key },
      );
  }
  for (const key of new Set(
    [...before.vocabularies.keys(), ...after.vocabularies.keys()].map((vocabulary) => vocabulary.key),
  )) {
    const [from, to] = [was.vocabularies.get(key), is.vocabularies.get(key)];
    if (!from || !to) continue;
    compareCodeSets(from, [...from.codes.values()], [...to.codes.values()], `${key} in ${name}`, note, after.id);
    const locals = ({ codes }: typeof from): object => ({
      local: [...codes.values()]
        .filter(({ local, code }) => local && from.codes.has(code) && to.codes.has(code))
        .map(({ source }) => source),
    });
    noteEdits(note, `${key} in ${name}`, locals(from), locals(to), ['local']);
  }
}
