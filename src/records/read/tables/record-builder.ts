// Collects the values of one row into a record.
import type { Column, Embedding } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import { dictionaryOf } from '../../../model/dictionaries.ts';
import type { Dictionary, FieldDefinition } from '../../../model/field-types.ts';
import { childOf, isObject, itemsOf, type Json, type JsonObject } from '../../../source/json.ts';
import { quotedValue } from '../../problem.ts';
import { UnreadableCell } from './column-reader.ts';

/**
 * A reference in the field's own column becomes the id of the record that other columns fill in.
 */
export function asRecord(value: Json | undefined, { range }: FieldDefinition): JsonObject {
  if (value === undefined) {
    return {};
  }

  return isObject(value) ? value : { [range?.idKey ?? 'id']: value };
}

/** A list's references come first, then its embedded records by number. */
export class RecordBuilder {
  readonly record: JsonObject = {};
  /** For each embedded record, the start of its columns' ids. */
  prefixes: Map<Json, string> | undefined;

  #dictionaries: [parent: JsonObject, key: string, dictionary: Dictionary][] | undefined;
  /** The lists that columns of 0 and 1 have made. */
  #ticked: Set<Json> | undefined;

  #embedded(parent: JsonObject, { field, index }: Embedding): JsonObject {
    this.prefixes ??= new Map();
    const number = index > 0 ? `${index + 1}.` : '';
    const prefix = `${this.prefixes.get(parent) ?? ''}${field.name}.${number}`;

    const existing = childOf(parent, field.name);
    const started = itemsOf(existing).find((item) => this.prefixes?.get(item) === prefix);
    if (isObject(started)) {
      return started;
    }

    const record = field.multiple ? {} : asRecord(existing, field);
    if (field.dictionary && existing === undefined) {
      this.#dictionaries ??= [];
      this.#dictionaries.push([parent, field.name, field.dictionary]);
    }

    parent[field.name] = field.multiple ? [...itemsOf(existing), record] : record;
    this.prefixes.set(record, prefix);
    return record;
  }

  /** Columns fill a dictionary as they fill a list, and its keys are known only at the end. */
  finish(): JsonObject {
    for (const [parent, key, dictionary] of this.#dictionaries ?? []) {
      parent[key] = dictionaryOf(itemsOf(parent[key]), dictionary) ?? parent[key];
    }

    return this.record;
  }

  /** A 0 or a 1 for a code. Where another column has the whole list, the two must agree. */
  #setCode(target: JsonObject, key: string, code: string, isChosen: Json): void {
    const list = itemsOf(target[key]);
    const isWhole = list.length > 0 && !this.#ticked?.has(list);
    if (typeof isChosen !== 'boolean' || (isWhole && list.includes(code) !== isChosen)) {
      throw new UnreadableCell(message(isWhole ? 'cell.otherChoice' : 'cell.notTick', { key }));
    }
    if (isChosen && !isWhole) {
      list.push(code);
      target[key] = list;
      this.#ticked = (this.#ticked ?? new Set<Json>()).add(list);
    }
  }

  set({ through, leaf, part }: Column, value: Json): void {
    // A box that is not ticked starts no embedded record.
    if (
      value === false &&
      part &&
      through[0] &&
      childOf(this.record, through[0].field.name) === undefined
    ) {
      return;
    }

    let target = this.record;
    for (const step of through) {
      target = this.#embedded(target, step);
    }

    const key = typeof leaf === 'string' ? leaf : leaf.name;
    if (part && 'code' in part) {
      return this.#setCode(target, key, part.code, value);
    }
    if (part) {
      const given = itemsOf(childOf(target[key], 'coordinates'));
      const isUnknownAltitude = part.axis === 2 && value === 0;
      const coordinates = Object.assign(
        [null, null],
        given,
        isUnknownAltitude ? {} : { [part.axis]: value },
      );

      target[key] = { type: 'Point', coordinates };
      return;
    }
    if (through.length > 0 && childOf(target, key) !== undefined && target[key] !== value) {
      throw new UnreadableCell(
        message('cell.givenTwice', { key, value: quotedValue(target[key]) }),
      );
    }

    target[key] = value;
  }
}
