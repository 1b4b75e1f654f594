import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { byCodeUnit } from '../messages/wording.ts';
import { groupBy } from '../source/collections.ts';
import type { ProjectSource, TermSource } from '../source/schemas.ts';
import { cutCycles, type Lookup } from './lookup.ts';
import type { Settings, Term, TermBase } from './model.ts';
import { resolveText } from './text.ts';
import { isSafeName, RESERVED_NAMES, termPath, webLink } from './urls.ts';

export function checkName(name: string, place: Origin, report: Report): void {
  if (!isSafeName(name))
    report(
      'unsafe-id',
      place,
      `${JSON.stringify(name)} is not safe in a path`,
      'use at most 100 letters, digits, _ and -, and no name that Windows reserves (con, aux, nul)',
    );
}

const withSlash = (uri: string): string => (uri.endsWith('/') ? uri : `${uri}/`);

export function resolveSettings(source: ProjectSource, report: Report): Settings {
  const { file, data } = source.settings[0] ?? {
    file: 'termpress.yaml',
    data: { name: 'Terms', base_uri: 'https://example.org/' },
  };
  const origin: Origin = { file, path: [] };
  const [first = 'en', ...others] = new Set(data.languages?.filter(Boolean));
  const languages: Settings['languages'] = [first, ...others];
  const id =
    data.id ??
    (data.name
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-')
      .replace(/^-|-$/g, '') ||
      'terms');
  checkName(id, at(origin, data.id ? 'id' : 'name'), report);
  const baseUri = URL.canParse(data.base_uri) ? new URL(data.base_uri).href : undefined;
  if (!baseUri)
    report(
      'wrong-value',
      at(origin, 'base_uri'),
      `${data.base_uri} is not a valid URL`,
      'write it as https://terms.example.org/',
    );
  const repository = webLink(data.repository)?.replace(/(\.git)?\/?$/, '');
  const sourceUrl = webLink(data.source_url) ?? (repository && `${repository}/edit/main`);
  return {
    id,
    languages,
    origin,
    repository,
    name: data.name,
    baseUri: withSlash(baseUri ?? 'https://example.org'),
    version: data.version ?? '0.0.0',
    maturity: data.maturity ?? 'draft',
    license: data.license,
    sourceUrl: sourceUrl && withSlash(sourceUrl),
    description: resolveText(data.description, languages),
    notice: resolveText(data.notice, languages),
  };
}

function resolveBase(
  kind: Term['kind'],
  file: string,
  data: TermSource & { domain_override?: string | null },
  settings: Settings,
  report: Report,
): TermBase {
  const origin: Origin = { file, path: [] };
  const domain = data.domain_override === undefined ? data.domain : (data.domain_override ?? undefined);
  checkName(data.id, at(origin, 'id'), report);
  if (domain) checkName(domain, at(origin, 'domain'), report);
  if (domain && [...RESERVED_NAMES, ...settings.languages].some((name) => name.toLowerCase() === domain.toLowerCase()))
    report(
      'unsafe-id',
      at(origin, 'domain'),
      `the site uses the folder ${domain} itself`,
      'give the domain another name',
    );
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
    if (!earlier) terms.set(term.key.toLowerCase(), term);
    else {
      const detail = earlier.key === term.key ? '' : `, as ${earlier.key}, which differs only by letter case`;
      report(
        'duplicate-id',
        at(term.origin, 'id'),
        `the ${kind} ${term.key} is also defined in ${earlier.origin.file}${detail}`,
        'rename or remove one',
      );
    }
  }
  const sorted = [...terms.values()].sort((a, b) => byCodeUnit(a.key, b.key));
  for (const namesakes of groupBy(sorted, ({ id }) => id).values())
    for (const term of namesakes) if (namesakes.length > 1 && term.domain) term.name = `${term.domain}:${term.id}`;
  return new Map(sorted.map((term) => [term.key, term]));
}

export function linkSuccessors<T extends Term>(terms: ReadonlyMap<string, T>, lookup: Lookup): void {
  for (const term of terms.values()) {
    const name = term.source.replaced_by;
    if (name) term.replacedBy = lookup.term<Term>(terms, term.kind, name, at(term.origin, 'replaced_by'), term.domain);
  }
  cutCycles<Term>(
    terms.values(),
    ({ replacedBy }) => (replacedBy ? [replacedBy] : []),
    (term, _target, circle) => {
      lookup.report(
        'cycle',
        at(term.origin, 'replaced_by'),
        `these replace each other: ${circle.map(({ key }) => key).join(' → ')}`,
        'remove one replaced_by',
      );
      term.replacedBy = undefined;
    },
  );
}
