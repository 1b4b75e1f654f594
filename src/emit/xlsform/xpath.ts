// A field's constraints and a rule's conditions as the XPath of a form.
import type { ConstraintKey } from '../../model/constraint-row.ts';
import { choicesIn, listsChoices, type Constraint } from '../../model/constraints.ts';
import type { DatatypeName } from '../../model/datatypes.ts';
import type { Condition, Field, ValueType } from '../../model/field-types.ts';
import { scalarText, type Json } from '../../source/json.ts';
import { isAnchored } from '../patterns.ts';

/** XPath has no escapes, and a form takes `${` for the start of a question's name. */
export function xpathText(text: string): string {
  const pieces = text
    .split(/(')|(?<=\$)(?=\{)/)
    .filter(Boolean)
    .map((piece) => (piece === "'" ? `"'"` : `'${piece}'`));
  return pieces.length > 1 ? `concat(${pieces.join(', ')})` : (pieces[0] ?? "''");
}

/** A choice's name holds no space, since spaces part the choices of a list. */
export const choiceName = (code: string): string => code.replace(/\s/g, '_');

export const allOf = (parts: string[]): string =>
  parts.length === 1
    ? (parts[0] ?? '')
    : parts.map((part) => `(${part})`).join(' and ') || 'true()';

export const anyOf = (parts: string[]): string =>
  parts.length === 1
    ? (parts[0] ?? '')
    : parts.map((part) => `(${part})`).join(' or ') || 'false()';

/**
 * One engine matches the whole text and another any part of it, so the pattern covers the whole.
 */
export function matching(value: string, pattern: string): string {
  const isWhole = isAnchored(pattern);
  return `regex(${value}, ${xpathText(isWhole ? pattern : `^[\\s\\S]*(?:${pattern})[\\s\\S]*$`)})`;
}

function literal(limit: Json, datatype: DatatypeName): string | undefined {
  if (typeof limit === 'number') {
    return limit.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
  }
  if (typeof limit === 'object' || ['datetime', 'time', 'partial_date'].includes(datatype)) {
    return undefined;
  }

  return datatype === 'date' ? `date(${xpathText(String(limit))})` : xpathText(String(limit));
}

function isAmong(
  value: string,
  limits: Json[],
  { datatype, vocabulary }: ValueType,
): string | undefined {
  const options = limits.map((limit) =>
    literal(vocabulary && typeof limit === 'string' ? choiceName(limit) : limit, datatype),
  );
  return options.every((option) => option !== undefined)
    ? anyOf(options.map((option) => `${value} = ${option}`))
    : undefined;
}

/** Nothing if a form cannot state it. It goes by what the constraint table says of the kind. */
export function constraintTest(
  { kind, limit }: Constraint,
  type: ValueType,
  value: string,
): string | undefined {
  const { bound, key } = kind;
  if (bound) {
    const measures = {
      value,
      length: `string-length(${value})`,
      items: `count-selected(${value})`,
    };
    const end = literal(limit, type.datatype);
    return (
      end &&
      `${measures[bound.of]} ${bound.side === 'lower' ? '>' : '<'}${bound.isExclusive ? '' : '='} ${end}`
    );
  }
  if (listsChoices(kind)) {
    return isAmong(value, [limit].flat(), type);
  }

  const tests: Partial<Record<ConstraintKey, string | false>> = {
    pattern: key === 'pattern' && matching(value, String(limit)),
    not_future:
      type.datatype === 'date'
        ? `${value} <= today()`
        : type.datatype === 'datetime' && `${value} <= now()`,
    multiple_of: Number.isInteger(limit) && `${value} mod ${String(limit)} = 0`,
    unique_items: 'true()',
  };
  return tests[key] || undefined;
}

/** Where a field's answer is, and how to tell that there is one. */
export interface Answer {
  value?: string;
  isGiven: string;
}

function meetsTest(
  { field, types, listConstraints }: Extract<Condition, { op: 'meets' }>,
  { value, isGiven }: Answer,
): string | undefined {
  const [type, other] = types;
  if (!value || !type || other || (field.multiple && !field.vocabulary)) {
    return undefined;
  }

  const chosen = field.multiple ? choicesIn(type.constraints) : undefined;
  const ticks = chosen?.map(
    (code) => `if(selected(${value}, ${xpathText(choiceName(scalarText(code)))}), 1, 0)`,
  );
  const onValues = ticks
    ? [`count-selected(${value}) = ${ticks.join(' + ')}`]
    : type.constraints.map((one) => constraintTest(one, type, value));
  const tests = [...onValues, ...listConstraints.map((one) => constraintTest(one, type, value))];
  return tests.every((test) => test !== undefined)
    ? anyOf([`not(${isGiven})`, allOf(tests)])
    : undefined;
}

/** Nothing if a form cannot state it. */
export function conditionTest(
  condition: Condition,
  answerOf: (field: Field) => Answer | undefined,
): string | undefined {
  if (condition.op === 'not') {
    const part = conditionTest(condition.part, answerOf);
    return part && `not(${part})`;
  }
  if ('parts' in condition) {
    const parts = condition.parts.map((part) => conditionTest(part, answerOf));
    const exactlyOne = (tests: string[]): string =>
      `${tests.map((test) => `if(${test}, 1, 0)`).join(' + ')} = 1`;
    return parts.every((part) => part !== undefined)
      ? { all: allOf, any: anyOf, one: exactlyOne }[condition.op](parts)
      : undefined;
  }

  const answer = answerOf(condition.field);
  if (!answer || condition.op === 'present') {
    // A field that the form does not ask for is never there.
    return answer?.isGiven ?? (condition.op === 'present' ? 'false()' : 'true()');
  }
  if (condition.op === 'meets') {
    return meetsTest(condition, answer);
  }

  const other = answerOf(condition.other);
  const isOrdered = [condition.field, condition.other].every(({ datatype }) =>
    ['integer', 'decimal', 'date', 'datetime'].includes(datatype),
  );
  const order = `${answer.value} ${condition.mayEqual ? '<=' : '<'} ${other?.value}`;
  return isOrdered && other
    ? anyOf([`not(${answer.isGiven})`, `not(${other.isGiven})`, order])
    : undefined;
}
