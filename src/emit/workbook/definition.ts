import type { Concept, Model } from '../../model/model.ts';
import { defaultText } from '../../model/text.ts';
import { remembered } from '../../source/collections.ts';
import { conceptTable, vocabularyTable, type Table } from '../tables.ts';
import { newWorkbook, packWorkbook, sheetNamer, type TextSheet } from './package.ts';
import type { WorkbookCache } from './template.ts';

function tableSheet(name: string, rows: Table): TextSheet {
  const widths = (rows[0] ?? []).map((heading) =>
    /^(definition|uri)/.test(heading) ? 60 : /^(label|code|property|vocabulary|type)/.test(heading) ? 28 : 15,
  );
  return { name, rows, widths, wrap: true };
}

export async function definitionWorkbook(model: Model, concept: Concept, cache: WorkbookCache): Promise<Uint8Array> {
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
    ...(['supertypes', 'subtypes'] as const).map((key) => [key, concept[key].map((other) => other.key).join(', ')]),
    ['standard', name],
    ['version', version],
    ['license', license],
  ];
  const nameSheet = sheetNamer([]);
  const sheets: TextSheet[] = [
    { name: nameSheet('Concept'), rows: metadata, widths: [20, 100], wrap: true },
    tableSheet(nameSheet('Properties'), conceptTable(model, concept)),
  ];
  for (const vocabulary of new Set(concept.fields.flatMap(({ property }) => property.vocabulary ?? []))) {
    const sheet = nameSheet(vocabulary.id);
    sheets.push(
      remembered(cache.sheets, `definition ${vocabulary.path} ${sheet}`, () =>
        tableSheet(sheet, vocabularyTable(model, vocabulary)),
      ),
    );
  }
  return packWorkbook(await newWorkbook(defaultText(concept.label)), sheets, cache.parts);
}
