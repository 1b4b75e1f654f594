// Compares how the same table would be read: its headings, the names of its codes, and its cells.
import { publishedConcepts, publishedVocabularies } from '../../emit/published-terms.ts';
import { columnId } from '../../emit/workbook/columns.ts';
import { english, message } from '../../messages/message.ts';
import { shortList } from '../../messages/wording.ts';
import { namespaceIri, standardCodesOf } from '../../model/codes.ts';
import type { Field } from '../../model/field-types.ts';
import { byKey, declaredType, declaredTypes } from '../../model/fields.ts';
import type { Code, Concept, Model, Property, Term, Vocabulary } from '../../model/model.ts';
import { profileModel } from '../../model/resolve.ts';
import { CodeReader } from '../../records/check/codes.ts';
import { ColumnReader, UnreadableCell } from '../../records/read/tables/column-reader.ts';
import { Headings } from '../../records/read/tables/headings.ts';
import { sampleValues } from '../../records/samples/values.ts';
import { getOrCreate, groupBy } from '../../source/collections.ts';
import { itemsOf } from '../../source/json.ts';
import {
  changeRecorder,
  detailOf,
  profileSubject,
  reachOf,
  termSubject,
  type FoundChange,
  type RecordChange,
} from '../change.ts';

/** The code that `convert` makes of some text. */
function codeFor(text: string, vocabulary: Vocabulary, codes: CodeReader): string | undefined {
  const named = codes.meanings(vocabulary, text);
  const followed = named.length > 0 ? [] : codes.follow(vocabulary, text);
  const usable = followed.filter(({ equivalence }) => equivalence !== 'narrower');
  const [only, other] = named.concat(usable.map(({ code }) => code));
  return other || followed.length > 1 ? undefined : only?.code;
}

/** Some text that was read as one thing, and is now read as another or not at all. */
interface Misreading {
  text: string;
  before: string;
  after?: string;
}

function recordMisreadings(
  all: Misreading[],
  sort: 'spelling' | 'heading' | 'cell',
  term: Term,
  reaches: Concept[],
  record: RecordChange,
): void {
  const details = {
    reaches,
    touches: term.kind === 'vocabulary' ? term.usedBy : [],
    at: term.kind === 'vocabulary' ? 'values' : undefined,
  };

  for (const [isLost, misreadings] of groupBy(all, ({ after }) => after === undefined)) {
    const described = misreadings.map(({ text, before, after }) =>
      english(isLost ? 'change.wasReadAs' : 'change.nowReadAs', {
        text: JSON.stringify(text),
        before,
        after,
      }),
    );
    const wording = message(isLost ? 'change.tablesFail' : 'change.tablesMisread', {
      key: term.key,
      texts: shortList(described, 4),
    });

    record('breaking', `${sort}-${isLost ? 'lost' : 'changed'}`, wording, {
      ...details,
      detail: detailOf(misreadings.map(({ text }) => text)),
      advice: isLost && sort !== 'cell' ? message('change.keepAsSynonym') : undefined,
    });
  }
}

/** Labels in a language that is no longer offered go with it, and that is reported once. */
function wordsOf({ label, synonyms }: Code | Field, dropped: ReadonlySet<string>): string[] {
  return [...Object.entries(label), ...Object.entries(synonyms)]
    .filter(([language]) => !dropped.has(language))
    .flatMap(([, words]) => words);
}

const TEXT_LIKE_OTHER_TYPES = ['12', '1.5', 'true', '2025-01-31', '09:30', 'https://example.org/'];

function cellsOf(field: Field): string[] {
  const takesAnyText = field.types.some(
    ({ datatype, vocabulary }) => datatype === 'string' && !vocabulary,
  );
  const samples = sampleValues(field)
    .flatMap(itemsOf)
    .flatMap((value) => (typeof value === 'object' ? [] : [String(value)]));
  return [...samples, ...(takesAnyText ? TEXT_LIKE_OTHER_TYPES : [])];
}

/** As JSON, so that the number 12 and the text "12" differ. */
function cellValue(text: string, field: Field, codes: CodeReader): string | undefined {
  try {
    return JSON.stringify(
      new ColumnReader({ through: [], leaf: field }, { decimalMark: 'point' }, codes).read(text),
    );
  } catch (error) {
    if (error instanceof UnreadableCell) {
      return undefined;
    }

    throw error;
  }
}

class TableComparison {
  readonly #old: Model;
  readonly #next: Model;
  readonly #oldCodes: CodeReader;
  readonly #nextCodes: CodeReader;
  readonly #droppedLanguages: ReadonlySet<string>;

  constructor(old: Model, next: Model, droppedLanguages: ReadonlySet<string>) {
    this.#old = old;
    this.#next = next;
    this.#oldCodes = new CodeReader(old);
    this.#nextCodes = new CodeReader(next);
    this.#droppedLanguages = droppedLanguages;
  }

  #misreadCodes(was: Vocabulary): Misreading[] {
    const is = this.#next.vocabularies.get(was.key);
    const texts = [...was.codes.values()].flatMap((code) => [
      ...standardCodesOf(code),
      ...[namespaceIri(code) ?? []].flat(),
      ...wordsOf(code, this.#droppedLanguages),
    ]);

    return [...new Set([...texts, ...this.#oldCodes.namesLeadingInto(was)])].flatMap((text) => {
      const before = codeFor(text, was, this.#oldCodes);
      if (before === undefined || !is?.codes.has(before)) {
        return [];
      }

      const after = codeFor(text, is, this.#nextCodes);
      return before === after ? [] : [{ text, before, after }];
    });
  }

  /** By the property whose heading it was. */
  *#misreadHeadings(was: Concept, is: Concept): Iterable<[Property, Misreading]> {
    const oldHeadings = new Headings(was.family);
    const nextHeadings = new Headings(is.family);
    const columnFor = (text: string, headings: Headings): string | undefined => {
      const [only, other] = new Set(headings.meanings(text).map(columnId));
      return other === undefined ? only : undefined;
    };

    const kept = byKey(is.fields);
    for (const field of was.fields.filter(({ name }) => kept.has(name))) {
      for (const text of wordsOf(field, this.#droppedLanguages)) {
        const after = columnFor(text, nextHeadings);
        if (after !== field.name && columnFor(text, oldHeadings) === field.name) {
          yield [field.property, { text, before: field.name, after }];
        }
      }
    }
  }

  /** A further type may claim text that one of the earlier types took. */
  *#misreadCells(was: Concept, is: Concept): Iterable<[Property, Misreading]> {
    const kept = byKey(is.fields);
    for (const field of was.fields) {
      const now = kept.get(field.name);
      const isWidened =
        now?.multiple === field.multiple &&
        declaredTypes(now) !== declaredTypes(field) &&
        field.types.every((type) =>
          now.types.some((other) => declaredType(other) === declaredType(type)),
        );

      for (const text of isWidened ? cellsOf(field) : []) {
        const before = cellValue(text, field, this.#oldCodes);
        const after = now && cellValue(text, now, this.#nextCodes);
        if (before !== undefined && before !== after) {
          yield [field.property, { text, before, after }];
        }
      }
    }
  }

  #recordByProperty(sort: 'heading' | 'cell', found: FoundChange[]): void {
    const byProperty = new Map<
      Property,
      { misreadings: Map<string, Misreading>; reaches: Concept[] }
    >();

    for (const was of this.#old.concepts.values()) {
      const is = this.#next.concepts.get(was.key);
      const misread =
        is && (sort === 'heading' ? this.#misreadHeadings(was, is) : this.#misreadCells(was, is));

      for (const [property, misreading] of misread ?? []) {
        const entry = getOrCreate(byProperty, property, () => ({
          misreadings: new Map<string, Misreading>(),
          reaches: [],
        }));

        entry.misreadings.set(misreading.text, misreading);
        entry.reaches.push(was);
      }
    }

    for (const [property, { misreadings, reaches }] of byProperty) {
      recordMisreadings(
        [...misreadings.values()],
        sort,
        property,
        reaches,
        changeRecorder(found, termSubject(property, this.#next)),
      );
    }
  }

  run(found: FoundChange[]): void {
    for (const vocabulary of this.#old.vocabularies.values()) {
      const record = changeRecorder(found, termSubject(vocabulary, this.#next));
      recordMisreadings(
        this.#misreadCodes(vocabulary),
        'spelling',
        vocabulary,
        reachOf(vocabulary),
        record,
      );
    }

    this.#recordByProperty('heading', found);
    this.#recordByProperty('cell', found);
  }

  /** A profile has its own local codes and wording. What the standard has lost is not repeated. */
  runForProfile(standard: TableComparison, record: RecordChange): void {
    for (const vocabulary of publishedVocabularies(this.#old)) {
      const shared = standard.#old.vocabularies.get(vocabulary.key);
      const known = new Set(shared && standard.#misreadCodes(shared).map(({ text }) => text));
      const own = this.#misreadCodes(vocabulary).filter(({ text }) => !known.has(text));
      recordMisreadings(own, 'spelling', vocabulary, [], (impact, kind, wording, details) =>
        record(impact, kind, wording, { ...details, touches: [], at: 'vocabularies' }),
      );
    }

    for (const was of publishedConcepts(this.#old)) {
      const is = this.#next.concepts.get(was.key);
      const isRefinedHere = ({ refinements }: Field): boolean =>
        refinements.at(-1)?.by.kind === 'profile';
      const reworded = { ...was, fields: was.fields.filter(isRefinedHere) };
      const misread = is ? [...this.#misreadHeadings(reworded, is)] : [];
      recordMisreadings(
        misread.map(([, misreading]) => misreading),
        'heading',
        was,
        [was],
        record,
      );
    }
  }
}

export function compareTables(
  old: Model,
  next: Model,
  droppedLanguages: ReadonlySet<string>,
  found: FoundChange[],
): void {
  const standard = new TableComparison(old, next, droppedLanguages);
  standard.run(found);

  for (const profile of [...old.profiles.values()].filter(({ id }) => next.profiles.has(id))) {
    const comparison = new TableComparison(
      profileModel(old, profile.id),
      profileModel(next, profile.id),
      droppedLanguages,
    );

    comparison.runForProfile(standard, changeRecorder(found, profileSubject(profile, next)));
  }
}
