// The choices in a schema (anyOf, oneOf, if and dependencies), and what can be told of their
// branches.
import { message } from '../../messages/message.ts';
import { unlessEmpty } from '../../source/collections.ts';
import { childOf, isObject, type Json } from '../../source/json.ts';
import { decidingKeywords, DEPENDENCY_KEYWORDS, FIELD_KEYWORDS } from './keywords.ts';
import { hasValue, impliedKinds, kindsIn, plainNegation, valuesIn } from './kinds.ts';
import {
  childNode,
  childNodes,
  derivedNode,
  hasAny,
  identityOfNode,
  positionIn,
  requiredIn,
  type SchemaNode,
} from './node.ts';
import type { SchemaSet } from './schema-set.ts';

/** The most branches, over all the choices of one value or one concept. */
export const BRANCHES_AT_MOST = 128;

export interface Choice {
  part: SchemaNode;
  keyword: string;
  /** For a dependency, the key that it hangs on. */
  key?: string;
  /** A value keeps to all the schemas of one of these. `not` has none. */
  branches: SchemaNode[][];
}

function dependencyChoices(part: SchemaNode, keyword: string): Choice[] {
  return childNodes(part, keyword).map((dependent) => {
    const key = String(dependent.path.at(-1));
    const keys = childOf(part.schema[keyword], key);
    const demanded = Array.isArray(keys) ? derivedNode(dependent, { required: keys }) : dependent;
    const present = derivedNode(dependent, { required: [key] });
    return {
      part,
      keyword,
      key,
      branches: [[present, demanded], [derivedNode(dependent, { not: present.schema })]],
    };
  });
}

export function choicesOf(part: SchemaNode): Choice[] {
  const { schema } = part;
  const choices: Choice[] = ['anyOf', 'oneOf']
    .filter((keyword) => Array.isArray(schema[keyword]))
    .map((keyword) => ({
      part,
      keyword,
      branches: childNodes(part, keyword).map((branch) => [branch]),
    }));

  if (schema.if !== undefined && hasAny(part, ['then', 'else'])) {
    const test = childNode(part, 'if');
    const branches = [
      [test, childNode(part, 'then')],
      [derivedNode(test, { not: test.schema }), childNode(part, 'else')],
    ];

    choices.push({ part, keyword: 'if', branches });
  }
  if (schema.not !== undefined && !plainNegation(part, ['type'])) {
    choices.push({ part, keyword: 'not', branches: [] });
  }

  return [
    ...choices,
    ...DEPENDENCY_KEYWORDS.flatMap((keyword) => dependencyChoices(part, keyword)),
  ];
}

export const identityOfChoice = ({ part, keyword, key = '' }: Choice): string =>
  `${keyword} ${key} ${identityOfNode(part)}`;

export const declaredKeys = ({ schema }: SchemaNode): string[] =>
  Object.keys(isObject(schema.properties) ? schema.properties : {});

function matchesKey(pattern: string, key: string): boolean {
  try {
    return new RegExp(pattern).test(key);
  } catch {
    return false;
  }
}

/** The schemas that the value under a key must keep to. */
export function schemasForKey(parts: SchemaNode[], key: string): SchemaNode[] {
  const named = (part: SchemaNode): SchemaNode[] => [
    ...(childOf(part.schema.properties, key) === undefined
      ? []
      : [childNode(part, 'properties', key)]),
    ...childNodes(part, 'patternProperties').filter(({ path }) =>
      matchesKey(String(path.at(-1)), key),
    ),
  ];
  const otherwise = (part: SchemaNode, keyword: string): SchemaNode[] =>
    part.schema[keyword] === undefined ? [] : [childNode(part, keyword)];

  const found = parts.flatMap(
    (part) => unlessEmpty(named(part)) ?? otherwise(part, 'additionalProperties'),
  );
  return unlessEmpty(found) ?? parts.flatMap((part) => otherwise(part, 'unevaluatedProperties'));
}

/** The values of a key for which a negated test fails the record, where that is all it tests. */
function valuesDenied(part: SchemaNode, key: string, schemas: SchemaSet): Json[] {
  const [test, other] =
    part.schema.not === undefined ? [] : schemas.partsOf([childNode(part, 'not')]);
  const isOfKeyAlone =
    test &&
    !other &&
    decidingKeywords(test).every((keyword) => keyword === 'properties' || keyword === 'required') &&
    [...declaredKeys(test), ...requiredIn([test])].every((named) => named === key);
  const tests = isOfKeyAlone ? schemas.partsOf(schemasForKey([test], key)) : [];
  const onlyLists = tests
    .flatMap(decidingKeywords)
    .every((keyword) => ['enum', 'const', 'type'].includes(keyword));
  return (onlyLists ? valuesIn(tests) : undefined) ?? [];
}

/** True only if it is sure that no object keeps to all the parts. */
export function noObjectFits(parts: SchemaNode[], schemas: SchemaSet): boolean {
  function hasNoValue(key: string): boolean {
    const ofKey = schemas.partsOf(schemasForKey(parts, key));
    const denied = parts.flatMap((part) => valuesDenied(part, key, schemas));
    return (
      kindsIn(ofKey).length === 0 ||
      (valuesIn(ofKey)?.every((value) => hasValue(denied, value)) ?? false)
    );
  }

  return !kindsIn(parts).includes('object') || [...requiredIn(parts)].some(hasNoValue);
}

/** `oneOf` is read as `anyOf`, which is the same unless a value can keep to two branches. */
export function reportOverlap(
  { part, keyword, branches }: Choice,
  parts: SchemaNode[],
  schemas: SchemaSet,
): void {
  function mayOverlap(first: SchemaNode[], second: SchemaNode[]): boolean {
    const both = [...parts, ...schemas.partsOf([...first, ...second])];
    const kinds = impliedKinds(both) ?? kindsIn(both);
    return kinds.some((kind) => kind !== 'object' || !noObjectFits(both, schemas));
  }

  // Codes with titles are written as a long oneOf, and comparing every pair of those would be slow.
  const constants = new Set(branches.flat().map(({ schema }) => JSON.stringify(schema.const)));
  const areConstants =
    constants.size === branches.length &&
    branches.flat().every((branch) => hasAny(branch, ['const']));
  if (
    keyword === 'oneOf' &&
    !areConstants &&
    branches.some((first, index) =>
      branches.slice(0, index).some((second) => mayOverlap(first, second)),
    )
  ) {
    schemas.context.report(positionIn(part, keyword), message('schema.overlap'));
  }
}

const STRUCTURE = [...FIELD_KEYWORDS, 'anyOf', 'oneOf', 'if'];

export const hasStructure = (part: SchemaNode): boolean =>
  hasAny(part, STRUCTURE) ||
  isClosing(part) ||
  (hasAny(part, ['not']) && !plainNegation(part, ['type']));

export const isClosing = ({ schema }: SchemaNode): boolean =>
  schema.additionalProperties === false || schema.unevaluatedProperties === false;

/** The parts that make one concept differ from another. */
export const definingParts = (parts: SchemaNode[]): SchemaNode[] =>
  parts.filter(
    (part) => hasStructure(part) || (part.name !== undefined && hasAny(part, ['allOf', 'type'])),
  );
