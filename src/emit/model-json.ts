import { declaredType, type Code, type Model, type Term } from '../model/model.ts';
import { resolveText } from '../model/text.ts';
import { SOURCE_SCHEMAS } from '../source/schemas.ts';

/** Every key of a source format as null, so that a reader finds each key on each entry. */
const blank = (schema: { properties?: object } | undefined): Record<string, null> =>
  Object.fromEntries(Object.keys(schema?.properties ?? {}).map((key) => [key, null]));

const keys = (terms: Term[]): string[] => terms.map(({ key }) => key);

function common(term: Term): object {
  return {
    ...blank(SOURCE_SCHEMAS[term.kind]),
    ...term.source,
    domain: term.domain ?? null,
    uri: term.iri,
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

const byKey = <T extends Term>(
  terms: ReadonlyMap<string, T>,
  describe: (term: T) => object,
  keyOf = (term: T): string => term.key,
): object =>
  Object.fromEntries([...terms.values()].map((term) => [keyOf(term), { ...common(term), ...describe(term) }]));

/** vocabulary.json: the whole model. */
export function modelJson(model: Model): object {
  const { id, name, baseUri, version, maturity, languages, license = null } = model.settings;
  return {
    meta: { id, name, base_uri: baseUri, version, maturity, languages, license },
    concepts: byKey(model.concepts, (concept) => ({
      abstract: Boolean(concept.source.abstract),
      featured: Boolean(concept.source.featured),
      supertypes: keys(concept.supertypes),
      subtypes: keys(concept.subtypes),
      properties: concept.fields
        .filter(({ property }) => property.usedBy.includes(concept))
        .map(({ property }) => ({ id: property.name })),
      all_properties: concept.fields.map(({ property, declaredBy, required }) => ({
        id: property.name,
        declared_by: declaredBy.key,
        required,
      })),
    })),
    properties: byKey(
      model.properties,
      (property) => ({
        type: declaredType(property),
        cardinality: property.multiple ? 'multiple' : 'single',
        vocabulary: property.vocabulary?.key ?? null,
        references: (property.target ?? property.range)?.key ?? null,
        alias: property.alias ?? null,
        used_by: keys(property.usedBy),
      }),
      (property) => property.name,
    ),
    vocabularies: byKey(model.vocabularies, ({ source, codes, usedBy }) => ({
      external_values: Boolean(source.external_values),
      references: source.references ?? [],
      used_by: keys(usedBy),
      values: [...codes.values()].map(codeJson),
    })),
    credentials: byKey(model.credentials, ({ subject, included, claims }) => ({
      subject_concept: subject?.key,
      included_concepts: included.map(({ concept }) => concept.key),
      claims: claims.map(({ path, disclosure }) => ({ path, disclosure })),
    })),
    bibliography: Object.fromEntries(
      model.references.map(({ source }) => [source.id, { ...blank(SOURCE_SCHEMAS.reference), ...source }]),
    ),
    categories: Object.fromEntries(
      [...model.categories.values()].map((category) => [category.id, { label: category.label }]),
    ),
    systems: Object.fromEntries(
      [...model.systems.values()].map((system) => [
        system.id,
        {
          ...model.source.system.find(({ file }) => file === system.origin.file)?.data,
          id: system.id,
          name: system.name,
          version: system.version,
        },
      ]),
    ),
    profiles: Object.fromEntries(
      model.source.profile.map(({ data }) => [
        data.id,
        { ...data, label: resolveText(data.label ?? data.id, languages) },
      ]),
    ),
  };
}
