// The id and concept of every record in a complete data set, against which references are checked.
import type { Step } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { joined } from '../../messages/wording.ts';
import { isA } from '../../model/fields.ts';
import type { Concept, Model } from '../../model/model.ts';
import type { JsonObject } from '../../source/json.ts';
import { quotedValue, type Problem } from '../problem.ts';
import type { RecordSource } from '../read/entries.ts';
import type { FieldIndex } from './field-index.ts';
import { KeyTable } from './key-table.ts';
import { RecordPlaces } from './record-places.ts';
import { RecordTree } from './record-tree.ts';
import { keyAt } from './value-problems.ts';

/** Sees each record of one file that has a concept, and gives what is wrong with it. */
export type RecordObserver = (
  record: JsonObject,
  concept: Concept,
  position: number,
  sheet: string | undefined,
) => Problem[] | undefined;

export class KnownIds {
  readonly #ids = new KeyTable<[file: number, position: number, concept: number]>(3);
  readonly #places = new RecordPlaces();
  /** By key, since a file that has a profile has a model of its own. */
  readonly #conceptKeys: string[];
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
    this.#conceptKeys = [...model.concepts.keys()];
  }

  /** Learns the ids of a file's records, embedded ones too. */
  observer(file: string, source: RecordSource, index: FieldIndex): RecordObserver {
    const numberOf = this.#places.numbersFor(file, source);
    const tree = new RecordTree(index);
    const numbers = new Map(this.#conceptKeys.map((key, number) => [key, number]));

    return (record, topConcept, position, sheet) => {
      tree.visit(record, topConcept, {
        record: ({ id, concept }) => {
          if (id !== undefined) {
            this.#ids.claim(id, [numberOf(sheet), position, numbers.get(concept.key) ?? 0]);
          }
        },
      });
      return undefined;
    };
  }

  /** A record that is known only as a supertype of what is expected may well be one. */
  #fits(found: Concept, { key }: Concept): boolean {
    const expected = this.#model.concepts.get(key);
    return expected !== undefined && (isA(found, expected) || isA(expected, found));
  }

  problemWith(id: string, expected: Concept[], path: Step[]): Problem | undefined {
    const named = { key: keyAt(path), id: quotedValue(id) };
    const problem = { code: 'dangling-reference' as const, path, value: id };
    const known = this.#ids.get(id);
    if (!known) {
      return { ...problem, message: message('set.noRecord', named) };
    }

    const [file, position, conceptNumber] = known;
    const found = this.#model.concepts.get(this.#conceptKeys[conceptNumber] ?? '');
    if (!found || expected.some((concept) => this.#fits(found, concept))) {
      return undefined;
    }

    const { place, wording } = this.#places.describe(file, position);
    const names = joined(
      expected.map(({ name }) => name),
      'list.or',
    );
    return {
      ...problem,
      expected: names,
      first: place,
      message: message('set.otherConcept', {
        ...named,
        found: found.name,
        expected: names,
        first: wording,
      }),
    };
  }
}
