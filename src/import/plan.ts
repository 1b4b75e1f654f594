// Works out which files an import creates or changes.
import { isMap } from 'yaml';
import { diagnostic, type Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { termsNamed } from '../model/lookup.ts';
import type { Model, Term } from '../model/model.ts';
import { projectFrom, type Project } from '../model/project.ts';
import type { SourceFiles } from '../source/folder.ts';
import { isObject, plainJson, type Json, type JsonObject } from '../source/json.ts';
import { folderFor, kindOf, layoutOf, stemOf, type WrittenKind } from '../source/layout.ts';
import { editYaml, yamlText } from '../source/yaml-edit.ts';
import type { Draft } from './draft.ts';
import type { ImportResult } from './import-file.ts';
import { Merge } from './merge.ts';

/** The file that already holds what a draft describes, and its key there. */
function existingSource(
  model: Model,
  { kind, data }: Draft,
): { file: string; key?: string } | undefined {
  if (kind === 'settings' || kind === 'categories') {
    return model.source[kind][0];
  }
  if (kind === 'reference' || kind === 'system') {
    return model.source[kind].find((source) => (source.data.id ?? stemOf(source.file)) === data.id);
  }

  const { concepts, properties, vocabularies, credentials } = model;
  const terms = {
    concept: concepts,
    property: properties,
    vocabulary: vocabularies,
    credential: credentials,
  }[kind];
  const found = termsNamed<Term>(terms, keyOf({ kind, data }));
  const [term] = found.length === 1 ? found : [];
  return term && { file: term.origin.file, key: term.key };
}

/** A reference's `domain` is its subject, and no part of its key. */
function keyOf({ kind, data: { id, domain } }: Draft): string {
  if (kind === 'settings' || kind === 'categories') {
    return kind;
  }

  return [kind === 'reference' ? undefined : domain, id].filter(Boolean).join('/');
}

/** Text in the default language alone is written as a bare string. */
function withBareText(data: JsonObject, language: string): unknown {
  return JSON.parse(
    JSON.stringify(data, (key, value: unknown) =>
      (key === 'label' || key === 'definition') &&
      isObject(value) &&
      Object.keys(value).join() === language
        ? value[language]
        : value,
    ),
  );
}

/** The changes to a project's files, before any of them is written. */
export class ImportPlan {
  readonly files: ImportResult['files'] = [];
  readonly conflicts: Diagnostic[] = [];
  /** The new text of each file that changes. */
  readonly texts = new Map<string, string>();
  readonly bases: JsonObject;
  readonly #sources: SourceFiles;
  readonly #project: Project;
  readonly #takenPaths: Set<string>;

  constructor(sources: SourceFiles, project: Project, bases: JsonObject) {
    this.#sources = sources;
    this.#project = project;
    this.bases = bases;
    this.#takenPaths = new Set([...sources.files.keys()].map((path) => path.toLowerCase()));
  }

  get #language(): string {
    return this.#project.model.settings.languages[0];
  }

  add(draft: Draft): void {
    const data = plainJson(draft.data);
    const existing = existingSource(this.#project.model, draft);
    const baseKey = `${draft.isPatch ? 'matches' : draft.kind} ${existing?.key ?? keyOf(draft)}`;
    const bytes = existing && this.#sources.files.get(existing.file);
    if (existing && bytes) {
      this.#update(existing.file, bytes, data, this.bases[baseKey]);
    } else {
      this.#create(draft.kind, data);
    }

    this.bases[baseKey] = data;
  }

  #update(file: string, bytes: Uint8Array, data: JsonObject, base: Json | undefined): void {
    let merge: Merge | undefined;
    const text = editYaml(bytes, (document) => {
      merge = new Merge(document, this.#language);
      if (isMap(document.contents)) {
        merge.map(document.contents, data, base);
      }
    });

    for (const { path, conflict } of merge?.conflicts ?? []) {
      const position = this.#project.locate({ file, path: [path.replace(/[.[].*/, '')] });
      this.conflicts.push(
        diagnostic('import-conflict', position, message('import.conflict', { path, conflict })),
      );
    }

    if (merge?.changed) {
      this.texts.set(file, text);
    }

    this.files.push({ path: file, action: merge?.changed ? 'update' : 'keep' });
  }

  #create(kind: WrittenKind, data: Draft['data']): void {
    const layout = layoutOf(this.#sources.files.keys());
    if (!layout) {
      return;
    }

    const stem = folderFor(layout, kind) + (kind === 'categories' ? kind : data.id);
    let path = `${stem}.yaml`;
    for (
      let count = 2;
      this.#takenPaths.has(path.toLowerCase()) || kindOf(layout, path) !== kind;
      count++
    ) {
      path = `${stem}-${count}.yaml`;
    }

    this.#takenPaths.add(path.toLowerCase());
    this.texts.set(path, yamlText(withBareText(data, this.#language)));
    this.files.push({ path, action: 'create' });
  }

  /** The errors that the project would have afterwards. */
  errors(): Diagnostic[] {
    const files = new Map(this.#sources.files);
    for (const [path, text] of this.texts) {
      files.set(path, Buffer.from(text));
    }

    return projectFrom({ ...this.#sources, files, diagnostics: [] }).diagnostics.filter(
      ({ severity }) => severity === 'error',
    );
  }
}
