// Compares a profile: the concepts, fields and codes that it picks.
import { at } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { fieldsOf, rangesOf, reachableFrom } from '../model/fields.ts';
import type { Concept, Model, Profile, Vocabulary } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { difference } from '../source/collections.ts';
import type { CodeSource } from '../source/vocabulary-schemas.ts';
import { rankOf, recordEdits, type RecordChange } from './change.ts';
import { compareCodeSets } from './compare-codes.ts';
import { presenceIn, propertiesOfEither, recordPresence } from './compare-concepts.ts';
import { compareDemands } from './compare-demands.ts';

/** A profile on both sides, each with the model as it sees it. */
interface ProfilePair {
  before: Profile;
  after: Profile;
  old: Model;
  next: Model;
  name: Message;
}

const pickedKeys = ({ concepts }: Profile): Set<string> =>
  new Set([...concepts.keys()].map(({ key }) => key));

function comparePicks({ before, after, name }: ProfilePair, record: RecordChange): void {
  const step = rankOf(after.maturity) - rankOf(before.maturity);
  const maturity = message('change.profileMaturity', {
    name,
    before: before.maturity,
    after: after.maturity,
  });
  if (step < 0) {
    record('breaking', 'maturity-lowered', maturity, { at: 'maturity' });
  }
  if (step > 0) {
    record('additive', 'promoted', maturity, { at: 'maturity' });
  }

  for (const key of difference(pickedKeys(before), pickedKeys(after))) {
    record('breaking', 'concept-excluded', message('change.unpicked', { name, key }), {
      at: 'concepts',
      detail: key,
    });
  }

  for (const key of difference(pickedKeys(after), pickedKeys(before))) {
    record('additive', 'concept-included', message('change.picked', { name, key }), {
      at: 'concepts',
      detail: key,
    });
  }
}

function comparePickedFields(
  { after, next, name }: ProfilePair,
  reached: Set<Concept>,
  record: RecordChange,
): void {
  for (const concept of reached) {
    const now = next.concepts.get(concept.key);
    if (!now || !pickedKeys(after).has(concept.key)) {
      continue;
    }

    const scope = {
      name: message('change.inProfile', { key: concept.key, name }),
      reaches: [concept],
      profile: after.id,
    };

    compareDemands(
      { ...scope, before: concept, after: now, origin: at(after.origin, 'concepts', concept.key) },
      next,
      record,
    );
    for (const property of propertiesOfEither(concept, now)) {
      const was = presenceIn(concept, property);
      const is = presenceIn(now, property);
      if (was !== is) {
        recordPresence(property, was, is, scope, record);
      }
    }
  }
}

/** Picking a concept also bars its relatives where one of them can be embedded. */
function compareFamilies(
  { before, next, name }: ProfilePair,
  reached: Set<Concept>,
  record: RecordChange,
): void {
  for (const range of new Set(fieldsOf(reached).flatMap(rangesOf))) {
    const allowed = new Set(next.concepts.get(range.key)?.family.map(({ key }) => key));
    const barred = range.family
      .map(({ key }) => key)
      .filter((key) => !allowed.has(key) && !pickedKeys(before).has(key));
    if (barred.length > 0) {
      record(
        'breaking',
        'family-narrowed',
        message('change.barred', { name, barred: barred.join(', '), range: range.key }),
        { at: 'concepts', detail: range.key },
      );
    }
  }
}

function comparePickedCodes(
  { before, after, old, next, name }: ProfilePair,
  record: RecordChange,
): void {
  const narrowed = [...before.vocabularies.keys(), ...after.vocabularies.keys()];

  for (const key of new Set(narrowed.map((vocabulary) => vocabulary.key))) {
    const was = old.vocabularies.get(key);
    const is = next.vocabularies.get(key);
    if (!was || !is) {
      continue;
    }

    const owner = message('change.inProfile', { key, name });
    compareCodeSets(was, is, { name: owner, profile: after.id }, record);

    const keptLocals = ({ codes }: Vocabulary): CodeSource[] =>
      [...codes.values()]
        .filter(({ local, code }) => local && was.codes.has(code) && is.codes.has(code))
        .map(({ source }) => source);

    recordEdits(record, owner, { local: keptLocals(was) }, { local: keptLocals(is) }, ['local']);
  }
}

export function compareProfile(
  before: Profile,
  after: Profile,
  old: Model,
  next: Model,
  record: RecordChange,
): void {
  const name = message('change.theTerm', { kind: 'profile', key: after.id });
  const pair = {
    before,
    after,
    name,
    old: profileModel(old, before.id),
    next: profileModel(next, after.id),
  };
  const reached = reachableFrom(
    [...pickedKeys(before)].flatMap((key) => pair.old.concepts.get(key) ?? []),
  );

  recordEdits(record, name, before, after, ['label', 'definition']);
  comparePicks(pair, record);
  comparePickedFields(pair, reached, record);
  compareFamilies(pair, reached, record);
  comparePickedCodes(pair, record);
}
