// Works out how the codes of one system translate into another's, by way of the canonical codes.
import type { MappedValue, Mapping, System } from './system-types.ts';

/**
 * The values that a system could write for a canonical code. One that is `preferred` stands for the
 * others.
 */
export function valuesFor(mapping: Mapping, code: string): MappedValue[] {
  const values = mapping.byTarget.get(code) ?? [];
  const preferred = values.filter((value) => value.preferred);
  return preferred.length > 0 ? preferred : values;
}

/** Whether another value of the same system arrives at the same canonical code. */
export const isMerged = (mapping: Mapping, { targets }: MappedValue): boolean =>
  targets.some((target) => (mapping.byTarget.get(target)?.length ?? 0) > 1);

export type StepQuality = 'exact' | 'lossy' | 'one_to_many' | 'no_canonical' | 'no_target';

export interface CrosswalkRow {
  from: MappedValue;
  to: MappedValue[];
  quality: StepQuality;
}

export interface Crosswalk {
  from: System;
  to: System;
  sections: { term: Mapping['term']; rows: CrosswalkRow[] }[];
}

function qualityOf(
  from: MappedValue,
  to: MappedValue[],
  source: Mapping,
  target: Mapping,
): StepQuality {
  if (from.targets.length === 0) {
    return 'no_canonical';
  }
  if (to.length === 0) {
    return 'no_target';
  }
  if (to.length > 1 || from.targets.length > 1) {
    return 'one_to_many';
  }

  const arrivesBlurred = to.some((value) => value.targets.length > 1 || isMerged(target, value));
  return isMerged(source, from) || arrivesBlurred ? 'lossy' : 'exact';
}

function crosswalkRows(source: Mapping, target: Mapping): CrosswalkRow[] {
  return [...source.values.values()].map((from) => {
    const to = [...new Set(from.targets.flatMap((code) => valuesFor(target, code)))];
    return { from, to, quality: qualityOf(from, to, source, target) };
  });
}

function crosswalkBetween(from: System, to: System): Crosswalk {
  const sections = from.mappings.flatMap((source) => {
    const target = source.term.mappings.find(({ system }) => system === to);
    return target ? { term: source.term, rows: crosswalkRows(source, target) } : [];
  });
  return { from, to, sections };
}

/** A crosswalk for each ordered pair of systems that map at least one term in common. */
export function crosswalksOf(systems: ReadonlyMap<string, System>): Crosswalk[] {
  const all = [...systems.values()];
  return all
    .flatMap((from) => all.filter((to) => to !== from).map((to) => crosswalkBetween(from, to)))
    .filter(({ sections }) => sections.length > 0);
}
