// Gathers what a reader can match or correct: the concept's fields, and the values at fault.
import {
  columnId,
  columnLabel,
  templateColumns,
  type Column,
} from '../../../emit/workbook/columns.ts';
import type { DiagnosticCode } from '../../../messages/codes.ts';
import type { Model } from '../../../model/model.ts';
import { profileModel } from '../../../model/resolve.ts';
import { textIn } from '../../../model/text.ts';
import { conceptNamed } from '../../../records/options.ts';
import { isError } from '../../../records/problem.ts';
import type { Entry, ReadOptions } from '../../../records/read/entries.ts';
import { Headings } from '../../../records/read/tables/headings.ts';
import { byCodeUnit, getOrCreate } from '../../../source/collections.ts';
import type { MapSource } from '../../../source/system-schemas.ts';
import type { Correction, Matching } from './exchange.ts';

const CORRECTIONS_AT_MOST = 100;

/** Faults that lie between values or records, which no one value's correction mends. */
const NOT_OF_A_VALUE: DiagnosticCode[] = ['broken-rule', 'not-unique', 'unknown-column'];

export class Corrections {
  readonly #counts = new Map<string, Map<string, number>>();
  #size = 0;

  #count(field: string, text: string, added: number): void {
    const texts = getOrCreate(this.#counts, field, () => new Map<string, number>());
    if (texts.has(text) || added === 0 || this.#size < CORRECTIONS_AT_MOST) {
      this.#size += Number(!texts.has(text));
      texts.set(text, (texts.get(text) ?? 0) + added);
    }
  }

  see({ problems }: Entry<string>): void {
    for (const { code, path, value } of problems.filter((problem) => isError(problem))) {
      const field = path.filter((step) => typeof step === 'string').join('.');
      if (
        field &&
        value !== undefined &&
        typeof value !== 'object' &&
        !NOT_OF_A_VALUE.includes(code)
      ) {
        this.#count(field, String(value), 1);
      }
    }
  }

  /** In a fixed order, so that a row keeps its place once it is corrected. */
  matching(
    map: MapSource,
    project: Model,
    { profile, language = 'en' }: ReadOptions,
  ): Omit<Matching, 'isNew' | 'isGuessed'> {
    const concept = conceptNamed(
      profile ? profileModel(project, profile) : project,
      map.concept ?? '',
    );
    const headings = new Headings(concept.family);
    const columnFor = (id: string): Column[] =>
      headings.isExact(id) ? headings.meanings(id).slice(0, 1) : [];

    for (const [field, values] of Object.entries(map.codes ?? {})) {
      Object.keys(values).forEach((text) => this.#count(field, text, 0));
    }

    const corrections: Correction[] = [];
    const codes: Matching['codes'] = {};
    for (const [field, texts] of [...this.#counts].sort(([a], [b]) => byCodeUnit(a, b))) {
      const [column] = columnFor(field);
      if (typeof column?.leaf !== 'object') {
        continue;
      }

      const label = columnLabel(column, language);
      const { vocabulary } = column.leaf;
      const sorted = [...texts].sort(([a], [b]) => byCodeUnit(a, b));
      corrections.push(...sorted.map(([text, count]) => ({ field, label, text, count })));
      if (vocabulary && !vocabulary.open) {
        codes[field] = [...vocabulary.codes.values()].map((code) => [
          code.code,
          textIn(code.label, language),
        ]);
      }
    }

    const chosen = Object.values(map.columns ?? {}).flatMap((id) => (id ? columnFor(id) : []));
    const columns = [
      ...[concept.idKey, concept.typeKey].flatMap(columnFor),
      ...templateColumns(concept),
      ...chosen,
    ];
    const fields = new Map(
      columns.map((column) => [columnId(column), columnLabel(column, language)]),
    );
    return { map, corrections, codes, fields: [...fields] };
  }
}
