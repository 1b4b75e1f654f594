// Writes a record in another system's fields and codes.
import type { Step } from '../../messages/diagnostic.ts';
import { message, type Message } from '../../messages/message.ts';
import { membersOf } from '../../model/dictionaries.ts';
import type { Concept } from '../../model/model.ts';
import type { FieldMap, MappedField, System } from '../../model/system-types.ts';
import { difference } from '../../source/collections.ts';
import { childOf, isObject, type Json, type JsonObject } from '../../source/json.ts';
import { isError, quotedValue, type Problem } from '../problem.ts';
import { toSystemCodes } from './codes.ts';
import { unescapedLink } from './fields.ts';
import { readPath, writePath } from './paths.ts';

/** Holds the value of a field whose path is a lone dot, until it takes its record's place. */
const ITSELF = '.';

function lackingIn(written: JsonObject, fields: MappedField[]): MappedField | undefined {
  const isThere = ({ steps }: MappedField): boolean =>
    steps.length > 0 ? readPath(written, steps, new Map()).length > 0 : ITSELF in written;
  return fields.find((mapped) => mapped.required && !isThere(mapped));
}

export class FieldWriter {
  readonly #system: System;
  readonly #problems: Problem[];

  constructor(system: System, problems: Problem[]) {
    this.#system = system;
    this.#problems = problems;
  }

  #warn(path: Step[], wording: Message): void {
    this.#problems.push({ code: 'lossy-value', path, message: wording });
  }

  #plain(
    value: Json,
    { field, prefix = '', suffix = '', optional, pattern }: MappedField,
    path: Step[],
  ): Json | undefined {
    const system = this.#system.name;
    const found: Problem[] = [];
    const code = toSystemCodes(this.#system, found)(value, field, path);
    if (optional && found.some((problem) => isError(problem))) {
      this.#warn(
        path,
        message('map.codeLeftOut', { key: field.name, code: quotedValue(value), system }),
      );
      return undefined;
    }

    this.#problems.push(...found);
    const written = typeof code === 'string' ? prefix + unescapedLink(code, field) + suffix : code;
    if (pattern && typeof written === 'string' && !new RegExp(pattern, 'u').test(written)) {
      this.#problems.push({
        code: 'doubtful-value',
        path,
        value,
        message: message('map.otherForm', { key: field.name, system, pattern }),
      });
    }

    return written;
  }

  /**
   * Nothing if the system could not take it. That is a warning, since the record can do without.
   */
  #item(item: Json, mapped: MappedField, path: Step[]): Json | undefined {
    const { field, fields } = mapped;
    const names = { key: field.name, system: this.#system.name };
    const idKey = field.range?.idKey ?? 'id';
    if (fields.length > 0) {
      const written = this.#fields(
        isObject(item) ? item : { [idKey]: item },
        fields,
        path,
        field.range,
      );
      const lacking = lackingIn(written, fields);
      if (lacking) {
        this.#warn(path, message('map.itemLeftOut', { ...names, path: lacking.path }));
      }

      return lacking || Object.keys(written).length === 0
        ? undefined
        : (written[ITSELF] ?? written);
    }
    if (!isObject(item) || !field.range) {
      return this.#plain(item, mapped, path);
    }

    const id = item[idKey];
    this.#warn(path, message(id === undefined ? 'map.noReference' : 'map.onlyReference', names));
    return id === undefined ? undefined : this.#plain(id, mapped, path);
  }

  #field(value: Json, mapped: MappedField, path: Step[], result: JsonObject): void {
    const { field, optional } = mapped;
    const steps = mapped.steps.length > 0 ? mapped.steps : [{ key: ITSELF }];
    const items = field.multiple ? membersOf(value, field).map(([, item]) => item) : [value];
    const values = items
      .map((item) => this.#item(item, mapped, path))
      .filter((item) => item !== undefined);
    const [taken] = optional ? readPath(result, steps, new Map()) : [];

    if (taken !== undefined && values.some((one) => one !== taken)) {
      this.#warn(
        path,
        message('map.codeLeftOut', {
          key: field.name,
          code: quotedValue(value),
          system: this.#system.name,
        }),
      );
    } else if (values.length > 0) {
      writePath(result, steps, values, field.multiple);
    }
  }

  #fields(
    object: JsonObject,
    fields: MappedField[],
    parent: Step[],
    concept: Concept | undefined,
    result: JsonObject = {},
  ): JsonObject {
    const placed = new Set([
      concept?.typeKey,
      '@context',
      ...fields.map(({ field }) => field.name),
    ]);

    for (const key of difference(Object.keys(object), placed)) {
      const wording = message('map.noField', { system: this.#system.name, key });
      this.#problems.push({
        code: 'unmapped-field',
        path: [...parent, key ?? ''],
        message: wording,
      });
    }

    for (const mapped of fields) {
      const value = childOf(object, mapped.field.name);
      if (value !== undefined && value !== null) {
        this.#field(value, mapped, [...parent, mapped.field.name], result);
      }
    }

    return result;
  }

  write(record: JsonObject, map: FieldMap): JsonObject {
    const constants: JsonObject = {};
    for (const { steps, value } of map.constants) {
      writePath(constants, steps, [value], false);
    }

    const written = this.#fields(record, map.fields, [], map.concept, constants);
    const lacking = lackingIn(written, map.fields);
    if (lacking) {
      const key = lacking.field.name;
      this.#problems.push({
        code: 'missing-property',
        path: [key],
        message: message('map.required', { system: this.#system.name, path: lacking.path, key }),
      });
    }

    return written;
  }
}
