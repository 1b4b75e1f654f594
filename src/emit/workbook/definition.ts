// A concept's fields and codes as a workbook, to review, edit and import back.
import { vocabularyIn } from '../../model/fields.ts';
import type { Concept, Model, Vocabulary } from '../../model/model.ts';
import { defaultText } from '../../model/text.ts';
import { artifactPaths } from '../../model/urls.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { TextRows } from '../csv-text.ts';
import type { Emitter } from '../emitter.ts';
import { publishedConcepts } from '../published-terms.ts';
import { conceptTable, vocabularyTable } from '../tables.ts';
import { withChecksums } from './checksums.ts';
import { packWorkbook, XLSX_MEDIA_TYPE } from './package.ts';
import { packTextSheet, sheetNamer, type SharedSheets, type TextSheet } from './text-sheet.ts';

function columnWidth(heading: string): number {
  if (/^(definition|uri)/.test(heading)) {
    return 60;
  }

  return /^(label|code|property|vocabulary|type)/.test(heading) ? 28 : 15;
}

/** So wide that its text never makes a row taller. */
const CHECKSUMS_WIDTH = 255;

function tableSheet(
  name: string,
  rows: TextRows,
  widths = (rows[0] ?? []).map(columnWidth),
): TextSheet {
  return {
    name,
    rows: withChecksums(rows),
    widths: [...widths, CHECKSUMS_WIDTH],
    wrap: true,
    hidesLastColumn: true,
  };
}

export const CONCEPT_SHEET = 'Concept';
export const PROPERTIES_SHEET = 'Properties';

/** The sheet of each vocabulary in a concept's workbook. */
export function vocabularySheets(concept: Concept): Map<string, Vocabulary> {
  const nameSheet = sheetNamer([CONCEPT_SHEET, PROPERTIES_SHEET]);
  const vocabularies = new Set(concept.fields.flatMap((field) => vocabularyIn(field) ?? []));
  return new Map([...vocabularies].map((vocabulary) => [nameSheet(vocabulary.id), vocabulary]));
}

export function conceptSummary({ settings, edition }: Model, concept: Concept): TextRows {
  const { name, version, license = '', languages } = settings;
  return [
    ['field', 'value'],
    ['concept', concept.key],
    ['uri', concept.iri],
    ...(['label', 'definition'] as const).flatMap((key) =>
      languages.map((language) => [`${key}_${language}`, concept[key][language] ?? '']),
    ),
    ['maturity', concept.maturity],
    ['deprecated', String(concept.deprecated)],
    ['abstract', String(Boolean(concept.source.abstract))],
    ...(['supertypes', 'subtypes'] as const).map((key) => [
      key,
      concept[key].map((other) => other.key).join(', '),
    ]),
    ['standard', name],
    ['version', version],
    ['license', license],
    ...(edition.kind === 'profile' ? [['profile', edition.profile.id]] : []),
  ];
}

function definitionWorkbook(model: Model, concept: Concept, cache: SharedSheets): Uint8Array {
  const sheets = [
    tableSheet(CONCEPT_SHEET, conceptSummary(model, concept), [20, 100]),
    tableSheet(PROPERTIES_SHEET, conceptTable(model, concept)),
  ];

  for (const [sheet, vocabulary] of vocabularySheets(concept)) {
    sheets.push(
      getOrCreate(cache, `definition ${vocabulary.path} ${sheet}`, () =>
        tableSheet(sheet, vocabularyTable(model, vocabulary)),
      ),
    );
  }

  return packWorkbook(defaultText(concept.label), sheets.map(packTextSheet));
}

export const definitionEmitter: Emitter = {
  id: 'definition',
  label: { en: 'Excel definition', fr: 'Définition Excel', es: 'Definición en Excel' },
  use: {
    en: 'Review properties and codes offline',
    fr: 'Relire propriétés et codes hors ligne',
    es: 'Revisar propiedades y códigos sin conexión',
  },
  order: 5,
  mediaTypes: { xlsx: XLSX_MEDIA_TYPE },
  inProfiles: true,
  isSlow: true,
  files(model) {
    const cache: SharedSheets = new Map();
    return publishedConcepts(model).map((term) => ({
      path: artifactPaths(model).definition(term),
      term,
      render: () => definitionWorkbook(model, term, cache),
    }));
  },
};
