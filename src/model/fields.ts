// Questions about the fields of concepts.
import { getOrCreate } from '../source/collections.ts';
import type { Constraint } from './constraints.ts';
import type { Concept, Field, FieldDefinition, Property, ValueType } from './model.ts';

/** The keys that a record may give a field under. */
export const keysOf = ({ name, alias }: FieldDefinition): string[] =>
  alias ? [name, alias] : [name];

export function byKey<Definition extends FieldDefinition>(
  fields: Iterable<Definition>,
): Map<string, Definition> {
  return new Map([...fields].flatMap((field) => keysOf(field).map((key) => [key, field])));
}

/** The fields of some concepts. One that several of them have alike is given once. */
export function fieldsOf(concepts: Iterable<Concept>): Field[] {
  const distinct = new Map<Property, Field>();
  for (const { fields } of concepts) {
    for (const field of fields) {
      getOrCreate(distinct, field.property, () => field);
    }
  }

  return [...distinct.values()];
}

export const requiredOf = ({ fields }: Concept): Field[] =>
  fields.filter(({ required }) => required);

export const constraintsOf = (field: FieldDefinition): Constraint[] => [
  ...field.constraints,
  ...field.listConstraints,
];

/** A type as a source spells it, with the concept's full key. */
export const declaredType = ({ range, datatype }: ValueType): string =>
  range ? `concept:${range.key}` : datatype;

/** The given concepts, and every concept that their records can embed at any depth. */
export function reachableFrom(concepts: Iterable<Concept>): Set<Concept> {
  const reached = new Set(concepts);
  const ranges = new Set<Concept>();

  for (const { fields } of reached) {
    for (const { range } of fields) {
      if (!range || ranges.has(range)) {
        continue;
      }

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
  const { name, alias, iri, label, definition, deprecated, replacedBy, sensitivity, mappings } =
    property;
  const { datatype, range, target, vocabulary, constraints, multiple, listConstraints } = property;
  return {
    name,
    alias,
    iri,
    label,
    definition,
    deprecated,
    replacedBy,
    sensitivity,
    mappings,
    datatype,
    range,
    target,
    vocabulary,
    constraints,
    multiple,
    listConstraints,
    property,
    declaredBy,
    required: false,
  };
}
