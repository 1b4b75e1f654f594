// Finds the files that a schema refers to, among those beside it. Nothing is fetched.
import { basename, dirname, join, posix, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { pathToFileURL } from 'node:url';
import { refuseLarger } from '../../records/read/data-file.ts';
import { dataFromPath } from '../../records/read/disk-file.ts';
import { diskTree, isFile } from '../../source/folder.ts';
import { LIMITS } from '../../source/limits.ts';
import { parseDocument, type ParsedDocument } from '../document.ts';
import { declaredId, nodeAt, resolvedUri, type SchemaNode } from './node.ts';

const SCHEMA_FILE = /\.(json|ya?ml)$/i;
const FOLDERS_DEEP = 3;

function filesUnder(folder: string, depth = 0): string[] {
  const tree = diskTree(folder);
  const folders =
    depth < FOLDERS_DEEP ? tree.folders('').filter((name) => name !== 'node_modules') : [];
  return [
    ...tree
      .list('')
      .filter((name) => SCHEMA_FILE.test(name))
      .map((name) => join(folder, name)),
    ...folders.flatMap((name) => filesUnder(join(folder, name), depth + 1)),
  ];
}

export async function documentAt(path: string): Promise<ParsedDocument> {
  const file = await dataFromPath(path);
  refuseLarger(file, LIMITS.importBytes, 'import.tooLarge');
  return parseDocument(file);
}

/** The files in the folder of a schema and under it, by their `$id`. */
export async function filesById(folder: string): Promise<Map<string, string>> {
  const byId = new Map<string, string>();
  for (const path of filesUnder(folder).slice(0, LIMITS.schemaFiles)) {
    // A file that nothing refers to may be anything.
    const document = await documentAt(path).catch(() => undefined);
    const id = resolvedUri(declaredId(document?.value, 4) ?? '', pathToFileURL(path).href);
    if (id && !byId.has(withoutFragment(id))) {
      byId.set(withoutFragment(id), path);
    }
  }

  return byId;
}

export const withoutFragment = (uri: string): string => uri.replace(/#.*/s, '');

/** The file that stands to `from` as an address does to the address of `from`. */
export function fileAlongside(uri: string, from: SchemaNode): string | undefined {
  const target = new URL(uri);
  const own = new URL(nodeAt(from.document, []).base);
  if (
    target.protocol !== own.protocol ||
    target.host !== own.host ||
    !target.pathname.startsWith('/')
  ) {
    return undefined;
  }

  const path = join(
    dirname(from.document.file),
    unescape(posix.relative(posix.dirname(own.pathname), target.pathname)),
  );
  return [path, `${path}.json`, `${path}.schema.json`, `${path}.yaml`].find(
    (one) => SCHEMA_FILE.test(one) && isFile(one),
  );
}

/** A file beside `from` that is named like the end of an address. */
export function namesakeFile(uri: string, from: SchemaNode): string | undefined {
  const path = join(dirname(from.document.file), basename(unescape(new URL(uri).pathname)));
  return SCHEMA_FILE.test(path) && isFile(path) && resolve(path) !== resolve(from.document.file)
    ? path
    : undefined;
}
