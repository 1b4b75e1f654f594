// Reads the rows of one sheet of an .xlsx workbook, a few hundred at a time.
import { message } from '../../../messages/message.ts';
import type { RawCell, Row } from '../tables/grid.ts';
import { errorCell, type NumberReader } from './number-formats.ts';
import { addressOf } from './sheet.ts';
import {
  cellString,
  isTrue,
  parseInPieces,
  RichText,
  type Attributes,
  type XmlHandler,
} from './xml.ts';

/** What all the sheets of a workbook refer to. */
export interface SharedParts {
  strings: string[];
  /** By the number of a style. */
  numberReaders: NumberReader[];
}

const LAST_COLUMN = 16_383;

function isoCell(text: string): RawCell {
  const [, day = '1899-12-30', time = '00:00:00'] =
    /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d:\d\d)?(\.\d+)?Z?$/.exec(text) ?? [];
  return text.includes(day) || text.includes(time) ? { iso: `${day}T${time}` } : text;
}

class RowGatherer implements XmlHandler {
  rows: Row[] = [];
  readonly #shared: SharedParts;
  readonly #inline = new RichText();
  #row: Row = { number: 0, cells: [] };
  #column = -1;
  #type: string | undefined;
  #style = 0;
  #value: string | undefined;
  #formula: string | undefined;
  #hasInline = false;
  #inside = '';

  constructor(shared: SharedParts) {
    this.#shared = shared;
  }

  open = (name: string, attribute: Attributes): void => {
    this.#inside = name;
    if (name === 'c') {
      const reference = attribute('r');
      this.#column = reference ? addressOf(reference)[0] : this.#column + 1;
      this.#type = attribute('t');
      this.#style = Number(attribute('s') ?? 0);
      this.#value = undefined;
      this.#formula = undefined;
      this.#hasInline = false;
    } else if (name === 'v') {
      this.#value = '';
    } else if (name === 'row') {
      this.#row = {
        number: Number(attribute('r') ?? this.#row.number + 1),
        cells: [],
        isHidden: isTrue(attribute('hidden')),
      };
      this.#column = -1;
    } else if (name === 'f') {
      this.#formula = '';
    } else {
      this.#hasInline ||= name === 'is';
      this.#inline.open(name);
    }
  };

  text = (text: string): void => {
    if (this.#inside === 'v') {
      this.#value += text;
    } else if (this.#inside === 'f') {
      this.#formula += text;
    } else {
      this.#inline.add(text);
    }
  };

  close = (name: string): void => {
    this.#inside = '';
    if (name === 'c') {
      this.#addCell();
    } else if (name === 'row') {
      this.rows.push(this.#row);
    } else {
      this.#inline.close(name);
    }
  };

  #addCell(): void {
    const cell = this.#hasInline ? this.#inline.take() : this.#storedCell();
    if (!(this.#column >= 0 && this.#column <= LAST_COLUMN && this.#row.number > 0)) {
      throw new RangeError(`row ${this.#row.number} has a cell outside the sheet`);
    }
    if (cell !== undefined) {
      this.#row.cells[this.#column] = cell;
    }
  }

  #storedCell(): RawCell | undefined {
    const type = this.#type;
    const text = this.#value;
    if (text !== undefined && (type === 'str' || type === 'inlineStr')) {
      return cellString(text);
    }

    const value = text?.trim();
    if (!value) {
      return this.#formula === undefined
        ? undefined
        : { problem: message('cell.notCalculated'), text: `=${this.#formula}` };
    }

    switch (type) {
      case 's':
        return this.#sharedString(value);
      case 'b':
        return isTrue(value.toLowerCase());
      case 'e':
        return errorCell(value);
      case 'd':
        return isoCell(value);
      default: {
        const number = Number(value);
        return Number.isFinite(number)
          ? (this.#shared.numberReaders[this.#style]?.(number) ?? number)
          : value;
      }
    }
  }

  #sharedString(index: string): string {
    const text = this.#shared.strings[Number(index)];
    if (text === undefined) {
      throw new RangeError(`row ${this.#row.number} refers to the text ${index}, which is missing`);
    }

    return text;
  }
}

export function* sheetRows(bytes: Uint8Array, shared: SharedParts): Iterable<Row[]> {
  const gatherer = new RowGatherer(shared);
  const pieces = parseInPieces(bytes, gatherer)[Symbol.iterator]();
  while (!pieces.next().done) {
    yield gatherer.rows.splice(0);
  }
}
