// Parsed YAML, and the line and column of a place in it.
import type { Origin, Position } from '../messages/diagnostic.ts';
import { getOrCreate } from './collections.ts';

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

const lineStarts = new WeakMap<YamlFile, number[]>();

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) {
    starts.push(end + 1);
  }

  return starts;
}

/** The index of the last of some rising numbers that is not above `limit`. */
function lastUpTo(rising: number[], limit: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((rising[middle] ?? Infinity) <= limit) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }

  return low;
}

/** A long file may have thousands of diagnostics, so its lines are counted once. */
export function positionAt(yaml: YamlFile, offset: number): Position {
  const { file, text } = yaml;
  const starts = getOrCreate(lineStarts, yaml, () => lineStartsOf(text));
  const index = lastUpTo(starts, offset);
  const start = starts[index] ?? 0;
  const end = (starts[index + 1] ?? text.length + 1) - 1;
  const source = text.slice(start, end).slice(0, 400);
  return { file, line: index + 1, column: offset - start + 1, source };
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
