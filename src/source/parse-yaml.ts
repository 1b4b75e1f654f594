// Reads one source file as YAML, and reports all that is wrong with it.
import { topOf, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { decodeUnicode, normalized } from './encoding.ts';
import { LIMITS, sourceTooLarge } from './limits.ts';
import { positionAt, type YamlFile } from './yaml-position.ts';
import { reportSyntax } from './yaml-syntax.ts';
import { parseDocuments } from './yaml-tree.ts';

export interface YamlOptions {
  mayBeEmpty?: boolean;
  /** The file may have been written for Python's parser. */
  isLenient?: boolean;
}

/** Reads one file. Without a `root`, the reason has been reported. */
export function parseYaml(
  file: string,
  bytes: Uint8Array,
  report: Report,
  { mayBeEmpty, isLenient }: YamlOptions = {},
): YamlFile {
  if (bytes.length > LIMITS.sourceBytes) {
    report('limit', topOf(file), sourceTooLarge());
    return { file, text: '' };
  }

  const decoded = decodeUnicode(bytes);
  const given: YamlFile = {
    file,
    text: normalized('text' in decoded ? decoded.text : decoded.readable),
  };
  if ('problem' in decoded) {
    report('encoding', positionAt(given, given.text.length), decoded.problem);
    return given;
  }

  const parsed = parseDocuments(given, report, isLenient);
  if (parsed.error) {
    reportSyntax(given, parsed.error, report);
  }

  const [root, second] = parsed.documents ?? [];
  const yaml = { file, text: parsed.text ?? given.text, root };
  if (parsed.documents && !root && !mayBeEmpty) {
    report('empty-file', topOf(file), message('file.empty'));
  }
  if (second) {
    report('syntax', positionAt(yaml, second.offset), message('syntax.secondDocument'));
  }

  return yaml;
}
