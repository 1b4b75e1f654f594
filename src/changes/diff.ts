// `diff`: the changes between two projects, each with its place, an example and whether it blocks.
import { existsSync } from 'node:fs';
import type { Position } from '../messages/diagnostic.ts';
import { loadProject, projectFrom, soundProject, type Project } from '../model/project.ts';
import { isFile } from '../source/folder.ts';
import type { Change } from './change.ts';
import { bumpFor, compareModels, type Bump } from './compare.ts';
import { readCommit } from './git.ts';
import { witnessFinder, type Witness } from './witness.ts';

/**
 * One change, at its place in the new sources.
 *
 * @example
 * diff('main').changes.filter((change) => change.blocking).map((change) => change.id);
 */
export interface ReportedChange extends Change, Omit<Position, 'source'> {
  example?: Witness;
  /** The reason that the project gives for accepting it. */
  acknowledged?: string;
  /** It breaks a candidate or normative term, and is not acknowledged. */
  blocking: boolean;
}

/**
 * What changed, and the smallest version step that this needs.
 *
 * @example
 * const { bump, changes } = diff('main');
 */
export interface Diff {
  bump: Bump;
  changes: ReportedChange[];
}

export function diffProjects(old: Project, next: Project): Diff {
  const changes = compareModels(old.model, next.model);
  const reasons = new Map(
    next.model.source.acknowledgements.flatMap(({ data }) =>
      data.map(({ change, reason }) => [change, reason.trim()]),
    ),
  );
  const findWitness = witnessFinder(old.model, next.model);
  return {
    bump: bumpFor(changes.map(({ change }) => change)),
    changes: changes.map(({ change, origin, search }) => {
      const { file, line, column } = next.locate(origin);
      const acknowledged = change.impact === 'breaking' ? reasons.get(change.id) : undefined;
      const blocking = change.impact === 'breaking' && change.maturity !== 'draft' && !acknowledged;
      return {
        ...change,
        file,
        line,
        column,
        example: search && findWitness(search),
        acknowledged,
        blocking,
      };
    }),
  };
}

/** A side of a comparison is a folder or a LinkML file, or else a git ref. */
export const isOnDisk = (side: string): boolean =>
  existsSync(side) && (!isFile(side) || /\.ya?ml$/i.test(side));

/**
 * Compares two folders, LinkML files or git refs. Refs are looked up in `project`, which is also
 * the default for `next`.
 *
 * @example
 * const { bump, changes } = diff('origin/main', undefined, { project: 'my-terms' });
 */
export function diff(
  old: string,
  next?: string,
  { project = '.' }: { project?: string } = {},
): Diff {
  const home = next !== undefined && isOnDisk(next) && project === '.' ? next : project;
  const load = (side: string): Project =>
    soundProject(isOnDisk(side) ? loadProject(side) : projectFrom(readCommit(home, side)), side);
  return diffProjects(load(old), load(next ?? project));
}
