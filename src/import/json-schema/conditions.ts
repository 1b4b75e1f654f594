// Says what a schema demands of an object as the condition of a rule, where a condition can.
import { unlessEmpty } from '../../source/collections.ts';
import {
  isObject,
  itemsOf,
  plainJson,
  scalarText,
  type Json,
  type JsonObject,
} from '../../source/json.ts';
import { canBeCode, objectsIn, onlyTexts } from '../draft.ts';
import { alternativesOf } from './alternatives.ts';
import { choicesOf, type Choice } from './choices.ts';
import {
  CHOICE_KEYWORDS,
  decidingKeywords,
  FIELD_KEYWORDS,
  NUMBER_KEYWORDS,
  STRING_KEYWORDS,
} from './keywords.ts';
import { impliedKinds, kindsIn, plainNegation } from './kinds.ts';
import { childNode, childNodes, hasAny, requiredIn, type SchemaNode } from './node.ts';
import {
  leavesRoom,
  lowerLimit,
  numberKeys,
  scalarValuesIn,
  textKeys,
  upperLimit,
} from './scalars.ts';
import type { SchemaSet } from './schema-set.ts';

/** True and false hold for every record, and for none. Undefined cannot be said. */
export type Said = JsonObject | boolean | undefined;

export interface ConditionField {
  /** The keys of its property. Nothing if no value is valid. */
  data?: JsonObject;
  nodes: SchemaNode[];
}

/** The concept that a condition is about. */
export interface ConditionScope {
  schemas: SchemaSet;
  /** `isDeclared` is false for a key that the concept only lets through. */
  fieldFor: (key: string) => ConditionField & { isDeclared: boolean };
  required: ReadonlySet<string>;
}

const OPERATORS = ['all_of', 'any_of', 'one_of', 'not'];
const NESTING_AT_MOST = 8;

function joinedTests(first: JsonObject, second: JsonObject): JsonObject | undefined {
  const joined = new Map(Object.entries(first));
  for (const [key, tests] of Object.entries(second)) {
    const earlier = joined.get(key);
    const canJoin =
      !OPERATORS.includes(key) &&
      isObject(earlier) &&
      isObject(tests) &&
      Object.keys(tests).every((test) => !(test in earlier));
    if (earlier !== undefined && !canJoin) {
      return undefined;
    }

    joined.set(key, canJoin ? { ...earlier, ...tests } : tests);
  }

  return Object.fromEntries(joined);
}

function allOf(parts: Said[]): Said {
  if (parts.includes(false) || parts.includes(undefined)) {
    return parts.includes(false) ? false : undefined;
  }

  const open = parts.filter(isObject);
  const joined = open.reduce<JsonObject | undefined>(
    (all, part) => all && joinedTests(all, part),
    {},
  );
  return open.length === 0 ? true : (joined ?? { all_of: open });
}

function anyOf(parts: Said[]): Said {
  if (parts.includes(true) || parts.includes(undefined)) {
    return parts.includes(true) ? true : undefined;
  }

  const open = parts.filter(isObject);
  return open.length > 1 ? { any_of: open } : (open[0] ?? false);
}

function negated(part: Said): Said {
  if (!isObject(part)) {
    return part === undefined ? undefined : !part;
  }

  const [[key = '', tests] = [], other] = Object.entries(part);
  const present = isObject(tests) && Object.keys(tests).length === 1 ? tests.present : undefined;
  if (other || (key !== 'not' && (typeof present !== 'boolean' || OPERATORS.includes(key)))) {
    return { not: part };
  }

  return key === 'not' ? (tests as JsonObject) : { [key]: { present: !present } };
}

function oneOf(parts: Said[]): Said {
  const open = parts.filter(isObject);
  const certain = parts.filter((part) => part === true).length;
  if (parts.includes(undefined)) {
    return undefined;
  }
  if (certain > 0) {
    return certain === 1 && negated(anyOf(open));
  }

  return open.length > 1 ? { one_of: open } : (open[0] ?? false);
}

function presence(key: string, scope: ConditionScope): Said {
  if (OPERATORS.includes(key) || key === '@context') {
    return undefined;
  }

  return scope.fieldFor(key).data ? { [key]: { present: true } } : false;
}

function listingTests(values: Json[], { type, vocabulary }: JsonObject): Said {
  const types = itemsOf(type);
  const [only, other] = values;
  const areAll = (kind: string): boolean => values.every((value) => typeof value === kind);
  if (only === undefined) {
    return false;
  }
  if (
    other === undefined &&
    types.length === 1 &&
    type !== 'json' &&
    typeof only !== 'object' &&
    canBeCode(String(only))
  ) {
    return { equals: only };
  }
  if (areAll('string') && types.includes('string')) {
    const tests = onlyTexts(values.map(scalarText));
    // A pattern tests only text, and suits no vocabulary.
    return (tests.codes ?? (types.length === 1 && !vocabulary)) ? tests : undefined;
  }

  return areAll('number') && (types.includes('integer') || types.includes('decimal'))
    ? { numbers: values }
    : undefined;
}

function limitTests(parts: SchemaNode[], data: JsonObject, { context }: SchemaSet): Said {
  const keywords = parts.flatMap(decidingKeywords).filter((keyword) => keyword !== 'type');
  const areAmong = (known: string[]): boolean =>
    keywords.every((keyword) => known.includes(keyword));

  let tests: JsonObject | undefined;

  if (data.cardinality) {
    const limits = {
      min_items: lowerLimit(parts, 'minItems'),
      max_items: upperLimit(parts, 'maxItems'),
    };
    const hasRoom = (limits.max_items ?? Infinity) >= Math.max(limits.min_items ?? 0, 1);
    tests = areAmong(['minItems', 'maxItems']) && hasRoom ? plainJson(limits) : undefined;
  } else if (data.type === 'string' && !data.vocabulary && areAmong(STRING_KEYWORDS)) {
    tests = textKeys(parts, context);
  } else if ((data.type === 'integer' || data.type === 'decimal') && areAmong(NUMBER_KEYWORDS)) {
    tests = numberKeys(parts, data.type === 'integer', context);
  }

  if (tests?.type && !leavesRoom(tests)) {
    return false;
  }

  return tests && (unlessEmpty(plainJson({ ...tests, type: undefined })) ?? true);
}

/** What a schema demands of a value that a field allows, as tests. */
function testsOf(node: SchemaNode, { data = {}, nodes }: ConditionField, schemas: SchemaSet): Said {
  const parts = schemas.partsOf([node]);
  const keywords = parts.flatMap(decidingKeywords);
  const own = alternativesOf(nodes, schemas);
  const allowed = kindsIn(parts);
  const kinds = own.flatMap((alternative) => impliedKinds(alternative) ?? kindsIn(alternative));
  if (!kinds.some((kind) => allowed.includes(kind))) {
    return false;
  }

  // A field that lists its values is tested by those of them that pass.
  const isOfScalars = keywords.every(
    (keyword) =>
      ['type', 'enum', 'const', ...STRING_KEYWORDS, ...NUMBER_KEYWORDS].includes(keyword) ||
      parts.every(
        (part) =>
          !hasAny(part, [keyword]) || (keyword === 'not' && plainNegation(part, ['enum', 'const'])),
      ),
  );
  const listed = own.map((alternative) =>
    scalarValuesIn([...alternative, ...parts], schemas.context),
  );
  if (isOfScalars && !data.cardinality && listed.every((values) => values !== undefined)) {
    return listingTests([...new Set(listed.flat())], data);
  }
  if (!kinds.every((kind) => allowed.includes(kind))) {
    return undefined;
  }
  if (keywords.every((keyword) => keyword === 'type')) {
    return true;
  }

  // A limit lets null through, and a test does not.
  return data.nullable ? undefined : limitTests(parts, data, schemas);
}

function keyCondition(
  node: SchemaNode,
  part: SchemaNode,
  scope: ConditionScope,
  isDemand: boolean,
): Said {
  const key = String(node.path.at(-1));
  const field = scope.fieldFor(key);
  const present = presence(key, scope);
  const denied =
    decidingKeywords(node).join() === 'not' && !hasAny(node, ['$ref', 'allOf'])
      ? plainNegation(node, ['enum', 'const'])
      : undefined;
  const tests = present && testsOf(denied ?? node, field, scope.schemas);
  // What a branch declares, and the concept does not, makes the branch a subtype.
  if (!present || tests === undefined || (!field.isDeclared && tests !== false && !denied)) {
    return present === false ? true : undefined;
  }

  const passes = isObject(tests) ? { [key]: tests } : tests;
  if (denied) {
    return negated(allOf([present, passes]));
  }

  const isThere = scope.required.has(key) || requiredIn([part]).has(key);
  return isObject(passes) && (isDemand || isThere)
    ? passes
    : anyOf([negated(present), passes === true || allOf([present, passes])]);
}

function choiceCondition(
  choice: Choice,
  scope: ConditionScope,
  isDemand: boolean,
  depth = 0,
): Said {
  const { keyword, part, branches } = choice;
  const of = (nodes: SchemaNode[], asDemand = false): Said =>
    conditionOf(nodes, scope, asDemand, depth + 1);
  if (keyword === 'not') {
    return negated(of([childNode(part, 'not')]));
  }

  return keyword === 'oneOf'
    ? oneOf(branches.map((branch) => of(branch)))
    : anyOf(branches.map((branch) => of(branch, isDemand && keyword === 'anyOf')));
}

/** With `isDemand`, it will stand in `then`, where a test lets a missing key pass by itself. */
function conditionOf(
  nodes: SchemaNode[],
  scope: ConditionScope,
  isDemand: boolean,
  depth = 0,
): Said {
  const parts = scope.schemas.partsOf(nodes);
  const sayable = ['type', 'then', 'else', ...FIELD_KEYWORDS, ...CHOICE_KEYWORDS];
  if (!kindsIn(parts).includes('object')) {
    return false;
  }
  if (
    depth > NESTING_AT_MOST ||
    !parts.flatMap(decidingKeywords).every((keyword) => sayable.includes(keyword))
  ) {
    return undefined;
  }

  return allOf(
    parts.flatMap((part) => [
      ...[...requiredIn([part])].map((key) => presence(key, scope)),
      ...childNodes(part, 'properties').map((node) => keyCondition(node, part, scope, isDemand)),
      ...choicesOf(part).map((choice) => choiceCondition(choice, scope, isDemand, depth)),
    ]),
  );
}

/** The keys that a condition names. */
export function keysNamedIn(condition: Json | undefined): string[] {
  return objectsIn(condition).flatMap((part) =>
    Object.entries(part).flatMap(([key, inner]) =>
      OPERATORS.includes(key) ? keysNamedIn(inner) : key,
    ),
  );
}

/** A choice as rules without ids. Nothing if rules cannot say it. */
export function rulesFor(choice: Choice, scope: ConditionScope): JsonObject[] | undefined {
  const isConditional = choice.keyword === 'if' || choice.key !== undefined;
  const pairs = isConditional
    ? choice.branches.map((branch) => [
        conditionOf(branch.slice(0, 1), scope, false),
        conditionOf(branch.slice(1), scope, true),
      ])
    : [[true, choiceCondition(choice, scope, true)]];

  const rules: JsonObject[] = [];
  for (const [when, then] of pairs.filter(
    ([applies, demands]) => applies !== false && demands !== true,
  )) {
    const demand = then === false ? negated(when) : then;
    if (when === undefined || !isObject(demand)) {
      return undefined;
    }

    rules.push(when === true || then === false ? { then: demand } : { when, then: demand });
  }

  return rules;
}
