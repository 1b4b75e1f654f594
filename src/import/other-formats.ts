// Names the formats that people try to import and that Termpress does not read.
import { extname } from 'node:path';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { JsonObject } from '../source/json.ts';

/** By the start of the text. */
const TEXT_FORMATS: [RegExp, string][] = [
  [/^%PDF-/, 'PDF'],
  [/^\{\\rtf/, 'RTF'],
  [/^SQLite format 3/, 'SQLite'],
  [/^PAR1/, 'Parquet'],
  [/^\$FL[23]/, 'SPSS'],
  [/^<stata_dta>/, 'Stata'],
  [/^PK[^]*word\//, 'Word'],
  [/^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html)/i, 'HTML'],
  [/^\s*<[^]*<(\w+:)?schema\b[^>]*XMLSchema/, 'XML Schema (XSD)'],
  [/^\s*<[^]*"http:\/\/hl7\.org\/fhir"/, 'FHIR XML'],
  [
    /^\s*<[^]*<Ontology\b[^>]*(ontologyIRI|xmlns="http:\/\/www\.w3\.org\/2002\/07\/owl#")/,
    'OWL/XML',
  ],
  [/^\s*<[^]*<(\w+:)?XMI\b/i, 'XMI'],
  [/^\s*<[^]*sdmx\.org/, 'SDMX-ML'],
  [/^\s*<[^]*genericode/, 'Genericode'],
  [/^\s*<[^]*xforms/, 'XForm'],
  [/^\s*<[^]*ddi:/, 'DDI'],
  [/^\s*(Prefix|Ontology)\(/m, 'OWL functional syntax'],
  [/^\s*Prefix: /m, 'OWL Manchester syntax'],
  [/^format-version: /, 'OBO'],
  [/^\s*syntax\s*=\s*["']proto/m, 'Protocol Buffers'],
  [/^\s*create\s+table\s[^\n]*\(/im, 'SQL'],
  [/^#%RAML/, 'RAML'],
];

const BY_EXTENSION = new Map(
  Object.entries({
    docx: 'Word',
    doc: 'Word',
    odt: 'OpenDocument text',
    pptx: 'PowerPoint',
    zip: 'ZIP',
    gz: 'gzip',
    tgz: 'gzip',
    md: 'Markdown',
    sql: 'SQL',
    proto: 'Protocol Buffers',
    graphql: 'GraphQL',
    gql: 'GraphQL',
    avsc: 'Avro',
    shex: 'ShEx',
    ts: 'TypeScript',
    fsh: 'FHIR Shorthand',
    toml: 'TOML',
    dtd: 'DTD',
  }),
);

/** By a key at the top of a JSON or YAML document. */
const DOCUMENT_FORMATS: [(document: JsonObject) => boolean, string][] = [
  [({ asyncapi }) => asyncapi !== undefined, 'AsyncAPI'],
  [({ type, fields }) => type === 'record' && Array.isArray(fields), 'Avro'],
  [({ fields }) => Array.isArray(fields), 'Frictionless Table Schema'],
  [({ resources }) => Array.isArray(resources), 'Frictionless Data Package'],
  [({ type }) => type === 'FeatureCollection' || type === 'Feature', 'GeoJSON'],
  [({ tableSchema, tables }) => (tableSchema ?? tables) !== undefined, 'CSV on the Web'],
];

export const notImportable = (file: string, format: string): Refusal =>
  new Refusal(message('import.otherFormat', { file, format }));

export const formatOfText = (name: string, start: string): string | undefined =>
  BY_EXTENSION.get(extname(name).slice(1).toLowerCase()) ??
  (/\.(csv|tsv|xlsx|ya?ml|json|jsonld|ttl)$/i.test(name) && !/^(<|%PDF)/.test(start)
    ? undefined
    : TEXT_FORMATS.find(([pattern]) => pattern.test(start))?.[1]);

export const formatOfDocument = (document: JsonObject): string | undefined =>
  DOCUMENT_FORMATS.find(([fits]) => fits(document))?.[1];
