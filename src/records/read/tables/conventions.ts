// Settles, from all of a column's values, whether its dates have the day first and which decimal
// mark it has.
import { message, type Message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { joined } from '../../../messages/wording.ts';
import type { Convention } from './cells.ts';
import type { ColumnReader } from './column-reader.ts';
import type { Row } from './grid.ts';
import type { Table } from './table.ts';

interface Evidence {
  index: number;
  reader: ColumnReader;
  /** A value that fits only this convention. */
  proofs: Map<Convention, Message>;
  open?: { example: Message; conventions: Convention[] };
}

const isPlain = (cell: string): boolean => /^(\d*|\d{4}-\d\d-\d\d)$/.test(cell);

/**
 * Whether any value depends on its column's convention. Until one does, the file need not be
 * surveyed.
 */
export function needsConventions(rows: Row[], readers: (ColumnReader | undefined)[]): boolean {
  return readers.some(
    (reader, index) =>
      reader?.needsSurvey &&
      rows.some(
        ({ cells: { [index]: cell } }) =>
          typeof cell === 'string' && !isPlain(cell) && reader.conventionsFitting(cell).length > 0,
      ),
  );
}

function addEvidence(evidence: Evidence, { number, cells }: Row): void {
  const { index, reader, proofs } = evidence;
  const cell = cells[index];
  if (typeof cell !== 'string' || isPlain(cell)) {
    return;
  }
  // The commonest kind of amount can prove nothing new, so it is not parsed.
  if (proofs.has('point') && /^-?\d+\.\d\d?$/.test(cell)) {
    return;
  }

  const example = message('convention.example', { value: cell, row: String(number) });
  for (const conventions of reader.conventionsFitting(cell)) {
    const [only, other] = conventions;
    if (other) {
      evidence.open ??= { example, conventions };
    } else if (only && !proofs.has(only)) {
      proofs.set(only, example);
    }
  }
}

function ambiguity(file: string, heading: string | undefined, { proofs, open }: Evidence): Refusal {
  const nameOf = (convention: Convention): Message => message(`convention.${convention}`);
  const conventions = open?.conventions ?? [...proofs.keys()];
  const contradiction = [...proofs].map(([convention, example]) =>
    message('convention.proof', { example, convention: nameOf(convention) }),
  );
  const reason =
    proofs.size > 1
      ? joined(contradiction, 'list.but')
      : message('convention.open', {
          example: open?.example,
          conventions: joined(conventions.map(nameOf), 'list.or'),
        });

  const flag = conventions.includes('dmy') ? '--date-order' : '--decimal-mark';
  const flags = joined(
    conventions.map((convention) => `${flag} ${convention}`),
    'list.or',
  );
  return new Refusal(message('convention.ambiguous', { file, heading, reason, flags }));
}

/** Reads the whole table, and gives each reader its convention or refuses. */
export async function settleConventions(
  file: string,
  table: Table,
  readers: (ColumnReader | undefined)[],
): Promise<void> {
  const columns = readers.flatMap((reader, index): Evidence[] =>
    reader?.needsSurvey ? [{ index, reader, proofs: new Map() }] : [],
  );

  for await (const rows of table.rows()) {
    for (const row of rows) {
      for (const evidence of columns) {
        addEvidence(evidence, row);
      }
    }
  }

  for (const evidence of columns) {
    const [proven, contradicting] = evidence.proofs.keys();
    if (contradicting || (!proven && evidence.open)) {
      throw ambiguity(file, table.headings[evidence.index], evidence);
    }

    evidence.reader.convention = proven;
  }
}
