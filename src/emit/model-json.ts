// vocabulary.json: the whole model, for programs that read no RDF.
import type { Field, FieldValues } from '../model/field-types.ts';
import { constraintsOf, declaredType, vocabularyIn } from '../model/fields.ts';
import type {
  Code,
  Concept,
  Credential,
  Model,
  Property,
  Term,
  Vocabulary,
} from '../model/model.ts';
import type { System } from '../model/system-types.ts';
import { resolveText } from '../model/text.ts';
import { artifactPaths } from '../model/urls.ts';
import { difference } from '../source/collections.ts';
import { SOURCE_SCHEMAS } from '../source/schemas.ts';
import type { Emitter } from './emitter.ts';

/** Few terms have these keys, so they appear only where a source gives them. */
const OCCASIONAL_KEYS = new Set([
  'iri',
  'synonyms',
  'subsets',
  'sample_values',
  'key',
  'keyed_by',
  'value_key',
  'optional',
  'instantiable',
  'id_key',
  'identified_by',
  'type_key',
  'type_value',
  'open',
  'link',
  'unit',
  'codes',
  'equals',
  'not_future',
  'unique_items',
  'exclusive_minimum',
  'exclusive_maximum',
  'numbers',
  'multiple_of',
  'json_types',
  'nullable',
  'allow_empty',
  'allow_extensions',
  'infer_subtype',
  'fragment',
  'refine',
  'recommended',
  'unique',
  'rules',
]);

/** The other keys of a source format as null, so that a reader finds each on each entry. */
const nullsFor = (schema: { properties?: object } | undefined): Record<string, null> =>
  Object.fromEntries(
    difference(Object.keys(schema?.properties ?? {}), OCCASIONAL_KEYS).map((key) => [key, null]),
  );

const keys = (terms: Term[]): string[] => terms.map(({ key }) => key);

function termJson(term: Term): object {
  return {
    ...nullsFor(SOURCE_SCHEMAS[term.kind]),
    ...term.source,
    domain: term.domain ?? null,
    uri: term.iri,
    base: term.borrowedFrom?.baseUri,
    path: `/${term.path}`,
    page: `/${term.location}/`,
    term: term.name,
    label: term.label,
    definition: term.definition,
    maturity: term.maturity,
    deprecated: term.deprecated,
    replaced_by: term.replacedBy?.key ?? null,
    bibliography_refs: term.references.map(({ source }) => source.id),
  };
}

function codeJson(code: Code): object {
  const { source } = code;
  return {
    standard_code: null,
    level: null,
    group_type_applicability: null,
    ...source,
    uri: code.iri,
    label: code.label,
    definition: code.definition,
    parent_code: source.parent_code ?? source.parent ?? null,
    parent: code.parent?.code,
    deprecated: code.deprecated || undefined,
  };
}

const termsJson = <T extends Term>(
  terms: ReadonlyMap<string, T>,
  describe: (term: T) => object,
  keyOf = (term: T): string => term.key,
): object =>
  Object.fromEntries(
    [...terms.values()].map((term) => [keyOf(term), { ...termJson(term), ...describe(term) }]),
  );

/**
 * A property's key in `properties`. Several concepts may each have one of their own with the same
 * name.
 */
const entryKey = ({ owner, key, name }: Property): string => (owner ? key : name);

function valuesJson(values: FieldValues): object {
  const [type, other] = values.types.map(declaredType);
  return {
    type: other ? values.types.map(declaredType) : type,
    cardinality: values.multiple ? 'multiple' : 'single',
    vocabulary: vocabularyIn(values)?.key ?? null,
    references: (values.target ?? values.range)?.key ?? null,
  };
}

/** A refined field also says what it takes in this concept. */
function fieldJson(field: Field): object {
  const {
    property,
    declaredBy,
    required,
    recommended,
    refinements,
    label,
    definition,
    link,
    unit,
  } = field;
  const limits = Object.fromEntries(
    constraintsOf(field).map(({ kind, limit }) => [kind.key, limit]),
  );
  const refinedBy = refinements.map(({ by }) => (by.kind === 'concept' ? by.key : by.id));
  return {
    id: entryKey(property),
    declared_by: declaredBy.key,
    required,
    recommended: recommended || undefined,
    ...(refinements.length > 0 && {
      refined_by: refinedBy,
      label,
      definition,
      ...valuesJson(field),
      link,
      unit,
      nullable: field.nullable,
      allow_empty: field.allowEmpty,
      ...limits,
    }),
  };
}

function conceptJson(concept: Concept): object {
  const listed = concept.fields.filter(({ property }) => property.usedBy.includes(concept));
  return {
    abstract: Boolean(concept.source.abstract),
    featured: Boolean(concept.source.featured),
    supertypes: keys(concept.supertypes),
    subtypes: keys(concept.subtypes),
    properties: listed.map(({ property }) => ({ id: entryKey(property) })),
    all_properties: concept.fields.map(fieldJson),
  };
}

function propertyJson(property: Property): object {
  return {
    ...valuesJson(property),
    alias: property.alias ?? null,
    used_by: keys(property.usedBy),
  };
}

function vocabularyJson({ source, codes, usedBy }: Vocabulary): object {
  return {
    external_values: Boolean(source.external_values),
    references: source.references ?? [],
    used_by: keys(usedBy),
    values: [...codes.values()].map(codeJson),
  };
}

function credentialJson({ subject, included, claims }: Credential): object {
  return {
    subject_concept: subject?.key,
    included_concepts: included.map(({ concept }) => concept.key),
    claims: claims.map(({ path, disclosure }) => ({ path, disclosure })),
  };
}

function systemJson({ id, name, version, origin }: System, { source }: Model): object {
  const ownFile = source.system.find(({ file }) => file === origin.file);
  return { ...ownFile?.data, id, name, version };
}

export function modelJson(model: Model): object {
  const { id, name, baseUri, version, maturity, languages, license = null } = model.settings;
  return {
    meta: {
      id,
      name,
      base_uri: baseUri,
      version,
      maturity,
      languages,
      license,
      extends: model.source.bases,
    },
    concepts: termsJson(model.concepts, conceptJson),
    properties: termsJson(model.properties, propertyJson, entryKey),
    vocabularies: termsJson(model.vocabularies, vocabularyJson),
    credentials: termsJson(model.credentials, credentialJson),
    bibliography: Object.fromEntries(
      model.references.map(({ source }) => [
        source.id,
        { ...nullsFor(SOURCE_SCHEMAS.reference), ...source },
      ]),
    ),
    categories: Object.fromEntries(
      [...model.categories.values()].map((category) => [category.id, { label: category.label }]),
    ),
    systems: Object.fromEntries(
      [...model.systems.values()].map((system) => [system.id, systemJson(system, model)]),
    ),
    profiles: Object.fromEntries(
      model.source.profile.map(({ data }) => [
        data.id,
        { ...data, label: resolveText(data.label ?? data.id, languages) },
      ]),
    ),
  };
}

export const modelEmitter: Emitter = {
  id: 'model',
  label: { en: 'Model as JSON', fr: 'Modèle en JSON', es: 'Modelo en JSON' },
  use: {
    en: 'Every term, code and mapping',
    fr: 'Tous les termes, codes et correspondances',
    es: 'Todos los términos, códigos y correspondencias',
  },
  mediaTypes: { json: 'application/json' },
  frozen: true,
  files: (model) => [
    { path: artifactPaths(model).model, render: () => `${JSON.stringify(modelJson(model))}\n` },
  ],
};
