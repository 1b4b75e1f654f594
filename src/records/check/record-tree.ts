// Visits a record, the records that it embeds, and the references that they make.
import type { Step } from '../../messages/diagnostic.ts';
import { membersOf } from '../../model/dictionaries.ts';
import type { Field } from '../../model/field-types.ts';
import type { Concept } from '../../model/model.ts';
import { getOrCreate } from '../../source/collections.ts';
import { isObject, type Json, type JsonObject } from '../../source/json.ts';
import { valueCheck } from './check-value.ts';
import type { FieldIndex } from './field-index.ts';

export interface RecordNode {
  record: JsonObject;
  concept: Concept;
  path: Step[];
  id?: string;
  /** The record that embeds it, and under which field. */
  holder?: { node: RecordNode; field: Field };
}

export interface TreeVisitor {
  record?: (node: RecordNode) => void;
  /** `expected` are the concepts that the field refers to. */
  reference?: (id: string, expected: Concept[], path: Step[]) => void;
}

interface Link {
  field: Field;
  expected: Concept[];
  /** Whether a value is of one of the field's other types, such as a date in a union. */
  isPlain: (value: Json) => boolean;
}

export const identifierKeyOf = ({ identifiedBy, idKey }: Concept): string =>
  identifiedBy?.name ?? idKey;

const idText = (value: Json | undefined): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

function linksOf({ fields }: Concept): Link[] {
  return fields.flatMap((field) => {
    const expected = field.types.flatMap(({ range, target }) => range ?? target ?? []);
    const plainTypes = field.types.filter(({ range, target }) => !range && !target);
    const check = valueCheck(plainTypes);
    const isPlain = (value: Json): boolean => plainTypes.length > 0 && !check(value);
    return expected.length > 0 ? { field, expected, isPlain } : [];
  });
}

export class RecordTree {
  readonly index: FieldIndex;
  readonly #links = new Map<Concept, Link[]>();

  constructor(index: FieldIndex) {
    this.index = index;
  }

  #nodeOf(
    record: JsonObject,
    concept: Concept,
    path: Step[],
    holder?: RecordNode['holder'],
  ): RecordNode {
    return { record, concept, path, id: idText(record[identifierKeyOf(concept)]), holder };
  }

  visit(record: JsonObject, concept: Concept, visitor: TreeVisitor): void {
    this.#visitNode(this.#nodeOf(record, concept, []), visitor);
  }

  #visitNode(node: RecordNode, visitor: TreeVisitor): void {
    const { record, concept } = node;
    visitor.record?.(node);

    for (const link of getOrCreate(this.#links, concept, () => linksOf(concept))) {
      const { field } = link;
      const key = this.index.keyOf(record, field);
      const value = this.index.valueAt(record, key);
      if (value === undefined) {
        continue;
      }

      const path = [...node.path, key];
      if (Array.isArray(value) || field.dictionary) {
        for (const [step, item] of membersOf(value, field)) {
          this.#visitValue(item, link, [...path, step], node, visitor);
        }
      } else {
        this.#visitValue(value, link, path, node, visitor);
      }
    }
  }

  #visitValue(
    value: Json,
    { field, expected, isPlain }: Link,
    path: Step[],
    holder: RecordNode,
    visitor: TreeVisitor,
  ): void {
    if (isPlain(value)) {
      return;
    }

    const id = idText(value);
    if (id !== undefined) {
      visitor.reference?.(id, expected, path);
    }

    const concept = isObject(value) ? this.index.embeddedConcept(value, field) : undefined;
    if (!isObject(value) || !concept) {
      return;
    }

    const node = this.#nodeOf(value, concept, path, { node: holder, field });
    // A record with nothing but its id only points at one.
    const saysNothing = Object.keys(value).every(
      (key) => key === concept.idKey || key === concept.typeKey,
    );
    if (node.id !== undefined && saysNothing && field.link !== 'embedded') {
      visitor.reference?.(node.id, expected, [...path, concept.idKey]);
    } else {
      this.#visitNode(node, visitor);
    }
  }
}
