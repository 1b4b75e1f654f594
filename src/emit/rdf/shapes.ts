import { byCodeUnit, listed } from '../../messages/wording.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import { propertiesOf, reachableFrom, requiredOf, type Model, type Property } from '../../model/model.ts';
import { shapesNamespace } from '../../model/urls.ts';
import { difference } from '../../source/collections.ts';
import { geometryPattern } from '../geometry.ts';
import { artifactTranslator, describeValue, type ArtifactTranslator } from '../phrases.ts';
import { iri, irisOf, tagged, type Resource, type Statements, type Value } from './graph.ts';
import { ownPrefixes } from './ontology.ts';
import { turtle } from './turtle.ts';

type Message = (t: ArtifactTranslator) => string;
type Rule = [constraints: Statements, message: Message];

const LIMITS = {
  pattern: 'sh:pattern',
  minimum: 'sh:minInclusive',
  maximum: 'sh:maxInclusive',
  min_length: 'sh:minLength',
  max_length: 'sh:maxLength',
  min_items: 'sh:minCount',
  max_items: 'sh:maxCount',
} as const;

function valueConstraints({ vocabulary, datatype, multiple, source }: Property): Statements {
  if (vocabulary)
    return {
      'sh:in': { list: vocabulary.literalCodes ? [...vocabulary.codes.keys()] : irisOf(vocabulary.codes.values()) },
    };
  if (datatype === 'concept') return { 'sh:nodeKind': iri('sh:BlankNodeOrIRI') };
  const { rdf, schema } = DATATYPES[datatype];
  const pattern =
    datatype === 'geojson_geometry'
      ? geometryPattern(multiple ? { min: source.min_items ?? 0, max: source.max_items } : undefined)
      : schema.pattern;
  const datatypes = rdf.map((name): Statements => ({ 'sh:datatype': iri(name) }));
  if (datatypes.length > 1) return { 'sh:or': { list: datatypes.map((blank) => ({ blank })) } };
  return { ...(datatypes[0] ?? { 'sh:nodeKind': iri('sh:IRI') }), 'sh:pattern': pattern };
}

function rulesOf(property: Property): Rule[] {
  const { name, source, range, multiple, datatype } = property;
  const rules: Rule[] = [
    [valueConstraints(property), (t) => t('shape.value', { name, value: describeValue(property, t) })],
  ];
  if (!multiple) rules.push([{ 'sh:maxCount': 1 }, (t) => t('shape.single', { name })]);
  for (const key of datatype === 'geojson_geometry' ? [] : (Object.keys(LIMITS) as (keyof typeof LIMITS)[]))
    if (source[key] !== undefined)
      rules.push([{ [LIMITS[key]]: source[key] }, (t) => t('shape.limit', { name, limit: `${key} ${source[key]}` })]);
  if (range) {
    // Not sh:class: that needs the target and the class hierarchy in the data graph.
    const types = listed(range.family.map((member) => member.name));
    rules.push([
      { 'sh:path': { list: [{ iri: property.iri }, iri('rdf:type')] }, 'sh:in': { list: irisOf(range.family) } },
      (t) => t('shape.type', { name, types }),
    ]);
  }
  return rules;
}

const hasValue = ({ iri: path }: { iri: string }): Statements => ({ 'sh:path': { iri: path }, 'sh:minCount': 1 });

/**
 * A property means the same wherever it stands, so its shape targets whatever has it, typed or not.
 * A concept's shape adds what that concept requires. No shape refers to another, so none recurses.
 */
export function shapes(model: Model): string {
  const namespace = shapesNamespace(model);
  const translators = model.settings.languages.map(
    (language) => [language, artifactTranslator(model, language)] as const,
  );
  const messages = (message: Message): Value[] =>
    tagged(Object.fromEntries(translators.map(([language, t]) => [language, message(t)])));
  const shape = (name: string, statements: Statements): Resource => ({
    iri: namespace + name.replace(':', '-'),
    statements: { 'rdf:type': iri('sh:NodeShape'), ...statements },
  });
  const { edition } = model;
  const concepts = [
    ...(edition.kind === 'profile' ? reachableFrom(edition.profile.concepts.keys()) : model.concepts.values()),
  ];
  const properties = edition.kind === 'profile' ? propertiesOf(concepts) : [...model.properties.values()];

  const conceptShapes = concepts.map((concept) => {
    return shape(concept.name, {
      'rdfs:label': tagged(concept.label),
      'sh:targetClass': { iri: concept.iri },
      'sh:property': requiredOf(concept).map((property) => ({
        blank: { ...hasValue(property), 'sh:message': messages((t) => t('shape.required', { name: property.name })) },
      })),
    });
  });
  const propertyShapes = properties.map((property) =>
    shape(property.name, {
      'sh:targetSubjectsOf': { iri: property.iri },
      'sh:property': rulesOf(property).map(([constraints, message]) => ({
        blank: { 'sh:path': { iri: property.iri }, ...constraints, 'sh:message': messages(message) },
      })),
    }),
  );
  // An embedded record without a type must fit one of the concepts that it could be, with all that this requires.
  const untypedShapes = properties.flatMap(({ range, name, iri: path }) => {
    if (!range?.family.some((member) => requiredOf(member).length > 0)) return [];
    const described = propertiesOf(range.family).map((property) => ({ blank: hasValue(property) }));
    const options: Statements[] = [
      hasValue(iri('rdf:type')),
      { 'sh:nodeKind': iri('sh:IRI'), 'sh:not': { blank: { 'sh:or': { list: described } } } },
      ...range.family.map((member) => {
        const lacking = difference(propertiesOf(range.family), new Set(propertiesOf([member])));
        const absent = lacking.map((property): Statements => ({ 'sh:path': { iri: property.iri }, 'sh:maxCount': 0 }));
        return { 'sh:property': [...requiredOf(member).map(hasValue), ...absent].map((blank) => ({ blank })) };
      }),
    ];
    return shape(`${name}.untyped`, {
      'sh:targetObjectsOf': { iri: path },
      'sh:or': { list: options.map((blank) => ({ blank })) },
      'sh:message': messages((t) => t('shape.incomplete', { name: range.name })),
    });
  });
  return turtle(
    [...conceptShapes, ...propertyShapes, ...untypedShapes].sort((a, b) => byCodeUnit(a.iri, b.iri)),
    { ...ownPrefixes(model), shape: namespace },
  );
}
