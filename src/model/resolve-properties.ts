import { at, messageOf, type Origin, type Report } from '../messages/diagnostic.ts';
import { didYouMean } from '../messages/wording.ts';
import type { SourceOf } from '../source/schemas.ts';
import { DATATYPES, type DatatypeName } from './datatypes.ts';
import type { Lookup } from './lookup.ts';
import type { Category, Model, Property, TermBase } from './model.ts';

const PLAIN_TYPES = Object.keys(DATATYPES).filter((name) => name !== 'concept');
const SCHEMA_ORG = 'https://schema.org/';

export function createProperty(base: TermBase, source: SourceOf<'property'>): Property {
  const type = source.type ?? 'string';
  const datatype = type.startsWith('concept:')
    ? 'concept'
    : PLAIN_TYPES.includes(type)
      ? (type as DatatypeName)
      : 'string';
  const schemaOrg = source.schema_org_equivalent?.replace(/.*[:/]/, '');
  const uri = SCHEMA_ORG + schemaOrg;
  if (schemaOrg && !base.equivalents.some((equivalent) => equivalent.uri?.replace('http:', 'https:') === uri))
    base.equivalents.push({ key: 'schema-org', vocabulary: 'schema.org', label: schemaOrg, uri, match: 'exact' });
  const alias = schemaOrg === base.id ? undefined : schemaOrg;
  return {
    ...base,
    kind: 'property',
    source,
    datatype,
    alias,
    multiple: source.cardinality === 'multiple',
    mappings: [],
    usedBy: [],
  };
}

function checkPattern(pattern: string, place: Origin, report: Report): void {
  try {
    new RegExp(pattern, 'u');
  } catch (error) {
    return report(
      'bad-constraint',
      place,
      messageOf(error),
      'write the pattern in single quotes, in JavaScript syntax',
    );
  }
  if (/\\[pPu]\{|\(\?<[A-Za-z]/.test(pattern.replaceAll('\\\\', '')))
    report(
      'bad-constraint',
      place,
      'validators in other languages cannot read \\p{…}, \\u{…} or named groups',
      'use character ranges and plain groups',
    );
}

function checkConstraints({ source, origin, datatype, multiple }: Property, report: Report): void {
  const refuse = (key: string, message: string, hint: string): void =>
    report('bad-constraint', at(origin, key), message, hint);
  for (const key of ['pattern', 'minimum', 'maximum', 'min_length', 'max_length'] as const) {
    if (source[key] === undefined) continue;
    if (source.vocabulary)
      refuse(key, `${key} does not apply to codes`, 'remove it: the vocabulary says what is allowed');
    else if (!DATATYPES[datatype].constraints.includes(key))
      refuse(key, `${key} does not apply to the type ${source.type ?? datatype}`, 'remove it, or change the type');
  }
  for (const key of ['min_items', 'max_items'] as const)
    if (source[key] !== undefined && !multiple)
      refuse(key, `${key} applies to lists only`, 'add cardinality: multiple');
  for (const [low, high] of [
    ['minimum', 'maximum'],
    ['min_length', 'max_length'],
    ['min_items', 'max_items'],
  ] as const)
    if ((source[low] ?? -Infinity) > (source[high] ?? Infinity))
      refuse(low, `${low} is above ${high}, so no value is valid`, 'swap or correct them');
  if (source.max_items === 0) refuse('max_items', 'max_items is 0, so no value is valid', 'raise or remove it');
  if (source.vocabulary && datatype !== 'string')
    refuse('vocabulary', `codes are text, but the type is ${source.type}`, 'use type: string');
  if (source.pattern) checkPattern(source.pattern, at(origin, 'pattern'), report);
}

export function findCategory({ categories }: Model, id: string, place: Origin, report: Report): Category | undefined {
  const category = categories.get(id);
  if (!category)
    report(
      'dangling-reference',
      place,
      `there is no category ${id}`,
      didYouMean(id, categories.keys()) ?? 'add it to categories.yaml',
    );
  return category;
}

export function linkProperty(property: Property, model: Model, lookup: Lookup): void {
  const { source, origin, domain } = property;
  const type = source.type ?? 'string';
  if (property.datatype === 'concept')
    property.range = lookup.term(
      model.concepts,
      'concept',
      type.slice('concept:'.length).trim(),
      at(origin, 'type'),
      domain,
    );
  else if (!PLAIN_TYPES.includes(type)) {
    const hint =
      didYouMean(type, [...PLAIN_TYPES, `concept:${type}`]) ?? `use ${PLAIN_TYPES.join(', ')} or concept:Name`;
    lookup.report('wrong-value', at(origin, 'type'), `there is no type ${type}`, hint);
  }
  property.target = source.references
    ? lookup.term(model.concepts, 'concept', source.references, at(origin, 'references'), domain)
    : undefined;
  (property.range ?? property.target)?.referencedBy.push(property);
  if (source.vocabulary)
    property.vocabulary = lookup.term(
      model.vocabularies,
      'vocabulary',
      source.vocabulary,
      at(origin, 'vocabulary'),
      domain,
    );
  property.vocabulary?.usedBy.push(property);
  if (source.category) property.category = findCategory(model, source.category, at(origin, 'category'), lookup.report);
  checkConstraints(property, lookup.report);
}
