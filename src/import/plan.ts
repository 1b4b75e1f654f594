// Works out which files an import creates or changes.
import { diagnostic, type Diagnostic } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { termsNamed } from '../model/lookup.ts';
import type { Model, Term } from '../model/model.ts';
import type { Project } from '../model/project.ts';
import { isBorrowed } from '../source/bases/borrowed.ts';
import type { SourceFiles } from '../source/folder.ts';
import { isObject, plainJson, type Json, type JsonObject } from '../source/json.ts';
import { folderFor, kindOf, layoutOf, stemOf, type WrittenKind } from '../source/layout.ts';
import { editYaml, yamlText } from '../source/yaml-edit.ts';
import { withBareText } from './bare-text.ts';
import { keyOfDraft, recordKeyOf, type Draft } from './draft.ts';
import type { TermIds } from './ids.ts';
import { Merge } from './merge.ts';
import type { ImportSource } from './record.ts';

export type FileAction = 'create' | 'update' | 'keep';

interface Merged {
  merge: Merge;
  text: string;
}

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
  const found = termsNamed<Term>(terms, keyOfDraft({ kind, data }));
  const [term] = found.length === 1 ? found : [];
  return term && { file: term.origin.file, key: term.key };
}

/** What an import may add to a concept or a property that was written by hand. */
const WORDING = ['label', 'definition', 'synonyms', 'external_equivalents'];

/** The changes to a project's files, before any of them is written. */
export class ImportPlan {
  readonly actions = new Map<string, FileAction>();
  readonly conflicts: Diagnostic[] = [];
  /** The new text of each file that changes. */
  readonly texts = new Map<string, string>();
  /** What this source has now brought. */
  readonly terms: JsonObject = {};
  readonly #sources: SourceFiles;
  readonly #project: Project;
  readonly #ids: TermIds;
  readonly #imported: Set<string>;
  readonly #takenPaths: Set<string>;

  constructor(sources: SourceFiles, project: Project, ids: TermIds, record: ImportSource[]) {
    this.#sources = sources;
    this.#project = project;
    this.#ids = ids;
    this.#imported = new Set(record.flatMap(({ terms }) => Object.keys(terms)));
    this.#takenPaths = new Set([...sources.files.keys()].map((path) => path.toLowerCase()));
  }

  get #language(): string {
    return this.#project.model.settings.languages[0];
  }

  add(draft: Draft): void {
    const data = plainJson(draft.data);
    const existing = existingSource(this.#project.model, draft);
    const recordKey = existing?.key
      ? `${draft.part ?? draft.kind} ${existing.key}`
      : recordKeyOf(draft);

    if (existing && isBorrowed(existing)) {
      const place = this.#project.locate({ file: existing.file, path: ['id'] });
      this.conflicts.push(
        diagnostic('import-conflict', place, message('import.baseTerm', { term: recordKey })),
      );
      return;
    }

    let isBrought = draft.part !== 'edit';
    if (existing) {
      isBrought = this.#change(existing.file, { ...draft, data }, recordKey) && isBrought;
    } else {
      this.#create(draft.kind, data);
    }

    if (isBrought) {
      this.terms[recordKey] = data;
    }
  }

  /** Gives false if the term is someone else's, and stays theirs. */
  #change(file: string, { kind, data, part }: Draft, recordKey: string): boolean {
    const withoutName = (term: Json | undefined): JsonObject | undefined =>
      isObject(term) ? { ...term, id: undefined, domain: undefined } : undefined;
    const incoming = withoutName(data) ?? {};
    const base = part === 'edit' ? undefined : withoutName(this.#ids.baseOf(recordKey));
    const isSameTerm = this.#ids.addedTo.has(recordKey);
    const mayChange =
      base !== undefined ||
      part !== undefined ||
      kind === 'settings' ||
      kind === 'categories' ||
      (isSameTerm && (kind === 'vocabulary' || this.#imported.has(recordKey)));

    const merged = this.#merged(file, incoming, base, part === 'edit');
    if (mayChange || (!merged.merge.changed && merged.merge.conflicts.length === 0)) {
      this.#apply(file, merged, base === undefined && this.#imported.has(recordKey));
      return mayChange;
    }

    const wording = Object.fromEntries(
      WORDING.map((key) => [key, isSameTerm ? incoming[key] : undefined]),
    );
    const reworded = this.#merged(file, wording, undefined, false);
    this.#apply(file, reworded, false);
    if (
      reworded.text !== merged.text ||
      reworded.merge.conflicts.length < merged.merge.conflicts.length
    ) {
      const clash = message('import.clash', { term: recordKey });
      this.conflicts.push(
        diagnostic('import-conflict', this.#project.locate({ file, path: ['id'] }), clash),
      );
    }

    return false;
  }

  #merged(file: string, data: JsonObject, base: Json | undefined, isEdit: boolean): Merged {
    const planned = this.texts.get(file);
    const bytes = planned === undefined ? this.#sources.files.get(file) : Buffer.from(planned);
    const merge = new Merge(this.#language, isEdit);
    return {
      merge,
      text: editYaml(bytes ?? new Uint8Array(), (document) => merge.into(document, data, base)),
    };
  }

  #apply(file: string, { merge, text }: Merged, isOfOtherSource: boolean): void {
    for (const { path, conflict } of merge.conflicts) {
      const position = this.#project.locate({ file, path: [path.replace(/[.[].*/, '')] });
      const hint = isOfOtherSource ? message('import.otherSource') : undefined;
      this.conflicts.push(
        diagnostic(
          'import-conflict',
          position,
          message('import.conflict', { path, conflict }),
          hint,
        ),
      );
    }

    if (merge.changed) {
      this.texts.set(file, text);
    }

    this.actions.set(file, this.texts.has(file) ? 'update' : 'keep');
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
    this.actions.set(path, 'create');
  }

  /** The project's sources as they would be afterwards. */
  get sources(): SourceFiles {
    const files = new Map(this.#sources.files);
    for (const [path, text] of this.texts) {
      files.set(path, Buffer.from(text));
    }

    return { ...this.#sources, files, diagnostics: [] };
  }
}
