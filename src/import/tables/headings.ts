// What the headings of a table to import mean, in the words that people use.
import { getOrCreate, withFewest } from '../../source/collections.ts';
import { folded } from '../../source/folding.ts';
import { canonicalTag } from '../draft.ts';

/** The words for each meaning, the surest first. */
export type HeadingWords = Record<string, string>;

/** The meanings that can be given in several languages. */
export const WORDING_HEADINGS = {
  label:
    'label display displayname preflabel title name term libelle intitule titre nom etiqueta titulo nombre',
  definition: 'definition description meaning definicion descripcion descricao',
  synonyms: 'synonyms synonym altlabel aliases synonymes sinonimos',
  notes: 'notes note comments comment remarks remarque observaciones',
};

const WIDELY_USED = ['en', 'fr', 'es', 'ar', 'pt', 'de', 'ru', 'zh', 'sw'];

/** Languages by their names in English, French, Spanish and themselves. */
function languagesByName(languages: string[]): Map<string, string> {
  return new Map(
    [...WIDELY_USED, ...languages].flatMap((tag) =>
      ['en', 'fr', 'es', tag].map((reader) => [
        folded(new Intl.DisplayNames(reader, { type: 'language' }).of(tag) ?? tag),
        tag,
      ]),
    ),
  );
}

/**
 * `alt` and `new` are languages too, so beyond the project's own it takes one that software knows.
 */
function languageWithTag(written: string, word: string, languages: string[]): string | undefined {
  const tag = canonicalTag(written);
  if (languages.includes(tag)) {
    return tag;
  }

  const isTag = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-([A-Z]{2}|\d{3}))?$/.test(tag);
  const isLikelyOtherwise =
    !word || (/^(id|no|to)$/.test(tag) && !/^(label|definition)$/.test(word));
  return isTag && !isLikelyOtherwise ? Intl.DateTimeFormat.supportedLocalesOf(tag)[0] : undefined;
}

export class Headings {
  readonly #meanings = new Map<string, { meaning: string; rank: number }>();
  readonly #languages: string[];
  readonly #named: Map<string, string>;

  constructor(words: HeadingWords, languages: string[]) {
    this.#languages = languages;
    this.#named = languagesByName(languages);
    for (const [meaning, list] of Object.entries(words)) {
      list
        .split(' ')
        .forEach((word, rank) => getOrCreate(this.#meanings, word, () => ({ meaning, rank })));
    }
  }

  /** `label_fr`, `Title (French)` and `label::Français (fr)` all become `label@fr`. */
  #inLanguage(heading: string): { meaning: string; rank: number } | undefined {
    const [, start = '', rest = ''] = /^(\p{L}+)[ _@:(.-]+(.+?)\)?$/u.exec(heading) ?? [];
    const known = this.#meanings.get(folded(start));
    const isWording = known && Object.hasOwn(WORDING_HEADINGS, known.meaning);
    const written = isWording ? rest.replace(/.*\(/, '') : heading;
    const language =
      this.#named.get(folded(written)) ??
      languageWithTag(written, isWording ? folded(start) : '', this.#languages);
    return language
      ? {
          meaning: `${isWording ? known.meaning : 'label'}@${language}`,
          rank: isWording ? known.rank : Infinity,
        }
      : undefined;
  }

  #ranked(heading: string): { meaning: string; rank: number } | undefined {
    return this.#meanings.get(folded(heading)) ?? this.#inLanguage(heading);
  }

  readonly recognise = (heading: string): string | undefined => this.#ranked(heading)?.meaning;

  /** Of two columns with one meaning, the one with the surer heading has it. */
  meaningsOf(headings: string[]): (string | undefined)[] {
    const ranked = headings.map((heading) => this.#ranked(heading));
    const inFull = (meaning: string): string =>
      meaning.includes('@') ? meaning : `${meaning}@${this.#languages[0]}`;
    return ranked.map((own) => {
      const rivals = ranked.filter(
        (other) => own && other && inFull(other.meaning) === inFull(own.meaning),
      );
      return withFewest(rivals, (rival) => rival?.rank ?? 0)[0] === own ? own?.meaning : undefined;
    });
  }
}
