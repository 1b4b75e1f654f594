// One import in progress: the terms that it drafts, and what it could not carry over.
import { basename } from 'node:path';
import type { DiagnosticCode } from '../messages/codes.ts';
import { diagnostic, topOf, type Diagnostic, type Position } from '../messages/diagnostic.ts';
import { hintFor, inEnglish, message, type Wording } from '../messages/message.ts';
import { shortList } from '../messages/wording.ts';
import { termsNamed } from '../model/lookup.ts';
import type { Model } from '../model/model.ts';
import { getOrCreate, unlessEmpty } from '../source/collections.ts';
import type { Json, JsonObject } from '../source/json.ts';
import { textOrNothing, type Draft, type DraftKind } from './draft.ts';
import { safeId, type TermIds } from './ids.ts';

/** What relative IRIs resolve against when a file has no base of its own. */
export const UNKNOWN_BASE = 'https://import.invalid/';

export type ImportDiagnostic = Diagnostic & { places?: string[] };

export interface ImportSettings {
  /** The first of the files. */
  file: string;
  id?: string;
  keepIris?: boolean;
}

export interface Naming {
  /** What the term is in its source: its IRI, or something as sure. */
  origin?: string;
  /** Other names to try, before a number is added. */
  otherwise?: string[];
  /** The source gives it no name, so another is no renaming. */
  isMadeUp?: boolean;
  position?: Position;
}

export class ImportContext {
  readonly drafts: Draft[] = [];
  readonly model: Model;
  readonly ids: TermIds;
  readonly settings: ImportSettings;
  readonly #found = new Map<string, ImportDiagnostic>();
  readonly #losses = new Map<string, { places: string[]; position?: Position; hint?: Wording }>();

  constructor(model: Model, ids: TermIds, settings: ImportSettings) {
    this.model = model;
    this.ids = ids;
    this.settings = settings;
  }

  get language(): string {
    return this.model.settings.languages[0];
  }

  /** For a file that holds one unnamed thing: `--id`, or else the file's name. */
  get name(): string {
    return this.settings.id ?? stemOfImport(this.settings.file);
  }

  /** Whether the project has concepts that this source did not bring. */
  get hasOtherConcepts(): boolean {
    return [...this.model.concepts.keys()].some((key) => !this.ids.baseOf(`concept ${key}`));
  }

  inLanguage(value: Json | undefined, language = this.language): JsonObject | undefined {
    return textOrNothing(value) ? { [language]: value } : undefined;
  }

  add(found: ImportDiagnostic): void {
    this.#found.set(`${found.file}:${found.line}:${found.column} ${found.message}`, found);
  }

  /** Reports one thing at its line. */
  report(position: Position, wording: Wording, code: DiagnosticCode = 'not-imported'): void {
    this.add(diagnostic(code, position, wording));
  }

  /** Records something that could not be carried over. All of one kind are reported together. */
  lose(what: Wording, where: Wording, position?: Position): void {
    const loss = getOrCreate(this.#losses, inEnglish(what), () => ({
      places: [],
      position,
      hint: hintFor(what),
    }));

    loss.places.push(inEnglish(where));
  }

  get diagnostics(): ImportDiagnostic[] {
    const losses = [...this.#losses].map(([what, { places, position, hint }]) => {
      const wording = message('import.loss', {
        what,
        count: places.length,
        places: shortList([...new Set(places)], 5),
      });
      return {
        ...diagnostic('not-imported', position ?? topOf(this.settings.file), wording, hint),
        places,
      };
    });
    return [...losses, ...this.#found.values()];
  }

  /** An id that is safe, and that no other term has, here or in the project. */
  idFor(
    kind: DraftKind,
    name: string,
    { origin, otherwise = [], isMadeUp, position }: Naming = {},
  ): string {
    const same = this.ids.takeSame(kind, origin);
    if (same) {
      return same;
    }

    const wanted = safeId(kind, name);
    const holder = this.ids.holderOf(kind, wanted);
    const id = this.ids.takeFree(
      kind,
      [wanted, ...otherwise.map((other) => safeId(kind, other))],
      origin,
    );
    if (holder) {
      this.lose(message('loss.projectHasName'), `${name} → ${id}`, position);
    } else if (!isMadeUp && id !== (kind === 'vocabulary' ? wanted : name)) {
      this.lose(message('loss.renamed'), `${name} → ${id}`, position);
    }

    return id;
  }

  /** The id of a file's only vocabulary. With `--id`, it adds to the project's of that name. */
  soleVocabularyId(name: string, origin?: string): string {
    const { id } = this.settings;
    if (id === undefined) {
      return this.idFor('vocabulary', name, { origin });
    }

    const [existing, other] = termsNamed(this.model.vocabularies, id);
    if (!existing || other) {
      return this.idFor('vocabulary', id);
    }

    this.ids.addedTo.add(`vocabulary ${existing.key}`);
    return this.ids.take('vocabulary', existing.key, origin);
  }

  /** A term's original IRI: as its own with `--keep-iris`, and otherwise as an exact equivalent. */
  original(uri: string | undefined, others: JsonObject = {}): JsonObject {
    const foreign = uri && this.isForeign(uri) ? uri : undefined;
    if (foreign && this.canKeep(foreign)) {
      return { iri: foreign, external_equivalents: unlessEmpty(others) };
    }

    return {
      external_equivalents: unlessEmpty({
        ...(foreign && { source: { uri: foreign, match: 'exact' } }),
        ...others,
      }),
    };
  }

  canKeep(uri: string): boolean {
    const isUsable = /^([a-z][\w+.-]*:\/\/|urn:|did:|tag:|info:)[^\s<>"{}|\\^`]+$/i.test(uri);
    if (this.settings.keepIris && !isUsable) {
      this.lose(message('loss.iriNotKept'), uri);
    }

    return Boolean(this.settings.keepIris) && isUsable;
  }

  isForeign(uri: string): boolean {
    return (
      URL.canParse(uri) &&
      !uri.startsWith(this.model.settings.baseUri) &&
      !uri.startsWith(UNKNOWN_BASE)
    );
  }
}

export const stemOfImport = (file: string): string =>
  basename(file).replace(/(\.(schema|CodeSystem|ValueSet))?\.[^.]*$/, '');
