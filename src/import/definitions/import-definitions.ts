// Imports definition workbooks: as edits where the project has their concept, and else as new
// concepts.
import { vocabularySheets } from '../../emit/workbook/definition.ts';
import { topOf } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { codeWithIri } from '../../model/codes.ts';
import type { Concept, Vocabulary } from '../../model/model.ts';
import type { TableFile } from '../../records/read/tables/table.ts';
import { unlessEmpty } from '../../source/collections.ts';
import { stemOfImport, type ImportContext } from '../context.ts';
import { draftConcepts, refinementBetween, type ConceptDraft } from '../place-fields.ts';
import { CodeLists } from '../tables/code-lists.ts';
import {
  demandsOfRows,
  fieldOfRow,
  projectConcept,
  rowsByField,
  type DictionaryScope,
} from '../tables/dictionary.ts';
import type { ConceptFinder } from '../tables/field-cells.ts';
import { listInCell, wordingIn, yesOrNo, type TableRow } from '../tables/rows.ts';
import { editFields } from './edit-fields.ts';
import { editCodes, editConcept } from './edit-terms.ts';
import { Edits } from './edits.ts';
import {
  readDefinitionWorkbook,
  summaryAsRow,
  type DefinitionSheet,
  type DefinitionWorkbook,
} from './workbook.ts';

const keyOfWorkbook = (workbook: DefinitionWorkbook): string =>
  summaryAsRow(workbook).values.get('concept') ?? stemOfImport(workbook.file);

/**
 * The project's concept that a workbook was published from. One of another standard is only a
 * namesake.
 */
function conceptOfWorkbook(
  workbook: DefinitionWorkbook,
  context: ImportContext,
): Concept | undefined {
  const { values } = summaryAsRow(workbook);
  const concept = context.model.concepts.get(keyOfWorkbook(workbook));
  const isOfProject =
    values.get('uri') === concept?.iri || values.get('standard') === context.model.settings.name;
  return isOfProject ? concept : undefined;
}

/** The project's vocabulary that a sheet shows, going by its name or by the IRI of a code. */
function vocabularyOfSheet(
  sheet: DefinitionSheet,
  concept: Concept | undefined,
  { model }: ImportContext,
): Vocabulary | undefined {
  const iri = sheet.rows.map(({ values }) => values.get('uri')).find(Boolean);
  return (
    (concept && vocabularySheets(concept).get(sheet.name)) ??
    (iri ? codeWithIri(model, iri)?.vocabulary : undefined)
  );
}

function newConcept(
  workbook: DefinitionWorkbook,
  id: string,
  scope: DictionaryScope,
  findKnown: ConceptFinder,
): ConceptDraft {
  const { context } = scope;
  const summary = summaryAsRow(workbook);
  const named = listInCell(summary.values.get('supertypes'), /[,;]/);
  const hasSupertypes = named.every(findKnown);
  if (!hasSupertypes) {
    context.lose(message('loss.supertypesAbsent'), id);
  }

  const rows = rowsByField(workbook.properties.rows);
  const isInherited = ({ values }: TableRow): boolean =>
    hasSupertypes && named.length > 0 && values.has('inherited_from');
  const fields = [...rows].map(([key, row]) => ({ key, row, data: fieldOfRow(row, id, scope) }));
  const refined = fields.filter(
    ({ row }) => isInherited(row) && listInCell(row.values.get('refined_by')).includes(id),
  );

  for (const { key, row } of fields) {
    ['rules', 'alias']
      .filter((column) => row.values.has(column))
      .forEach((heading) => context.lose(message('loss.column', { heading }), key));
  }

  return {
    data: {
      id,
      label: wordingIn(summary, 'label', context),
      definition: wordingIn(summary, 'definition', context),
      maturity: summary.values.get('maturity'),
      deprecated: yesOrNo(summary, 'deprecated') || undefined,
      abstract: yesOrNo(summary, 'abstract') || undefined,
      ...context.original(summary.values.get('uri')),
      supertypes: hasSupertypes
        ? unlessEmpty(named.flatMap((name) => findKnown(name) ?? []))
        : undefined,
    },
    fields: fields.filter(({ row }) => !isInherited(row)),
    demands: {
      ...demandsOfRows(rows),
      refine: Object.fromEntries(
        refined.map(({ key, data }) => [key, refinementBetween({}, data) ?? {}]),
      ),
    },
  };
}

export async function importDefinitions(
  files: TableFile[],
  context: ImportContext,
): Promise<string> {
  const edits = new Edits(context);
  const codeLists = new CodeLists(context);
  const concepts = new Map<DefinitionWorkbook, Concept>();
  const newIds = new Map<DefinitionWorkbook, string>();

  for (const file of files) {
    const workbook = await readDefinitionWorkbook(file, context);
    const { values } = summaryAsRow(workbook);
    if (values.has('profile')) {
      throw new Refusal(
        message('import.profileWorkbook', { file: file.name, profile: values.get('profile') }),
      );
    }

    const concept = conceptOfWorkbook(workbook, context);
    if (concept) {
      concepts.set(workbook, concept);
    } else {
      newIds.set(
        workbook,
        context.idFor('concept', keyOfWorkbook(workbook).replace(/.*\//, ''), {
          position: topOf(file.name),
        }),
      );
    }

    for (const sheet of workbook.codeLists) {
      const vocabulary = vocabularyOfSheet(sheet, concept, context);
      if (vocabulary) {
        editCodes(sheet, vocabulary, context, edits);
      } else {
        codeLists.add(sheet.name, sheet.rows);
      }
    }

    // Only the small sheets are needed from here on.
    workbook.codeLists = [];
  }

  const byKey = new Map([...newIds].map(([workbook, id]) => [keyOfWorkbook(workbook), id]));
  const findKnown = (name: string): string | undefined =>
    byKey.get(name) ?? projectConcept(context, name);

  for (const [workbook, concept] of concepts) {
    editConcept(workbook, concept, context, edits);
    editFields(workbook.properties, concept, { context, codeLists, findConcept: findKnown }, edits);
  }

  const scope = { context, codeLists, findConcept: findKnown, mayLackConcepts: true };
  draftConcepts(
    [...newIds].map(([workbook, id]) => newConcept(workbook, id, scope, findKnown)),
    context,
  );
  codeLists.draftOthers();
  return 'definition workbook';
}
