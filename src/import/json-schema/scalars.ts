// What some schemas say of text and of numbers, as the keys of a property.
import { barsLineEnds, LINE_END } from '../../emit/patterns.ts';
import { message } from '../../messages/message.ts';
import { constraintsIn, faultInPattern, isMultiple } from '../../model/constraints.ts';
import { DATATYPES, type DatatypeName } from '../../model/datatypes.ts';
import type { ValueType } from '../../model/field-types.ts';
import { contradictionsIn } from '../../model/satisfiable.ts';
import { valueCheck } from '../../records/check/check-value.ts';
import { plainJson, pointerTo, scalarText, type Json, type JsonObject } from '../../source/json.ts';
import { portablePattern } from '../../source/linkml/patterns.ts';
import type { ImportContext } from '../context.ts';
import { textOrNothing } from '../draft.ts';
import { decidingKeywords, reportUnchecked } from './keywords.ts';
import { valuesIn } from './kinds.ts';
import { childNode, derivedNode, hasAny, positionIn, type SchemaNode } from './node.ts';

const OCTET = '(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])';
const HOST_LABEL = '[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?';

/** `differs` is set where the type takes other values than the format does. */
const FORMATS = new Map<
  Json | undefined,
  { type?: DatatypeName; pattern?: string; differs?: boolean }
>([
  ['date', { type: 'date' }],
  ['date-time', { type: 'datetime' }],
  ['time', { type: 'time', pattern: '(Z|[+-][0-9]{2}:[0-9]{2})$' }],
  ['duration', { type: 'duration', differs: true }],
  ['email', { type: 'email' }],
  ['uri', { type: 'uri' }],
  ['iri', { pattern: '^[A-Za-z][A-Za-z0-9+.-]*:[^\\s<>"{}|\\\\^`]*$' }],
  ['uri-reference', { pattern: "^[A-Za-z0-9._~!$&'()*+,;=:@/?#%\\[\\]-]*$" }],
  ['iri-reference', { pattern: '^[^\\s<>"{}|\\\\^`]*$' }],
  ['uuid', { pattern: '^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}$' }],
  ['ipv4', { pattern: `^${OCTET}(\\.${OCTET}){3}$` }],
  ['hostname', { pattern: `^${HOST_LABEL}(\\.${HOST_LABEL})*\\.?$` }],
  ['json-pointer', { pattern: '^(/([^~/]|~[01])*)*$' }],
]);

function strictest(
  parts: SchemaNode[],
  keyword: string,
  pick: (...limits: number[]) => number,
): number | undefined {
  const limits = parts
    .map(({ schema }) => schema[keyword])
    .filter((limit) => typeof limit === 'number');
  return limits.length > 0 ? pick(...limits) : undefined;
}

export const lowerLimit = (parts: SchemaNode[], keyword: string): number | undefined =>
  strictest(parts, keyword, Math.max);

export const upperLimit = (parts: SchemaNode[], keyword: string): number | undefined =>
  strictest(parts, keyword, Math.min);

/** A pattern as a source may have it. Nothing if it cannot be said there. */
export function usablePattern(written: string): string | undefined {
  if (!faultInPattern(written)) {
    return written;
  }

  try {
    const repaired = portablePattern(written);
    return faultInPattern(repaired) ? undefined : repaired;
  } catch {
    return undefined;
  }
}

/** A field has one pattern, so several become conditions of one. */
export function allPatterns(patterns: string[]): string | undefined {
  const distinct = [...new Set(patterns)];
  return distinct.length > 1
    ? `^${distinct.map((pattern) => `(?=[\\s\\S]*?(?:${pattern}))`).join('')}`
    : distinct[0];
}

const without = (pattern: string): string => `^(?![\\s\\S]*?(?:${pattern}))`;

/** The pattern of a `not` that only bars some text. */
export function barredPattern(part: SchemaNode): string | undefined {
  const negated = part.schema.not === undefined ? undefined : childNode(part, 'not');
  const isOnlyOfText =
    negated?.schema.type === 'string' &&
    decidingKeywords(negated).length === 2 &&
    !hasAny(negated, ['$ref', 'allOf']);
  const pattern = isOnlyOfText ? textOrNothing(negated.schema.pattern) : undefined;
  return pattern && usablePattern(pattern);
}

/** Nothing if the type or the part's own pattern bars that text anyway. */
function barringPatterns(part: SchemaNode, type: DatatypeName | undefined): string[] {
  const barred = barredPattern(part);
  const own = usablePattern(textOrNothing(part.schema.pattern) ?? '');
  const isImplied =
    barred === (type && DATATYPES[type].schema.not?.pattern) ||
    (barred === LINE_END && own && barsLineEnds(own));
  return barred === undefined || isImplied ? [] : [without(barred)];
}

/** What text must match to have a type's form. */
export function patternsOfType(type: DatatypeName): string[] {
  const { pattern, not } = DATATYPES[type].schema;
  return pattern === undefined ? [] : [(not ? without(not.pattern) : '') + pattern];
}

function loseFormat(part: SchemaNode, context: ImportContext): void {
  const format = scalarText(part.schema.format ?? '');
  context.lose(
    message('loss.format', { format }),
    `#${pointerTo(part.path)}`,
    positionIn(part, 'format'),
  );
}

export function textKeys(parts: SchemaNode[], context: ImportContext): JsonObject {
  const patterns: string[] = [];
  let type: DatatypeName | undefined;
  const lengths = {
    min_length: lowerLimit(parts, 'minLength'),
    max_length: upperLimit(parts, 'maxLength'),
  };

  for (const part of parts) {
    const written = textOrNothing(part.schema.pattern);
    const pattern = written && usablePattern(written);
    if (written && !pattern) {
      reportUnchecked(context, part, 'pattern');
    }

    const format = FORMATS.get(part.schema.format);
    if (part.schema.format !== undefined && (!format || format.differs)) {
      loseFormat(part, context);
    }

    const second = type && format?.type && format.type !== type ? patternsOfType(format.type) : [];

    type ??= format?.type;
    patterns.push(
      ...[pattern, format?.pattern, ...second, ...barringPatterns(part, type)].filter(
        (one) => one !== undefined,
      ),
    );
  }

  // A date or a time has no length of its own, so there a pattern says it.
  if (type && type !== 'uri' && type !== 'email') {
    const { min_length = 0, max_length } = lengths;
    const ofLength =
      min_length > 1 || max_length !== undefined ? [`^.{${min_length},${max_length ?? ''}}$`] : [];
    return plainJson({ type, pattern: allPatterns([...patterns, ...ofLength]) });
  }

  return plainJson({ type: type ?? 'string', pattern: allPatterns(patterns), ...lengths });
}

/** In draft 4, `exclusiveMinimum: true` changes what `minimum` means. */
function withModernBounds(part: SchemaNode): SchemaNode {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = part.schema;
  return derivedNode(part, {
    ...part.schema,
    ...(exclusiveMinimum === true && { minimum: undefined, exclusiveMinimum: minimum }),
    ...(exclusiveMaximum === true && { maximum: undefined, exclusiveMaximum: maximum }),
  });
}

export function numberKeys(
  given: SchemaNode[],
  isWhole: boolean,
  context: ImportContext,
): JsonObject {
  const parts = given.map(withModernBounds);
  const step = lowerLimit(parts, 'multipleOf');
  for (const part of parts) {
    const { multipleOf, format } = part.schema;
    if (step && typeof multipleOf === 'number' && !isMultiple(step, multipleOf)) {
      reportUnchecked(context, part, 'multipleOf');
    }
    if (format !== undefined && !FORMATS.has(format)) {
      loseFormat(part, context);
    }
  }

  return plainJson({
    type: isWhole ? 'integer' : 'decimal',
    minimum: lowerLimit(parts, 'minimum'),
    maximum: upperLimit(parts, 'maximum'),
    exclusive_minimum: lowerLimit(parts, 'exclusiveMinimum'),
    exclusive_maximum: upperLimit(parts, 'exclusiveMaximum'),
    multiple_of: step,
  });
}

function asValueType(keys: JsonObject): ValueType {
  return { datatype: keys.type as DatatypeName, constraints: constraintsIn(keys) };
}

/** Those of some values that keep to the keys of one plain type. */
export function keepingTo(keys: JsonObject, values: Json[]): Json[] {
  const check = valueCheck([asValueType(keys)]);
  return values.filter((value) => !check(value));
}

/** Whether the keys of one plain type leave room for any value. */
export const leavesRoom = (keys: JsonObject): boolean =>
  contradictionsIn(asValueType(keys)).length === 0;

/** The listed values that also keep to the parts' limits. Nothing if none are listed. */
export function scalarValuesIn(parts: SchemaNode[], context: ImportContext): Json[] | undefined {
  return valuesIn(parts)?.filter((value) => {
    if (typeof value === 'string') {
      return keepingTo(textKeys(parts, context), [value]).length > 0;
    }

    return (
      typeof value !== 'number' || keepingTo(numberKeys(parts, false, context), [value]).length > 0
    );
  });
}
