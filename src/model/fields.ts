// Questions about the fields of concepts.
import { difference, getOrCreate } from '../source/collections.ts';
import { limitText, type Constraint } from './constraints.ts';
import type { DatatypeName } from './datatypes.ts';
import type {
  Condition,
  Demands,
  Field,
  FieldDefinition,
  FieldValues,
  Rule,
  ValueType,
} from './field-types.ts';
import { isInstantiable, type Concept, type Property, type Vocabulary } from './model.ts';

/** The keys that a record may give a field under. */
export const keysOf = ({ name, alias }: FieldDefinition): string[] =>
  alias ? [name, alias] : [name];

export function byKey<Definition extends FieldDefinition>(
  fields: Iterable<Definition>,
): Map<string, Definition> {
  return new Map([...fields].flatMap((field) => keysOf(field).map((key) => [key, field])));
}

/** The same value for two fields that are one property, refined in the same way. */
export function definitionKey({ property, refinements }: Field): string {
  return [
    property.key,
    ...refinements.map(({ by }) => (by.kind === 'concept' ? by.key : `profile:${by.id}`)),
  ].join(' ');
}

/** The fields of some concepts. One that several of them have alike is given once. */
export function fieldsOf(concepts: Iterable<Concept>): Field[] {
  const distinct = new Map<string, Field>();
  for (const { fields } of concepts) {
    for (const field of fields) {
      getOrCreate(distinct, definitionKey(field), () => field);
    }
  }

  return [...distinct.values()];
}

export const allFieldsOf = ({ recordKeys, fields }: Demands): Field[] =>
  recordKeys.length > 0 ? [...recordKeys, ...fields] : fields;

export const rangesOf = ({ types }: FieldValues): Concept[] =>
  types.flatMap(({ range }) => range ?? []);

/** The vocabularies whose codes, and the concepts whose whole records, these types can hold. */
export const termsInValues = (types: ValueType[]): (Vocabulary | Concept)[] =>
  types.flatMap(
    ({ vocabulary, range, link }) => vocabulary ?? (link === 'reference' ? [] : (range ?? [])),
  );

/** A concept with no subtype that can have records stands for itself. */
export function instancesOf({ family }: Concept): Concept[] {
  return family.every(isInstantiable) || !family.some(isInstantiable)
    ? family
    : family.filter(isInstantiable);
}

/** A family may have a thousand members, and every embedded record that is checked asks for it. */
const embeddable = new WeakMap<ValueType[], Concept[]>();

/** The concepts whose records a field can hold, not just refer to. */
export function embeddableIn({ types }: Pick<FieldValues, 'types'>): Concept[] {
  return getOrCreate(embeddable, types, () => {
    const families = types.flatMap(({ range, link }) =>
      range && link !== 'reference' ? [instancesOf(range)] : [],
    );
    return families.length === 1 ? (families[0] ?? []) : [...new Set(families.flat())];
  });
}

export const isA = (concept: Concept, other: Concept): boolean =>
  concept === other || concept.ancestors.includes(other);

export const requiredOf = (concept: Demands): Field[] =>
  allFieldsOf(concept).filter(({ required }) => required);

/** `null` and an empty list leave no trace in RDF, so there a field that has one seems missing. */
export const mayVanishInRdf = ({ nullable, allowEmpty }: FieldValues): boolean =>
  Boolean(nullable) || Boolean(allowEmpty);

export const isRequiredInRdf = (field: Field): boolean => field.required && !mayVanishInRdf(field);

/** Each constraint of a field once, with the first type that it applies to. */
export function constraintsOf({
  types,
  listConstraints,
}: Pick<FieldValues, 'types' | 'listConstraints'>): (Constraint & { datatype: DatatypeName })[] {
  const all = [
    ...types.flatMap(({ datatype, constraints }) =>
      constraints.map((constraint) => ({ ...constraint, datatype })),
    ),
    ...listConstraints.map((constraint) => ({ ...constraint, datatype: 'json' as const })),
  ];
  const isFirst = (constraint: Constraint, index: number): boolean =>
    all.findIndex(
      ({ kind, limit }) =>
        kind === constraint.kind && limitText(limit) === limitText(constraint.limit),
    ) === index;
  return all.filter(isFirst);
}

/** A type as a source spells it, with the concept's full key. */
export const declaredType = ({ range, datatype }: ValueType): string =>
  range ? `concept:${range.key}` : datatype;

/** The given concepts, and every concept that their records can embed at any depth. */
export function reachableFrom(concepts: Iterable<Concept>): Set<Concept> {
  const reached = new Set(concepts);
  const ranges = new Set<Concept>();

  for (const { fields } of reached) {
    for (const range of difference(fields.flatMap(rangesOf), ranges)) {
      ranges.add(range);
      for (const member of range.family) {
        reached.add(member);
      }
    }
  }

  return reached;
}

/** The field of a concept that lists a property. */
export function createField(property: Property, declaredBy: Concept): Field {
  const { name, alias, iri, label, definition, synonyms, deprecated, replacedBy, mappings } =
    property;
  const naming = {
    name,
    alias,
    iri,
    label,
    definition,
    synonyms,
    deprecated,
    replacedBy,
    mappings,
  };
  return {
    ...naming,
    ...valuesOf(property),
    property,
    declaredBy,
    required: false,
    recommended: false,
    refinements: [],
  };
}

export function valuesOf({
  types,
  multiple,
  listConstraints,
  nullable,
  allowEmpty,
  dictionary,
  unit,
  sensitivity,
}: Omit<FieldValues, keyof ValueType>): FieldValues {
  const [first, second] = types;
  const { datatype, range, target, vocabulary, link, constraints }: ValueType =
    first && !second ? first : { datatype: 'union', constraints: [] };
  return {
    datatype,
    range,
    target,
    vocabulary,
    link,
    constraints,
    types,
    multiple,
    listConstraints,
    nullable,
    allowEmpty,
    dictionary,
    unit,
    sensitivity,
  };
}

/** A field's type as a source spells it, with ` | ` between those of a union. */
export const declaredTypes = ({ types }: FieldValues): string =>
  types.map(declaredType).join(' | ');

/** The fields that a condition names, each once. */
export function fieldsIn(condition: Condition | undefined): Field[] {
  if (!condition) {
    return [];
  }

  switch (condition.op) {
    case 'not':
      return fieldsIn(condition.part);
    case 'compare':
      return [condition.field, condition.other];
    case 'present':
    case 'meets':
      return [condition.field];
    default:
      return [...new Set(condition.parts.flatMap(fieldsIn))];
  }
}

export const fieldsOfRule = ({ when, then }: Rule): Field[] => [
  ...new Set([...fieldsIn(when), ...fieldsIn(then)]),
];

export const isRecordKey = ({ iri }: FieldDefinition): boolean => iri.startsWith('@');

/** The vocabulary of a field, also where that is one type of a union. */
export const vocabularyIn = ({ types }: FieldValues): Vocabulary | undefined =>
  types.find(({ vocabulary }) => vocabulary)?.vocabulary;

/** Other properties may have its key, so it takes a concept to say which is meant. */
export const isScoped = ({ owner, source }: Property): boolean =>
  owner !== undefined || source.key !== undefined;
