// Imports a table of codes as a vocabulary.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { cutCycles } from '../../model/cycles.ts';
import type { Vocabulary } from '../../model/model.ts';
import type { FileNote } from '../../records/read/entries.ts';
import type { Grid } from '../../records/read/tables/grid.ts';
import { tableIn, visibleGrids, type TableFile } from '../../records/read/tables/table.ts';
import { groupBy, unlessEmpty } from '../../source/collections.ts';
import { folded } from '../../source/folding.ts';
import { childOf, isObject, type Json, type JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { objectsIn } from '../draft.ts';
import { Headings, WORDING_HEADINGS, type HeadingWords } from './headings.ts';
import {
  rowsOf,
  synonymsInRow,
  wordingIn,
  yesOrNo,
  type KnownTable,
  type TableRow,
} from './rows.ts';

const CODE_WORDS: HeadingWords = {
  code: 'code codigo codevalue conceptcode notation',
  ...WORDING_HEADINGS,
  sequence: 'sequence order sortorder ordre orden',
  parent: 'parentcode parent parentid broader codeparent padre',
  standard_code: 'standardcode',
  deprecated: 'deprecated obsolete retired inactive obsoleto',
  replaced_by: 'replacedby supersededby',
  uri: 'uri iri',
  list: 'listname list codelist vocabulary',
};

/** Headings that hold the codes where no column says that it does. */
const LIKE_CODE = [
  /^(value|valeur|valor|key|clave|id|identifier|identifiant)$/,
  /^(code|codigo).|.code$/,
];
const LIKE_LABEL = /.(name|label|title)$/;

/** A version or a day says since when a code is deprecated. */
const SINCE = /^(v?\d+(\.\d+)+|\d{4}(-\d\d){0,2})$/;

export interface CodeTable extends KnownTable {
  /** The columns whose meanings are guesses. */
  guessed: number[];
}

/** The column that alone has a heading of some kind, among those without a meaning. */
function onlyColumn(
  headings: string[],
  meanings: (string | undefined)[],
  pattern: RegExp,
): number | undefined {
  const found = [...headings.keys()].filter(
    (index) => !meanings[index] && pattern.test(folded(headings[index] ?? '')),
  );
  return found.length === 1 ? found[0] : undefined;
}

export function codeTableIn(
  file: string,
  grids: Grid[],
  notes: FileNote[],
  languages: string[],
): CodeTable | undefined {
  const known = new Headings(CODE_WORDS, languages);
  // A title above the headings must not pass for a group of them, as in "Hazards › Name".
  const isLikely = (heading: string): boolean =>
    !heading.includes(' › ') &&
    [...LIKE_CODE, LIKE_LABEL].some((pattern) => pattern.test(folded(heading)));
  const table = tableIn(
    grids,
    (heading) => known.recognise(heading) ?? (isLikely(heading) ? `?${heading}` : undefined),
    false,
    notes,
  );
  if (!table) {
    return undefined;
  }

  const { headings } = table;
  const meanings = known.meaningsOf(headings);
  const guessed: number[] = [];
  // Beside a label, a name is the code, as in a form's list of choices.
  for (const [meaning, patterns] of [
    ['code', [...LIKE_CODE, /^name$/]],
    ['label', [LIKE_LABEL]],
  ] as const) {
    const index = patterns
      .map((pattern) => onlyColumn(headings, meanings, pattern))
      .find((found) => found !== undefined);
    if (
      index !== undefined &&
      !meanings.some((other) => other === meaning || other === `${meaning}@${languages[0]}`)
    ) {
      meanings[index] = meaning;
      guessed.push(index);
    }
  }

  return meanings.includes('code') ? { file, table, meanings, guessed } : undefined;
}

function isDeprecated(row: TableRow, context: ImportContext): boolean {
  const since = row.values.get('deprecated') ?? '';
  if (SINCE.test(since)) {
    context.report(
      row.position,
      message('import.deprecatedSince', { place: row.place, since }),
      'assumed-convention',
    );
    return true;
  }

  return yesOrNo(row, 'deprecated');
}

export function codeOfRow(row: TableRow, context: ImportContext): JsonObject {
  const { values } = row;
  const uri = values.get('uri');
  const isForeign = uri !== undefined && context.isForeign(uri);
  const keepsIri = isForeign && context.canKeep(uri);
  if (uri && !URL.canParse(uri)) {
    context.lose(message('loss.notUri'), row.place);
  }

  return {
    code: values.get('code'),
    iri: keepsIri ? uri : undefined,
    label: wordingIn(row, 'label', context),
    definition: wordingIn(row, 'definition', context),
    synonyms: synonymsInRow(row, context),
    notes: wordingIn(row, 'notes', context),
    standard_code: values.get('standard_code'),
    parent: values.get('parent'),
    deprecated: isDeprecated(row, context) || undefined,
    replaced_by: values.get('replaced_by'),
    matches: isForeign && !keepsIri ? [{ uri }] : undefined,
  };
}

const sequenceOf = ({ values }: TableRow): number =>
  Number(values.get('sequence')?.replace(',', '.') ?? Infinity);

export function rowsByCode(rows: TableRow[]): Map<string, TableRow> {
  const byCode = new Map<string, TableRow>();
  for (const row of rows) {
    const { place, values } = row;
    const code = values.get('code');
    if (code === undefined) {
      throw new Refusal(message('import.rowWithoutCode', { place }));
    }
    if (byCode.has(code)) {
      throw new Refusal(
        message('import.codeTwice', { place, code, earlier: byCode.get(code)?.place }),
      );
    }
    if (Number.isNaN(sequenceOf(row))) {
      throw new Refusal(message('import.badSequence', { place, sequence: values.get('sequence') }));
    }

    byCode.set(code, row);
  }

  return byCode;
}

/** The rows as codes. They may also name the codes of `extended`, to which they are added. */
export function codesOfRows(
  rows: TableRow[],
  context: ImportContext,
  extended?: Vocabulary,
): JsonObject[] {
  const byCode = rowsByCode(rows);
  for (const [column, id] of [
    ['parent', 'import.unknownParent'],
    ['replaced_by', 'import.unknownSuccessor'],
  ] as const) {
    for (const { place, values } of rows) {
      const code = values.get(column);
      if (code && !byCode.has(code) && !extended?.codes.has(code)) {
        throw new Refusal(message(id, { place, code }));
      }
    }

    cutCycles(
      rows,
      ({ values }) => [byCode.get(values.get(column) ?? '') ?? []].flat(),
      ({ position }, _target, circle) => {
        context.report(
          position,
          message('import.circle', {
            column,
            places: circle.map(({ place }) => place).join(' → '),
          }),
          'cycle',
        );
      },
    );
  }

  // Two rows without a sequence differ by NaN, and keep their order.
  return rows
    .toSorted((a, b) => sequenceOf(a) - sequenceOf(b) || 0)
    .map((row) => codeOfRow(row, context));
}

export async function rowsOfCodes(known: CodeTable, context: ImportContext): Promise<TableRow[]> {
  const { file, table, meanings, guessed } = known;
  for (const index of guessed) {
    const wording = message('import.guessedColumn', {
      heading: table.headings[index],
      meaning: meanings[index],
    });

    context.report({ file, line: table.headingRow, column: index + 1 }, wording, 'assumed-heading');
  }

  return rowsOf(known, context);
}

/** The codes of a code list that a schema names. */
export async function codesInFile(file: TableFile, context: ImportContext): Promise<JsonObject[]> {
  const known = codeTableIn(file.name, visibleGrids(file), [], context.model.settings.languages);
  if (!known) {
    throw new Refusal(message('import.otherTable', { file: file.name }));
  }

  try {
    return codesOfRows(await rowsOfCodes(known, context), context);
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(
          message('import.inFile', { place: file.name, reason: error.message }),
          error.hint,
        )
      : error;
  }
}

/** A table says nothing of a column that it lacks, so there the last import's value holds. */
function withEarlierColumns(
  values: JsonObject[],
  base: Json | undefined,
  columns: Set<string>,
): JsonObject[] {
  const earlier = new Map(objectsIn(childOf(base, 'values')).map((value) => [value.code, value]));
  return values.map((value) => {
    const kept = Object.entries(earlier.get(value.code) ?? {}).map(
      ([key, was]): [string, Json | undefined] => {
        const is = value[key];
        if (!isObject(was)) {
          return [key, columns.has(key === 'matches' || key === 'iri' ? 'uri' : key) ? is : was];
        }

        const others = Object.entries(was).filter(
          ([language]) => !columns.has(`${key}@${language}`),
        );
        return [key, unlessEmpty({ ...Object.fromEntries(others), ...(isObject(is) && is) })];
      },
    );
    return { ...value, ...Object.fromEntries(kept) };
  });
}

/** Drafts one vocabulary, or one for each list that the table names. */
export async function importCodeTable(known: CodeTable, context: ImportContext): Promise<void> {
  const rows = await rowsOfCodes(known, context);
  if (rows.length === 0) {
    throw new Refusal(message('import.noRows', { file: known.file }));
  }

  const columns = new Set(
    known.meanings.flatMap((meaning) =>
      meaning ? [meaning, `${meaning}@${context.language}`] : [],
    ),
  );
  const lists = groupBy(rows, ({ values }) => values.get('list'));
  for (const [name = context.name, members] of lists) {
    const id =
      lists.size === 1 ? context.soleVocabularyId(name) : context.idFor('vocabulary', name);
    const values = codesOfRows(members, context, context.model.vocabularies.get(id));
    context.drafts.push({
      kind: 'vocabulary',
      data: {
        id,
        values: withEarlierColumns(values, context.ids.baseOf(`vocabulary ${id}`), columns),
      },
    });
  }
}
