// What every importer works with: the terms that it drafts, and what it could not carry over.
import type { Diagnostic } from '../messages/diagnostic.ts';
import { english, inEnglish, message, type Wording } from '../messages/message.ts';
import { shortList } from '../messages/wording.ts';
import type { Model } from '../model/model.ts';
import { getOrCreate } from '../source/collections.ts';
import type { JsonObject } from '../source/json.ts';
import type { WrittenKind } from '../source/layout.ts';
import { isSafeName } from '../source/names.ts';

export type DraftKind = 'concept' | 'property' | 'vocabulary';

/** A term as an importer read it, in the source format. */
export interface Draft {
  kind: WrittenKind;
  data: JsonObject & { id?: string; domain?: string };
  /** It adds to a term of the project, and is not all that the term has. */
  isPatch?: boolean;
}

/** One import in progress. */
export class ImportContext {
  readonly drafts: Draft[] = [];
  /** What was found at a line of the imported file. */
  readonly diagnostics: Diagnostic[] = [];
  readonly model: Model;
  /** For a file that holds one unnamed thing: `--id`, or else the file's name. */
  readonly name: string;
  readonly nameIsGiven: boolean;
  readonly #losses = new Map<string, string[]>();
  readonly #taken = new Set<string>();

  constructor(model: Model, name: string, nameIsGiven: boolean) {
    this.model = model;
    this.name = name;
    this.nameIsGiven = nameIsGiven;
  }

  get language(): string {
    return this.model.settings.languages[0];
  }

  /** Records something that could not be carried over. */
  lose(what: Wording, where: Wording): void {
    getOrCreate(this.#losses, inEnglish(what), () => []).push(inEnglish(where));
  }

  get losses(): { message: string; places: string[] }[] {
    return [...this.#losses].map(([what, places]) => ({
      message: english('import.loss', {
        what,
        count: places.length,
        places: shortList([...new Set(places)], 5),
      }),
      places,
    }));
  }

  /** An id that is safe and that no other imported term of the kind has. */
  idFor(kind: DraftKind, wanted: string): string {
    const separated = wanted.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, kind === 'vocabulary' ? '-' : '_');
    const safe = separated.replace(/^-+|-+$/g, '').slice(0, 90) || kind;
    const clashes = (id: string): boolean =>
      !isSafeName(id) ||
      this.#taken.has(`${kind} ${id.toLowerCase()}`) ||
      (kind !== 'vocabulary' && (this.#taken.has(id) || ['id', 'type', 'xsd'].includes(id)));

    let id = safe;
    for (let count = 2; clashes(id); count++) {
      id = `${isSafeName(`${safe}_2`) ? safe : kind}_${count}`;
    }

    this.#taken.add(`${kind} ${id.toLowerCase()}`);
    if (kind !== 'vocabulary') {
      this.#taken.add(id);
    }
    if (id !== wanted && (kind !== 'vocabulary' || id !== safe)) {
      this.lose(message('loss.renamed'), `${wanted} → ${id}`);
    }

    return id;
  }

  /** The project's property that has this name as its alias, and so stands for it already. */
  aliasOwner(name: string): string | undefined {
    const owner = [...this.model.properties.values()].find(({ alias }) => alias === name);
    if (owner) {
      this.lose(message('loss.aliasUsed'), `${name} → ${owner.key}`);
    }

    return owner?.key;
  }

  /** Keeps a term's original IRI, unless it is this project's own. */
  originalAsEquivalent(uri: string | undefined): JsonObject | undefined {
    return uri && this.isForeign(uri) ? { source: { uri, match: 'exact' } } : undefined;
  }

  isForeign(uri: string): boolean {
    return (
      URL.canParse(uri) &&
      !uri.startsWith(this.model.settings.baseUri) &&
      !uri.startsWith(UNKNOWN_BASE)
    );
  }
}

/** What relative IRIs resolve against when a file has no base of its own. */
export const UNKNOWN_BASE = 'https://import.invalid/';

export const kebabCase = (name: string): string =>
  name
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})/gu, '-')
    .replaceAll('_', '-')
    .toLowerCase();

export const orNothing = <T extends object>(value: T): T | undefined =>
  Object.keys(value).length > 0 ? value : undefined;
