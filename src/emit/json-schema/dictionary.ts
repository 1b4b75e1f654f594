// JSON Schema for a dictionary of records, in which a record may leave its key out.
import { message } from '../../messages/message.ts';
import { limitOf } from '../../model/constraints.ts';
import type { Dictionary, Field } from '../../model/field-types.ts';
import { embeddableIn, fieldsOf, requiredOf } from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import type { JsonObject } from '../../source/json.ts';
import type { SchemaDefinitions } from './definitions.ts';
import { anyOf, NOT_NULL } from './values.ts';

function withOptionalKey(concept: Concept, key: string): Concept {
  const relaxed = (field: Field): Field =>
    field.name === key ? { ...field, required: false } : field;
  return {
    ...concept,
    fields: concept.fields.map(relaxed),
    recordKeys: concept.recordKeys.map(relaxed),
  };
}

export function dictionarySchema(
  field: Field,
  { key, valueKey }: Dictionary,
  definitions: SchemaDefinitions,
): JsonObject {
  const family = embeddableIn(field);
  const records = family.map((member) =>
    definitions.refer(`${member.name}.keyed-by.${encodeURIComponent(key)}`, () =>
      definitions.records.record(withOptionalKey(member, key)),
    ),
  );

  const canDoWith = (...given: (string | undefined)[]): Concept[] =>
    family.filter((member) =>
      requiredOf(member).every(({ name }) => name === key || given.includes(name)),
    );
  const plainValues = fieldsOf(canDoWith(valueKey))
    .filter(({ name }) => name === valueKey)
    .map((valueField) => ({
      allOf: [definitions.sharedField(valueField), NOT_NULL, { not: { type: 'object' } }],
    }));
  const nothing = canDoWith().length > 0 ? [{ type: 'null' }] : [];

  return {
    type: 'object',
    additionalProperties: anyOf([...records, ...plainValues, ...nothing]),
    minProperties: limitOf(field.listConstraints, 'min_items'),
    maxProperties: limitOf(field.listConstraints, 'max_items'),
    ...definitions.comment([message('sentence.dictionaryKeys', { field: field.name, key })]),
  };
}
