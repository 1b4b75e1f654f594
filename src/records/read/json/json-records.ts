import { findNodeAtLocation, parse, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { messageOf, Refusal, type Step } from '../../../messages/diagnostic.ts';
import { inMib, LIMITS } from '../../../source/limits.ts';
import { isObject, type Json } from '../../../source/schema-builder.ts';
import type { Place } from '../../check/findings.ts';
import { openText, refuseLarger, wholeText, type DataFile, type TextFile } from '../data-file.ts';
import type { Entry, RecordSource } from '../entries.ts';
import { lossesIn } from './losses.ts';

const pointer = (path: Step[]): string =>
  path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

function lineAndColumn(text: string, offset: number): Place {
  let [line, start] = [1, 0];
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', start))
    [line, start] = [line + 1, end + 1];
  return { line, column: offset - start + 1 };
}

/** Finds places by path. It parses the text a second time, so only when first asked, and not past the size of a source file. */
function locator(text: string): (path: Step[]) => Place {
  let tree: Node | undefined;
  return (path) => {
    if (text.length <= LIMITS.sourceBytes) tree ??= parseTree(text);
    let node: Node | undefined;
    for (let length = path.length; tree && !node && length >= 0; length--)
      node = findNodeAtLocation(tree, path.slice(0, length));
    return {
      ...lineAndColumn(text, (node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0),
      path: pointer(path),
    };
  };
}

export function nestsTooDeep(value: Json | undefined, depth = 0): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    (depth > LIMITS.nesting || Object.values(value).some((item) => nestsTooDeep(item, depth + 1)))
  );
}

export function parseJson(name: string, text: string): Json {
  let document: Json;
  try {
    document = JSON.parse(text) as Json;
  } catch (error) {
    const errors: ParseError[] = [];
    try {
      parse(text, errors, { disallowComments: true });
    } catch {
      // It recurses, so it cannot find the place in a document that nests without end.
    }
    const { line, column } = lineAndColumn(text, errors[0]?.offset ?? 0);
    const reason = errors[0]
      ? printParseErrorCode(errors[0].error)
          .replace(/(?<=.)[A-Z]/g, ' $&')
          .toLowerCase()
      : messageOf(error);
    throw new Refusal(
      `${name}:${line}:${column}: this is not JSON: ${reason}`,
      'JSON has double quotes, no comments and no comma after the last item',
    );
  }
  if (nestsTooDeep(document)) throw new Refusal(`${name} nests deeper than the limit of ${LIMITS.nesting} levels`);
  return document;
}

/** One record, a list of them, or a JSON-LD `@graph` of them. */
export async function jsonRecords(file: DataFile, encoding?: string): Promise<RecordSource> {
  refuseLarger(file, LIMITS.jsonBytes, 'a JSON document', 'write it as JSON Lines, which has no limit');
  const opened = await openText(file, encoding);
  const text = await wholeText(opened);
  const document = parseJson(file.name, text);
  const wrapper =
    isObject(document) && Object.keys(document).every((key) => key === '@graph' || key === '@context') ? document : {};
  const list = Array.isArray(document) ? document : Array.isArray(wrapper['@graph']) ? wrapper['@graph'] : undefined;
  const locate = locator(text);
  return {
    batches: [
      (list ?? [document]).map((record, position) => ({ record, position, problems: [], original: () => record })),
    ],
    place: ({ position }, { path }) =>
      locate([...(list ? [...(list === document ? [] : ['@graph']), position] : []), ...path]),
    notes: [
      ...opened.notes,
      ...lossesIn(text, document).map((loss) => ({
        ...loss,
        place: { line: loss.line + 1, column: loss.character + 1, path: pointer(loss.path) },
      })),
    ],
    context: list && wrapper['@context'],
  };
}

function lineEntry(line: string, position: number): Entry {
  const unreadable = (message: string): Entry => ({
    record: undefined,
    position,
    original: () => line,
    problems: [{ code: 'unreadable-record', path: [], message }],
  });
  try {
    // Files joined end to end keep their byte-order marks.
    const record = JSON.parse(line.startsWith('\ufeff') ? line.slice(1) : line) as Json;
    return nestsTooDeep(record)
      ? unreadable(`the record nests deeper than the limit of ${LIMITS.nesting} levels`)
      : { record, position, problems: lossesIn(line, record), original: () => record };
  } catch (error) {
    return unreadable(`this line is not JSON: ${messageOf(error)}`);
  }
}

async function* lineBatches(name: string, { chunks }: TextFile): AsyncIterable<Entry[]> {
  let [rest, count] = ['', 0];
  const entries = (lines: string[]): Entry[] =>
    lines.flatMap((line) => (++count && line.trim() ? lineEntry(line, count) : []));
  for await (const chunk of chunks()) {
    const lines = chunk.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield entries(lines);
    if (rest.length > LIMITS.lineLength)
      throw new Refusal(
        `${name}:${count + 1}: the line is longer than the limit of ${inMib(LIMITS.lineLength)}`,
        'put one record on each line',
      );
  }
  yield entries([rest]);
}

export async function jsonLineRecords(file: DataFile, encoding?: string): Promise<RecordSource> {
  const text = await openText(file, encoding);
  return {
    batches: lineBatches(file.name, text),
    place: ({ position }, { path }) => ({ line: position, column: 1, path: pointer(path) }),
    notes: text.notes,
  };
}
