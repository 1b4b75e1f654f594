// A JSON or YAML file to import, with the line of each thing in it.
import type { Position, Report, Step } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { DataFile } from '../records/read/data-file.ts';
import { jsonLocator } from '../records/read/json/json-records.ts';
import { parseJson } from '../records/read/json/parse-json.ts';
import { openText, wholeText } from '../records/read/text-file.ts';
import type { Json } from '../source/json.ts';
import { parseYaml } from '../source/parse-yaml.ts';
import { readValue } from '../source/read-value.ts';
import { positionOf } from '../source/yaml-position.ts';

export interface ParsedDocument {
  file: string;
  value: Json;
  text: string;
  positionOf: (path: Step[]) => Position;
}

function yamlDocument(file: string, text: string): ParsedDocument {
  const refuse: Report = (_code, place, wording) => {
    const { line = 1, column = 1 } = 'line' in place ? place : {};
    throw new Refusal(
      message('import.inFile', { place: `${file}:${line}:${column}`, reason: wording }),
    );
  };
  const yaml = parseYaml(file, Buffer.from(text), refuse, { isLenient: true });
  const value = (yaml.root && readValue(yaml.root, {})) ?? null;
  return { file, text, value, positionOf: (path) => positionOf(yaml, { file, path, key: true }) };
}

export async function parseDocument(file: DataFile, encoding?: string): Promise<ParsedDocument> {
  const { name } = file;
  const text = await wholeText(await openText(file, encoding ?? 'utf-8'));
  if (/\.ya?ml$/i.test(name) || (!/\.json(ld)?$/i.test(name) && !/^\s*[[{]/.test(text))) {
    return yamlDocument(name, text);
  }

  const locate = jsonLocator(text);

  function position(path: Step[]): Position {
    const { line, column } = locate(path);
    return { file: name, line, column };
  }

  return { file: name, text, value: parseJson(name, text), positionOf: position };
}
