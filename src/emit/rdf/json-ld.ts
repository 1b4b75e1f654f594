// The definitions of terms as JSON-LD.
import { getOrCreate } from '../../source/collections.ts';
import type { Json, JsonObject } from '../../source/json.ts';
import type { Emitter } from '../emitter.ts';
import { entriesOf, PREFIXES, type Resource, type Statements, type Value } from './graph.ts';
import { ontologyFiles } from './ontology-files.ts';

function valueOf(value: Value): Json {
  if (typeof value !== 'object') {
    return value;
  }
  if ('iri' in value) {
    return { '@id': value.iri };
  }
  if ('datatype' in value) {
    return { '@type': value.datatype, '@value': value.text };
  }
  if ('text' in value) {
    return { '@language': value.language, '@value': value.text };
  }

  return 'list' in value ? { '@list': value.list.map(valueOf) } : nodeOf(value.blank, {});
}

function nodeOf(statements: Statements, node: JsonObject): JsonObject {
  for (const [predicate, values] of entriesOf(statements)) {
    const isType = predicate === 'rdf:type';
    const items = values.map((value) =>
      isType && typeof value === 'object' && 'iri' in value ? value.iri : valueOf(value),
    );

    node[isType ? '@type' : predicate] = items.length === 1 ? items[0] : items;
  }

  return node;
}

const members = (node: JsonObject, indent: string): string =>
  Object.keys(node)
    .map((key) => `${indent}"${key}": ${JSON.stringify(node[key])}`)
    .join(',\n');

const membersOf = ({ iri, statements }: Resource, indent: string): string =>
  members(nodeOf(statements, { '@id': iri }), indent);

/** A code is in its vocabulary's file and in the whole, so it is worded once. */
const graphItems = new WeakMap<Resource, string>();

const graphItem = (resource: Resource): string =>
  getOrCreate(graphItems, resource, () => `    {\n${membersOf(resource, '      ')}\n    }`);

/** Self-contained, so it can be read offline. One line a statement. */
export function jsonLd(resources: Resource[]): string {
  const [only, second] = resources;
  const body =
    only && !second
      ? membersOf(only, '  ')
      : `  "@graph": [\n${resources.map(graphItem).join(',\n')}\n  ]`;
  return `{\n  "@context": {\n${members(PREFIXES, '    ')}\n  },\n${body}\n}\n`;
}

export const jsonLdEmitter: Emitter = {
  id: 'jsonld',
  label: { en: 'JSON-LD', fr: 'JSON-LD', es: 'JSON-LD' },
  use: {
    en: 'The definitions as linked data',
    fr: 'Les définitions en données liées',
    es: 'Las definiciones como datos enlazados',
  },
  isAlternate: true,
  mediaTypes: { jsonld: 'application/ld+json' },
  frozen: true,
  inProfiles: true,
  files: (model) => ontologyFiles(model, 'jsonld', jsonLd),
};
