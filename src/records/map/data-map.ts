// Resolves a map, the short way to describe one's own file, as a system and some reading options.
import { columnId, templateColumns, type Column } from '../../emit/workbook/columns.ts';
import { at, atKey, type Origin, type Report } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { didYouMean } from '../../messages/wording.ts';
import { parseFieldPath, type PathStep } from '../../model/field-path.ts';
import type { Field } from '../../model/field-types.ts';
import { Lookup } from '../../model/lookup.ts';
import type { Concept, Model } from '../../model/model.ts';
import { recordKeyField } from '../../model/own-properties.ts';
import { pathSteps } from '../../model/resolve-field-maps.ts';
import { profileModel } from '../../model/resolve.ts';
import type { MappedField, MappedValue, Mapping, System } from '../../model/system-types.ts';
import { getOrCreate, groupBy } from '../../source/collections.ts';
import type { MapSource } from '../../source/system-schemas.ts';
import type { ReadOptions } from '../read/entries.ts';
import { trimmed } from '../read/tables/grid.ts';
import { Headings } from '../read/tables/headings.ts';

/**
 * How to read a file that has its own headings and codes.
 *
 * @example
 * const { map } = readMap('district.yaml', readFileSync('district.yaml'), model);
 * await validateData(await dataFromPath('district.csv'), model, { map });
 */
export interface DataMap {
  system: System;
  /** By heading. One without a column is left out. */
  columns: Map<string, Column | undefined>;
  ignoredPaths: PathStep[][];
  options: ReadOptions;
}

/** A key may be a path, or a plain key with dots in it. */
const pathsOf = (key: string): PathStep[][] => [
  [{ key }],
  ...[parseFieldPath(key)].filter((steps) => steps !== undefined),
];

/** The columns as a tree of fields, for records in JSON. */
function mappedFields(columns: [string, Column][], holder: Concept, model: Model): MappedField[] {
  const outermostOf = ({ through: [step], leaf }: Column): string =>
    step ? `${step.field.name} ${step.index}` : columnId({ through: [], leaf });
  const groups = groupBy(columns, ([, column]) => outermostOf(column));

  return [...groups.values()].flatMap((group): MappedField[] => {
    const [[key = '', column] = []] = group;
    const outer = column?.through[0]?.field as Field | undefined;
    if (outer) {
      const inner = group.map(([heading, { through, leaf }]): [string, Column] => [
        heading,
        { through: through.slice(1), leaf },
      ]);
      return [
        {
          field: outer,
          path: '.',
          steps: [],
          otherSteps: [],
          fields: mappedFields(inner, outer.range ?? holder, model),
        },
      ];
    }

    const leaf = column?.leaf;
    const field =
      typeof leaf === 'object'
        ? (leaf as Field)
        : recordKeyField(leaf === holder.typeKey ? '@type' : '@id', holder, model);
    const [steps = [], ...otherSteps] = pathsOf(key);
    return [{ field, path: key, steps, otherSteps, fields: [] }];
  });
}

class MapResolver {
  readonly #source: MapSource;
  readonly #concept: Concept;
  readonly #origin: Origin;
  readonly #lookup: Lookup;
  readonly #headings: Headings;

  constructor(source: MapSource, concept: Concept, origin: Origin, lookup: Lookup) {
    this.#source = source;
    this.#concept = concept;
    this.#origin = origin;
    this.#lookup = lookup;
    this.#headings = new Headings(concept.family);
  }

  #column(name: string, place: Origin): Column | undefined {
    const [column] = this.#headings.isExact(name) ? this.#headings.meanings(name) : [];
    if (!column) {
      const [meant] = this.#headings.meanings(name);
      const hint = meant
        ? message('hint.didYouMean', { name: columnId(meant) })
        : didYouMean(name, templateColumns(this.#concept).map(columnId));

      this.#lookup.report(
        'dangling-reference',
        place,
        message('map.noSuchField', { name, concept: this.#concept.key }),
        hint,
      );
    }

    return column;
  }

  columns(): Map<string, Column | undefined> {
    const headingById = new Map<string, string>();
    const entries = Object.entries(this.#source.columns ?? {}).map(([heading, name]) => {
      const place = at(this.#origin, 'columns', heading);
      const column = name === null ? undefined : this.#column(name, place);
      const other = column && getOrCreate(headingById, columnId(column), () => heading);
      if (other !== undefined && other !== heading) {
        this.#lookup.report(
          'duplicate-id',
          place,
          message('map.fieldTwice', { name: name ?? '', other }),
        );
      }

      return [trimmed(heading), column] as const;
    });
    return new Map(entries);
  }

  mappings(system: System): Mapping[] {
    return Object.entries(this.#source.codes ?? {}).flatMap(([name, codes]) => {
      const place = at(this.#origin, 'codes', name);
      const leaf = this.#column(name, atKey(place))?.leaf;
      if (typeof leaf !== 'object') {
        return [];
      }

      const { property, vocabulary } = leaf as Field;
      const values = Object.entries(codes).map(([code, target]): [string, MappedValue] => {
        if (target !== null && vocabulary && !vocabulary.open) {
          this.#lookup.code(vocabulary, target, at(place, code));
        }

        return [
          code,
          { code, targets: target === null ? [] : [target], preferred: false, writtenFor: [] },
        ];
      });
      return {
        system,
        term: property,
        values: new Map(values),
        byTarget: new Map(),
        source: { values: [] },
        isPartial: true,
      };
    });
  }
}

function optionsIn({ profile, missing, encoding, sheet, ...others }: MapSource): ReadOptions {
  return {
    profile,
    missing,
    encoding,
    sheet,
    dateOrder: others.date_order,
    decimalMark: others.decimal_mark,
    utcOffset: others.utc_offset,
  };
}

function resolveMap(
  source: MapSource,
  concept: Concept,
  model: Model,
  origin: Origin,
  lookup: Lookup,
): DataMap {
  const resolver = new MapResolver(source, concept, origin, lookup);
  const columns = resolver.columns();
  const placed = [...columns].flatMap(([heading, column]): [string, Column][] =>
    column ? [[heading, column]] : [],
  );
  const taken = new Set([
    ...columns.keys(),
    ...placed.map(([, { through, leaf }]) => through[0]?.field.name ?? columnId({ through, leaf })),
  ]);
  // What the map does not name is read under the vocabulary's own keys.
  const unnamed = [concept.idKey, concept.typeKey, ...concept.fields]
    .map((leaf): [string, Column] => [columnId({ through: [], leaf }), { through: [], leaf }])
    .filter(([name]) => !taken.has(name));

  const system: System = {
    id: origin.file,
    name: origin.file,
    note: {},
    origin,
    mappings: [],
    records:
      source.records === undefined
        ? []
        : [pathSteps(source.records, at(origin, 'records'), lookup)],
    fieldMaps: [
      {
        concept,
        constants: [],
        otherConstants: [],
        fields: mappedFields([...placed, ...unnamed], concept, model),
      },
    ],
  };

  system.mappings.push(...resolver.mappings(system));

  return {
    system,
    columns,
    ignoredPaths: [...columns].flatMap(([key, column]) => (column ? [] : pathsOf(key))),
    options: { ...optionsIn(source), concept: concept.key },
  };
}

/** The map that a source of the right shape describes. It is sound only if nothing is reported. */
export function mapFrom(
  source: MapSource,
  project: Model,
  origin: Origin,
  report: Report,
): DataMap | undefined {
  const { concept: name, profile } = source;
  if (name === undefined) {
    report('missing-key', origin, message('map.noConcept'));
    return undefined;
  }

  const lookup = new Lookup(report, []);
  const model = profile ? profileModel(project, profile) : project;
  const concept = lookup.term(model.concepts, 'concept', name, at(origin, 'concept'));
  return concept && resolveMap(source, concept, model, origin, lookup);
}
