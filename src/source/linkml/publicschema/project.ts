// PublicSchema's way of using LinkML. It holds where a project.yaml stands beside the schema.
import { posix } from 'node:path';
import { at, type Report } from '../../../messages/diagnostic.ts';
import { message } from '../../../messages/message.ts';
import { didYouMean } from '../../../messages/wording.ts';
import { getOrCreate } from '../../collections.ts';
import { isObject, plainJson, type Json, type JsonObject } from '../../json.ts';
import { stemOf } from '../../layout.ts';
import { SOURCE_SCHEMAS, type SourceKind } from '../../schemas.ts';
import { MATURITIES } from '../../term-keys.ts';
import { SchemaElement } from '../element.ts';
import type { LinkmlSchema } from '../schema.ts';
import { termKeys } from '../terms.ts';
import type { SchemaFiles } from '../translate.ts';
import type { Conventions, Drafted, SchemaTranslation, TermKind } from '../translation.ts';
import { Annotations } from './annotations.ts';
import { readCrosswalks, type Crosswalk } from './crosswalks.ts';

export const PROJECT_FILE = 'project.yaml';

const hasKey =
  (kind: SourceKind | 'code') =>
  (key: string): boolean =>
    kind === 'code'
      ? key === 'group_type_applicability'
      : Object.hasOwn(SOURCE_SCHEMAS[kind].properties ?? {}, key) &&
        !(kind === 'property' && key === 'references');

const dashed = (name: string): string => name.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '-').toLowerCase();

/** What a file's elements are, by its path from the project's folder. */
function roleOfFile(path: string): string {
  const stem = path.replace(/\.ya?ml$/, '');
  if (stem.startsWith('external/')) {
    return 'external';
  }

  return /^(bibliography|credentials|categories|.*-extensions)$/.test(stem) ? stem : 'terms';
}

export class PublicSchemaProject {
  readonly #project: SchemaElement;
  readonly #schema: LinkmlSchema;
  readonly #files: SchemaFiles;
  readonly #folder: string;
  readonly #language: string;
  readonly #unread: string[] = [];
  readonly #roles = new Map<string, string>();

  constructor(project: SchemaElement, schema: LinkmlSchema, files: SchemaFiles) {
    this.#project = project;
    this.#schema = schema;
    this.#files = files;
    this.#folder = posix.dirname(project.origin.file);
    this.#language = project.child('languages')?.text('primary') ?? 'en';
  }

  static beside(
    schema: LinkmlSchema,
    files: SchemaFiles,
    report: Report,
  ): PublicSchemaProject | undefined {
    const path = posix.join(posix.dirname(schema.root.origin.file), PROJECT_FILE);
    const root = files.open(path)?.root;
    const top =
      root &&
      new SchemaElement(path, root, { file: path, path: [] }, { path, report, elements: [] });
    const project = top?.child('schema_project');
    return project && new PublicSchemaProject(project, schema, files);
  }

  #roleOf({ origin: { file } }: SchemaElement): string {
    return getOrCreate(this.#roles, file, () => roleOfFile(posix.relative(this.#folder, file)));
  }

  #naming(kind: TermKind, element: SchemaElement, annotations: Annotations): JsonObject {
    const domain = annotations.text('source_domain');
    if (kind === 'vocabulary') {
      return {
        id: dashed(element.name),
        domain,
        external_values: annotations.flag('external_values'),
      };
    }
    if (kind === 'concept') {
      // Two classes cannot share a name, so CrvsPerson gives its id in its IRI.
      const [, ownDomain, id] =
        /^[\w-]+:([^/]+)\/([^/]+)$/.exec(element.text('class_uri') ?? '') ?? [];
      return {
        id: id ?? element.name,
        domain: ownDomain ?? domain,
        featured: annotations.flag('featured'),
      };
    }

    const override = annotations.text('domain_override');
    const mappings = [...element.texts('exact_mappings'), ...element.texts('close_mappings')];
    return plainJson({
      domain_override: override === 'null' ? null : override,
      type: annotations.text('bespoke_type'),
      schema_org_equivalent: mappings.find((curie) => curie.startsWith('schema:')),
    });
  }

  #codeKeys(element: SchemaElement, annotations: Annotations): JsonObject {
    const note = annotations.text('note');
    return {
      // A value that is a word of Python has an underscore added.
      ...(element.name === 'self_' && { code: 'self' }),
      level: annotations.number('level'),
      domain: annotations.text('source_domain'),
      notes: note === undefined ? undefined : { [this.#language]: note },
    };
  }

  #keysOf(kind: TermKind | 'code', element: SchemaElement): JsonObject {
    const annotations = new Annotations(element);
    const own =
      kind === 'code'
        ? this.#codeKeys(element, annotations)
        : {
            external_equivalents: annotations.equivalents(),
            ...this.#naming(kind, element, annotations),
          };
    const keys = {
      ...annotations.wording(this.#language),
      ...annotations.nativeKeys(kind, hasKey(kind)),
      ...own,
    };

    this.#unread.push(...annotations.unread);
    return keys;
  }

  get conventions(): Conventions {
    return {
      isNative: true,
      isTerm: (element) => this.#roleOf(element) === 'terms',
      keysOf: (kind, element) => this.#keysOf(kind, element),
    };
  }

  settings({ description }: JsonObject): JsonObject {
    const project = this.#project;
    const isGenerated = typeof description === 'string' && /auto-generated/i.test(description);
    return {
      ...Object.fromEntries(
        ['id', 'name', 'base_uri', 'license'].map((key) => [key, project.text(key)]),
      ),
      version: this.#schema.root.text('version') ?? project.text('version'),
      maturity: MATURITIES.find((maturity) => maturity === project.text('status')),
      languages: [this.#language, ...(project.child('languages')?.texts('additional') ?? [])],
      description: isGenerated ? undefined : description,
    };
  }

  #classesIn(role: string): SchemaElement[] {
    return [...this.#schema.classes.values()].filter(
      (element) => this.#roleOf(element) === role && !element.flag('abstract'),
    );
  }

  #citationsAndCredentials(translation: SchemaTranslation): Drafted[] {
    const citations = this.#classesIn('bibliography').map((element): Drafted => {
      const annotations = new Annotations(element);
      const data = {
        id: annotations.text('citation_id'),
        year: annotations.number('year'),
        ...annotations.nativeKeys('reference', hasKey('reference')),
      };
      return { kind: 'reference', origin: element.origin, data };
    });
    const credentials = this.#classesIn('credentials').map((element): Drafted => {
      const annotations = new Annotations(element);
      const common = termKeys(
        element,
        { id: element.name, localName: element.name, iriKey: 'class_uri' },
        translation,
      );
      return {
        kind: 'credential',
        origin: element.origin,
        data: {
          ...common,
          ...annotations.wording(this.#language),
          ...annotations.nativeKeys('credential', hasKey('credential')),
        },
      };
    });
    return [...citations, ...credentials];
  }

  #categories(): Drafted[] {
    return [...this.#schema.enums.values()]
      .filter((element) => this.#roleOf(element) === 'categories')
      .map((element) => {
        const entries = element.named('permissible_values', 'text').map((value): [string, Json] => {
          value.markRead();
          return [value.name, { label: new Annotations(value).wording(this.#language).label }];
        });
        return {
          kind: 'categories',
          origin: at(element.origin, 'permissible_values'),
          data: Object.fromEntries(entries),
        };
      });
  }

  #systems(crosswalks: Crosswalk[]): Drafted[] {
    return this.#schema.tops
      .filter((top) => this.#roleOf(top) === 'external')
      .map((top) => {
        const id = stemOf(top.origin.file);
        const standard = crosswalks.find(({ system }) => system === id)?.top.child('standard');
        top.markRead();
        const data = {
          id,
          name: top.text('title')?.replace(/ \(.*partial view\)$/, ''),
          version: standard?.text('version'),
          uri: standard?.text('uri'),
          note: standard?.text('attribution_text'),
        };
        return { kind: 'system', origin: top.origin, data };
      });
  }

  #addMapping(
    { kind, term, system, mapping, origin, top }: Crosswalk,
    { drafted, report, places }: SchemaTranslation,
  ): void {
    const keyOf = ({ id, domain }: JsonObject): string =>
      [domain, id].filter((part) => typeof part === 'string').join('/');
    const candidates = drafted.filter((draft) => draft.kind === kind);
    const target = candidates.find(({ data }) => keyOf(data) === term);
    if (!target) {
      report(
        'dangling-reference',
        at(origin, 'source_value_set', 'id'),
        message('lookup.noTerm', { kind, name: term }),
        didYouMean(
          term,
          candidates.map(({ data }) => keyOf(data)),
        ),
      );
      return;
    }

    const { system_mappings: earlier } = target.data;
    target.data.system_mappings = { ...(isObject(earlier) && earlier), [system]: mapping };
    places.add(at(target.origin, 'system_mappings', system), top);
    top
      .list('pairs')
      .filter((pair) => pair.from('target_value'))
      .forEach((pair, index) =>
        places.add(at(target.origin, 'system_mappings', system, 'values', index), pair),
      );
  }

  /** Adds the sources that are no terms. */
  complete(translation: SchemaTranslation): void {
    const crosswalks = readCrosswalks(
      posix.join(this.#folder, 'value_crosswalks'),
      this.#files,
      translation.report,
    );

    for (const crosswalk of crosswalks) {
      this.#addMapping(crosswalk, translation);
    }

    translation.notes.annotations.push(...this.#unread);
    translation.drafted.push(
      ...this.#citationsAndCredentials(translation),
      ...this.#categories(),
      ...this.#systems(crosswalks),
    );
  }
}
