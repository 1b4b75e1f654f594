// Labels and definitions in several languages.
import { bestLanguage, fittingLanguages } from '../messages/languages.ts';
import { messageTranslator } from '../messages/message.ts';
import type { Translator } from '../messages/translator.ts';
import type { TextSource } from '../source/schemas.ts';
import type { Model } from './model.ts';
import { getOrCreate } from '../source/collections.ts';

/** Text by language, in the project's order of languages, so the first entry is the fallback. */
export type Text = Readonly<Record<string, string>>;

export function resolveText(
  source: TextSource | undefined,
  languages: readonly [string, ...string[]],
): Text {
  if (source === undefined) {
    return {};
  }
  if (typeof source === 'string') {
    return { [languages[0]]: source.trim() };
  }

  const text: Record<string, string> = {};
  const given = Object.keys(source).sort();
  const ofProject = given.every((tag) => languages.includes(tag))
    ? languages
    : languages.flatMap((tag) => fittingLanguages(tag, given));

  for (const language of [...ofProject, ...given]) {
    const value = source[language]?.trim();
    if (value) {
      text[language] = value;
    }
  }

  return text;
}

/** The text to show a reader, and the language that it really is in. */
export function localized(text: Text, language: string): { value: string; language: string } {
  const found =
    language in text
      ? language
      : (bestLanguage(language, Object.keys(text)) ?? Object.keys(text)[0]);
  return { value: text[found ?? ''] ?? '', language: found ?? language };
}

export const textIn = (text: Text, language: string): string => localized(text, language).value;
export const defaultText = (text: Text): string => Object.values(text)[0] ?? '';

const RIGHT_TO_LEFT =
  /^(ar|arc|ckb|dv|fa|he|ks|ps|sd|syr|ug|ur|yi)(?!-Latn)(-|$)|-(Arab|Hebr|Nkoo|Thaa|Adlm)/i;

export const directionOf = (language: string): 'ltr' | 'rtl' =>
  RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr';

/** The catalogue in one language, with the project's own text first. */
const translators = new WeakMap<Model, Map<string, Translator>>();

export function translatorFor(model: Model, language: string, inBrowser = false): Translator {
  const ofModel = getOrCreate(translators, model, () => new Map<string, Translator>());
  return getOrCreate(ofModel, `${language} ${inBrowser}`, () =>
    messageTranslator({ language, files: model.source.translations, inBrowser }),
  );
}

/** Other names by language. */
export type Synonyms = Readonly<Record<string, readonly string[]>>;

export function resolveSynonyms(
  source: string[] | Record<string, string[]> | undefined,
  [main]: readonly [string, ...string[]],
): Synonyms {
  return Array.isArray(source) ? { [main]: source } : (source ?? {});
}

/** The other names in one language. Those of another language would only puzzle a reader. */
export const synonymsIn = (synonyms: Synonyms, language: string): readonly string[] =>
  synonyms[bestLanguage(language, Object.keys(synonyms)) ?? language] ?? [];
