// A guide: a page of prose from the project's content/ folder.
import { termsNamed } from '../model/lookup.ts';
import { termsOf, type Model, type Term } from '../model/model.ts';
import { groupBy } from '../source/collections.ts';

export interface Guide {
  file: string;
  slug: string;
  language: string;
  title: string;
  description: string;
  order: number;
  /** It is content/<language>/index, the text of the home page. */
  isHome: boolean;
  /**
   * The file less its front matter and title, whose lines are left blank so that line numbers hold.
   */
  body: string;
}

/**
 * The term that a guide's `<Term id>` means. `vocab/sex` tells a vocabulary from the property
 * `sex`.
 */
export function findTerm(model: Model, name: string, only?: 'vocabulary'): Term | undefined {
  const kinds = only
    ? [model.vocabularies]
    : [model.concepts, model.properties, model.vocabularies, model.credentials];
  const [term, other] =
    kinds.map((terms) => termsNamed<Term>(terms, name)).find((found) => found.length > 0) ?? [];
  return other
    ? undefined
    : (term ?? termsOf(model).find(({ path, kind }) => path === name && kind === (only ?? kind)));
}

export const guideModule = ({ file }: Guide): string =>
  `/${file.replace(/\.mdx?$/i, (extension) => extension.toLowerCase())}`;

/** Each guide once: in this language, or else in the default one, or else in any. */
export function guidesIn(guides: Guide[], language: string, { settings }: Model): Guide[] {
  return [...groupBy(guides, ({ slug }) => slug).values()].flatMap(
    (versions) =>
      [language, settings.languages[0]]
        .map((wanted) => versions.find((guide) => guide.language === wanted))
        .find(Boolean) ??
      versions[0] ??
      [],
  );
}
