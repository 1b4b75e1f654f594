// Reads the records of a YAML file: one, a list of them, or several documents.
import type { YAMLException } from 'js-yaml';
import { topOf, type Position, type Step } from '../../messages/diagnostic.ts';
import { message, type Wording } from '../../messages/message.ts';
import { messageOf, Refusal } from '../../messages/refusal.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import type { Field } from '../../model/field-types.ts';
import { fieldsOf, keysOf } from '../../model/fields.ts';
import type { Model } from '../../model/model.ts';
import { difference } from '../../source/collections.ts';
import { pointerTo, type Json } from '../../source/json.ts';
import { LIMITS } from '../../source/limits.ts';
import { lineFinder } from '../../source/lines.ts';
import { offsetOf, positionAt, type YamlNode } from '../../source/yaml-position.ts';
import { parseDocuments } from '../../source/yaml-tree.ts';
import type { Place } from '../check/findings.ts';
import { refuseLarger, type DataFile } from './data-file.ts';
import { losesDigits } from './digits.ts';
import type { Entry, FileNote, RecordSource } from './entries.ts';
import { openText, wholeText } from './text-file.ts';

/** YAML 1.1, which LinkML reads, and YAML 1.2 agree on these. */
const NULL = /^(|~|null|Null|NULL)$/;
const BOOLEAN = /^(true|True|TRUE|false|False|FALSE)$/;
const NUMBER = /^[-+]?((0|[1-9]\d*)|(\d+\.\d*|\.\d+)([eE][-+]\d+)?)$/;

/** On these they differ, so they are text unless the key takes none. */
const MAYBE_BOOLEAN = /^(yes|Yes|YES|on|On|ON|no|No|NO|off|Off|OFF)$/;
const MAYBE_NUMBER = /^[-+]?((\d+\.?\d*|\.\d+)[eE][-+]?\d+|[1-9]\d*(_\d+)+)$/;

/** The keys under which no concept takes text. */
function keysWithoutText({ concepts }: Model): Set<string> {
  const fields = fieldsOf(concepts.values());
  const takesText = ({ types }: Field): boolean =>
    types.some(({ datatype }) => (DATATYPES[datatype].schema.type ?? 'string') === 'string');
  return new Set(
    difference(fields.flatMap(keysOf), new Set(fields.filter(takesText).flatMap(keysOf))),
  );
}

class YamlValues {
  /** The numbers that have more digits than JSON keeps. */
  readonly rounded: { offset: number; typed: string; kept: string }[] = [];
  readonly #keysWithoutText: Set<string>;

  constructor(model: Model) {
    this.#keysWithoutText = keysWithoutText(model);
  }

  #plain(typed: string, offset: number, takesText: boolean): Json {
    if (NULL.test(typed)) {
      return null;
    }
    if (BOOLEAN.test(typed) || (!takesText && MAYBE_BOOLEAN.test(typed))) {
      return /^(true|yes|on)$/i.test(typed);
    }

    const number =
      NUMBER.test(typed) || (!takesText && MAYBE_NUMBER.test(typed))
        ? Number(typed.replaceAll('_', ''))
        : NaN;
    if (Number.isFinite(number) && losesDigits(typed.replaceAll('_', ''))) {
      this.rounded.push({ offset, typed, kept: String(number) });
    }

    return Number.isFinite(number) ? number : typed;
  }

  read(node: YamlNode, key = ''): Json {
    if (node.kind === 'scalar') {
      return node.plain
        ? this.#plain(node.text, node.offset, !this.#keysWithoutText.has(key))
        : node.text;
    }

    return node.kind === 'list'
      ? node.items.map((item) => this.read(item, key))
      : Object.fromEntries(
          [...node.entries].map(([name, { value }]) => [name, this.read(value, name)]),
        );
  }
}

/** A key that is given twice only warns, as in JSON. Any other fault refuses the file. */
function parse(
  file: string,
  text: string,
): { text: string; documents: YamlNode[]; notes: FileNote[] } {
  const faults: { code: string; place: Position; reason: Wording }[] = [];
  const parsed = parseDocuments(
    { file, text },
    (code, place, reason) =>
      faults.push({ code, reason, place: 'line' in place ? place : topOf(file) }),
    true,
  );

  if (parsed.error) {
    const { reason, mark } = parsed.error as Partial<YAMLException>;
    faults.push({
      code: 'syntax',
      reason: reason ?? messageOf(parsed.error),
      place: positionAt({ file, text }, mark?.position ?? 0),
    });
  }

  const fault = faults.find(({ code }) => code !== 'duplicate-key');
  if (fault) {
    const position = `${file}:${fault.place.line}:${fault.place.column}`;
    throw new Refusal(message('yaml.unreadable', { position, reason: fault.reason }));
  }
  if (!parsed.documents?.[0]) {
    throw new Refusal(message('data.empty', { file }));
  }

  const notes = faults.map(({ place: { line, column }, reason }): FileNote => {
    const key = typeof reason === 'object' ? reason.values?.key : undefined;
    return {
      code: 'skipped-content',
      path: [],
      place: { line, column },
      message: message('json.keyTwice', { key: JSON.stringify(key) }),
    };
  });
  return { text: parsed.text ?? text, documents: parsed.documents, notes };
}

export async function yamlRecords(
  file: DataFile,
  model: Model,
  encoding?: string,
): Promise<RecordSource> {
  refuseLarger(file, LIMITS.sourceBytes, 'yaml.tooLarge');
  const opened = await openText(file, encoding);
  const given = (await wholeText(opened)).replace(/\r\n?/g, '\n');
  const { text, documents, notes } = parse(file.name, given);
  const values = new YamlValues(model);
  const nodes = documents.flatMap((document) =>
    document.kind === 'list'
      ? document.items.map((node, index) => ({ node, start: [index] }))
      : [{ node: document, start: [] }],
  );
  const entries = nodes.map(({ node }, position): Entry => {
    const record = values.read(node);
    return { record, position, problems: [], original: () => record };
  });

  const lineAt = lineFinder(text);
  const placeOf = (position: number, path: Step[]): Place => {
    const { node, start = [] } = nodes[position] ?? {};
    return { ...lineAt(offsetOf(node, { path, key: true })), path: pointerTo([...start, ...path]) };
  };
  const losses = values.rounded.map(({ offset, ...digits }): FileNote => ({
    code: 'lossy-value',
    path: [],
    place: lineAt(offset),
    message: message('json.lostDigits', digits),
  }));

  return {
    batches: [entries],
    place: ({ position }, { path }) => placeOf(position, path),
    lineOf: (position) => placeOf(position, []).line,
    notes: [...opened.notes, ...notes, ...losses],
  };
}
