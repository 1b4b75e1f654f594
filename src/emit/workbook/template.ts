// The workbook in which people enter records: a data sheet, instructions and the lists of codes.
import type { CellValue, DataValidation, Worksheet } from 'exceljs';
import type { Translator } from '../../messages/translator.ts';
import { requiredOf } from '../../model/fields.ts';
import type { Concept, FieldDefinition, Model } from '../../model/model.ts';
import { directionOf, textIn, translatorFor } from '../../model/text.ts';
import { artifactPaths } from '../../model/urls.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { TextRows } from '../csv-text.ts';
import type { Emitter } from '../emitter.ts';
import { describeValue } from '../phrases.ts';
import { publishedConcepts } from '../published-terms.ts';
import {
  columnId,
  columnLabel,
  columnLetters,
  METADATA_SHEET,
  templateColumns,
  type Column,
} from './columns.ts';
import {
  HEADING_STYLE,
  newWorkbook,
  newWorkbookCache,
  packWorkbook,
  XLSX_MEDIA_TYPE,
  type WorkbookCache,
} from './package.ts';
import { cellSafe, sheetNamer, type TextSheet } from './text-sheet.ts';
import { cellFormat, validationOf } from './validation.ts';

const WORKBOOK_FORMAT = '1';
const HEADING_ROWS = 2;
const USABLE_ROWS = 5000;
const CODES_IN_INSTRUCTIONS = 30;
const ID_STYLE = {
  font: { name: 'Calibri', size: 9, color: { argb: 'FF44565A' } },
  fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFE3EEEF' } },
} as const;

/**
 * exceljs has this, but does not declare it. Validations that are added cell by cell would overlap.
 */
type DataSheet = Worksheet & {
  dataValidations: { add: (range: string, rule: DataValidation) => void };
};

export interface TemplateOptions {
  language: string;
  columns?: Column[];
  rows?: CellValue[][];
  cache?: WorkbookCache;
}

/** What the sheets of one template share while it is made. */
interface Template {
  model: Model;
  concept: Concept;
  language: string;
  t: Translator;
  cache: WorkbookCache;
  nameSheet: (wanted: string) => string;
  lists: Map<string, TextSheet>;
}

/** Deprecated codes stay valid in data, but are not offered. */
function offeredCodes({ vocabulary }: FieldDefinition, language: string): TextRows {
  if (!vocabulary) {
    return [['true'], ['false']];
  }

  const codes = [...vocabulary.codes.values()].filter(({ deprecated }) => !deprecated);
  return codes.map(({ code, label }) => [code, textIn(label, language)]);
}

/** The sheet that a column's dropdown takes its choices from. */
function listFor(
  field: FieldDefinition,
  { language, t, cache, nameSheet, lists }: Template,
): TextSheet | undefined {
  const { vocabulary, datatype } = field;
  if (!vocabulary && datatype !== 'boolean') {
    return undefined;
  }

  const key = vocabulary?.path ?? 'boolean';
  return getOrCreate(lists, key, () => {
    const name = nameSheet(vocabulary?.id ?? 'boolean');
    return getOrCreate(cache.sheets, `${language} ${key} ${name}`, () => ({
      name,
      widths: [32, 56],
      hidden: !vocabulary,
      rows: [[t('sheet.code'), t('sheet.label')], ...offeredCodes(field, language)],
    }));
  });
}

function whatToEnter(
  field: FieldDefinition,
  { through }: Column,
  { t, concept }: Template,
): string {
  const isRequired =
    through.length === 0 && requiredOf(concept).some(({ name }) => name === field.name);
  const parts = [
    t.say(describeValue(field)),
    field.multiple && t('sheet.several'),
    isRequired && t('sheet.required'),
  ];
  return parts.filter(Boolean).join(' · ');
}

function addColumn(
  sheet: DataSheet,
  column: Column,
  index: number,
  lastRow: number,
  template: Template,
): void {
  const { language, t } = template;
  const { leaf } = column;
  const label = cellSafe(columnLabel(column, language));
  const id = columnId(column);

  Object.assign(sheet.getColumn(index + 1), {
    width: Math.min(40, Math.max(16, id.length + 1, label.length * 0.7)),
    style: { numFmt: cellFormat(leaf) },
  });
  const heading = sheet.getCell(1, index + 1);
  Object.assign(heading, { value: label, style: HEADING_STYLE });
  Object.assign(sheet.getCell(2, index + 1), { value: id, style: ID_STYLE });
  if (typeof leaf === 'string') {
    return;
  }

  heading.note = cellSafe(
    `${textIn(leaf.definition, language)}\n${whatToEnter(leaf, column, template)}`.trim(),
  );
  const validation = validationOf(leaf, listFor(leaf, template), t);
  const letters = columnLetters(index);
  if (validation) {
    sheet.dataValidations.add(`${letters}${HEADING_ROWS + 1}:${letters}${lastRow}`, validation);
  }
}

/** A column's codes and labels, or the name of their sheet if there are many. */
function codesToShow(field: FieldDefinition, template: Template): TextRows {
  const list = listFor(field, template);
  if (!list || list.hidden) {
    return [];
  }

  const codes = list.rows.slice(1);
  return codes.length > CODES_IN_INSTRUCTIONS
    ? [['', template.t('sheet.see', { name: list.name })]]
    : codes;
}

function instructionsFor(column: Column, template: Template): TextRows {
  const { leaf } = column;
  if (typeof leaf === 'string') {
    return [];
  }

  const label = cellSafe(columnLabel(column, template.language));
  const [first = [], ...others] = codesToShow(leaf, template);
  return [
    [label, columnId(column), whatToEnter(leaf, column, template), ...first],
    ...others.map((code) => ['', '', '', ...code]),
  ];
}

function instructionsSheet(name: string, columns: Column[], template: Template): TextSheet {
  const { model, concept, language, t } = template;
  const introduction = [
    [`${textIn(concept.label, language)} · ${model.settings.name} ${model.settings.version}`],
    [t('sheet.rows')],
    [t('sheet.empty')],
    [t('sheet.lists')],
    [t('sheet.embedded')],
    [],
  ];

  return {
    name,
    widths: [32, 32, 48, 28, 40],
    heading: introduction.length,
    wrap: true,
    rows: [
      ...introduction,
      [t('sheet.column'), 'id', t('sheet.enter'), t('sheet.code'), t('sheet.label')],
      ...columns.flatMap((column) => instructionsFor(column, template)),
    ],
  };
}

/** Tells `validate` what a filled template holds, and which of its sheets hold no records. */
function metadataSheet(
  referenceSheets: TextSheet[],
  { model, concept, language }: Template,
): TextSheet {
  const rows = [
    ['format', WORKBOOK_FORMAT],
    ['concept', concept.key],
    ['version', model.settings.version],
    ['iri', concept.iri],
    ['language', language],
    ['profile', model.edition.kind === 'profile' ? model.edition.profile.id : ''],
    ['reference_sheets', ...referenceSheets.map(({ name }) => name)],
  ];
  return { name: METADATA_SHEET, hidden: true, widths: [20, 40], heading: -1, rows };
}

export async function templateWorkbook(
  model: Model,
  concept: Concept,
  options: TemplateOptions,
): Promise<Uint8Array> {
  const { language, rows = [], cache = newWorkbookCache() } = options;
  const wanted = options.columns ?? templateColumns(concept);
  const columns: Column[] = wanted.length > 0 ? wanted : [{ through: [], leaf: 'id' }];
  const t = translatorFor(model, language);
  const nameSheet = sheetNamer([METADATA_SHEET]);
  const template: Template = { model, concept, language, t, cache, nameSheet, lists: new Map() };

  const title = textIn(concept.label, language);
  const workbook = await newWorkbook(title);
  const data = workbook.addWorksheet(nameSheet(title), {
    views: [
      { state: 'frozen', ySplit: HEADING_ROWS, rightToLeft: directionOf(language) === 'rtl' },
    ],
  }) as DataSheet;
  const instructionsName = nameSheet(t('sheet.instructions'));

  const lastRow = HEADING_ROWS + Math.max(USABLE_ROWS, rows.length);
  columns.forEach((column, index) => addColumn(data, column, index, lastRow, template));
  data.getRow(1).height = 34;
  for (const row of rows) {
    data.addRow(row);
  }

  const sheets = [
    instructionsSheet(instructionsName, columns, template),
    ...template.lists.values(),
  ];
  return packWorkbook(workbook, [...sheets, metadataSheet(sheets, template)], cache.parts);
}

export const templateEmitter: Emitter = {
  id: 'template',
  label: { en: 'Excel template', fr: 'Modèle Excel', es: 'Plantilla de Excel' },
  use: {
    en: 'Collect data, with dropdowns',
    fr: 'Collecter des données, avec listes déroulantes',
    es: 'Recoger datos, con listas desplegables',
  },
  order: 0,
  mediaTypes: { xlsx: XLSX_MEDIA_TYPE },
  inProfiles: true,
  isSlow: true,
  files(model) {
    const cache = newWorkbookCache();
    return publishedConcepts(model).flatMap((term) =>
      model.settings.languages.map((language) => ({
        path: artifactPaths(model).template(term, language),
        term,
        language,
        render: () => templateWorkbook(model, term, { language, cache }),
      })),
    );
  },
};
