// What all kinds of term have in common: their names, their IRIs and their successors.
import { at, type Origin, type Report, type Step } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import { lenderOf } from '../source/bases/borrowed.ts';
import { byCodeUnit, groupBy } from '../source/collections.ts';
import { isSafeName } from '../source/names.ts';
import { originOf } from '../source/schemas.ts';
import type { TermSource } from '../source/term-keys.ts';
import { cutCycles } from './cycles.ts';
import type { Lookup } from './lookup.ts';
import type { Settings, Term, TermBase } from './model.ts';
import { resolveSynonyms, resolveText } from './text.ts';
import { RESERVED_NAMES, termPath } from './urls.ts';

export function checkName(name: string, place: Origin, report: Report): void {
  if (!isSafeName(name)) {
    report('unsafe-id', place, message('name.unsafe', { name: JSON.stringify(name) }));
  }
}

const IRI = /^[A-Za-z][A-Za-z0-9+.-]*:[^\s<>"{}|\\^`\p{Cc}]+$/u;
const SCHEME_WITHOUT_HOST = /^(urn|did|tag|info|mailto):/i;

/** The IRI that a source gives a term or a code, with its prefix replaced. */
export function givenIri(
  written: string | undefined,
  origin: Origin,
  { prefixes }: Settings,
  report: Report,
): string | undefined {
  if (written === undefined) {
    return undefined;
  }

  const [, prefix = '', rest = ''] = /^([^:]*):(.*)$/s.exec(written) ?? [];
  const isAbsolute = rest.startsWith('//');
  const namespace = !isAbsolute && Object.hasOwn(prefixes, prefix) ? prefixes[prefix] : undefined;
  const iri = namespace === undefined ? written : namespace + rest;

  if (!IRI.test(iri)) {
    report(
      'wrong-value',
      at(origin, 'iri'),
      message('name.badIri', { iri: JSON.stringify(written) }),
    );
  } else if (namespace === undefined && !isAbsolute && !SCHEME_WITHOUT_HOST.test(written)) {
    report(
      'dangling-reference',
      at(origin, 'iri'),
      message('name.noPrefix', { prefix }),
      didYouMean(prefix, Object.keys(prefixes)),
    );
  } else {
    return iri;
  }

  return undefined;
}

export function definedTwice({ kind, key }: Term, earlier: Term): Message {
  const twice = { kind, key, file: earlier.origin.file, other: earlier.key };
  return message(earlier.key === key ? 'name.twice' : 'name.twiceButForCase', twice);
}

/** `givenKey` is for a term that does not stand directly in its domain. */
export function resolveTermBase(
  kind: Term['kind'],
  origin: Origin,
  data: TermSource & { domain_override?: string | null },
  settings: Settings,
  report: Report,
  givenKey?: string,
): TermBase {
  const domain =
    data.domain_override === undefined ? data.domain : (data.domain_override ?? undefined);

  checkName(data.id, at(origin, 'id'), report);
  if (domain) {
    checkName(domain, at(origin, 'domain'), report);
  }
  if (
    domain &&
    [...RESERVED_NAMES, ...settings.languages].some(
      (name) => name.toLowerCase() === domain.toLowerCase(),
    )
  ) {
    report('unsafe-id', at(origin, 'domain'), message('name.reservedDomain', { domain }));
  }

  const key = givenKey ?? (domain ? `${domain}/${data.id}` : data.id);
  const path = termPath(kind, key);
  const lender = lenderOf(origin.file);
  const borrowedFrom = settings.bases.find(({ baseUri }) => baseUri === lender);
  return {
    id: data.id,
    key,
    domain,
    path,
    iri: givenIri(data.iri, origin, settings, report) ?? (borrowedFrom ?? settings).baseUri + path,
    borrowedFrom,
    location: path,
    name: data.id,
    origin,
    label: resolveText(data.label ?? data.id, settings.languages),
    definition: resolveText(data.definition, settings.languages),
    synonyms: resolveSynonyms(data.synonyms, settings.languages),
    maturity: data.maturity ?? 'draft',
    deprecated: data.deprecated ?? data.replaced_by !== undefined,
    references: [],
    equivalents: Object.entries(data.external_equivalents ?? {}).map(([name, equivalent]) => ({
      key: name,
      ...equivalent,
    })),
  };
}

/** Makes the terms of one kind, in key order, without their references to each other. */
export function createTerms<T extends Term>(
  kind: T['kind'],
  files: { file: string; path?: Step[]; data: T['source']; isPrefixed?: boolean }[],
  settings: Settings,
  report: Report,
  complete: (base: TermBase, source: T['source'], settings: Settings) => T,
): Map<string, T> {
  const terms = new Map<string, T>();
  for (const file of files) {
    const { data } = file;
    const term = complete(
      resolveTermBase(kind, originOf(file), data, settings, report),
      data,
      settings,
    );
    if (file.isPrefixed) {
      term.name = `${term.domain}:${term.id}`;
    }

    const earlier = terms.get(term.key.toLowerCase());
    if (!earlier) {
      terms.set(term.key.toLowerCase(), term);
    } else {
      report('duplicate-id', at(term.origin, 'id'), definedTwice(term, earlier));
    }
  }

  const sorted = [...terms.values()].sort((a, b) => byCodeUnit(a.key, b.key));
  for (const namesakes of groupBy(sorted, ({ id }) => id).values()) {
    for (const term of namesakes) {
      // A borrowed term keeps the name that it has in its base.
      if (namesakes.length > 1 && term.domain && !term.borrowedFrom) {
        term.name = `${term.domain}:${term.id}`;
      }
    }
  }

  return new Map(sorted.map((term) => [term.key, term]));
}

/** A concept's own property may name another of that concept's by its id alone. */
function successorName(term: Term, terms: ReadonlyMap<string, Term>): string | undefined {
  const name = term.source.replaced_by;
  const sibling = term.kind === 'property' && term.owner ? `${term.owner.key}/${name}` : '';
  return terms.has(sibling) ? sibling : name;
}

export function linkSuccessors<T extends Term>(
  terms: ReadonlyMap<string, T>,
  lookup: Lookup,
): void {
  for (const term of terms.values()) {
    const name = successorName(term, terms);
    if (name) {
      term.replacedBy = lookup.term<Term>(
        terms,
        term.kind,
        name,
        at(term.origin, 'replaced_by'),
        term.domain,
      );
    }
  }

  cutCycles<Term>(
    terms.values(),
    ({ replacedBy }) => (replacedBy ? [replacedBy] : []),
    (term, _target, circle) => {
      lookup.report(
        'cycle',
        at(term.origin, 'replaced_by'),
        message('name.successorCycle', { circle: circle.map(({ key }) => key).join(' → ') }),
      );
      term.replacedBy = undefined;
    },
  );
}
