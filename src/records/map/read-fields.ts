// Reads a record from another system's fields.
import type { Step } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import type { PathStep } from '../../model/field-path.ts';
import type { Field } from '../../model/field-types.ts';
import type { FieldMap, MappedField, System } from '../../model/system-types.ts';
import { canonicalJson, isObject, itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import { quotedValue, type Problem } from '../problem.ts';
import type { ReadOptions } from '../read/entries.ts';
import { cellReaderFor, settled } from '../read/tables/cell-readers.ts';
import { findValue, mappingOf } from './codes.ts';
import { constantsIn, escapedLink } from './fields.ts';
import { isSamePath, readPath, unreadFields, type Consumed } from './paths.ts';

export class FieldReader {
  readonly #system: System;
  readonly #options: ReadOptions;
  readonly #problems: Problem[];
  readonly #consumed: Consumed = new Map();

  constructor(system: System, options: ReadOptions, problems: Problem[]) {
    this.#system = system;
    this.#options = options;
    this.#problems = problems;
  }

  /** Systems write numbers and dates as text, and a date with a time. */
  #typed(text: string, field: Field, path: Step[]): Json {
    const [, day, time] = /^(\d{4}-\d\d-\d\d)[T ](\d\d:.*)$/.exec(text) ?? [];
    if (field.datatype === 'date' && day && time) {
      if (!/^00:00(:00(\.0+)?)?(Z|[-+][\d:]+)?$/.test(time)) {
        this.#problems.push({
          code: 'lossy-value',
          path,
          message: message('map.timeDropped', { key: field.name }),
        });
      }

      return day;
    }

    const isParsed =
      ['integer', 'decimal', 'boolean', 'date'].includes(field.datatype) &&
      !mappingOf(field, this.#system);
    const parsed = isParsed
      ? settled(cellReaderFor(field.datatype)(text), this.#options)
      : undefined;
    return parsed && 'value' in parsed ? parsed.value : escapedLink(text, field);
  }

  #plain(
    given: Json,
    { field, prefix = '', suffix = '', optional }: MappedField,
    path: Step[],
  ): Json | undefined {
    const isText =
      DATATYPES[field.datatype].schema.type === 'string' && Number.isSafeInteger(given);
    const value = isText ? JSON.stringify(given) : given;
    if (typeof value !== 'string') {
      return value;
    }

    const hasPrefix = value.startsWith(prefix);
    const text = value.slice(
      hasPrefix ? prefix.length : 0,
      suffix && value.endsWith(suffix) ? -suffix.length : undefined,
    );
    const mapping = optional ? mappingOf(field, this.#system) : undefined;
    if (mapping && (!hasPrefix || findValue(mapping, text)?.targets.length !== 1)) {
      // Text with a prefix has a field of its own as well, so nothing is lost.
      if (!prefix) {
        const wording = message('map.codeLeftOut', {
          key: field.name,
          code: quotedValue(text),
          system: this.#system.name,
        });

        this.#problems.push({ code: 'lossy-value', path, value, message: wording });
      }

      return undefined;
    }

    return this.#options.missing?.includes(text) ? undefined : this.#typed(text, field, path);
  }

  /** The values at the first path that has any. Another path that only repeats them is read too. */
  #found(object: Json, mapped: MappedField, skips: (steps: PathStep[]) => boolean): Json[] {
    const paths = [mapped.steps, ...mapped.otherSteps.filter((steps) => !skips(steps))];
    const peek = (steps: PathStep[]): Json[] => readPath(object, steps, new Map());
    const values = paths.map(peek).find(({ length }) => length > 0) ?? [];
    for (const steps of paths.filter(
      (one) => paths.length === 1 || canonicalJson(peek(one)) === canonicalJson(values),
    )) {
      readPath(object, steps, this.#consumed, mapped.fields.length === 0);
    }

    return values;
  }

  #fields(
    object: Json,
    fields: MappedField[],
    parent: Step[],
    skips: (steps: PathStep[]) => boolean = () => false,
  ): JsonObject {
    const record: JsonObject = {};
    for (const mapped of fields) {
      const { name, multiple } = mapped.field;
      const path = [...parent, name];
      const found = this.#found(object, mapped, skips);
      const values = (multiple ? found : found.slice(0, 1)).flatMap((value): Json[] => {
        const isEmbedded =
          mapped.fields.length > 0 &&
          (isObject(value) || mapped.fields.some(({ steps }) => steps.length === 0));
        const read = isEmbedded
          ? this.#fields(value, mapped.fields, path)
          : this.#plain(value, mapped, path);
        return read === undefined ||
          (isEmbedded && isObject(read) && Object.keys(read).length === 0)
          ? []
          : [read];
      });

      if (found.length > 1 && !multiple) {
        this.#problems.push({
          code: 'lossy-value',
          path,
          message: message('map.firstValue', { path: mapped.path, key: name }),
        });
      }
      if (values.length > 0) {
        record[name] = multiple ? [...itemsOf(record[name]), ...values] : values[0];
      }
    }

    return record;
  }

  #checkConstants(record: JsonObject, map: FieldMap): void {
    for (const { steps, value } of constantsIn(record, map) ?? map.constants) {
      const [found = value] = readPath(record, steps, this.#consumed);
      const isField = map.fields.some((mapped) => isSamePath(mapped.steps, steps));
      if (found !== value && !isField) {
        const wording = message('map.otherEntity', { system: this.#system.name, entity: value });
        this.#problems.push({
          code: 'wrong-type',
          path: steps.map(({ key }) => key),
          value: found,
          expected: value,
          message: wording,
        });
      }
    }
  }

  /** `ignored` are paths to pass over without a word. */
  read(record: JsonObject, map: FieldMap, ignored: PathStep[][] = []): JsonObject {
    const system = this.#system.name;
    const holdsConstant = (steps: PathStep[]): boolean =>
      map.constants.some(
        (constant) =>
          isSamePath(constant.steps, steps) &&
          readPath(record, steps, new Map())[0] === constant.value,
      );

    this.#checkConstants(record, map);
    ignored.forEach((steps) => readPath(record, steps, this.#consumed));
    const result = this.#fields(record, map.fields, [], holdsConstant);
    for (const name of unreadFields(record, this.#consumed)) {
      this.#problems.push({
        code: 'unmapped-field',
        path: name.split('.'),
        message: message('map.noProperty', { system, name }),
      });
    }

    if (Object.keys(result).length === 0) {
      this.#problems.push({
        code: 'unreadable-record',
        path: [],
        message: message('map.nothingRead', { system }),
      });
    }

    return result;
  }
}
