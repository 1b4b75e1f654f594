import Papa from 'papaparse';
import type { Crosswalk } from '../model/crosswalk.ts';
import { declaredType, type Concept, type Model, type Vocabulary } from '../model/model.ts';
import type { Text } from '../model/text.ts';
import { guardFormula } from '../records/read/tables/cells.ts';

export type Table = string[][];

/** Excel reads a CSV file as UTF-8 only if it starts with this. */
export const BOM = '\ufeff';

export const csvRows = (rows: Table): string => `${Papa.unparse(rows.map((row) => row.map(guardFormula)))}\r\n`;
export const csv = (table: Table): string => BOM + csvRows(table);

const wordingColumns = (languages: string[]): string[] =>
  ['label', 'definition'].flatMap((name) => languages.map((language) => `${name}_${language}`));
const wording = (languages: string[], ...texts: Text[]): string[] =>
  texts.flatMap((text) => languages.map((language) => text[language] ?? ''));

export function conceptTable({ settings: { languages } }: Model, concept: Concept): Table {
  return [
    [
      'property',
      'type',
      'cardinality',
      'required',
      'vocabulary',
      ...wordingColumns(languages),
      'inherited_from',
      'alias',
      'sensitivity',
      'maturity',
      'deprecated',
      'uri',
    ],
    ...concept.fields.map(({ property, required, declaredBy }) => [
      property.name,
      declaredType(property),
      property.multiple ? 'multiple' : 'single',
      String(required),
      property.vocabulary?.key ?? '',
      ...wording(languages, property.label, property.definition),
      declaredBy === concept ? '' : declaredBy.key,
      property.alias ?? '',
      property.source.sensitivity ?? '',
      property.maturity,
      String(property.deprecated),
      property.iri,
    ]),
  ];
}

export function vocabularyTable({ settings }: Model, vocabulary: Vocabulary): Table {
  const codes = [...vocabulary.codes.values()];
  const languages = [...new Set([...settings.languages, ...codes.flatMap(({ label }) => Object.keys(label))])];
  return [
    ['code', ...wordingColumns(languages), 'standard_code', 'parent_code', 'deprecated', 'replaced_by', 'uri'],
    ...codes.map((code) => [
      code.code,
      ...wording(languages, code.label, code.definition),
      code.source.standard_code ?? '',
      code.parent?.code ?? '',
      code.deprecated ? 'true' : '',
      code.replacedBy?.code ?? '',
      code.iri,
    ]),
  ];
}

export function crosswalkTable({ from, to, sections }: Crosswalk): Table {
  return [
    [
      'term',
      'source_system',
      'source_code',
      'source_label',
      'canonical_code',
      'target_system',
      'target_code',
      'target_label',
      'step',
    ],
    ...sections.flatMap(({ term, rows }) =>
      rows.flatMap((row) =>
        (row.to.length > 0 ? row.to : [undefined]).map((target) => [
          term.key,
          from.id,
          row.from.code,
          row.from.label ?? '',
          row.from.targets.join('; '),
          to.id,
          target?.code ?? '',
          target?.label ?? '',
          row.quality,
        ]),
      ),
    ),
  ];
}
