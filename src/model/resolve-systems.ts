import { at, atKey, type Origin } from '../messages/diagnostic.ts';
import { byCodeUnit, listed } from '../messages/wording.ts';
import { difference } from '../source/collections.ts';
import { stemOf } from '../source/layout.ts';
import type { FieldMapSource, MappingSource } from '../source/schemas.ts';
import { parseFieldPath, type PathStep } from './field-path.ts';
import type { Lookup } from './lookup.ts';
import type { Concept, MappedField, MappedValue, Mapping, Model, Property, System, Vocabulary } from './model.ts';
import { checkName } from './resolve-terms.ts';
import { resolveText } from './text.ts';

export const vocabularyOf = ({ term }: Mapping): Vocabulary | undefined =>
  term.kind === 'vocabulary' ? term : term.vocabulary;

/** Canonical codes that no value of the system maps to. */
export const gapsOf = (mapping: Mapping): string[] =>
  [...(vocabularyOf(mapping)?.codes.keys() ?? [])].filter((code) => !mapping.byTarget.has(code));

function resolveMapping(
  system: System,
  term: Vocabulary | Property,
  source: MappingSource,
  origin: Origin,
  lookup: Lookup,
): Mapping {
  const mapping: Mapping = { system, term, source, values: new Map(), byTarget: new Map() };
  const vocabulary = vocabularyOf(mapping);
  source.values.forEach(({ code, label, maps_to, preferred = false, note, migration_note, unmapped_reason }, index) => {
    const notes = [unmapped_reason?.replaceAll('_', ' '), note, migration_note].filter(Boolean).join('. ');
    const value: MappedValue = mapping.values.get(code) ?? {
      code,
      label,
      preferred,
      targets: [],
      note: notes || undefined,
    };
    mapping.values.set(code, value);
    for (const target of [maps_to ?? []].flat()) {
      const place = at(origin, 'values', index, 'maps_to');
      if (value.targets.includes(target))
        lookup.report(
          'duplicate-code',
          at(origin, 'values', index, 'code'),
          `${system.id} maps ${code} to ${target} twice`,
          'remove one',
        );
      else if (!vocabulary || lookup.code(vocabulary, target, place)) {
        value.targets.push(target);
        mapping.byTarget.set(target, [...(mapping.byTarget.get(target) ?? []), value]);
      }
    }
  });
  if (vocabulary && source.unmapped_canonical) {
    const [declared, gaps] = [new Set(source.unmapped_canonical), new Set(gapsOf(mapping))];
    const [omitted, wrong] = [difference(gaps, declared), difference(declared, gaps)];
    const hint = [omitted.length > 0 && `add ${listed(omitted)}`, wrong.length > 0 && `remove ${listed(wrong)}`]
      .filter(Boolean)
      .join('; ');
    if (hint)
      lookup.report(
        'unmapped-mismatch',
        at(origin, 'unmapped_canonical'),
        `unmapped_canonical disagrees with the ${system.id} mapping`,
        hint,
      );
  }
  return mapping;
}

function readPath(path: string, place: Origin, lookup: Lookup): PathStep[] {
  const steps = parseFieldPath(path);
  if (!steps)
    lookup.report(
      'bad-field-path',
      place,
      `${path} is not a field path`,
      'write it as name.given, address[0].city or telecom[system=phone].value',
    );
  return steps ?? [];
}

function resolveFields(concept: Concept, source: FieldMapSource, origin: Origin, lookup: Lookup): MappedField[] {
  return Object.entries(source).flatMap(([name, entry]) => {
    const property = lookup.field(concept.fields, concept.key, name, atKey(origin, name))?.property;
    if (!property) return [];
    const { path, fields, prefix = '' } = typeof entry === 'string' ? { path: entry } : entry;
    if (fields && !property.range)
      lookup.report(
        'bad-field-path',
        at(origin, name, 'fields'),
        `${name} holds no embedded record`,
        'give it a plain path',
      );
    const nested =
      fields && property.range ? resolveFields(property.range, fields, at(origin, name, 'fields'), lookup) : [];
    return { property, path, prefix, steps: readPath(path, at(origin, name), lookup), fields: nested };
  });
}

/** Every system that has a file of its own, a mapping or a matching report. */
export function resolveSystems(model: Model, lookup: Lookup): System[] {
  const systems = new Map<string, System>();
  function systemNamed(id: string, origin: Origin): System {
    const system = systems.get(id.toLowerCase()) ?? { id, name: id, note: {}, mappings: [], fieldMaps: [], origin };
    if (!systems.has(id.toLowerCase())) checkName(id, origin, lookup.report);
    if (system.id !== id)
      lookup.report(
        'duplicate-id',
        origin,
        `the system ${id} is spelt ${system.id} in ${system.origin.file}`,
        'use one spelling',
      );
    systems.set(id.toLowerCase(), system);
    return system;
  }
  for (const { file, data } of model.source.system) {
    const origin: Origin = { file, path: [] };
    const system = systemNamed(data.id ?? stemOf(file), origin);
    if (system.origin !== origin)
      lookup.report(
        'duplicate-id',
        origin,
        `the system ${system.id} is also defined in ${system.origin.file}`,
        'rename or remove one',
      );
    Object.assign(system, {
      name: data.name ?? system.id,
      version: data.version,
      uri: data.uri,
      note: resolveText(data.note, model.settings.languages),
    });
    for (const [name, { entity, constants = {}, fields }] of Object.entries(data.concepts ?? {})) {
      const place = at(origin, 'concepts', name);
      const concept = lookup.term(model.concepts, 'concept', name, atKey(place));
      if (!concept) continue;
      system.fieldMaps.push({
        concept,
        entity,
        fields: resolveFields(concept, fields, at(place, 'fields'), lookup),
        constants: Object.entries(constants).map(([path, value]) => ({
          value,
          steps: readPath(path, atKey(place, 'constants', path), lookup),
        })),
      });
    }
  }
  for (const term of [...model.vocabularies.values(), ...model.properties.values()]) {
    for (const [id, source] of Object.entries(term.source.system_mappings ?? {}).sort(([a], [b]) => byCodeUnit(a, b))) {
      const origin = atKey(term.origin, 'system_mappings', id);
      const mapping = resolveMapping(systemNamed(id, origin), term, source, origin, lookup);
      term.mappings.push(mapping);
      mapping.system.mappings.push(mapping);
    }
  }
  for (const { file, data } of model.source.matching) {
    const system = systemNamed(data.system, { file, path: ['system'] });
    Object.assign(system, {
      matching: data,
      version: system.version ?? data.system_version,
      uri: system.uri ?? data.source_repository,
    });
  }
  return [...systems.values()].sort((a, b) => byCodeUnit(a.id, b.id));
}
