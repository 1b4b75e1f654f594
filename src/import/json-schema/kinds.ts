// Which kinds of JSON value, and which values, some schemas allow together.
import { isDeepStrictEqual } from 'node:util';
import { unlessEmpty } from '../../source/collections.ts';
import { itemsOf, jsonTypeOf, scalarText, type Json } from '../../source/json.ts';
import {
  decidingKeywords,
  FIELD_KEYWORDS,
  LIST_KEYWORDS,
  NUMBER_KEYWORDS,
  OTHER_KEY_KEYWORDS,
  STRING_KEYWORDS,
} from './keywords.ts';
import { childNode, hasAny, type SchemaNode } from './node.ts';

/** `fraction` is a number that is not whole. */
export const KINDS = [
  'string',
  'integer',
  'fraction',
  'boolean',
  'object',
  'array',
  'null',
] as const;

export type Kind = (typeof KINDS)[number];

const kindOfValue = (value: Json): Kind =>
  typeof value === 'number' ? numberKind(value) : (jsonTypeOf(value) as Kind);
const numberKind = (value: number): Kind => (Number.isInteger(value) ? 'integer' : 'fraction');

export function kindsNamed(type: Json | undefined): Kind[] {
  // In YAML, an unquoted null is no text.
  const names = itemsOf(type).map(scalarText);
  return KINDS.filter(
    (kind) =>
      names.includes(kind) ||
      (names.includes('number') && (kind === 'integer' || kind === 'fraction')),
  );
}

/** The values that one schema lists. */
export function listedIn({ schema }: Pick<SchemaNode, 'schema'>): Json[] | undefined {
  if (schema.const !== undefined) {
    return [schema.const];
  }

  return Array.isArray(schema.enum) ? schema.enum : undefined;
}

/** The schema under `not`, if it has just one deciding keyword, and that is among `keywords`. */
export function plainNegation(part: SchemaNode, keywords: string[]): SchemaNode | undefined {
  const negated = part.schema.not === undefined ? undefined : childNode(part, 'not');
  const [first, second] = negated ? decidingKeywords(negated) : [];
  const isPlain =
    negated &&
    !second &&
    !hasAny(negated, ['$ref', 'allOf']) &&
    (!first || keywords.includes(first));
  return isPlain ? negated : undefined;
}

export const hasValue = (values: Json[] | undefined, value: Json): boolean =>
  values?.some((other) => isDeepStrictEqual(other, value)) ?? false;

function kindsByType(parts: SchemaNode[]): Kind[] {
  const mayBeNull = parts.some(
    ({ schema, document }) =>
      schema.nullable === true && (document.isOpenApi || document.draft === 4),
  );
  const allows = (part: SchemaNode, kind: Kind): boolean => {
    const { type } = part.schema;
    const negated = plainNegation(part, ['type'])?.schema;
    const isDenied =
      negated !== undefined &&
      (negated.type === undefined || kindsNamed(negated.type).includes(kind));
    return (
      !isDenied &&
      (type === undefined || kindsNamed(type).includes(kind) || (kind === 'null' && mayBeNull))
    );
  };
  return KINDS.filter((kind) => parts.every((part) => allows(part, kind)));
}

/** The only values that are allowed, if any part lists them. */
export function valuesIn(parts: SchemaNode[]): Json[] | undefined {
  const lists = parts.flatMap((part) => [
    listedIn(part),
    Array.isArray(part.schema.enum) ? part.schema.enum : undefined,
  ]);
  const [first, ...others] = [...new Set(lists)].filter((list) => list !== undefined);
  const denied = parts.flatMap(
    (part) => listedIn(plainNegation(part, ['enum', 'const']) ?? { schema: {} }) ?? [],
  );
  const kinds = kindsByType(parts);
  return first?.filter(
    (value) =>
      kinds.includes(kindOfValue(value)) &&
      others.every((list) => hasValue(list, value)) &&
      !hasValue(denied, value),
  );
}

export function kindsIn(parts: SchemaNode[]): Kind[] {
  const values = valuesIn(parts);
  return values ? [...new Set(values.map(kindOfValue))] : kindsByType(parts);
}

const TELLING_KEYWORDS: [Kind[], string[]][] = [
  [['object'], [...FIELD_KEYWORDS, ...OTHER_KEY_KEYWORDS]],
  [['array'], [...LIST_KEYWORDS, 'prefixItems']],
  [['string'], [...STRING_KEYWORDS, 'format']],
  [['integer', 'fraction'], NUMBER_KEYWORDS],
];

/** Where no type is given, the kinds that the keywords are about. Their author meant no other. */
export function impliedKinds(parts: SchemaNode[]): Kind[] | undefined {
  if (parts.some((part) => hasAny(part, ['type', 'enum', 'const']))) {
    return undefined;
  }

  const allowed = kindsIn(parts);
  const implied = TELLING_KEYWORDS.flatMap(([kinds, keywords]) =>
    parts.some((part) => hasAny(part, keywords)) ? kinds : [],
  );
  return unlessEmpty(implied.filter((kind) => allowed.includes(kind)));
}
