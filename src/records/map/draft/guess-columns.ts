// Guesses the field of each column: by its heading, and failing that by its values.
import { columnId, templateColumns, type Column } from '../../../emit/workbook/columns.ts';
import { surelyMeant } from '../../../messages/wording.ts';
import { hasForm, type DatatypeName } from '../../../model/datatypes.ts';
import type { Field, FieldDefinition } from '../../../model/field-types.ts';
import { keysOf } from '../../../model/fields.ts';
import type { Concept } from '../../../model/model.ts';
import { indexBy, withFewest } from '../../../source/collections.ts';
import { folded, wordsIn } from '../../../source/folding.ts';
import type { CodeReader } from '../../check/codes.ts';
import { readDate } from '../../read/tables/cell-dates.ts';
import { formGeometry } from '../../read/tables/form-exports.ts';
import { areNeighbours } from '../../read/tables/heading-notes.ts';
import { Headings } from '../../read/tables/headings.ts';
import { guessCodes, meantValues } from './guess-codes.ts';
import type { Sample, SampledColumn } from './samples.ts';

/** `id` is no guess. */
export type Evidence = 'id' | 'label' | 'near' | 'values';

export interface ColumnGuess {
  sampled: SampledColumn;
  column?: Column;
  evidence?: Evidence;
}

const WEIGHTS: Record<Evidence, number> = { id: 4, label: 4, near: 2, values: 1 };

/** A field of an embedded record counts for less than one of the concept's own. */
export const scoreOf = (guesses: ColumnGuess[]): number =>
  guesses.reduce(
    (sum, { column, evidence }) =>
      sum + (evidence ? WEIGHTS[evidence] - (column?.through.length ?? 0) / 2 : 0),
    0,
  );

const namesOf = ({ leaf }: Column): string[] =>
  typeof leaf === 'string'
    ? []
    : [...keysOf(leaf), ...Object.values(leaf.label), ...Object.values(leaf.synonyms).flat()];

/** Words that only join others, in the languages of the interface. */
const JOINING_WORDS = new Set(['of', 'the', 'de', 'du', 'des', 'del', 'd', 'l', 'le', 'la']);

/** "Date of visit" has the same as "Visit date". */
const mainWords = (text: string): string =>
  wordsIn(text)
    .filter((word) => !JOINING_WORDS.has(word))
    .sort()
    .join(' ');

/** A file is drafted for in order to find its faults, so some of its values may be wrong. */
const SHARE_THAT_MUST_FIT = 2 / 3;

const isDate = (text: string): boolean => {
  const parsed = /\d[-/. ].*[-/. ]\d/.test(text) ? readDate(text) : undefined;
  return (
    !!parsed &&
    ('readings' in parsed
      ? Object.keys(parsed.readings).length > 0
      : 'value' in parsed && typeof parsed.value === 'string' && hasForm(parsed.value, 'date'))
  );
};

const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

export class ColumnGuesser {
  readonly #headings: Headings;
  readonly #columns: Column[];
  readonly #codes: CodeReader;
  readonly #taken = new Set<string>();

  constructor(concept: Concept, { isFormExport }: Sample, codes: CodeReader) {
    this.#headings = new Headings([concept], { isFormExport });
    this.#columns = templateColumns(concept).filter(
      ({ leaf }) => typeof leaf === 'object' && !leaf.deprecated,
    );
    this.#codes = codes;
  }

  get #free(): Column[] {
    return this.#columns.filter((column) => !this.#taken.has(columnId(column)));
  }

  #byLabel({ heading }: SampledColumn, isExact: boolean): Column | undefined {
    const [column] = this.#headings.meanings(heading.replaceAll('[]', ''));
    const rival = isExact
      ? undefined
      : this.#headings.bySynonym(heading).find((other) => this.#isNeighbourOfTaken(other));
    return isExact === this.#headings.isExact(heading) ? (rival ?? column) : undefined;
  }

  /** Beside a given name, "Nom" is the family name. */
  #isNeighbourOfTaken(column: Column): boolean {
    return (
      !this.#taken.has(columnId(column)) &&
      this.#columns.some(
        (other) => this.#taken.has(columnId(other)) && areNeighbours(column.leaf, other.leaf),
      )
    );
  }

  #freeColumnsBy(keyOf: (name: string) => string): Map<string, Set<Column>> {
    return indexBy(
      this.#free.flatMap((column) => namesOf(column).map((name) => [keyOf(name), column] as const)),
    );
  }

  /**
   * The last step of a path, a field of an embedded record, a name's words in another order, or a
   * heading with a slip in it.
   */
  #byNearName({ heading }: SampledColumn): Column | undefined {
    const steps = heading.replaceAll('[]', '').split('.').filter(Boolean);
    const lastStep = steps.at(-1) ?? '';
    const words = mainWords(lastStep);
    const named = this.#freeColumnsBy(folded);
    const columns =
      named.get(folded(steps.toReversed().join(' '))) ??
      named.get(folded(lastStep)) ??
      (words ? this.#freeColumnsBy(mainWords).get(words) : undefined) ??
      named.get(surelyMeant(folded(lastStep), named.keys()) ?? '');
    return only(withFewest([...(columns ?? [])], ({ through }) => through.length));
  }

  #fitsValues(sampled: SampledColumn, field: FieldDefinition): boolean {
    const values = meantValues(sampled);
    const codes = sampled.isCut ? undefined : guessCodes(sampled, field, this.#codes);
    if (codes) {
      // Numbers are some list's standard codes by chance.
      return (
        codes.unplaced.length === 0 &&
        values.length > 1 &&
        values.every((text) => /\p{L}/u.test(text))
      );
    }

    const tests: Partial<Record<DatatypeName, (text: string) => boolean>> = {
      date: isDate,
      email: (text) => hasForm(text, 'email'),
      geojson_geometry: (text) => formGeometry(text) !== undefined,
    };
    const test = tests[field.datatype];
    const fitting = test ? values.filter(test).length : 0;
    return fitting > 0 && fitting >= values.length * SHARE_THAT_MUST_FIT;
  }

  /** Of several fields that fit, the concept's first. */
  #byValues(sampled: SampledColumn): Column | undefined {
    const fitting = this.#free.filter(
      ({ through, leaf }) =>
        through.length === 0 && typeof leaf === 'object' && this.#fitsValues(sampled, leaf),
    );
    const isNeeded = ({ leaf }: Column): boolean =>
      (leaf as Field).required || (leaf as Field).recommended;
    const [first] = fitting.some(isNeeded) ? fitting.filter(isNeeded) : fitting;
    const isSecondDate = (column: Column): boolean =>
      this.#columns.some(
        (other) =>
          this.#taken.has(columnId(other)) &&
          [other, column].every(({ leaf }) => (leaf as Field).datatype === 'date'),
      );
    // Once a record's main date is placed, another could be of anything.
    return first && !isSecondDate(first) ? first : undefined;
  }

  guess({ columns }: Sample): ColumnGuess[] {
    const guesses: ColumnGuess[] = columns.map((sampled) => ({ sampled }));
    const hasRival = ({ heading }: SampledColumn): boolean =>
      this.#headings
        .bySynonym(heading)
        .some((column) => columnId(column) !== this.#headings.recognise(heading));
    const rounds: [Evidence, (sampled: SampledColumn) => Column | undefined][] = [
      ['id', (sampled) => this.#byLabel(sampled, true)],
      ['label', (sampled) => (hasRival(sampled) ? undefined : this.#byLabel(sampled, false))],
      ['label', (sampled) => this.#byLabel(sampled, false)],
      ['near', (sampled) => this.#byNearName(sampled)],
      ['values', (sampled) => this.#byValues(sampled)],
    ];

    for (const [evidence, find] of rounds) {
      for (const guess of guesses.filter(({ column }) => !column)) {
        const column = find(guess.sampled);
        if (column && !this.#taken.has(columnId(column))) {
          this.#taken.add(columnId(column));
          Object.assign(guess, { column, evidence });
        }
      }
    }

    return guesses;
  }
}
