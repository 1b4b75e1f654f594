// Gives parsed YAML its types, by what the source format expects in each place.
import type { Json, JsonObject } from './json.ts';
import type { Schema } from './schema-builder.ts';
import type { YamlNode } from './yaml-position.ts';

const NULL = /^(|~|null|Null|NULL)$/;
const BOOLEAN = /^(true|false|True|False|TRUE|FALSE)$/;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;

function readScalar(text: string, schema: Schema): Json | undefined {
  const keptAsTyped = schema.type?.[0] === 'string' && schema.type.includes('boolean');
  if (NULL.test(text) && (text === '' || !keptAsTyped)) {
    const nullMeansSomething = 'default' in schema || !schema.type;
    return nullMeansSomething ? null : undefined;
  }
  if (schema.type?.includes('string')) {
    return text;
  }
  if (BOOLEAN.test(text)) {
    return text.toLowerCase() === 'true';
  }

  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** Types each scalar by what its schema expects there, which is how `01` and `NO` stay text. */
export function readValue(node: YamlNode, schema: Schema): Json | undefined {
  if (node.kind === 'scalar') {
    return node.plain ? readScalar(node.text, schema) : node.text;
  }
  if (node.kind === 'list') {
    return node.items.map(
      (item) => readValue(item, schema.items ?? {}) ?? (schema.items ? '' : null),
    );
  }

  const entries: [string, Json][] = [];
  for (const [key, entry] of node.entries) {
    const known =
      schema.properties && Object.hasOwn(schema.properties, key)
        ? schema.properties[key]
        : undefined;
    const value = readValue(entry.value, known ?? (schema.additionalProperties || {}));
    if (value !== undefined) {
      entries.push([key, value]);
    }
  }

  return Object.fromEntries(entries);
}

/** An example record: under the keys in `textKeys`, `0042` is text and not the number 42. */
export function readExample(node: YamlNode, textKeys: ReadonlySet<string>, isText = false): Json {
  if (node.kind === 'scalar') {
    return isText && node.text !== '' ? node.text : (readValue(node, {}) ?? null);
  }
  if (node.kind === 'list') {
    return node.items.map((item) => readExample(item, textKeys, isText));
  }

  const entries = [...node.entries].map(([key, { value }]): [string, Json] => [
    key,
    readExample(value, textKeys, textKeys.has(key)),
  ]);
  return Object.fromEntries(entries) satisfies JsonObject;
}
