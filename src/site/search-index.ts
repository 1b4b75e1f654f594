// Builds the search index from the model.
import { close, createIndex, type CustomRecord } from 'pagefind';
import { keysOf } from '../model/fields.ts';
import type { Code, Term } from '../model/model.ts';
import { synonymsIn, textIn } from '../model/text.ts';
import { SITE_FILES } from '../model/urls.ts';
import { MATURITIES } from '../source/schemas.ts';
import type { Page } from './pages.ts';
import { searchKey, searchWords } from './scripts/search-keys.ts';
import type { Site } from './site.ts';
import { cachedView, summaryOf, type View } from './view.ts';

// Longer lists have a filter of their own, which a reader downloads only when nothing else has the
// name.
const SHORT_LIST = 300;

function isCentral(term: Term): boolean {
  if (term.kind === 'property') {
    return term.source.schema_org_equivalent !== undefined;
  }

  return term.kind === 'concept' && Boolean(term.source.featured);
}

/** Among terms that share a word, the settled and widely used ones come first. */
function prominence(term: Term): number {
  if (term.deprecated) {
    return 0;
  }

  const systems = term.source.convergence?.system_count ?? 0;
  return 1 + MATURITIES.indexOf(term.maturity) * 10 + (isCentral(term) ? 15 : 0) + systems;
}

type Described = Omit<CustomRecord, 'url' | 'language'>;

function namesOfCode(code: Code, language: string): string[] {
  return [
    code.code,
    textIn(code.label, language),
    ...synonymsIn(code.synonyms, language),
    ...(code.source.other_standard_codes ?? []),
  ];
}

function describeTerm(term: Term, { t, language }: View): Described {
  const label = textIn(term.label, language);
  const definition = textIn(term.definition, language);
  const ids = term.kind === 'property' ? [term.id, ...keysOf(term)] : [term.id, term.key];
  const synonyms = synonymsIn(term.synonyms, language);
  const codes = term.kind === 'vocabulary' ? [...term.codes.values()] : [];
  const base = term.borrowedFrom;
  const filters = {
    id: ids,
    name: [...ids, label, ...synonyms].map(searchKey),
    word: [term.id, label].flatMap(searchWords),
    [codes.length <= SHORT_LIST ? 'code' : 'rare']: codes.map(({ code }) => searchKey(code)),
  };
  return {
    content: [
      label,
      ...ids,
      ...searchWords(term.id),
      ...synonyms,
      definition,
      ...codes.map((code) => `${namesOfCode(code, language).join(' ')}.`),
    ].join(' '),
    meta: {
      title: label,
      id: term.key,
      kind: [t(`kind.${term.kind}`), ...(base ? [`${base.name} ${base.version}`] : [])].join(' · '),
      summary: summaryOf(definition),
    },
    filters: Object.fromEntries(
      Object.entries(filters).map(([name, values]) => [name, [...new Set(values)].filter(Boolean)]),
    ),
    sort: { prominence: String(prominence(term)) },
  };
}

function describe(page: Page, view: View): Described | undefined {
  const other = (
    kind: 'guide' | 'system' | 'profile',
    title: string,
    summary: string,
    text = '',
  ): Described => ({
    content: `${title}. ${summary} ${text}`,
    meta: { title, kind: view.t(`kind.${kind}`), summary: summaryOf(summary) },
    filters: { name: [searchKey(title)] },
    sort: { prominence: '0' },
  });
  if (page.kind === 'term') {
    return describeTerm(page.term, view);
  }
  if (page.kind === 'guide') {
    return other(
      'guide',
      page.guide.title,
      page.guide.description,
      page.guide.body.replace(/<[^>]*>|[#*`|]/g, ' '),
    );
  }
  if (page.kind === 'system') {
    return other('system', page.system.name, view.text(page.system.note), page.system.id);
  }

  return page.kind === 'profile'
    ? other('profile', view.text(page.profile.label), view.text(page.profile.definition))
    : undefined;
}

/**
 * Pagefind's files by path, indexed from the model: that is faster than from HTML, and has no menus
 * in it.
 */
export async function searchFiles(site: Site): Promise<Map<string, Uint8Array>> {
  try {
    const { index, errors } = await createIndex();
    if (!index) {
      throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
    }

    const added = await Promise.all(
      [...site.pages].flatMap(([path, page]) => {
        const record = describe(page, cachedView(site, page.language));
        return record
          ? index.addCustomRecord({
              ...record,
              url: `/${encodeURI(path)}`,
              language: page.language.toLowerCase(),
            })
          : [];
      }),
    );
    // writeFiles() can lose files when close() follows it.
    const result = await index.getFiles();
    const [failure] = [...added, result].flatMap((step) => step.errors);
    if (failure) {
      throw new Error(`Pagefind failed: ${failure}`);
    }

    const needed = result.files.filter(({ path }) => !/-(ui|highlight)\.(js|css)$/.test(path));
    return new Map(
      needed.map(({ path, content }) => [SITE_FILES.search + path.replaceAll('\\', '/'), content]),
    );
  } finally {
    await close();
  }
}
