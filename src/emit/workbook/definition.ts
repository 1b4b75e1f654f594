// A concept's fields and codes as a workbook, to read and review offline.
import { vocabularyIn } from '../../model/fields.ts';
import type { Concept, Model } from '../../model/model.ts';
import { defaultText } from '../../model/text.ts';
import { artifactPaths } from '../../model/urls.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { TextRows } from '../csv-text.ts';
import type { Emitter } from '../emitter.ts';
import { publishedConcepts } from '../published-terms.ts';
import { conceptTable, vocabularyTable } from '../tables.ts';
import {
  newWorkbook,
  newWorkbookCache,
  packWorkbook,
  XLSX_MEDIA_TYPE,
  type WorkbookCache,
} from './package.ts';
import { sheetNamer, type TextSheet } from './text-sheet.ts';

function columnWidth(heading: string): number {
  if (/^(definition|uri)/.test(heading)) {
    return 60;
  }

  return /^(label|code|property|vocabulary|type)/.test(heading) ? 28 : 15;
}

function tableSheet(name: string, rows: TextRows): TextSheet {
  return { name, rows, widths: (rows[0] ?? []).map(columnWidth), wrap: true };
}

async function definitionWorkbook(
  model: Model,
  concept: Concept,
  cache: WorkbookCache,
): Promise<Uint8Array> {
  const { name, version, license = '', languages } = model.settings;
  const metadata = [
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
  ];
  const nameSheet = sheetNamer([]);
  const sheets: TextSheet[] = [
    { name: nameSheet('Concept'), rows: metadata, widths: [20, 100], wrap: true },
    tableSheet(nameSheet('Properties'), conceptTable(model, concept)),
  ];

  for (const vocabulary of new Set(concept.fields.flatMap((field) => vocabularyIn(field) ?? []))) {
    const sheet = nameSheet(vocabulary.id);
    sheets.push(
      getOrCreate(cache.sheets, `definition ${vocabulary.path} ${sheet}`, () =>
        tableSheet(sheet, vocabularyTable(model, vocabulary)),
      ),
    );
  }

  return packWorkbook(await newWorkbook(defaultText(concept.label)), sheets, cache.parts);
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
    const cache = newWorkbookCache();
    return publishedConcepts(model).map((term) => ({
      path: artifactPaths(model).definition(term),
      term,
      render: () => definitionWorkbook(model, term, cache),
    }));
  },
};
