// A set of texts with a few numbers each, in typed arrays. A Map would take several times the
// memory for a million ids.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { inMib, LIMITS } from '../../source/limits.ts';

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
const WIDE = 0xff;

export function hashOf(text: string): number {
  let hash = FNV_OFFSET;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
  }

  return (hash ^ (hash >>> 15)) >>> 0;
}

function grown<Items extends Uint8Array | Uint32Array>(items: Items, larger: Items): Items {
  larger.set(items);
  return larger;
}

/** Each row starts with its text's hash and the end of its bytes. */
const HEADER = 2;

export class KeyTable<Numbers extends number[]> {
  readonly #rowLength: number;
  /** A character is one byte, or else `WIDE` and two more. */
  #bytes = new Uint8Array(1024);
  #rows = new Uint32Array(1024);
  /** Row numbers from 1, by hash. 0 is a free slot. */
  #slots = new Uint32Array(256);
  #count = 0;

  constructor(numbersPerKey: Numbers['length']) {
    this.#rowLength = HEADER + numbersPerKey;
  }

  #endOf(row: number): number {
    return row < 0 ? 0 : (this.#rows[row * this.#rowLength + 1] ?? 0);
  }

  /** Writes a text after the last one, without keeping it yet, and gives its end. */
  #stage(text: string): number {
    let end = this.#endOf(this.#count - 1);
    const needed = end + text.length * 3;
    if (needed + this.#count * this.#rowLength * 4 > LIMITS.dataSetKeyBytes) {
      throw new Refusal(message('set.tooLarge', { limit: inMib(LIMITS.dataSetKeyBytes) }));
    }
    if (needed > this.#bytes.length) {
      this.#bytes = grown(this.#bytes, new Uint8Array(Math.max(needed, this.#bytes.length * 2)));
    }

    const bytes = this.#bytes;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= WIDE) {
        bytes[end] = WIDE;
        bytes[end + 1] = unit >>> 8;
        end += 2;
      }

      bytes[end] = unit;
      end++;
    }

    return end;
  }

  #isStaged(row: number, stagedEnd: number): boolean {
    const staged = this.#bytes.subarray(this.#endOf(this.#count - 1), stagedEnd);
    const kept = this.#bytes.subarray(this.#endOf(row - 1), this.#endOf(row));
    return kept.length === staged.length && kept.every((byte, index) => byte === staged[index]);
  }

  /** The slot that has the staged text, or else the free one for it. */
  #slotFor(hash: number, stagedEnd: number | undefined): number {
    const mask = this.#slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const row = (this.#slots[slot] ?? 0) - 1;
      if (row < 0) {
        return slot;
      }
      if (
        stagedEnd !== undefined &&
        this.#rows[row * this.#rowLength] === hash &&
        this.#isStaged(row, stagedEnd)
      ) {
        return slot;
      }
    }
  }

  #numbersAt(slot: number): Numbers | undefined {
    const row = (this.#slots[slot] ?? 0) - 1;
    const start = row * this.#rowLength;
    return row < 0
      ? undefined
      : ([...this.#rows.subarray(start + HEADER, start + this.#rowLength)] as Numbers);
  }

  #spread(): void {
    this.#slots = new Uint32Array(this.#slots.length * 2);
    for (let row = 0; row < this.#count; row++) {
      this.#slots[this.#slotFor(this.#rows[row * this.#rowLength] ?? 0, undefined)] = row + 1;
    }
  }

  get(text: string): Numbers | undefined {
    return this.#numbersAt(this.#slotFor(hashOf(text), this.#stage(text)));
  }

  /** Gives the numbers that a text has already, or else keeps these for it. */
  claim(text: string, numbers: Numbers): Numbers | undefined {
    const hash = hashOf(text);
    const end = this.#stage(text);
    const slot = this.#slotFor(hash, end);
    if (this.#slots[slot]) {
      return this.#numbersAt(slot);
    }

    const start = this.#count * this.#rowLength;
    if (start + this.#rowLength > this.#rows.length) {
      this.#rows = grown(this.#rows, new Uint32Array(this.#rows.length * 2));
    }

    this.#rows[start] = hash;
    this.#rows[start + 1] = end;
    this.#rows.set(numbers, start + HEADER);

    this.#count++;
    this.#slots[slot] = this.#count;
    if (this.#count * 2 > this.#slots.length) {
      this.#spread();
    }

    return undefined;
  }
}
