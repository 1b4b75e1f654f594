// Reads a table file as records of a concept.
import { inEnglish, message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { shortList } from '../../../messages/wording.ts';
import type { Concept } from '../../../model/model.ts';
import { systemColumns } from '../../map/fields.ts';
import type { Entry, RecordSource } from '../entries.ts';
import type { TableContext } from './column-readers.ts';
import { needsConventions, settleConventions } from './conventions.ts';
import { rawText, trimmed, type Row } from './grid.ts';
import { Headings } from './headings.ts';
import { RowReader } from './row-reader.ts';
import { findTable, noteAt, type Table, type TableFile } from './table.ts';

function noHeadings(file: TableFile, headings: Headings, concept: Concept | undefined): Refusal {
  const first = file.grids[0]?.head[0]?.cells.map(rawText).filter(Boolean) ?? [];
  const list = shortList(first);
  const reason = message('table.noHeadings', {
    file: file.name,
    concept: concept?.name ?? message('table.anyConcept'),
    start: inEnglish(list).length > 200 ? inEnglish(list).slice(0, 200) : list,
  });
  return new Refusal(reason, first.map((heading) => headings.suggest(heading)).find(Boolean));
}

/** The concept that knows the most of a table's headings. */
function likeliestConcept(table: Table, concepts: Concept[]): Concept | undefined {
  const scored = concepts.map((concept) => ({
    concept,
    known: table.headings.filter(new Headings([concept]).recognise).length,
  }));
  return scored.sort((a, b) => b.known - a.known)[0]?.concept;
}

function findConceptTable(
  file: TableFile,
  { model, concept, system }: TableContext,
): { table: Table; headings: Headings } {
  const concepts = concept?.family ?? [...model.concepts.values()];
  const systemHeadings = system && concept ? systemColumns(system, concept) : [];
  const headings = new Headings(
    concepts,
    new Map(systemHeadings.map(({ heading, column }) => [heading, column])),
  );

  const table = findTable(file, headings.recognise);
  if (!table) {
    throw noHeadings(file, headings, concept);
  }

  const hasTypeColumn = table.headings.some((heading) =>
    headings
      .meanings(heading)
      .some(
        ({ through, leaf }) =>
          through.length === 0 && concepts.some(({ typeKey }) => typeKey === leaf),
      ),
  );
  if (!concept && !hasTypeColumn) {
    throw new Refusal(
      message('table.noConcept', {
        file: file.name,
        concept: likeliestConcept(table, concepts)?.key,
      }),
    );
  }

  return { table, headings };
}

/** As happens where two exports were pasted together. */
const repeatsHeadings = ({ cells }: Row, { headings }: Table): boolean =>
  cells[0] === headings[0] &&
  cells.length > 1 &&
  cells.every((cell, index) => trimmed(rawText(cell)) === headings[index]);

async function* entryBatches(
  file: TableFile,
  table: Table,
  rowReader: RowReader,
): AsyncIterable<Entry[]> {
  let isSettled = false;

  for await (const rows of table.rows()) {
    if (!isSettled && needsConventions(rows, rowReader.readers)) {
      await settleConventions(file.name, table, rowReader.readers);
      isSettled = true;
    }

    const entries: Entry[] = [];
    for (const row of rows) {
      if (repeatsHeadings(row, table)) {
        file.notes.push(noteAt(table.sheet, row.number, message('table.headingsAgain')));
      } else {
        entries.push(rowReader.read(row));
      }
    }

    yield entries;
  }

  file.notes.push(...rowReader.columnNotes());
}

export function tableRecords(file: TableFile, context: TableContext): RecordSource {
  const { table, headings } = findConceptTable(file, context);
  const rowReader = new RowReader(file.name, table, headings, context);

  return {
    batches: entryBatches(file, table, rowReader),
    notes: file.notes,
    concept: context.concept,
    headings: table.headings,
    sheet: table.sheet,
    place: (entry, { column, path }) =>
      rowReader.placeOf(entry.position, column ?? rowReader.columnOf(entry, path)),
  };
}
