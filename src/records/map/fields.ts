// Finds a system's field map for a record, and the headings that its fields have in a table.
import type { Column, Embedding } from '../../emit/workbook/columns.ts';
import type { Field } from '../../model/field-types.ts';
import { isRecordKey } from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import type { Constants, FieldMap, MappedField, System } from '../../model/system-types.ts';
import type { JsonObject } from '../../source/json.ts';
import { readPath } from './paths.ts';

/** The system's field map for a concept, or for the nearest supertype that has one. */
export function fieldMapFor({ fieldMaps }: System, concept: Concept): FieldMap | undefined {
  return [concept, ...concept.ancestors].flatMap((candidate) =>
    fieldMaps.filter((map) => map.concept === candidate),
  )[0];
}

/** The fullest of a map's sets of constants that a record has. */
export function constantsIn(
  record: JsonObject,
  { constants, otherConstants }: FieldMap,
): Constants | undefined {
  const has = ({ steps, value }: Constants[number]): boolean =>
    readPath(record, steps, new Map())[0] === value;
  return [constants, ...otherConstants]
    .filter((set) => set.length > 0 && set.every(has))
    .sort((a, b) => b.length - a.length)[0];
}

/** The field map whose constants the record has; of several, the one with the most. */
export function recogniseRecord({ fieldMaps }: System, record: JsonObject): FieldMap | undefined {
  const countIn = (map: FieldMap): number => constantsIn(record, map)?.length ?? 0;
  return fieldMaps.filter(countIn).sort((a, b) => countIn(b) - countIn(a))[0];
}

const LIST_ITEMS_NAMED = 10;

interface SystemColumn {
  heading: string;
  column: Column;
}

function columnsOf(
  { field, path, fields, optional }: MappedField,
  paths: string[],
  through: Embedding[],
  start: string,
): SystemColumn[] {
  if (fields.length === 0) {
    const leaf = isRecordKey(field) ? field.name : field;
    return optional && paths.filter((other) => other === path).length > 1
      ? []
      : [{ heading: path === '.' ? start.slice(0, -1) : start + path, column: { through, leaf } }];
  }

  const itemPaths = field.multiple
    ? Array.from(
        { length: LIST_ITEMS_NAMED },
        (_, index) => `${path.replace(/\[\]$/, '')}[${index}]`,
      )
    : [path];
  return itemPaths.flatMap((itemPath, index) =>
    fields.flatMap((inner) =>
      columnsOf(
        inner,
        fields.map((one) => one.path),
        [...through, { field, index }],
        `${start}${itemPath}.`,
      ),
    ),
  );
}

/** The headings that a system's fields have in a table. */
export function systemColumns(system: System, concept: Concept): SystemColumn[] {
  return (
    fieldMapFor(system, concept)?.fields.flatMap((mapped) => columnsOf(mapped, [], [], '')) ?? []
  );
}

// A system's references may hold what an IRI may not, such as the | in Group/urn:x|1.
const isLink = ({ datatype }: Field): boolean =>
  ['concept', 'uri', 'identifier'].includes(datatype);

export const escapedLink = (text: string, field: Field): string =>
  isLink(field) ? text.replace(/[ <>"{}|\\^`]/g, encodeURIComponent) : text;

export const unescapedLink = (text: string, field: Field): string =>
  isLink(field) ? text.replace(/%(20|3C|3E|22|7B|7D|7C|5C|5E|60)/g, decodeURIComponent) : text;
