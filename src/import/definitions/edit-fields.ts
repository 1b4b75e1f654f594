// Turns the edited cells of a workbook's Properties sheet into edits of the project's sources.
import { isDeepStrictEqual } from 'node:util';
import { conceptTable } from '../../emit/tables.ts';
import { checksumOf, comparableText } from '../../emit/workbook/checksums.ts';
import { message } from '../../messages/message.ts';
import type { Field } from '../../model/field-types.ts';
import { allFieldsOf, declaredTypes, isRecordKey, vocabularyIn } from '../../model/fields.ts';
import { termsNamed } from '../../model/lookup.ts';
import type { Concept, Property } from '../../model/model.ts';
import { groupBy } from '../../source/collections.ts';
import { itemsOf, scalarText, type Json, type JsonObject } from '../../source/json.ts';
import { safeId } from '../ids.ts';
import { fieldOfRow, rowsByField, type DictionaryScope } from '../tables/dictionary.ts';
import {
  constraintsInCell,
  demandInRow,
  keysOfCardinality,
  keysOfTypeCell,
} from '../tables/field-cells.ts';
import { listInCell, yesOrNo, type TableRow } from '../tables/rows.ts';
import type { Edits, EditTarget } from './edits.ts';
import { currentRows, editedColumns, publishedChecksum, type DefinitionSheet } from './workbook.ts';

function targetOfProperty(property: Property): EditTarget {
  const { owner, id } = property;
  return owner ? { term: owner, path: ['properties', { id }] } : { term: property, path: [] };
}

/** Where a field has a key from: the last refinement that sets it, or else its property. */
function targetOfKey(field: Field, key: string): EditTarget {
  const { by, origin } = field.refinements.findLast(({ source }) => key in source) ?? {};
  if (by?.kind !== 'concept' || !origin) {
    return isRecordKey(field)
      ? { term: field.declaredBy, path: ['refine', field.name] }
      : targetOfProperty(field.property);
  }

  const [list, name] = origin.path.slice(-2);
  return {
    term: by,
    path: list === 'refine' ? [list, String(name)] : ['properties', { id: field.property.id }],
  };
}

/** The keys that a column stands for, with null for those that its cell no longer has. */
function keysOfColumn(
  column: string,
  row: TableRow,
  current: Map<string, string>,
  concept: Concept,
  scope: DictionaryScope,
): JsonObject | undefined {
  const text = row.values.get(column);
  switch (column) {
    case 'type': {
      const { type, ...others } = keysOfTypeCell(text ?? 'string', row.place, scope.findConcept);
      return { ...others, type: type === 'code' ? 'string' : type };
    }
    case 'vocabulary':
      return { vocabulary: text ? scope.codeLists.vocabularyFor(text, row, concept.id) : null };
    case 'cardinality':
      return { cardinality: 'single', ...keysOfCardinality(row).keys };
    case 'constraints': {
      const before = constraintsInCell(current.get(column), row.place);
      const after = constraintsInCell(text, row.place);
      const changed = Object.keys({ ...before, ...after }).filter(
        (key) => !isDeepStrictEqual(before[key], after[key]),
      );
      return Object.fromEntries(changed.map((key) => [key, after[key] ?? null]));
    }
    case 'deprecated':
      return { deprecated: yesOrNo(row, column) || null };
    case 'maturity':
    case 'sensitivity':
    case 'unit':
      return { [column]: text ?? null };
    default:
      return undefined;
  }
}

function editDemand(
  list: 'required' | 'recommended',
  field: Field,
  row: TableRow,
  concept: Concept,
  edits: Edits,
): void {
  const names = [field.name, field.property.id, field.property.key];
  const isWanted = list === 'required' ? demandInRow(row) === list : yesOrNo(row, list);
  const isInherited = concept.supertypes.some((supertype) =>
    allFieldsOf(supertype).some((other) => other.name === field.name && other[list]),
  );

  edits.setListed(concept, list, names, isWanted && !isInherited);
  if (isInherited) {
    edits.setListed(concept, 'optional', names, !isWanted);
  }
}

/** The cell has the synonyms of all languages, so one that stays keeps its own. */
function editedSynonyms({ synonyms }: Field, row: TableRow, main: string): Json {
  const languageOf = (name: string): string =>
    Object.keys(synonyms).find((language) => synonyms[language]?.includes(name)) ?? main;
  const byLanguage = groupBy(listInCell(row.values.get('synonyms'), /;/), languageOf);
  const dropped = Object.keys(synonyms).map((language) => [language, null] as const);
  return byLanguage.size > 0 ? Object.fromEntries<Json>([...dropped, ...byLanguage]) : null;
}

function addField(
  key: string,
  row: TableRow,
  concept: Concept,
  scope: DictionaryScope,
  edits: Edits,
): void {
  const { context } = scope;
  const data = fieldOfRow(row, concept.id, scope);
  const shared = termsNamed(context.model.properties, key)[0];
  const saysType = row.values.has('type') || row.values.has('vocabulary');
  const isAlike =
    shared &&
    (!saysType ||
      (declaredTypes(shared) ===
        itemsOf(data.type ?? 'string')
          .map(scalarText)
          .join(' | ') &&
        vocabularyIn(shared)?.key === data.vocabulary));
  const id = safeId('property', key);

  if (isAlike) {
    edits.append(concept, 'properties', shared.key);
    context.report(
      row.position,
      message('import.sharedProperty', { place: row.place, name: shared.key }),
      'assumed-heading',
    );
  } else {
    edits.append(concept, 'properties', { id, key: id === key ? undefined : key, ...data });
  }

  const demand = keysOfCardinality(row).isRequired ? 'required' : demandInRow(row);
  if (demand) {
    edits.setListed(concept, demand, [key], true);
  }
}

export function editFields(
  sheet: DefinitionSheet,
  concept: Concept,
  scope: DictionaryScope,
  edits: Edits,
): void {
  const { context } = scope;
  const fields = new Map(allFieldsOf(concept).map((field) => [comparableText(field.name), field]));
  const published = currentRows(conceptTable(context.model, concept));
  const rows = rowsByField(sheet.rows);

  for (const [key, row] of rows) {
    const field = fields.get(comparableText(key));
    const current = published.get(comparableText(key));
    if (!field || !current) {
      if (publishedChecksum(sheet, row, 'field') === checksumOf(key)) {
        context.lose(message('loss.removedSince'), key, row.position);
      } else {
        addField(key, row, concept, scope, edits);
      }

      continue;
    }

    fields.delete(comparableText(key));
    for (const column of editedColumns(sheet, row, current, context)) {
      const keys = keysOfColumn(column, row, current, concept, scope);
      const [name = '', language] = column.split('@');
      if (language) {
        const hasLabel =
          field.property.source.label ?? field.refinements.find(({ source }) => source.label);

        edits.setWording(targetOfKey(field, name), column, row, hasLabel ? undefined : field.label);
      } else if (column === 'required' || column === 'recommended') {
        editDemand(column, field, row, concept, edits);
      } else if (column === 'synonyms') {
        edits.set(
          targetOfKey(field, column),
          column,
          editedSynonyms(field, row, context.language),
          row,
        );
      } else if (keys) {
        Object.entries(keys).forEach(([one, value = null]) =>
          edits.set(targetOfKey(field, one), one, value, row),
        );
      } else {
        edits.leaveOut(column, row);
      }
    }
  }

  for (const { name } of fields.values()) {
    context.lose(message('loss.rowMissing'), `${concept.key}.${name}`);
  }
}
