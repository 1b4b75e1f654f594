// The site as a reader of one language sees it.
import { primaryLanguage } from '../messages/languages.ts';
import { createTranslator, type Translator } from '../messages/translator.ts';
import type { Model, Term } from '../model/model.ts';
import { directionOf, localized, textIn, type Text } from '../model/text.ts';
import { href, pagePath, ROUTES, type Route } from '../model/urls.ts';
import { getOrCreate } from '../source/collections.ts';
import type { Site } from './site.ts';
import { ENGLISH_INTERFACE } from './translations/en.ts';
import { PAGE_TEXT, type PageTextKey } from './translations/index.ts';

export interface LanguageAttributes {
  lang?: string;
  dir?: 'ltr' | 'rtl';
}

/** Components find it in `Astro.locals.view`. */
export interface View {
  site: Site;
  model: Model;
  language: string;
  /** English, where the project has no interface text in the page's language. */
  interfaceLanguage: string;
  t: Translator<PageTextKey>;
  /** A phrase if there is one for the key, else `fallback`. */
  phrase: (key: string, fallback: string) => string;
  text: (text: Text) => string;
  /** With its domain where another term has the same id, as Person and crvs/Person do. */
  termLabel: (term: Term) => string;
  /** What a kind of file is called, and what it is for. */
  fileLabel: (kind: string) => string;
  fileUse: (kind: string) => string;
  /** Marks text that is not in the language around it. */
  marked: (text: Text) => LanguageAttributes;
  inLanguage: (language: string) => LanguageAttributes;
  /** For notes, which sources have in the default language only. */
  untranslated: LanguageAttributes;
  page: (location: string) => string;
  route: (route: Route) => string;
  file: (path: string) => string;
  size: (bytes: number) => string;
  languageName: (language: string) => string;
}

function ownName(language: string): string {
  try {
    return (
      new Intl.DisplayNames(language, { type: 'language' })
        .of(language)
        ?.replace(/^./u, (first) => first.toUpperCase()) ?? language
    );
  } catch {
    return language;
  }
}

function sizeFormatter(language: string): (bytes: number) => string {
  const formatFor = (unit: string): Intl.NumberFormat =>
    new Intl.NumberFormat(language, { style: 'unit', unit, maximumFractionDigits: 1 });
  const kilobytes = formatFor('kilobyte');
  const megabytes = formatFor('megabyte');

  return (bytes) => {
    if (bytes >= 1e6) {
      return megabytes.format(bytes / 1e6);
    }

    return kilobytes.format(bytes < 1e4 ? Math.max(0.1, bytes / 1e3) : Math.round(bytes / 1e3));
  };
}

function viewOf(site: Site, language: string): View {
  const { model } = site;
  const { settings } = model;
  const t = createTranslator<PageTextKey>(PAGE_TEXT, {
    language,
    files: model.source.translations,
  });
  const interfaceLanguage = t.languageOf('route.concepts');
  const inLanguage = (actual: string): LanguageAttributes =>
    actual === interfaceLanguage ? {} : { lang: actual, dir: directionOf(actual) };
  const page = (location: string): string => href(settings, pagePath(settings, language, location));

  const names = new Map(settings.languages.map((tag) => [tag, ownName(tag)]));
  return {
    site,
    model,
    language,
    interfaceLanguage,
    t,
    page,
    inLanguage,
    phrase: (key, fallback) =>
      Object.hasOwn(ENGLISH_INTERFACE, key) ? t(key as PageTextKey) : fallback,
    text: (text) => textIn(text, language),
    termLabel: ({ label, name, id, domain }) =>
      textIn(label, language) + (name === id ? '' : ` (${domain})`),
    fileLabel: (kind) =>
      t.ownText(`file.${kind}`) ?? textIn(site.fileKinds[kind]?.label ?? {}, language),
    fileUse: (kind) =>
      t.ownText(`use.${kind}`) ?? textIn(site.fileKinds[kind]?.use ?? {}, language),
    marked: (text) => inLanguage(localized(text, language).language),
    untranslated: inLanguage(settings.languages[0]),
    route: (route) => page(ROUTES[route]),
    file: (path) => href(settings, path),
    size: sizeFormatter(primaryLanguage(t.languageOf('downloads.size'))),
    languageName: (tag) => names.get(tag) ?? tag,
  };
}

const views = new WeakMap<Site, Map<string, View>>();

export function cachedView(site: Site, language: string): View {
  const byLanguage = getOrCreate(views, site, () => new Map<string, View>());
  return getOrCreate(byLanguage, language, () => viewOf(site, language));
}

/** The first sentence, for a list. */
export function summaryOf(text: string): string {
  const sentence = /^.{20,}?[.!?。](?=\s+\p{Lu}|$)/su.exec(text)?.[0] ?? text;
  return sentence.length > 240 ? `${sentence.slice(0, 239).toWellFormed()}…` : sentence;
}
