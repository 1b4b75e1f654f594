// Defines the terms of a context: how each key's values become IRIs and literals.
import { CREDENTIAL_TERMS, prefixOfCode } from '../../model/context-terms.ts';
import type { FieldDefinition } from '../../model/field-types.ts';
import { byKey, keysOf } from '../../model/fields.ts';
import type { Concept, Model, Vocabulary } from '../../model/model.ts';
import { rdfFormOf } from '../../model/rdf-form.ts';
import type { ContextFlavour } from '../../model/urls.ts';
import { isObject, type Json, type JsonObject } from '../../source/json.ts';
import { contestedKeys, untypedMeanings, type Meaning } from './meanings.ts';

/**
 * Codes expand through `@vocab`. Those that would not, because they are terms too or need escaping,
 * are spelt out.
 */
function codeContext(
  vocabulary: Vocabulary,
  field: FieldDefinition,
  terms: ReadonlySet<string>,
): Json {
  const namespace = vocabulary.codeNamespace;
  const context: JsonObject = { '@vocab': namespace };
  for (const key of vocabulary.open ? keysOf(field) : []) {
    context[key] = { '@id': namespace + key, '@type': '@vocab' };
  }

  for (const { code, iri } of vocabulary.codes.values()) {
    const prefix = prefixOfCode(code);
    if (prefix) {
      context[prefix] = { '@id': `${namespace}${prefix}:`, '@prefix': true };
    } else if (keysOf(field).includes(code)) {
      // A value is read with its key's definition in this very context, so that definition must
      // keep its coercion.
      context[code] = { '@id': iri, '@type': '@vocab' };
    } else if (terms.has(code) || CREDENTIAL_TERMS.has(code) || iri !== namespace + code) {
      context[code] = iri;
    }
  }

  // Another code may be any word, so no outer term may stay in force.
  return vocabulary.open ? [null, context] : context;
}

/** JSON-LD would take a key with a slash for an IRI, and one with @ for a keyword. */
export const canBeTerm = (key: string): boolean => !/^[@:]|\//.test(key);

/**
 * A dictionary's keys become its records' identifiers, or the values of a field that takes text.
 */
function containerOf({ dictionary, range }: FieldDefinition): JsonObject {
  if (!dictionary) {
    return {};
  }

  const keyField = range?.fields.find(({ name }) => name === dictionary.key);
  if (!keyField) {
    return { '@container': '@id' };
  }

  const isText = keyField.datatype === 'string' && !keyField.vocabulary;
  return { '@container': '@index', ...(isText && { '@index': keyField.iri }) };
}

/**
 * jsonld.js looks a key's scope up again after applying it. If the scope redefines that very key,
 * the new definition must hold the scope too, or the embedded record is read without it.
 */
function repeatedUnder(keys: string[], scope: JsonObject): JsonObject {
  const entries = Object.entries(scope).map(
    ([key, definition]) =>
      [
        key,
        keys.includes(key) && isObject(definition)
          ? { ...definition, '@context': scope }
          : definition,
      ] as const,
  );
  return Object.fromEntries(entries);
}

/**
 * A scope holds the scopes of its own embedding keys, and inline contexts cannot refer to each
 * other.
 */
const SCOPES_NESTED_AT_MOST = 3;

/**
 * Writes the definitions of terms. A contested key is defined in the scope of each type and
 * embedding key.
 */
export class TermDefinitions {
  readonly contested: ReadonlySet<string>;
  readonly #terms: ReadonlySet<string>;
  readonly #flavour: ContextFlavour;

  constructor(model: Model, terms: ReadonlySet<string>, flavour: ContextFlavour) {
    this.contested = contestedKeys(model);
    this.#terms = terms;
    this.#flavour = flavour;
  }

  /** `outer` are the keys whose scopes this definition stands in. */
  ofField(field: FieldDefinition, outer: string[] = []): Json {
    const { iri } = field;
    const { coercion, vocabulary } = rdfFormOf(field);
    if (vocabulary) {
      return {
        '@id': iri,
        '@type': '@vocab',
        '@context': codeContext(vocabulary, field, this.#terms),
      };
    }

    const scope =
      coercion === '@json'
        ? undefined
        : this.#embeddedScope(field, coercion, [...outer, ...keysOf(field)]);
    return coercion || scope
      ? {
          '@id': iri,
          ...(coercion && { '@type': coercion }),
          ...containerOf(field),
          ...(scope && { '@context': scope }),
        }
      : iri;
  }

  ofConcept(concept: Concept): Json {
    const fields = [...byKey(concept.fields)].filter(([key]) => this.contested.has(key));
    const scope = this.#scopeOf(fields.map(([key, field]) => [key, this.ofField(field)]));
    return scope ? { '@id': concept.iri, '@context': scope } : concept.iri;
  }

  #scopeOf(definitions: [key: string, definition: Json][]): JsonObject | undefined {
    // The strict context follows the W3C one, which has fixed these keys.
    const isFixed = (key: string): boolean =>
      this.#flavour === 'strict' && CREDENTIAL_TERMS.has(key) && key !== 'id' && key !== 'type';
    const free = definitions.filter(([key]) => !isFixed(key) && canBeTerm(key));
    return free.length > 0 ? Object.fromEntries(free) : undefined;
  }

  /**
   * A key whose meaning cannot be given is null, so that safe mode stops at it instead of expanding
   * it wrongly.
   */
  #embeddedScope(
    field: FieldDefinition,
    coercion: string | undefined,
    path: string[],
  ): JsonObject | undefined {
    if (this.contested.size === 0) {
      return undefined;
    }

    const definitionOf = (key: string, meaning: Meaning | undefined): Json => {
      // The field's own references are read with the definition that its key has in this scope.
      if (keysOf(field).includes(key)) {
        return { '@id': null, ...(coercion && { '@type': coercion }) };
      }
      if (typeof meaning !== 'object') {
        return meaning ?? null;
      }

      const needsScope = untypedMeanings(meaning, this.contested).size > 0;
      const hasRoom = !path.includes(key) && path.length < SCOPES_NESTED_AT_MOST;
      return needsScope && !hasRoom ? null : this.ofField(meaning, path);
    };
    const meanings = [...untypedMeanings(field, this.contested)];
    const scope = this.#scopeOf(
      meanings.map(([key, meaning]) => [key, definitionOf(key, meaning)]),
    );
    return scope && repeatedUnder(keysOf(field), scope);
  }
}
