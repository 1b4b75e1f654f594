// Imports JSON Schemas, or the components of OpenAPI documents, as concepts, properties and
// vocabularies.
import { topOf } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { childOf, isObject, type Json, type JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import type { ParsedDocument } from '../document.ts';
import { textOrNothing } from '../draft.ts';
import { draftConcepts } from '../place-fields.ts';
import { declaredKeys, definingParts } from './choices.ts';
import { ConceptBuilder } from './concepts.ts';
import { decidingKeywords, LIST_KEYWORDS, reportUnchecked } from './keywords.ts';
import { impliedKinds, kindsIn, kindsNamed, listedIn } from './kinds.ts';
import { childNode, hasAny, nodeAt, originOfNode, requiredIn, type SchemaNode } from './node.ts';
import { ConceptRegistry } from './registry.ts';
import { SchemaSet } from './schema-set.ts';
import { SchemaValues } from './values.ts';
import { SchemaVocabularies } from './vocabularies.ts';

export function looksLikeJsonSchema(document: JsonObject): boolean {
  const keywords = [
    '$schema',
    'openapi',
    'swagger',
    '$defs',
    'definitions',
    'allOf',
    'anyOf',
    'oneOf',
    'enum',
    '$ref',
  ];
  const hasType = kindsNamed(document.type).length > 0;
  return (
    keywords.some((keyword) => keyword in document) ||
    hasType ||
    (isObject(document.properties) && !('@context' in document))
  );
}

function definitionsOf({ document }: SchemaNode): SchemaNode[] {
  return [['$defs'], ['definitions'], ['components', 'schemas']].flatMap((path) => {
    const holder = path.reduce<Json | undefined>(childOf, document.value);
    return Object.keys(isObject(holder) ? holder : {}).map((name) =>
      nodeAt(document, [...path, name]),
    );
  });
}

/** A file of records is a list, so a list at the top of a schema stands for its items. */
function recordSchemasOf(root: SchemaNode, schemas: SchemaSet): SchemaNode[] {
  const parts = schemas.partsOf([root]);
  const items = parts
    .filter(({ schema }) => isObject(schema.items))
    .map((part) => childNode(part, 'items'));
  if (items.length === 0 || (impliedKinds(parts) ?? kindsIn(parts)).includes('object')) {
    return [root];
  }

  for (const part of parts) {
    for (const keyword of LIST_KEYWORDS.filter((one) => one !== 'items' && part.schema[one])) {
      reportUnchecked(schemas.context, part, keyword);
    }
  }

  const isReference = (item: SchemaNode): boolean => hasAny(item, ['$ref']);
  return items.map((item) =>
    isReference(item) ? item : { ...item, name: textOrNothing(item.schema.title) ?? root.name },
  );
}

/** A record of a schema does not name its concept. */
function settleDefault(id: string | undefined, context: ImportContext): void {
  const { defaultConcept } = context.model;
  if (id && !context.hasOtherConcepts && (!defaultConcept || defaultConcept.key === id)) {
    context.drafts.push({ kind: 'settings', data: { default_concept: id } });
  } else if (
    id &&
    defaultConcept &&
    !context.ids.baseOf(`concept ${defaultConcept.key}`) &&
    defaultConcept.key !== id
  ) {
    context.report(
      topOf(context.settings.file),
      message('schema.otherDefault', { concept: id, other: defaultConcept.key }),
    );
  }
}

export async function importJsonSchemas(
  documents: ParsedDocument[],
  context: ImportContext,
): Promise<string> {
  const schemas = new SchemaSet(context);
  const roots = documents.map((document) => schemas.add(document));
  await schemas.loadReferred();
  context.ids.reserveKeys(
    schemas.nodes.flatMap((node) => [...declaredKeys(node), ...requiredIn([node])]),
  );

  const vocabularies = new SchemaVocabularies(context);
  await vocabularies.loadCodeLists(schemas.nodes);
  const registry = new ConceptRegistry(schemas);
  const values = new SchemaValues(
    schemas,
    vocabularies,
    (parts, hint) => registry.conceptFor(parts, hint).id,
  );

  const tops = roots
    .filter(({ document }) => !document.isOpenApi)
    .map((root) => recordSchemasOf(root, schemas));
  const { id } = context.settings;
  for (const node of id === undefined
    ? []
    : definingParts(schemas.partsOf(tops[0] ?? [])).slice(0, 1)) {
    registry.givenNames.set(originOfNode(node), id ?? '');
  }

  const [main] = tops.map((nodes) => {
    const key = nodes[0]?.name ?? context.name;
    const isCodes = (nodes[0] && listedIn(nodes[0])) !== undefined;
    const named =
      isCodes && id !== undefined ? nodes.map((node) => ({ ...node, name: id })) : nodes;
    const saysNothing = schemas.partsOf(nodes).flatMap(decidingKeywords).length === 0;
    return saysNothing ? undefined : values.keysOf(named, { key, owner: '' })?.type;
  });

  for (const definition of roots.flatMap(definitionsOf)) {
    values.keysOf([definition], { key: definition.name ?? '', owner: '' });
  }

  for (const { document } of roots.filter((root) => root.document.isOpenApi && root.schema.paths)) {
    context.report(document.positionOf(['paths']), message('schema.paths'));
  }

  const builder = new ConceptBuilder(schemas, registry, values);
  registry.concepts.forEach((concept) => builder.build(concept));
  draftConcepts(builder.drafts, context);
  settleDefault(typeof main === 'string' ? /^concept:(.*)/.exec(main)?.[1] : undefined, context);
  return roots.every(({ document }) => document.isOpenApi) ? 'OpenAPI' : 'JSON Schema';
}
