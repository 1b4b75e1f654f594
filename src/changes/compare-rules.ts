// Compares the rules and unique keys of a concept.
import { inEnglish, message } from '../messages/message.ts';
import { ruleSentence } from '../model/describe.ts';
import type { Rule, UniqueKey } from '../model/field-types.ts';
import type { Concept, Profile } from '../model/model.ts';
import { byCodeUnit, difference } from '../source/collections.ts';
import { canonicalJson, type Json } from '../source/json.ts';
import { meansTheSame, type RecordChange } from './change.ts';
import { detailsFor, isStatedHere, type DemandPair } from './demand-pair.ts';

/**
 * The rules or keys that count here: those stated here, and those of a supertype that only this
 * side has.
 */
function countedIn<Item extends Rule | UniqueKey>(
  items: Item[],
  otherSide: Concept,
  pair: DemandPair,
): Item[] {
  const comesWithSupertype = (by: Concept | Profile): boolean =>
    !pair.profile &&
    by.kind === 'concept' &&
    !otherSide.ancestors.some(({ key }) => key === by.key);
  return items.filter(
    ({ declaredBy }) => isStatedHere(declaredBy, pair) || comesWithSupertype(declaredBy),
  );
}

const logicOf = ({ source }: Rule): string =>
  canonicalJson([source.when ?? null, source.then] as Json);

function compareRule(
  was: Rule | undefined,
  rule: Rule,
  pair: DemandPair,
  record: RecordChange,
): void {
  const { name: owner, reaches, profile } = pair;
  const values = {
    owner,
    id: rule.id,
    sentence: inEnglish(ruleSentence(rule, 'en')).replace(/\.$/, ''),
  };
  const details = detailsFor(pair, rule.id, rule.origin);
  const isSameLogic = was && logicOf(was) === logicOf(rule);

  if (isSameLogic && was.severity === rule.severity) {
    if (!meansTheSame(was.message, rule.message)) {
      record('editorial', 'edited', message('change.ruleReworded', values), details);
    }
  } else if (rule.severity === 'warning') {
    record(
      'additive',
      was ? 'rule-changed' : 'rule-added',
      message('change.warningRule', values),
      details,
    );
  } else {
    // Whether one condition allows all that another does is not worked out.
    const search = { concepts: reaches, rule, profile };
    record(
      'breaking',
      was ? 'rule-changed' : 'rule-added',
      message(was ? 'change.ruleChanged' : 'change.ruleAdded', values),
      { ...details, search },
    );
  }
}

export function compareRules(pair: DemandPair, record: RecordChange): void {
  const { before, after, name: owner } = pair;
  const renamedFrom = (rule: Rule): Rule | undefined =>
    before.rules.find(
      (old) =>
        logicOf(old) === logicOf(rule) &&
        old.severity === rule.severity &&
        !after.rules.some(({ id }) => id === old.id),
    );

  const renamed = new Set<Rule>();
  for (const rule of countedIn(after.rules, before, pair)) {
    const was = before.rules.find(({ id }) => id === rule.id);
    const old = was ? undefined : renamedFrom(rule);
    if (!old) {
      compareRule(was, rule, pair, record);
      continue;
    }

    renamed.add(old);
    record(
      'editorial',
      'rule-renamed',
      message('change.ruleRenamed', { owner, before: old.id, after: rule.id }),
      detailsFor(pair, old.id, rule.origin),
    );
  }

  for (const { id } of difference(countedIn(before.rules, after, pair), renamed)) {
    if (!after.rules.some((rule) => rule.id === id)) {
      record('additive', 'rule-removed', message('change.ruleRemoved', { owner, id }), {
        ...detailsFor(pair, id),
        at: 'rules',
      });
    }
  }
}

export function compareUniqueKeys(pair: DemandPair, record: RecordChange): void {
  const { before, after, name: owner, reaches, profile } = pair;
  const nameOf = ({ fields, within }: UniqueKey): string =>
    [...fields, ...within]
      .map(({ name }) => name)
      .sort(byCodeUnit)
      .join('+');
  const sameIn = ({ unique }: Concept, key: UniqueKey): UniqueKey | undefined =>
    unique.find(({ id }) => id === key.id);

  for (const key of countedIn(after.unique, before, pair)) {
    if (sameIn(before, key)?.severity === key.severity) {
      continue;
    }

    const keys = nameOf(key);
    const details = detailsFor(pair, keys, key.origin);
    if (key.severity === 'warning') {
      record('additive', 'unique-added', message('change.uniqueWarning', { owner, keys }), details);
    } else {
      record('breaking', 'unique-added', message('change.uniqueAdded', { owner, keys }), {
        ...details,
        search: { concepts: reaches, unique: key, profile },
      });
    }
  }

  for (const key of countedIn(before.unique, after, pair).filter((old) => !sameIn(after, old))) {
    record(
      'additive',
      'unique-removed',
      message('change.uniqueRemoved', { owner, keys: nameOf(key) }),
      { ...detailsFor(pair, nameOf(key)), at: 'unique' },
    );
  }
}
