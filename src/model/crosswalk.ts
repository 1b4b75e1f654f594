import type { MappedValue, Mapping, System } from './model.ts';

/** The values that a system could write for a canonical code. One that is `preferred` stands for the others. */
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

function crosswalkRow(from: MappedValue, source: Mapping, target: Mapping): CrosswalkRow {
  const to = [...new Set(from.targets.flatMap((code) => valuesFor(target, code)))];
  const row = (quality: StepQuality): CrosswalkRow => ({ from, to, quality });
  if (from.targets.length === 0) return row('no_canonical');
  if (to.length === 0) return row('no_target');
  if (to.length > 1 || from.targets.length > 1) return row('one_to_many');
  return row(
    isMerged(source, from) || to.some((value) => value.targets.length > 1 || isMerged(target, value))
      ? 'lossy'
      : 'exact',
  );
}

/** A crosswalk for each ordered pair of systems that map at least one term in common. */
export function crosswalksOf(systems: ReadonlyMap<string, System>): Crosswalk[] {
  return [...systems.values()].flatMap((from) =>
    [...systems.values()].flatMap((to) => {
      const sections = from.mappings.flatMap((source) => {
        const target = source.term.mappings.find(({ system }) => system === to);
        return target && to !== from
          ? { term: source.term, rows: [...source.values.values()].map((value) => crosswalkRow(value, source, target)) }
          : [];
      });
      return sections.length > 0 ? { from, to, sections } : [];
    }),
  );
}
