// Tells a code table, a mapping table and a data dictionary apart, and imports each.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { FileNote } from '../../records/read/entries.ts';
import { unreadSheets, visibleGrids, type TableFile } from '../../records/read/tables/table.ts';
import type { Batch } from '../batches.ts';
import type { ImportContext } from '../context.ts';
import { notImportable } from '../other-formats.ts';
import { codeTableIn, importCodeTable } from './codes.ts';
import { dictionaryTableIn, importDictionary } from './dictionary.ts';
import { importMappingTable, mappingTableIn } from './mappings.ts';
import type { KnownTable } from './rows.ts';

/** What a finder gives, with its notes added to the file's only if it found something. */
function found<Known>(file: TableFile, find: (notes: FileNote[]) => Known | undefined): Known[] {
  const notes: FileNote[] = [];
  const known = find(notes);
  if (!known) {
    return [];
  }

  file.notes.push(...notes);
  return [known];
}

function batchFor(
  file: TableFile,
  format: string,
  tables: KnownTable[],
  work: (context: ImportContext) => Promise<void>,
): Batch {
  const unread = unreadSheets(
    file,
    tables.map(({ table }) => table),
  );
  return {
    files: [file.name],
    // A dictionary may name the code tables beside it, and a mapping table their codes.
    comesLast: format !== 'code table',
    async read(context) {
      await work(context);
      for (const note of [...file.notes, ...unread]) {
        context.lose(note.message, file.name);
      }

      return format;
    },
  };
}

export function tableBatch(file: TableFile, languages: string[]): Batch {
  const { name } = file;
  const grids = visibleGrids(file);
  if (grids.some(({ sheet }) => sheet === 'survey') && grids.length > 1) {
    throw notImportable(name, 'XLSForm');
  }

  const [mappings] = found(file, (notes) => mappingTableIn(name, grids, notes));
  if (mappings) {
    return batchFor(file, 'mapping table', [mappings], (context) =>
      importMappingTable(mappings, context),
    );
  }

  const dictionaries = grids.flatMap((grid) =>
    found(file, (notes) => dictionaryTableIn(name, grid, notes, languages)),
  );
  if (dictionaries.length > 0) {
    const others = grids.filter(
      ({ sheet }) => !dictionaries.some(({ table }) => table.sheet === sheet),
    );
    const codeTables = others.flatMap((grid) =>
      found(file, (notes) => codeTableIn(name, [grid], notes, languages)),
    );
    return batchFor(file, 'data dictionary', [...dictionaries, ...codeTables], (context) =>
      importDictionary(dictionaries, codeTables, context),
    );
  }

  const [codes] = found(file, (notes) => codeTableIn(name, grids, notes, languages));
  if (!codes) {
    throw new Refusal(message('import.otherTable', { file: name }));
  }

  return batchFor(file, 'code table', [codes], (context) => importCodeTable(codes, context));
}
