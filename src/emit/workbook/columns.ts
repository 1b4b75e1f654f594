import type { Concept, Property } from '../../model/model.ts';
import { textIn } from '../../model/text.ts';

/** The way into an embedded record. `index` counts the items of a list from 0. */
export interface Embedding {
  property: Property;
  index: number;
}

/** A column of a table of records: `given_name`, `identifiers.identifier_value`, `identifiers.2.identifier_value`. */
export interface Column {
  through: Embedding[];
  /** A property, or one of the keys that every record may have. */
  leaf: Property | 'id' | 'type' | '@context';
}

const EMBEDDED_FIELDS_AT_MOST = 12;

export function columnId({ through, leaf }: Column): string {
  const steps = through.map(({ property, index }) => (index > 0 ? `${property.name}.${index + 1}` : property.name));
  return [...steps, typeof leaf === 'string' ? leaf : leaf.name].join('.');
}

export function columnLabel({ through, leaf }: Column, language: string): string {
  const steps = through.map(
    ({ property, index }) => textIn(property.label, language) + (index > 0 ? ` ${index + 1}` : ''),
  );
  return [...steps, typeof leaf === 'string' ? leaf : textIn(leaf.label, language)].join(' › ');
}

/** A column for each property and, after those, for the plain properties of each small record that it can embed. */
export function templateColumns(concept: Concept): Column[] {
  const properties = concept.groups.flatMap(({ fields }) => fields.map(({ property }) => property));
  const embedded = properties.flatMap((property) => {
    const { range } = property;
    const isSmall = range && !range.source.abstract && range.fields.length <= EMBEDDED_FIELDS_AT_MOST;
    const inner = isSmall ? range.fields.filter((field) => !field.property.range || field.required) : [];
    return inner.map((field) => ({ through: [{ property, index: 0 }], leaf: field.property }));
  });
  return [...properties.map((leaf) => ({ through: [], leaf })), ...embedded];
}

/** The hidden sheet in which a workbook records what it is for. */
export const METADATA_SHEET = 'termpress';

/** A spreadsheet's name for a column, counted from 0. */
export const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
