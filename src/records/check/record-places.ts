// Remembers where records were read, without keeping their files open or in memory.
import { message, type Message } from '../../messages/message.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { EarlierPlace } from '../problem.ts';
import type { RecordSource } from '../read/entries.ts';

type FilePlaces = Pick<RecordSource, 'sheet' | 'lineOf'> & { file: string; isTable: boolean };

export class RecordPlaces {
  readonly #files: FilePlaces[] = [];

  /** Gives the file a number, which with an entry's position names a record. */
  add(file: string, { lineOf, headings }: RecordSource, sheet: string | undefined): number {
    this.#files.push({ file, sheet, lineOf, isTable: headings !== undefined });
    return this.#files.length - 1;
  }

  /** Gives each sheet of a file its number, when that is first asked for. */
  numbersFor(file: string, source: RecordSource): (sheet: string | undefined) => number {
    const numbers = new Map<string | undefined, number>();
    return (sheet) => getOrCreate(numbers, sheet, () => this.add(file, source, sheet));
  }

  describe(fileNumber: number, position: number): { place: EarlierPlace; wording: Message } {
    const { file = '', sheet, lineOf, isTable } = this.#files[fileNumber] ?? {};
    const line = lineOf ? lineOf(position) : position;
    if (line === undefined) {
      const record = position + 1;
      return {
        place: { file, record },
        wording: message('place.inList', { file, record: String(record) }),
      };
    }

    const inFile = isTable ? 'place.inTable' : 'place.inText';
    return {
      place: { file, sheet, line },
      wording: message(sheet ? 'place.inSheet' : inFile, { file, sheet, line: String(line) }),
    };
  }
}
