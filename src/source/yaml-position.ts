// Parsed YAML, and the line and column of a place in it.
import type { Origin, Position } from '../messages/diagnostic.ts';

/** YAML as typed: a scalar is still its text, and every node knows where it stands. */
export type YamlNode = { offset: number; size: number } & (
  | { kind: 'scalar'; text: string; plain: boolean }
  | { kind: 'list'; items: YamlNode[] }
  | { kind: 'map'; entries: Map<string, { offset: number; value: YamlNode }> }
);

export interface YamlFile {
  file: string;
  text: string;
  root?: YamlNode;
}

export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  let end = text.indexOf('\n');
  while (end !== -1 && end < offset) {
    line++;
    start = end + 1;
    end = text.indexOf('\n', start);
  }

  return { line, column: offset - start + 1 };
}

export function positionAt({ file, text }: YamlFile, offset: number): Position {
  const start = offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  const end = text.indexOf('\n', start);
  const source = text.slice(start, end < 0 ? undefined : end).slice(0, 400);
  return { file, ...lineAndColumn(text, offset), source };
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
