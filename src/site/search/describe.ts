// What search knows of each page: its names, its text, and how prominent it is.
import { keysOf } from '../../model/fields.ts';
import type { Code, Term } from '../../model/model.ts';
import { synonymsIn, textIn } from '../../model/text.ts';
import { wordsIn } from '../../source/folding.ts';
import { MATURITIES } from '../../source/term-keys.ts';
import type { Page } from '../pages.ts';
import type { Hit } from '../scripts/search-names.ts';
import { summaryOf, type View } from '../view.ts';

/** The codes of a longer list are looked at only where nothing else has the name. */
export const SHORT_LIST = 300;

export interface Described extends Hit {
  /** In every language. */
  names: string[];
  content: string;
  prominence: number;
  codes: Code[];
}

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

export const wordedNames = ({ label, synonyms }: Term | Code): string[] => [
  ...Object.values(label),
  ...Object.values(synonyms).flat(),
];

function describeTerm(term: Term, { t, language, page }: View): Described {
  const title = textIn(term.label, language);
  const definition = textIn(term.definition, language);
  const ids = term.kind === 'property' ? [term.id, ...keysOf(term)] : [term.id, term.key];
  const codes = term.kind === 'vocabulary' ? [...term.codes.values()] : [];
  // The names of a long list are not always asked, so the full text has them too.
  const inText =
    codes.length > SHORT_LIST
      ? codes.map(({ code, label }) => `${code} ${textIn(label, language)}.`)
      : [];
  const base = term.borrowedFrom;
  const kind = [t(`kind.${term.kind}`), ...(base ? [`${base.name} ${base.version}`] : [])].join(
    ' · ',
  );
  return {
    url: page(term.location),
    meta: { title, kind, id: term.key, summary: summaryOf(definition) },
    names: [...ids, ...wordedNames(term)],
    content: [
      title,
      ...ids,
      ...wordsIn(term.id),
      ...synonymsIn(term.synonyms, language),
      definition,
      ...inText,
    ].join(' '),
    prominence: prominence(term),
    isConcept: term.kind === 'concept' || undefined,
    codes,
  };
}

export function describePage(page: Page, view: View): Described | undefined {
  const other = (
    kind: 'guide' | 'system' | 'profile',
    title: string,
    summary: string,
    text = '',
  ): Described => ({
    url: view.page(page.location),
    meta: { title, kind: view.t(`kind.${kind}`), summary: summaryOf(summary) },
    names: [title],
    content: `${title}. ${summary} ${text}`,
    prominence: 0,
    codes: [],
  });

  switch (page.kind) {
    case 'term':
      return describeTerm(page.term, view);
    case 'guide':
      return other(
        'guide',
        page.guide.title,
        page.guide.description,
        page.guide.body.replace(/<[^>]*>|[#*`|]/g, ' '),
      );
    case 'system':
      return other('system', page.system.name, view.text(page.system.note), page.system.id);
    case 'profile':
      return other('profile', view.text(page.profile.label), view.text(page.profile.definition));
    default:
      return undefined;
  }
}
