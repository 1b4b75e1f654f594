// Imports a LinkML schema, with the reader that builds one as it is.
import { basename, dirname, resolve } from 'node:path';
import { message } from '../messages/message.ts';
import { requiredOf } from '../model/fields.ts';
import type { Model } from '../model/model.ts';
import { projectFrom } from '../model/project.ts';
import { allBytes, type DataFile } from '../records/read/data-file.ts';
import { diskTree, isFile } from '../source/folder.ts';
import { isObject, itemsOf, plainJson, type JsonObject } from '../source/json.ts';
import type { WrittenKind } from '../source/layout.ts';
import { ImportContext } from './context.ts';
import type { Draft } from './draft.ts';

const KINDS = [
  'categories',
  'concept',
  'property',
  'vocabulary',
  'credential',
  'reference',
  'system',
] as const;

/**
 * A project's settings hold for its own terms too, so the schema's go on the terms that it brings.
 */
function inPlaceOfSettings({
  settings,
  concepts,
}: Model): (kind: WrittenKind, data: Draft['data']) => Draft['data'] {
  const required = new Set(
    [...concepts.values()].flatMap(requiredOf).map(({ property }) => property.id),
  );
  const withNull = (property: JsonObject & { id?: string }): JsonObject =>
    settings.allowNull && !required.has(property.id ?? '')
      ? { ...property, nullable: true }
      : property;

  return (kind, data) => {
    if (kind === 'concept' && data.properties) {
      return {
        ...data,
        properties: itemsOf(data.properties).map((item) =>
          isObject(item) ? withNull(item) : item,
        ),
      };
    }
    if (kind === 'vocabulary' && !settings.allowExtensions) {
      return { ...data, allow_extensions: false };
    }

    return kind === 'property' ? withNull(data) : data;
  };
}

export async function importLinkml(file: DataFile, context: ImportContext): Promise<string> {
  const folder = dirname(file.name);
  const schema = basename(file.name);
  const bytes = await allBytes(file);

  // A file that is only in memory has nothing beside it.
  const tree = isFile(file.name) ? diskTree(folder) : undefined;
  const { model, diagnostics } = projectFrom({
    files: new Map([[schema, bytes]]),
    diagnostics: [],
    tree,
    schema,
  });
  const ofReading = diagnostics.filter(
    ({ severity, code }) =>
      severity === 'error' || code === 'not-supported' || code === 'not-shown',
  );

  for (const item of ofReading) {
    context.add({ ...item, file: resolve(folder, item.file) });
  }

  // These decide which records are valid, and what their CURIEs mean.
  const { prefixes, allow_null, allow_extensions, default_concept } =
    model.source.settings[0]?.data ?? {};
  const ofVerdicts = plainJson({ allow_null, allow_extensions, default_concept });
  const settings = plainJson({ prefixes, ...(!context.hasOtherConcepts && ofVerdicts) });
  const termKeys = context.hasOtherConcepts ? inPlaceOfSettings(model) : undefined;

  for (const kind of KINDS) {
    context.drafts.push(
      ...model.source[kind].map(({ data }) => ({ kind, data: termKeys?.(kind, data) ?? data })),
    );
  }

  for (const key of termKeys ? Object.keys(ofVerdicts) : []) {
    context.lose(message('loss.setting'), key);
  }

  if (Object.keys(settings).length > 0) {
    context.drafts.push({ kind: 'settings', data: settings });
  }

  return 'LinkML';
}
