// Decides which shape checks what: a property's own shape, or those of the concepts that have it.
import type { Field, FieldDefinition, FieldValues } from '../../model/field-types.ts';
import { definitionKey, embeddableIn, fieldsOf, reachableFrom } from '../../model/fields.ts';
import type { Concept, Model, Property } from '../../model/model.ts';
import { isWithin } from '../../model/narrowing.ts';
import { rdfMeaningOf } from '../../model/rdf-form.ts';
import { getOrCreate, groupBy } from '../../source/collections.ts';
import { valueShapes, type ValueShape } from './values.ts';

const textOf = ({ statements }: ValueShape): string => JSON.stringify(statements);

export class ShapePlan {
  readonly concepts: Concept[];
  /**
   * The properties whose shape can target whatever has them, since every concept keeps within it.
   */
  readonly general: Set<Property>;
  readonly #added = new Map<string, ValueShape[]>();

  constructor(model: Model) {
    const { edition } = model;
    this.concepts = [
      ...(edition.kind === 'profile'
        ? reachableFrom(edition.profile.concepts.keys())
        : model.concepts.values()),
    ];

    const fields = fieldsOf(this.concepts);
    const properties =
      edition.kind === 'profile'
        ? fields.map(({ property }) => property)
        : [...model.properties.values()];
    const uses = groupBy<string, FieldDefinition>([...properties, ...fields], (use) => use.iri);
    const holdsFor = (property: Property, use: FieldDefinition): boolean =>
      isWithin(use, property) && rdfMeaningOf(use) === rdfMeaningOf(property);

    this.general = new Set(
      properties.filter((property) =>
        uses.get(property.iri)?.every((use) => holdsFor(property, use)),
      ),
    );
  }

  /** What a concept's shape must check of a field, beyond its property's shape. */
  addedShapes(field: Field): ValueShape[] {
    const isGeneral = this.general.has(field.property);
    if (isGeneral && field.refinements.length === 0) {
      return [];
    }

    return getOrCreate(this.#added, definitionKey(field), () => {
      const checked = new Set(isGeneral ? valueShapes(field.property).map(textOf) : []);
      return valueShapes(field).filter((shape) => !checked.has(textOf(shape)));
    });
  }

  /** Whether the records that a field embeds are other than its property's shape expects. */
  embedsOtherwise(field: Field): boolean {
    const keysIn = (values: FieldValues): string =>
      embeddableIn(values)
        .map(({ key }) => key)
        .join();
    // Listing a large family is slow, and a field that is not refined has its property's.
    const isRefined = field.types !== field.property.types;
    return (
      !this.general.has(field.property) || (isRefined && keysIn(field) !== keysIn(field.property))
    );
  }
}
