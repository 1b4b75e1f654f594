// Parsed YAML, and the line and column of a place in it.
import type { Origin, Position } from '../messages/diagnostic.ts';
import { getOrCreate } from './collections.ts';
import { lineFinder, type LineFinder } from './lines.ts';

/** YAML as typed: a scalar is still its text, and every node knows where it stands. */
export type YamlNode = { offset: number; size: number } & (
  | { kind: 'scalar'; text: string; plain: boolean }
  | { kind: 'list'; items: YamlNode[] }
  | { kind: 'map'; entries: YamlEntries }
);

/** A mapping's values by key, each with the offset of its key. */
export type YamlEntries = Map<string, { offset: number; value: YamlNode }>;

export interface YamlFile {
  file: string;
  text: string;
  root?: YamlNode;
}

const lineFinders = new WeakMap<YamlFile, LineFinder>();

/** A long file may have thousands of diagnostics, so its lines are counted once. */
export function positionAt(yaml: YamlFile, offset: number): Position {
  const { file, text } = yaml;
  const { line, column } = getOrCreate(lineFinders, yaml, () => lineFinder(text))(offset);
  const start = offset - column + 1;
  const end = text.indexOf('\n', start);
  const source = text.slice(start, end < 0 ? undefined : end).slice(0, 400);
  return { file, line, column, source };
}

/** The offset of a place under a node, or of the nearest thing around it that exists. */
export function offsetOf(root: YamlNode | undefined, { path, key }: Omit<Origin, 'file'>): number {
  let node = root;
  let offset = node?.offset ?? 0;
  for (const step of path) {
    const entry = node?.kind === 'map' ? node.entries.get(String(step)) : undefined;
    node = node?.kind === 'list' ? node.items[Number(step)] : entry?.value;
    if (!node) {
      break;
    }

    offset = entry && (key || node.kind !== 'scalar') ? entry.offset : node.offset;
  }

  return offset;
}

export const positionOf = (yaml: YamlFile, origin: Origin): Position =>
  positionAt(yaml, offsetOf(yaml.root, origin));
