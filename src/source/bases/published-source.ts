// source.json: a project's sources as other projects build on them.
import type { Report } from '../../messages/diagnostic.ts';
import { message, type Message } from '../../messages/message.ts';
import { checkAgainst, checkShape } from '../check-shape.ts';
import { decodeUnicode } from '../encoding.ts';
import { sha256 } from '../hash.ts';
import { canonicalJson, childOf, isObject, itemsOf, type Json, type JsonObject } from '../json.ts';
import { anything, lenient, listOf, object, string } from '../schema-builder.ts';
import { emptySource, SOURCE_SCHEMAS, type ProjectSource, type SourceKind } from '../schemas.ts';
import { baseRecord } from './base-schemas.ts';

export const SOURCE_FILE = 'source.json';
const FORMAT = 1;

// Made once, since Ajv compiles each new schema object and keeps it.
const STORED_BASES = listOf(baseRecord);
const STORED_FILES = listOf(
  lenient(object({ file: string(), data: anything() }, { path: listOf(anything()) })),
);

/** Without empty lists, which a later Termpress may have more of, and without local paths. */
function publicPart(source: ProjectSource): JsonObject {
  const settings = source.settings.map(({ data }) => ({
    file: 'termpress.yaml',
    data: { ...data, extends: undefined },
  }));
  const parts = Object.entries({ ...source, settings, matching: [], acknowledgements: [] });
  return Object.fromEntries(parts.filter(([, files]) => files?.length)) as JsonObject;
}

/** What a pin names. A release's folder and its source.json give the same hash. */
export const sourceHash = (source: ProjectSource): string =>
  sha256(canonicalJson(publicPart(source)));

export function publishedSourceText(source: ProjectSource): string {
  const text = canonicalJson(publicPart(source));
  return `{"format":${FORMAT},"sha256":"${sha256(text)}","source":${text}}\n`;
}

/** What JSON.parse says would quote the file, which may be anything on the machine. */
export function jsonIn(bytes: Uint8Array): Json | undefined {
  const decoded = decodeUnicode(bytes);
  try {
    return 'text' in decoded ? (JSON.parse(decoded.text) as Json) : undefined;
  } catch {
    return undefined;
  }
}

/** Sources that were stored as JSON, if they keep to the source format. */
export function storedSourceIn(value: Json | undefined): ProjectSource | undefined {
  if (!isObject(value)) {
    return undefined;
  }

  const faults: string[] = [];
  const fail: Report = (code) => void faults.push(code);
  const origin = { file: SOURCE_FILE, path: [] };
  checkAgainst(STORED_BASES, value.bases ?? [], origin, fail);
  for (const kind of Object.keys(SOURCE_SCHEMAS) as SourceKind[]) {
    const files = checkAgainst(STORED_FILES, value[kind] ?? [], origin, fail);
    files?.forEach(({ data }) => checkShape(kind, data, origin, fail));
  }

  return faults.length === 0 && itemsOf(value.settings).length === 1
    ? { ...emptySource(), ...value }
    : undefined;
}

/** The sources in a source.json, or why they cannot be used. */
export function readPublishedSource(bytes: Uint8Array, file: string): ProjectSource | Message {
  const document = jsonIn(bytes);
  const format = childOf(document, 'format');
  if (typeof format === 'number' && format > FORMAT) {
    return message('base.newerFormat', { file });
  }

  const source = format === FORMAT ? storedSourceIn(childOf(document, 'source')) : undefined;
  if (!source) {
    return message('base.notSource', { file });
  }

  return sourceHash(source) === childOf(document, 'sha256')
    ? source
    : message('base.altered', { file });
}
