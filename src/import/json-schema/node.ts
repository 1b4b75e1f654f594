// A schema at its place in a document, read as that document's draft means it.
import { pathToFileURL } from 'node:url';
import type { Position, Step } from '../../messages/diagnostic.ts';
import { getOrCreate } from '../../source/collections.ts';
import {
  canonicalJson,
  childOf,
  isObject,
  pointerTo,
  scalarText,
  type Json,
  type JsonObject,
} from '../../source/json.ts';
import { stemOfImport } from '../context.ts';
import type { ParsedDocument } from '../document.ts';
import { objectsIn, textOrNothing } from '../draft.ts';
import { isWellFormed } from './well-formed.ts';

export interface SchemaDocument extends ParsedDocument {
  /** 4, 6, 7, 2019 or 2020. OpenAPI before 3.1 counts as 4. */
  draft: number;
  isOpenApi: boolean;
  /** Its `$id`, or else a hash of its text. */
  origin: string;
}

export interface SchemaNode {
  schema: JsonObject;
  document: SchemaDocument;
  path: Step[];
  /** What its references are relative to. */
  base: string;
  /** Set for a definition, and for the top of a document. */
  name?: string;
  /** The name that it had before one of its branches was chosen. */
  choiceName?: string;
  /** It was put together here, and is not in the document as it is. */
  isDerived?: boolean;
}

/** The schema `false`, which no value keeps to. */
const NEVER = { not: {} };

/** The draft that brought each later keyword. An earlier draft's validators pass over it. */
const SINCE: Record<string, number> = {
  const: 6,
  contains: 6,
  propertyNames: 6,
  if: 7,
  then: 7,
  else: 7,
  dependentRequired: 2019,
  dependentSchemas: 2019,
  unevaluatedProperties: 2019,
  unevaluatedItems: 2019,
  prefixItems: 2020,
};

const WORDING = ['title', 'description', 'deprecated'];

export const isTooNew = (keyword: string, { draft }: SchemaDocument): boolean =>
  Object.hasOwn(SINCE, keyword) && (SINCE[keyword] ?? 0) > draft;

export function draftOf({ $schema, openapi, swagger }: JsonObject): number {
  const declared = /draft[-/]0?(\d+)/.exec(textOrNothing($schema) ?? '')?.[1];
  const isOldOpenApi = swagger !== undefined || /^"?3(\.0|"|$)/.test(JSON.stringify(openapi ?? ''));
  return Number(declared ?? (isOldOpenApi ? 4 : 2020));
}

/** Draft 4 writes `id`, and so do many schemas that name no draft. */
export function declaredId(schema: Json | undefined, draft: number): string | undefined {
  const old = textOrNothing(childOf(schema, 'id'));
  return (
    textOrNothing(childOf(schema, '$id')) ??
    (draft === 4 || URL.canParse(old ?? '') ? old : undefined)
  );
}

export const resolvedUri = (reference: string, base: string): string | undefined =>
  URL.canParse(reference, base) ? new URL(reference, base).href : undefined;

/**
 * Whether a branch may let a key through that the schema does not declare, and none is the
 * subtype's.
 */
function evaluatesMore({
  properties,
  additionalProperties,
  allOf,
  ...others
}: JsonObject): boolean {
  const declaresMore = (value: Json | undefined): boolean =>
    typeof value === 'object' &&
    Object.entries(value ?? {}).some(([key, inner]) =>
      key === 'properties'
        ? Object.keys(inner ?? {}).some((name) => childOf(properties, name) === undefined)
        : key === '$ref' || declaresMore(inner),
    );
  const opens = (part: JsonObject): boolean =>
    Boolean(part.additionalProperties ?? part.unevaluatedProperties);
  return (
    additionalProperties !== undefined ||
    objectsIn(allOf).some(opens) ||
    ['anyOf', 'if', 'then', 'else', 'dependentSchemas'].some((keyword) =>
      declaresMore(others[keyword]),
    )
  );
}

function schemaIn(value: Json | undefined, document: SchemaDocument): JsonObject {
  if (!isObject(value)) {
    return value === false ? NEVER : {};
  }

  // Until 2019, nothing beside a reference counts.
  const isOnlyReference = typeof value.$ref === 'string' && document.draft < 2019;
  const counts = (keyword: string): boolean =>
    isOnlyReference
      ? keyword === '$ref' || WORDING.includes(keyword)
      : !isTooNew(keyword, document) &&
        !(keyword === 'unevaluatedProperties' && evaluatesMore(value));
  const kept = Object.entries(value).filter(
    ([keyword, inner]) => counts(keyword) && isWellFormed(keyword, inner),
  );
  return kept.length === Object.keys(value).length ? value : Object.fromEntries(kept);
}

function definitionName(path: Step[]): string | undefined {
  const holder = path.at(-2);
  const isDefinition =
    holder === '$defs' || holder === 'definitions' || (path.length === 3 && holder === 'schemas');
  return isDefinition && path.at(-3) !== 'properties' ? String(path.at(-1)) : undefined;
}

/** Until 2019, an id beside a reference does not count, though validators take a document's own. */
function baseWithin(value: Json | undefined, document: SchemaDocument, base: string): string {
  const isIgnored =
    document.draft < 2019 && value !== document.value && typeof childOf(value, '$ref') === 'string';
  return isIgnored ? base : (resolvedUri(declaredId(value, document.draft) ?? '', base) ?? base);
}

export function nodeAt(document: SchemaDocument, path: Step[]): SchemaNode {
  let base = pathToFileURL(document.file).href;
  let value: Json | undefined;
  for (let depth = 0; depth <= path.length; depth++) {
    value = depth === 0 ? document.value : childOf(value, path[depth - 1] ?? '');
    base = baseWithin(value, document, base);
  }

  const schema = schemaIn(value, document);
  const name =
    path.length === 0
      ? (textOrNothing(schema.title) ?? stemOfImport(document.file))
      : definitionName(path);
  return { schema, document, path, base, name };
}

export function childNode(node: SchemaNode, ...steps: Step[]): SchemaNode {
  const { document } = node;
  const value = steps.reduce<Json | undefined>(childOf, node.schema);
  const base = baseWithin(value, document, node.base);
  return { schema: schemaIn(value, document), document, path: [...node.path, ...steps], base };
}

/** The schemas in a keyword's list, or in its map. */
export function childNodes(node: SchemaNode, keyword: string): SchemaNode[] {
  const holder = node.schema[keyword];
  const steps = Array.isArray(holder)
    ? [...holder.keys()]
    : Object.keys(isObject(holder) ? holder : {});
  return steps.map((step) => childNode(node, keyword, step));
}

export const derivedNode = (node: SchemaNode, schema: JsonObject): SchemaNode => ({
  ...node,
  schema,
  name: undefined,
  isDerived: true,
});

export const positionIn = ({ document, path }: SchemaNode, ...steps: Step[]): Position =>
  document.positionOf([...path, ...steps]);

export const originOfNode = ({ document, path }: SchemaNode): string =>
  path.length === 0 ? document.origin : `${document.origin}#${pointerTo(path)}`;

const identities = new WeakMap<JsonObject, string>();

/** The same for two schemas that are written alike in place. A definition is only like itself. */
export function identityOfNode(node: SchemaNode): string {
  if (node.name !== undefined) {
    return originOfNode(node);
  }

  const text = getOrCreate(identities, node.schema, () =>
    canonicalJson({ ...node.schema, description: undefined }),
  );
  return text.includes('"$ref"') ? `${node.base} ${text}` : text;
}

export const hasAny = ({ schema }: SchemaNode, keywords: readonly string[]): boolean =>
  keywords.some((keyword) => schema[keyword] !== undefined);

export const requiredIn = (parts: SchemaNode[]): Set<string> =>
  new Set(
    parts.flatMap(({ schema }) =>
      Array.isArray(schema.required) ? schema.required.map(scalarText) : [],
    ),
  );
