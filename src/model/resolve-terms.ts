// What all kinds of term have in common: their names, their IRIs and their successors.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { byCodeUnit, groupBy } from '../source/collections.ts';
import type { TermSource } from '../source/schemas.ts';
import { cutCycles } from './cycles.ts';
import type { Lookup } from './lookup.ts';
import type { Settings, Term, TermBase } from './model.ts';
import { resolveText } from './text.ts';
import { isSafeName, RESERVED_NAMES, termPath } from './urls.ts';

export function checkName(name: string, place: Origin, report: Report): void {
  if (!isSafeName(name)) {
    report('unsafe-id', place, message('name.unsafe', { name: JSON.stringify(name) }));
  }
}

function resolveBase(
  kind: Term['kind'],
  file: string,
  data: TermSource & { domain_override?: string | null },
  settings: Settings,
  report: Report,
): TermBase {
  const origin: Origin = { file, path: [] };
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

  const key = domain ? `${domain}/${data.id}` : data.id;
  const path = termPath(kind, key);
  return {
    id: data.id,
    key,
    domain,
    path,
    iri: settings.baseUri + path,
    location: path,
    name: data.id,
    origin,
    label: resolveText(data.label ?? data.id, settings.languages),
    definition: resolveText(data.definition, settings.languages),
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
  files: { file: string; data: T['source'] }[],
  settings: Settings,
  report: Report,
  complete: (base: TermBase, source: T['source']) => T,
): Map<string, T> {
  const terms = new Map<string, T>();
  for (const { file, data } of files) {
    const term = complete(resolveBase(kind, file, data, settings, report), data);
    const earlier = terms.get(term.key.toLowerCase());
    if (!earlier) {
      terms.set(term.key.toLowerCase(), term);
    } else {
      const twice = { kind, key: term.key, file: earlier.origin.file, other: earlier.key };
      report(
        'duplicate-id',
        at(term.origin, 'id'),
        message(earlier.key === term.key ? 'name.twice' : 'name.twiceButForCase', twice),
      );
    }
  }

  const sorted = [...terms.values()].sort((a, b) => byCodeUnit(a.key, b.key));
  for (const namesakes of groupBy(sorted, ({ id }) => id).values()) {
    for (const term of namesakes) {
      if (namesakes.length > 1 && term.domain) {
        term.name = `${term.domain}:${term.id}`;
      }
    }
  }

  return new Map(sorted.map((term) => [term.key, term]));
}

export function linkSuccessors<T extends Term>(
  terms: ReadonlyMap<string, T>,
  lookup: Lookup,
): void {
  for (const term of terms.values()) {
    const name = term.source.replaced_by;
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
