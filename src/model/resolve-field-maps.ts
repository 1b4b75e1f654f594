// Resolves where another system keeps each field of a concept.
import { at, atKey, type Origin } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import type { SourceOf } from '../source/schemas.ts';
import type { FieldMapSource, MappedFieldSource } from '../source/system-schemas.ts';
import { faultInPattern } from './constraints.ts';
import { parseFieldPath, type PathStep } from './field-path.ts';
import type { Lookup } from './lookup.ts';
import type { Concept, Model } from './model.ts';
import { recordKeyField } from './own-properties.ts';
import type { Constants, FieldMap, MappedField } from './system-types.ts';

export function pathSteps(path: string, place: Origin, lookup: Lookup): PathStep[] {
  const steps = parseFieldPath(path);
  if (!steps) {
    lookup.report('bad-field-path', place, message('system.badPath', { path }));
  }

  return steps ?? [];
}

function resolveFields(
  concept: Concept,
  source: FieldMapSource,
  origin: Origin,
  model: Model,
  lookup: Lookup,
): MappedField[] {
  return Object.entries(source).flatMap(([name, entry]) => {
    const field =
      name === concept.idKey
        ? recordKeyField('@id', concept, model)
        : lookup.field(concept.fields, concept.key, name, atKey(origin, name));
    if (!field) {
      return [];
    }

    const {
      path: given,
      fields,
      ...keys
    }: MappedFieldSource = typeof entry === 'string' || Array.isArray(entry)
      ? { path: entry }
      : entry;
    const place = at(origin, name, 'fields');
    const fault = keys.pattern === undefined ? undefined : faultInPattern(keys.pattern);
    if (fault) {
      lookup.report('bad-constraint', at(origin, name, 'pattern'), ...fault);
    }
    if (fields && !field.range) {
      lookup.report('bad-field-path', place, message('system.notEmbedded', { name }));
    }

    const paths = [given].flat();
    const [steps = [], ...otherSteps] = paths.map((path) =>
      pathSteps(path, at(origin, name), lookup),
    );
    const nested =
      fields && field.range ? resolveFields(field.range, fields, place, model, lookup) : [];
    return { ...keys, field, path: paths[0] ?? '', steps, otherSteps, fields: nested };
  });
}

const constantsOf = (source: Record<string, string>, origin: Origin, lookup: Lookup): Constants =>
  Object.entries(source).map(([path, value]) => ({
    value,
    steps: pathSteps(path, atKey(origin, path), lookup),
  }));

export function resolveFieldMaps(
  { concepts = {} }: SourceOf<'system'>,
  origin: Origin,
  model: Model,
  lookup: Lookup,
): FieldMap[] {
  return Object.entries(concepts).flatMap(
    ([name, { entity, constants = {}, other_constants = [], fields }]) => {
      const place = at(origin, 'concepts', name);
      const concept = lookup.term(model.concepts, 'concept', name, atKey(place));
      if (!concept) {
        return [];
      }

      return {
        concept,
        entity,
        fields: resolveFields(concept, fields, at(place, 'fields'), model, lookup),
        constants: constantsOf(constants, at(place, 'constants'), lookup),
        otherConstants: other_constants.map((other, index) =>
          constantsOf(other, at(place, 'other_constants', index), lookup),
        ),
      };
    },
  );
}
