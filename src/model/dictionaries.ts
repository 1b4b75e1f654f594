// Lists of records that are written as dictionaries, each record under its own key.
import { at, type Report, type Step } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import { childOf, isObject, type Json, type JsonObject } from '../source/json.ts';
import { DATATYPES } from './datatypes.ts';
import type { Dictionary, FieldValues } from './field-types.ts';
import { fieldsOf, rangesOf } from './fields.ts';
import type { Model } from './model.ts';

/** A dictionary's keys are always text. */
function keyValue(text: string, field: FieldValues, key: string): Json {
  const keyField = rangesOf(field)[0]?.fields.find(({ name }) => name === key);
  const isNumber = keyField !== undefined && DATATYPES[keyField.datatype].scale === 'number';
  return isNumber && String(Number(text)) === text ? Number(text) : text;
}

/** A record with the key that it stands under. A value that can be no record stays as it is. */
function recordUnder(text: string, value: Json, field: FieldValues, dictionary: Dictionary): Json {
  const named = { [dictionary.key]: keyValue(text, field, dictionary.key) };
  if (isObject(value)) {
    return { ...value, [dictionary.key]: value[dictionary.key] ?? named[dictionary.key] };
  }
  if (value === null) {
    return named;
  }

  return dictionary.valueKey === undefined ? value : { ...named, [dictionary.valueKey]: value };
}

/** The items of a list or a dictionary, each with the step that leads to it. */
export function membersOf(value: Json | undefined, field: FieldValues): [Step, Json][] {
  const { dictionary } = field;
  if (dictionary && isObject(value)) {
    return Object.entries(value).map(([key, item = null]) => [
      key,
      recordUnder(key, item, field, dictionary),
    ]);
  }

  return Array.isArray(value) ? [...value.entries()] : [];
}

/** Nothing if a record lacks its key, or two share one. */
export function dictionaryOf(records: Json[], { key }: Dictionary): JsonObject | undefined {
  const entries = records.flatMap((record): [string, Json][] => {
    const name = childOf(record, key);
    return typeof name === 'string' || typeof name === 'number' ? [[String(name), record]] : [];
  });
  const dictionary = Object.fromEntries(entries);
  return Object.keys(dictionary).length === records.length ? dictionary : undefined;
}

/** Runs once every concept has its fields. */
export function checkDictionaries({ concepts }: Model, report: Report): void {
  for (const field of fieldsOf(concepts.values())) {
    const { dictionary, range, refinements, property } = field;
    if (!dictionary) {
      continue;
    }

    const origin = refinements.at(-1)?.origin ?? property.origin;
    if (!range || field.link !== 'embedded') {
      report('bad-constraint', at(origin, 'keyed_by'), message('dictionary.notEmbedded'));
      continue;
    }

    const keys = [range.idKey, ...range.fields.map(({ name }) => name)];
    for (const [sourceKey, name] of [
      ['keyed_by', dictionary.key],
      ['value_key', dictionary.valueKey],
    ] as const) {
      if (name !== undefined && !keys.includes(name)) {
        report(
          'dangling-reference',
          at(origin, sourceKey),
          message('lookup.noField', { name, owner: range.key }),
          didYouMean(name, keys),
        );
      }
    }
  }
}
