// Resolves a project together with the standards that it extends.
import { SEVERITIES } from '../../messages/codes.ts';
import { at, type Origin, type Position, type Report } from '../../messages/diagnostic.ts';
import { isBorrowed } from '../../source/bases/borrowed.ts';
import type { SourceFiles } from '../../source/folder.ts';
import { isContradiction, type LoadedSource } from '../../source/load.ts';
import type { Model } from '../model.ts';
import { resolveSettings } from '../resolve-settings.ts';
import { resolveModel } from '../resolve.ts';
import { Borrowing } from './borrowing.ts';
import { checkConformance } from './conformance.ts';
import { openBase, type LoadBase } from './open-base.ts';
import { reachedSources } from './reach.ts';

export type Resolved = Omit<LoadedSource, 'source'> & { model: Model };

export function resolveOnBases(
  { source, ...loaded }: LoadedSource,
  opening: { files: SourceFiles; trail: string[]; load: LoadBase },
): Resolved {
  const { origin, baseUri } = resolveSettings(source, () => undefined);
  const borrowing = new Borrowing(loaded.report);
  let hasEveryBase = true;

  source.settings[0]?.data.extends?.forEach((extension, index) => {
    const place = at(origin, 'extends', index);
    const base = openBase(extension, place, { ...opening, report: loaded.report });
    hasEveryBase = Boolean(base && borrowing.add(base, baseUri, at(place, 'from'))) && hasEveryBase;
  });

  const locate = (given: Origin): Position => borrowing.locate(given) ?? loaded.locate(given);
  const report: Report = (code, place, wording, hint) => {
    const isBasesOwnMatter =
      isBorrowed(place) && (SEVERITIES[code] !== 'error' || isContradiction(wording));
    // Without a base, every use of its terms would be reported too.
    if (!isBasesOwnMatter && (hasEveryBase || code !== 'dangling-reference')) {
      loaded.report(code, 'path' in place ? locate(place) : place, wording, hint);
    }
  };

  const whole = resolveModel(borrowing.joinedWith(source), report);
  checkConformance(whole, report, (given) => {
    const { file, line } = locate(given);
    return `${file}:${line}`;
  });
  return {
    ...loaded,
    report,
    locate,
    paths: [...loaded.paths, ...borrowing.paths],
    model: resolveModel(reachedSources(whole)),
  };
}
