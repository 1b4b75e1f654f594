// Imports a table of mappings as matches.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { codeWithIri } from '../../model/codes.ts';
import type { Equivalence, Model } from '../../model/model.ts';
import type { FileNote } from '../../records/read/entries.ts';
import type { Grid } from '../../records/read/tables/grid.ts';
import { tableIn } from '../../records/read/tables/table.ts';
import { folded } from '../../source/folding.ts';
import type { ImportContext } from '../context.ts';
import { draftMatches, type MappedCode, type MappingRow } from '../matches.ts';
import { Headings, type HeadingWords } from './headings.ts';
import { rowsOf, type KnownTable, type TableRow } from './rows.ts';

const MAPPING_WORDS: HeadingWords = {
  source: 'sourceuri sourceiri',
  target: 'targeturi targetiri',
  equivalence: 'equivalence relationship relation match',
  comment: 'comment comments note notes',
};

const EQUIVALENCE_WORDS = new Map(
  Object.entries<Equivalence>({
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
  }),
);

export function mappingTableIn(
  file: string,
  grids: Grid[],
  notes: FileNote[],
): KnownTable | undefined {
  const known = new Headings(MAPPING_WORDS, []);
  const table = tableIn(grids, known.recognise, false, notes);
  const meanings = known
    .meaningsOf(table?.headings ?? [])
    .map((meaning) => (meaning?.includes('@') ? undefined : meaning));
  return table && meanings.includes('source') && meanings.includes('target')
    ? { file, table, meanings }
    : undefined;
}

function mappingOfRow({ place, values }: TableRow, model: Model): MappingRow {
  const word = values.get('equivalence') ?? 'equivalent';
  const equivalence = EQUIVALENCE_WORDS.get(folded(word).replace(/^skos|match$/g, ''));
  if (!equivalence) {
    throw new Refusal(message('import.badEquivalence', { place, word }));
  }

  function endUnder(column: string): MappedCode {
    const uri = values.get(column) ?? '';
    if (!URL.canParse(uri)) {
      throw new Refusal(message('import.notUris', { place }));
    }

    return { uri, code: codeWithIri(model, uri) };
  }

  return {
    source: endUnder('source'),
    target: endUnder('target'),
    equivalence,
    comment: values.get('comment'),
    place,
  };
}

export async function importMappingTable(known: KnownTable, context: ImportContext): Promise<void> {
  const rows = await rowsOf(known, context);
  if (rows.length === 0) {
    throw new Refusal(message('import.noRows', { file: known.file }));
  }

  draftMatches(
    rows.map((row) => mappingOfRow(row, context.model)),
    context,
  );
}
