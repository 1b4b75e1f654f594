import type { CellValue, DataValidation, Worksheet } from 'exceljs';
import { directionOf } from '../../messages/translator.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import type { Code, Concept, Model, Property, Vocabulary } from '../../model/model.ts';
import { textIn } from '../../model/text.ts';
import { remembered } from '../../source/collections.ts';
import { artifactTranslator, describeValue, type ArtifactTranslator } from '../phrases.ts';
import { columnId, columnLabel, columnLetters, METADATA_SHEET, templateColumns, type Column } from './columns.ts';
import { cellSafe, HEADING_STYLE, newWorkbook, packWorkbook, sheetNamer, type PartCache, type TextSheet } from './package.ts';

const WORKBOOK_FORMAT = '1';
const USABLE_ROWS = 5000;
const CODES_IN_INSTRUCTIONS = 30;
const LARGEST_NUMBER = 999_999_999_999_999;
const ID_STYLE = {
  font: { name: 'Calibri', size: 9, color: { argb: 'FF44565A' } },
  fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFE3EEEF' } },
} as const;

/** What the workbooks of one model share. */
export interface WorkbookCache {
  parts: PartCache;
  sheets: Map<string, TextSheet>;
}

export const newWorkbookCache = (): WorkbookCache => ({ parts: new Map(), sheets: new Map() });

/** Deprecated codes stay valid in data, but are not offered. */
const offered = ({ codes }: Vocabulary): Code[] => [...codes.values()].filter(({ deprecated }) => !deprecated);

function validationOf(
  property: Property,
  list: TextSheet | undefined,
  t: ArtifactTranslator,
): DataValidation | undefined {
  const shared = {
    allowBlank: true,
    errorTitle: t('sheet.invalid').slice(0, 32),
    error: describeValue(property, t).slice(0, 255),
  };
  // A list's cell may hold several codes, so there the dropdown only suggests.
  if (list)
    return list.rows.length > 1
      ? {
          ...shared,
          showErrorMessage: !property.multiple,
          type: 'list',
          formulae: [`'${list.name}'!$A$2:$A$${list.rows.length}`],
        }
      : undefined;
  const type = DATATYPES[property.datatype].excel.validation;
  if (!type || property.multiple) return undefined;
  const { minimum = -LARGEST_NUMBER, maximum = LARGEST_NUMBER } = property.source;
  const bounds = type === 'whole' ? [Math.ceil(minimum), Math.floor(maximum)] : [minimum, maximum];
  return {
    ...shared,
    showErrorMessage: true,
    type,
    operator: 'between',
    formulae: type === 'date' ? [new Date(Date.UTC(1900, 0, 1)), new Date(Date.UTC(9999, 11, 31))] : bounds,
  };
}

export const cellFormat = (leaf: Column['leaf']): string =>
  DATATYPES[typeof leaf === 'string' || leaf.multiple ? 'string' : leaf.datatype].excel.format;

export interface TemplateOptions {
  language: string;
  columns?: Column[];
  rows?: CellValue[][];
  cache?: WorkbookCache;
}

export async function templateWorkbook(model: Model, concept: Concept, options: TemplateOptions): Promise<Uint8Array> {
  const { language, rows = [], cache = newWorkbookCache() } = options;
  const wanted = options.columns ?? templateColumns(concept);
  const columns: Column[] = wanted.length > 0 ? wanted : [{ through: [], leaf: 'id' }];
  const t = artifactTranslator(model, language);
  const title = textIn(concept.label, language);
  const nameSheet = sheetNamer([METADATA_SHEET]);
  const workbook = await newWorkbook(title);
  const data = workbook.addWorksheet(nameSheet(title), {
    views: [{ state: 'frozen', ySplit: 2, rightToLeft: directionOf(language) === 'rtl' }],
  });
  const instructions: TextSheet = {
    name: nameSheet(t('sheet.instructions')),
    widths: [32, 32, 48, 28, 40],
    heading: 6,
    wrap: true,
    rows: [
      [`${title} · ${model.settings.name} ${model.settings.version}`],
      [t('sheet.rows')],
      [t('sheet.empty')],
      [t('sheet.lists')],
      [t('sheet.embedded')],
      [],
      [t('sheet.column'), 'id', t('sheet.enter'), t('sheet.code'), t('sheet.label')],
    ],
  };

  const lists = new Map<string, TextSheet>();
  function listFor({ vocabulary, datatype }: Property): TextSheet | undefined {
    if (!vocabulary && datatype !== 'boolean') return undefined;
    const key = vocabulary?.path ?? 'boolean';
    const codes = (): string[][] =>
      vocabulary
        ? offered(vocabulary).map(({ code, label }) => [code, textIn(label, language)])
        : [['true'], ['false']];
    return remembered(lists, key, () => {
      const name = nameSheet(vocabulary?.id ?? 'boolean');
      return remembered(cache.sheets, `${language} ${key} ${name}`, () => ({
        name,
        widths: [32, 56],
        hidden: !vocabulary,
        rows: [[t('sheet.code'), t('sheet.label')], ...codes()],
      }));
    });
  }

  columns.forEach((column, index) => {
    const { leaf, through } = column;
    const [label, id] = [cellSafe(columnLabel(column, language)), columnId(column)];
    const numFmt = cellFormat(leaf);
    Object.assign(data.getColumn(index + 1), {
      width: Math.min(40, Math.max(16, id.length + 1, label.length * 0.7)),
      style: { numFmt },
    });
    const heading = Object.assign(data.getCell(1, index + 1), { value: label, style: HEADING_STYLE });
    Object.assign(data.getCell(2, index + 1), { value: id, style: ID_STYLE });
    if (typeof leaf === 'string') return;

    const required = through.length === 0 && concept.fields.some((field) => field.property === leaf && field.required);
    const expected = [describeValue(leaf, t), leaf.multiple && t('sheet.several'), required && t('sheet.required')]
      .filter(Boolean)
      .join(' · ');
    heading.note = cellSafe(`${textIn(leaf.definition, language)}\n${expected}`.trim());
    const list = listFor(leaf);
    const validation = validationOf(leaf, list, t);
    const range = `${columnLetters(index)}3:${columnLetters(index)}${Math.max(USABLE_ROWS, rows.length) + 2}`;
    if (validation)
      (
        data as Worksheet & { dataValidations: { add: (range: string, rule: DataValidation) => void } }
      ).dataValidations.add(range, validation);
    const isLong = list && list.rows.length > CODES_IN_INSTRUCTIONS + 1;
    const [first = [], ...others] =
      !list || list.hidden ? [] : isLong ? [['', t('sheet.see', { name: list.name })]] : list.rows.slice(1);
    instructions.rows.push([label, id, expected, ...first], ...others.map((code) => ['', '', '', ...code]));
  });
  data.getRow(1).height = 34;
  for (const row of rows) data.addRow(row);

  const sheets = [instructions, ...lists.values()];
  const metadata = [
    ['format', WORKBOOK_FORMAT],
    ['concept', concept.key],
    ['version', model.settings.version],
    ['iri', concept.iri],
    ['language', language],
    ['profile', model.edition.kind === 'profile' ? model.edition.profile.id : ''],
    ['reference_sheets', ...sheets.map(({ name }) => name)],
  ];
  return packWorkbook(
    workbook,
    [...sheets, { name: METADATA_SHEET, hidden: true, widths: [20, 40], heading: -1, rows: metadata }],
    cache.parts,
  );
}
