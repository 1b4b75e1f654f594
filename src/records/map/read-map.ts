// Reads the YAML of a map.
import {
  diagnostic,
  hasErrors,
  type Diagnostic,
  type Origin,
  type Report,
} from '../../messages/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import { checkAgainst } from '../../source/check-shape.ts';
import { parseYaml } from '../../source/parse-yaml.ts';
import { readValue } from '../../source/read-value.ts';
import { MAP_SCHEMA } from '../../source/system-schemas.ts';
import { positionOf, type YamlFile } from '../../source/yaml-position.ts';
import type { ReadOptions } from '../read/entries.ts';
import { mapFrom, type DataMap } from './data-map.ts';

/**
 * Reads a map's YAML. If it has an error, there is no `map`, and `diagnostics` says where and why.
 * `concept` and `profile` come before the map's own.
 *
 * @example
 * const { map, diagnostics } = readMap('district.yaml', readFileSync('district.yaml'), model);
 */
export function readMap(
  file: string,
  bytes: Uint8Array,
  project: Model,
  given: Pick<ReadOptions, 'concept' | 'profile'> = {},
): { map?: DataMap; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const origin: Origin = { file, path: [] };
  let yaml: YamlFile = { file, text: '' };
  const report: Report = (code, place, wording, hint) => {
    diagnostics.push(
      diagnostic(code, 'path' in place ? positionOf(yaml, place) : place, wording, hint),
    );
  };

  yaml = parseYaml(file, bytes, report);
  const source =
    yaml.root && checkAgainst(MAP_SCHEMA, readValue(yaml.root, MAP_SCHEMA) ?? null, origin, report);
  const chosen = {
    concept: given.concept ?? source?.concept,
    profile: given.profile ?? source?.profile,
  };
  const map = source && mapFrom({ ...source, ...chosen }, project, origin, report);
  return { map: hasErrors(diagnostics) ? undefined : map, diagnostics };
}
