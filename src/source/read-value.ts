// Gives parsed YAML its types, by what the source format expects in each place.
import { setMember, type Json, type JsonObject } from './json.ts';
import { dereferenced, type Schema } from './schema-builder.ts';
import type { YamlNode } from './yaml-position.ts';

const NULL_TEXTS = new Set(['', '~', 'null', 'Null', 'NULL']);
const BOOLEAN = /^(true|false|True|False|TRUE|FALSE)$/;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;

const isNumber = (text: string): boolean => NUMBER.test(text) && Number.isFinite(Number(text));

export const isNullText = (text: string): boolean => text.length <= 4 && NULL_TEXTS.has(text);

function readScalar(text: string, schema: Schema): Json | undefined {
  const keptAsTyped = schema.type?.[0] === 'string' && schema.type.includes('boolean');
  if (isNullText(text) && (text === '' || !keptAsTyped)) {
    const nullMeansSomething = 'default' in schema || !schema.type;
    return nullMeansSomething ? null : undefined;
  }
  if (schema.type?.includes('string')) {
    return schema.type[0] === 'number' && isNumber(text) ? Number(text) : text;
  }
  if (BOOLEAN.test(text)) {
    return text.toLowerCase() === 'true';
  }

  return isNumber(text) ? Number(text) : text;
}

/** Types each scalar by what its schema expects there, which is how `01` and `NO` stay text. */
export function readValue(
  node: YamlNode,
  given: Schema,
  definitions = given.definitions,
): Json | undefined {
  const schema = dereferenced(given, definitions);
  if (node.kind === 'scalar') {
    return node.plain ? readScalar(node.text, schema) : node.text;
  }
  if (node.kind === 'list') {
    return node.items.map(
      (item) => readValue(item, schema.items ?? {}, definitions) ?? (schema.items ? '' : null),
    );
  }

  const mapping: JsonObject = {};
  for (const [key, entry] of node.entries) {
    const known =
      schema.properties && Object.hasOwn(schema.properties, key)
        ? schema.properties[key]
        : undefined;
    const value = readValue(entry.value, known ?? (schema.additionalProperties || {}), definitions);
    if (value !== undefined) {
      setMember(mapping, key, value);
    }
  }

  return mapping;
}
