// Which keywords the import understands, and the report of those that it does not.
import { message } from '../../messages/message.ts';
import { childOf, isObject, pointerTo, type Json } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { isTooNew, positionIn, type SchemaNode } from './node.ts';
import { isWellFormed } from './well-formed.ts';

export const STRING_KEYWORDS = ['pattern', 'minLength', 'maxLength'];

export const NUMBER_KEYWORDS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
];

export const LIST_KEYWORDS = ['items', 'minItems', 'maxItems', 'uniqueItems'];
export const DEPENDENCY_KEYWORDS = ['dependencies', 'dependentRequired', 'dependentSchemas'];
export const FIELD_KEYWORDS = ['properties', 'required', ...DEPENDENCY_KEYWORDS];
export const CHOICE_KEYWORDS = ['anyOf', 'oneOf', 'if', 'not'];

export const OTHER_KEY_KEYWORDS = [
  'additionalProperties',
  'unevaluatedProperties',
  'patternProperties',
];

/** These decide whether a record is valid, and the source format cannot say them. */
const UNPLACED = [
  'propertyNames',
  'minProperties',
  'maxProperties',
  'contains',
  'minContains',
  'maxContains',
  'prefixItems',
  'additionalItems',
  'unevaluatedItems',
  '$dynamicRef',
  '$recursiveRef',
];

const DECIDING = new Set([
  ...['type', 'enum', 'const', 'format', 'nullable', 'then', 'else'],
  ...STRING_KEYWORDS,
  ...NUMBER_KEYWORDS,
  ...LIST_KEYWORDS,
  ...FIELD_KEYWORDS,
  ...CHOICE_KEYWORDS,
  ...OTHER_KEY_KEYWORDS,
  ...UNPLACED,
]);

const CARRIED = new Set([
  '$schema',
  '$id',
  'id',
  '$anchor',
  '$dynamicAnchor',
  '$recursiveAnchor',
  '$ref',
  'allOf',
  '$defs',
  'definitions',
  'title',
  'description',
  'deprecated',
  'example',
  'examples',
  'codelist',
  'openCodelist',
]);

/** The keywords of a schema that decide a verdict, but for `$ref` and `allOf`. */
export const decidingKeywords = ({ schema }: SchemaNode): string[] =>
  Object.keys(schema).filter((keyword) => DECIDING.has(keyword) && schema[keyword] !== undefined);

export function reportUnchecked(context: ImportContext, node: SchemaNode, keyword: string): void {
  context.report(positionIn(node, keyword), message('schema.unchecked', { keyword }));
}

const saysSomething = (value: Json | undefined): boolean =>
  isObject(value) && Object.keys(value).length > 0;

function isUnplaced(keyword: string, { schema }: SchemaNode): boolean {
  const value = schema[keyword];
  if (OTHER_KEY_KEYWORDS.includes(keyword)) {
    return saysSomething(value);
  }

  return UNPLACED.includes(keyword) || (keyword === 'items' && Array.isArray(value));
}

/** What changes a verdict is reported at each line, and the rest once for each keyword. */
export function reportKeywords(node: SchemaNode, context: ImportContext): void {
  const { document, path } = node;
  const written = path.reduce<Json | undefined>(childOf, document.value);

  for (const keyword of Object.keys(isObject(written) ? written : {})) {
    const place = `#${pointerTo(path)}`;
    if (!isWellFormed(keyword, childOf(written, keyword))) {
      const value = JSON.stringify(childOf(written, keyword)).slice(0, 60);
      context.report(positionIn(node, keyword), message('schema.malformed', { keyword, value }));
      continue;
    }
    if (CARRIED.has(keyword)) {
      continue;
    }

    if (!DECIDING.has(keyword)) {
      context.lose(message('loss.notCarried', { name: keyword }), place, positionIn(node, keyword));
    } else if (
      keyword === 'unevaluatedProperties' &&
      !(keyword in node.schema) &&
      !isTooNew(keyword, document)
    ) {
      reportUnchecked(context, node, keyword);
    } else if (!(keyword in node.schema)) {
      context.lose(message('schema.ignoredByDraft', { keyword }), place, positionIn(node, keyword));
    } else if (isUnplaced(keyword, node)) {
      reportUnchecked(context, node, keyword);
    }
  }
}
