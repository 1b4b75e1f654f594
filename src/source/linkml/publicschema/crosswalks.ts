// Reads PublicSchema's value_crosswalks/, in which each file maps one term to one system.
import type { Origin, Report } from '../../../messages/diagnostic.ts';
import { message } from '../../../messages/message.ts';
import { unlessEmpty } from '../../collections.ts';
import type { JsonObject } from '../../json.ts';
import { SchemaElement } from '../element.ts';
import type { SchemaFiles } from '../translate.ts';

export interface Crosswalk {
  origin: Origin;
  top: SchemaElement;
  kind: string;
  /** The key of the vocabulary or the property. */
  term: string;
  system: string;
  mapping: JsonObject;
}

function mappingIn(top: SchemaElement, system: string): JsonObject {
  const pairs = top.list('pairs');
  const name = top.child('target_value_set')?.text('id');
  const theirs = pairs.filter((pair) => pair.from('target_value'));
  const onlyOurs = pairs
    .filter((pair) => !pair.from('target_value'))
    .flatMap((pair) => pair.text('source_value') ?? []);

  return {
    vocabulary_name: name === system ? undefined : name,
    note: top.text('notes'),
    values: theirs.map((pair) => ({
      code: pair.text('target_value'),
      label: pair.text('target_label'),
      maps_to: Array.isArray(pair.json('source_value'))
        ? pair.texts('source_value')
        : (pair.text('source_value') ?? null),
      ...Object.fromEntries(
        ['note', 'migration_note', 'unmapped_reason'].map((key) => [key, pair.text(key)]),
      ),
    })),
    unmapped_canonical: unlessEmpty(onlyOurs),
  };
}

export function readCrosswalks(folder: string, files: SchemaFiles, report: Report): Crosswalk[] {
  return files
    .list(folder)
    .filter((path) => /\.ya?ml$/i.test(path))
    .flatMap((path) => {
      const root = files.open(path)?.root;
      const origin = { file: path, path: [] };
      const top = root && new SchemaElement(path, root, origin, { path, report, elements: [] });
      const source = top?.child('source_value_set');
      const term = source?.text('id');
      const system = top?.child('target_value_set')?.text('source_id');
      if (top && term !== undefined && system !== undefined) {
        return {
          origin,
          top,
          kind: source?.text('kind') ?? 'vocabulary',
          term,
          system,
          mapping: mappingIn(top, system),
        };
      }
      if (top) {
        report(
          'missing-key',
          origin,
          message('key.missing', {
            key: term === undefined ? 'source_value_set.id' : 'target_value_set.source_id',
          }),
        );
      }

      return [];
    });
}
