// Puts types, constraints, rules and unique keys into words, in the reader's language.
import { message, type Message, type Wording } from '../messages/message.ts';
import { joined } from '../messages/wording.ts';
import type { Test } from './conditions.ts';
import type { Constraint } from './constraints.ts';
import { DATATYPES, type DatatypeName } from './datatypes.ts';
import type {
  Condition,
  Demands,
  Field,
  FieldDefinition,
  FieldValues,
  Rule,
  UniqueKey,
  ValueType,
} from './field-types.ts';
import { constraintsOf } from './fields.ts';
import { textIn } from './text.ts';

/** What a value of a type must be, for a finding. */
export function expectedOf({ datatype, range, vocabulary, link }: ValueType): Wording {
  if (vocabulary) {
    return message('expected.code', { vocabulary: vocabulary.key });
  }

  const plain =
    datatype === 'union'
      ? message('expected.value')
      : message(`expected.${datatype === 'identifier' ? 'concept' : datatype}`);
  const record =
    range && link !== 'reference' ? message('expected.record', { concept: range.name }) : undefined;
  if (!record) {
    return plain;
  }

  return link === 'embedded' ? record : joined([plain, record], 'list.or');
}

function describeType({ vocabulary, range, datatype, link }: ValueType): Message {
  if (vocabulary) {
    return message(vocabulary.open ? 'value.openCode' : 'value.code', { name: vocabulary.key });
  }
  if (datatype === 'concept') {
    return message(link === 'embedded' ? 'value.embedded' : 'value.concept', { name: range?.name });
  }

  return datatype === 'union' ? message('expected.value') : message(`value.${datatype}`);
}

/** What a field takes, for a template or a shape. */
export const describeValue = ({ types }: FieldValues): Wording =>
  joined(types.map(describeType), 'list.or');

/** `is` states a condition, and `must` demands it. */
type Mood = 'is' | 'must';

function constraintClause(
  field: Wording,
  { kind, limit, datatype }: Constraint & { datatype: DatatypeName },
  mood: Mood,
): Message {
  const verb = kind.suits === 'lists' || kind.bound?.of === 'length' ? 'has' : 'meets';
  return message(`${mood}.${verb}`, { field, limit: kind.wording(limit, datatype) });
}

function testClause(test: Test, mood: Mood, language: string): Wording {
  const field = textIn(test.field.label, language);
  if (test.op === 'present') {
    return message(`${mood}.present`, { field });
  }
  if (test.op === 'meets') {
    return joined(
      constraintsOf(test).map((constraint) => constraintClause(field, constraint, mood)),
      'list.and',
    );
  }

  const forNumbers = test.mayEqual ? 'atMost' : 'lessThan';
  const forDates = test.mayEqual ? 'notAfter' : 'before';
  const isNumber = test.field.types.some(({ datatype }) => DATATYPES[datatype].scale === 'number');
  return message(`${mood}.${isNumber ? forNumbers : forDates}`, {
    field,
    other: textIn(test.other.label, language),
  });
}

function clauseOf(condition: Condition, mood: Mood, language: string): Wording {
  if ('field' in condition) {
    return testClause(condition, mood, language);
  }

  const inBrackets = (part: Condition, partMood: Mood): Wording => {
    const clause = clauseOf(part, partMood, language);
    const isCompound = 'parts' in part || (part.op === 'meets' && constraintsOf(part).length > 1);
    return isCompound ? message('list.brackets', { clause }) : clause;
  };

  if (condition.op === 'not') {
    const { part } = condition;
    if (part.op === 'present') {
      return message(`${mood}.absent`, { field: textIn(part.field.label, language) });
    }

    return message(`${mood}.not`, { clause: inBrackets(part, 'is') });
  }
  if (condition.op === 'one') {
    return message(`${mood}.oneOf`, {
      clauses: joined(
        condition.parts.map((part) => inBrackets(part, 'is')),
        'list.semicolon',
      ),
    });
  }

  return joined(
    condition.parts.map((part) => inBrackets(part, mood)),
    condition.op === 'all' ? 'list.and' : 'list.or',
  );
}

/** A rule as a sentence that is made from its conditions. */
export function ruleSentence({ when, then }: Rule, language: string): Message {
  const demand = clauseOf(then, 'must', language);
  return when
    ? message('sentence.when', { condition: clauseOf(when, 'is', language), demand })
    : message('sentence.always', { demand });
}

/** The rule's own message, if it has one. */
export const describeRule = (rule: Rule, language: string): Wording =>
  textIn(rule.message, language) || ruleSentence(rule, language);

export function describeUnique({ fields, within }: UniqueKey, language: string): Message {
  const labels = (some: Field[]): Wording =>
    joined(
      some.map(({ label }) => textIn(label, language)),
      'list.and',
    );
  return message(within.length > 0 ? 'sentence.uniqueWithin' : 'sentence.unique', {
    fields: labels(fields),
    within: labels(within),
  });
}

export const withSeverity = (sentence: Wording, severity: 'error' | 'warning'): Wording =>
  severity === 'warning' ? message('sentence.warning', { sentence }) : sentence;

/**
 * A rule as an artifact names it, with its id. It does not rely on the rule's message to say what
 * it demands.
 */
const namedRule = (rule: Rule, language: string): Wording =>
  withSeverity(
    message('sentence.named', { id: rule.id, sentence: ruleSentence(rule, language) }),
    rule.severity,
  );

export const namedUnique = (key: UniqueKey, language: string): Wording =>
  withSeverity(describeUnique(key, language), key.severity);

/** Every rule and unique key of a concept, for an artifact that states none of them. */
export function namedDemands({ rules, unique }: Demands, language: string): Wording[] {
  return [
    ...rules.map((rule) => namedRule(rule, language)),
    ...unique.map((key) => namedUnique(key, language)),
  ];
}

export const constraintSentence = (
  field: FieldDefinition,
  constraint: Constraint & { datatype: DatatypeName },
): Message =>
  message('sentence.always', { demand: constraintClause(field.name, constraint, 'must') });
