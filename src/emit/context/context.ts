// The JSON-LD contexts, which turn records into linked data.
import {
  CREDENTIAL_TERMS,
  prefixedTerms,
  SHARED_WITH_CREDENTIALS,
} from '../../model/context-terms.ts';
import { XSD } from '../../model/datatypes.ts';
import { isScoped, keysOf } from '../../model/fields.ts';
import type { Model } from '../../model/model.ts';
import { artifactPaths, claimIri, type ContextFlavour } from '../../model/urls.ts';
import { getOrCreate } from '../../source/collections.ts';
import { childOf, isObject, type Json, type JsonObject } from '../../source/json.ts';
import type { EmittedFile, Emitter } from '../emitter.ts';
import { jsonText } from '../json-text.ts';
import { keywordAliasesOf } from './meanings.ts';
import { canBeTerm, TermDefinitions } from './terms.ts';

function namesAndPrefixes(model: Model): Map<string, Json> {
  const { settings } = model;
  const definitions = new Map<string, Json>([
    ['id', '@id'],
    ['type', '@type'],
    ['xsd', XSD],
  ]);

  for (const { domain = '', borrowedFrom } of prefixedTerms(model)) {
    definitions.set(domain, `${(borrowedFrom ?? settings).baseUri}${domain}/`);
  }

  for (const [key, keyword] of [...model.concepts.values()].flatMap(keywordAliasesOf)) {
    definitions.set(key, keyword);
  }

  for (const { name, iri } of model.concepts.values()) {
    definitions.set(name, iri);
  }

  for (const { name, id, iri, included } of model.credentials.values()) {
    if (name === id) {
      definitions.set(name, iri);
    }

    for (const { key } of included) {
      getOrCreate(definitions, key, () => claimIri(settings, key));
    }
  }

  return definitions;
}

/**
 * The settings' prefixes, so that `ex:1` expands. One that is also a key or a scheme is left out.
 */
function addPrefixes({ settings }: Model, definitions: Map<string, Json>, keys: Set<string>): void {
  for (const [prefix, namespace] of Object.entries(settings.prefixes)) {
    const isTaken =
      keys.has(prefix) || CREDENTIAL_TERMS.has(prefix) || namespace.startsWith(`${prefix}:`);
    if (!isTaken && canBeTerm(prefix) && prefix !== '_') {
      definitions.set(prefix, { '@id': namespace, '@prefix': true });
      keys.add(prefix);
    }
  }
}

/** A term that looks like a compact IRI must expand to what it stands for. */
function canStandFor(term: string, iri: string, definitions: Map<string, Json>): boolean {
  const [, prefix, rest] = /^([^:]+):(.*)$/s.exec(term) ?? [];
  const namespace = childOf(definitions.get(prefix ?? ''), '@id');
  return prefix === undefined
    ? canBeTerm(term)
    : term === iri || (typeof namespace === 'string' && namespace + rest === iri);
}

/** Leaves to the W3C context what it protects, and lets scopes redefine the contested keys. */
function makeStrict(
  definitions: Map<string, Json>,
  contested: ReadonlySet<string>,
  keys: ReadonlySet<string>,
): void {
  for (const key of contested) {
    const definition = definitions.get(key);
    if (definition !== undefined) {
      definitions.set(key, {
        ...(isObject(definition) ? definition : { '@id': definition }),
        '@protected': false,
      });
    }
  }

  for (const term of CREDENTIAL_TERMS) {
    const shared = SHARED_WITH_CREDENTIALS.get(term);
    if (shared && keys.has(term)) {
      definitions.set(term, shared);
    } else if (term !== 'id' && term !== 'type') {
      definitions.delete(term);
    }
  }
}

/**
 * PyLD 2.0.3 loses the coercion of a term whose scope equals an earlier one. So each scope gets a
 * term of its own, which is null and means nothing.
 */
function withDistinctScopes(context: JsonObject, path: string[]): JsonObject {
  const entries = Object.entries(context).map(([key, definition]) => {
    const scope = childOf(definition, '@context');
    if (!isObject(definition) || scope === undefined) {
      return [key, definition] as const;
    }

    const steps = [...path, key];
    const mark = `(scope of ${encodeURIComponent(steps.join('.'))})`;
    const marked = (part: Json): Json =>
      isObject(part) ? { [mark]: null, ...withDistinctScopes(part, steps) } : part;
    return [
      key,
      { ...definition, '@context': Array.isArray(scope) ? scope.map(marked) : marked(scope) },
    ] as const;
  });
  return Object.fromEntries(entries);
}

export function contextDocument(model: Model, flavour: ContextFlavour): { '@context': JsonObject } {
  const definitions = namesAndPrefixes(model);
  const properties = [...model.properties.values()];
  const keys = new Set([...definitions.keys(), ...properties.flatMap(keysOf)]);
  const keywordAliases = new Set(
    [...definitions]
      .filter(([, value]) => value === '@id' || value === '@type')
      .map(([key]) => key),
  );

  addPrefixes(model, definitions, keys);
  const terms = new TermDefinitions(model, keys, flavour);

  for (const concept of model.concepts.values()) {
    definitions.set(concept.name, terms.ofConcept(concept));
    const { type_value: name } = concept.source;
    if (name !== undefined && canStandFor(name, concept.iri, definitions)) {
      definitions.set(name, terms.ofConcept(concept));
    }
  }

  for (const property of properties) {
    // Outside any scope, a contested key has its shared meaning or none.
    const isDefinedAtTop = (key: string): boolean =>
      canBeTerm(key) &&
      !keywordAliases.has(key) &&
      !(isScoped(property) && terms.contested.has(key));

    for (const key of keysOf(property).filter(isDefinedAtTop)) {
      definitions.set(key, terms.ofField(property));
    }
  }

  if (flavour === 'strict') {
    makeStrict(definitions, terms.contested, keys);
  }

  const settings =
    flavour === 'strict' ? { '@protected': true } : { '@vocab': model.settings.baseUri };
  return {
    '@context': {
      '@version': 1.1,
      ...settings,
      ...withDistinctScopes(Object.fromEntries(definitions), []),
    },
  };
}

export const contextEmitter: Emitter = {
  id: 'context',
  label: { en: 'JSON-LD context', fr: 'Contexte JSON-LD', es: 'Contexto JSON-LD' },
  use: {
    en: 'Turn records into linked data',
    fr: 'Faire des enregistrements des données liées',
    es: 'Convertir registros en datos enlazados',
  },
  isOnConceptPages: true,
  order: 2,
  otherKinds: {
    strictContext: {
      label: { en: 'Strict context', fr: 'Contexte strict', es: 'Contexto estricto' },
      use: { en: 'Sign credentials', fr: 'Signer des attestations', es: 'Firmar credenciales' },
    },
  },
  mediaTypes: { jsonld: 'application/ld+json' },
  frozen: true,
  inProfiles: true,
  files(model) {
    const file = (flavour: ContextFlavour): EmittedFile => ({
      path: artifactPaths(model).context(flavour),
      render: () => jsonText(contextDocument(model, flavour)),
    });
    return [file('fallback'), { ...file('strict'), kind: 'strictContext' }];
  },
};
