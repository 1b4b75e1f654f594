// Resolves other systems: how their codes and fields correspond to the vocabulary's.
import { at, atKey, type Origin, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { shortList } from '../messages/wording.ts';
import { byCodeUnit, difference, getOrCreate, groupBy } from '../source/collections.ts';
import { stemOf } from '../source/layout.ts';
import type { MappingSource } from '../source/system-schemas.ts';
import type { Lookup } from './lookup.ts';
import type { Model, Property, Vocabulary } from './model.ts';
import { pathSteps, resolveFieldMaps } from './resolve-field-maps.ts';
import { checkName } from './resolve-terms.ts';
import type { MappedValue, Mapping, System } from './system-types.ts';
import { resolveText } from './text.ts';

export const vocabularyOf = ({ term }: Mapping): Vocabulary | undefined =>
  term.kind === 'vocabulary' ? term : term.vocabulary;

/** Canonical codes that no value of the system maps to. */
export const gapsOf = (mapping: Mapping): string[] =>
  [...(vocabularyOf(mapping)?.codes.keys() ?? [])].filter((code) => !mapping.byTarget.has(code));

/**
 * `unmapped_canonical` is only a statement of intent, so it is held against what the values really
 * leave out.
 */
function checkDeclaredGaps(mapping: Mapping, origin: Origin, report: Report): void {
  if (!vocabularyOf(mapping) || !mapping.source.unmapped_canonical) {
    return;
  }

  const declared = new Set(mapping.source.unmapped_canonical);
  const gaps = new Set(gapsOf(mapping));
  const omitted = difference(gaps, declared);
  const wrong = difference(declared, gaps);
  if (omitted.length === 0 && wrong.length === 0) {
    return;
  }

  const add = message('mapping.addGaps', { codes: shortList(omitted) });
  const remove = message('mapping.removeGaps', { codes: shortList(wrong) });
  const oneOfThem = omitted.length > 0 ? add : remove;
  const hint =
    omitted.length > 0 && wrong.length > 0
      ? message('mapping.addAndRemove', { add, remove })
      : oneOfThem;

  report(
    'unmapped-mismatch',
    at(origin, 'unmapped_canonical'),
    message('mapping.wrongGaps', { system: mapping.system.id }),
    hint,
  );
}

function createValue(source: MappingSource['values'][number]): MappedValue {
  const { code, label, preferred = false } = source;
  const notes = [source.unmapped_reason?.replaceAll('_', ' '), source.note, source.migration_note];
  return {
    code,
    label,
    preferred,
    writtenFor: [],
    targets: [],
    note: notes.filter(Boolean).join('. ') || undefined,
  };
}

function resolveMapping(
  system: System,
  term: Vocabulary | Property,
  source: MappingSource,
  origin: Origin,
  lookup: Lookup,
): Mapping {
  const mapping: Mapping = { system, term, source, values: new Map(), byTarget: new Map() };
  const vocabulary = vocabularyOf(mapping);

  source.values.forEach((entry, index) => {
    const { code } = entry;
    const place = at(origin, 'values', index);
    const value = getOrCreate(mapping.values, code, () => createValue(entry));

    for (const target of [entry.maps_to ?? []].flat()) {
      if (value.targets.includes(target)) {
        lookup.report(
          'duplicate-code',
          at(place, 'code'),
          message('mapping.twice', { system: system.id, code, target }),
        );
      } else if (!vocabulary || lookup.code(vocabulary, target, at(place, 'maps_to'))) {
        value.targets.push(target);
        const writable = getOrCreate(mapping.byTarget, target, () => []);
        if (!entry.read_only) {
          writable.push(value);
        }
      }
    }

    const isCode = (target: string, where: Origin): string | undefined =>
      vocabulary ? lookup.code(vocabulary, target, where)?.code : target;

    value.writtenFor.push(...lookup.each(entry.written_for, at(place, 'written_for'), isCode));
  });

  checkDeclaredGaps(mapping, origin, lookup.report);
  return mapping;
}

/** The system with an id. The first mention of it makes it. */
function mentionSystem(
  systems: Map<string, System>,
  id: string,
  origin: Origin,
  report: Report,
): System {
  const system = getOrCreate(systems, id.toLowerCase(), () => {
    checkName(id, origin, report);
    return { id, name: id, note: {}, mappings: [], fieldMaps: [], records: [], origin };
  });

  if (system.id !== id) {
    report(
      'duplicate-id',
      origin,
      message('system.twoSpellings', { id, other: system.id, file: system.origin.file }),
    );
  }

  return system;
}

interface WrittenMapping {
  /** The system's. */
  id: string;
  term: Vocabulary | Property;
  source: MappingSource;
  origin: Origin;
}

/** A system's own file can map its codes too, which is the only way for a base's terms. */
function mappingsInSystemFiles(model: Model, lookup: Lookup): WrittenMapping[] {
  const sections = [
    ['vocabularies', 'vocabulary'],
    ['properties', 'property'],
  ] as const;
  return model.source.system.flatMap(({ file, data }) =>
    sections.flatMap(([section, kind]) =>
      Object.entries(data[section] ?? {}).flatMap(([name, source]) => {
        const origin = atKey({ file, path: [] }, section, name);
        const term = lookup.term<Vocabulary | Property>(model[section], kind, name, origin);
        return term ? [{ id: data.id ?? stemOf(file), term, source, origin }] : [];
      }),
    ),
  );
}

function resolveMappings(
  model: Model,
  systemNamed: (id: string, origin: Origin) => System,
  lookup: Lookup,
): void {
  const inSystemFiles = groupBy(mappingsInSystemFiles(model, lookup), ({ term }) => term);

  for (const term of [...model.vocabularies.values(), ...model.properties.values()]) {
    const written = [
      ...Object.entries(term.source.system_mappings ?? {}).map(([id, source]) => ({
        id,
        source,
        origin: atKey(term.origin, 'system_mappings', id),
      })),
      ...(inSystemFiles.get(term) ?? []),
    ];

    for (const { id, source, origin } of written.sort((a, b) => byCodeUnit(a.id, b.id))) {
      const system = systemNamed(id, origin);
      if (term.mappings.some((earlier) => earlier.system.id === id)) {
        lookup.report(
          'duplicate-id',
          origin,
          message('mapping.termTwice', { system: id, key: term.key }),
        );
        continue;
      }

      const mapping = resolveMapping(system, term, source, origin, lookup);
      term.mappings.push(mapping);
      system.mappings.push(mapping);
    }
  }
}

/** Every system that has a file of its own, a mapping or a matching report. */
export function resolveSystems(model: Model, lookup: Lookup): System[] {
  const systems = new Map<string, System>();
  const systemNamed = (id: string, origin: Origin): System =>
    mentionSystem(systems, id, origin, lookup.report);

  for (const { file, data } of model.source.system) {
    const origin: Origin = { file, path: [] };
    const system = systemNamed(data.id ?? stemOf(file), origin);
    if (system.origin !== origin) {
      lookup.report(
        'duplicate-id',
        origin,
        message('system.twice', { id: system.id, file: system.origin.file }),
      );
    }

    Object.assign(system, {
      name: data.name ?? system.id,
      version: data.version,
      uri: data.uri,
      commit: data.commit,
      records: [data.records ?? []]
        .flat()
        .map((path) => pathSteps(path, at(origin, 'records'), lookup)),
      note: resolveText(data.note, model.settings.languages),
    });
    system.fieldMaps.push(...resolveFieldMaps(data, origin, model, lookup));
  }

  resolveMappings(model, systemNamed, lookup);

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
