// SHACL for embedded records without a type, which no concept's shape targets.
import type { Field, FieldDefinition } from '../../model/field-types.ts';
import {
  allFieldsOf,
  embeddableIn,
  fieldsOf,
  isRecordKey,
  isRequiredInRdf,
  rangesOf,
} from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import { rdfFormOf } from '../../model/rdf-form.ts';
import { getOrCreate } from '../../source/collections.ts';
import { blank, iri, listOfBlanks, type Statements } from '../rdf/graph.ts';
import type { ShapePlan } from './plan.ts';
import { ruleShape, unlessMissing, withProperty } from './rules.ts';
import { hasValue, lacksValue } from './values.ts';

/** A required `id` makes the record an IRI, and a required `type` gives it a class. */
export function requirementShape(field: Field): Statements {
  if (!isRecordKey(field)) {
    return hasValue(field);
  }

  return field.iri === '@type' ? hasValue(iri('rdf:type')) : { 'sh:nodeKind': iri('sh:IRI') };
}

export const isOnNode = (shape: Statements): boolean => !('sh:path' in shape);

/** Such a record must fit one of the concepts that it could be, with all that this demands. */
export class UntypedShapes {
  /** The shapes that others refer to, by name. */
  readonly referred = new Map<string, Statements | undefined>();
  /**
   * The fields that are left unchecked inside such a record, since their shape would refer to
   * itself.
   */
  readonly recursive = new Set<Field>();
  readonly #plan: ShapePlan;
  readonly #iriOf: (name: string) => string;
  readonly #inProgress = new Set<string>();

  constructor(plan: ShapePlan, iriOf: (name: string) => string) {
    this.#plan = plan;
    this.#iriOf = iriOf;
  }

  /** Nothing if the shapes of its properties say all that there is to say. */
  constraintFor(field: FieldDefinition): Statements | undefined {
    const family = rdfFormOf(field).coercion === '@json' ? [] : embeddableIn(field);
    const demands = family.map((member) => this.#demandsOf(member));
    if (demands.every((shapes) => shapes.length === 0)) {
      return undefined;
    }

    const keys = [...new Map(fieldsOf(family).map((one) => [one.iri, one])).values()];
    const options = family.map((member, index): Statements => {
      const lacking = member.open
        ? []
        : keys.filter((key) => !member.fields.some((own) => own.iri === key.iri));
      const shapes = [...(demands[index] ?? []), ...lacking.map(lacksValue)];
      return {
        ...withProperty(...shapes.filter((shape) => !isOnNode(shape))),
        'sh:node': shapes.filter(isOnNode).map(blank),
      };
    });

    const isDescribed: Statements = { 'sh:or': listOfBlanks(keys.map(hasValue)) };
    const isReference: Statements = { 'sh:nodeKind': iri('sh:IRI'), 'sh:not': blank(isDescribed) };
    const isPlainValue: Statements[] =
      field.datatype === 'union' ? [{ 'sh:nodeKind': iri('sh:Literal') }] : [];
    return {
      'sh:or': listOfBlanks([hasValue(iri('rdf:type')), isReference, ...isPlainValue, ...options]),
    };
  }

  /** The property shape for a field whose concept decides what it embeds. */
  shapeFor(field: Field): Statements | undefined {
    if (!this.#plan.embedsOtherwise(field) || embeddableIn(field).length === 0) {
      return undefined;
    }

    const name = `${rangesOf(field)
      .map((range) => range.name)
      .join('.or.')}${field.datatype === 'union' ? '.or-value' : ''}.embedded`;
    // SHACL leaves recursion undefined.
    if (this.#inProgress.has(name)) {
      this.recursive.add(field);
      return undefined;
    }

    this.#inProgress.add(name);
    const constraint = getOrCreate(this.referred, name, () => this.constraintFor(field));
    this.#inProgress.delete(name);
    return constraint && { 'sh:path': { iri: field.iri }, 'sh:node': { iri: this.#iriOf(name) } };
  }

  #valuesOf(field: Field): Statements[] {
    const added = this.#plan
      .addedShapes(field)
      .map(({ statements }) =>
        'sh:minCount' in statements
          ? unlessMissing(field, statements)
          : { 'sh:path': { iri: field.iri }, ...statements },
      );
    return [...added, ...[this.shapeFor(field) ?? []].flat()];
  }

  #demandsOf(concept: Concept): Statements[] {
    const errors = concept.rules.filter(({ severity }) => severity === 'error');
    return [
      ...allFieldsOf(concept).filter(isRequiredInRdf).map(requirementShape),
      ...concept.fields.flatMap((field) => this.#valuesOf(field)),
      ...errors.flatMap((rule) => ruleShape(rule).statements ?? []),
    ];
  }
}
