import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isMap } from 'yaml';
import { jsonText } from '../emit/json-text.ts';
import { diagnostic, Refusal, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { termsNamed } from '../model/lookup.ts';
import type { Model, Term } from '../model/model.ts';
import { projectFrom, soundProject } from '../model/project.ts';
import { firstBytes, formatOf, openText, refuseLarger, wholeText, type DataFile } from '../records/read/data-file.ts';
import { parseJson } from '../records/read/json/json-records.ts';
import { openTableFile } from '../records/read/tables/table.ts';
import { replaceFiles } from '../source/files.ts';
import { readFolder } from '../source/folder.ts';
import { folderFor, kindOf, layoutOf } from '../source/layout.ts';
import { LIMITS } from '../source/limits.ts';
import { isObject, type JsonObject } from '../source/schema-builder.ts';
import { editYaml, yamlText } from '../source/yaml-edit.ts';
import { Reading, type Draft } from './draft.ts';
import { importCodeSystem } from './fhir.ts';
import { jsonLdGraph, turtleGraph } from './graph.ts';
import { importJsonSchema, looksLikeJsonSchema } from './json-schema.ts';
import { Merge } from './merge.ts';
import { importRdfs } from './rdfs.ts';
import { importSkos } from './skos.ts';
import { importTable } from './tables.ts';

/** What each term was when last imported: the base of the next merge. */
const IMPORTS_FILE = 'termpress-imports.json';

export interface ImportOptions {
  project?: string;
  /** Names the vocabulary or the root concept. By default the file's name does. */
  id?: string;
  dryRun?: boolean;
  encoding?: string;
  sheet?: string;
}

export interface ImportResult {
  format: string;
  files: { path: string; action: 'create' | 'update' | 'keep' }[];
  /** Conflicts, what was left out, and errors. With an error, nothing was written. */
  diagnostics: (Diagnostic & { places?: string[] })[];
}

async function read(file: DataFile, reading: Reading, options: ImportOptions): Promise<string> {
  const start = new TextDecoder().decode(await firstBytes(file)).replaceAll('\0', '');
  if (/^\W*<(\?xml|rdf:RDF)/.test(start))
    throw new Refusal(`${file.name} is XML`, 'convert it to Turtle, JSON-LD or FHIR JSON first');
  const isTurtle =
    /\.(ttl|nt|n3)$/i.test(file.name) ||
    (!/\.(csv|tsv|xlsx|json|jsonld)$/i.test(file.name) && /^\s*@?(prefix|base)\s/im.test(start));
  if (!isTurtle && !(await formatOf(file)).startsWith('json'))
    return importTable(await openTableFile(file, options), reading);
  const text = await wholeText(await openText(file, options.encoding ?? 'utf-8'));
  const document = isTurtle ? null : parseJson(file.name, text);
  if (isObject(document) && 'resourceType' in document) return (importCodeSystem(document, reading), 'FHIR CodeSystem');
  if (isObject(document) && !('@context' in document) && looksLikeJsonSchema(document))
    return (importJsonSchema(document, reading), 'JSON Schema');
  const graph = isTurtle ? turtleGraph(file.name, text, reading) : await jsonLdGraph(file.name, document, reading);
  const schemes = importSkos(graph, reading);
  importRdfs(graph, schemes, reading);
  graph.listUnread();
  return `${reading.drafts.length > schemes.size ? 'RDFS' : 'SKOS'} in ${isTurtle ? 'Turtle' : 'JSON-LD'}`;
}

function existing({ concepts, properties, vocabularies }: Model, { kind, data }: Draft): Term | undefined {
  const found = termsNamed<Term>(
    { concept: concepts, property: properties, vocabulary: vocabularies }[kind],
    data.domain ? `${data.domain}/${data.id}` : data.id,
  );
  return found.length === 1 ? found[0] : undefined;
}

/** Text in the default language alone is written as a bare string. */
function tidy(data: JsonObject, language: string): unknown {
  return JSON.parse(
    JSON.stringify(data, (key, value: unknown) =>
      (key === 'label' || key === 'definition') && isObject(value) && Object.keys(value).join() === language
        ? value[language]
        : value,
    ),
  );
}

function readBases(project: string): JsonObject {
  const path = join(project, IMPORTS_FILE);
  const stored = existsSync(path) ? parseJson(path, readFileSync(path, 'utf8')) : { format: 1, terms: {} };
  if (!isObject(stored) || stored.format !== 1 || !isObject(stored.terms))
    throw new Refusal(`${path} is not in a format that this Termpress knows`, 'upgrade Termpress, or delete the file');
  return stored.terms;
}

export async function importData(file: DataFile, options: ImportOptions = {}): Promise<ImportResult> {
  const { project = '.' } = options;
  refuseLarger(file, LIMITS.importBytes, 'an import', 'split it');
  const sources = readFolder(project);
  const { model, locate } = soundProject(projectFrom(sources), project);
  const reading = new Reading(
    model,
    options.id ?? basename(file.name).replace(/(\.(schema|CodeSystem))?\.[^.]*$/, ''),
    options.id !== undefined,
  );
  const format = await read(file, reading, options);
  if (reading.drafts.length === 0)
    throw new Refusal(
      `${file.name} holds nothing that can be imported`,
      reading.losses[0]?.message ??
        'Termpress imports code and mapping tables, SKOS, RDFS, FHIR CodeSystems and JSON Schema',
    );

  const result: ImportResult = {
    format,
    files: [],
    diagnostics: reading.losses.map(({ message, places }) => ({
      ...diagnostic('not-imported', topOf(file.name), message),
      places,
    })),
  };
  const [bases, layout, written] = [readBases(project), layoutOf(sources.files.keys()), new Map<string, string>()];
  const paths = new Set([...sources.files.keys()].map((path) => path.toLowerCase()));
  for (const draft of reading.drafts) {
    const data = JSON.parse(JSON.stringify(draft.data)) as JsonObject;
    const term = existing(model, draft);
    const baseKey = `${draft.isPatch ? 'matches' : draft.kind} ${term?.key ?? draft.data.id}`;
    const bytes = term && sources.files.get(term.origin.file);
    if (term && bytes) {
      let changed = false;
      const text = editYaml(bytes, (document) => {
        const merge = new Merge(document, reading.language);
        if (isMap(document.contents)) merge.map(document.contents, data, bases[baseKey]);
        changed = merge.changed;
        for (const { path, message } of merge.conflicts)
          result.diagnostics.push(
            diagnostic(
              'import-conflict',
              locate({ file: term.origin.file, path: [path.replace(/[.[].*/, '')] }),
              `${path}: ${message}`,
              "the project's version is kept",
            ),
          );
      });
      if (changed) written.set(term.origin.file, text);
      result.files.push({ path: term.origin.file, action: changed ? 'update' : 'keep' });
    } else if (layout) {
      let path = `${folderFor(layout, draft.kind)}/${draft.data.id}.yaml`;
      for (let count = 2; paths.has(path.toLowerCase()) || kindOf(layout, path) !== draft.kind; count++)
        path = `${folderFor(layout, draft.kind)}/${draft.data.id}-${count}.yaml`;
      paths.add(path.toLowerCase());
      written.set(path, yamlText(tidy(data, reading.language)));
      result.files.push({ path, action: 'create' });
    }
    bases[baseKey] = data;
  }

  const after = new Map([...sources.files, ...[...written].map(([path, text]) => [path, Buffer.from(text)] as const)]);
  const errors = projectFrom({ files: after, diagnostics: [] }).diagnostics.filter(
    ({ severity }) => severity === 'error',
  );
  result.diagnostics.push(...errors);
  if (errors.length === 0 && !options.dryRun)
    replaceFiles(project, written.set(IMPORTS_FILE, jsonText({ format: 1, terms: bases })));
  return result;
}
