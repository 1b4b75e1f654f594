// Settles, from all of a column's values, whether its dates have the day first and which decimal
// mark it has.
import { message, type Message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { joined } from '../../../messages/wording.ts';
import type { Convention } from './cells.ts';
import type { ColumnReader } from './column-reader.ts';
import type { ColumnReaders } from './column-readers.ts';
import type { Row } from './grid.ts';
import type { Table } from './table.ts';

interface Evidence {
  index: number;
  reader: ColumnReader;
  /** A value that fits only this convention. */
  proofs: Map<Convention, Message>;
  open?: { example: Message; conventions: Convention[] };
}

/** As yet no evidence, for each reader that has no convention. */
function openQuestions({ versions }: ColumnReaders): Evidence[] {
  return versions.flatMap((readers, index) =>
    readers
      .filter(({ needsSurvey }) => needsSurvey)
      .map((reader) => ({ index, reader, proofs: new Map() })),
  );
}

const isPlain = (cell: string): boolean => /^(\d*|\d{4}-\d\d-\d\d)$/.test(cell);

/**
 * Whether any value depends on its column's convention. Until one does, the file need not be
 * surveyed.
 */
export function needsConventions(rows: Row[], readers: ColumnReaders): boolean {
  const dependsOnIt = (row: Row, { index, reader }: Evidence): boolean => {
    const cell = row.cells[index];
    return (
      typeof cell === 'string' &&
      !isPlain(cell) &&
      readers.forRow(row)[index] === reader &&
      reader.conventionsFitting(cell).length > 0
    );
  };
  return openQuestions(readers).some((evidence) => rows.some((row) => dependsOnIt(row, evidence)));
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
  readers: ColumnReaders,
): Promise<void> {
  const columns = openQuestions(readers);
  for await (const rows of table.rows()) {
    for (const row of rows) {
      const own = readers.forRow(row);
      for (const evidence of columns) {
        if (own[evidence.index] === evidence.reader) {
          addEvidence(evidence, row);
        }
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
