import type { Model } from '../model/model.ts';
import { primaryLanguage } from '../model/text.ts';

const BUILT_IN = ['en', 'fr', 'es'];

/** Interface text by key, in English, French and Spanish. `{name}` stands for a value. */
export type Phrases = Record<string, readonly [string, string, string]>;

export interface Translator<Key extends string> {
  (key: Key, values?: Record<string, string | number>): string;
  /** The language that a phrase really comes out in. */
  languageOf: (key: Key) => string;
}

const languageOfFile = (file: string): string => file.split('/')[1] ?? '';

/** A project's content/<language>/interface.yaml comes first, then the built-in text, then English. */
export function translator<P extends Phrases>(
  phrases: P,
  model: Model,
  language: string,
): Translator<keyof P & string> {
  const primary = primaryLanguage(language);
  const own = [primary, language].flatMap((tag) =>
    model.source.translations.filter(({ file }) => languageOfFile(file) === tag),
  );
  const overrides = new Map(own.flatMap(({ data }) => Object.entries(data)));
  const column = BUILT_IN.indexOf(primary);
  const numbers = new Intl.NumberFormat(column < 0 ? 'en' : primary);
  const translate = (key: string, values?: Record<string, string | number>): string =>
    (overrides.get(key) ?? phrases[key]?.[Math.max(column, 0)] ?? key).replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = values?.[name] ?? whole;
      return typeof value === 'number' ? numbers.format(value) : value;
    });
  return Object.assign(translate, {
    languageOf: (key: string) => (overrides.has(key) || column >= 0 ? language : 'en'),
  });
}

const RIGHT_TO_LEFT = /^(ar|arc|ckb|dv|fa|he|ks|ps|sd|syr|ug|ur|yi)(?!-Latn)(-|$)|-(Arab|Hebr|Nkoo|Thaa|Adlm)/i;

export const directionOf = (language: string): 'ltr' | 'rtl' => (RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr');
