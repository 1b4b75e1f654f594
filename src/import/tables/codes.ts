// Imports a table of codes as a vocabulary, and a table of mappings as matches.
import { unguardFormula } from '../emit/csv-text.ts';
import { english, message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { codeWithIri } from '../model/codes.ts';
import type { Code, Equivalence } from '../model/model.ts';
import { INVERSE } from '../records/check/codes.ts';
import { readBoolean } from '../records/read/tables/cells.ts';
import { rawText, trimmed, type Row } from '../records/read/tables/grid.ts';
import { findTable, type TableFile } from '../records/read/tables/table.ts';
import { groupBy } from '../source/collections.ts';
import { folded } from '../source/encoding.ts';
import type { JsonObject } from '../source/json.ts';
import { orNothing, type ImportContext } from './draft.ts';

const HEADINGS: Record<string, string> = {
  code: 'code',
  display: 'label',
  label: 'label',
  name: 'label',
  definition: 'definition',
  description: 'definition',
  sequence: 'sequence',
  parentcode: 'parent',
  parent: 'parent',
  standardcode: 'standard_code',
  deprecated: 'deprecated',
  replacedby: 'replaced_by',
  uri: 'uri',
  sourceuri: 'source_uri',
  targeturi: 'target_uri',
  equivalence: 'equivalence',
  comment: 'comment',
};

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** `label_fr`, `Display (fr)` and a bare `fr` all become `label@fr`. */
function meaningOf(heading: string, languages: string[]): string | undefined {
  if (Object.hasOwn(HEADINGS, folded(heading))) {
    return HEADINGS[folded(heading)];
  }

  const [, name, primary = '', rest = ''] =
    /^(?:(label|display|name|definition|description)[ _@:(-]+)?([a-z]{2,3})((?:[-_][a-z0-9]{2,8})*)\)?$/i.exec(
      heading,
    ) ?? [];
  const language = primary.toLowerCase() + rest.replaceAll('_', '-');
  // Alone, "id" and "no" are more often a row's number than Indonesian or Norwegian.
  const canStandAlone = primary.length === 2 && !/^(id|no|to)$/i.test(primary);
  const isLanguage =
    primary &&
    (languages.includes(language) || (languageNames.of(primary) && (name ?? canStandAlone)));
  return isLanguage ? `${HEADINGS[name?.toLowerCase() ?? 'label']}@${language}` : undefined;
}

interface TableRow {
  place: string;
  values: Map<string, string>;
}

/** The cells under `label`, `label@fr` and so on, by language. */
function wordingIn(
  values: TableRow['values'],
  name: string,
  defaultLanguage: string,
): JsonObject | undefined {
  const text: JsonObject = {};
  for (const [meaning, value] of values) {
    const [column, language = defaultLanguage] = meaning.split('@');
    if (column === name) {
      text[language] = value;
    }
  }

  return orNothing(text);
}

function codeOf({ values }: TableRow, context: ImportContext): JsonObject {
  const uri = values.get('uri');
  const deprecated = readBoolean(values.get('deprecated') ?? 'false');
  return {
    code: values.get('code'),
    label: wordingIn(values, 'label', context.language),
    definition: wordingIn(values, 'definition', context.language),
    standard_code: values.get('standard_code'),
    parent: values.get('parent'),
    deprecated: ('value' in deprecated && deprecated.value) || undefined,
    replaced_by: values.get('replaced_by'),
    matches: uri && context.isForeign(uri) ? [{ uri }] : undefined,
  };
}

const sequenceOf = ({ values }: TableRow): number =>
  Number(values.get('sequence')?.replace(',', '.') ?? Infinity);

function refuseFaultyRows(rows: TableRow[]): void {
  const places = new Map<string, string>();
  for (const row of rows) {
    const { place, values } = row;
    const code = values.get('code');
    if (code === undefined) {
      throw new Refusal(message('import.rowWithoutCode', { place }));
    }
    if (places.has(code)) {
      throw new Refusal(message('import.codeTwice', { place, code, earlier: places.get(code) }));
    }
    if (Number.isNaN(sequenceOf(row))) {
      throw new Refusal(message('import.badSequence', { place, sequence: values.get('sequence') }));
    }

    places.set(code, place);
  }

  for (const { place, values } of rows) {
    const parent = values.get('parent');
    if (parent && !places.has(parent)) {
      throw new Refusal(message('import.unknownParent', { place, parent }));
    }
  }
}

function readCodes(rows: TableRow[], context: ImportContext): void {
  refuseFaultyRows(rows);
  // Two rows without a sequence differ by NaN, and keep their order.
  const ordered = rows.toSorted((a, b) => sequenceOf(a) - sequenceOf(b) || 0);
  const data = {
    id: context.idFor('vocabulary', context.name),
    values: ordered.map((row) => codeOf(row, context)),
  };

  context.drafts.push({ kind: 'vocabulary', data });
}

const EQUIVALENCE_WORDS: Record<string, Equivalence> = {
  equivalent: 'equivalent',
  equal: 'equivalent',
  exact: 'equivalent',
  wider: 'wider',
  broad: 'wider',
  broader: 'wider',
  narrower: 'narrower',
  narrow: 'narrower',
  inexact: 'inexact',
  close: 'inexact',
};

/** Each row becomes a match on whichever of its two codes the project has. */
function readMappings(rows: TableRow[], context: ImportContext): void {
  const matches: { code: Code; match: JsonObject }[] = [];
  for (const { place, values } of rows) {
    const [source = '', target = '', word = 'equivalent'] = [
      'source_uri',
      'target_uri',
      'equivalence',
    ].map((key) => values.get(key));
    const equivalence = new Map(Object.entries(EQUIVALENCE_WORDS)).get(folded(word));
    if (!equivalence) {
      throw new Refusal(message('import.badEquivalence', { place, word }));
    }
    if (!URL.canParse(source) || !URL.canParse(target)) {
      throw new Refusal(message('import.notUris', { place }));
    }

    const from = codeWithIri(context.model, source);
    const to = codeWithIri(context.model, target);
    const comment = values.get('comment');
    if (from) {
      matches.push({ code: from, match: { uri: target, equivalence, comment } });
    } else if (to) {
      matches.push({
        code: to,
        match: { uri: source, equivalence: INVERSE[equivalence], comment },
      });
    } else {
      context.lose(message('loss.noOwnCode'), `${place} ${source}`);
    }
  }

  for (const [{ id, domain }, group] of groupBy(matches, ({ code }) => code.vocabulary)) {
    const values = [...groupBy(group, ({ code }) => code.code)].map(([code, items]) => ({
      code,
      matches: items.map(({ match }) => match),
    }));

    context.drafts.push({ kind: 'vocabulary', isPatch: true, data: { id, domain, values } });
  }
}

const MAPPING_COLUMNS = ['source_uri', 'target_uri', 'equivalence', 'comment'];

/** The columns of a table. One without a meaning has no place in the source format. */
interface TableColumns {
  file: string;
  headings: string[];
  meanings: (string | undefined)[];
}

function readRow(
  { number, cells }: Row,
  { file, headings, meanings }: TableColumns,
  context: ImportContext,
): TableRow {
  const place = english('import.row', { row: String(number) });
  const values = new Map<string, string>();

  cells.forEach((cell, index) => {
    const meaning = meanings[index];
    if (typeof cell === 'object' && 'problem' in cell) {
      throw new Refusal(message('import.badCell', { file, place, problem: cell.problem }));
    }
    if (typeof cell === 'object' && 'iso' in cell && meaning === 'code') {
      throw new Refusal(message('import.codeAsDate', { file, place }));
    }

    const text = unguardFormula(trimmed(rawText(cell)));
    if (!text) {
      return;
    }

    if (meaning && !values.has(meaning)) {
      values.set(meaning, text);
    } else {
      context.lose(
        message('loss.column', { heading: headings[index] || message('import.noHeading') }),
        place,
      );
    }
  });
  return { place, values };
}

export async function importTable(file: TableFile, context: ImportContext): Promise<string> {
  const recognise = (heading: string): string | undefined =>
    meaningOf(heading, context.model.settings.languages);
  const table = findTable(file, recognise);
  const recognised = table?.headings.map(recognise) ?? [];
  const isMapping = recognised.includes('source_uri') && recognised.includes('target_uri');
  if (!table || (!isMapping && !recognised.includes('code'))) {
    throw new Refusal(message('import.otherTable', { file: file.name }));
  }

  const meanings = recognised.map((meaning) =>
    meaning && MAPPING_COLUMNS.includes(meaning) === isMapping ? meaning : undefined,
  );
  const columns = { file: file.name, headings: table.headings, meanings };
  const rows: TableRow[] = [];
  for await (const batch of table.rows()) {
    for (const row of batch) {
      rows.push(readRow(row, columns, context));
    }
  }

  if (rows.length === 0) {
    throw new Refusal(message('import.noRows', { file: file.name }));
  }

  for (const note of file.notes) {
    context.lose(note.message, file.name);
  }

  if (isMapping) {
    readMappings(rows, context);
  } else {
    readCodes(rows, context);
  }

  return isMapping ? 'mapping table' : 'code table';
}
