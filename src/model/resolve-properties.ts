// Resolves properties: their types, their vocabularies and their constraints.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import type { SourceOf } from '../source/schemas.ts';
import { constraintsIn, suitsType, type ConstraintKind } from './constraints.ts';
import { DATATYPES, type DatatypeName } from './datatypes.ts';
import { constraintsOf } from './fields.ts';
import type { Lookup } from './lookup.ts';
import type { Category, Model, Property, TermBase } from './model.ts';

const PLAIN_TYPES = Object.keys(DATATYPES).filter((name) => name !== 'concept');
const SCHEMA_ORG = 'https://schema.org/';

function datatypeNamed(type: string): DatatypeName | undefined {
  if (type.startsWith('concept:')) {
    return 'concept';
  }

  return PLAIN_TYPES.includes(type) ? (type as DatatypeName) : undefined;
}

export function createProperty(base: TermBase, source: SourceOf<'property'>): Property {
  const schemaOrg = source.schema_org_equivalent?.replace(/.*[:/]/, '');
  const uri = SCHEMA_ORG + schemaOrg;
  const isListed = base.equivalents.some(
    (equivalent) => equivalent.uri?.replace('http:', 'https:') === uri,
  );
  if (schemaOrg && !isListed) {
    base.equivalents.push({
      key: 'schema-org',
      vocabulary: 'schema.org',
      label: schemaOrg,
      uri,
      match: 'exact',
    });
  }

  const constraints = constraintsIn(source);
  return {
    ...base,
    kind: 'property',
    source,
    datatype: datatypeNamed(source.type ?? 'string') ?? 'string',
    alias: schemaOrg === base.id ? undefined : schemaOrg,
    sensitivity: source.sensitivity,
    multiple: source.cardinality === 'multiple',
    constraints: constraints.filter(({ kind }) => kind.suits !== 'lists'),
    listConstraints: constraints.filter(({ kind }) => kind.suits === 'lists'),
    mappings: [],
    usedBy: [],
  };
}

function misfitOf(
  kind: ConstraintKind,
  { source, datatype, multiple }: Property,
): Message | undefined {
  const { key } = kind;
  if (kind.suits === 'lists') {
    return multiple ? undefined : message('constraint.listsOnly', { key });
  }
  if (source.vocabulary) {
    return message('constraint.onCodes', { key });
  }

  return suitsType(kind, datatype)
    ? undefined
    : message('constraint.wrongType', { key, type: source.type ?? datatype });
}

function checkConstraints(property: Property, report: Report): void {
  const { source, origin, datatype } = property;
  const constraints = constraintsOf(property);

  for (const { kind, limit } of constraints) {
    const place = at(origin, kind.key);
    const misfit = misfitOf(kind, property);
    if (misfit) {
      report('bad-constraint', place, misfit);
    }

    const upper = constraints.find(
      (other) => other.kind.bound?.side === 'upper' && other.kind.bound.of === kind.bound?.of,
    );
    if (kind.bound?.side === 'lower' && upper && limit > upper.limit) {
      report(
        'bad-constraint',
        place,
        message('constraint.crossed', { lower: kind.key, upper: upper.kind.key }),
      );
    }

    const fault = kind.faultIn?.(limit);
    if (fault) {
      report('bad-constraint', place, ...fault);
    }
  }

  if (source.vocabulary && datatype !== 'string') {
    report(
      'bad-constraint',
      at(origin, 'vocabulary'),
      message('constraint.codesAreText', { type: source.type }),
    );
  }
}

export function findCategory(
  { categories }: Model,
  id: string,
  place: Origin,
  report: Report,
): Category | undefined {
  const category = categories.get(id);
  if (!category) {
    report(
      'dangling-reference',
      place,
      message('lookup.noCategory', { id }),
      didYouMean(id, categories.keys()),
    );
  }

  return category;
}

export function linkProperty(property: Property, model: Model, lookup: Lookup): void {
  const { source, origin, domain } = property;
  const type = source.type ?? 'string';
  if (property.datatype === 'concept') {
    property.range = lookup.term(
      model.concepts,
      'concept',
      type.slice('concept:'.length).trim(),
      at(origin, 'type'),
      domain,
    );
  } else if (!PLAIN_TYPES.includes(type)) {
    const unknown = message('property.unknownType', { type, types: PLAIN_TYPES.join(', ') });
    lookup.report(
      'wrong-value',
      at(origin, 'type'),
      unknown,
      didYouMean(type, [...PLAIN_TYPES, `concept:${type}`]),
    );
  }

  property.target = source.references
    ? lookup.term(model.concepts, 'concept', source.references, at(origin, 'references'), domain)
    : undefined;
  (property.range ?? property.target)?.referencedBy.push(property);
  if (source.vocabulary) {
    property.vocabulary = lookup.term(
      model.vocabularies,
      'vocabulary',
      source.vocabulary,
      at(origin, 'vocabulary'),
      domain,
    );
  }

  property.vocabulary?.usedBy.push(property);
  if (source.category) {
    property.category = findCategory(model, source.category, at(origin, 'category'), lookup.report);
  }

  checkConstraints(property, lookup.report);
}
