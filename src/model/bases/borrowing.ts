// Gathers the sources of a project's bases, and finds where they clash with each other or with the
// project's own.
import {
  at,
  type Origin,
  type Position,
  type Report,
  type Step,
} from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import type { BaseRecord } from '../../source/bases/base-schemas.ts';
import { isBorrowed, lenderOf } from '../../source/bases/borrowed.ts';
import { getOrCreate } from '../../source/collections.ts';
import { canonicalJson } from '../../source/json.ts';
import {
  emptySource,
  originOf,
  type ProjectSource,
  type SourceFile,
  type SourceKind,
} from '../../source/schemas.ts';
import { termsOf } from '../model.ts';
import { baseRecordOf, LENT_KINDS, lentName, lentSources } from './lend.ts';
import type { OpenBase } from './open-base.ts';

type TermKind = 'concept' | 'property' | 'vocabulary';

/** What no other term of its kind may have: its key in any letter case, and its name in records. */
function claimsOf(kind: TermKind, source: SourceFile<TermKind>): string[] {
  const { id, domain, ...rest } = source.data;
  const givenDomain =
    'domain_override' in rest && rest.domain_override !== undefined ? rest.domain_override : domain;
  const key = givenDomain ? `${givenDomain}/${id}` : id;
  // One of the project's own takes its domain as a prefix where it must.
  const goesById = isBorrowed(source) ? !source.isPrefixed : !givenDomain;
  const hasName = goesById && kind !== 'vocabulary' && !('key' in rest);
  return [`${kind} ${key.toLowerCase()}`, ...(hasName ? [`${kind} named ${id}`] : [])];
}

export class Borrowing {
  readonly paths: string[] = [];
  readonly #records = new Map<string, BaseRecord>();
  readonly #sources = emptySource();
  readonly #texts = new Map<string, string>();
  readonly #claims = new Map<string, string>();
  readonly #places = new Map<string, (path: Step[]) => Position>();
  readonly #report: Report;

  constructor(report: Report) {
    this.#report = report;
  }

  /** Where something borrowed stands in its base's files. */
  locate({ file, path }: Origin): Position | undefined {
    return this.#places.get(file)?.(path);
  }

  #about(file: string): { base: string; kind: string; key: string; place: string } {
    const [, kind = '', key = ''] = /#(\w+)\/(.*)$/s.exec(file) ?? [];
    const position = this.locate({ file, path: ['id'] });
    const base = this.#records.get(lenderOf(file) ?? '')?.name ?? '';
    return { base, kind, key, place: `${position?.file}:${position?.line}` };
  }

  /** One standard may be reached in two ways, if it is the same in both. */
  #addRecords(records: BaseRecord[], ownUri: string, origin: Origin): boolean {
    for (const record of records) {
      const { name: base, base_uri: uri, version, sha256 } = record;
      const earlier = getOrCreate(this.#records, uri, () => record);
      if (uri === ownUri) {
        this.#report('base-conflict', origin, message('base.sameUri', { base, uri }));
        return false;
      }
      if (
        earlier.version !== version ||
        (earlier.sha256 ?? sha256) !== (sha256 ?? earlier.sha256)
      ) {
        const versions = { base, first: earlier.version, second: version };
        this.#report(
          'base-conflict',
          origin,
          message(earlier.version === version ? 'base.twoEditions' : 'base.twoVersions', {
            ...versions,
            version,
          }),
        );
        return false;
      }
    }

    return true;
  }

  #addPlaces({ model, locate }: OpenBase): void {
    for (const term of termsOf(model).filter((one) => !(one.kind === 'property' && one.owner))) {
      const name = term.borrowedFrom ? term.origin.file : lentName(model, term);
      getOrCreate(this.#places, name, () => (path) => locate(at(term.origin, ...path)));
    }
  }

  #isFree(kind: TermKind, source: SourceFile<TermKind>, origin: Origin): boolean {
    const claims = claimsOf(kind, source);
    const holder = claims.map((claim) => this.#claims.get(claim)).find(Boolean);
    if (holder && isBorrowed(source)) {
      const { base: other, place: otherPlace } = this.#about(source.file);
      this.#report(
        'base-conflict',
        origin,
        message('base.bothDefine', { ...this.#about(holder), other, otherPlace }),
      );
    } else if (holder) {
      this.#report('redefines-base', origin, message('base.redefined', this.#about(holder)));
    } else if (isBorrowed(source)) {
      claims.forEach((claim) => this.#claims.set(claim, source.file));
    }

    return !holder;
  }

  /** False if the base cannot be used. `origin` is its entry in the settings. */
  add(base: OpenBase, ownUri: string, origin: Origin): boolean {
    const records = [...(base.model.source.bases ?? []), baseRecordOf(base.model, base.sha256)];
    this.paths.push(...base.paths);
    if (!this.#addRecords(records, ownUri, origin)) {
      return false;
    }

    this.#addPlaces(base);
    const lent = lentSources(base.model);
    for (const kind of LENT_KINDS) {
      for (const source of lent[kind]) {
        const text = canonicalJson(source.data);
        const earlier = this.#texts.get(source.file);
        const isTerm = kind !== 'categories' && kind !== 'wording';
        if (earlier !== undefined && earlier !== text) {
          const { name, version } = this.#records.get(lenderOf(source.file) ?? '') ?? {};
          this.#report(
            'base-conflict',
            origin,
            message('base.twoEditions', { base: name, version }),
          );
          return false;
        }
        if (
          earlier === undefined &&
          (!isTerm || this.#isFree(kind, source as SourceFile<TermKind>, origin))
        ) {
          this.#texts.set(source.file, text);
          (this.#sources[kind] as SourceFile<SourceKind>[]).push(source);
        }
      }
    }

    return true;
  }

  /** The project's sources after the borrowed ones. One that redefines a base's is left out. */
  joinedWith(own: ProjectSource): ProjectSource {
    const borrowed = this.#sources;
    const joined = <Kind extends TermKind>(kind: Kind): SourceFile<Kind>[] => [
      ...(borrowed[kind] as SourceFile<Kind>[]),
      ...(own[kind] as SourceFile<Kind>[]).filter((source) =>
        this.#isFree(kind, source, at(originOf(source), 'id')),
      ),
    ];
    return {
      ...own,
      concept: joined('concept'),
      property: joined('property'),
      vocabulary: joined('vocabulary'),
      categories: [...borrowed.categories, ...own.categories],
      wording: [...borrowed.wording, ...own.wording],
      bases: [...this.#records.values()],
    };
  }
}
