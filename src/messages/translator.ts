// Turns a message into text in one language.
import { fittingLanguages, primaryLanguage } from './languages.ts';
import type { MessageId, MessageValues, Wording } from './message.ts';
import { numberText, pluralOf } from './numbers.ts';

/** `{name}` stands for a value. A phrase with several forms picks one by its `count`. */
export type Phrase = string | { one: string; other: string };
export type Phrases = Readonly<Record<string, Phrase>>;

/** The phrases that another language must have, given the English ones. */
export type Translation<English> = Record<keyof English, Phrase>;

type Joined<Parts> = Parts extends [infer First, ...infer Rest] ? First & Joined<Rest> : unknown;

/** Spreading a thousand keys into an object would take V8 a twentieth of a second. */
export const joinPhrases = <Parts extends Phrases[]>(...parts: Parts): Joined<Parts> =>
  Object.assign(Object.create(null) as object, ...parts) as Joined<Parts>;

/** A project's content/<language>/interface.yaml. */
export interface TranslationFile {
  file: string;
  data: Record<string, string>;
}

export interface TranslatorOptions {
  language: string;
  /** The project's own text, which comes before the built-in text. */
  files?: readonly TranslationFile[];
  /** Prefers a phrase's `.browser` form, which names no command-line flag. */
  inBrowser?: boolean;
}

export interface Translator<Key extends string = MessageId> {
  (key: Key, values?: MessageValues): string;
  /** The text of a message. Plain text comes back as it is. */
  say: (wording: Wording) => string;
  /** The language that a phrase really comes out in. */
  languageOf: (key: Key) => string;
  /** The project's own text for a key, if it has any. */
  ownText: (key: string) => string | undefined;
}

export const PLACEHOLDER = /\{(\w+)\}/g;

export const languageOfFile = ({ file }: TranslationFile): string => file.split('/')[1] ?? '';

/** The project's text in a language. That of `pt-BR` comes before that of `pt`. */
function ownPhrases(files: readonly TranslationFile[], language: string): Map<string, string> {
  const fitting = fittingLanguages(language, [...new Set(files.map(languageOfFile))])
    .reverse()
    .flatMap((tag) => files.filter((file) => languageOfFile(file) === tag));
  return new Map(fitting.flatMap(({ data }) => Object.entries(data)));
}

function formOf(phrase: Phrase, category: Intl.LDMLPluralRule): string {
  if (typeof phrase === 'string') {
    return phrase;
  }

  return category === 'one' ? phrase.one : phrase.other;
}

/** Looks a phrase up in the project's own text, then in the built-in language, then in English. */
export function createTranslator<Key extends string>(
  languages: Readonly<Record<string, Phrases>> & { en: Phrases },
  { language, files = [], inBrowser = false }: TranslatorOptions,
): Translator<Key> {
  const primary = primaryLanguage(language).toLowerCase();
  const isBuiltIn = Object.hasOwn(languages, primary);
  const builtIn = (isBuiltIn && languages[primary]) || languages.en;
  const own = ownPhrases(files, language);

  const builtInLanguage = isBuiltIn ? primary : 'en';

  /** The project gives a phrase's plural forms as `<key>.one`, `<key>.few` and so on. */
  function templateFor(key: string, count: number | undefined): string {
    if (count === undefined) {
      return own.get(key) ?? formOf(builtIn[key] ?? languages.en[key] ?? key, 'other');
    }

    const ownForm = own.size > 0 ? own.get(`${key}.${pluralOf(count, primary)}`) : undefined;
    const phrase = builtIn[key] ?? languages.en[key] ?? key;
    return (
      ownForm ??
      own.get(`${key}.other`) ??
      own.get(key) ??
      formOf(phrase, pluralOf(count, builtInLanguage))
    );
  }

  function translate(key: string, values: MessageValues = {}): string {
    const browserKey = `${key}.browser`;
    const chosen = inBrowser && browserKey in languages.en ? browserKey : key;

    return templateFor(chosen, typeof values.count === 'number' ? values.count : undefined).replace(
      PLACEHOLDER,
      (whole, name: string) => {
        const value = Object.hasOwn(values, name) ? (values[name] ?? '') : whole;
        return typeof value === 'number' ? numberText(value, builtInLanguage) : say(value);
      },
    );
  }

  function say(wording: Wording): string {
    return typeof wording === 'string' ? wording : translate(wording.id, wording.values);
  }

  return Object.assign(translate, {
    say,
    languageOf: (key: string) => (own.has(key) || isBuiltIn ? language : 'en'),
    ownText: (key: string) => own.get(key),
  });
}
