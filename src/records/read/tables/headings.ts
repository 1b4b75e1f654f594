// Reads headings: ids, aliases, or labels in any language, in any case or spacing.
import {
  AXES,
  columnId,
  FORM_STEP,
  type Column,
  type Embedding,
} from '../../../emit/workbook/columns.ts';
import type { Message } from '../../../messages/message.ts';
import { likelyMeant } from '../../../messages/wording.ts';
import type { Field } from '../../../model/field-types.ts';
import { embeddableIn, fieldsOf, isRecordKey, keysOf } from '../../../model/fields.ts';
import type { Code, Concept } from '../../../model/model.ts';
import { getOrCreate, indexBy } from '../../../source/collections.ts';
import { folded } from '../../../source/folding.ts';
import { LIMITS } from '../../../source/limits.ts';

type Leaf = Column['leaf'];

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
  const commonKeys = [
    ...new Set(concepts.flatMap(({ idKey, typeKey }) => [idKey, typeKey])),
    '@context' as const,
  ];
  const entries = (among: Field[], names: (field: Field) => readonly string[]): [string, Leaf][] =>
    among.flatMap((field) =>
      names(field).map((name): [string, Leaf] => [
        name,
        isRecordKey(field) ? (field.name as Leaf) : field,
      ]),
    );

  const worded = [
    ...fields,
    ...concepts.flatMap(({ recordKeys }) =>
      recordKeys.filter(({ refinements }) => refinements.length > 0),
    ),
  ];
  const labels = ({ label }: Field): string[] => Object.values(label).map(folded);
  const synonyms = (field: Field): string[] => Object.values(field.synonyms).flat().map(folded);
  const likeliest = concepts.slice(0, 1).flatMap((concept) => concept.fields);

  return {
    exact: indexBy([...entries(fields, keysOf), ...commonKeys.map((key) => [key, key] as const)]),
    loose: [
      indexBy(entries(fields, (field) => keysOf(field).map(folded))),
      indexBy(entries(likeliest, labels)),
      indexBy(entries(worded, labels)),
      indexBy<Leaf>(
        commonKeys
          .filter((key) => key === '@context' || !key.startsWith('@'))
          .map((key) => [folded(key), key]),
      ),
      indexBy(entries(likeliest, synonyms)),
      indexBy(entries(worded, synonyms)),
    ],
  };
}

export interface HeadingOptions {
  /** The field names of another system, or of a map. */
  named?: Map<string, Column>;
  /** The groups of a form may then also end in a hyphen. */
  isFormExport?: boolean;
  /** A field whose record's keys need no prefix, as a member's do on a sheet of memberships. */
  implied?: Field;
}

const STEPS_AT_MOST = 12;

/** The column that holds one code of a list, or one axis of a point. */
function partOf(column: Column, name: string): Column[] {
  const field = typeof column.leaf === 'object' ? column.leaf : undefined;
  const axis = AXES.findIndex((one) => one === name);
  if (field?.datatype === 'geojson_geometry' && !field.multiple && axis >= 0) {
    return [{ ...column, part: { axis: axis as 0 | 1 | 2 } }];
  }

  const codes = field?.multiple ? field.vocabulary?.codes : undefined;
  const isMeant = ({ code, label }: Code): boolean =>
    [code, ...Object.values(label)].some((text) => folded(text) === folded(name));
  const [only, other] = codes?.has(name)
    ? [name]
    : [...(codes?.values() ?? [])].filter(isMeant).map(({ code }) => code);
  return only === undefined || other ? [] : [{ ...column, part: { code: only } }];
}

export class Headings {
  readonly #concepts: Concept[];
  readonly #named: Map<string, Column>;
  readonly #separator: RegExp;
  readonly #implied: Field | undefined;
  readonly #indexes = new Map<Concept[], HeadingIndex>();

  /** `concepts` are those that a row may be of, the most likely first. */
  constructor(
    concepts: Concept[],
    { named = new Map<string, Column>(), isFormExport = false, implied }: HeadingOptions = {},
  ) {
    this.#concepts = concepts;
    this.#named = named;
    this.#separator = isFormExport ? /[-/]/ : /\//;
    this.#implied = implied;
  }

  /**
   * What a name can mean among these concepts' fields, by the most exact kind of match that there
   * is.
   */
  #leaves(concepts: Concept[], name: string): Leaf[] {
    const { exact, loose } = getOrCreate(this.#indexes, concepts, () => indexHeadings(concepts));
    const key = folded(name);
    const looseMatch = key ? loose.find((index) => index.has(key))?.get(key) : undefined;
    const matched = [...(exact.get(name) ?? looseMatch ?? [])];

    // A key that one concept has refined is still that key in the rows of the others.
    const namesakes = matched.flatMap((leaf) => [
      ...(exact.get(typeof leaf === 'string' ? leaf : leaf.name) ?? [leaf]),
    ]);
    return [...new Set(exact.has(name) ? matched : namesakes)];
  }

  /** A form's path to a question. A group that is no field only arranges the form. */
  #formColumns(concepts: Concept[], steps: string[], through: Embedding[]): Column[] {
    const [first = '', ...rest] = steps;
    const whole = this.#leaves(concepts, steps.join(' ')).map((leaf) => ({ through, leaf }));
    if (whole.length > 0 || rest.length === 0) {
      return whole;
    }

    const fields = this.#leaves(concepts, first).filter((leaf) => typeof leaf === 'object');
    if (fields.length === 0) {
      return this.#formColumns(concepts, rest, through);
    }

    return fields.flatMap((field) =>
      embeddableIn(field).length > 0
        ? this.#formColumns(embeddableIn(field), rest, [...through, { field, index: 0 }])
        : partOf({ through, leaf: field }, rest.join('-')),
    );
  }

  #ownColumns(concepts: Concept[], heading: string, through: Embedding[]): Column[] {
    const columns = this.#columns(concepts, heading, through);
    if (columns.length > 0) {
      return columns;
    }

    // The questions of our own forms have their whole path in their names.
    const groups = heading.split(this.#separator);
    const own = groups.findLastIndex((name) => name.includes(FORM_STEP));
    const steps =
      own < 0 ? groups : [...(groups[own] ?? '').split(FORM_STEP), ...groups.slice(own + 1)];
    return steps.length > 1 && steps.length <= STEPS_AT_MOST
      ? this.#formColumns(concepts, steps, through)
      : [];
  }

  #embeddedColumns(concepts: Concept[], heading: string, through: Embedding[]): Column[] {
    const [, outer = '', number = '1', inner = ''] = NESTED_HEADING.exec(heading) ?? [];
    const index = Number(number) - 1;
    if (index < 0 || through.length >= LIMITS.nesting) {
      return [];
    }

    return this.#leaves(concepts, outer).flatMap((field) => {
      if (typeof field === 'string') {
        return [];
      }

      const room = field.multiple ? LIMITS.listColumns : 1;
      const family = embeddableIn(field);
      return index < room && family.length > 0
        ? this.#columns(family, inner, [...through, { field, index }])
        : [];
    });
  }

  #columns(concepts: Concept[], heading: string, through: Embedding[]): Column[] {
    const embedded = this.#embeddedColumns(concepts, heading, through);
    return embedded.length > 0
      ? embedded
      : this.#leaves(concepts, heading).map((leaf) => ({ through, leaf }));
  }

  /**
   * Columns with one id are that column as different concepts have it. With several ids, the
   * heading is ambiguous.
   */
  meanings(heading: string): Column[] {
    const named = this.#named.get(heading);
    if (named) {
      return [named];
    }

    if (heading.length > LONGEST_HEADING) {
      return [];
    }

    const field = this.#implied;
    const own = this.#ownColumns(this.#concepts, heading, []);
    // The record's own `id` and `type` are those of the implied one.
    const isOwn = own.some(({ leaf, through }) => typeof leaf === 'object' || through.length > 0);
    const implied =
      field && !isOwn ? this.#ownColumns(embeddableIn(field), heading, [{ field, index: 0 }]) : [];
    return implied.length > 0 ? implied : own;
  }

  recognise = (heading: string): string | undefined => {
    const [column] = this.meanings(heading);
    return column && (this.#named.has(heading) ? heading : columnId(column));
  };

  /** Whether a heading is an id, an alias or a system's own name, and so needs no guess. */
  isExact(heading: string): boolean {
    const [column] = this.meanings(heading);
    const id = heading.replaceAll('.1.', '.');
    const alias = typeof column?.leaf === 'object' ? column.leaf.alias : undefined;
    return (
      this.#named.has(heading) ||
      heading === alias ||
      (column !== undefined && [id, `${this.#implied?.name}.${id}`].includes(columnId(column)))
    );
  }

  /** Whether a heading has its meaning only once the groups of a form are taken off. */
  hasGroups(heading: string): boolean {
    return (
      !this.#named.has(heading) &&
      !this.#implied &&
      this.#columns(this.#concepts, heading, []).length === 0
    );
  }

  /** The fields of which a heading is a synonym. */
  bySynonym(heading: string): Column[] {
    const key = folded(heading);
    const fields = fieldsOf(this.#concepts).filter(({ synonyms }) =>
      Object.values(synonyms)
        .flat()
        .some((synonym) => folded(synonym) === key),
    );
    return fields.map((leaf) => ({ through: [], leaf }));
  }

  suggest(heading: string): Message | undefined {
    const names = fieldsOf(this.#concepts).flatMap((field) => [
      ...keysOf(field),
      ...Object.values(field.label),
      ...Object.values(field.synonyms).flat(),
      ...(field.range?.fields ?? []).map(({ name }) => `${field.name}.${name}`),
    ]);
    return likelyMeant(heading, [...names, ...this.#named.keys()]);
  }
}
