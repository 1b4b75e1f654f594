// Gives the values of examples their types, so that `0042` stays text where a key takes text.
import { difference } from './collections.ts';
import type { ValueSource } from './field-schemas.ts';
import type { Json, JsonObject } from './json.ts';
import { readValue } from './read-value.ts';
import type { ProjectSource, SourceOf } from './schemas.ts';
import type { YamlFile, YamlNode } from './yaml-position.ts';

/** Under the keys in `textKeys`, a scalar is read as the text that was typed. */
function readExample(node: YamlNode, textKeys: ReadonlySet<string>, isText = false): Json {
  if (node.kind === 'scalar') {
    const isEmpty = node.plain && /^(|~)$/.test(node.text);
    return isText && !isEmpty ? node.text : (readValue(node, {}) ?? null);
  }
  if (node.kind === 'list') {
    return node.items.map((item) => readExample(item, textKeys, isText));
  }

  const entries = [...node.entries].map(([key, { value }]): [string, Json] => [
    key,
    readExample(value, textKeys, textKeys.has(key)),
  ]);
  return Object.fromEntries(entries);
}

const UNQUOTED_TYPES = ['integer', 'decimal', 'boolean', 'geojson_geometry', 'json'];

const takesUnquoted = ({ type }: ValueSource): boolean =>
  [type ?? []].flat().some((name) => UNQUOTED_TYPES.includes(name));

/** The keys that take nothing but text, in every concept that has them. */
function textKeysOf(source: ProjectSource): Set<string> {
  const own = source.concept.flatMap(
    ({ data }) => data.properties?.filter((item) => typeof item === 'object') ?? [],
  );
  const shared = source.property.map(({ data }) => data);
  const keysOf = ({ id, domain, schema_org_equivalent }: SourceOf<'property'>): string[] => [
    id,
    `${domain}:${id}`,
    schema_org_equivalent?.replace(/.*[:/]/, '') ?? id,
  ];

  const refinements = source.concept.flatMap(({ data }) => Object.entries(data.refine ?? {}));
  const takesText = (property: ValueSource): boolean => !takesUnquoted(property);
  // Of two shared properties with one id, the one in a domain goes by its prefixed key.
  const sharedText = new Set(shared.filter(takesText).flatMap(keysOf));
  const unquoted = new Set([
    ...difference(shared.filter(takesUnquoted).flatMap(keysOf), sharedText),
    ...own.filter(takesUnquoted).flatMap(keysOf),
    ...refinements.filter(([, refinement]) => takesUnquoted(refinement)).map(([key]) => key),
  ]);

  const text = ['id', ...sharedText, ...own.filter(takesText).flatMap(keysOf)];
  return new Set(difference(text, unquoted));
}

/** Reads the examples again, now that the types of their keys are known. */
export function retypeExamples(source: ProjectSource, parsed: Map<string, YamlFile>): void {
  const textKeys = textKeysOf(source);
  for (const { file, data } of source.concept) {
    const root = parsed.get(file)?.root;
    const node = root?.kind === 'map' ? root.entries.get('examples')?.value : undefined;
    if (node?.kind !== 'list' || !data.examples) {
      continue;
    }

    data.examples = data.examples.map((example, index) => {
      const item = node.items[index];
      return item ? (readExample(item, textKeys) as JsonObject) : example;
    });
  }
}
