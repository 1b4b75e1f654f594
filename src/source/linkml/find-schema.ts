// Finds the main LinkML schema in a folder that has no settings.
import { posix } from 'node:path';
import { getOrCreate } from '../collections.ts';
import { markedEncoding } from '../encoding.ts';
import type { SourceTree } from '../folder.ts';
import { childOf } from '../json.ts';
import { parseYaml } from '../parse-yaml.ts';
import { readValue } from '../read-value.ts';
import type { YamlFile } from '../yaml-position.ts';
import { PROJECT_FILE } from './publicschema/project.ts';
import { readSchema, type OpenYaml } from './schema.ts';

function openerOf(tree: SourceTree): OpenYaml {
  const parsed = new Map<string, YamlFile | undefined>();
  return (path) =>
    getOrCreate(parsed, path, () => {
      const bytes = tree.read(path);
      return bytes instanceof Uint8Array
        ? parseYaml(path, bytes, () => undefined, { isLenient: true })
        : undefined;
    });
}

/** The YAML files in the places where LinkML's project templates keep a schema. */
function candidatesIn(tree: SourceTree): string[] {
  const folders = ['', 'src', 'model', ...tree.folders('src').map((name) => `src/${name}`)];
  const places = folders.flatMap((folder) => [
    folder,
    ...['schema', 'schemas', 'linkml', 'model'].map((name) => posix.join(folder, name)),
  ]);
  return [...new Set(places)]
    .flatMap((folder) => tree.list(folder))
    .filter((path) => /\.ya?ml$/i.test(path));
}

export function looksLikeSchema(bytes: ReturnType<SourceTree['read']>): boolean {
  const text =
    bytes instanceof Uint8Array
      ? new TextDecoder(markedEncoding(bytes)?.replace('32', '8')).decode(bytes)
      : '';
  return (
    /^["']?(classes|slots|enums|imports|types)["']?\s*:/m.test(text) &&
    /^["']?(id|name)["']?\s*:/m.test(text)
  );
}

/**
 * The schemas from which all the others are reached. There are several if none imports the rest.
 */
export function mainSchemasIn(tree: SourceTree): string[] {
  const paths = candidatesIn(tree);
  const open = openerOf(tree);
  for (const path of paths.filter((candidate) => posix.basename(candidate) === PROJECT_FILE)) {
    const root = open(path)?.root;
    const id = childOf(childOf(root && readValue(root, {}), 'schema_project'), 'id');
    const named = typeof id === 'string' ? posix.join(posix.dirname(path), `${id}.yaml`) : '';
    if (paths.includes(named)) {
      return [named];
    }
  }

  const schemas = paths
    .filter((path) => looksLikeSchema(tree.read(path)))
    .map((path) => {
      const schema = readSchema(path, open, () => undefined, { file: path, path: [] });
      const hasOwnRoot =
        schema?.root.named('classes').some((owner) => owner.flag('tree_root')) ?? false;
      return { path, hasOwnRoot, reached: schema?.tops.map(({ origin }) => origin.file) ?? [path] };
    });
  const mains = schemas.filter(({ path, reached }) =>
    schemas.every((other) => !other.reached.includes(path) || reached.includes(other.path)),
  );

  // Files that import each other are told apart by the class that is the root of the data.
  const rooted = mains.filter(
    ({ hasOwnRoot, reached }) => hasOwnRoot && mains.every(({ path }) => reached.includes(path)),
  );
  return (rooted.length === 1 ? rooted : mains).map(({ path }) => path);
}
