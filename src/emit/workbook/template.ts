// The workbook in which people enter records: a data sheet, instructions and the lists of codes.

import type { Translator } from '../../messages/translator.ts';
import { capitalised } from '../../messages/wording.ts';
import { choicesIn } from '../../model/constraints.ts';
import { describeRule, namedUnique, withSeverity } from '../../model/describe.ts';
import type { Demands, FieldDefinition, ValueType } from '../../model/field-types.ts';
import { allFieldsOf } from '../../model/fields.ts';
import type { Concept, Model } from '../../model/model.ts';
import { allowedValues } from '../../model/satisfiable.ts';
import { directionOf, textIn, translatorFor } from '../../model/text.ts';
import { artifactPaths } from '../../model/urls.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { TextRows } from '../csv-text.ts';
import type { Emitter } from '../emitter.ts';
import { publishedConcepts } from '../published-terms.ts';
import {
  columnId,
  columnLabel,
  columnLetters,
  METADATA_SHEET,
  templateColumns,
  type Column,
} from './columns.ts';
import { packEntrySheet, type EntryColumn } from './entry-sheet.ts';
import { packWorkbook, XLSX_MEDIA_TYPE } from './package.ts';
import { packTextSheet, sheetNamer, type SharedSheets, type TextSheet } from './text-sheet.ts';
import { cellFormat, describeColumn, validationOf } from './validation.ts';

const WORKBOOK_FORMAT = '1';
const HEADING_ROWS = 2;
const USABLE_ROWS = 5000;
const CODES_IN_INSTRUCTIONS = 30;

export interface TemplateOptions {
  language: string;
  columns?: Column[];
  records?: number;
  cache?: SharedSheets;
}

/** What the sheets of one template share while it is made. */
interface Template {
  model: Model;
  concept: Concept;
  language: string;
  t: Translator;
  cache: SharedSheets;
  nameSheet: (wanted: string) => string;
  lists: Map<string, TextSheet>;
}

/** The type whose values a column's dropdown offers. */
export function listedType({ types }: FieldDefinition): ValueType | undefined {
  return types.find(
    ({ vocabulary, datatype, constraints }) =>
      vocabulary ?? (datatype === 'boolean' || (datatype === 'string' && choicesIn(constraints))),
  );
}

/** Deprecated codes stay valid in data, but are not offered. */
function offeredCodes(type: ValueType, language: string): TextRows {
  const { vocabulary } = type;
  const values = allowedValues(type) ?? [...(vocabulary?.codes.keys() ?? [])];

  return values.map(String).flatMap((value) => {
    const code = vocabulary?.codes.get(value);
    if (!code) {
      return [[value]];
    }

    return code.deprecated ? [] : [[value, textIn(code.label, language)]];
  });
}

/** The sheet that a column's dropdown takes its choices from. */
function listFor(
  field: FieldDefinition,
  { language, t, cache, nameSheet, lists }: Template,
): TextSheet | undefined {
  const type = listedType(field);
  if (!type) {
    return undefined;
  }

  const { vocabulary, datatype, constraints } = type;
  const choices = choicesIn(constraints);
  const key = (vocabulary?.path ?? datatype) + (choices ? JSON.stringify(choices) : '');
  return getOrCreate(lists, key, () => {
    const name = nameSheet(vocabulary?.id ?? (datatype === 'boolean' ? datatype : field.name));
    return getOrCreate(cache, `${language} ${key} ${name}`, () => ({
      name,
      widths: [32, 56],
      hidden: datatype === 'boolean',
      rows: [[t('sheet.code'), t('sheet.label')], ...offeredCodes(type, language)],
    }));
  });
}

const MARKS = { required: ' *', recommended: ' (+)' };

/**
 * What an embedded record needs is needed only if there is one, so only the concept's own columns
 * are marked.
 */
function needOf({ through, leaf }: Column, concept: Concept): keyof typeof MARKS | undefined {
  const name = typeof leaf === 'string' ? leaf : leaf.name;
  const field =
    through.length === 0 ? allFieldsOf(concept).find((own) => own.name === name) : undefined;
  return (['required', 'recommended'] as const).find((need) => field?.[need]);
}

function headingOf(column: Column, { concept, language }: Template): string {
  const need = needOf(column, concept);
  return columnLabel(column, language) + (need ? MARKS[need] : '');
}

function whatToEnter(field: FieldDefinition, column: Column, { t, concept }: Template): string {
  const need = needOf(column, concept);
  const parts = [
    ...describeColumn(field).map(t.say),
    field.multiple && t('sheet.several'),
    need && t(`sheet.${need}`),
  ];
  return parts.filter(Boolean).join(' · ');
}

/** The rules of the concept, and of the records that its columns embed. */
function ruleLines(columns: Column[], { concept, language, t }: Template): string[] {
  const linesOf = ({ rules, unique }: Demands): string[] =>
    [
      ...rules.map((rule) => withSeverity(describeRule(rule, language), rule.severity)),
      ...unique.map((key) => namedUnique(key, language)),
    ].map((line) => capitalised(t.say(line)));

  const embedding = new Set(columns.flatMap(({ through }) => through.map(({ field }) => field)));
  const embedded = [...embedding].flatMap(({ range, label }) =>
    range ? linesOf(range).map((line) => `${textIn(label, language)} › ${line}`) : [],
  );
  return [...linesOf(concept), ...embedded];
}

function entryColumn(column: Column, index: number, template: Template): EntryColumn {
  const { language, t } = template;
  const { leaf } = column;
  const heading = headingOf(column, template);
  const id = columnId(column);
  const width = Math.min(40, Math.max(16, id.length + 1, heading.length * 0.7));
  const plain = { heading, id, width, format: cellFormat(leaf) };
  if (typeof leaf === 'string') {
    return plain;
  }

  const firstCell = `${columnLetters(index)}${HEADING_ROWS + 1}`;
  return {
    ...plain,
    note: `${textIn(leaf.definition, language)}\n${whatToEnter(leaf, column, template)}`.trim(),
    validation: validationOf(leaf, listFor(leaf, template), t, firstCell),
  };
}

/** A column's codes and labels, or the name of their sheet if there are many. */
function codesToShow(field: FieldDefinition, template: Template): TextRows {
  const list = listFor(field, template);
  if (!list || list.hidden) {
    return [];
  }

  return list.rows.length - 1 > CODES_IN_INSTRUCTIONS
    ? [['', template.t('sheet.see', { name: list.name })]]
    : list.rows.slice(1);
}

function instructionsFor(column: Column, template: Template): TextRows {
  const { leaf } = column;
  if (typeof leaf === 'string') {
    return [];
  }

  const label = headingOf(column, template);
  const [first = [], ...others] = codesToShow(leaf, template);
  return [
    [label, columnId(column), whatToEnter(leaf, column, template), ...first],
    ...others.map((code) => ['', '', '', ...code]),
  ];
}

function instructionsSheet(name: string, columns: Column[], template: Template): TextSheet {
  const { model, concept, language, t } = template;
  const hasMarks = columns.some((column) => needOf(column, concept));
  const rules = ruleLines(columns, template);
  const introduction = [
    [`${textIn(concept.label, language)} · ${model.settings.name} ${model.settings.version}`],
    [t('sheet.rows')],
    [t('sheet.empty')],
    [t('sheet.lists')],
    [t('sheet.embedded')],
    ...(hasMarks ? [[t('sheet.marks')]] : []),
    ...(rules.length > 0 ? [[], [t('sheet.rules')], ...rules.map((line) => [`• ${line}`])] : []),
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

export function templateWorkbook(
  model: Model,
  concept: Concept,
  options: TemplateOptions,
): Uint8Array {
  const { language, records = 0, cache = new Map<string, TextSheet>() } = options;
  const wanted = options.columns ?? templateColumns(concept);
  const columns: Column[] = wanted.length > 0 ? wanted : [{ through: [], leaf: 'id' }];
  const t = translatorFor(model, language);
  const nameSheet = sheetNamer([METADATA_SHEET]);
  const template: Template = { model, concept, language, t, cache, nameSheet, lists: new Map() };

  const title = textIn(concept.label, language);
  const name = nameSheet(title);
  const instructionsName = nameSheet(t('sheet.instructions'));
  const data = packEntrySheet({
    name,
    columns: columns.map((column, index) => entryColumn(column, index, template)),
    checkedRows: Math.max(USABLE_ROWS, records),
    isRightToLeft: directionOf(language) === 'rtl',
  });

  const sheets = [
    instructionsSheet(instructionsName, columns, template),
    ...template.lists.values(),
  ];
  const others = [...sheets, metadataSheet(sheets, template)].map(packTextSheet);
  return packWorkbook(title, [data, ...others]);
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
    const cache: SharedSheets = new Map();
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
