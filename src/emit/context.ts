// The JSON-LD contexts, which turn records into linked data.
import {
  CREDENTIAL_TERMS,
  prefixDomains,
  prefixOfCode,
  SHARED_WITH_CREDENTIALS,
} from '../model/context-terms.ts';
import { DATATYPES, XSD } from '../model/datatypes.ts';
import { keysOf } from '../model/fields.ts';
import type { FieldDefinition, Model, Vocabulary } from '../model/model.ts';
import { artifactPaths, claimIri, codeNamespace, type ContextFlavour } from '../model/urls.ts';
import type { Json, JsonObject } from '../source/json.ts';
import type { EmittedFile, Emitter } from './emitter.ts';
import { jsonText } from './json-text.ts';

/**
 * Codes expand through `@vocab`. Those that would not, because they are terms too or need escaping,
 * are spelt out.
 */
function codeContext(
  vocabulary: Vocabulary,
  field: FieldDefinition,
  terms: ReadonlySet<string>,
): JsonObject {
  const namespace = codeNamespace(vocabulary);
  const context: JsonObject = { '@vocab': namespace };
  for (const { code, iri } of vocabulary.codes.values()) {
    const prefix = prefixOfCode(code);
    if (prefix) {
      context[prefix] = { '@id': `${namespace}${prefix}:`, '@prefix': true };
    }
    // A value is read with its key's definition in this very context, so that definition must keep
    // its coercion.
    else if (keysOf(field).includes(code)) {
      context[code] = { '@id': iri, '@type': '@vocab' };
    } else if (terms.has(code) || CREDENTIAL_TERMS.has(code) || iri !== namespace + code) {
      context[code] = iri;
    }
  }

  return context;
}

function defineProperty(field: FieldDefinition, terms: ReadonlySet<string>): Json {
  const { iri, vocabulary, datatype } = field;
  if (vocabulary && !vocabulary.literalCodes) {
    return { '@id': iri, '@type': '@vocab', '@context': codeContext(vocabulary, field, terms) };
  }

  const { coercion } = DATATYPES[datatype];
  return coercion ? { '@id': iri, '@type': coercion } : iri;
}

export function contextDocument(model: Model, flavour: ContextFlavour): { '@context': JsonObject } {
  const { settings } = model;
  const definitions = new Map<string, Json>([
    ['id', '@id'],
    ['type', '@type'],
    ['xsd', XSD],
  ]);

  for (const domain of prefixDomains(model)) {
    definitions.set(domain, `${settings.baseUri}${domain}/`);
  }

  for (const { name, iri } of model.concepts.values()) {
    definitions.set(name, iri);
  }

  for (const { name, id, iri, included } of model.credentials.values()) {
    if (name === id) {
      definitions.set(name, iri);
    }

    for (const { key } of included) {
      if (!definitions.has(key)) {
        definitions.set(key, claimIri(settings, key));
      }
    }
  }

  const properties = [...model.properties.values()];
  const terms = new Set([...definitions.keys(), ...properties.flatMap(keysOf)]);
  for (const property of properties) {
    const definition = defineProperty(property, terms);
    for (const key of keysOf(property)) {
      definitions.set(key, definition);
    }
  }

  if (flavour === 'fallback') {
    return {
      '@context': {
        '@version': 1.1,
        '@vocab': settings.baseUri,
        ...Object.fromEntries(definitions),
      },
    };
  }

  for (const term of CREDENTIAL_TERMS) {
    const shared = SHARED_WITH_CREDENTIALS.get(term);
    if (shared && definitions.has(term)) {
      definitions.set(term, shared);
    } else if (term !== 'id' && term !== 'type') {
      definitions.delete(term);
    }
  }

  return {
    '@context': { '@version': 1.1, '@protected': true, ...Object.fromEntries(definitions) },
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
