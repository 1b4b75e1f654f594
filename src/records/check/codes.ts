// Finds the code that a person or another system meant.
import { message, type Message } from '../../messages/message.ts';
import { joined, shortList, surelyMeant } from '../../messages/wording.ts';
import { namespaceIri, standardCodesOf } from '../../model/codes.ts';
import type { Code, Equivalence, Model, Vocabulary } from '../../model/model.ts';
import { textIn } from '../../model/text.ts';
import { getOrCreate, indexBy } from '../../source/collections.ts';
import { unaccented } from '../../source/folding.ts';

type Index<T> = Map<string, Set<T>>;

/**
 * A code reached through a match. `equivalence` says what it is, seen from the code that was given.
 */
export interface Followed {
  code: Code;
  equivalence: Equivalence;
}

export const INVERSE: Record<Equivalence, Equivalence> = {
  equivalent: 'equivalent',
  wider: 'narrower',
  narrower: 'wider',
  inexact: 'inexact',
};

const SUGGESTIONS_AT_MOST = 2000;

// Punctuation stays: "<5" is not ">5".
const loose = (text: string): string =>
  unaccented(text)
    .replaceAll('’', "'")
    .replace(/[\s_]+/g, ' ')
    .trim();

const spellings = (code: Code): (string | undefined)[] => [
  code.code,
  ...standardCodesOf(code),
  code.iri,
  namespaceIri(code),
  ...Object.values(code.label),
];

/**
 * The codes of all vocabularies, and the local codes of profiles unless the model is a profile's
 * own.
 */
function everyCode({ vocabularies, profiles, edition }: Model): Code[] {
  const standard = [...vocabularies.values()].flatMap(({ codes }) => [...codes.values()]);
  if (edition.kind === 'profile') {
    return standard;
  }

  const inProfiles = [...profiles.values()].flatMap((profile) =>
    [...profile.vocabularies.values()].flat(),
  );
  return [...standard, ...inProfiles.filter(({ local }) => local)];
}

/** The names that lead into a vocabulary through one code's matches, in either direction. */
function waysInto(vocabulary: Vocabulary, code: Code): (readonly [string | undefined, Followed])[] {
  const isOwn = vocabulary.codes.get(code.code) === code;

  return code.matches.flatMap(({ iri, code: target, equivalence }) => {
    if (isOwn) {
      const followed = { code, equivalence: INVERSE[equivalence] };
      return [iri, target?.code].map((name) => [name, followed] as const);
    }
    if (target?.vocabulary !== vocabulary) {
      return [];
    }

    const followed = { code: target, equivalence };
    return [code.code, code.iri, namespaceIri(code)].map((name) => [name, followed] as const);
  });
}

export class CodeReader {
  readonly #model: Model;
  readonly #language: string;
  readonly #indexes = new Map<Vocabulary, { exact: Index<Code>; loose: Index<Code> }>();
  readonly #matches = new Map<Vocabulary, Index<Followed>>();
  readonly #suggestions = new Map<string, Message>();
  #matching: Code[] | undefined;

  /** Suggestions give a code's label in `language`. */
  constructor(model: Model, language = model.settings.languages[0]) {
    this.#model = model;
    this.#language = language;
  }

  #index(vocabulary: Vocabulary): { exact: Index<Code>; loose: Index<Code> } {
    return getOrCreate(this.#indexes, vocabulary, () => {
      const entries = [...vocabulary.codes.values()].flatMap((code) =>
        spellings(code).map((text) => [text, code] as const),
      );
      const byLoose = (pairs: typeof entries): Index<Code> =>
        indexBy(pairs.map(([text, code]) => [text && loose(text), code] as const));
      const synonyms = [...vocabulary.codes.values()].flatMap((code) =>
        Object.values(code.synonyms)
          .flat()
          .map((text) => [text, code] as const),
      );

      // A synonym counts only where it is no code's own name.
      return {
        exact: indexBy(entries),
        loose: new Map([...byLoose(synonyms), ...byLoose(entries)]),
      };
    });
  }

  /** The codes that text can mean, as a code, a standard code, an IRI, a label or a synonym. */
  meanings(vocabulary: Vocabulary, text: string): Code[] {
    const code = vocabulary.codes.get(text);
    if (code) {
      return [code];
    }

    const index = this.#index(vocabulary);
    return [...(index.exact.get(text) ?? index.loose.get(loose(text)) ?? [])];
  }

  #matchesInto(vocabulary: Vocabulary): Index<Followed> {
    this.#matching ??= everyCode(this.#model).filter(({ matches }) => matches.length > 0);
    const codes = this.#matching;
    return getOrCreate(this.#matches, vocabulary, () =>
      indexBy(codes.flatMap((code) => waysInto(vocabulary, code))),
    );
  }

  /** All the text that `follow` finds a code for. */
  namesLeadingInto(vocabulary: Vocabulary): string[] {
    return [...this.#matchesInto(vocabulary).keys()];
  }

  /** The codes of this vocabulary that a local code or a standard's IRI leads to. */
  follow(vocabulary: Vocabulary, text: string): Followed[] {
    const found = [...(this.#matchesInto(vocabulary).get(text) ?? [])];
    const equivalent = found.filter(({ equivalence }) => equivalence === 'equivalent');
    const best = equivalent.length > 0 ? equivalent : found;
    return [...new Map(best.map((followed) => [followed.code, followed])).values()];
  }

  /** The one code that starts with the text, or else the one with a spelling near it. */
  nearestCode(vocabulary: Vocabulary, text: string): Code | undefined {
    const starting = [...vocabulary.codes.values()].filter(
      ({ code }) => text.length >= 3 && loose(code).startsWith(loose(text)),
    );
    if (starting.length === 1) {
      return starting[0];
    }

    const { loose: index } = this.#index(vocabulary);
    const [code] = index.get(surelyMeant(loose(text), index.keys()) ?? '') ?? [];
    return code;
  }

  #suggestion(vocabulary: Vocabulary, text: string): Message {
    const meant = this.meanings(vocabulary, text);
    if (meant.length > 1) {
      return message('record.ambiguousCode', {
        codes: joined(
          meant.map(({ code }) => code),
          'list.or',
        ),
      });
    }

    const code = meant[0] ?? this.nearestCode(vocabulary, text);
    if (!code) {
      return message('record.theCodes', { codes: shortList([...vocabulary.codes.keys()]) });
    }

    const label = textIn(code.label, this.#language);
    const labelAddsNothing = loose(label) === loose(code.code);
    return message('hint.didYouMean', {
      name: labelAddsNothing ? code.code : `${code.code} (${label})`,
    });
  }

  suggest(vocabulary: Vocabulary, text: string): Message | undefined {
    const key = `${vocabulary.key} ${text}`;
    if (this.#suggestions.size >= SUGGESTIONS_AT_MOST) {
      return this.#suggestions.get(key);
    }

    return getOrCreate(this.#suggestions, key, () => this.#suggestion(vocabulary, text));
  }
}
