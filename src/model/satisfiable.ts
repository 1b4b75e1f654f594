// Finds constraints that contradict each other, so that no value can be valid.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import type { ValueSource } from '../source/field-schemas.ts';
import type { Json } from '../source/json.ts';
import { edgeOf } from './bounds.ts';
import { choicesIn, limitOf, listsChoices, type Constraint } from './constraints.ts';
import type { DatatypeName } from './datatypes.ts';
import type { FieldValues, ValueType } from './field-types.ts';
import { stepOf } from './order.ts';

/** What is wrong, and the keys that it is between. */
interface Contradiction {
  keys: string[];
  reason: Message;
}

function crossing(
  lower: Constraint,
  upper: Constraint,
  datatype: DatatypeName,
): Message | undefined {
  const keys = { lower: lower.kind.key, upper: upper.kind.key };
  const isValue = lower.kind.bound?.of === 'value';
  const from = isValue
    ? edgeOf(lower.limit, datatype, 'lower', lower.kind.bound?.isExclusive)
    : Number(lower.limit);
  const to = isValue
    ? edgeOf(upper.limit, datatype, 'upper', upper.kind.bound?.isExclusive)
    : Number(upper.limit);
  if (from > to) {
    return message('constraint.crossed', keys);
  }
  if (!isValue) {
    return undefined;
  }

  const step = stepOf(datatype);
  const onSteps =
    step === 0
      ? [from, to, (from + to) / 2]
      : [0, 1].map((offset) => (Math.floor(from / step) + offset) * step);
  const keepsToBoth = (point: number): boolean =>
    (lower.kind.bound?.isExclusive ? point > from : point >= from) &&
    (upper.kind.bound?.isExclusive ? point < to : point <= to);
  return onSteps.some(keepsToBoth) ? undefined : message('constraint.nothingBetween', keys);
}

function crossedBounds(constraints: Constraint[], datatype: DatatypeName): Contradiction[] {
  const bounds = (side: string): Constraint[] =>
    constraints.filter(({ kind }) => kind.bound?.side === side);

  return bounds('lower').flatMap((lower) =>
    bounds('upper').flatMap((upper) => {
      const reason =
        lower.kind.bound?.of === upper.kind.bound?.of
          ? crossing(lower, upper, datatype)
          : undefined;
      return reason ? { keys: [lower.kind.key, upper.kind.key], reason } : [];
    }),
  );
}

/** The values that a type allows, if they can be listed. */
export function allowedValues({
  datatype,
  vocabulary,
  constraints,
}: ValueType): Json[] | undefined {
  const closed = vocabulary && !vocabulary.open ? vocabulary.codes : undefined;
  const everyValue = datatype === 'boolean' ? [true, false] : closed && [...closed.keys()];
  const checks = constraints.map(({ kind, limit }) => kind.check(limit, datatype));
  const isAllowed = (value: Json): boolean =>
    (!closed || closed.has(value as string)) && checks.every((holds) => holds(value));
  return (choicesIn(constraints) ?? everyValue)?.filter(isAllowed);
}

export function contradictionsIn(type: ValueType): Contradiction[] {
  const { constraints, datatype } = type;
  const listing = constraints.findLast(({ kind }) => listsChoices(kind));
  // A code that the vocabulary lacks has been reported as that.
  const hasNoChoice = listing && allowedValues({ ...type, vocabulary: undefined })?.length === 0;
  if (!hasNoChoice) {
    return crossedBounds(constraints, datatype);
  }

  const keys = [listing.kind.key, ...constraints.map(({ kind }) => kind.key)];
  return [{ keys, reason: message('constraint.noChoice', { key: listing.kind.key }) }];
}

function listContradictions({ types, listConstraints }: FieldValues): Contradiction[] {
  const found = crossedBounds(listConstraints, 'json');
  if (!limitOf(listConstraints, 'unique_items')) {
    return found;
  }

  const available = types.reduce((sum, type) => sum + (allowedValues(type)?.length ?? Infinity), 0);
  if ((limitOf(listConstraints, 'min_items') ?? 0) > available) {
    found.push({
      keys: ['min_items', 'unique_items', 'codes'],
      reason: message('constraint.tooFewChoices'),
    });
  }

  return found;
}

/**
 * Reports each contradiction that `source` has a part in, at its key there. Without a source, all
 * are reported.
 */
export function checkSatisfiable(
  values: FieldValues,
  source: ValueSource | undefined,
  origin: Origin,
  report: Report,
): void {
  for (const { keys, reason } of [
    ...values.types.flatMap(contradictionsIn),
    ...listContradictions(values),
  ]) {
    const key = [...keys, 'type'].find((candidate) => source && candidate in source);
    if (key || !source) {
      report('bad-constraint', key ? at(origin, key) : origin, reason);
    }
  }
}
