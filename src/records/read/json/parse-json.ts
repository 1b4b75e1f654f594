// Parses JSON, and refuses a broken document with the place of its mistake.
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { message } from '../../../messages/message.ts';
import { messageOf, Refusal } from '../../../messages/refusal.ts';
import type { Json } from '../../../source/json.ts';
import { LIMITS } from '../../../source/limits.ts';
import { lineFinder } from '../../../source/lines.ts';

export function nestsTooDeep(value: Json | undefined, depth = 0): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    (depth > LIMITS.nesting || Object.values(value).some((item) => nestsTooDeep(item, depth + 1)))
  );
}

/** `JSON.parse` says little about where it stopped, so a second parser looks. */
function syntaxRefusal(file: string, text: string, error: unknown): Refusal {
  const errors: ParseError[] = [];
  try {
    parse(text, errors, { disallowComments: true });
  } catch {
    // It recurses, so it cannot find the place in a document that nests without end.
  }

  const [first] = errors;
  const { line, column } = lineFinder(text)(first?.offset ?? 0);
  const inWords =
    first &&
    printParseErrorCode(first.error)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
  return new Refusal(
    message('json.syntax', {
      place: `${file}:${line}:${column}`,
      reason: inWords ?? messageOf(error),
    }),
  );
}

export function parseJson(file: string, text: string): Json {
  let document: Json;
  try {
    document = JSON.parse(text) as Json;
  } catch (error) {
    throw syntaxRefusal(file, text, error);
  }

  if (nestsTooDeep(document)) {
    throw new Refusal(message('json.tooDeep', { file, limit: LIMITS.nesting }));
  }

  return document;
}
