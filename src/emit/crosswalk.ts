// One system's codes in another's, as CSV.
import { crosswalksOf, type Crosswalk } from '../model/crosswalk.ts';
import { artifactPaths, crosswalkLocation } from '../model/urls.ts';
import { csv, type TextRows } from './csv-text.ts';
import type { Emitter } from './emitter.ts';

function crosswalkTable({ from, to, sections }: Crosswalk): TextRows {
  return [
    [
      'term',
      'source_system',
      'source_code',
      'source_label',
      'canonical_code',
      'target_system',
      'target_code',
      'target_label',
      'step',
    ],
    ...sections.flatMap(({ term, rows }) =>
      rows.flatMap((row) =>
        (row.to.length > 0 ? row.to : [undefined]).map((target) => [
          term.key,
          from.id,
          row.from.code,
          row.from.label ?? '',
          row.from.targets.join('; '),
          to.id,
          target?.code ?? '',
          target?.label ?? '',
          row.quality,
        ]),
      ),
    ),
  ];
}

export const crosswalkEmitter: Emitter = {
  id: 'crosswalk',
  label: { en: 'Crosswalk as CSV', fr: 'Table de passage en CSV', es: 'Equivalencias en CSV' },
  use: {
    en: 'Load it into a pipeline',
    fr: 'À charger dans une chaîne de traitement',
    es: 'Para cargar en un proceso de datos',
  },
  mediaTypes: { csv: 'text/csv' },
  files: (model) =>
    crosswalksOf(model.systems).map((crosswalk) => ({
      path: artifactPaths(model).crosswalk(crosswalk.from, crosswalk.to),
      page: crosswalkLocation(crosswalk.from, crosswalk.to),
      render: () => csv(crosswalkTable(crosswalk)),
    })),
};
