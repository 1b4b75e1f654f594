// The SHACL shapes.
import { inEnglish, message, type Message } from '../../messages/message.ts';
import { shortList } from '../../messages/wording.ts';
import { limitOf } from '../../model/constraints.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import { constraintsOf, fieldsOf, reachableFrom, requiredOf } from '../../model/fields.ts';
import type { Concept, FieldDefinition, Model } from '../../model/model.ts';
import { translatorFor } from '../../model/text.ts';
import { artifactPaths, shapesNamespace } from '../../model/urls.ts';
import { byCodeUnit } from '../../source/collections.ts';
import type { Emitter } from '../emitter.ts';
import { geometryPattern } from '../geometry.ts';
import { describeValue } from '../phrases.ts';
import { iri, irisOf, tagged, type Resource, type Statements, type Value } from './graph.ts';
import { ownPrefixes } from './ontology.ts';
import { turtle } from './turtle.ts';

type Rule = [constraints: Statements, message: Message];

function valueConstraints({
  vocabulary,
  datatype,
  multiple,
  listConstraints,
}: FieldDefinition): Statements {
  if (vocabulary) {
    return {
      'sh:in': {
        list: vocabulary.literalCodes
          ? [...vocabulary.codes.keys()]
          : irisOf(vocabulary.codes.values()),
      },
    };
  }
  if (datatype === 'concept') {
    return { 'sh:nodeKind': iri('sh:BlankNodeOrIRI') };
  }

  const { rdf, schema } = DATATYPES[datatype];
  const pattern =
    datatype === 'geojson_geometry'
      ? geometryPattern(
          multiple
            ? {
                min: limitOf(listConstraints, 'min_items') ?? 0,
                max: limitOf(listConstraints, 'max_items'),
              }
            : undefined,
        )
      : schema.pattern;
  const datatypes = rdf.map((name): Statements => ({ 'sh:datatype': iri(name) }));
  if (datatypes.length > 1) {
    return { 'sh:or': { list: datatypes.map((blank) => ({ blank })) } };
  }

  return { ...(datatypes[0] ?? { 'sh:nodeKind': iri('sh:IRI') }), 'sh:pattern': pattern };
}

function rulesOf(property: FieldDefinition): Rule[] {
  const { name, range, multiple, datatype } = property;
  const rules: Rule[] = [
    [valueConstraints(property), message('shape.value', { name, value: describeValue(property) })],
  ];
  if (!multiple) {
    rules.push([{ 'sh:maxCount': 1 }, message('shape.single', { name })]);
  }

  for (const { kind, limit } of datatype === 'geojson_geometry' ? [] : constraintsOf(property)) {
    rules.push([
      { [kind.shacl]: limit },
      message('shape.limit', { name, limit: `${kind.key} ${limit}` }),
    ]);
  }

  if (range) {
    // Not sh:class: that needs the target and the class hierarchy in the data graph.
    const types = inEnglish(shortList(range.family.map((member) => member.name)));
    rules.push([
      {
        'sh:path': { list: [{ iri: property.iri }, iri('rdf:type')] },
        'sh:in': { list: irisOf(range.family) },
      },
      message('shape.type', { name, types }),
    ]);
  }

  return rules;
}

const hasValue = ({ iri: path }: { iri: string }): Statements => ({
  'sh:path': { iri: path },
  'sh:minCount': 1,
});

/**
 * An embedded record without a type must fit one of the concepts that it could be, with all that
 * this requires.
 */
function untypedOptions({ family }: Concept): Statements[] {
  const fields = fieldsOf(family);
  const described = fields.map((field) => ({ blank: hasValue(field) }));
  const memberOptions = family.map((member): Statements => {
    const lacking = fields.filter(
      (field) => !member.fields.some(({ property }) => property === field.property),
    );
    const absent = lacking.map((field): Statements => ({
      'sh:path': { iri: field.iri },
      'sh:maxCount': 0,
    }));
    return {
      'sh:property': [...requiredOf(member).map(hasValue), ...absent].map((blank) => ({ blank })),
    };
  });

  const isReference: Statements = {
    'sh:nodeKind': iri('sh:IRI'),
    'sh:not': { blank: { 'sh:or': { list: described } } },
  };
  return [hasValue(iri('rdf:type')), isReference, ...memberOptions];
}

/**
 * A property means the same wherever it stands, so its shape targets whatever has it, typed or not.
 * A concept's shape adds what that concept requires. No shape refers to another, so none recurses.
 */
export function shapes(model: Model): string {
  const namespace = shapesNamespace(model);
  const translators = model.settings.languages.map(
    (language) => [language, translatorFor(model, language)] as const,
  );
  const messages = (wording: Message): Value[] =>
    tagged(Object.fromEntries(translators.map(([language, t]) => [language, t.say(wording)])));
  const shape = (name: string, statements: Statements): Resource => ({
    iri: namespace + name.replace(':', '-'),
    statements: { 'rdf:type': iri('sh:NodeShape'), ...statements },
  });
  const { edition } = model;
  const concepts = [
    ...(edition.kind === 'profile'
      ? reachableFrom(edition.profile.concepts.keys())
      : model.concepts.values()),
  ];
  const properties: FieldDefinition[] =
    edition.kind === 'profile' ? fieldsOf(concepts) : [...model.properties.values()];

  const conceptShapes = concepts.map((concept) => {
    return shape(concept.name, {
      'rdfs:label': tagged(concept.label),
      'sh:targetClass': { iri: concept.iri },
      'sh:property': requiredOf(concept).map((property) => ({
        blank: {
          ...hasValue(property),
          'sh:message': messages(message('shape.required', { name: property.name })),
        },
      })),
    });
  });
  const propertyShapes = properties.map((property) =>
    shape(property.name, {
      'sh:targetSubjectsOf': { iri: property.iri },
      'sh:property': rulesOf(property).map(([constraints, wording]) => ({
        blank: {
          'sh:path': { iri: property.iri },
          ...constraints,
          'sh:message': messages(wording),
        },
      })),
    }),
  );
  const untypedShapes = properties.flatMap(({ range, name, iri: path }) => {
    if (!range?.family.some((member) => requiredOf(member).length > 0)) {
      return [];
    }

    return shape(`${name}.untyped`, {
      'sh:targetObjectsOf': { iri: path },
      'sh:or': { list: untypedOptions(range).map((blank) => ({ blank })) },
      'sh:message': messages(message('shape.incomplete', { name: range.name })),
    });
  });
  return turtle(
    [...conceptShapes, ...propertyShapes, ...untypedShapes].sort((a, b) =>
      byCodeUnit(a.iri, b.iri),
    ),
    { ...ownPrefixes(model), shape: namespace },
  );
}

export const shapesEmitter: Emitter = {
  id: 'shacl',
  kind: 'shapes',
  label: { en: 'SHACL shapes', fr: 'Formes SHACL', es: 'Formas SHACL' },
  use: { en: 'Validate RDF data', fr: 'Valider des données RDF', es: 'Validar datos RDF' },
  isOnConceptPages: true,
  mediaTypes: { ttl: 'text/turtle' },
  frozen: true,
  inProfiles: true,
  files: (model) => [{ path: artifactPaths(model).shapes, render: () => shapes(model) }],
};
