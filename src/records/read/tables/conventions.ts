import { Refusal } from '../../../messages/diagnostic.ts';
import type { Convention } from './cells.ts';
import { CONVENTION_NAMES, type ColumnReader } from './column-reader.ts';
import { rawText, type Row } from './grid.ts';
import type { Table } from './table.ts';

interface Evidence {
  index: number;
  reader: ColumnReader;
  /** A value that fits only this convention. */
  proofs: Map<Convention, string>;
  open?: { example: string; conventions: Convention[] };
}

const isPlain = (cell: string): boolean => /^(\d*|\d{4}-\d\d-\d\d)$/.test(cell);

/** Whether any value depends on its column's convention. Until one does, the file need not be surveyed. */
export function needsConventions(rows: Row[], readers: (ColumnReader | undefined)[]): boolean {
  return readers.some(
    (reader, index) =>
      reader?.needsSurvey &&
      rows.some(
        ({ cells: { [index]: cell } }) => typeof cell === 'string' && !isPlain(cell) && reader.fitting(cell).length > 0,
      ),
  );
}

/** Settles each column's date order or decimal mark from all its values, or refuses. */
export async function settleConventions(
  name: string,
  table: Table,
  readers: (ColumnReader | undefined)[],
): Promise<void> {
  const columns = readers.flatMap((reader, index): Evidence[] =>
    reader?.needsSurvey ? [{ index, reader, proofs: new Map() }] : [],
  );
  for await (const rows of table.rows()) {
    for (const { number, cells } of rows) {
      for (const column of columns) {
        const cell = cells[column.index];
        if (typeof cell !== 'string' || isPlain(cell) || (column.proofs.has('point') && /^-?\d+\.\d\d?$/.test(cell)))
          continue;
        for (const conventions of column.reader.fitting(cell)) {
          const [only, other] = conventions;
          if (other) column.open ??= { example: `${rawText(cell)} in row ${number}`, conventions };
          else if (only && !column.proofs.has(only)) column.proofs.set(only, `${rawText(cell)} in row ${number}`);
        }
      }
    }
  }
  for (const { index, reader, proofs, open } of columns) {
    const [first, second] = proofs;
    reader.convention = first?.[0];
    if (!second && (first || !open)) continue;
    const conventions = open?.conventions ?? [...proofs.keys()];
    const flag = conventions.includes('dmy') ? '--date-order' : '--decimal-mark';
    const reason = second
      ? [...proofs].map(([convention, example]) => `${example} has ${CONVENTION_NAMES[convention]}`).join(', but ')
      : `${open?.example} could have ${conventions.map((convention) => CONVENTION_NAMES[convention]).join(' or ')}, and no other value settles it`;
    throw new Refusal(
      `${name}: the column ${table.headings[index]} is ambiguous: ${reason}`,
      `pass ${conventions.map((convention) => `${flag} ${convention}`).join(' or ')}`,
    );
  }
}
