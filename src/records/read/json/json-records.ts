// Reads the records of a JSON document.
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import type { Step } from '../../../messages/diagnostic.ts';
import { childOf, isObject, pointerTo, type Json } from '../../../source/json.ts';
import { LIMITS } from '../../../source/limits.ts';
import { lineFinder } from '../../../source/lines.ts';
import type { Place } from '../../check/findings.ts';
import { refuseLarger, type DataFile } from '../data-file.ts';
import type { RecordSource } from '../entries.ts';
import { openText, wholeText } from '../text-file.ts';
import { lossesIn } from './losses.ts';
import { parseJson } from './parse-json.ts';

/** Finds places by path. It parses the text a second time, so only when first asked. */
export function jsonLocator(text: string): (path: Step[]) => Place {
  let parsed: { tree?: Node; lineAt: (offset: number) => Place } | undefined;

  return (path) => {
    parsed ??= { tree: parseTree(text), lineAt: lineFinder(text) };
    const { tree, lineAt } = parsed;
    let node: Node | undefined;
    for (let length = path.length; tree && !node && length >= 0; length--) {
      node = findNodeAtLocation(tree, path.slice(0, length));
    }

    const offset = (node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0;
    return { ...lineAt(offset), path: pointerTo(path) };
  };
}

interface Contents {
  records: Json[];
  /** The path from the top of the document to a record. */
  pathTo: (position: number) => Step[];
  context?: Json;
}

function contentsOf(document: Json): Contents {
  if (Array.isArray(document)) {
    return { records: document, pathTo: (position) => [position] };
  }

  const graph = childOf(document, '@graph');
  const isWrapper =
    isObject(document) &&
    Object.keys(document).every((key) => key === '@graph' || key === '@context');
  if (isWrapper && Array.isArray(graph)) {
    return {
      records: graph,
      pathTo: (position) => ['@graph', position],
      context: document['@context'],
    };
  }

  return { records: [document], pathTo: () => [] };
}

/** One record, a list of them, or a JSON-LD `@graph` of them. */
export async function jsonRecords(file: DataFile, encoding?: string): Promise<RecordSource> {
  refuseLarger(file, LIMITS.jsonBytes, 'json.tooLarge');
  const opened = await openText(file, encoding);
  const text = await wholeText(opened);
  const document = parseJson(file.name, text);

  const { records, pathTo, context } = contentsOf(document);
  const hasLines = text.length <= LIMITS.sourceBytes;
  const locate = jsonLocator(hasLines ? text : '');
  const losses = lossesIn(text, document).map((loss) => ({
    ...loss,
    place: { line: loss.line + 1, column: loss.character + 1, path: pointerTo(loss.path) },
  }));

  return {
    batches: [
      records.map((record, position) => ({
        record,
        position,
        problems: [],
        original: () => record,
      })),
    ],
    place: ({ position }, { path }) => locate([...pathTo(position), ...path]),
    lineOf: (position) => (hasLines ? locate(pathTo(position)).line : undefined),
    notes: [...opened.notes, ...losses],
    context,
  };
}
