// Tells which format a file to import has, and hands it to that format's importer.
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { firstBytes, type DataFile } from '../records/read/data-file.ts';
import type { ReadOptions } from '../records/read/entries.ts';
import { formatOf } from '../records/read/file-format.ts';
import { parseJson } from '../records/read/json/parse-json.ts';
import { openTableFile } from '../records/read/tables/table.ts';
import { openText, wholeText } from '../records/read/text-file.ts';
import { isObject, type Json } from '../source/json.ts';
import type { ImportContext } from './draft.ts';
import { importCodeSystem } from './fhir.ts';
import { jsonLdGraph, turtleGraph, type Graph } from './graph.ts';
import { importJsonSchema, looksLikeJsonSchema } from './json-schema.ts';
import { importLinkml } from './linkml.ts';
import { importRdfs } from './rdfs.ts';
import { importSkos } from './skos.ts';
import { importTable } from './tables.ts';

async function isTurtle(file: DataFile): Promise<boolean> {
  const start = new TextDecoder().decode(await firstBytes(file)).replaceAll('\0', '');
  if (/^\W*<(\?xml|rdf:RDF)/.test(start)) {
    throw new Refusal(message('import.xml', { file: file.name }));
  }

  if (/\.(ttl|nt|n3)$/i.test(file.name)) {
    return true;
  }

  return !/\.(csv|tsv|xlsx|json|jsonld)$/i.test(file.name) && /^\s*@?(prefix|base)\s/im.test(start);
}

function importGraph(graph: Graph, syntax: string, context: ImportContext): string {
  const schemes = importSkos(graph, context);
  importRdfs(graph, schemes, context);
  graph.listUnread();
  return `${context.drafts.length > schemes.size ? 'RDFS' : 'SKOS'} in ${syntax}`;
}

async function importJson(name: string, document: Json, context: ImportContext): Promise<string> {
  if (isObject(document) && 'resourceType' in document) {
    importCodeSystem(document, context);
    return 'FHIR CodeSystem';
  }
  if (isObject(document) && !('@context' in document) && looksLikeJsonSchema(document)) {
    importJsonSchema(document, context);
    return 'JSON Schema';
  }

  return importGraph(await jsonLdGraph(name, document, context), 'JSON-LD', context);
}

/** Adds the file's terms to `context`, and gives the name of its format. */
export async function readImport(
  file: DataFile,
  context: ImportContext,
  options: ReadOptions,
): Promise<string> {
  const readText = async (): Promise<string> =>
    wholeText(await openText(file, options.encoding ?? 'utf-8'));
  if (await isTurtle(file)) {
    return importGraph(turtleGraph(file.name, await readText(), context), 'Turtle', context);
  }

  const format = await formatOf(file);
  if (format === 'yaml') {
    await importLinkml(file, context);
    return 'LinkML';
  }
  if (format === 'json' || format === 'jsonl') {
    return importJson(file.name, parseJson(file.name, await readText()), context);
  }

  return importTable(await openTableFile(file, options), context);
}
