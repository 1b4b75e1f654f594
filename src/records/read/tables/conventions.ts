// Settles, from all of a column's values, whether its dates have the day first and which decimal
// mark it has.
import { message, type Message, type Wording } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { joined } from '../../../messages/wording.ts';
import { getOrCreate } from '../../../source/collections.ts';
import type { FileNote } from '../entries.ts';
import type { Convention } from './cells.ts';
import type { ColumnReader } from './column-reader.ts';
import type { ColumnReaders } from './column-readers.ts';
import type { Row } from './grid.ts';
import { placeIn, type Table } from './table.ts';

/** The first of some values, and how many there are. */
interface Tally {
  example: Message;
  row: number;
  count: number;
}

interface Evidence {
  index: number;
  reader: ColumnReader;
  /** The values that fit only one convention. */
  proofs: Map<Convention, Tally>;
  /** The values that fit two. */
  open?: Tally & { conventions: Convention[] };
}

/** A single typing mistake must not settle a column. */
const DECIDED_BY_ONE_AT_MOST = 19;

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
  const point = proofs.get('point');
  if (point && /^-?\d+\.\d\d?$/.test(cell)) {
    point.count++;
    return;
  }

  const first = (): Tally => ({
    example: message('convention.example', { value: cell, row: String(number) }),
    row: number,
    count: 0,
  });

  for (const conventions of reader.conventionsFitting(cell)) {
    const [only, other] = conventions;
    if (other) {
      evidence.open ??= { ...first(), conventions };
      evidence.open.count++;
    } else if (only) {
      getOrCreate(proofs, only, first).count++;
    }
  }
}

const nameOf = (convention: Convention): Message => message(`convention.${convention}`);

function flagsFor(conventions: Convention[]): Wording {
  const flag = conventions.includes('dmy') ? '--date-order' : '--decimal-mark';
  return joined(
    conventions.map((convention) => `${flag} ${convention}`),
    'list.or',
  );
}

/** Why the values do not settle a column's convention, if they do not. */
function objection({ proofs, open }: Evidence): Wording | undefined {
  const proven = [...proofs].map(([convention, { example }]) =>
    message('convention.proof', { example, convention: nameOf(convention) }),
  );
  const [proof] = proofs.values();
  if (proofs.size > 1) {
    return joined(proven, 'list.but');
  }
  if (open && !proof) {
    return message('convention.open', {
      example: open.example,
      conventions: joined(open.conventions.map(nameOf), 'list.or'),
    });
  }

  return open && proof && open.count > proof.count * DECIDED_BY_ONE_AT_MOST
    ? message('convention.thin', {
        proof: proven[0],
        proofs: proof.count,
        open: open.count,
        example: open.example,
      })
    : undefined;
}

/**
 * Where it decides no value, a convention is no guess. It is a warning where it decides more values
 * than show it.
 */
function noteOn({ index, proofs, open }: Evidence, table: Table): FileNote[] {
  return [...proofs].flatMap(([convention, { example, row, count }]) =>
    open
      ? {
          code: 'assumed-convention',
          severity: open.count > count ? 'warning' : 'note',
          path: [],
          place: placeIn(table, row, index),
          message: message('convention.assumed', {
            heading: table.headings[index],
            convention: nameOf(convention),
            example,
            open: open.example,
            flags: flagsFor(open.conventions),
          }),
        }
      : [],
  );
}

/**
 * Reads the whole table, and gives each reader its convention or refuses. The notes say what it
 * took.
 */
export async function settleConventions(
  file: string,
  table: Table,
  readers: ColumnReaders,
): Promise<FileNote[]> {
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
    const { index, proofs, open, reader } = evidence;
    const reason = objection(evidence);
    if (reason) {
      const flags = flagsFor(open?.conventions ?? [...proofs.keys()]);
      throw new Refusal(
        message('convention.ambiguous', { file, heading: table.headings[index], reason, flags }),
      );
    }

    [reader.convention] = proofs.keys();
  }

  return columns.flatMap((evidence) => noteOn(evidence, table));
}
