import type { Column, Embedding } from '../../../emit/workbook/columns.ts';
import { isObject, type Json, type JsonObject } from '../../../source/schema-builder.ts';
import { shown } from '../../check/findings.ts';
import { UnreadableCell } from './column-reader.ts';

const own = (record: JsonObject, key: string): Json | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;

/** Collects a row's values into a record. A list's references come first, then its embedded records by number. */
export class RecordBuilder {
  readonly record: JsonObject = {};
  /** For each embedded record, the start of its columns' ids. */
  prefixes: Map<Json, string> | undefined;

  #embedded(parent: JsonObject, { property, index }: Embedding, prefix: string): JsonObject {
    const existing = own(parent, property.name);
    const id = `${prefix}${property.name}.${index > 0 ? `${index + 1}.` : ''}`;
    const found = [existing ?? []].flat().find((item) => this.prefixes?.get(item) === id);
    if (isObject(found)) return found;
    const record: JsonObject =
      !property.multiple && existing !== undefined ? (isObject(existing) ? existing : { id: existing }) : {};
    parent[property.name] = property.multiple ? [...[existing ?? []].flat(), record] : record;
    (this.prefixes ??= new Map<Json, string>()).set(record, id);
    return record;
  }

  set({ through, leaf }: Column, value: Json): void {
    let target = this.record;
    for (const step of through) target = this.#embedded(target, step, this.prefixes?.get(target) ?? '');
    const key = typeof leaf === 'string' ? leaf : leaf.name;
    if (through.length > 0 && own(target, key) !== undefined && target[key] !== value)
      throw new UnreadableCell(`another column already gives ${key} as ${shown(target[key])}`);
    target[key] = value;
  }
}
