// OWL for what a concept refines, requires and keeps unique.
import { choicesIn, limitOf } from '../../model/constraints.ts';
import { DATATYPES, XSD } from '../../model/datatypes.ts';
import type { Field, UniqueKey, ValueType } from '../../model/field-types.ts';
import { isRecordKey, isRequiredInRdf, requiredOf } from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import { isWithin } from '../../model/narrowing.ts';
import { rdfFormOf, rdfMeaningOf, type RdfForm } from '../../model/rdf-form.ts';
import { allowedValues } from '../../model/satisfiable.ts';
import { constraintStatements } from '../shapes/values.ts';
import { blank, iri, irisOf, listOfBlanks, type Statements, type Value } from './graph.ts';
import { rdfValue } from './values.ts';

const FACETS = [
  'minInclusive',
  'maxInclusive',
  'minExclusive',
  'maxExclusive',
  'minLength',
  'maxLength',
];

/**
 * XML Schema's facets have the names of SHACL's parameters. Its patterns are another language, so
 * they are left out.
 */
function facetsOf(type: ValueType, form: RdfForm): Statements[] {
  const parameters = type.constraints.flatMap((constraint) =>
    Object.entries(constraintStatements(constraint, type, form) ?? {}),
  );
  return parameters.flatMap(([predicate, value]) => {
    const facet = predicate.replace('sh:', '');
    return FACETS.includes(facet) ? [{ [`xsd:${facet}`]: value }] : [];
  });
}

/** The class or data range of a type's values, if OWL has one. */
function valuesOfType(type: ValueType, form: RdfForm): Value | undefined {
  const { range, vocabulary, datatype, constraints } = type;
  if (range) {
    return { iri: range.iri };
  }

  const choices =
    datatype === 'decimal'
      ? undefined
      : (choicesIn(constraints) ?? (vocabulary && allowedValues(type)));
  if (choices) {
    const values = choices.map((choice) => rdfValue(choice, type, form));
    const isClass = form.coercion === '@vocab' || form.coercion === '@id';
    return blank({
      'rdf:type': iri(isClass ? 'owl:Class' : 'rdfs:Datatype'),
      'owl:oneOf': { list: values },
    });
  }

  const [name, other] = DATATYPES[datatype].rdf;
  if (!name || other || vocabulary) {
    return undefined;
  }

  const facets = facetsOf(type, form);
  if (facets.length === 0) {
    return iri(name);
  }

  return blank({
    'rdf:type': iri('rdfs:Datatype'),
    'owl:onDatatype': iri(name),
    'owl:withRestrictions': listOfBlanks(facets),
  });
}

const cardinality = (count: number): Value => ({
  text: String(count),
  datatype: `${XSD}nonNegativeInteger`,
});

/** OWL hands a restriction down to every subclass, so one that a subtype loosens is not stated. */
function refinedLimits(field: Field, concept: Concept): Statements[] {
  const inSubtypes = concept.family.flatMap(({ fields }) =>
    fields.filter(({ property }) => property === field.property),
  );
  const form = rdfFormOf(field);
  const holdsBelow = inSubtypes.every(
    (below) => isWithin(below, field) && rdfMeaningOf(below) === rdfMeaningOf(field),
  );
  if (!holdsBelow || form.isText || form.coercion === '@json') {
    return [];
  }

  const values = field.datatype === 'union' ? undefined : valuesOfType(field, form);
  const most = field.multiple ? limitOf(field.listConstraints, 'max_items') : 1;
  return [
    ...(values ? [{ 'owl:allValuesFrom': values }] : []),
    ...(most ? [{ 'owl:maxCardinality': cardinality(most) }] : []),
  ];
}

function restrictionsOn(field: Field, concept: Concept): Statements[] {
  const isRefinedHere = field.refinements.some(({ by }) => by === concept);
  const isInherited = concept.supertypes.some((supertype) =>
    requiredOf(supertype).some(({ property }) => property === field.property),
  );
  const limits = isRefinedHere ? refinedLimits(field, concept) : [];
  if (isRequiredInRdf(field) && !isInherited) {
    limits.push({ 'owl:minCardinality': cardinality(1) });
  }

  return limits.map((limit) => ({
    'rdf:type': iri('owl:Restriction'),
    'owl:onProperty': { iri: field.iri },
    ...limit,
  }));
}

export const restrictionsOf = (concept: Concept): Value[] =>
  concept.fields.flatMap((field) => restrictionsOn(field, concept)).map(blank);

export function owlKeysOf(concept: Concept): Value[] {
  const isPlainKey = ({ declaredBy, severity, within, fields }: UniqueKey): boolean =>
    declaredBy === concept &&
    severity === 'error' &&
    within.length === 0 &&
    !fields.some(isRecordKey);
  return concept.unique.filter(isPlainKey).map(({ fields }) => ({ list: irisOf(fields) }));
}
