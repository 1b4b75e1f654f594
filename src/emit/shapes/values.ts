// SHACL for the values of one field.
import { inEnglish, message, type Message, type Wording } from '../../messages/message.ts';
import { shortList } from '../../messages/wording.ts';
import type { ShaclForm } from '../../model/constraint-row.ts';
import { limitOf, limitText, type Constraint } from '../../model/constraints.ts';
import { DATATYPES, type Datatype, type DatatypeName } from '../../model/datatypes.ts';
import { constraintSentence, describeValue } from '../../model/describe.ts';
import type { FieldDefinition, ValueType } from '../../model/field-types.ts';
import { constraintsOf, fieldsOf, isRecordKey, rangesOf } from '../../model/fields.ts';
import type { Vocabulary } from '../../model/model.ts';
import { rdfFormOf, type RdfForm } from '../../model/rdf-form.ts';
import { barsLineEnds, LINE_END } from '../patterns.ts';
import { blank, iri, irisOf, listOfBlanks, type Statements, type Value } from '../rdf/graph.ts';
import { rdfValue } from '../rdf/values.ts';
import { BAD_COORDINATES, geometryPattern } from './geometry.ts';

/** The parameters of one property shape, less its path, and what to say if a value breaks them. */
export interface ValueShape {
  statements: Statements;
  wording: Wording;
}

export const hasValue = ({ iri: path }: { iri: string }): Statements => ({
  'sh:path': { iri: path },
  'sh:minCount': 1,
});

export const lacksValue = ({ iri: path }: { iri: string }): Statements => ({
  'sh:path': { iri: path },
  'sh:maxCount': 0,
});

const joinedBy = (predicate: 'sh:or' | 'sh:and', parts: Statements[]): Statements =>
  parts.length === 1 && parts[0] ? parts[0] : { [predicate]: listOfBlanks(parts) };

export const either = (parts: Statements[]): Statements => joinedBy('sh:or', parts);
export const both = (parts: Statements[]): Statements => joinedBy('sh:and', parts);

const matching = (pattern: string | undefined, barred: string | undefined): Statements => ({
  'sh:pattern': pattern,
  'sh:not': barred === undefined ? undefined : blank({ 'sh:pattern': barred }),
});

const formOf = ({ schema }: Datatype): Statements => matching(schema.pattern, schema.not?.pattern);

function codeStatements({ codes, open }: Vocabulary, areIris: boolean): Statements {
  if (open) {
    return areIris ? { 'sh:nodeKind': iri('sh:IRI') } : { 'sh:datatype': iri('xsd:string') };
  }

  return { 'sh:in': { list: areIris ? irisOf(codes.values()) : [...codes.keys()] } };
}

/** An embedded record is a blank node, or an IRI of which something is said. */
function linkStatements({ link, range }: ValueType, { isText }: RdfForm): Statements {
  const node: Statements = { 'sh:nodeKind': iri('sh:BlankNodeOrIRI') };
  const text: Statements = {
    'sh:datatype': iri('xsd:string'),
    ...formOf(DATATYPES.concept),
  };
  if (link === 'reference') {
    return isText ? text : { 'sh:nodeKind': iri('sh:IRI') };
  }
  if (link !== 'embedded') {
    return isText ? either([node, text]) : node;
  }

  const described = [iri('rdf:type'), ...fieldsOf(range?.family ?? [])].map(hasValue);
  return either([{ 'sh:nodeKind': iri('sh:BlankNode') }, ...described]);
}

/** What makes a value one of its type. */
function typeStatements(type: ValueType, form: RdfForm): Statements {
  const { vocabulary, datatype } = type;
  if (vocabulary) {
    return codeStatements(vocabulary, form.coercion === '@vocab');
  }
  if (datatype === 'concept') {
    return linkStatements(type, form);
  }

  const { rdf, schema } = DATATYPES[datatype];
  const names = form.isText && schema.type === 'string' ? ['xsd:string'] : rdf;
  const datatypes = names.map((name): Statements => ({ 'sh:datatype': iri(name) }));
  if (datatypes.length > 1) {
    return either(datatypes);
  }

  return {
    ...(datatypes[0] ?? { 'sh:nodeKind': iri('sh:IRI') }),
    ...formOf(DATATYPES[datatype]),
    'sh:maxLength': schema.maxLength,
  };
}

/** Nothing if SHACL cannot state the constraint. It cannot look into a JSON literal. */
export function constraintStatements(
  { kind, limit }: Constraint,
  type: ValueType,
  form: RdfForm,
): Statements | undefined {
  const parameters =
    form.coercion === '@json' ? undefined : kind.shacl(limit, type.datatype, form.isText);
  if (!parameters) {
    return undefined;
  }

  const termOf = (parameter: ShaclForm[keyof ShaclForm]): Value => {
    if (typeof parameter !== 'object') {
      return parameter;
    }

    return 'value' in parameter
      ? rdfValue(parameter.value, type, form)
      : { list: parameter.values.map((value) => rdfValue(value, type, form)) };
  };
  const statements = Object.entries(parameters).map(
    ([predicate, parameter]) => [predicate, termOf(parameter)] as const,
  );
  const isWhole = kind.key === 'pattern' && barsLineEnds(String(limit));
  return {
    ...Object.fromEntries(statements),
    ...(isWhole && { 'sh:not': blank({ 'sh:pattern': LINE_END }) }),
  };
}

/**
 * A type with its constraints as one shape. A shape takes each parameter once, so they are joined
 * with `sh:and`.
 */
export function constrainedType(type: ValueType, form: RdfForm): Statements {
  const constraints = type.constraints.flatMap(
    (constraint) => constraintStatements(constraint, type, form) ?? [],
  );
  return both([typeStatements(type, form), ...constraints]);
}

/** The whole value, a list too, is one literal. Only a geometry is regular enough for a pattern. */
function jsonStatements({ datatype, multiple, listConstraints }: FieldDefinition): Statements {
  const list = {
    min: limitOf(listConstraints, 'min_items') ?? 0,
    max: limitOf(listConstraints, 'max_items'),
  };
  const isGeometry = datatype === 'geojson_geometry';
  return {
    'sh:datatype': iri('rdf:JSON'),
    ...(isGeometry && matching(geometryPattern(multiple ? list : undefined), BAD_COORDINATES)),
  };
}

function mainStatements(field: FieldDefinition, form: RdfForm): Statements {
  if (form.coercion === '@json') {
    return jsonStatements(field);
  }

  return field.datatype === 'union'
    ? either(field.types.map((type) => constrainedType(type, form)))
    : typeStatements(field, form);
}

/** Not `sh:class`: that needs the target and the class hierarchy in the data graph. */
function classShape(field: FieldDefinition): ValueShape[] {
  const family = [...new Set(rangesOf(field).flatMap((range) => range.family))];
  if (family.length === 0) {
    return [];
  }

  const types = inEnglish(shortList(family.map((member) => member.name)));
  const statements: Statements = {
    'sh:path': { list: [{ iri: field.iri }, iri('rdf:type')] },
    'sh:in': { list: irisOf(family) },
  };
  return [{ statements, wording: message('shape.type', { name: field.name, types }) }];
}

/** One shape for each thing that can be wrong, so that each has its own message. */
export function valueShapes(field: FieldDefinition): ValueShape[] {
  const { name } = field;
  const form = rdfFormOf(field);
  const shapes: ValueShape[] = [
    {
      statements: mainStatements(field, form),
      wording: message('shape.value', { name, value: describeValue(field) }),
    },
  ];
  if (!field.multiple) {
    shapes.push({ statements: { 'sh:maxCount': 1 }, wording: message('shape.single', { name }) });
  }

  for (const constraint of [...field.constraints, ...field.listConstraints]) {
    const statements = constraintStatements(constraint, field, form);
    const limit = `${constraint.kind.key} ${limitText(constraint.limit)}`;
    if (statements) {
      shapes.push({ statements, wording: message('shape.limit', { name, limit }) });
    }
  }

  return [...shapes, ...classShape(field)];
}

/**
 * What the shapes of a field do not check. An identifier has been resolved against a base by then.
 */
export function unstatedValues(field: FieldDefinition): Message[] {
  const form = rdfFormOf(field);
  const isInPattern = ({ kind }: Constraint): boolean =>
    field.datatype === 'geojson_geometry' && kind.bound?.of === 'items';
  const isStated = (constraint: Constraint & { datatype: DatatypeName }): boolean =>
    !isRecordKey(field) &&
    (isInPattern(constraint) ||
      constraintStatements(constraint, { ...field, datatype: constraint.datatype }, form) !==
        undefined);

  const sentences = constraintsOf(field)
    .filter((constraint) => !isStated(constraint))
    .map((constraint) => constraintSentence(field, constraint));
  if (form.coercion === '@json' && field.datatype === 'union') {
    sentences.push(message('sentence.takes', { field: field.name, value: describeValue(field) }));
  }

  return sentences;
}
