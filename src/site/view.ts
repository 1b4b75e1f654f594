import { directionOf, translator, type Translator } from '../messages/translator.ts';
import type { Model } from '../model/model.ts';
import { localized, primaryLanguage, textIn, type Text } from '../model/text.ts';
import { href, pagePath, ROUTES, type Route } from '../model/urls.ts';
import { remembered } from '../source/collections.ts';
import type { Site } from './site.ts';
import { SITE_PHRASES, type PhraseKey } from './translations/index.ts';

export interface LanguageAttributes {
  lang?: string;
  dir?: 'ltr' | 'rtl';
}

/** The site as a reader of one language sees it. Components find it in `Astro.locals.view`. */
export interface View {
  site: Site;
  model: Model;
  language: string;
  /** English, where the project has no interface text in the page's language. */
  interfaceLanguage: string;
  t: Translator<PhraseKey>;
  /** A phrase if there is one for the key, else `fallback`. */
  phrase: (key: string, fallback: string) => string;
  text: (text: Text) => string;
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

function viewOf(site: Site, language: string): View {
  const { model } = site;
  const { settings } = model;
  const t = translator(SITE_PHRASES, model, language);
  const interfaceLanguage = t.languageOf('route.concepts');
  const inLanguage = (actual: string): LanguageAttributes =>
    actual === interfaceLanguage ? {} : { lang: actual, dir: directionOf(actual) };
  const page = (location: string): string => href(settings, pagePath(settings, language, location));
  const unit = (name: string): Intl.NumberFormat =>
    new Intl.NumberFormat(t.languageOf('downloads.size') === 'en' ? 'en' : primaryLanguage(language), {
      style: 'unit',
      unit: name,
      maximumFractionDigits: 1,
    });
  const [kilobytes, megabytes] = [unit('kilobyte'), unit('megabyte')];
  const names = new Map(settings.languages.map((tag) => [tag, ownName(tag)]));
  return {
    site,
    model,
    language,
    interfaceLanguage,
    t,
    page,
    inLanguage,
    phrase: (key, fallback) => (Object.hasOwn(SITE_PHRASES, key) ? t(key as PhraseKey) : fallback),
    text: (text) => textIn(text, language),
    marked: (text) => inLanguage(localized(text, language).language),
    untranslated: inLanguage(settings.languages[0]),
    route: (route) => page(ROUTES[route]),
    file: (path) => href(settings, path),
    size: (bytes) =>
      bytes < 1e6
        ? kilobytes.format(Math.max(0.1, bytes < 1e4 ? bytes / 1e3 : Math.round(bytes / 1e3)))
        : megabytes.format(bytes / 1e6),
    languageName: (tag) => names.get(tag) ?? tag,
  };
}

const views = new WeakMap<Site, Map<string, View>>();

export function cachedView(site: Site, language: string): View {
  const byLanguage = views.get(site) ?? new Map<string, View>();
  views.set(site, byLanguage);
  return remembered(byLanguage, language, () => viewOf(site, language));
}

/** The first sentence, for a list. */
export function summaryOf(text: string): string {
  const sentence = /^.{20,}?[.!?。](?=\s+\p{Lu}|$)/su.exec(text)?.[0] ?? text;
  return sentence.length > 240 ? `${sentence.slice(0, 239).toWellFormed()}…` : sentence;
}
