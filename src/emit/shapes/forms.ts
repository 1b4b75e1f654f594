// The fields of each concept as a form generator reads them: names, order, groups and inputs.
import { DATATYPES } from '../../model/datatypes.ts';
import type { Field, ValueType } from '../../model/field-types.ts';
import { definitionKey, isRequiredInRdf } from '../../model/fields.ts';
import type { Category, Concept, Model, Vocabulary } from '../../model/model.ts';
import { rdfFormOf, type RdfForm } from '../../model/rdf-form.ts';
import { allowedValues } from '../../model/satisfiable.ts';
import { translatorFor, type Text } from '../../model/text.ts';
import { getOrCreate } from '../../source/collections.ts';
import { iri, tagged, type Resource, type Statements, type Value } from '../rdf/graph.ts';

const LABELLED_CODES_AT_MOST = 600;

/**
 * These shapes only describe. What they say of values is checked by other shapes, so they are
 * deactivated, and a fault is reported once.
 */
export class FormShapes {
  readonly #resources = new Map<string, Resource>();
  readonly #named = new Map<string, Value>();
  readonly #iriOf: (name: string) => string;
  readonly #otherFields: Text;

  constructor(model: Model, iriOf: (name: string) => string) {
    this.#iriOf = iriOf;
    this.#otherFields = Object.fromEntries(
      model.settings.languages.map((language) => [
        language,
        translatorFor(model, language)('shape.fields'),
      ]),
    );
  }

  /** All that the shapes given so far refer to. */
  get resources(): Resource[] {
    return [...this.#resources.values()];
  }

  /** Subtypes repeat their supertypes' fields, so each of these is written once. */
  #shared(name: string, statements: () => Statements): Value {
    return getOrCreate(this.#named, name, () => {
      const resource = { iri: this.#iriOf(name), statements: statements() };
      this.#resources.set(resource.iri, resource);
      return { iri: resource.iri };
    });
  }

  #choices(type: ValueType, vocabulary: Vocabulary, form: RdfForm): Value {
    const allowed = new Set(allowedValues(type)?.map(String));
    const codes = [...vocabulary.codes.values()].filter(
      ({ code, deprecated }) => !deprecated && allowed.has(code),
    );
    const areIris = form.coercion === '@vocab';

    const labelled = areIris && codes.length <= LABELLED_CODES_AT_MOST ? codes : [];
    for (const code of labelled) {
      this.#resources.set(code.iri, {
        iri: code.iri,
        statements: { 'rdfs:label': tagged(code.label) },
      });
    }

    return { list: codes.map((code) => (areIris ? { iri: code.iri } : code.code)) };
  }

  #input(field: Field): Statements {
    const form = rdfFormOf(field);
    const { vocabulary, datatype } = field;
    if (vocabulary && !vocabulary.open) {
      return { 'sh:in': this.#choices(field, vocabulary, form) };
    }

    const [name] = DATATYPES[datatype].rdf;
    if (form.coercion === '@id' || form.coercion === '@vocab') {
      return { 'sh:nodeKind': iri('sh:IRI') };
    }

    return { 'sh:datatype': iri(name ?? 'xsd:string') };
  }

  #group(category: Category | undefined, order: number): Value {
    return this.#shared(`form.group.${category?.id ?? ''}.${order}`, () => ({
      'rdf:type': iri('sh:PropertyGroup'),
      'rdfs:label': tagged(category?.label ?? this.#otherFields),
      'sh:order': order,
    }));
  }

  /** The property shapes of a concept's fields, in the order of its page. */
  of({ groups }: Concept): Value[] {
    const placed = groups.flatMap(({ category, fields }, index) =>
      fields.map((field) => ({ field, category, index })),
    );
    return placed.map(({ field, category, index }, order) =>
      this.#shared(
        `form.${definitionKey(field).replaceAll(' ', '@')}.${category?.id ?? ''}.${index}.${order}${field.required ? '.required' : ''}`,
        () => ({
          'rdf:type': iri('sh:PropertyShape'),
          'sh:path': { iri: field.iri },
          'sh:name': tagged(field.label),
          'sh:description': tagged(field.definition),
          'sh:order': order,
          'sh:group': this.#group(category, index),
          ...this.#input(field),
          'sh:minCount': isRequiredInRdf(field) ? 1 : undefined,
          'sh:maxCount': field.multiple ? undefined : 1,
          'sh:deactivated': true,
        }),
      ),
    );
  }
}
