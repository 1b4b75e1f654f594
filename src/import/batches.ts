// Tells which format each file to import has, and groups the files that are read as one.
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { allBytes, firstBytes, type DataFile } from '../records/read/data-file.ts';
import type { ReadOptions } from '../records/read/entries.ts';
import { formatOf } from '../records/read/file-format.ts';
import { openTableFile, type TableFile } from '../records/read/tables/table.ts';
import { openText, wholeText } from '../records/read/text-file.ts';
import { isObject } from '../source/json.ts';
import { looksLikeSchema } from '../source/linkml/find-schema.ts';
import type { ImportContext } from './context.ts';
import { importDefinitions } from './definitions/import-definitions.ts';
import { isDefinitionWorkbook } from './definitions/workbook.ts';
import { parseDocument, type ParsedDocument } from './document.ts';
import { objectsIn } from './draft.ts';
import { fhirBatches } from './fhir/import-fhir.ts';
import { importJsonSchemas, looksLikeJsonSchema } from './json-schema/import-schemas.ts';
import { importLinkml } from './linkml.ts';
import { formatOfDocument, formatOfText, notImportable } from './other-formats.ts';
import { importRdf } from './rdf/import-rdf.ts';
import type { RdfFile } from './rdf/parse.ts';
import { tableBatch } from './tables/import-table.ts';

/** Files that are read together, and recorded as one source. */
export interface Batch {
  files: string[];
  /** Adds their terms to `context`, and gives the name of their format. */
  read: (context: ImportContext) => Promise<string> | string;
  /** An unedited workbook brings nothing, and that is no fault. */
  mayBringNothing?: boolean;
  comesLast?: boolean;
}

interface SortedFiles {
  rdf: RdfFile[];
  schemas: ParsedDocument[];
  fhir: ParsedDocument[];
  linkml: DataFile[];
  definitions: TableFile[];
  tables: TableFile[];
}

const BYTES_INSPECTED = 16_384;

function rdfSyntaxOf(name: string, start: string): RdfFile['syntax'] | undefined {
  if (
    /^\s*<[^]*<(\w+:)?RDF[\s>]/.test(start) ||
    (/\.(rdf|rdfs|owl)$/i.test(name) && /^\s*<(\?xml|!|\w+:\w+\s)/.test(start))
  ) {
    return 'RDF/XML';
  }

  const isNamedOtherwise = /\.(csv|tsv|xlsx|json|jsonld|ya?ml)$/i.test(name);
  const looksLikeTurtle = /^\s*(@?(prefix|base)\s|<\w+:[^\s>]+>\s+<)/im.test(start);
  return /\.(ttl|nt|n3|nq|trig)$/i.test(name) || (!isNamedOtherwise && looksLikeTurtle)
    ? 'Turtle'
    : undefined;
}

async function sortDocument(
  file: DataFile,
  sorted: SortedFiles,
  encoding: string | undefined,
): Promise<void> {
  if (!/\.json(ld)?$/i.test(file.name) && looksLikeSchema(await allBytes(file))) {
    sorted.linkml.push(file);
    return;
  }

  const document = await parseDocument(file, encoding);
  const { value, text } = document;
  const [top = {}] = objectsIn(value);
  const other = formatOfDocument(top);
  if (typeof top.resourceType === 'string') {
    sorted.fhir.push(document);
  } else if (other) {
    throw notImportable(file.name, other);
  } else if (isObject(value) && looksLikeJsonSchema(value)) {
    sorted.schemas.push(document);
  } else if (['@context', '@graph', '@id', '@type'].some((key) => key in top)) {
    sorted.rdf.push({
      name: file.name,
      syntax: 'JSON-LD',
      text: /^\s*[[{]/.test(text) ? text : JSON.stringify(value),
    });
  } else {
    throw new Refusal(
      message('import.plainData', {
        file: file.name,
        syntax: /^\s*[[{]/.test(text) ? 'JSON' : 'YAML',
      }),
    );
  }
}

async function sortFile(file: DataFile, sorted: SortedFiles, options: ReadOptions): Promise<void> {
  const { name } = file;
  const bytes = (await firstBytes(file)).subarray(0, BYTES_INSPECTED);
  const start = new TextDecoder().decode(bytes).replace(/^\ufffd+|\0/g, '');
  const other = formatOfText(name, start);
  const syntax = rdfSyntaxOf(name, start);
  if (syntax && (!other || /<rdf:RDF[\s>]/.test(start))) {
    const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
    sorted.rdf.push({
      name,
      syntax,
      text: await wholeText(await openText(file, options.encoding ?? declared ?? 'utf-8')),
    });
    return;
  }
  if (other ?? /^\s*<[?!\w]/.test(start)) {
    throw notImportable(name, other ?? 'XML');
  }

  const format = await formatOf(file);
  if (format !== 'workbook' && format !== 'delimited') {
    await sortDocument(file, sorted, options.encoding);
    return;
  }

  const table = await openTableFile(file, options);
  (isDefinitionWorkbook(table) ? sorted.definitions : sorted.tables).push(table);
}

/** In an order in which each finds the terms that it refers to. */
export async function batchesOf(
  files: DataFile[],
  options: ReadOptions,
  languages: string[],
): Promise<Batch[]> {
  const sorted: SortedFiles = {
    rdf: [],
    schemas: [],
    fhir: [],
    linkml: [],
    definitions: [],
    tables: [],
  };

  for (const file of files) {
    await sortFile(file, sorted, options);
  }

  const { rdf, schemas, fhir, linkml, definitions, tables } = sorted;
  const batches: Batch[] = [
    ...linkml.map((file): Batch => ({
      files: [file.name],
      read: (context) => importLinkml(file, context),
    })),
    {
      files: schemas.map(({ file }) => file),
      read: (context) => importJsonSchemas(schemas, context),
    },
    { files: rdf.map(({ name }) => name), read: (context) => importRdf(rdf, context) },
    ...fhirBatches(fhir),
    {
      files: definitions.map(({ name }) => name),
      read: (context) => importDefinitions(definitions, context),
      mayBringNothing: true,
    },
    ...tables
      .map((file) => tableBatch(file, languages))
      .sort((a, b) => Number(a.comesLast) - Number(b.comesLast)),
  ];
  return batches.filter((batch) => batch.files.length > 0);
}
