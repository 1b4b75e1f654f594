// Reads a LinkML file with all that it imports, as one schema.
import { posix } from 'node:path';
import type { Origin, Report } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { LIMITS } from '../limits.ts';
import type { YamlFile } from '../yaml-position.ts';
import { SchemaElement } from './element.ts';

const SECTIONS = ['classes', 'slots', 'enums', 'types'] as const;
export type Section = (typeof SECTIONS)[number];

export type LinkmlSchema = Record<Section, Map<string, SchemaElement>> & {
  root: SchemaElement;
  /** The top of each file, with an importing file after those that it imports. */
  tops: SchemaElement[];
  /** The names that more than one file defines. */
  overridden: string[];
};

/** Parses one of the project's files. It gives nothing if there is no such file. */
export type OpenYaml = (path: string) => YamlFile | undefined;

/** Where a copy of a remote import is looked for, beside the main file. */
const COPIES_FOLDER = 'imports';

const isRemote = (name: string): boolean => /^[A-Za-z][\w+.-]*:/.test(name);

function pathsFor(name: string, importer: string, entry: string): [string, ...string[]] {
  const stem = name.replace(/[/#]$/, '').replace(/\.ya?ml$/i, '');
  const path = isRemote(name)
    ? posix.join(posix.dirname(entry), COPIES_FOLDER, stem.replace(/.*[/:]/, ''))
    : posix.join(posix.dirname(importer), stem);
  return [`${path}.yaml`, `${path}.yml`];
}

class ImportWalk {
  readonly tops: SchemaElement[] = [];
  /** Whether every file could be read. */
  isWhole = true;
  readonly #seen = new Set<string>();
  readonly #entry: string;
  readonly #open: OpenYaml;
  readonly #report: Report;

  constructor(entry: string, open: OpenYaml, report: Report) {
    this.#entry = entry;
    this.#open = open;
    this.#report = report;
  }

  /** False if there is no such file. */
  visit(path: string): boolean {
    if (this.#seen.has(path)) {
      return true;
    }

    const yaml = this.#open(path);
    if (!yaml) {
      return false;
    }

    this.#seen.add(path);
    if (!yaml.root) {
      this.isWhole = false;
      return true;
    }

    const top = new SchemaElement(
      path,
      yaml.root,
      { file: path, path: [] },
      { path, report: this.#report, elements: [] },
    );

    this.#seen.add(top.text('id') ?? path);
    for (const item of top.list('imports')) {
      this.#follow(item, path);
    }

    this.tops.push(top);
    return true;
  }

  #follow({ plain: name, origin }: SchemaElement, importer: string): void {
    if (
      name === undefined ||
      this.#seen.has(name) ||
      /^(linkml:|https:\/\/w3id\.org\/linkml\/)types(\.yaml)?$/.test(name)
    ) {
      return;
    }
    // Each file is remembered by its path and by its id.
    if (this.#seen.size >= 2 * LIMITS.schemaFiles) {
      this.isWhole = false;
      this.#report('limit', origin, message('linkml.tooManyFiles', { limit: LIMITS.schemaFiles }));
      return;
    }

    const paths = pathsFor(name, importer, this.#entry);
    const names = { name, file: paths[0] };
    if (paths.some((path) => this.visit(path))) {
      return;
    }
    if (name.startsWith('linkml:')) {
      this.#report('not-supported', origin, message('linkml.otherBuiltIn', names));
    } else {
      this.isWhole = false;
      this.#report(
        'unreadable-file',
        origin,
        isRemote(name) ? message('linkml.remoteImport', names) : message('linkml.noImport', names),
      );
    }
  }
}

/**
 * Nothing if a file is missing or cannot be parsed, since every name in it would be reported too.
 */
export function readSchema(
  entry: string,
  open: OpenYaml,
  report: Report,
  namedAt: Origin,
): LinkmlSchema | undefined {
  const walk = new ImportWalk(entry, open, report);
  if (!walk.visit(entry)) {
    report('unreadable-file', namedAt, message('linkml.noFile', { file: entry }));
  }

  const root = walk.tops.at(-1);
  if (!root || !walk.isWhole) {
    return undefined;
  }
  if (
    !root.from('id') ||
    !root.keys.some((key) => ['name', 'imports', ...SECTIONS].includes(key))
  ) {
    report('missing-key', root.origin, message('linkml.notSchema'));
    return undefined;
  }

  const overridden: string[] = [];

  function merged(section: Section): Map<string, SchemaElement> {
    const elements = new Map<string, SchemaElement>();
    for (const element of walk.tops.flatMap((top) => top.named(section))) {
      const earlier = elements.get(element.name);
      if (earlier) {
        earlier.markRead();
        overridden.push(element.name);
      }

      elements.set(element.name, element);
    }

    return elements;
  }

  return {
    root,
    tops: walk.tops,
    overridden,
    classes: merged('classes'),
    slots: merged('slots'),
    enums: merged('enums'),
    types: merged('types'),
  };
}
