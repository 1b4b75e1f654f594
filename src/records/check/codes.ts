import { listed, nearest } from '../../messages/wording.ts';
import type { Code, Equivalence, Model, Vocabulary } from '../../model/model.ts';
import { namespaceIri } from '../../model/resolve-vocabularies.ts';
import { defaultText } from '../../model/text.ts';
import { indexBy, remembered } from '../../source/collections.ts';
import { unaccented } from '../../source/encoding.ts';

type Index<T> = Map<string, Set<T>>;

/** A code reached through a match. `equivalence` says what it is, seen from the code that was given. */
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
  code.source.standard_code,
  code.iri,
  namespaceIri(code),
  ...Object.values(code.label),
];

/** Finds the code that a person or another system meant. */
export class CodeReader {
  readonly #model: Model;
  readonly #indexes = new Map<Vocabulary, { exact: Index<Code>; loose: Index<Code> }>();
  readonly #matches = new Map<Vocabulary, Index<Followed>>();
  readonly #suggestions = new Map<string, string | undefined>();

  constructor(model: Model) {
    this.#model = model;
  }

  #index(vocabulary: Vocabulary): { exact: Index<Code>; loose: Index<Code> } {
    return remembered(this.#indexes, vocabulary, () => {
      const entries = [...vocabulary.codes.values()].flatMap((code) =>
        spellings(code).map((text) => [text, code] as const),
      );
      return {
        exact: indexBy(entries),
        loose: indexBy(entries.map(([text, code]) => [text && loose(text), code] as const)),
      };
    });
  }

  /** The codes that text can mean, as a code, a standard code, an IRI or a label. */
  meanings(vocabulary: Vocabulary, text: string): Code[] {
    const code = vocabulary.codes.get(text);
    if (code) return [code];
    const index = this.#index(vocabulary);
    return [...(index.exact.get(text) ?? index.loose.get(loose(text)) ?? [])];
  }

  /** The codes of this vocabulary that a local code or a standard's IRI leads to. */
  follow(vocabulary: Vocabulary, text: string): Followed[] {
    const index = remembered(this.#matches, vocabulary, () => {
      const { vocabularies, profiles, edition } = this.#model;
      const locals =
        edition.kind === 'profile'
          ? []
          : [...profiles.values()].flatMap((profile) =>
              [...profile.vocabularies.values()].flat().filter(({ local }) => local),
            );
      const entries: [string | undefined, Followed][] = [];
      for (const code of [...[...vocabularies.values()].flatMap(({ codes }) => [...codes.values()]), ...locals]) {
        const isOwn = vocabulary.codes.get(code.code) === code;
        for (const { iri, code: target, equivalence } of code.matches) {
          const reached = isOwn
            ? { code, equivalence: INVERSE[equivalence] }
            : target?.vocabulary === vocabulary
              ? { code: target, equivalence }
              : undefined;
          const names = isOwn ? [iri, target?.code] : [code.code, code.iri, namespaceIri(code)];
          if (reached) entries.push(...names.map((name): [string | undefined, Followed] => [name, reached]));
        }
      }
      return indexBy(entries);
    });
    const found = [...(index.get(text) ?? [])];
    const equivalent = found.filter(({ equivalence }) => equivalence === 'equivalent');
    return [...new Map((equivalent.length > 0 ? equivalent : found).map((item) => [item.code, item])).values()];
  }

  suggest(vocabulary: Vocabulary, text: string): string | undefined {
    const key = `${vocabulary.key} ${text}`;
    if (this.#suggestions.size >= SUGGESTIONS_AT_MOST) return this.#suggestions.get(key);
    return remembered(this.#suggestions, key, () => {
      const meant = this.meanings(vocabulary, text);
      if (meant.length > 1) return `it could be ${meant.map(({ code }) => code).join(' or ')}: write the code`;
      const codes = [...vocabulary.codes.keys()];
      const { loose: index } = this.#index(vocabulary);
      const starting = codes.filter((code) => text && loose(code).startsWith(loose(text)));
      const [code] = meant[0]
        ? meant
        : starting.length === 1
          ? this.meanings(vocabulary, starting[0] ?? '')
          : (index.get(nearest(loose(text), index.keys()) ?? '') ?? []);
      if (!code) return `the codes are ${listed(codes)}`;
      const label = defaultText(code.label);
      return `did you mean ${code.code}${loose(label) === loose(code.code) ? '' : ` (${label})`}?`;
    });
  }
}
