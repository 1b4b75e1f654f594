// Reads a file once, and keeps what a map can be guessed from: its headings and their values.
import { parseFieldPath } from '../../../model/field-path.ts';
import { fieldsOf, keysOf } from '../../../model/fields.ts';
import type { Concept, Model } from '../../../model/model.ts';
import { getOrCreate, groupBy } from '../../../source/collections.ts';
import { isObject, type Json } from '../../../source/json.ts';
import { documentRecords } from '../../open-records.ts';
import type { DataFile } from '../../read/data-file.ts';
import type { ReadOptions, RecordSource } from '../../read/entries.ts';
import { formatOf } from '../../read/file-format.ts';
import { REASONS_HEADING } from '../../read/tables/column-readers.ts';
import { isFormExport, isFormMetadata } from '../../read/tables/form-exports.ts';
import { textsOf } from '../../read/tables/grid.ts';
import { Headings } from '../../read/tables/headings.ts';
import {
  findTable,
  openTableFile,
  tableIn,
  visibleGrids,
  type Table,
  type TableFile,
} from '../../read/tables/table.ts';
import { valuesAt } from '../paths.ts';

export interface SampledColumn {
  heading: string;
  /** Its distinct values, as far as they were kept. */
  values: Set<string>;
  /** Whether there were more. */
  isCut: boolean;
}

export interface Sample {
  columns: SampledColumn[];
  isFormExport: boolean;
  /** Where the records sit in a JSON document. */
  records?: string;
}

const VALUES_KEPT = 300;
const PATHS_AT_MOST = 1000;

function keep(column: SampledColumn | undefined, text: string): void {
  if (column && text !== '' && !column.values.has(text)) {
    column.isCut ||= column.values.size >= VALUES_KEPT;
    if (!column.isCut) {
      column.values.add(structuredClone(text.slice(0, 200)));
    }
  }
}

const emptyColumn = (heading: string): SampledColumn => ({
  heading,
  values: new Set(),
  isCut: false,
});

/** Where no heading is known, the first full row of words is taken for the headings. */
function firstTable(file: TableFile): Table | undefined {
  const isWords = (text: string): string | undefined => (/\p{L}/u.test(text) ? text : undefined);
  const grids = visibleGrids(file).map((grid) => {
    const widest = Math.max(...grid.head.map((row) => textsOf(row).filter(Boolean).length));
    const index = grid.head.findIndex((row) => textsOf(row).filter(Boolean).length * 2 > widest);
    return { ...grid, head: grid.head.slice(index, index + 1) };
  });
  return tableIn(grids, isWords, false, []);
}

async function tableSample(
  file: DataFile,
  concepts: Concept[],
  options: ReadOptions,
): Promise<Sample> {
  const opened = await openTableFile(file, options);
  const isExport = isFormExport(opened.grids);
  const { recognise } = new Headings(concepts, { isFormExport: isExport });
  const known = findTable(opened, recognise);
  // One cell of the records may well look like a heading.
  const table =
    known && known.headings.filter(recognise).length > 1 ? known : (firstTable(opened) ?? known);
  const columns = table?.headings.map(emptyColumn) ?? [];

  for await (const rows of table?.rows() ?? []) {
    for (const row of rows) {
      textsOf(row).forEach((text, index) => keep(columns[index], text));
    }
  }

  const isOwn = ({ heading }: SampledColumn): boolean =>
    heading !== '' && heading !== REASONS_HEADING && !(isExport && isFormMetadata(heading));
  return { columns: columns.filter(isOwn), isFormExport: isExport };
}

/** Each plain value in a record, with its path as a map writes it. */
function leavesOf(value: Json | undefined, path: string): [path: string, text: string][] {
  if (Array.isArray(value)) {
    return value.flatMap((item) => leavesOf(item, `${path}[]`));
  }
  if (isObject(value)) {
    return Object.entries(value).flatMap(([key, inner]) =>
      leavesOf(inner, path ? `${path}.${key}` : key),
    );
  }

  return value === null || value === undefined ? [] : [[path, String(value).trim()]];
}

/** The list of objects that holds most of a document, if one does. */
function recordsPathIn(document: Json | undefined, concepts: Concept[]): string | undefined {
  const leaves = leavesOf(document, '').map(([path]) => path);
  const ownKeys = new Set(
    fieldsOf(concepts)
      .filter(({ multiple }) => multiple)
      .flatMap(keysOf),
  );
  const lists = leaves.flatMap((path) =>
    [...path.matchAll(/\[\](?=\.)/g)].map(({ index }) => path.slice(0, index + 2)),
  );
  const [path] =
    [...groupBy(lists, (list) => list)].findLast(
      ([list, inside]) => inside.length * 2 > leaves.length && !ownKeys.has(list.slice(0, -2)),
    ) ?? [];
  return path;
}

async function documentSample(source: RecordSource, concepts: Concept[]): Promise<Sample> {
  const columns = new Map<string, SampledColumn>();
  let records: string | undefined;
  let isFirst = true;

  for await (const entries of source.batches) {
    records =
      isFirst && entries.length === 1 ? recordsPathIn(entries[0]?.record, concepts) : records;
    isFirst &&= entries.length === 0;
    const found = entries.flatMap(
      ({ record }) => valuesAt(record, parseFieldPath(records ?? '.') ?? []) ?? [],
    );

    for (const [path, text] of found.flatMap(({ value }) => leavesOf(value, ''))) {
      keep(
        columns.size < PATHS_AT_MOST
          ? getOrCreate(columns, path, () => emptyColumn(path))
          : columns.get(path),
        text,
      );
    }
  }

  return { columns: [...columns.values()], isFormExport: false, records };
}

export async function sampleOf(
  file: DataFile,
  model: Model,
  concepts: Concept[],
  options: ReadOptions,
): Promise<Sample> {
  const format = await formatOf(file);
  return format === 'workbook' || format === 'delimited'
    ? tableSample(file, concepts, options)
    : documentSample(await documentRecords(file, format, model, options), concepts);
}
