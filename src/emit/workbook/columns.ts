// The columns of a table of records, for templates and for reading and writing data.
import type { Field, FieldDefinition } from '../../model/field-types.ts';
import { allFieldsOf, rangesOf } from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import { textIn } from '../../model/text.ts';

/** The way into an embedded record. `index` counts the items of a list from 0. */
export interface Embedding {
  field: FieldDefinition;
  index: number;
}

/**
 * A column of a table of records: `given_name`, `identifiers.identifier_value`,
 * `identifiers.2.identifier_value`.
 */
export interface Column {
  through: Embedding[];
  /** A field, or a key that is none: the record's identifier, its type or `@context`. */
  leaf: FieldDefinition | string;
  /**
   * Set where a form's export spreads a value over columns: one for each code, or for each axis.
   */
  part?: { code: string } | { axis: 0 | 1 | 2 };
}

/** In the order of GeoJSON. */
export const AXES = ['Longitude', 'Latitude', 'Altitude'] as const;

/** Between the steps of a path in the name of a form's question. */
export const FORM_STEP = '__';

/** Starts the name of a form's note, which an export lists as an empty column. */
export const FORM_NOTE_PREFIX = 'termpress_note_';

export const EMBEDDED_FIELDS_AT_MOST = 12;

export function columnId({ through, leaf, part }: Column): string {
  const steps = through.map(({ field, index }) =>
    index > 0 ? `${field.name}.${index + 1}` : field.name,
  );
  const id = [...steps, typeof leaf === 'string' ? leaf : leaf.name].join('.');
  return part ? `${id}/${'code' in part ? part.code : AXES[part.axis]}` : id;
}

export function columnLabel({ through, leaf }: Column, language: string): string {
  const steps = through.map(
    ({ field, index }) => textIn(field.label, language) + (index > 0 ? ` ${index + 1}` : ''),
  );
  return [...steps, typeof leaf === 'string' ? leaf : textIn(leaf.label, language)].join(' › ');
}

/** The plain fields of the record that a field embeds, if that record is small. */
function embeddedColumns(field: Field): Column[] {
  const { range } = field;
  if (
    !range ||
    range.source.abstract ||
    range.fields.length > EMBEDDED_FIELDS_AT_MOST ||
    field.link === 'reference'
  ) {
    return [];
  }

  const plain = allFieldsOf(range).filter(
    (inner) => rangesOf(inner).length === 0 || inner.required,
  );
  return plain.map((leaf) => ({ through: [{ field, index: 0 }], leaf }));
}

/** A column for each field, and after those the columns of embedded records. */
export function templateColumns(concept: Concept): Column[] {
  const fields = [...concept.recordKeys, ...concept.groups.flatMap((group) => group.fields)];
  return [...fields.map((leaf) => ({ through: [], leaf })), ...fields.flatMap(embeddedColumns)];
}

/** The hidden sheet in which a workbook records what it is for. */
export const METADATA_SHEET = 'termpress';

/** A spreadsheet's name for a column, counted from 0. */
export const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26));

/** Ages and years. Typed into a date cell, they become days of 1900 and of 1905. */
export const MISTAKEN_FOR_DATES = [
  [0, 130],
  [1900, 2100],
] as const;
