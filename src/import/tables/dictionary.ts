// Imports a data dictionary: a table with a row for each field of each concept.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { termsNamed } from '../../model/lookup.ts';
import type { FileNote } from '../../records/read/entries.ts';
import type { Grid } from '../../records/read/tables/grid.ts';
import { tableIn } from '../../records/read/tables/table.ts';
import { getOrCreate, groupBy } from '../../source/collections.ts';
import { folded } from '../../source/folding.ts';
import { itemsOf, plainJson, type JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { pascalCase } from '../draft.ts';
import { draftConcepts, type ConceptDraft } from '../place-fields.ts';
import { CodeLists } from './code-lists.ts';
import { rowsOfCodes, type CodeTable } from './codes.ts';
import {
  constraintsInCell,
  demandInRow,
  keysOfCardinality,
  keysOfTypeCell,
  limitsInColumns,
  type ConceptFinder,
} from './field-cells.ts';
import { Headings, WORDING_HEADINGS, type HeadingWords } from './headings.ts';
import {
  rowsOf,
  synonymsInRow,
  wordingIn,
  yesOrNo,
  type KnownTable,
  type TableRow,
} from './rows.ts';

const DICTIONARY_WORDS: HeadingWords = {
  concept:
    'concept entity entityname table tablename class object recordtype dataset entite entidad concepto tabla',
  field:
    'field fieldname property propertyname attribute attributename variable variablename column columnname dataelement element champ campo name',
  type: 'type datatype fieldtype typededonnees tipo tipodedato',
  ...WORDING_HEADINGS,
  required: 'required mandatory obligation obligatoire requis obligatorio requerido',
  recommended: 'recommended',
  vocabulary:
    'codelist vocabulary valueset codes allowedvalues permittedvalues values options choices listedecodes valeurs listadecodigos valores',
  cardinality: 'cardinality multiplicity cardinalite cardinalidad',
  multiple: 'multiple repeats repeatable',
  unit: 'unit units unite unidad',
  minimum: 'minimum min',
  maximum: 'maximum max',
  min_length: 'minlength',
  max_length: 'maxlength length',
  pattern: 'pattern regex',
  constraints: 'constraints',
  sensitivity: 'sensitivity',
  maturity: 'maturity',
  deprecated: 'deprecated',
  uri: 'uri iri',
};

export function dictionaryTableIn(
  file: string,
  grid: Grid,
  notes: FileNote[],
  languages: string[],
): KnownTable | undefined {
  const known = new Headings(DICTIONARY_WORDS, languages);
  const table = tableIn([grid], known.recognise, false, notes);
  const headings = table?.headings ?? [];
  const meanings = known
    .meaningsOf(headings)
    .map((meaning) => (/^notes/.test(meaning ?? '') ? undefined : meaning));
  // A table of codes may have a name and a type too.
  const isOfCodes =
    folded(headings[meanings.indexOf('field')] ?? '') === 'name' &&
    headings.some((heading) => /^(code|id|value)$/.test(folded(heading)));
  const isDictionary =
    meanings.includes('field') &&
    (meanings.includes('type') || meanings.includes('concept')) &&
    !isOfCodes;
  return table && isDictionary ? { file, table, meanings } : undefined;
}

/** What the rows of fields can refer to. */
export interface DictionaryScope {
  context: ImportContext;
  codeLists: CodeLists;
  findConcept: ConceptFinder;
  /** One workbook of a standard may link to concepts that are in others. */
  mayLackConcepts?: boolean;
}

/** The `type` and `vocabulary` of a row, as a source has them. */
function typeKeysOfRow(
  row: TableRow,
  concept: string,
  { context, codeLists, findConcept, mayLackConcepts }: DictionaryScope,
): JsonObject {
  const { place, values } = row;
  const list = values.get('vocabulary');
  const written = (values.get('type') ?? 'string').replace(
    /concept:(\S+)/g,
    (type, name: string) => {
      if (!mayLackConcepts || findConcept(name)) {
        return type;
      }

      context.lose(message('loss.conceptAbsent'), name);
      return 'uri';
    },
  );
  const keys = keysOfTypeCell(written, place, findConcept);
  if (keys.type === 'code' && !list) {
    throw new Refusal(message('import.noCodeList', { place }));
  }
  if (/\(\d+(,\s*\d+)?\)/.test(written) && keys.max_length === undefined) {
    context.lose(message('loss.sizeOfType'), place, row.position);
  }
  if (!list) {
    return keys;
  }
  if (keys.type === 'boolean') {
    context.lose(message('loss.codesOfBoolean'), place, row.position);
    return keys;
  }
  if (!itemsOf(keys.type).some((type) => type === 'string' || type === 'code')) {
    context.lose(message('loss.codesAreText'), place, row.position);
  }

  const type = Array.isArray(keys.type) && keys.type.includes('string') ? keys.type : undefined;
  return plainJson({
    type,
    cardinality: keys.cardinality,
    vocabulary: codeLists.vocabularyFor(list, row, concept),
  });
}

export function fieldOfRow(row: TableRow, concept: string, scope: DictionaryScope): JsonObject {
  const { context } = scope;
  const { values, place } = row;
  if (folded(values.get('required') ?? '') === 'conditional') {
    context.lose(message('loss.conditionalField'), place, row.position);
  }

  return plainJson({
    label: wordingIn(row, 'label', context),
    definition: wordingIn(row, 'definition', context),
    synonyms: synonymsInRow(row, context),
    maturity: values.get('maturity')?.toLowerCase(),
    deprecated: yesOrNo(row, 'deprecated') || undefined,
    ...typeKeysOfRow(row, concept, scope),
    ...keysOfCardinality(row).keys,
    ...limitsInColumns(row),
    ...constraintsInCell(values.get('constraints'), place),
    unit: values.get('unit'),
    sensitivity: values.get('sensitivity'),
    ...context.original(values.get('uri')),
  });
}

export function rowsByField(rows: TableRow[]): Map<string, TableRow> {
  const byField = new Map<string, TableRow>();
  for (const row of rows) {
    const { place, values } = row;
    const field = values.get('field');
    if (field === undefined) {
      throw new Refusal(message('import.rowWithoutField', { place }));
    }
    if (byField.has(field)) {
      throw new Refusal(
        message('import.fieldTwice', { place, field, earlier: byField.get(field)?.place }),
      );
    }

    byField.set(field, row);
  }

  return byField;
}

export function demandsOfRows(rows: Map<string, TableRow>): JsonObject {
  const demands = groupBy(rows, ([, row]) =>
    keysOfCardinality(row).isRequired ? 'required' : demandInRow(row),
  );
  return {
    required: demands.get('required')?.map(([key]) => key),
    recommended: demands.get('recommended')?.map(([key]) => key),
  };
}

/** A row that names a concept and no field describes that concept. */
const describesConcept = ({ values }: TableRow): boolean =>
  values.has('concept') && !values.has('field') && !values.has('type');

function conceptOfRows(
  id: string,
  name: string,
  rows: TableRow[],
  scope: DictionaryScope,
): ConceptDraft {
  const { context } = scope;
  const own = rows.find(describesConcept);
  const byField = rowsByField(rows.filter((row) => row !== own));
  const label =
    (own && wordingIn(own, 'label', context)) ??
    (name === id ? undefined : context.inLanguage(name));
  return {
    data: { id, label, definition: own && wordingIn(own, 'definition', context) },
    fields: [...byField].map(([key, row]) => ({ key, data: fieldOfRow(row, id, scope) })),
    demands: demandsOfRows(byField),
  };
}

/** A concept that is named once holds for the rows below it. Without one, a sheet is a concept. */
async function rowsByConcept(
  tables: KnownTable[],
  context: ImportContext,
): Promise<Map<string, TableRow[]>> {
  const concepts = new Map<string, TableRow[]>();
  for (const known of tables) {
    let name = (tables.length > 1 ? known.table.sheet : undefined) ?? context.name;
    for (const row of await rowsOf(known, context)) {
      name = row.values.get('concept') ?? name;
      getOrCreate(concepts, name, () => []).push(row);
    }
  }

  return concepts;
}

export const projectConcept = ({ model }: ImportContext, name: string): string | undefined =>
  termsNamed(model.concepts, name)[0]?.key;

export async function importDictionary(
  tables: KnownTable[],
  codeTables: CodeTable[],
  context: ImportContext,
): Promise<void> {
  const codeLists = new CodeLists(context);
  for (const known of codeTables) {
    const lists = groupBy(
      await rowsOfCodes(known, context),
      ({ values }) => values.get('list') ?? known.table.sheet ?? '',
    );

    lists.forEach((rows, name) => codeLists.add(name, rows));
  }

  const concepts = await rowsByConcept(tables, context);
  context.ids.reserveKeys(
    [...concepts.values()].flat().flatMap(({ values }) => values.get('field') ?? []),
  );
  const ids = new Map(
    [...concepts].map(([name, [first]]) => [
      name,
      context.idFor('concept', pascalCase(name), { position: first?.position }),
    ]),
  );
  const findConcept = (name: string): string | undefined =>
    ids.get(name) ??
    [...ids].find(([other]) => folded(other) === folded(name))?.[1] ??
    projectConcept(context, name);

  const scope = { context, codeLists, findConcept };
  draftConcepts(
    [...concepts].map(([name, rows]) => conceptOfRows(ids.get(name) ?? name, name, rows, scope)),
    context,
  );
  codeLists.draftOthers();
}
