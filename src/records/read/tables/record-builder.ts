// Collects the values of one row into a record.
import type { Column, Embedding } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import { childOf, isObject, itemsOf, type Json, type JsonObject } from '../../../source/json.ts';
import { quotedValue } from '../../problem.ts';
import { UnreadableCell } from './column-reader.ts';

/**
 * A reference in the field's own column becomes the id of the record that other columns fill in.
 */
function asRecord(value: Json | undefined): JsonObject {
  if (value === undefined) {
    return {};
  }

  return isObject(value) ? value : { id: value };
}

/** A list's references come first, then its embedded records by number. */
export class RecordBuilder {
  readonly record: JsonObject = {};
  /** For each embedded record, the start of its columns' ids. */
  prefixes: Map<Json, string> | undefined;

  #embedded(parent: JsonObject, { field, index }: Embedding): JsonObject {
    this.prefixes ??= new Map();
    const number = index > 0 ? `${index + 1}.` : '';
    const prefix = `${this.prefixes.get(parent) ?? ''}${field.name}.${number}`;

    const existing = childOf(parent, field.name);
    const started = itemsOf(existing).find((item) => this.prefixes?.get(item) === prefix);
    if (isObject(started)) {
      return started;
    }

    const record = field.multiple ? {} : asRecord(existing);
    parent[field.name] = field.multiple ? [...itemsOf(existing), record] : record;
    this.prefixes.set(record, prefix);
    return record;
  }

  set({ through, leaf }: Column, value: Json): void {
    let target = this.record;
    for (const step of through) {
      target = this.#embedded(target, step);
    }

    const key = typeof leaf === 'string' ? leaf : leaf.name;
    if (through.length > 0 && childOf(target, key) !== undefined && target[key] !== value) {
      throw new UnreadableCell(
        message('cell.givenTwice', { key, value: quotedValue(target[key]) }),
      );
    }

    target[key] = value;
  }
}
