// Parses a project's files into one `ProjectSource`.
import { posix } from 'node:path';
import {
  at,
  diagnostic,
  topOf,
  type Diagnostic,
  type Origin,
  type Position,
  type Report,
} from '../messages/diagnostic.ts';
import { message, type MessageId, type Wording } from '../messages/message.ts';
import { checkShape } from './check-shape.ts';
import { byCodeUnit } from './collections.ts';
import { retypeExamples } from './examples.ts';
import type { SourceFiles } from './folder.ts';
import { isObject, plainJson, type Json, type JsonObject } from './json.ts';
import { deriveDomains, kindOf, layoutOf, stemOf } from './layout.ts';
import { Places } from './linkml/places.ts';
import { translateSchema } from './linkml/translate.ts';
import { parseYaml } from './parse-yaml.ts';
import { readValue } from './read-value.ts';
import {
  emptySource,
  SOURCE_SCHEMAS,
  type ProjectSource,
  type SourceFile,
  type SourceKind,
} from './schemas.ts';
import { positionOf, type YamlFile } from './yaml-position.ts';

const SOURCE_FORMAT = 1;

/** LinkML builds a slot that no value can satisfy, so in its files these only warn. */
const CONTRADICTIONS: MessageId[] = [
  'constraint.crossed',
  'constraint.nothingBetween',
  'constraint.noChoice',
  'constraint.tooFewChoices',
];

export const isContradiction = (wording: Wording): boolean =>
  typeof wording === 'object' && CONTRADICTIONS.includes(wording.id);

/** For a schema that could not be read, so that its settings are not reported as missing too. */
const PLACEHOLDER_SETTINGS = { name: 'Terms', base_uri: 'https://example.org/' };

export interface LoadedSource {
  source: ProjectSource;
  diagnostics: Diagnostic[];
  /** Adds to `diagnostics`. */
  report: Report;
  locate: (origin: Origin) => Position;
  /** Every file that was read or looked for. */
  paths: string[];
}

function checkSettingsFile({ settings: [settings, second] }: ProjectSource, report: Report): void {
  if (!settings) {
    return;
  }
  if (second) {
    report('duplicate-id', topOf(second.file), message('settings.twice', { file: settings.file }));
  }

  const { format = SOURCE_FORMAT } = settings.data;
  if (format !== SOURCE_FORMAT) {
    const formats = { known: String(SOURCE_FORMAT), format: String(format) };
    report(
      'wrong-value',
      { file: settings.file, path: ['format'] },
      message('settings.newerFormat', formats),
    );
  }
}

/** The id that a file which could not be parsed most likely has. */
const likelyId = ({ text, file }: YamlFile): string =>
  /^id:\s*["']?([^\s"']+)/m.exec(text)?.[1] ?? stemOf(file);

class SourceLoader {
  readonly source = emptySource();
  readonly diagnostics: Diagnostic[];
  readonly parsed = new Map<string, YamlFile>();
  readonly missingPaths: string[] = [];
  readonly #places = new Places();
  readonly #schemaFiles = new Set<string>();
  readonly #given: SourceFiles;

  constructor(given: SourceFiles) {
    this.#given = given;
    this.diagnostics = [...given.diagnostics];
  }

  locate = (given: Origin): Position => {
    const origin = this.#places.original(given);
    const yaml = this.parsed.get(origin.file);
    return yaml ? positionOf(yaml, origin) : topOf(origin.file);
  };

  report: Report = (code, place, wording, hint) => {
    const position = 'path' in place ? this.locate(place) : place;
    const isTolerated = this.#schemaFiles.has(position.file) && isContradiction(wording);

    this.diagnostics.push({
      ...diagnostic(code, position, wording, hint),
      ...(isTolerated && { severity: 'warning' as const }),
    });
  };

  /** The LinkML reader names places as they are in its files. */
  #reportAsWritten: Report = (code, place, wording, hint) => {
    const yaml = this.parsed.get(place.file);
    this.report(code, 'path' in place && yaml ? positionOf(yaml, place) : place, wording, hint);
  };

  #open = (file: string): YamlFile | undefined => {
    const { files, tree } = this.#given;
    this.#schemaFiles.add(file);
    const bytes = this.parsed.has(file) ? undefined : (files.get(file) ?? tree?.read(file));
    if (bytes instanceof Uint8Array) {
      this.parsed.set(file, parseYaml(file, bytes, this.report, { isLenient: true }));
    } else if (bytes) {
      this.diagnostics.push(bytes);
      this.parsed.set(file, { file, text: '' });
    } else if (!this.parsed.has(file)) {
      this.missingPaths.push(file);
    }

    return this.parsed.get(file);
  };

  #add(kind: SourceKind, origin: Origin, value: Json): boolean {
    const data = checkShape(kind, value, origin, this.report);
    const { file, path } = origin;
    if (data) {
      (this.source[kind] as SourceFile<SourceKind>[]).push({
        file,
        ...(path.length > 0 && { path }),
        data,
      });
    }

    return data !== undefined;
  }

  /** Adds the terms of a LinkML schema, and gives the settings that follow from it. */
  #addSchema(entry: string, namedAt: Origin): JsonObject {
    const { files, tree } = this.#given;
    const list = (folder: string): string[] =>
      tree?.list(folder) ?? [...files.keys()].filter((path) => posix.dirname(path) === folder);
    const translated = translateSchema(
      posix.normalize(entry),
      namedAt,
      { open: this.#open, list },
      this.#places,
      this.#reportAsWritten,
    );

    for (const { kind, origin, data } of translated?.drafted ?? []) {
      if (!this.#add(kind, origin, plainJson(data)) && typeof data.id === 'string') {
        this.source.unreadableIds.push(data.id);
      }
    }

    if (translated?.isPublicSchema) {
      deriveDomains(this.source);
    }

    return plainJson(translated?.settings ?? PLACEHOLDER_SETTINGS);
  }

  #addFile(kind: SourceKind, file: string, bytes: Uint8Array): void {
    const yaml = parseYaml(file, bytes, this.report, { mayBeEmpty: kind === 'acknowledgements' });
    this.parsed.set(file, yaml);

    const origin = { file, path: [] };
    let value = yaml.root && (readValue(yaml.root, SOURCE_SCHEMAS[kind]) ?? null);
    if (kind === 'settings' && isObject(value) && typeof value.linkml === 'string') {
      value = { ...this.#addSchema(value.linkml, at(origin, 'linkml')), ...value };
    }
    if ((value === undefined || !this.#add(kind, origin, value)) && kind !== 'acknowledgements') {
      this.source.unreadableIds.push(likelyId(yaml));
    }
  }

  load(): void {
    const { files, schema } = this.#given;
    if (schema !== undefined) {
      const origin = { file: schema, path: [] };
      this.#add('settings', origin, { ...this.#addSchema(schema, origin), linkml: schema });
      return;
    }

    const layout = layoutOf(files.keys());
    for (const [file, bytes] of [...files].sort(([a], [b]) => byCodeUnit(a, b))) {
      const kind = layout && kindOf(layout, file);
      if (kind) {
        this.#addFile(kind, file, bytes);
      }
    }

    checkSettingsFile(this.source, this.report);
    layout?.adapt(this.source);
    retypeExamples(this.source, this.parsed);
  }
}

export function loadSource(files: SourceFiles): LoadedSource {
  const loader = new SourceLoader(files);
  loader.load();
  const { source, diagnostics, report, locate, parsed, missingPaths } = loader;
  return { source, diagnostics, report, locate, paths: [...parsed.keys(), ...missingPaths] };
}
