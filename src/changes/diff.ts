// `diff`: the changes between two projects, each with its place, an example and whether it blocks.
import type { Emitter } from '../emit/emitter.ts';
import { guardPlugins, PluginFault } from '../emit/plugins.ts';
import { diagnostic, type Diagnostic, type Position } from '../messages/diagnostic.ts';
import { Refusal } from '../messages/refusal.ts';
import type { Model } from '../model/model.ts';
import { resolveModel } from '../model/resolve.ts';
import { difference } from '../source/collections.ts';
import { acceptChanges, acknowledgementsOf, isBlocking } from './acknowledgements.ts';
import { bumpFor, changesBetween, changesSince, gravestFirst, type Bump } from './all-changes.ts';
import type { Change, FoundChange } from './change.ts';
import { storedChanges } from './compare-stored.ts';
import { frozenContextsOf, storedSource } from './release-store.ts';
import { isOnDisk, loadSides, type Side, type Sides } from './sides/sides.ts';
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
  /**
   * Only if there are any: what could not be compared, and acknowledgements that accept nothing.
   */
  warnings?: Diagnostic[];
}

/** An acknowledgement of a change that was merged earlier is still needed for the next release. */
function awaitingRelease({ old, releases }: Sides, plugins: readonly Emitter[]): Set<string> {
  const { model } = old.project;
  const last = releases.at(-1);
  if (!last || acknowledgementsOf(model).length === 0) {
    return new Set();
  }

  const history = { releases, earlierVersions: new Set(releases.map(({ version }) => version)) };
  const { unused } = acceptChanges(changesSince(last, model, { plugins }), model, history);
  const idsOf = (some: { change: string }[]): string[] => some.map(({ change }) => change);
  return new Set(difference(idsOf(acknowledgementsOf(model)), new Set(idsOf(unused))));
}

function changesIn(sides: Sides, plugins: readonly Emitter[]): FoundChange[] {
  const { old, next } = sides;
  const comparable = ({ project: { model }, release }: Side): Model =>
    !release && (old.release || next.release) ? resolveModel(storedSource(model)) : model;
  const frozenContexts = old.release && frozenContextsOf(old.release);
  return gravestFirst([
    ...storedChanges(sides),
    ...changesBetween(comparable(old), comparable(next), { plugins, frozenContexts }),
  ]);
}

export function diffSides(sides: Sides, plugins: readonly Emitter[] = []): Diff {
  const { model, locate } = sides.next.project;
  const found = changesIn(sides, plugins);
  const acceptance = acceptChanges(found, model, sides);
  const findWitness = witnessFinder(sides.old.project.model, model);

  const changes = found.map((one) => {
    const { file, line, column } = locate(one.origin);
    const example = one.search && findWitness(one.search);
    return {
      ...one.change,
      file,
      line,
      column,
      example,
      acknowledged: acceptance.reasons.get(one),
      blocking: isBlocking(one, acceptance),
    };
  });

  const awaiting = acceptance.unused.length > 0 ? awaitingRelease(sides, plugins) : new Set();
  const warnings = [
    ...sides.warnings,
    ...acceptance.unused
      .filter(({ change }) => !awaiting.has(change))
      .map(({ origin, wording, hint }) =>
        diagnostic('unused-acknowledgement', locate(origin), wording, hint),
      ),
  ];
  return { bump: bumpFor(changes), changes, ...(warnings.length > 0 && { warnings }) };
}

/**
 * Compares two folders, LinkML files, git refs or releases. Refs and releases are looked up in
 * `project`, which is also the default for `next`. The files of `plugins` are compared too.
 *
 * @example
 * const { bump, changes } = diff('origin/main', undefined, { project: 'my-terms' });
 */
export function diff(
  old: string,
  next?: string,
  { project = '.', plugins }: { project?: string; plugins?: readonly Emitter[] } = {},
): Diff {
  const home = next !== undefined && isOnDisk(next) && project === '.' ? next : project;
  try {
    return diffSides(loadSides(old, next ?? project, home), guardPlugins(plugins));
  } catch (error) {
    throw error instanceof PluginFault ? new Refusal(error.reason) : error;
  }
}
