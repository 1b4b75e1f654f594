// Reads headings: ids, aliases, or labels in any language, in any case or spacing.
import { columnId, type Column, type Embedding } from '../../../emit/workbook/columns.ts';
import type { Message } from '../../../messages/message.ts';
import { didYouMean } from '../../../messages/wording.ts';
import { fieldsOf, keysOf } from '../../../model/fields.ts';
import type { Concept, Field } from '../../../model/model.ts';
import { getOrCreate, indexBy } from '../../../source/collections.ts';
import { folded } from '../../../source/encoding.ts';
import { LIMITS } from '../../../source/limits.ts';

type Leaf = Column['leaf'];
const SHARED_KEYS = ['id', 'type', '@context'] as const;

const LONGEST_HEADING = 1000;

/** `identifiers.2.identifier_value`, or `Identifiers 2 › Value`. */
const NESTED_HEADING = /^(.+?)(?:[. ](\d+))?(?:\.| ?[›>] ?)(?!\d+\.)(.+)$/;

type LeafIndex = Map<string, Set<Leaf>>;

interface HeadingIndex {
  exact: LeafIndex;
  /** By folded text, the surest kind of match first. */
  loose: LeafIndex[];
}

function indexHeadings(concepts: Concept[]): HeadingIndex {
  const fields = fieldsOf(concepts);
  const index = (among: Field[], names: (field: Field) => string[]): LeafIndex =>
    indexBy<Leaf>(among.flatMap((field) => names(field).map((name) => [name, field] as const)));
  const labels = ({ label }: Field): string[] => Object.values(label).map(folded);
  const shared = (spell: (key: string) => string): LeafIndex =>
    new Map(SHARED_KEYS.map((key) => [spell(key), new Set([key])]));

  return {
    exact: new Map([...index(fields, keysOf), ...shared(String)]),
    loose: [
      index(fields, (field) => keysOf(field).map(folded)),
      index(fieldsOf(concepts.slice(0, 1)), labels),
      index(fields, labels),
      shared(folded),
    ],
  };
}

export class Headings {
  readonly #concepts: Concept[];
  readonly #named: Map<string, Column>;
  readonly #indexes = new Map<Concept[], HeadingIndex>();

  /**
   * `concepts` are those that a row may be of, the most likely first. `named` are another system's
   * field names.
   */
  constructor(concepts: Concept[], named = new Map<string, Column>()) {
    this.#concepts = concepts;
    this.#named = named;
  }

  /**
   * What a name can mean among these concepts' fields, by the most exact kind of match that there
   * is.
   */
  #leaves(concepts: Concept[], name: string): Leaf[] {
    const { exact, loose } = getOrCreate(this.#indexes, concepts, () => indexHeadings(concepts));
    const key = folded(name);
    const looseMatch = key ? loose.find((index) => index.has(key))?.get(key) : undefined;
    return [...(exact.get(name) ?? looseMatch ?? [])];
  }

  #embeddedColumns(concepts: Concept[], heading: string, through: Embedding[]): Column[] {
    const [, outer = '', number = '1', inner = ''] = NESTED_HEADING.exec(heading) ?? [];
    const index = Number(number) - 1;
    if (index < 0 || through.length >= LIMITS.nesting) {
      return [];
    }

    return this.#leaves(concepts, outer).flatMap((field) => {
      if (typeof field === 'string' || !field.range) {
        return [];
      }

      const room = field.multiple ? LIMITS.listColumns : 1;
      return index < room
        ? this.#columns(field.range.family, inner, [...through, { field, index }])
        : [];
    });
  }

  #columns(concepts: Concept[], heading: string, through: Embedding[]): Column[] {
    const embedded = this.#embeddedColumns(concepts, heading, through);
    return embedded.length > 0
      ? embedded
      : this.#leaves(concepts, heading).map((leaf) => ({ through, leaf }));
  }

  /** More than one column means that the heading is ambiguous. */
  meanings(heading: string): Column[] {
    const named = this.#named.get(heading);
    if (named) {
      return [named];
    }

    return heading.length > LONGEST_HEADING ? [] : this.#columns(this.#concepts, heading, []);
  }

  recognise = (heading: string): string | undefined => {
    const [column] = this.meanings(heading);
    return column && (this.#named.has(heading) ? heading : columnId(column));
  };

  suggest(heading: string): Message | undefined {
    const names = fieldsOf(this.#concepts).flatMap((field) => [
      ...keysOf(field),
      ...Object.values(field.label),
      ...(field.range?.fields ?? []).map(({ name }) => `${field.name}.${name}`),
    ]);
    return didYouMean(heading, [...names, ...this.#named.keys()]);
  }
}
