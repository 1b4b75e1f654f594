import { createRequire } from 'node:module';
import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException, type Event } from 'js-yaml';
import type * as Yaml from 'yaml';
import { messageOf, topOf, type Origin, type Position, type Report } from '../messages/diagnostic.ts';
import { decodeUnicode, normalized } from './encoding.ts';
import { inMib, LIMITS } from './limits.ts';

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

export function positionAt({ file, text }: YamlFile, offset: number): Position {
  const start = offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  const end = text.indexOf('\n', start);
  let line = 1;
  for (let index = text.indexOf('\n'); index !== -1 && index < start; index = text.indexOf('\n', index + 1)) line++;
  return { file, line, column: offset - start + 1, source: text.slice(start, end < 0 ? undefined : end).slice(0, 400) };
}

/** The position of an origin, or of the nearest thing around it that exists. */
export function positionOf(yaml: YamlFile, origin: Origin): Position {
  let node = yaml.root;
  let offset = node?.offset ?? 0;
  for (const step of origin.path) {
    const entry = node?.kind === 'map' ? node.entries.get(String(step)) : undefined;
    node = node?.kind === 'list' ? node.items[Number(step)] : entry?.value;
    if (!node) break;
    offset = entry && (origin.key || node.kind !== 'scalar') ? entry.offset : node.offset;
  }
  return positionAt(yaml, offset);
}

class Unreadable extends Error {}

function buildTree(yaml: YamlFile, events: Event[], report: Report): YamlNode[] {
  const { text } = yaml;
  const anchors = new Map<string, YamlNode>();
  let [next, aliased, last] = [0, 0, 0];
  const stop = (code: 'syntax' | 'limit', offset: number, message: string, hint?: string): never => {
    report(code, positionAt(yaml, offset), message, hint);
    throw new Unreadable();
  };
  const atEnd = (): boolean => events[next]?.type === EVENT_ID.POP && Boolean(++next);

  function readMap(offset: number): YamlNode {
    const node: YamlNode = { kind: 'map', entries: new Map(), offset, size: 1 };
    const merged: YamlNode[] = [];
    while (!atEnd()) {
      const [key, value] = [read(), read()];
      node.size += value.size;
      if (key.kind !== 'scalar')
        return stop('syntax', key.offset, 'a key must be text', 'put text with braces or brackets in quotes');
      const earlier = node.entries.get(key.text);
      if (key.plain && key.text === '<<') merged.push(...(value.kind === 'list' ? value.items : [value]));
      else if (!earlier) node.entries.set(key.text, { offset: key.offset, value });
      else {
        const hint = `it is first given on line ${positionAt(yaml, earlier.offset).line}; keep one`;
        report('duplicate-key', positionAt(yaml, key.offset), `the key ${key.text} is given twice`, hint);
      }
    }
    for (const other of merged) {
      if (other.kind !== 'map') return stop('syntax', offset, '<< merges mappings only');
      for (const [key, entry] of other.entries) if (!node.entries.has(key)) node.entries.set(key, entry);
    }
    return node;
  }

  function read(): YamlNode {
    const event = events[next++];
    if (!event || !('anchorStart' in event)) return stop('syntax', last, 'a value is missing');
    const anchor = event.anchorStart < 0 ? '' : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const target =
        anchors.get(anchor) ??
        stop(
          'syntax',
          event.anchorStart - 1,
          `no anchor &${anchor} stands before this alias`,
          'put text that starts with * in quotes',
        );
      aliased += target.size;
      if (aliased > LIMITS.aliasedNodes)
        stop(
          'limit',
          event.anchorStart - 1,
          `aliases expand past the limit of ${LIMITS.aliasedNodes} values`,
          'write the values out, or use fewer aliases',
        );
      return target;
    }
    const tag = event.tagStart < 0 ? '' : text.slice(event.tagStart, event.tagEnd);
    if (tag && !/^!!(str|int|float|bool|null|map|seq)$/.test(tag))
      stop('syntax', event.tagStart, `the tag ${tag} is not supported`, 'put text that starts with ! in quotes');
    let node: YamlNode;
    if (event.type === EVENT_ID.SCALAR) {
      const quoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
      if (event.valueStart >= 0) last = event.valueStart - Number(quoted);
      const value = getScalarValue(text, event);
      const plain = event.style === SCALAR_STYLE.PLAIN && tag !== '!!str';
      // Long text counts for more, or a few aliases of it would be a bomb too.
      node = {
        kind: 'scalar',
        text: quoted ? value.normalize('NFC') : value,
        plain,
        offset: last,
        size: 1 + (value.length >> 6),
      };
    } else if (event.type === EVENT_ID.MAPPING) node = readMap(event.start);
    else {
      const items: YamlNode[] = [];
      while (!atEnd()) items.push(read());
      node = { kind: 'list', items, offset: event.start, size: items.reduce((sum, item) => sum + item.size, 1) };
    }
    if (anchor) anchors.set(anchor, node);
    return node;
  }

  const documents: YamlNode[] = [];
  while (next < events.length) {
    next++;
    while (!atEnd()) documents.push(read());
  }
  return documents.filter((node) => node.kind !== 'scalar' || node.text !== '');
}

const SYNTAX_HINTS: Partial<Record<Yaml.ErrorCode, string>> = {
  TAB_AS_INDENT: 'indent with spaces',
  BLOCK_AS_IMPLICIT_KEY: 'put text that holds ": " in quotes, or check the indentation',
  MISSING_CHAR: 'close the quote or bracket, or check the indentation',
};

/** js-yaml is several times faster but stops at the first mistake; yaml, loaded only now, finds and words them all. */
function reportSyntax(yaml: YamlFile, error: unknown, report: Report): void {
  const offset = error instanceof YAMLException ? (error.mark?.position ?? 0) : 0;
  const reason = error instanceof YAMLException ? error.reason : messageOf(error);
  if (reason.includes('maxDepth'))
    return report(
      'limit',
      positionAt(yaml, offset),
      `values nest deeper than the limit of ${LIMITS.nesting} levels`,
      'flatten the structure',
    );
  const { parseDocument } = createRequire(import.meta.url)('yaml') as typeof Yaml;
  const { errors } = parseDocument(yaml.text.slice(0, offset + 100_000), { prettyErrors: false, uniqueKeys: false });
  const fallback = 'check the indentation, quotes and brackets here and on the line before';
  if (errors.length === 0) report('syntax', positionAt(yaml, offset), reason, fallback);
  let previousLine = -2;
  for (const { pos, message, code } of errors.slice(0, 10)) {
    const position = positionAt(yaml, pos[0]);
    if (position.line > previousLine + 1) report('syntax', position, message, SYNTAX_HINTS[code] ?? fallback);
    previousLine = position.line;
  }
}

/** Reads one file. Without a `root`, the reason has been reported. */
export function parseYaml(file: string, bytes: Uint8Array, report: Report): YamlFile {
  if (bytes.length > LIMITS.sourceBytes) {
    report('limit', topOf(file), `the file is larger than the limit of ${inMib(LIMITS.sourceBytes)}`, 'split it');
    return { file, text: '' };
  }
  const decoded = decodeUnicode(bytes);
  const yaml: YamlFile = { file, text: normalized('text' in decoded ? decoded.text : decoded.readable) };
  if ('problem' in decoded) {
    report('encoding', positionAt(yaml, yaml.text.length), decoded.problem, 'save it as UTF-8');
    return yaml;
  }
  try {
    const [root, second] = buildTree(yaml, parseEvents(yaml.text, { maxDepth: LIMITS.nesting }), report);
    if (!root) report('empty-file', topOf(file), 'the file is empty', 'fill it in or delete it');
    if (second)
      report(
        'syntax',
        positionAt(yaml, second.offset),
        'the file holds a second document',
        'give each term its own file',
      );
    return { ...yaml, root };
  } catch (error) {
    if (!(error instanceof Unreadable)) reportSyntax(yaml, error, report);
    return yaml;
  }
}
