// Warnings about what will not work in the tools that consume the artifacts.
import { at, atKey, type Origin, type Report } from '../messages/diagnostic.ts';
import { hintFor, message } from '../messages/message.ts';
import { joined } from '../messages/wording.ts';
import { faultInPattern } from '../model/constraints.ts';
import type { Model } from '../model/model.ts';
import { groupBy } from '../source/collections.ts';
import { originOf } from '../source/schemas.ts';
import { fhirEmitter, isFhirCode } from './fhir.ts';
import { runawayPart, unportableParts } from './patterns.ts';

/** Each pattern that the sources give, at its place. */
function patternsIn(value: unknown, origin: Origin): [pattern: string, place: Origin][] {
  if (typeof value !== 'object' || value === null) {
    return [];
  }

  return Object.entries(value).flatMap(([key, inner]): [string, Origin][] => {
    const place = at(origin, Array.isArray(value) ? Number(key) : key);
    if (key === 'pattern' && typeof inner === 'string') {
      return [[inner, place]];
    }

    return key === 'examples' ? [] : patternsIn(inner, place);
  });
}

function reportPatterns({ source }: Model, report: Report): void {
  const files = [...source.property, ...source.concept, ...source.profile];
  const patterns = groupBy(
    files.flatMap((file) => patternsIn(file.data, originOf(file))),
    ([pattern]) => pattern,
  );

  for (const [pattern, [[, place] = []]] of patterns) {
    if (!place || faultInPattern(pattern)) {
      continue;
    }

    const runaway = runawayPart(pattern);
    const unportable = unportableParts(pattern);
    if (runaway) {
      report('slow-pattern', place, message('pattern.runaway', { part: runaway }));
    } else if (unportable.length > 0) {
      report(
        'unportable-pattern',
        place,
        message('pattern.unportable', {
          reasons: joined(unportable.slice(0, 3), 'list.semicolon'),
        }),
        unportable[0] && hintFor(unportable[0]),
      );
    }
  }
}

function reportFhirCodes({ vocabularies }: Model, report: Report): void {
  for (const { codes, mappings, origin } of vocabularies.values()) {
    const isBad = (code: string): boolean => !isFhirCode(code);
    const placed = [
      ...[...codes.values()]
        .filter(({ code }) => isBad(code))
        .map((code) => [code.code, at(code.origin, 'code')] as const),
      ...mappings.flatMap(({ values, system }) =>
        [...values.keys()]
          .filter(isBad)
          .map((code) => [code, atKey(origin, 'system_mappings', system.id)] as const),
      ),
    ];

    for (const [code, place] of placed) {
      report('not-fhir-code', place, message('fhir.badCode', { code: JSON.stringify(code) }));
    }
  }
}

export function lintArtifacts(model: Model, report: Report): void {
  reportPatterns(model, report);
  if (!model.settings.omit.includes(fhirEmitter.id)) {
    reportFhirCodes(model, report);
  }
}
