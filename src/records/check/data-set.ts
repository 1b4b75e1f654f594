// Checks records against each other: repeated ids, unique keys and, in a complete data set,
// references.
import { message } from '../../messages/message.ts';
import type { Field, UniqueKey } from '../../model/field-types.ts';
import { rangesOf } from '../../model/fields.ts';
import { getOrCreate, unlessEmpty } from '../../source/collections.ts';
import { canonicalJson, childOf, itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import { isError, quotedValue, type Problem } from '../problem.ts';
import type { RecordSource } from '../read/entries.ts';
import type { FieldIndex } from './field-index.ts';
import { hashOf, KeyTable } from './key-table.ts';
import type { KnownIds, RecordObserver } from './known-ids.ts';
import { RecordPlaces } from './record-places.ts';
import { identifierKeyOf, RecordTree, type RecordNode, type TreeVisitor } from './record-tree.ts';

/**
 * Where a key was first seen. `copyOf` and `isEmbedded` tell whether a repeat is only a copy of
 * that record.
 */
type Sighting = [file: number, position: number, copyOf: number, isEmbedded: number];

/** Which records a record is compared with, and what its copies would have in common with it. */
interface Comparison {
  /** The fields that lead to it from the nearest record that has an id or is at the top. */
  group: string;
  copyOf: number;
  isEmbedded: boolean;
}

const NO_IDENTITY = 0;

/**
 * Payments may each embed their recipient, so a repeat inside embedded records is no fault if those
 * are one record: they have one id, or are the same in every value.
 */
function comparisonFor(node: RecordNode): Comparison {
  const steps: string[] = [];
  let anchor = node;
  while (anchor.holder && anchor.id === undefined) {
    steps.push(`${anchor.holder.field.declaredBy.key}.${anchor.holder.field.name}`);
    anchor = anchor.holder.node;
  }

  const holder = steps.length > 1 ? node.holder?.node : undefined;
  const identity = holder ? canonicalJson(holder.record) : anchor.id;
  return {
    group: steps.join(' '),
    copyOf: identity === undefined ? NO_IDENTITY : hashOf(identity) || 1,
    isEmbedded: holder !== undefined || anchor.holder !== undefined,
  };
}

/** A reference and an embedded record with that id are the same value. */
function comparable(value: Json | undefined, field: Field): Json {
  const [range] = rangesOf(field);
  const id = range && childOf(value, identifierKeyOf(range));
  return id ?? value ?? null;
}

/**
 * The texts that a record has for a key: none if it lacks a part, and one for each item of a list.
 */
function textsOf({ fields, within }: UniqueKey, record: JsonObject, index: FieldIndex): string[] {
  const [only, other] = fields;
  if (only && !other && !only.multiple && within.length === 0) {
    const value = comparable(index.valueOf(record, only), only);
    if (value === null) {
      return [];
    }

    return [
      typeof value === 'string' && !value.startsWith('\0') ? value : `\0${canonicalJson(value)}`,
    ];
  }

  let tuples: Json[][] = [within.map((field) => comparable(index.valueOf(record, field), field))];
  for (const field of fields) {
    const value = index.valueOf(record, field);
    const items = field.multiple || value === undefined ? itemsOf(value) : [value];
    tuples = tuples.flatMap((tuple) => items.map((item) => [...tuple, comparable(item, field)]));
  }

  return [...new Set(tuples.map(canonicalJson))];
}

export class DataSet {
  readonly #known: KnownIds | undefined;
  readonly #places = new RecordPlaces();
  readonly #ids = new KeyTable<[file: number, position: number]>(2);
  /** By a unique key's id, and then by group. */
  readonly #keys = new Map<string, Map<string, KeyTable<Sighting>>>();

  /** With `known`, the data set is complete. */
  constructor(known?: KnownIds) {
    this.#known = known;
  }

  observer(file: string, source: RecordSource, index: FieldIndex): RecordObserver {
    const numberOf = this.#places.numbersFor(file, source);
    let fileNumber = 0;
    const tree = new RecordTree(index);
    let problems: Problem[] | undefined;
    let position = 0;

    function add(problem: Problem | undefined): void {
      if (!problem) {
        return;
      }

      problems ??= [];
      problems.push(problem);
    }

    const visitor: TreeVisitor = {
      record: (node) => {
        add(this.#repeatedId(node, fileNumber, position));
        if (node.concept.unique.length > 0) {
          add(this.#repeatedKey(node, index, fileNumber, position));
        }
      },
      reference: (id, expected, path) => add(this.#known?.problemWith(id, expected, path)),
    };

    return (record, concept, entryPosition, sheet) => {
      fileNumber = numberOf(sheet);
      problems = undefined;
      position = entryPosition;
      tree.visit(record, concept, visitor);
      return problems;
    };
  }

  /** An embedded record with another's id is a copy of it, so only those at the top count. */
  #repeatedId(
    { id, holder, concept }: RecordNode,
    file: number,
    position: number,
  ): Problem | undefined {
    const earlier = id === undefined || holder ? undefined : this.#ids.claim(id, [file, position]);
    if (!earlier) {
      return undefined;
    }

    const { place, wording } = this.#places.describe(...earlier);
    return {
      code: 'duplicate-id',
      severity: this.#known ? 'error' : 'warning',
      path: [identifierKeyOf(concept)],
      value: id,
      first: place,
      message: message('set.idTwice', { id: quotedValue(id), first: wording }),
    };
  }

  #tableFor({ id }: UniqueKey, group: string): KeyTable<Sighting> {
    const groups = getOrCreate(this.#keys, id, () => new Map<string, KeyTable<Sighting>>());
    return getOrCreate(groups, group, () => new KeyTable<Sighting>(4));
  }

  /**
   * Every key is remembered, but a record that repeats several is reported once, for the gravest.
   */
  #repeatedKey(
    node: RecordNode,
    index: FieldIndex,
    file: number,
    position: number,
  ): Problem | undefined {
    const { group, copyOf, isEmbedded } = comparisonFor(node);
    let problem: Problem | undefined;

    for (const key of node.concept.unique) {
      for (const text of textsOf(key, node.record, index)) {
        const earlier = this.#tableFor(key, group).claim(text, [
          file,
          position,
          copyOf,
          Number(isEmbedded),
        ]);
        if (!earlier || (problem && isError(problem))) {
          continue;
        }

        const [earlierFile, earlierPosition, earlierCopyOf, wasEmbedded] = earlier;
        const isCopy =
          copyOf !== NO_IDENTITY && copyOf === earlierCopyOf && (isEmbedded || wasEmbedded === 1);
        if (!isCopy) {
          problem = this.#notUnique(key, node, index, earlierFile, earlierPosition);
        }
      }
    }

    return problem;
  }

  #notUnique(
    { fields, severity }: UniqueKey,
    node: RecordNode,
    index: FieldIndex,
    file: number,
    position: number,
  ): Problem {
    const { record } = node;
    const { place, wording } = this.#places.describe(file, position);
    const given = fields.map((field) => ({
      key: index.keyOf(record, field),
      value: index.valueOf(record, field),
    }));
    const [path = node.path, ...related] = given.map(({ key }) => [...node.path, key]);
    const values = given.map(({ key, value }) => `${key} ${JSON.stringify(value).slice(0, 80)}`);

    return {
      code: 'not-unique',
      severity,
      path,
      related: unlessEmpty(related),
      value: given[0]?.value,
      first: place,
      message: message('set.notUnique', { values: values.join(' + '), first: wording }),
      hint: node.holder?.node.holder ? message('set.sameThingHint') : undefined,
    };
  }
}
