// Imports a LinkML schema, with the reader that builds one as it is.
import { basename, dirname, resolve } from 'node:path';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { projectFrom } from '../model/project.ts';
import { allBytes, type DataFile } from '../records/read/data-file.ts';
import { diskTree, isFile } from '../source/folder.ts';
import { plainJson } from '../source/json.ts';
import { looksLikeSchema } from '../source/linkml/find-schema.ts';
import type { ImportContext } from './draft.ts';

const KINDS = [
  'categories',
  'concept',
  'property',
  'vocabulary',
  'credential',
  'reference',
  'system',
] as const;

export async function importLinkml(file: DataFile, context: ImportContext): Promise<void> {
  const folder = dirname(file.name);
  const schema = basename(file.name);
  const bytes = await allBytes(file);
  if (!looksLikeSchema(bytes)) {
    throw new Refusal(message('linkml.notImportable', { file: file.name }));
  }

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

  context.diagnostics.push(
    ...ofReading.map((item) => ({ ...item, file: resolve(folder, item.file) })),
  );

  for (const kind of KINDS) {
    context.drafts.push(...model.source[kind].map(({ data }) => ({ kind, data: data })));
  }

  // These decide which records are valid, and what their CURIEs mean.
  const { prefixes, allow_null, allow_extensions, default_concept } =
    model.source.settings[0]?.data ?? {};
  const settings = plainJson({ prefixes, allow_null, allow_extensions, default_concept });
  if (Object.keys(settings).length > 0) {
    context.drafts.push({ kind: 'settings', data: settings });
  }
}
