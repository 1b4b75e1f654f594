// `init`: writes a new project.
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jsonText } from '../emit/json-text.ts';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { replaceFiles } from '../source/files.ts';
import {
  diskTree,
  folderOfProject,
  isFile,
  listFiles,
  readFolder,
  schemaSources,
} from '../source/folder.ts';
import { LAYOUTS } from '../source/layout.ts';
import { editorSchema, type SourceKind } from '../source/schemas.ts';
import { yamlText } from '../source/yaml-edit.ts';
import { extensionFiles } from './init-extension.ts';
import { translatableText } from './interface-text.ts';
import { ownOrigin } from './own-origin.ts';

const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));

const EDITED_FILES: Partial<Record<SourceKind, string[]>> = {
  settings: ['termpress'],
  concept: ['concepts/!(categories)', 'concepts/!(properties|credentials|bibliography)/*'],
  categories: ['concepts/categories'],
  property: ['concepts/properties/**/*'],
  credential: ['concepts/credentials/*'],
  reference: ['concepts/bibliography/*'],
  vocabulary: ['vocab/*', 'vocab/!(systems|profiles)/*'],
  system: ['vocab/systems/*'],
  profile: ['vocab/profiles/*'],
  acknowledgements: ['breaking-changes'],
  wording: ['content/*/terms'],
};

/**
 * The source schemas, the settings that give them to an editor, and the interface text for
 * translators.
 */
function editorFiles(): Map<string, string> {
  const kinds = Object.entries(EDITED_FILES).map(([kind, files]) => ({
    kind: kind as SourceKind,
    path: `.termpress/${kind}.schema.json`,
    files: files.map((stem) => `${stem}.{yaml,yml}`),
  }));

  return new Map([
    ...kinds.map(({ kind, path }) => [path, jsonText(editorSchema(kind))] as const),
    [
      '.vscode/settings.json',
      jsonText({
        'yaml.schemas': Object.fromEntries(kinds.map(({ path, files }) => [`./${path}`, files])),
      }),
    ],
    [
      '.termpress/interface.yaml',
      `# To translate the interface, copy this to content/<language>/interface.yaml.\n${yamlText(Object.fromEntries(translatableText()))}`,
    ],
  ]);
}

const linkmlSettings = (schema: string): string =>
  `# The name, version and address come from the schema. Set base_uri here to publish elsewhere.\n${yamlText({ format: 1, linkml: schema })}`;

/**
 * How to start a project.
 *
 * @example
 * init('my-terms', { extends: '../core' });
 */
export interface InitOptions {
  /** The standard to build on: a folder, an installed package, a LinkML file or a source.json. */
  extends?: string;
}

/**
 * Writes a small working project, or beside a LinkML schema only its settings and workflows. A file
 * that is already there is kept as it is.
 *
 * @example
 * const { written, kept } = init('my-terms');
 */
export function init(
  project: string,
  { extends: base }: InitOptions = {},
): { written: string[]; kept: string[] } {
  const folder = folderOfProject(project);
  const exists = (path: string): boolean =>
    lstatSync(join(folder, path), { throwIfNoEntry: false }) !== undefined;
  const settings = LAYOUTS.flatMap((layout) => [
    `${layout.settings}.yaml`,
    `${layout.settings}.yml`,
  ]).find(exists);
  if (settings) {
    throw new Refusal(message('init.alreadyProject', { folder, settings }));
  }

  const origin = ownOrigin(PACKAGE, folder);
  const { schema } =
    (isFile(project) ? readFolder(project) : schemaSources(diskTree(folder), folder)) ?? {};
  if (schema !== undefined && base !== undefined) {
    throw new Refusal(message('init.schemaAndBase', { schema }));
  }

  const isWanted = (path: string): boolean =>
    (schema ?? base) === undefined || path.startsWith('_');
  const files = new Map([
    // npm leaves some dot files out of a package, so the starter spells the dot as an underscore.
    ...listFiles(join(PACKAGE, 'starter'), '')
      .filter(isWanted)
      .map(
        (path) =>
          [path.replace(/^_/, '.'), readFileSync(join(PACKAGE, 'starter', path), 'utf8')] as const,
      ),
    [
      'package.json',
      jsonText({
        private: true,
        scripts: { termpress: 'termpress', build: 'termpress build', dev: 'termpress dev' },
        devDependencies: { termpress: origin },
      }),
    ],
    ...(schema === undefined
      ? editorFiles()
      : [['termpress.yaml', linkmlSettings(schema)] as const]),
    ...(base === undefined ? [] : extensionFiles(folder, base)),
  ]);
  const kept = [...files.keys()].filter(exists);
  for (const path of kept) {
    files.delete(path);
  }

  replaceFiles(folder, files);
  return { written: [...files.keys()], kept };
}
