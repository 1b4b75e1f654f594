// Resolves rules and unique keys against the fields of one concept.
import { at, atKey, type Origin } from '../messages/diagnostic.ts';
import { message, type Message, type Wording } from '../messages/message.ts';
import { joined } from '../messages/wording.ts';
import { byCodeUnit } from '../source/collections.ts';
import type { ConditionSource, DemandSource, TestSource } from '../source/field-schemas.ts';
import { asThen, asWhen, combined, not } from './conditions.ts';
import { DATATYPES, type Datatype } from './datatypes.ts';
import type { Condition, Field, Rule, UniqueKey } from './field-types.ts';
import { declaredTypes } from './fields.ts';
import type { Lookup } from './lookup.ts';
import type { Concept, Profile, Settings } from './model.ts';
import { listConstraintsAmong, soundConstraints, withConstraints } from './resolve-values.ts';
import { checkSatisfiable } from './satisfiable.ts';
import { resolveText } from './text.ts';
import { profileLocation } from './urls.ts';

/** The concept that a rule is resolved for. */
export interface RuleScope {
  lookup: Lookup;
  settings: Settings;
  /** Reports a key that the concept lacks. */
  fieldNamed: (name: string, place: Origin) => Field | undefined;
}

const COMPARISONS = { before: false, not_after: true, less_than: false, at_most: true };

function scaleOf({ types, multiple }: Field): Datatype['scale'] {
  const [scale, other] = new Set(types.map(({ datatype }) => DATATYPES[datatype].scale));
  const isMixed = other !== undefined || types.some(({ datatype }) => !DATATYPES[datatype].scale);
  return multiple || isMixed ? undefined : scale;
}

function comparisonFault(field: Field, other: Field, key: string): Message | undefined {
  const typeOf = (one: Field): Wording =>
    one.multiple ? message('expected.list') : declaredTypes(one);
  const names = {
    name: field.name,
    type: typeOf(field),
    other: other.name,
    otherType: typeOf(other),
  };
  if (field === other) {
    return message('rule.withItself', { name: field.name });
  }
  if (!scaleOf(field) || scaleOf(field) !== scaleOf(other)) {
    return message('rule.unlikeTypes', names);
  }
  if (field.unit && other.unit && field.unit !== other.unit) {
    return message('rule.unlikeUnits', { ...names, type: field.unit, otherType: other.unit });
  }

  const isForNumbers = key === 'less_than' || key === 'at_most';
  if (isForNumbers === (scaleOf(field) === 'number')) {
    return undefined;
  }

  return message('rule.wrongComparison', {
    key,
    type: typeOf(field),
    keys: joined(isForNumbers ? ['before', 'not_after'] : ['less_than', 'at_most'], 'list.or'),
  });
}

function comparisonsIn(
  field: Field,
  source: TestSource,
  origin: Origin,
  scope: RuleScope,
): Condition[] {
  return Object.entries(COMPARISONS).flatMap(([key, mayEqual]) => {
    const name = source[key as keyof typeof COMPARISONS];
    const other = name === undefined ? undefined : scope.fieldNamed(name, at(origin, key));
    if (!other) {
      return [];
    }

    const fault = comparisonFault(field, other, key);
    if (fault) {
      scope.lookup.report('bad-rule', at(origin, key), fault);
    }

    return fault ? [] : { op: 'compare' as const, field, other, mayEqual };
  });
}

/** In a union, only a value of a type that all the constraints suit can meet them. */
function constraintTest(
  field: Field,
  source: TestSource,
  origin: Origin,
  { lookup }: RuleScope,
): Condition[] {
  const constraints = soundConstraints(source, field, origin, lookup);
  const listConstraints = listConstraintsAmong(constraints);
  const constrained = field.types.map((type) => withConstraints(type, constraints));
  const most = Math.max(...constrained.map((type) => type.constraints.length));
  const types = most > 0 ? constrained.filter((type) => type.constraints.length === most) : [];

  checkSatisfiable({ ...field, types, listConstraints }, source, origin, lookup.report);
  return types.length + listConstraints.length > 0
    ? [{ op: 'meets', field, types, listConstraints }]
    : [];
}

function resolveTests(
  name: string,
  source: TestSource,
  origin: Origin,
  scope: RuleScope,
): Condition[] {
  const field = scope.fieldNamed(name, atKey(origin));
  if (!field) {
    return [];
  }

  const present: Condition = { op: 'present', field };
  const presence = source.present === undefined ? [] : [source.present ? present : not(present)];
  return [
    ...presence,
    ...constraintTest(field, source, origin, scope),
    ...comparisonsIn(field, source, origin, scope),
  ];
}

const COMBINATIONS = new Map<string, 'all' | 'any' | 'one'>([
  ['all_of', 'all'],
  ['any_of', 'any'],
  ['one_of', 'one'],
]);

function resolveCondition(source: ConditionSource, origin: Origin, scope: RuleScope): Condition {
  const parts = Object.entries(source).flatMap(([key, value]): Condition[] => {
    const place = at(origin, key);
    const op = COMBINATIONS.get(key);
    if (op && Array.isArray(value)) {
      return [
        combined(
          op,
          value.flatMap((part, index) => resolveCondition(part, at(place, index), scope)),
        ),
      ];
    }
    if (key === 'not') {
      return [{ op: 'not', part: resolveCondition(value as ConditionSource, place, scope) }];
    }

    return resolveTests(key, value, place, scope);
  });
  return combined('all', parts);
}

export function resolveRule(
  { source, origin, declaredBy }: Pick<Rule, 'source' | 'origin' | 'declaredBy'>,
  scope: RuleScope,
): Rule {
  const when = source.when && resolveCondition(source.when, at(origin, 'when'), scope);
  const then = resolveCondition(source.then, at(origin, 'then'), scope);
  return {
    id: source.id,
    severity: source.severity ?? 'error',
    message: resolveText(source.message, scope.settings.languages),
    when,
    then,
    applies: when && asWhen(when),
    demands: asThen(then),
    declaredBy,
    source,
    origin,
  };
}

type UniqueSource = NonNullable<DemandSource['unique']>[number];

export function resolveUnique(
  source: UniqueSource,
  origin: Origin,
  declaredBy: Concept | Profile,
  scope: RuleScope,
): UniqueKey {
  const {
    keys,
    within = [],
    severity = 'error',
  } = Array.isArray(source) ? { keys: source } : source;
  const key = {
    fields: scope.lookup.each(
      keys,
      Array.isArray(source) ? origin : at(origin, 'keys'),
      scope.fieldNamed,
    ),
    within: scope.lookup.each(within, at(origin, 'within'), scope.fieldNamed),
  };

  const [list, otherList] = key.fields.filter(({ multiple }) => multiple);
  if (list && otherList) {
    scope.lookup.report(
      'bad-rule',
      origin,
      message('rule.twoLists', { first: list.name, second: otherList.name }),
    );
  }

  const namesOf = (fields: Field[]): string =>
    fields
      .map(({ name }) => name)
      .sort(byCodeUnit)
      .join();
  const owner = declaredBy.kind === 'concept' ? declaredBy.key : profileLocation(declaredBy.id);
  return {
    ...key,
    id: [owner, namesOf(key.fields), namesOf(key.within)].join(' '),
    severity,
    declaredBy,
    origin,
  };
}
